import { child, isBlank } from '../element.js';
import { anyOf } from '../problem-list.js';
import { isBefore } from '../schema/values.js';
import { type Context, yearOf } from './context.js';
import { listPaths, noneOf, type Paths } from './elements.js';
import { type Rule, withId } from './rule.js';

// Rules on a person or an organisation: its address, tax numbers and date of birth.

export function addressHas(parts: readonly string[]): Rule {
  return {
    id: 'address-incomplete',
    severity: 'error',
    description: `AddressFix has no ${anyOf(parts)}, or a lone AddressFree is blank`,
    on: ['Address'],
    check(address) {
      const fixed = child(address, 'AddressFix');
      const holder = fixed ?? address;
      const mend = fixed ? 'Fill it in, or give the whole address as AddressFree.' : 'Fill it in.';
      return (fixed ? parts : ['AddressFree']).map((name) => {
        const part = child(holder, name);
        return isBlank(part) && { at: part ?? holder, message: `The address has no ${name}.`, mend };
      });
    },
  };
}

export function issuerGiven(paths: Paths = ['TIN', 'IN']): Rule {
  const mend = 'Add issuedBy, with the code of the country that issued the number.';
  return {
    id: 'tin-issuer-missing',
    severity: 'error',
    description: `${listPaths(paths)} has no issuedBy attribute`,
    on: [paths].flat(),
    check: ({ name, attributes }) => !attributes.issuedBy && { message: `${name} has no issuedBy attribute.`, mend },
  };
}

/** Of a value's letters and digits alone. */
const FILLER = /^(?:na|none|nil|null|unknown|not(?:available|applicable|known|provided)|x+|0)?$/i;

export const NO_FILLER_TIN: Rule = {
  id: 'tin-filler',
  severity: 'error',
  description: 'A TIN or an IN is a filler, such as N/A, unknown or a dash',
  on: ['TIN', 'IN'],
  check: ({ name, text }) =>
    FILLER.test(text.replace(/[^\p{L}\p{N}]/gu, '')) && {
      message: `${name} is a filler, not a tax number.`,
      mend: 'Give the real number. If there is none, leave the element out, unless the authority has a placeholder.',
    },
};

/** FATCA's guides give such numbers a meaning, so this is only for the IN and TIN of CRS. */
export const NO_REPEATED_TIN: Rule = {
  ...NO_FILLER_TIN,
  description: 'In a CRS file, a TIN or an IN is one character five or more times, such as 000000000',
  check: ({ name, text }, { schema }) =>
    /^(.)\1{4,}$/.test(text) &&
    !/^(?:fatca|uk)/.test(schema) && {
      message: `${name} is a filler, not a tax number.`,
      mend: 'Give the real number. If there is none, leave the element out, unless the authority has a placeholder.',
    },
};

export const NO_FILLER_NAME: Rule = {
  id: 'name-filler',
  severity: 'error',
  description: 'A name is what a program writes for a missing value, such as NULL or N/A',
  on: ['Name', 'FirstName', 'LastName'],
  check: ({ name, text }) =>
    /^(?:NULL|null|undefined|#?N\/A)$/.test(text) && {
      message: `${name} looks like a missing value.`,
      mend: 'Give the real name.',
    },
};

const GIVE_THE_REAL_DATE = 'Give the real date, as YYYY-MM-DD.';

export const BORN_FROM_1900: Rule = {
  id: 'birth-date-too-early',
  severity: 'error',
  description: 'BirthDate is before 1900',
  on: ['BirthDate'],
  check: ({ text }) =>
    isBefore(text, '1900-01-01') && { message: 'BirthDate is before 1900-01-01.', mend: GIVE_THE_REAL_DATE },
};

const LATEST_BIRTHS = {
  'the day of sending': ({ today }) => today,
  'the year of sending': ({ today }) => `${yearOf(today)}-12-31`,
  'the year before that of sending': ({ today }) => `${yearOf(today) - 1}-12-31`,
  'the reporting period': ({ period }) => period?.slice(0, 10),
  'the reporting year': ({ period }) => period && `${yearOf(period)}-12-31`,
} satisfies Record<string, (context: Context) => string | undefined>;

export function bornBy(latest: keyof typeof LATEST_BIRTHS): Rule {
  return {
    id: 'birth-date-too-late',
    severity: 'error',
    description: `BirthDate is after ${latest}`,
    on: ['BirthDate'],
    check({ text }, context) {
      const bound = LATEST_BIRTHS[latest](context);
      const isLate = bound && !isBefore(text, bound) && !text.startsWith(bound);
      return isLate && { message: `BirthDate is after ${latest}.`, mend: GIVE_THE_REAL_DATE };
    },
  };
}

/** OECD201 is left from the OECD's older Standard Magnetic Format. */
export const noSmfNameType = (paths: Paths): Rule[] =>
  withId('barred-attribute', noneOf(paths, ['OECD201'], 'Remove it, or use another type.'));
