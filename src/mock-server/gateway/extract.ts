import { decimalPlaces, plainDecimal, shortestDecimal } from '../../contract/decimal.js';
import { applyWhiteSpace, MAX_FIELD_LENGTH, MAX_XML_DEPTH } from '../../contract/lexical.js';
import type { Field, FormSchema, ValueType } from '../../contract/model.js';
import { MAX_PREFIXES, MAX_UNBROKEN_CHARACTERS } from '../limits.js';
import { Rejection } from './refusal.js';

type Fields = Record<string, unknown>;

const SPACE = 0x20;
const BANG = 0x21;
const SLASH = 0x2f;
const COLON = 0x3a;
const GREATER = 0x3e;
const QUESTION = 0x3f;
const ATTRIBUTE = /[ \t\r\n]+([^ \t\r\n=>]+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"]*)"|'([^']*)')/y;
const CDATA = '<![CDATA[';
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The request is scanned a byte to a character, so that one macron does not slow the decoding of all the rest. */
function decodeBytes(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString().replace(/\r\n?/g, '\n');
}

function unescapeXml(written: string): string {
  if (!/[&\r\x80-\xff]/.test(written)) return written;
  return decodeBytes(written).replace(/&(#?)(\w+);/g, (_reference, hash: string, name: string) =>
    hash ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] as string),
  );
}

function pastLimit(message: string): Rejection {
  return new Rejection(413, message, 'Keep within the limit.');
}

/** `text` is known to be valid for its type. */
function readValue(text: string, name: string, type: ValueType): string | boolean {
  if (text.length > MAX_FIELD_LENGTH) {
    throw pastLimit(`${name} is longer than ${MAX_FIELD_LENGTH.toLocaleString('en')} characters`);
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
  return fields.length;
}

/**
 * Takes the values out of a request that libxml2 has found well-formed and valid. So it checks no syntax and no
 * namespace, which makes it several times faster than a second parse. A test holds it to the client's decoder.
 */
class Extractor {
  readonly #xml: string;
  readonly #schema: FormSchema | undefined;
  #at = 0;
  #depth = 0;
  #endOfTag = 0;
  /** The namespace prefixes in scope, and the depth at which each came into it, innermost last. */
  readonly #prefixes = new Set<string>();
  readonly #declared: { prefix: string; depth: number }[] = [];
  /** Of the element whose start tag was read last. */
  #attributes: Map<string, string> | undefined;
  #isEmpty = false;

  constructor(xml: string, schema: FormSchema | undefined) {
    this.#xml = xml;
    this.#schema = schema;
  }

  /** Reads the start tag of the open element's next child and gives its local name; or reads the end tag. */
  nextChild(): string | undefined {
    const xml = this.#xml;
    if (this.#isEmpty) return this.#leave();
    let at = xml.indexOf('<', this.#at);
    while (this.#skipAside(at)) at = xml.indexOf('<', this.#at);
    if (xml.charCodeAt(at + 1) === SLASH) return this.#leave(at);

    let start = ++at;
    for (let code = xml.charCodeAt(at); code > SPACE && code !== GREATER && code !== SLASH; code = xml.charCodeAt(at)) {
      at++;
      if (code === COLON) start = at;
    }
    const name = xml.slice(start, at);
    this.#attributes = undefined;
    if (xml.charCodeAt(at) !== GREATER) at = this.#readAttributes(at);
    this.#isEmpty = xml.charCodeAt(at - 1) === SLASH;
    this.#passTag(at + 1);
    if (++this.#depth > MAX_XML_DEPTH) throw pastLimit(`Elements nest more than ${MAX_XML_DEPTH} deep`);
    return name;
  }

  /** Reads to the end of the open element. */
  skip(): void {
    while (this.nextChild() !== undefined) this.skip();
  }

  /** Reads the open element. Children that the tables lack, as from a newer schema, are passed over. */
  value(field: Field): unknown {
    const { type } = field;
    if (type.kind !== 'record') return readValue(this.#text(), field.name, type);
    const { fields } = (type.abstract && this.#schema?.concreteTypes[type.name]) || type;
    const record: Fields = {};
    let content: Field | undefined;
    for (const part of fields) {
      if (part.maxOccurs > 1) record[part.name] = [];
      if (part.place === 'text') content = part;
      const written = part.place === 'attribute' ? this.#attributes?.get(part.name) : undefined;
      if (written !== undefined) record[part.name] = readValue(unescapeXml(written), part.name, part.type as ValueType);
    }
    if (content) return { ...record, [content.name]: this.value(content) };

    let latest = 0;
    for (let name = this.nextChild(); name !== undefined; name = this.nextChild()) {
      const index = indexOfField(fields, name, latest);
      const child = fields[index];
      if (child) latest = index;
      if (!child) this.skip();
      else if (child.maxOccurs === 1) record[child.name] = this.value(child);
      else (record[child.name] as unknown[]).push(this.value(child));
    }
    return record;
  }

  /** Reads the rest of the document, which the limits cover too. */
  finish(): void {
    while (this.#depth > 0) this.skip();
    this.#passTag(this.#xml.length);
  }

  #passTag(end: number): void {
    const isLong = end - this.#endOfTag > MAX_UNBROKEN_CHARACTERS;
    if (isLong && decodeBytes(this.#xml.slice(this.#endOfTag, end)).length > MAX_UNBROKEN_CHARACTERS) {
      throw pastLimit(`More than ${MAX_UNBROKEN_CHARACTERS.toLocaleString('en')} characters pass without a tag`);
    }
    this.#at = end;
    this.#endOfTag = end;
  }

  #text(): string {
    const xml = this.#xml;
    let text = '';
    while (!this.#isEmpty) {
      const at = xml.indexOf('<', this.#at);
      text += unescapeXml(xml.slice(this.#at, at));
      this.#at = at;
      if (!this.#skipAside(at)) break;
      if (xml.startsWith(CDATA, at)) text += decodeBytes(xml.slice(at + CDATA.length, this.#at - ']]>'.length));
    }
    this.skip();
    return text;
  }

  /** Moves past a comment, a CDATA section or a processing instruction, if one starts here. */
  #skipAside(at: number): boolean {
    const code = this.#xml.charCodeAt(at + 1);
    if (code !== BANG && code !== QUESTION) return false;
    const [start, end] =
      code === QUESTION ? ['<?', '?>'] : this.#xml.startsWith(CDATA, at) ? [CDATA, ']]>'] : ['<!--', '-->'];
    this.#at = this.#xml.indexOf(end, at + start.length) + end.length;
    return true;
  }

  /** Gives the place of the tag's closing bracket. */
  #readAttributes(from: number): number {
    let at = from;
    ATTRIBUTE.lastIndex = at;
    for (let match = ATTRIBUTE.exec(this.#xml); match; match = ATTRIBUTE.exec(this.#xml)) {
      const [, name = '', double, single = ''] = match;
      at = ATTRIBUTE.lastIndex;
      if (name.startsWith('xmlns')) this.#declare(name);
      else this.#attributes = (this.#attributes ?? new Map()).set(name, double ?? single);
    }
    return this.#xml.indexOf('>', at);
  }

  #declare(prefix: string): void {
    if (this.#prefixes.has(prefix)) return;
    this.#declared.push({ prefix, depth: this.#depth });
    if (this.#prefixes.add(prefix).size > MAX_PREFIXES)
      throw pastLimit(`More than ${MAX_PREFIXES} prefixes are in scope`);
  }

  #leave(endTagAt?: number): undefined {
    if (endTagAt !== undefined) this.#passTag(this.#xml.indexOf('>', endTagAt) + 1);
    this.#isEmpty = false;
    this.#depth--;
    while (this.#declared.at(-1)?.depth === this.#depth) this.#prefixes.delete(this.#declared.pop()?.prefix as string);
  }
}

/** The payload of a valid request, which is the only child of `wrapperCount` wrappers in the SOAP body. */
export function extractPayload(body: Buffer, wrapperCount: number, payload: Field, schema?: FormSchema): unknown {
  const extractor = new Extractor(body.toString('latin1'), schema);
  extractor.nextChild();
  while (extractor.nextChild() !== 'Body') extractor.skip();
  for (let depth = 0; depth <= wrapperCount; depth++) extractor.nextChild();
  const values = extractor.value(payload);
  extractor.finish();
  return values;
}
