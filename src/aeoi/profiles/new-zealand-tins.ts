import { children, type Element } from '../element.js';
import { birthDateOf, isUsIssued, NINE_AS } from '../rules/fatca.js';
import { isGiin, isMissingTinCode, isUsTin } from '../rules/number-formats.js';
import type { Rule } from '../rules/rule.js';

// IR's rules on US tax numbers, and on the date of birth that stands in for one.

const IF_UNKNOWN = `If it is unknown, write ${NINE_AS}.`;

/** IR's document refuses 999999999 by name, so that code stays an error. */
const isIrsCode = (tin: string): boolean => isMissingTinCode(tin) && !tin.startsWith('9');
const isPlaceholder = (tin: string): boolean => tin === NINE_AS || isIrsCode(tin);
/** Blank, or one digit throughout. */
const isGeneric = (tin: string): boolean => /^(?:\s*|(\d)(?:-?\1)*)$/.test(tin) && !isIrsCode(tin);
const isSsn = (tin: string): boolean => /^(?:\d{9}|\d{3}-\d{2}-\d{4})$/.test(tin);

const isUs = (tin: Element): boolean => tin.text === NINE_AS || isUsIssued(tin);
const usTinsOf = (person: Element): Element[] => children(person, 'TIN').filter(isUs);

export const US_TIN_RULES: Rule[] = [
  {
    id: 'tin-generic',
    severity: 'error',
    description: 'A TIN is blank, or one digit throughout, such as 99 or 000000000',
    on: ['TIN'],
    check: ({ text }) =>
      isGeneric(text) && { message: 'TIN is blank or a stand-in.', mend: `Give the real number. ${IF_UNKNOWN}` },
  },
  {
    id: 'tin-irs-code',
    severity: 'warning',
    description: "A US TIN is one of the IRS's codes for a missing TIN. IR's document is older than those codes",
    on: ['Individual/TIN', 'Organisation/TIN'],
    check: (tin) =>
      isUs(tin) &&
      isIrsCode(tin.text) && {
        message: `TIN is one of the IRS's codes for a missing TIN. IR's document is older, and names only ${NINE_AS}.`,
        mend: "Check IR's current guidance that it accepts the code.",
      },
  },
  {
    id: 'tin-format',
    severity: 'error',
    description:
      'A US TIN is not a placeholder, nor shaped as an SSN or ITIN or, for an organisation, an EIN or a GIIN',
    on: ['Individual/TIN', 'Organisation/TIN'],
    check(tin) {
      const { text, parent } = tin;
      const isPerson = parent?.name === 'Individual';
      const isValid = isPerson ? isSsn(text) : isUsTin(text) || isGiin(text);
      if (isValid || !isUs(tin) || text === NINE_AS || isGeneric(text)) return undefined;
      const wanted = isPerson
        ? 'an SSN or ITIN, as 9 digits or as NNN-NN-NNNN'
        : 'an EIN, as 9 digits or as NN-NNNNNNN';
      const mend = `Write ${wanted}. ${IF_UNKNOWN} If another country issued it, say which in issuedBy.`;
      return { message: 'TIN is not in the form of a US number.', mend };
    },
  },
  {
    id: 'tin-missing',
    severity: 'warning',
    description: 'An individual has no US TIN, not even a placeholder',
    on: ['Individual'],
    check: (person) =>
      usTinsOf(person).length === 0 && { message: 'The individual has no US TIN.', mend: `Add it. ${IF_UNKNOWN}` },
  },
  {
    id: 'birth-date-missing',
    severity: 'error',
    description: 'An individual whose US TIN is unknown has no BirthDate',
    on: ['Individual'],
    check: (person) =>
      !birthDateOf(person) &&
      usTinsOf(person).every(({ text }) => isPlaceholder(text)) && {
        at: usTinsOf(person)[0],
        message: 'The individual has neither a known US TIN nor a BirthDate.',
        mend: 'Give the TIN, or add BirthInfo with BirthDate.',
      },
  },
];

export const BIRTH_DATE_ONLY_WITHOUT_TIN: Rule = {
  id: 'birth-date-unexpected',
  severity: 'error',
  description: 'An individual whose US TIN is known has a BirthDate',
  on: ['Individual'],
  check(person) {
    const at = birthDateOf(person);
    const isKnown = at && usTinsOf(person).some(({ text }) => isSsn(text) && !isGeneric(text) && !isPlaceholder(text));
    const message = 'BirthDate is given for an individual whose US TIN is known.';
    return isKnown && { at, message, mend: 'Remove BirthInfo.' };
  },
};
