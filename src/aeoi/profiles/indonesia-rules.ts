import { child, childValue, type Element } from '../element.js';
import { livesIn } from '../rules/account.js';
import { remembered } from '../rules/context.js';
import { messageTypeOf } from '../rules/header.js';
import { taxNumbersOf } from '../rules/institution.js';
import { passiveEntityOf } from '../rules/passive-entities.js';
import type { Rule } from '../rules/rule.js';
import { isSameReport } from '../rules/same-institution.js';

// Indonesia's rules that need code.

/** The guide's examples have 15 digits. It states no length, and numbers issued since have 16. */
export const NPWP_PATTERN = String.raw`\d{15,16}`;
export const NPWP = new RegExp(`^${NPWP_PATTERN}$`);

/** The guide bars punctuation from the ids, but not from IN. */
function npwpIn({ text, attributes }: Element): string | undefined {
  const digits = text.replace(/[.-]/g, '');
  return (attributes.issuedBy ?? 'ID') === 'ID' && NPWP.test(digits) ? digits : undefined;
}

export function npwpOf(institution: Element): string | undefined {
  return taxNumbersOf(institution).map(npwpIn).find(Boolean);
}

export const INSTITUTION_HAS_NPWP: Rule = {
  id: 'institution-number',
  severity: 'warning',
  description:
    'The ReportingFI has no IN that is an NPWP. The guide allows other numbers, but builds ids from this one',
  on: ['ReportingFI'],
  check: (institution) =>
    !npwpOf(institution) && {
      at: child(institution, 'IN'),
      message: 'ReportingFI has no NPWP, so the one in its DocRefIds cannot be confirmed.',
      mend: 'Add an IN with the NPWP, and with issuedBy="ID".',
    },
};

export const SENDER_IS_INSTITUTION: Rule = {
  id: 'sending-company-mismatch',
  severity: 'error',
  description:
    "SendingCompanyIN is not the ReportingFI's NPWP. An investment entity (IE) is excepted, as its manager may send for it",
  on: ['SendingCompanyIN'],
  check({ text }, { institution }) {
    if (!institution?.number || !NPWP.test(text) || BigInt(text) === BigInt(institution.number)) return undefined;
    const isManaged = childValue(child(institution.element, 'DocSpec'), 'DocRefId')?.includes('_IE_');
    const mend = "Give the institution's own NPWP. Only a collective investment contract is sent under its manager's.";
    return !isManaged && { message: "SendingCompanyIN is not the ReportingFI's NPWP.", mend };
  },
};

export const CORRECTIONS_COUNTED_IN_NAME: Rule = {
  id: 'file-name',
  severity: 'warning',
  description:
    "The last number in a correction's name is not one more than the accepted corrections for that country and year. The history may lack some",
  checkHistory({ file, files }, context) {
    const given = /-([1-9]\d*)\.xml$/i.exec(context.file.name ?? '')?.[1];
    if (!given || messageTypeOf(context) !== 'CRS702') return undefined;
    const { length } = files.filter((it) => it.messageType === 'CRS702' && isSameReport(it, file));
    const message = `The file is named as correction ${given}, but the history makes it correction ${length + 1}.`;
    const mend = `End its name with -${length + 1}.xml, or record the corrections that the history lacks.`;
    return Number(given) !== length + 1 && { message, mend };
  },
};

const passiveTypes = (): Map<string, boolean> => new Map();

export const PASSIVE_ENTITY_REPORTED_ONCE: Rule = {
  id: 'passive-entity-reports',
  severity: 'warning',
  description: "A new account is in the file both as CRS101 and as CRS103. The guide's examples give only the CRS101",
  on: ['AccountReport'],
  check(account, context) {
    const entity = passiveEntityOf(account);
    if (!entity) return undefined;
    const [seen, hasOwners] = [remembered(context, passiveTypes), entity.type === 'CRS101'];
    const isSecond = seen.get(entity.key) === !hasOwners;
    seen.set(entity.key, hasOwners);
    const message = 'This account and holder are reported both as CRS101 and as CRS103.';
    return isSecond && { message, mend: 'Keep only the CRS101 report, with its controlling persons.' };
  },
};

export const NUMBERS_FIT_RESIDENCE: Rule[] = [
  {
    id: 'tin-issuer',
    severity: 'warning',
    description: "A TIN's issuedBy is not one of the person's ResCountryCodes. Such a TIN is not asked for, nor barred",
    on: ['Individual/TIN'],
    check: ({ attributes: { issuedBy }, parent }) =>
      issuedBy &&
      parent &&
      !livesIn(parent, issuedBy) && {
        message: 'TIN was issued by a country that is not among the ResCountryCodes.',
        mend: 'List every country of residence, and give the TIN that each one issued.',
      },
  },
  {
    id: 'tin-domestic',
    severity: 'error',
    description: 'An organisation that is not resident in ID has an NPWP as its IN',
    on: ['Organisation/IN'],
    check(number) {
      const { attributes, parent } = number;
      const isNpwp = attributes.INType === 'NPWP' || (attributes.issuedBy === 'ID' && npwpIn(number) !== undefined);
      const mend = 'Give the number that its country of residence issued, or add the ResCountryCode ID.';
      const message = 'IN is an NPWP, but the organisation is not resident in Indonesia.';
      return isNpwp && parent && !livesIn(parent, 'ID') && { message, mend };
    },
  },
];
