import { decimalPlaces, plainDecimal, shortestDecimal } from './decimal.js';
import { SCHEMAS } from './generated/tables.js';
import { applyWhiteSpace, isDate, MAX_FIELD_LENGTH } from './lexical.js';
import type { Field, RecordType, ValueType } from './model.js';
import { XSI_NAMESPACE } from './namespaces.js';
import { type XmlHandler, XmlReader } from './xml-reader.js';
import { NO_ATTRIBUTES } from './xml-syntax.js';

type Fields = Record<string, unknown>;
/** Gives undefined for text that is not of its type. */
type Parser = (text: string) => string | boolean | undefined;

/** A field, in one shape for all, which V8 reads several times faster than the tables' many shapes. */
interface Slot {
  field: Field;
  name: string;
  namespace: string;
  maxOccurs: number;
  /** Absent for a record. */
  parse: Parser | undefined;
  /** Only for a record that is not abstract. */
  layout: Layout | undefined;
}

/** A record type arranged for lookup while reading. */
interface Layout {
  elements: Map<string, Slot>;
  attributes: Slot[];
  text: Slot | undefined;
  lists: string[];
}

const layouts = new WeakMap<RecordType, Layout>();

function layoutOf(record: RecordType): Layout {
  let layout = layouts.get(record);
  if (!layout) {
    const slots = record.fields.map((field): Slot => {
      const { name, namespace, maxOccurs, type } = field;
      const parse = type.kind === 'record' ? undefined : parserOf(type);
      const inner = type.kind === 'record' && !type.abstract ? layoutOf(type) : undefined;
      return { field, name, namespace, maxOccurs, parse, layout: inner };
    });
    layout = {
      elements: new Map(slots.filter(({ field }) => !field.place).map((slot) => [slot.name, slot])),
      attributes: slots.filter(({ field }) => field.place === 'attribute'),
      text: slots.find(({ field }) => field.place === 'text'),
      lists: slots.filter(({ maxOccurs }) => maxOccurs > 1).map(({ name }) => name),
    };
    layouts.set(record, layout);
  }
  return layout;
}

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

/** V8's substrings of 13 characters or more keep the whole chunk alive, and most of IR's answer is markup. */
function copied(text: string): string {
  return text.length < 13 ? text : [text[0], text.slice(1)].join('');
}

function parseDate(text: string): string | undefined {
  if (isDate(text)) return text;
  // The zone is dropped, not applied: IR means the day it wrote.
  const day = text.trim().replace(/(?:Z|[+-]\d\d:\d\d)$/, '');
  return isDate(day) ? day : undefined;
}

function parserOf({ kind, whiteSpace, fractionDigits = Infinity }: ValueType): Parser {
  if (kind === 'boolean') return (text) => BOOLEANS.get(text.trim());
  if (kind === 'date') return parseDate;
  const type = { kind, whiteSpace };
  if (kind === 'string') return (text) => applyWhiteSpace(text, type);
  return (text) => {
    const decimal = plainDecimal(text);
    return decimal && decimalPlaces(decimal) > fractionDigits ? shortestDecimal(decimal) : decimal;
  };
}

/** An empty optional key or date says no more than a missing one. An empty amount may be a lost one. */
function mayBeLeftOut({ minOccurs, type }: Field, text: string): boolean {
  return minOccurs === 0 && type.kind !== 'decimal' && text.trim() === '';
}

/** Builds plain objects from XML by the tables. Unknown elements are skipped, because IR adds fields. */
class RecordDecoder implements XmlHandler {
  readonly reader: XmlReader = new XmlReader(this);
  readonly #parents: { layout: Layout; record: Fields }[] = [];
  #layout: Layout;
  #record: Fields;
  /** The simple element that is open, if any. */
  #leaf: Slot | undefined;
  #text = '';
  #skippedDepth = 0;

  constructor(document: RecordType, result: Fields) {
    this.#layout = layoutOf(document);
    this.#record = result;
  }

  open(namespace: string, name: string, attributes: Record<string, string>): void {
    if (this.#leaf) this.reader.fail(`${this.#leaf.name} holds an element where text belongs`);
    const slot = this.#skippedDepth > 0 ? undefined : this.#layout.elements.get(name);
    if (slot?.namespace !== namespace || this.#isNil(attributes)) {
      this.#skippedDepth++;
      return;
    }
    this.#text = '';
    if (slot.parse) {
      this.#leaf = slot;
      return;
    }
    const record: Fields = {};
    this.#store(slot, record);
    this.#parents.push({ layout: this.#layout, record: this.#record });
    this.#layout = slot.layout ?? layoutOf(this.#concreteType(slot.field, attributes));
    this.#record = record;
    for (const attribute of this.#layout.attributes) {
      const text = attributes[attribute.name];
      if (text !== undefined) this.#storeText(attribute, text);
    }
  }

  text(text: string): void {
    if (this.#skippedDepth > 0 || !(this.#leaf ?? this.#layout.text)) return;
    this.#text += text;
    if (this.#text.length > MAX_FIELD_LENGTH) {
      this.reader.fail(`a field is longer than ${MAX_FIELD_LENGTH.toLocaleString('en')} characters`, 'LIMIT_EXCEEDED');
    }
  }

  close(): void {
    if (this.#skippedDepth > 0) {
      this.#skippedDepth--;
    } else if (this.#leaf) {
      this.#storeText(this.#leaf, this.#text);
      this.#leaf = undefined;
    } else {
      if (this.#layout.text) this.#storeText(this.#layout.text, this.#text);
      for (const name of this.#layout.lists) this.#record[name] ??= [];
      const parent = this.#parents.pop();
      if (parent) ({ layout: this.#layout, record: this.#record } = parent);
    }
  }

  #isNil(attributes: Record<string, string>): boolean {
    if (attributes === NO_ATTRIBUTES) return false;
    const nil = this.reader.attribute(attributes, XSI_NAMESPACE, 'nil');
    return nil !== undefined && BOOLEANS.get(nil.trim()) === true;
  }

  #concreteType(field: Field, attributes: Record<string, string>): RecordType {
    const written = this.reader.attribute(attributes, XSI_NAMESPACE, 'type');
    const { namespace, name } = this.reader.resolve(written?.trim() ?? '');
    const schema = Object.values(SCHEMAS).find((candidate) => candidate.namespace === namespace);
    const type = schema?.concreteTypes[field.type.name ?? ''];
    // Skipping this one, as other unknown elements are skipped, would lose a whole return.
    return type?.name === name
      ? type
      : this.reader.fail(`${field.name} has an xsi:type that this release does not know`);
  }

  #storeText(slot: Slot, text: string): void {
    const value = slot.parse?.(copied(text));
    if (value === undefined && mayBeLeftOut(slot.field, text)) return;
    this.#store(slot, value ?? this.reader.fail(`${slot.name} is not a valid ${slot.field.type.kind}`));
  }

  #store({ name, maxOccurs }: Slot, value: unknown): void {
    const record = this.#record;
    if (record[name] === undefined) {
      record[name] = maxOccurs > 1 ? [value] : value;
    } else if (maxOccurs === 1 || (record[name] as unknown[]).push(value) > maxOccurs) {
      this.reader.fail(`${name} occurs more often than the schema allows`);
    }
  }
}

/** Takes a document piece by piece, so that a bad one is refused before the rest arrives. */
export interface Decoding<Result> {
  write(text: string): void;
  end(): Result;
}

/** Reads a document whose root is a field of `document`. Repeating elements are always arrays. */
export function startDecoding<Result>(document: RecordType, finish: (fields: Fields) => Result): Decoding<Result> {
  const fields: Fields = {};
  const { reader } = new RecordDecoder(document, fields);
  return {
    write: (text) => reader.write(text),
    end: () => {
      reader.end();
      return finish(fields);
    },
  };
}
