import { child, children, type Element, recordOf } from '../element.js';
import { anyOf } from '../problem-list.js';
import { listPaths, type Paths } from './elements.js';
import { hasNationalIbanForm, isIban } from './number-formats.js';
import type { Condition, Rule } from './rule.js';

export function livesIn(party: Element, country: string): boolean {
  return children(party, 'ResCountryCode').some(({ text, faulty }) => faulty || text === country);
}

/** The Individual or Organisation of an AccountHolder, a ControllingPerson or a SubstantialOwner. */
export function partyIn(parent: Element | undefined): Element | undefined {
  return child(parent, 'Individual') ?? child(parent, 'Organisation');
}

/** Undefined if the schema found a fault in AccountHolder. */
export function holderOf(account: Element): Element | undefined {
  const holder = child(account, 'AccountHolder');
  return holder?.faulty ? undefined : partyIn(holder);
}

export function holderTypeOf(account: Element): Element | undefined {
  return child(child(account, 'AccountHolder'), 'AcctHolderType');
}

/** CRS's controlling persons, or FATCA's substantial owners. */
export function ownersOf(account: Element): Element[] {
  return account.children.filter(({ name }) => name === 'ControllingPerson' || name === 'SubstantialOwner');
}

export function isUndocumented(account: Element): boolean {
  return child(account, 'AccountNumber')?.attributes.UndocumentedAccount === 'true';
}

const NUMBER_TYPES = {
  IBAN: { code: 'OECD601', otherwise: 'OECD602' },
  ISIN: { code: 'OECD603', otherwise: 'OECD604' },
};

/** `accepts` is `isIban` or `isIsin`, unless the authority looks only at the shape. */
export function accountNumberFormat(kind: 'IBAN' | 'ISIN', accepts: (text: string) => boolean): Rule {
  const { code, otherwise } = NUMBER_TYPES[kind];
  return {
    id: 'account-number-format',
    severity: 'error',
    description: `An AccountNumber of type ${code} is not a valid ${kind}`,
    on: ['AccountNumber'],
    check: ({ text, attributes }) =>
      attributes.AcctNumberType === code &&
      !accepts(text) && {
        message: `AccountNumber is not a valid ${kind}.`,
        mend: `Check it, and write it in capitals without spaces. If it is not one, use ${otherwise}.`,
      },
  };
}

export const IBAN_SUITS_ITS_COUNTRY: Rule = {
  id: 'iban-national-form',
  severity: 'error',
  description: 'An IBAN has the right check digits, but not the length or pattern that its country uses',
  on: ['AccountNumber'],
  check: ({ text, attributes }) =>
    attributes.AcctNumberType === NUMBER_TYPES.IBAN.code &&
    !hasNationalIbanForm(text) &&
    isIban(text) && {
      message: 'AccountNumber does not have the length or pattern of any IBAN of its country.',
      mend: `Check it. If it is not an IBAN, use ${NUMBER_TYPES.IBAN.otherwise}.`,
    },
};

function notNegative(id: string, name: string, mend: string): Rule {
  return {
    id,
    severity: 'error',
    description: `${name} is below zero`,
    on: [name],
    check: ({ text }) => text.startsWith('-') && { message: `${name} is below zero.`, mend },
  };
}

export const BALANCE_NOT_NEGATIVE: Rule = notNegative(
  'balance-negative',
  'AccountBalance',
  'Report an overdrawn account as 0.00.',
);

export const PAYMENT_NOT_NEGATIVE: Rule = notNegative(
  'payment-negative',
  'PaymentAmnt',
  'Report the gross amount that was paid, or leave the payment out.',
);

export function twoDecimals(paths: Paths = ['AccountBalance', 'PaymentAmnt']): Rule {
  return {
    id: 'amount-decimals',
    severity: 'error',
    description: `${listPaths(paths)} is not written with exactly two decimal places`,
    on: [paths].flat(),
    check: ({ name, written }) =>
      !/\.\d\d$/.test(written.trim()) && {
        message: `${name} does not have exactly two decimal places.`,
        mend: 'Write it as 1234.50 or 0.00 are written.',
      },
  };
}

export const CLOSED_ACCOUNT_IS_EMPTY: Rule = {
  id: 'closed-account-balance',
  severity: 'error',
  description: "A closed account's balance is above zero",
  on: ['AccountBalance'],
  check: ({ text, parent }) =>
    child(parent, 'AccountNumber')?.attributes.ClosedAccount === 'true' &&
    !/^(?:0$|-)/.test(text) && {
      message: 'A closed account has a balance.',
      mend: 'Write 0.00, or remove ClosedAccount if the account is open.',
    },
};

/** For a rule on AccountReport, or on anything in it. */
export const UNDOCUMENTED_ACCOUNTS: Condition = {
  description: 'to undocumented accounts',
  holds: (_context, element) => element !== undefined && isUndocumented(recordOf(element)),
};

const ONLY_FOR_INDIVIDUALS = 'Remove UndocumentedAccount, which is only for pre-existing accounts of individuals.';

export function undocumentedCountry(country: string): Rule {
  return {
    id: 'undocumented-country',
    severity: 'error',
    description: `The individual who holds an undocumented account has no ResCountryCode of ${country}`,
    on: ['AccountReport'],
    check(account) {
      const holder = isUndocumented(account) ? holderOf(account) : undefined;
      if (holder?.name !== 'Individual' || livesIn(holder, country)) return undefined;
      const message = `The holder of an undocumented account is not resident in ${country}.`;
      const at = child(holder, 'ResCountryCode') ?? holder;
      return { at, message, mend: `Write ${country}, or remove UndocumentedAccount.` };
    },
  };
}

export const UNDOCUMENTED_HOLDER_IS_INDIVIDUAL: Rule = {
  id: 'undocumented-organisation',
  severity: 'error',
  description: 'An undocumented account is held by an organisation',
  on: ['AccountReport'],
  check(account) {
    const at = isUndocumented(account) ? holderOf(account) : undefined;
    const message = 'An undocumented account is held by an organisation.';
    return at?.name === 'Organisation' && { at, message, mend: ONLY_FOR_INDIVIDUALS };
  },
};

export const UNDOCUMENTED_ACCOUNT_IS_NOT_NEW: Rule = {
  id: 'undocumented-new-account',
  severity: 'error',
  description: 'The DDProcedure of an undocumented account, in CRS 3.0, says that it is a new account',
  on: ['DDProcedure'],
  check: ({ text, parent }) =>
    text === 'CRS1201' &&
    parent &&
    isUndocumented(parent) && {
      message: 'An undocumented account is reported as a new account.',
      mend: ONLY_FOR_INDIVIDUALS,
    },
};

export function ownersGivenFor(holderTypes: readonly string[]): Rule {
  return {
    id: 'owners-missing',
    severity: 'error',
    description: `A ${anyOf(holderTypes)} holder has no controlling person (in FATCA, substantial owner)`,
    on: ['AccountReport'],
    check(account) {
      const at = holderOf(account) && holderTypeOf(account);
      if (!at || !holderTypes.includes(at.text) || ownersOf(account).length > 0) return undefined;
      const message = `An account of a ${at.text} holder names no controlling person or substantial owner.`;
      return { at, message, mend: 'Add them after AccountHolder, or correct AcctHolderType.' };
    },
  };
}

/** `holders` are values of AcctHolderType, or `Individual`. */
export function noOwnersFor(holders: readonly string[]): Rule {
  return {
    id: 'owners-unexpected',
    severity: 'error',
    description: `A holder that is ${anyOf(holders)} has a controlling person (in FATCA, a substantial owner)`,
    on: ['AccountReport'],
    check(account) {
      const [at] = ownersOf(account);
      const holder = at && holderOf(account);
      const kind = holder?.name === 'Individual' ? holder.name : holder && holderTypeOf(account)?.text;
      if (!at || !kind || !holders.includes(kind)) return undefined;
      const message = `${at.name} cannot be given for a holder that is ${kind === 'Individual' ? 'an individual' : kind}.`;
      return { at, message, mend: 'Remove it, or correct the account holder.' };
    },
  };
}

export function reportableTo(country: string): Rule {
  return {
    id: 'reportable-country',
    severity: 'error',
    description: `Neither the holder nor an owner has a ResCountryCode of ${country}`,
    on: ['AccountReport'],
    check(account) {
      const at = holderOf(account);
      if (!at || [at, ...ownersOf(account).map(partyIn)].some((it) => it && livesIn(it, country))) return undefined;
      const message = `Neither the holder nor an owner has the ResCountryCode ${country}.`;
      return { at, message, mend: 'Add it, or leave out an account that is not reportable.' };
    },
  };
}

/** For a guide that asks for two decimal places, but itself writes a closed account's balance as 0. */
export const NOT_A_CLOSED_ZERO: Condition = {
  description: "to every amount but a closed account's 0",
  holds: (_context, amount) =>
    amount?.written.trim() !== '0' || child(amount.parent, 'AccountNumber')?.attributes.ClosedAccount !== 'true',
};
