import type { ValueType } from './model.js';

/** Far above any bound in the schemas. It covers the few fields, such as emails, that have none. */
export const MAX_FIELD_LENGTH = 10_000;

/** IR's deepest message has 12 levels. */
export const MAX_XML_DEPTH = 64;

/** Characters that XML 1.0 cannot carry even as references: most controls, lone surrogates, U+FFFE and U+FFFF. */
export const NOT_XML_CHARACTER = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

const ZERO = '0'.charCodeAt(0);
const ISO_DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;

/** `month` counts from 1. */
export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Several times faster than `Number` of a slice. */
function twoDigits(text: string, at: number): number {
  return 10 * (text.charCodeAt(at) - ZERO) + text.charCodeAt(at + 1) - ZERO;
}

/** True for a real day written `YYYY-MM-DD`. Such dates sort as text. */
export function isDate(text: string): boolean {
  if (!ISO_DATE.test(text)) return false;
  const day = twoDigits(text, 8);
  return day <= 28 || day <= daysInMonth(100 * twoDigits(text, 0) + twoDigits(text, 2), twoDigits(text, 5));
}

/** What a string means to an XSD processor, and so to IR. */
export function applyWhiteSpace(text: string, { whiteSpace }: ValueType): string {
  // Testing first halves the time, because hardly any text has these.
  if (whiteSpace === 'replace') return /[\t\n\r]/.test(text) ? text.replace(/[\t\n\r]/g, ' ') : text;
  return whiteSpace === 'collapse' ? text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '') : text;
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NEEDS_ESCAPE = /[&<>"\t\n\r]/;

/** Safe as element text and inside a double-quoted attribute. Line ends are kept as references. */
export function escapeXml(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return text;
  return text.replace(/[&<>"\t\n\r]/g, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}
