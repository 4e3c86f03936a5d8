import { compareDecimals, decimalPlaces, plainDecimal, shortestDecimal } from '../../contract/decimal.js';
import { daysInMonth } from '../../contract/lexical.js';
import { anyOf } from '../problem-list.js';
import type { ValueType } from './model.js';

const DAY = String.raw`-?((?!0000)\d{4}|[1-9]\d{4,8})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)`;
const ZONE = String.raw`(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))`;
/** XSD allows space around a date, but libxml2 does not, and an authority may validate with it. */
const CALENDAR = {
  date: new RegExp(`^${DAY}${ZONE}?$`),
  dateTime: new RegExp(`^${DAY}T${TIME}(?:${ZONE}[ \t\n\r]*)?$`),
};

const BOOLEANS = new Map(Object.entries({ true: 'true', 1: 'true', false: 'false', 0: 'false' }));
const CODES_WORTH_LISTING = 15;

const codeSets = new Map<readonly string[], ReadonlySet<string>>();

function hasCode(codes: readonly string[], text: string): boolean {
  if (!codeSets.has(codes)) codeSets.set(codes, new Set(codes));
  return codeSets.get(codes)?.has(text) === true;
}

/** XSD counts characters, and `length` counts an emoji as two. */
function isTooLong(text: string, maxLength: number): boolean {
  return text.length > maxLength && (text.length > 2 * maxLength || [...text].length > maxLength);
}

function readText(text: string, { fixed, codes, minLength = 0, maxLength }: ValueType): string | undefined {
  if (fixed !== undefined) return text === '' || text === fixed ? fixed : undefined;
  if (codes && !hasCode(codes, text)) return undefined;
  return text.length < minLength || (maxLength !== undefined && isTooLong(text, maxLength)) ? undefined : text;
}

function readNumber(text: string, { kind, fractionDigits, minInclusive, maxInclusive }: ValueType): string | undefined {
  const plain = (kind === 'integer' ? /^[+-]?\d+$/ : /^[+-]?[\d.]+$/).test(text) ? plainDecimal(text) : undefined;
  if (plain === undefined) return undefined;
  const value = shortestDecimal(plain);
  if (fractionDigits !== undefined && decimalPlaces(value) > fractionDigits) return undefined;
  if (minInclusive !== undefined && compareDecimals(value, minInclusive) < 0) return undefined;
  return maxInclusive !== undefined && compareDecimals(value, maxInclusive) > 0 ? undefined : value;
}

function readDate(text: string, pattern: RegExp): string | undefined {
  const [, year, month, day] = pattern.exec(text) ?? [];
  return year && Number(day) <= daysInMonth(Number(year.slice(-4)), Number(month)) ? text : undefined;
}

/** What the text means as a value of the type, or undefined if the type does not allow it. */
export function readValue(text: string, type: ValueType): string | undefined {
  if (type.kind === 'string') return readText(text, type);
  if (type.kind === 'date' || type.kind === 'dateTime') return readDate(text, CALENDAR[type.kind]);
  const token = text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
  if (type.kind === 'token') return readText(token, type);
  return type.kind === 'boolean' ? BOOLEANS.get(token) : readNumber(token, type);
}

function describeCodes(codes: readonly string[]): string {
  if (codes.length <= CODES_WORTH_LISTING) return `exactly ${anyOf(codes)}`;
  return `one of the ${codes[0]?.length}-letter ISO codes that this version of the schema lists, in capitals`;
}

function describeLength({ minLength = 0, maxLength }: ValueType): string {
  return maxLength === undefined ? 'some text' : `${minLength} to ${maxLength} characters`;
}

/** What the type allows, to follow "Write". */
export function describeType(type: ValueType): string {
  switch (type.kind) {
    case 'boolean':
      return 'true or false, in lower case';
    case 'date':
      return 'a real date as YYYY-MM-DD, with no space around it';
    case 'dateTime':
      return 'a real date and time as YYYY-MM-DDThh:mm:ss, with no space around it';
    case 'decimal':
      return `an amount such as 1234.50, with at most ${type.fractionDigits} decimal places and no commas or symbols`;
    case 'integer':
      if (type.maxInclusive) return `a whole number from ${type.minInclusive} to ${type.maxInclusive}`;
      return type.minInclusive ? `a whole number, at least ${type.minInclusive}` : 'a whole number';
    default:
      if (type.fixed) return `exactly ${type.fixed}`;
      return type.codes ? describeCodes(type.codes) : describeLength(type);
  }
}

/** Compares a valid `xs:date`, whose year may be negative or long, with a `YYYY-MM-DD`. */
export function isBefore(date: string, bound: string): boolean {
  return date.startsWith('-') || (date[4] === '-' && date.slice(0, 10) < bound);
}
