import { formatCount } from '../../common/text.js';
import { addDays } from '../../returns/dates.js';
import type { ZipEntry } from '../bytes/zip.js';
import { limitExceeded } from '../limits.js';
import { OTHER_CURRENCY } from '../other-currencies.js';
import { readPart } from './parts.js';

/** Turns a numeric cell into the text that a CSV would hold, keeping what tells its meaning and all its digits. */
export type NumberFormat = (value: number) => string;

/** Excel keeps 15 digits, though it may store 17. */
const DIGITS = 15;
const LAST_SERIAL_DAY = 2_957_003;
const MINUTES_IN_DAY = 1440;
/** Excel's own limit is 65,490. */
const MAX_STYLES = 100_000;

/** The formats that a workbook names by number alone, as far as they matter here. */
const BUILT_IN: readonly [number[], string][] = [
  [[2, 4, 39, 40, 43], '0.00'],
  [[5, 6, 7, 8, 42, 44], '$0'],
  [[9, 10], '0%'],
  [[14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58], 'd/m/yyyy'],
];

/** Past 15 digits Excel has put zeros for the rest, so the number is left in a notation that is refused. */
export const plainNumber: NumberFormat = (value) =>
  Math.abs(value) >= 10 ** DIGITS ? value.toExponential(5).toUpperCase() : String(Number(value.toPrecision(DIGITS)));

function dateFormat(countsFrom1904: boolean): NumberFormat {
  return (value) => {
    // A number such as 20260331 is the date already. Before 61, Excel counts a 29 February 1900 that never was.
    if (value > LAST_SERIAL_DAY || value < (countsFrom1904 ? 0 : 1)) return plainNumber(value);
    const minutes = Math.round(value * MINUTES_IN_DAY);
    const days = Math.floor(minutes / MINUTES_IN_DAY);
    const date = addDays(countsFrom1904 ? '1904-01-01' : days < 61 ? '1899-12-31' : '1899-12-30', days);
    const time = new Date((minutes % MINUTES_IN_DAY) * 60_000).toISOString().slice(11, 16);
    return time === '00:00' ? date : `${date} ${time}`;
  };
}

function formatFor(code: string, countsFrom1904: boolean): NumberFormat {
  const [positive = ''] = code.split(';');
  const symbols = positive.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '');
  if (/[dy]/i.test(symbols)) return dateFormat(countsFrom1904);
  if (symbols.includes('%')) return (value) => `${plainNumber(value * 100)}%`;
  const [currency] = OTHER_CURRENCY.exec(positive.replace(/["\\]/g, '')) ?? [];
  if (currency) return (value) => `${currency} ${plainNumber(value)}`;
  if (positive.replaceAll('[$', '').includes('$')) return (value) => `$${plainNumber(value)}`;
  if (/\.0/.test(symbols) && !/e/i.test(symbols)) return (value) => plainNumber(value).replace(/^-?\d+$/, '$&.00');
  // A mask such as 0000 or 00-0000-0000000-00 shows the leading zeros that the number lacks.
  const mask = positive.replace(/["\\]/g, '');
  if (!/^0[0 -]{0,40}0$/.test(mask)) return plainNumber;
  const places = mask.replace(/[ -]/g, '').length;
  return (value) => {
    const text = plainNumber(value);
    if (!/^\d+$/.test(text) || text.length > places) return text;
    const digits = [...text.padStart(places, '0')];
    return mask.replace(/0/g, () => digits.shift() as string);
  };
}

/** The format of each cell style, by the style's number. */
export async function readNumberFormats(part: ZipEntry | undefined, countsFrom1904: boolean): Promise<NumberFormat[]> {
  const formats = new Map(
    BUILT_IN.flatMap(([ids, code]) => ids.map((id) => [String(id), formatFor(code, countsFrom1904)] as const)),
  );
  const styles: NumberFormat[] = [];
  await readPart(part, {
    open(name, { numFmtId = '0', formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') {
        formats.set(String(Number(numFmtId)), formatFor(structuredClone(formatCode.slice(0, 255)), countsFrom1904));
      }
      if (name === 'xf' && parent === 'cellXfs') styles.push(formats.get(numFmtId) ?? plainNumber);
      if (formats.size + styles.length > MAX_STYLES) {
        throw limitExceeded(`The workbook has more than ${formatCount(MAX_STYLES)} styles`, 'Save the sheet as CSV.');
      }
    },
  });
  return styles;
}
