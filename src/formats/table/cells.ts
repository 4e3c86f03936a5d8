import { decimalPlaces, shortestDecimal } from '../../contract/decimal.js';
import { InvalidValue } from '../../contract/input-value.js';
import { isCountryCode } from '../../returns/forms/field-rules.js';
import { type CellKind, CODE, COUNT, DATE, DECIMAL_PERCENT, DOLLARS, flag, IRD_NUMBER } from '../myir/cells.js';
import { readPeriod } from '../myir/dates.js';
import { OTHER_CURRENCY } from '../other-currencies.js';

/** How a plain table spells values, where that differs from myIR's layouts. */

const same = (value: string): string => value;

/** `Investor's IRD No.` gives `investor ird number`, and `RWT %` gives `rwt percent`. */
export function normaliseWords(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z\d])/g, '$1 $2')
    .toLowerCase()
    .replace(/['’]s\b|\(s\)|\bnzd\b|\bnz\$|\b(?:dd\W?mm\W?yyyy|yyyy\W?mm\W?dd|y\/n)\b/g, '')
    .replace(/\b([a-z])[./](?=[a-z]\b)/g, '$1')
    .replace(/#|\b(?:no|num|nbr)\b/g, ' number ')
    .replaceAll('%', ' percent ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The accounting format shows zero as a dash. */
const DASH = /^\$?\s*[-\u2013\u2014]$/;

const NOT_DOLLARS = new InvalidValue(
  'is in another currency',
  "Give New Zealand dollars, or correct the cell's format.",
);

/** The spelling of nearly every amount, which needs none of the slower tests. */
const USUAL_AMOUNT = /^\$?(?:0|[1-9]\d{0,2}(?:,\d{3})*)\.\d\d$/;

export const MONEY: CellKind = {
  ...DOLLARS,
  read(text) {
    if (USUAL_AMOUNT.test(text)) {
      const number = text[0] === '$' ? text.slice(1) : text;
      return number.length > 6 ? number.replaceAll(',', '') : number;
    }
    const value = DOLLARS.read(text);
    if (value instanceof InvalidValue)
      return DASH.test(text) ? '0.00' : OTHER_CURRENCY.test(text) ? NOT_DOLLARS : value;
    if (decimalPlaces(value as string) <= 2) return value;
    return new InvalidValue(
      'has more than two decimal places',
      'Round it yourself, such as with ROUND(…, 2). ir-returns never rounds an amount.',
    );
  },
};

export const UNITS: CellKind = { ...MONEY, isMoney: false };

export const PERCENTAGE: CellKind = {
  ...DECIMAL_PERCENT,
  read: (text) => /^[1-9]\d(?:\.5)?(?=%?$)/.exec(text)?.[0] ?? DECIMAL_PERCENT.read(text),
  write: shortestDecimal,
};

export const SHARES: CellKind = {
  ...COUNT,
  isNumber: true,
  read: (text) =>
    /^[1-9]\d{0,2}\.\d{3}$/.test(text)
      ? new InvalidValue(
          'has a point that may separate thousands or decimals',
          'Write a whole number, in digits alone.',
        )
      : COUNT.read(text),
};

/** A rate cannot pass 100, so a comma can only be a decimal one. */
export const EXCHANGE: CellKind = {
  read: (text) =>
    /^\d*[.,]?\d+$/.test(text)
      ? shortestDecimal(text.replace(',', '.').replace(/^\./, '0.'))
      : new InvalidValue('is not a number', 'Write a decimal, such as 0.9123.'),
  write: shortestDecimal,
  absent: '',
  isNumber: true,
};

export const DAY: CellKind = { ...DATE, write: same };
export const PERIOD: CellKind = { ...DAY, read: readPeriod };

/** A date that is not sent, so that it need not stop a filing. */
export const UNSENT_DATE: CellKind = {
  ...DAY,
  read(text) {
    const value = DAY.read(text);
    return value instanceof InvalidValue ? '' : value;
  },
};

export const YES_OR_NO = flag('Yes', 'No');

export const PAYER: CellKind = {
  ...IRD_NUMBER,
  read(text) {
    const accountId = text.replace(/[\s-]/g, '').toUpperCase();
    if (/^\d{9}[A-Z]{3}\d{3}$/.test(accountId)) return accountId;
    const value = IRD_NUMBER.read(text);
    return value instanceof InvalidValue
      ? new InvalidValue(value.message, 'Give its 8 or 9 digits, or an account id.')
      : value;
  },
};

const OTHER_NAMES = {
  AU: ['aus'],
  GB: ['uk', 'gbr', 'great britain', 'england', 'scotland', 'wales', 'northern ireland'],
  HK: ['hong kong'],
  NZ: ['nzl', 'aotearoa'],
  US: ['usa', 'united states of america'],
};

let countryCodes: Map<string, string> | undefined;

function codesByName(): Map<string, string> {
  const names = new Intl.DisplayNames('en', { type: 'region' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second)).filter(isCountryCode);
  const named = codes.map((code) => [normaliseWords(names.of(code) ?? code), code] as const);
  const others = Object.entries(OTHER_NAMES).flatMap(([code, all]) => all.map((name) => [name, code] as const));
  return new Map([...named, ...others]);
}

export const COUNTRY: CellKind = {
  ...CODE,
  read(text) {
    if (isCountryCode(text)) return text;
    countryCodes ??= codesByName();
    const value =
      countryCodes.get(normaliseWords(text).replace(/^the /, '')) ??
      (text.length === 2 ? text.toUpperCase() : undefined);
    return value ?? new InvalidValue('is not a recognised country name', 'Give its two-letter code, such as AU.');
  },
};

/** One of some codes, or of the words for each. The first of its words is written. */
export function named(words: Readonly<Record<string, readonly string[]>>): CellKind {
  const codes = new Map(
    Object.entries(words).flatMap(([code, names]) =>
      [code, ...names].flatMap((name) => [[name, code] as const, [normaliseWords(name), code] as const]),
    ),
  );
  const firsts = Object.entries(words).map(([code, [first = code]]) => first);
  const invalid = new InvalidValue('is not recognised', `Use one of: ${firsts.join(', ')}.`);
  return {
    read: (text) => codes.get(text) ?? codes.get(normaliseWords(text)) ?? invalid,
    write: (code) => (Object.hasOwn(words, code) ? (words[code]?.[0] ?? code) : invalid),
    absent: '',
  };
}
