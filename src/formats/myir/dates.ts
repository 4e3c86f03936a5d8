import { InvalidValue } from '../../contract/input-value.js';
import { isDate } from '../../contract/lexical.js';
import { endOfMonth } from '../../returns/dates.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** A spreadsheet or a database may add midnight to a date. Any other time, or a zone, could mean another day. */
const MIDNIGHT = /[T ] ?(?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?a\.?m\.?)$/i;

const DATE_PATTERNS = [
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:\.0+)?$/,
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)$/,
  /^(?<day>\d\d?)[-/.](?<month>\d\d?)[-/.](?<year>\d{4}|\d\d)$/,
  /^(?<day>\d\d?)[-/ ](?<month>[a-z]{3,9})[-/ ](?<year>\d{4}|\d\d)$/i,
  /^(?<month>[a-z]{3,9}) (?<day>\d\d?),? (?<year>\d{4}|\d\d)$/i,
];

const MONTH_PATTERNS = [/^(?<year>\d{4})[-/](?<month>\d\d?)$/, /^(?<month>\d\d?|[a-z]{3,9})[-/ ](?<year>\d{4})$/i];

const FIX = 'Write it as YYYYMMDD, YYYY-MM-DD or DD/MM/YYYY.';

function monthNumber(month: string): string {
  if (/\d/.test(month)) return month.padStart(2, '0');
  return String(MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1).padStart(2, '0');
}

function whyNotADate(text: string): InvalidValue {
  if (/^\d{5}(?:\.\d+)?$/.test(text))
    return new InvalidValue('looks like a date that a spreadsheet has turned into a number', FIX);
  if (/^\d{6}$/.test(text)) return new InvalidValue('has six digits, so its year or its day is cut short', FIX);
  return new InvalidValue(/\d:\d\d/.test(text) ? 'has a time of day' : 'is not a date', FIX);
}

/** A date, or a month such as `2026-10` or `Oct 2026`, which stands for its last day. */
export function readPeriod(text: string): string | InvalidValue {
  const { year, month } = MONTH_PATTERNS.map((spelling) => spelling.exec(text)?.groups).find(Boolean) ?? {};
  const first = month && `${year}-${monthNumber(month)}-01`;
  return first && isDate(first) ? endOfMonth(first) : readDate(text);
}

/** A date as people and spreadsheets write it, as YYYY-MM-DD. Numbers are read day first. */
export function readDate(text: string): string | InvalidValue {
  const compact = text.length === 8 && `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}`;
  if (compact && isDate(compact)) return compact;
  // The two spellings of most tables, without the slower search.
  const isSlashed = text.length === 10 && text[2] === '/' && text[5] === '/';
  const usual = isSlashed ? `${text.slice(6)}-${text.slice(3, 5)}-${text.slice(0, 2)}` : text;
  if (isDate(usual)) return usual;

  const bare = text.replace(MIDNIGHT, '');
  let parts: Record<string, string> | undefined;
  for (const spelling of DATE_PATTERNS) parts ??= spelling.exec(bare)?.groups;
  if (!parts) return whyNotADate(text);
  const { year = '', month = '', day = '' } = parts;
  if (year.length === 2)
    return new InvalidValue('has a two-digit year', 'Write all four digits: the century is not guessed.');
  const [mm, dd] = [monthNumber(month), day.padStart(2, '0')];
  if (isDate(`${year}-${mm}-${dd}`)) return `${year}-${mm}-${dd}`;
  if (isDate(`${year}-${dd}-${mm}`)) {
    return new InvalidValue('seems to have its month before its day', `${FIX} Check the file's other dates too.`);
  }
  return new InvalidValue('is not a real day', FIX);
}
