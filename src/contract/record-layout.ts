import { decimalPlaces, plainDecimal, shortestDecimal } from './decimal.js';
import { applyWhiteSpace, isDate } from './lexical.js';
import type { Field, RecordType, ValueType } from './model.js';

/** The tables' record types, arranged for the decoder, with a parser for each simple field. */

/** Gives undefined for text that is not of its type. */
type Parser = (text: string) => string | boolean | undefined;

/** A field, in one shape for all, which V8 reads several times faster than the tables' many shapes. */
export interface Slot {
  field: Field;
  /** Its place in the layout's `elements`, or -1 for an attribute or the record's own text. */
  index: number;
  name: string;
  namespace: string;
  maxOccurs: number;
  /** Absent for a record. */
  parse: Parser | undefined;
  /** Whether a text with no tab or line end is its own value. */
  keepsText: boolean;
  /** Only for a record that is not abstract. */
  layout: Layout | undefined;
}

export interface Layout {
  /** In the schema's order. */
  elements: Slot[];
  elementsByName: Map<string, Slot>;
  attributes: Slot[];
  text: Slot | undefined;
  /** The names of the elements that may repeat. */
  lists: string[];
}

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

export function parseBoolean(text: string): boolean | undefined {
  return BOOLEANS.get(text.trim());
}

function parseDate(text: string): string | undefined {
  if (isDate(text)) return text;
  // The zone is dropped, not applied: IR means the day it wrote.
  const day = text.trim().replace(/(?:Z|[+-]\d\d:\d\d)$/, '');
  return isDate(day) ? day : undefined;
}

function parserOf({ kind, whiteSpace, fractionDigits = Infinity }: ValueType): Parser {
  if (kind === 'boolean') return parseBoolean;
  if (kind === 'date') return parseDate;
  const type = { kind, whiteSpace };
  if (kind === 'string') return (text) => applyWhiteSpace(text, type);
  return (text) => {
    const decimal = plainDecimal(text);
    return decimal && decimalPlaces(decimal) > fractionDigits ? shortestDecimal(decimal) : decimal;
  };
}

function slotOf(field: Field, index: number): Slot {
  const { name, namespace, maxOccurs, type } = field;
  const parse = type.kind === 'record' ? undefined : parserOf(type);
  const layout = type.kind === 'record' && !type.abstract ? layoutOf(type) : undefined;
  const keepsText = type.kind === 'string' && type.whiteSpace !== 'collapse';
  return { field, index, name, namespace, maxOccurs, parse, keepsText, layout };
}

const layouts = new WeakMap<RecordType, Layout>();

export function layoutOf(record: RecordType): Layout {
  let layout = layouts.get(record);
  if (!layout) {
    const elements = record.fields.filter(({ place }) => !place).map(slotOf);
    const others = record.fields.filter(({ place }) => place).map((field) => slotOf(field, -1));
    layout = {
      elements,
      elementsByName: new Map(elements.map((slot) => [slot.name, slot])),
      attributes: others.filter(({ field }) => field.place === 'attribute'),
      text: others.find(({ field }) => field.place === 'text'),
      lists: elements.filter(({ maxOccurs }) => maxOccurs > 1).map(({ name }) => name),
    };
    layouts.set(record, layout);
  }
  return layout;
}
