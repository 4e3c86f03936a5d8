import { SCHEMAS } from './generated/tables.js';
import { MAX_FIELD_LENGTH } from './lexical.js';
import { type Field, type FormSchema, type RecordType, XSI_NAMESPACE } from './model.js';
import { type Layout, layoutOf, parseBoolean, type Slot } from './record-layout.js';
import { type XmlHandler, XmlReader } from './xml-reader.js';
import { NO_ATTRIBUTES } from './xml-syntax.js';

type Fields = Record<string, unknown>;

/** V8's substrings of 13 characters or more keep the whole chunk alive, and most of IR's answer is markup. */
function copied(text: string): string {
  if (text.length < 13) return text;
  const copy = text[0] + text.slice(1);
  // V8 joins the two pieces, and lets go of the chunk, only when a character is read.
  return copy.charCodeAt(0) > 0 ? copy : text;
}

/** An empty optional key or date says no more than a missing one. An empty amount may be a lost one. */
function mayBeLeftOut({ minOccurs, type }: Field, text: string): boolean {
  return minOccurs === 0 && type.kind !== 'decimal' && text.trim() === '';
}

/** Gives what to keep in place of a return's line, as soon as that is whole. */
export type LineReplacer = (line: object) => object;

export interface DecodingOptions {
  replaceLine?: LineReplacer;
  /** Elements that are refused, and not skipped, where the tables do not have them. */
  neverSkipped?: readonly string[];
}

/** A record whose element is open. */
interface Frame {
  name: string;
  layout: Layout;
  record: Fields;
  /** The layout's element that is likeliest to come next. Neither it nor any later one has a value yet. */
  nextIndex: number;
  /** The simple element that is open in it, if any. */
  leaf: Slot | undefined;
  /** The text so far of the leaf, or else of the record itself. */
  text: string;
  /** Fields of which a namesake was skipped, in another namespace or inside an unknown element. */
  misplaced: Set<string> | undefined;
  parent: Frame | undefined;
}

function newFrame(name: string, layout: Layout, record: Fields, parent?: Frame): Frame {
  return { name, layout, record, nextIndex: 0, leaf: undefined, text: '', misplaced: undefined, parent };
}

const schemas = new WeakMap<object, FormSchema>();

/** For a decoded record that had an xsi:type, the form's schema that the type belongs to. */
export function schemaOf(record: object): FormSchema | undefined {
  return schemas.get(record);
}

/** Builds plain objects from XML by the tables. Unknown elements are skipped, because IR adds fields. */
class RecordDecoder implements XmlHandler {
  readonly reader: XmlReader = new XmlReader(this);
  readonly #replaceLine: LineReplacer | undefined;
  readonly #neverSkipped: readonly string[];
  #frame: Frame;
  #skippedDepth = 0;

  constructor(document: RecordType, result: Fields, { replaceLine, neverSkipped = [] }: DecodingOptions) {
    this.#neverSkipped = neverSkipped;
    this.#replaceLine = replaceLine;
    this.#frame = newFrame('', layoutOf(document), result);
  }

  open(namespace: string, name: string, attributes: Record<string, string>): void {
    const frame = this.#frame;
    if (frame.leaf) this.reader.fail(`${frame.leaf.name} holds an element where text belongs`);
    const slot = this.#skippedDepth > 0 ? undefined : this.#findSlot(name);
    if (!slot && this.#neverSkipped.includes(name)) this.#failMisplaced(name);
    if (this.#skippedDepth > 0 && frame.layout.elementsByName.has(name)) this.#noteMisplaced(name);
    if (slot?.namespace !== namespace || this.#isNil(attributes)) {
      if (slot && slot.namespace !== namespace) this.#skipNamesake(slot);
      this.#skippedDepth++;
    } else if (slot.parse) {
      frame.leaf = slot;
      frame.text = '';
    } else {
      this.#openRecord(slot, attributes);
    }
  }

  text(text: string): void {
    const frame = this.#frame;
    if (this.#skippedDepth > 0 || !(frame.leaf ?? frame.layout.text)) return;
    frame.text += text;
    if (frame.text.length > MAX_FIELD_LENGTH) {
      this.reader.fail(`a field is longer than ${MAX_FIELD_LENGTH.toLocaleString('en')} characters`, 'LIMIT_EXCEEDED');
    }
  }

  close(): void {
    const frame = this.#frame;
    if (this.#skippedDepth > 0) {
      this.#skippedDepth--;
    } else if (frame.leaf) {
      this.#storeText(frame.leaf, frame.text);
      frame.leaf = undefined;
    } else {
      this.#closeRecord();
    }
  }

  simpleElement(namespace: string, name: string, text: string): void {
    const slot = this.#skippedDepth > 0 || this.#frame.leaf ? undefined : this.#findSlot(name);
    if (slot?.parse && slot.namespace === namespace && text.length <= MAX_FIELD_LENGTH) {
      if (slot.keepsText) this.#store(slot, copied(text));
      else this.#storeText(slot, text);
      return;
    }
    this.open(namespace, name, NO_ATTRIBUTES);
    this.text(text);
    this.close();
  }

  /** A single value may have a namesake that IR added. Skipping a record or one of a list could lose a line. */
  #skipNamesake({ name, parse, maxOccurs }: Slot): void {
    if (!parse || maxOccurs > 1) this.#failMisplaced(name);
    this.#noteMisplaced(name);
  }

  #noteMisplaced(name: string): void {
    this.#frame.misplaced ??= new Set();
    this.#frame.misplaced.add(name);
  }

  #failMisplaced(name: string): never {
    return this.reader.fail(`${name} is in the wrong place or namespace`);
  }

  #openRecord(slot: Slot, attributes: Record<string, string>): void {
    const record: Fields = {};
    this.#store(slot, record);
    const layout = slot.layout ?? layoutOf(this.#concreteType(slot.field, attributes, record));
    this.#frame = newFrame(slot.name, layout, record, this.#frame);
    for (const attribute of layout.attributes) {
      const text = attributes[attribute.name];
      if (text !== undefined) this.#storeText(attribute, text);
    }
  }

  #closeRecord(): void {
    const { layout, record, text, misplaced, parent } = this.#frame;
    // If the field itself never came, the namesake was it, and skipping it could lose an amount.
    if (misplaced) for (const name of misplaced) if (record[name] === undefined) this.#failMisplaced(name);
    if (layout.text) this.#storeText(layout.text, text);
    // A list that has grown has room for 16 more entries, and its copy has none.
    for (const name of layout.lists) record[name] = (record[name] as unknown[] | undefined)?.slice() ?? [];
    const isLine = this.#frame.name === 'lineItems';
    this.#frame = parent as Frame;
    if (!isLine || !this.#replaceLine) return;
    const lines = this.#frame.record.lineItems as object[];
    lines[lines.length - 1] = this.#replaceLine(record);
  }

  #findSlot(name: string): Slot | undefined {
    const { layout, nextIndex } = this.#frame;
    const next = layout.elements[nextIndex];
    return next?.name === name ? next : layout.elementsByName.get(name);
  }

  #isNil(attributes: Record<string, string>): boolean {
    if (attributes === NO_ATTRIBUTES) return false;
    const nil = this.reader.attribute(attributes, XSI_NAMESPACE, 'nil');
    return nil !== undefined && parseBoolean(nil) === true;
  }

  #concreteType(field: Field, attributes: Record<string, string>, record: Fields): RecordType {
    const written = this.reader.attribute(attributes, XSI_NAMESPACE, 'type');
    const { namespace, name } = this.reader.resolve(written?.trim() ?? '');
    const schema = Object.values(SCHEMAS).find((candidate) => candidate.namespace === namespace);
    const type = schema?.concreteTypes[field.type.name ?? ''];
    if (schema) schemas.set(record, schema);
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

  #store({ name, index, maxOccurs }: Slot, value: unknown): void {
    const frame = this.#frame;
    const { record } = frame;
    if (index >= frame.nextIndex || record[name] === undefined) {
      record[name] = maxOccurs > 1 ? [value] : value;
      frame.nextIndex = Math.max(frame.nextIndex, index + 1);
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
export function startDecoding<Result>(
  document: RecordType,
  finish: (fields: Fields) => Result,
  options: DecodingOptions = {},
): Decoding<Result> {
  const fields: Fields = {};
  const { reader } = new RecordDecoder(document, fields, options);
  return {
    write: (text) => reader.write(text),
    end: () => {
      reader.end();
      return finish(fields);
    },
  };
}
