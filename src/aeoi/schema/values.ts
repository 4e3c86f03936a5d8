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

const patterns = new Map<string, RegExp>();

function matches(pattern: string, text: string): boolean {
  if (!patterns.has(pattern)) patterns.set(pattern, new RegExp(`^${pattern}$`));
  return patterns.get(pattern)?.test(text) === true;
}

/** XSD counts characters, and `length` counts an emoji as two. They are counted only when that could matter. */
function hasLength(text: string, { minLength = 0, maxLength = Number.POSITIVE_INFINITY }: ValueType): boolean {
  if (text.length < minLength || text.length > 2 * maxLength) return false;
  if (text.length >= 2 * minLength - 1 && text.length <= maxLength) return true;
  const { length } = [...text];
  return length >= minLength && length <= maxLength;
}

function readText(text: string, type: ValueType): string | undefined {
  if (type.codes && !hasCode(type.codes, text)) return undefined;
  if (type.pattern !== undefined && !matches(type.pattern, text)) return undefined;
  return hasLength(text, type) ? text : undefined;
}

function readNumber(text: string, type: ValueType): string | undefined {
  const { kind, codes, totalDigits, fractionDigits, minInclusive, minExclusive, maxInclusive } = type;
  const plain = (kind === 'integer' ? /^[+-]?\d+$/ : /^[+-]?[\d.]+$/).test(text) ? plainDecimal(text) : undefined;
  if (plain === undefined) return undefined;
  const value = shortestDecimal(plain);
  if (codes && !hasCode(codes, value)) return undefined;
  if (totalDigits !== undefined && value.replace(/^-?0?|\./g, '').length > totalDigits) return undefined;
  if (fractionDigits !== undefined && decimalPlaces(value) > fractionDigits) return undefined;
  if (minInclusive !== undefined && compareDecimals(value, minInclusive) < 0) return undefined;
  if (minExclusive !== undefined && compareDecimals(value, minExclusive) <= 0) return undefined;
  return maxInclusive !== undefined && compareDecimals(value, maxInclusive) > 0 ? undefined : value;
}

function readDate(text: string, pattern: RegExp): string | undefined {
  const [, year, month, day] = pattern.exec(text) ?? [];
  return year && Number(day) <= daysInMonth(Number(year.slice(-4)), Number(month)) ? text : undefined;
}

/** What the text means as a value of the type, or undefined if the type does not allow it. */
export function readValue(text: string, type: ValueType): string | undefined {
  // libxml2 allows no space around a fixed token.
  if (type.fixed !== undefined) return text === '' || text === type.fixed ? type.fixed : undefined;
  if (type.kind === 'string') return readText(text, type);
  if (type.kind === 'normalizedString') return readText(text.replace(/[\t\n\r]/g, ' '), type);
  if (type.kind === 'date' || type.kind === 'dateTime') return readDate(text, CALENDAR[type.kind]);
  const token = text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
  if (type.kind === 'token') return readText(token, type);
  return type.kind === 'boolean' ? BOOLEANS.get(token) : readNumber(token, type);
}

function describeCodes(codes: readonly string[]): string {
  if (codes.length > CODES_WORTH_LISTING) {
    return `one of the ${codes[0]?.length}-letter ISO codes that this version of the schema lists, in capitals`;
  }
  return `exactly ${anyOf(codes.map((code) => (code.includes(' ') ? `"${code}"` : code)))}`;
}

function describePattern(pattern: string): string {
  const runs = [...pattern.matchAll(/\[(A-Z|0-9)\]\{(\d+)\}|[^[]+/g)].map(([run, range, count]) =>
    range ? `${count} ${range === 'A-Z' ? 'capital letters' : 'digits'}` : `"${run}"`,
  );
  return runs.join(', then ');
}

function describeDecimal({ totalDigits, fractionDigits, minInclusive, minExclusive }: ValueType): string {
  if (fractionDigits === undefined) return 'a number such as 2.0';
  const least = minExclusive ? ` above ${minExclusive},` : minInclusive ? ` of ${minInclusive} or more,` : '';
  const digits = totalDigits ? `${totalDigits} digits, at most ` : '';
  return `an amount${least} such as 1234.50, with at most ${digits}${fractionDigits} decimal places and no commas or symbols`;
}

/** What the type allows, to follow "Write". */
export function describeType(type: ValueType): string {
  if (type.fixed) return `exactly ${type.fixed}`;
  if (type.codes) return describeCodes(type.codes);
  if (type.pattern) return describePattern(type.pattern);
  switch (type.kind) {
    case 'boolean':
      return 'true or false, in lower case';
    case 'date':
      return 'a real date as YYYY-MM-DD, with no space around it';
    case 'dateTime':
      return 'a real date and time as YYYY-MM-DDThh:mm:ss, with no space around it';
    case 'decimal':
      return describeDecimal(type);
    case 'integer':
      if (type.maxInclusive) return `a whole number from ${type.minInclusive} to ${type.maxInclusive}`;
      return type.minInclusive ? `a whole number, at least ${type.minInclusive}` : 'a whole number';
    default:
      if (!type.maxLength) return 'some text';
      return `${type.minLength ? `${type.minLength} to` : 'at most'} ${type.maxLength} characters`;
  }
}

/** Compares a valid `xs:date`, whose year may be negative or long, with a `YYYY-MM-DD`. */
export function isBefore(date: string, bound: string): boolean {
  return date.startsWith('-') || (date[4] === '-' && date.slice(0, 10) < bound);
}
