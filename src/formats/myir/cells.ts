import { tidyIrdNumber, UNKNOWN_IRD_NUMBER } from '../../common/ird-number.js';
import { decimalPlaces, plainDecimal, shortestDecimal } from '../../contract/decimal.js';
import { InvalidValue, type Scalar } from '../../contract/input-value.js';
import { fromUnits, toUnits } from '../../returns/money.js';
import { readDate } from './dates.js';

/** How one kind of value is spelled in a cell. Neither direction sees a blank. */
export interface CellKind {
  read(text: string): Scalar | InvalidValue;
  write(value: string): string | InvalidValue;
  /** What is written for a value that is absent. */
  absent: string;
  /** Free text, in which a comma may have been left unquoted. */
  isText?: boolean;
  /** Its minus sign is not a formula's. */
  isNumber?: boolean;
  isMoney?: boolean;
}

const LOST_DIGITS = new InvalidValue(
  'is in scientific notation: Excel has lost its digits',
  'Export it again from the source, and set the column to Text before opening it in Excel.',
);
const SCIENTIFIC = /^[+-]?\d+(?:[.,]\d+)?E[+-]?\d+$/i;
/** Narrower than SCIENTIFIC, because `12E3` is a fair account number. */
const SCIENTIFIC_IN_TEXT = /^\d(?:[.,]\d+)?E\+\d+$/i;
const SPREADSHEET_ERROR = /^#(?:N\/A|NAME\?|[A-Z/0_]+!|#+)$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:[, \u00a0\u202f]\d{3})+(?:\.\d+)?$/;

/** What a spreadsheet would run. Apostrophes count too, so that the one that guards a cell can be told from them. */
export const FORMULA = /^'*[=+@-]/;

/** Stands for a formula whose result the workbook does not hold. */
export const NO_RESULT = '#UNCALCULATED!';

/** Why a cell of any kind holds no value, if a spreadsheet is the cause. */
export function spreadsheetFault(text: string): InvalidValue | undefined {
  if (text === NO_RESULT) {
    return new InvalidValue(
      'is a formula with no result saved',
      'Open the workbook in a spreadsheet program, and save it.',
    );
  }
  if (!SPREADSHEET_ERROR.test(text)) return undefined;
  return /^#+$/.test(text)
    ? new InvalidValue('was saved as hashes, because its column was too narrow', 'Widen the column, and save again.')
    : new InvalidValue('holds a spreadsheet error', 'Fix the cell, and save again.');
}

function readText(text: string): string | InvalidValue {
  if (!/^['#]|[\t\r\n]|[Ee]\+/.test(text)) return text;
  if (SCIENTIFIC_IN_TEXT.test(text)) return LOST_DIGITS;
  const fault = spreadsheetFault(text);
  if (fault) return fault;
  const unguarded = text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
  return unguarded.replace(/[\t\r\n]+/g, ' ');
}

const same = (value: string): string => value;

export const TEXT: CellKind = { read: readText, write: same, absent: '', isText: true };

/** Text that is not sent, so that damage to it need not stop a filing. */
export const UNSENT_TEXT: CellKind = {
  ...TEXT,
  read(text) {
    const value = readText(text);
    return value instanceof InvalidValue ? text : value;
  },
};

export const EMAIL: CellKind = {
  ...TEXT,
  read: (text) =>
    text.includes('@')
      ? readText(text)
      : new InvalidValue(
          'is not an email address',
          'Correct it, or look for an unquoted comma in the address before it.',
        ),
};

export const CODE: CellKind = { read: (text) => spreadsheetFault(text) ?? text.toUpperCase(), write: same, absent: '' };

export const DATE: CellKind = { read: readDate, write: (date) => date.replaceAll('-', ''), absent: '' };

export const IRD_NUMBER: CellKind = {
  read(text) {
    if (/^\d{8,9}$/.test(text)) return text.padStart(9, '0');
    // A spreadsheet turns nine zeros into one.
    const digits = /^0+(?:\.0+)?$/.test(text) ? UNKNOWN_IRD_NUMBER : tidyIrdNumber(text.replace(/^'|\.0$/g, ''));
    if (/^\d{9}$/.test(digits)) return digits;
    if (SCIENTIFIC.test(text)) return LOST_DIGITS;
    return new InvalidValue(
      'is not an IRD number',
      "Give its 8 or 9 digits, or nine zeros if an investor's is unknown.",
    );
  },
  write: same,
  absent: UNKNOWN_IRD_NUMBER,
};

/** One of a few words, in any letter case. A number among them may have lost its leading zeros. */
export function oneOf(...words: [string, ...string[]]): CellKind {
  const invalid = new InvalidValue("is not a value that myIR's layout allows", `Use ${words.join(' or ')}.`);
  const isMeant = (text: string, word: string): boolean =>
    text.toUpperCase() === word || (/^\d+(?:\.0+)?$/.test(text) && Number(text) === Number(word));
  return { read: (text) => words.find((word) => isMeant(text, word)) ?? invalid, write: same, absent: words[0] };
}

const FLAGS = new Map([
  ...['T', 'TRUE', 'Y', 'YES', '1'].map((word) => [word, true] as const),
  ...['F', 'FALSE', 'N', 'NO', '0'].map((word) => [word, false] as const),
]);

export function flag(yes: string, no: string, absent = no): CellKind {
  const invalid = new InvalidValue('is neither true nor false', `Write ${yes} or ${no}.`);
  return {
    read: (text) => FLAGS.get(text) ?? FLAGS.get(text.toUpperCase()) ?? invalid,
    write: (value) => (value === 'true' ? yes : no),
    absent,
  };
}

/** A plain decimal, from a number with or without thousands separators and an accountant's brackets or last minus. */
function readNumber(text: string): string | undefined {
  const signed = text.replace(/^\((.+)\)$|^(.+)-$/, '-$1$2').replace(/^\u2212/, '-');
  return plainDecimal(GROUPED.test(signed) ? signed.replace(/[^\d.+-]/g, '') : signed);
}

function notANumber(text: string, mend: string): InvalidValue {
  return SCIENTIFIC.test(text) ? LOST_DIGITS : new InvalidValue('is not a number', mend);
}

export const COUNT: CellKind = {
  read(text) {
    if (/^[1-9]\d*$/.test(text)) return text;
    const number = shortestDecimal(readNumber(text) ?? '');
    return /^\d+$/.test(number) ? number : notANumber(text, 'Write a whole number, in digits.');
  },
  write: same,
  absent: '0',
};

/** A whole number of some small unit. A point is never taken: it may mean dollars, or cents with a stray `.00`. */
function scaled(places: number, unit: string, example: string, tidy = same): CellKind {
  const mend = `Write whole ${unit}, such as ${example}.`;
  return {
    read(text) {
      if (text.length > places && /^[1-9]\d*$/.test(text)) {
        return tidy(`${text.slice(0, -places)}.${text.slice(-places)}`);
      }
      const number = text === '0' ? text : readNumber(text);
      if (number !== undefined && !text.includes('.')) return tidy(fromUnits(BigInt(number), places));
      if (SCIENTIFIC.test(text) || !/\d[.,]\d|^-?\.\d|\d\.$|[$%]/.test(text)) return notANumber(text, mend);
      const mark = /[$%]/.exec(text)?.[0];
      return new InvalidValue(`has a ${mark ? `${mark} sign` : 'decimal point'}, but this column holds ${unit}`, mend);
    },
    write: (value) =>
      decimalPlaces(shortestDecimal(value)) > places
        ? new InvalidValue(
            `is finer than the ${unit} that myIR's layout holds`,
            'Round it yourself, or convert to JSON.',
          )
        : String(toUnits(value, places)),
    absent: '0',
    isNumber: true,
  };
}

export const CENTS: CellKind = { ...scaled(2, 'cents', '10267 for $102.67'), isMoney: true };
export const PERCENT = scaled(2, 'hundredths of a percent', '1750 for 17.5%', shortestDecimal);
export const EXCHANGE_RATE = scaled(4, 'ten-thousandths', '9123 for 0.9123', shortestDecimal);

/** Leaves a third decimal place for the check to refuse. */
function twoPlaces(decimal: string): string {
  const shortest = shortestDecimal(decimal);
  return decimalPlaces(shortest) > 2 ? shortest : fromUnits(toUnits(shortest, 2), 2);
}

/** With at most two decimal places, a comma before one or two last digits can only be a decimal comma. */
function readDecimal(text: string): string | undefined {
  const hasDecimalComma = /^[^,]*,\d\d?\)?$/.test(text) && !/\.(?!\d{3}[.,])/.test(text);
  return readNumber(hasDecimalComma ? text.replaceAll('.', ' ').replace(',', '.') : text);
}

export const DOLLARS: CellKind = {
  read(text) {
    if (text === '0.00' || /^(?:0|-?[1-9]\d*)\.\d\d$/.test(text)) return text;
    const number = readDecimal(text.replace(/^([-(\u2212]?) ?(?:(?:NZD?)?\$|NZD)\s*|\s?(?:NZD|\$)$/, '$1'));
    if (number === undefined) return notANumber(text, 'Write dollars and cents, such as 102.67.');
    // As 1.500 is, where points separate thousands.
    if (/^-?[1-9]\d{0,2}\.\d{3}$/.test(text)) return new InvalidValue('has three decimal places', 'Write two.');
    return twoPlaces(number);
  },
  write: twoPlaces,
  absent: '0.00',
  isNumber: true,
  isMoney: true,
};

export const DECIMAL_PERCENT: CellKind = {
  read(text) {
    const number = readDecimal(text.replace(/ ?%$/, ''));
    return number === undefined ? notANumber(text, 'Write a percentage, such as 17.50.') : shortestDecimal(number);
  },
  write: twoPlaces,
  absent: '0.00',
  isNumber: true,
};
