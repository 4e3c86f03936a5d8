import { isAscii } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { InputError } from '../../common/errors.js';
import { decimalPlaces, plainDecimal, shortestDecimal } from '../../contract/decimal.js';
import { applyWhiteSpace, MAX_FIELD_LENGTH } from '../../contract/lexical.js';
import type { Field, FormSchema, ValueType } from '../../contract/model.js';
import { type XmlHandler, XmlReader } from '../../contract/xml-reader.js';
import { ProtocolError } from './errors.js';

type Fields = Record<string, unknown>;

/** An open element that has fields, and the place among them of its latest child. */
interface Frame {
  fields: readonly Field[];
  record: Fields;
  latest: number;
}

const KEEP_WITHIN = 'Shorten it to fit the limit.';
const BLOCK_BYTES = 16_384;

/** `text` is known to be valid for its type. */
function readValue(text: string, name: string, type: ValueType): string | boolean {
  if (text.length > MAX_FIELD_LENGTH) {
    throw new ProtocolError(
      413,
      `${name} is longer than ${MAX_FIELD_LENGTH.toLocaleString('en')} characters`,
      KEEP_WITHIN,
    );
  }
  if (type.kind === 'string') return applyWhiteSpace(text, type);
  if (type.kind === 'boolean') return /true|1/.test(text);
  if (type.kind === 'date') return text.trim().slice(0, 'YYYY-MM-DD'.length);
  const decimal = plainDecimal(text) as string;
  return decimalPlaces(decimal) > (type.fractionDigits ?? Infinity) ? shortestDecimal(decimal) : decimal;
}

/** Searches from `start` and round again, because a valid request's elements come in the order of the fields. */
function indexOfField(fields: readonly Field[], name: string, start: number): number {
  for (let step = 0; step < fields.length; step++) {
    const index = (start + step) % fields.length;
    if ((fields[index] as Field).name === name) return index;
  }
  return -1;
}

/**
 * Takes the values out of a request that libxml2 has found valid. Unlike the client's decoder it judges nothing,
 * because the schemas in use may be newer than the tables: children that the tables lack are passed over.
 */
class Extractor implements XmlHandler {
  readonly #schema: FormSchema | undefined;
  readonly #parents: Frame[] = [];
  #frame: Frame;
  /** The field that the open element's text belongs to, if any. */
  #leaf: Field | undefined;
  #text = '';
  #skippedDepth = 0;

  constructor(root: Field, result: Fields, schema: FormSchema | undefined) {
    this.#schema = schema;
    this.#frame = { fields: [root], record: result, latest: 0 };
  }

  open(_namespace: string, name: string, attributes: Record<string, string>): void {
    const frame = this.#frame;
    const index = this.#skippedDepth > 0 || this.#leaf ? -1 : indexOfField(frame.fields, name, frame.latest);
    if (index < 0) {
      this.#skippedDepth++;
      return;
    }
    frame.latest = index;
    this.#text = '';
    const field = frame.fields[index] as Field;
    const { type } = field;
    if (type.kind !== 'record') {
      this.#leaf = field;
      return;
    }
    const { fields } = (type.abstract && this.#schema?.concreteTypes[type.name]) || type;
    const record: Fields = {};
    this.#store(field, record);
    this.#parents.push(frame);
    this.#frame = { fields, record, latest: 0 };
    for (const part of fields) {
      if (part.maxOccurs > 1) record[part.name] = [];
      if (part.place === 'text') this.#leaf = part;
      const text = part.place === 'attribute' ? attributes[part.name] : undefined;
      if (text !== undefined) record[part.name] = readValue(text, part.name, part.type as ValueType);
    }
  }

  text(text: string): void {
    if (this.#leaf && this.#skippedDepth === 0) this.#text += text;
  }

  close(): void {
    if (this.#skippedDepth > 0) {
      this.#skippedDepth--;
      return;
    }
    const leaf = this.#leaf;
    this.#leaf = undefined;
    if (leaf) this.#store(leaf, readValue(this.#text, leaf.name, leaf.type as ValueType));
    if (!leaf || leaf.place) this.#frame = this.#parents.pop() as Frame;
  }

  #store({ name, maxOccurs }: Field, value: unknown): void {
    const { record } = this.#frame;
    if (maxOccurs === 1) record[name] = value;
    else (record[name] as unknown[]).push(value);
  }
}

/** ASCII is only copied. Other text is decoded in blocks, so that one macron does not slow all the rest. */
function* textOf(body: Buffer): Iterable<string> {
  if (isAscii(body)) return yield body.toString('latin1');
  const decoder = new StringDecoder();
  for (let at = 0; at < body.length; at += BLOCK_BYTES) yield decoder.write(body.subarray(at, at + BLOCK_BYTES));
}

function wrap(inner: Field, name: string): Field {
  const type = { kind: 'record', namespace: '', name, fields: [inner] } as const;
  return { name, namespace: '', type, minOccurs: 1, maxOccurs: 1 };
}

/** The payload of a valid request, which is the only child of these wrappers in the SOAP body. */
export function extractPayload(body: Buffer, wrappers: string[], payload: Field, schema?: FormSchema): unknown {
  const path = ['Envelope', 'Body', ...wrappers];
  const result: Fields = {};
  const reader = new XmlReader(new Extractor(path.reduceRight(wrap, payload), result, schema));
  try {
    for (const text of textOf(body)) reader.write(text);
    reader.end();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [, place, reason = ''] = / at (.*?): (.*)\.$/.exec(error.message) ?? [];
    const message = `${reason.charAt(0).toUpperCase()}${reason.slice(1)}, at ${place}`;
    if (error.code === 'LIMIT_EXCEEDED') throw new ProtocolError(413, message, KEEP_WITHIN);
    throw new ProtocolError(400, message, 'Send well-formed XML 1.0.');
  }
  return [...path, payload.name].reduce((outer, name) => outer[name] as Fields, result);
}
