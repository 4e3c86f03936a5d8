import { types } from 'node:util';
import type { DecimalLike } from '../common/nullable.js';
import { formatCount } from '../common/text.js';
import { compareDecimals, decimalPlaces, plainDecimal, shortestDecimal, withoutExponent } from './decimal.js';
import { applyWhiteSpace, isDate, MAX_FIELD_LENGTH, NOT_XML_CHARACTER } from './lexical.js';
import type { ValueType } from './model.js';

/** Why a value does not fit its type. The text never quotes the value. */
export class InvalidValue {
  readonly message: string;
  readonly mend: string;

  constructor(message: string, mend: string) {
    this.message = message;
    this.mend = mend;
  }
}

export type Scalar = string | boolean;

/** A double holds 15 significant digits exactly; beyond that, the digits it prints are not the caller's. */
const EXACT_DIGITS = 15;

function numberAsText(value: number): string | InvalidValue {
  const text = String(value);
  const isExact = /^-?[\d.]+$/.test(text) && text.replace(/^[-0.]+|\./g, '').length <= EXACT_DIGITS;
  return isExact ? text : new InvalidValue('is not an exact number', "Give it as a string, such as '1070.84'.");
}

/** The digits of a number, a bigint or a decimal object. Anything else is given back as it is. */
function numericAsText(value: unknown): unknown {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || types.isNumberObject(value)) return numberAsText(Number(value));
  if (typeof value === 'bigint') return String(value);
  // Not toFixed, which in some libraries rounds to a whole number when it is given no places.
  return typeof (value as DecimalLike | undefined)?.toFixed === 'function' ? withoutExponent(String(value)) : value;
}

const DATE_OBJECT = new InvalidValue(
  'is a Date, and which day that is depends on the time zone',
  'Give the day as a string, written YYYY-MM-DD. Beware of toISOString(): it gives the day in UTC, which is the day ' +
    'before for midnight in New Zealand. From a database, select the column as text.',
);

function readNumeric(value: unknown, type: ValueType): string | InvalidValue {
  const text = numericAsText(value);
  if (text instanceof InvalidValue) return text;
  if (typeof text === 'object') {
    return new InvalidValue(
      'is an object that is not a decimal',
      "Give a string, such as '1070.84', or a decimal.js or big.js value.",
    );
  }
  const decimal = typeof text === 'string' ? plainDecimal(text) : undefined;
  if (decimal === undefined) {
    return new InvalidValue(
      'is not a number',
      'Write digits, with a point for decimals and no commas or currency sign.',
    );
  }
  const places = type.kind === 'integer' ? 0 : (type.fractionDigits ?? Number.POSITIVE_INFINITY);
  return decimalPlaces(decimal) > places ? shortestDecimal(decimal) : decimal;
}

/** Words with single spaces between them, in which there is nothing to refuse and no white space to change. */
const PLAIN_WORDS = /^[!-\uD7FF]+(?: [!-\uD7FF]+)*$/;

function readString(value: unknown, type: ValueType): string | InvalidValue {
  const text = type.tidy ? numericAsText(value) : value;
  if (text instanceof InvalidValue) return text;
  if (typeof text !== 'string') return new InvalidValue('is not text', 'Give it as a string, in quotes.');
  const tidied = type.tidy ? type.tidy(text) : text;
  if (tidied === text && PLAIN_WORDS.test(text)) return text;
  const barred = NOT_XML_CHARACTER.exec(text)?.[0].charCodeAt(0);
  if (barred !== undefined) {
    const name = `U+${barred.toString(16).toUpperCase().padStart(4, '0')}`;
    return new InvalidValue(`holds the character ${name}, which XML cannot carry`, 'Remove that character.');
  }
  return applyWhiteSpace(tidied, type);
}

/** The value in the form that goes on the wire, or why it cannot be written at all. */
export function readValue(value: unknown, type: ValueType): Scalar | InvalidValue {
  if (typeof value === 'string' && value.length > MAX_FIELD_LENGTH) {
    return new InvalidValue(`is longer than ${formatCount(MAX_FIELD_LENGTH)} characters`, 'Shorten it.');
  }
  switch (type.kind) {
    case 'string':
      return readString(value, type);
    case 'boolean':
      return typeof value === 'boolean'
        ? value
        : new InvalidValue('is not true or false', 'Give a boolean, without quotes.');
    case 'date':
      if (types.isDate(value)) return DATE_OBJECT;
      return typeof value === 'string' && isDate(value)
        ? value
        : new InvalidValue('is not a date', 'Give a real day as a string, written YYYY-MM-DD.');
    default:
      return readNumeric(value, type);
  }
}

const PATTERN_MISMATCHES: Record<string, InvalidValue> = {
  IRDNumberType: new InvalidValue('is not an IRD number', 'Give its 8 or 9 digits, or nine zeros if it is unknown.'),
  EmailAddressType: new InvalidValue(
    'is not an email address that IR accepts',
    'Give one address, in ASCII, with no spaces.',
  ),
  LineItemAmendType: new InvalidValue('is not an amendment type', 'Use A to add, U to update or D to delete.'),
};

const compiledPatterns = new Map<string, RegExp>();

function matches(text: string, pattern: string): boolean {
  let compiled = compiledPatterns.get(pattern);
  if (!compiled) {
    // An XSD pattern is anchored at both ends.
    compiled = new RegExp(`^(?:${pattern})$`, 's');
    compiledPatterns.set(pattern, compiled);
  }
  return compiled.test(text);
}

function checkString(text: string, type: ValueType): InvalidValue | undefined {
  const { minLength = 0, maxLength = MAX_FIELD_LENGTH, pattern, enumeration } = type;
  if (text === '' && (minLength > 0 || (pattern && !matches(text, pattern)))) {
    return new InvalidValue('is empty', 'Give a value, or leave the field out if it is optional.');
  }
  // XSD counts code points, and an emoji is two UTF-16 units. Counting is needed only near a bound.
  const length = text.length > maxLength || text.length < 2 * minLength ? [...text].length : text.length;
  if (minLength === maxLength && length !== minLength) {
    return new InvalidValue(`has ${length} characters`, `Give exactly ${minLength}.`);
  }
  if (length > maxLength)
    return new InvalidValue(`has ${length} characters; the gateway allows ${maxLength}`, 'Shorten it.');
  if (length < minLength) return new InvalidValue(`has ${length} characters`, `Give at least ${minLength}.`);
  if (enumeration && !enumeration.includes(text)) {
    return new InvalidValue('is not one of the values allowed', `Use ${enumeration.join(', ')}.`);
  }
  if (pattern && !matches(text, pattern)) {
    return PATTERN_MISMATCHES[type.name ?? ''] ?? new InvalidValue('has the wrong form', `Make it match ${pattern}.`);
  }
  return undefined;
}

function compareDates(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function checkRange(text: string, type: ValueType): InvalidValue | undefined {
  const { minInclusive, minExclusive, maxInclusive } = type;
  const compare = type.kind === 'date' ? compareDates : compareDecimals;
  let bound: string | undefined;
  if (minInclusive !== undefined && compare(text, minInclusive) < 0) bound = `at least ${minInclusive}`;
  if (minExclusive !== undefined && compare(text, minExclusive) <= 0) bound = `after ${minExclusive}`;
  if (maxInclusive !== undefined && compare(text, maxInclusive) > 0) bound = `at most ${maxInclusive}`;
  return bound === undefined
    ? undefined
    : new InvalidValue('is out of range', `The gateway takes only values ${bound}.`);
}

/** Checks a value from `readValue` against the schema's bounds. */
export function checkBounds(value: Scalar, type: ValueType): InvalidValue | undefined {
  if (typeof value === 'boolean') return undefined;
  if (type.kind === 'string') return checkString(value, type);
  if (type.kind === 'integer' && value.includes('.')) return new InvalidValue('has a fraction', 'Give a whole number.');
  if (type.fractionDigits !== undefined && decimalPlaces(value) > type.fractionDigits) {
    return new InvalidValue(
      `has more than ${type.fractionDigits} decimal places`,
      'Round it yourself; nothing here rounds.',
    );
  }
  return checkRange(value, type);
}
