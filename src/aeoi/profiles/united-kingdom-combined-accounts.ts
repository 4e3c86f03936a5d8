import { child, children, childValue, type Element, find, recordOf } from '../element.js';
import { anyOf } from '../problem-list.js';
import { periodsBefore, periodsFrom } from '../rules/context.js';
import { type Format, formatted, noneOf, oneOf } from '../rules/elements.js';
import { GIIN, isGiin, isUsTin } from '../rules/number-formats.js';
import { BORN_FROM_1900, bornBy } from '../rules/party.js';
import { asWarning, type Condition, only, type Rule, type Rules, under, withId, withNote } from '../rules/rule.js';
import { hasShapeOf } from './united-kingdom-rules.js';

// The rules on an AccountData, in HMRC's combined schema.

const INDIVIDUAL = 'Reportable Person (Individual)';
const CONTROLLED = 'Passive Non Financial Entity with Controlling Person(s)';
const OWNER_DOCUMENTED = 'Owner documented Financial Institution (FATCA only)';
const NON_PARTICIPATING = 'Non-Participating Foreign Financial Institution (FATCA only)';

const HOLDER_COUNTRIES = ['AccountData/Person/HolderTaxInfo/ResCountryCode', 'HolderInfo/ResCountryCode'];

const holderTypeAround = (element: Element): string | undefined => childValue(recordOf(element), 'AccountHolderType');

const HOLDER_SUITS_TYPE: Rule = {
  id: 'holder-type',
  severity: 'error',
  description: `The holder is an Organisation though AccountHolderType is ${INDIVIDUAL}, or a Person though it is not`,
  on: ['AccountHolderType'],
  check({ text, parent }) {
    const wrong = text === INDIVIDUAL ? 'Organisation' : 'Person';
    const message = `AccountHolderType does not suit a holder that is given as ${wrong}.`;
    return child(parent, wrong) && { message, mend: 'Correct the type, or the holder.' };
  },
};

function onlyForHolders(id: string, name: string, types: readonly string[]): Rule {
  return {
    id,
    severity: 'error',
    description: `${name} is given, and AccountHolderType is not ${anyOf(types)}`,
    on: [name],
    check(element) {
      const type = holderTypeAround(element);
      const message = `${name} is only for the AccountHolderType ${anyOf(types)}.`;
      return type && !types.includes(type) && { message, mend: 'Remove it, or correct AccountHolderType.' };
    },
  };
}

function numberShaped(kind: 'IBAN' | 'ISIN', shape: string): Rule {
  return {
    id: 'account-number-format',
    severity: 'error',
    description: `An AccountNumber of type ${kind} is not ${shape}. Its check digits do not count`,
    on: ['AccountNumber'],
    check: ({ text, attributes }) =>
      attributes.AccountNumberType === kind &&
      !hasShapeOf(kind, text) && {
        message: `AccountNumber does not have the shape of an ${kind}.`,
        mend: `Write ${shape}, or correct AccountNumberType.`,
      },
  };
}

function bornInRange(parent: string, whose: string): Rule[] {
  return [BORN_FROM_1900, bornBy('the year of sending')].map((rule) => ({
    ...rule,
    description: `${whose} ${rule.description}`,
    on: [`${parent}/Person/BirthInfo/BirthDate`],
  }));
}

const taxInfoOf = (person: Element): Element[] => children(person, 'HolderTaxInfo');
const isForUs = (info: Element): boolean => childValue(info, 'ResCountryCode') === 'US';
const hasUsTin = (info: Element): boolean => find(info, 'TIN/@issuedBy')?.text === 'US';

const US_TIN_GIVEN: Rule = {
  id: 'tin-missing',
  severity: 'error',
  description: 'A Person who is resident in the US has no TIN for it',
  on: ['Person'],
  check(person) {
    const infos = taxInfoOf(person);
    const at = infos.find(isForUs);
    if (!at || infos.some((info) => hasUsTin(info) || (isForUs(info) && child(info, 'TIN')))) return undefined;
    return { at, message: 'The person has no US TIN.', mend: 'Add it. If you do not hold it, write 000000000.' };
  },
};

const NINE_DIGITS = '9 digits (NNNNNNNNN, NNN-NN-NNNN or NN-NNNNNNN)';

function usNumber(name: 'TIN' | 'IN', type: string | undefined, format: Format): Rules {
  const condition: Condition = {
    description: `where issuedBy is US${type ? ` and INType is ${type}` : ''}`,
    holds: (_context, number) => number?.attributes.issuedBy === 'US' && number.attributes.INType === type,
  };
  return withId('tin-format', only(condition, formatted(name, format)));
}

function accountsWhere(description: string, name: string, value: string): Condition {
  return {
    description,
    holds: (_context, element) => element !== undefined && childValue(recordOf(element), name) === value,
  };
}

const UNDOCUMENTED = accountsWhere('to undocumented accounts', 'UndocumentedAccountInd', '1');
const OF_NON_PARTICIPANT = accountsWhere('to a non-participating institution', 'AccountHolderType', NON_PARTICIPATING);

function holderOnlyIn(country: string): Rule {
  const rule = oneOf(HOLDER_COUNTRIES, [country], `Give ${country} as the holder's only ResCountryCode.`);
  return { ...rule, description: `The holder has a ResCountryCode other than ${country}` };
}

const NON_PARTICIPANT_RULES: Rules = [
  withId(
    'holder-type',
    only(periodsFrom('2017-01-01'), noneOf('AccountHolderType', [NON_PARTICIPATING], 'Leave the account out.')),
  ),
  withId('reportable-country', only(OF_NON_PARTICIPANT, holderOnlyIn('US'))),
  withNote(
    'HMRC only advises this',
    asWarning(
      only(
        OF_NON_PARTICIPANT,
        oneOf(['AccountNumber', 'AccountIdentifier'], ['NPFFI']),
        oneOf('AccountBalance', ['0']),
      ),
    ),
  ),
];

const NAMES_DIFFER: Rule = {
  id: 'owner-repeated',
  severity: 'error',
  description: 'Two controlling persons of an organisation have the same first, middle and last names',
  on: ['Organisation'],
  check(organisation) {
    const names = new Set<string>();
    return children(organisation, 'ControllingPerson').map((at) => {
      const name = ['FirstName', 'MiddleName', 'LastName'].map((part) => find(at, `Person/${part}`)?.text).join('\n');
      const mend = 'Remove a repeat. Tell two people apart by their MiddleName, with a number if need be.';
      return names.size === names.add(name).size && { at, message: 'Another controlling person has this name.', mend };
    });
  },
};

const ENTITY_OWNER_IDENTIFIED: Rule = {
  id: 'owner-incomplete',
  severity: 'error',
  description:
    'An entity that controls an owner-documented institution (its FirstName is Organisation) has no HolderTaxInfo for the US, with a TIN and its issuedBy',
  on: ['ControllingPerson/Person'],
  check: (person) =>
    childValue(person, 'FirstName') === 'Organisation' &&
    holderTypeAround(person) === OWNER_DOCUMENTED &&
    !taxInfoOf(person).some((info) => isForUs(info) && find(info, 'TIN/@issuedBy')) && {
      message: 'The controlling entity is not identified for the US.',
      mend: 'Give its number as TIN, with issuedBy, beside the ResCountryCode US.',
    },
};

export const ACCOUNT_RULES: Rules = [
  under('ACCOUNT_HOLDER_TYPE', HOLDER_SUITS_TYPE),
  under('INVALID_IBAN_STRUCTURE', numberShaped('IBAN', '2 capitals, 2 digits and 1 to 30 letters or digits')),
  under('INVALID_ISIN_STRUCTURE', numberShaped('ISIN', '2 capitals, 9 letters or digits and a digit')),
  under('INVALID_BIRTHDATE_OUT_OF_RANGE', bornInRange('AccountData', "The holder's")),
  under('INVALID_CP_BIRTH_DATE', bornInRange('ControllingPerson', "A controlling person's")),
  under(
    'INVALID_CONTROL_PERSON',
    onlyForHolders('owners-unexpected', 'ControllingPerson', [CONTROLLED, OWNER_DOCUMENTED]),
  ),
  under('INVALID_CTRLPERSON_TYPE', onlyForHolders('barred-element', 'CtrlgPersonType', [CONTROLLED])),
  under(
    'INVALID_TIN_MISSING_FOR_US_RES',
    only(periodsFrom('2017-01-01'), US_TIN_GIVEN),
    withNote(
      "The guide's text excuses those, but its table does not",
      asWarning(only(periodsBefore('2017-01-01'), US_TIN_GIVEN)),
    ),
  ),
  under(
    'INVALID_TIN_STRUCTURE',
    usNumber('TIN', undefined, {
      description: `a GIIN or ${NINE_DIGITS}`,
      accepts: (it) => isUsTin(it) || isGiin(it),
    }),
    usNumber('IN', 'TIN', { description: NINE_DIGITS, accepts: isUsTin }),
  ),
  under('INVALID_GIIN_STRUCTURE', usNumber('IN', 'GIIN', GIIN)),
  withId('undocumented-country', only(UNDOCUMENTED, holderOnlyIn('GB'))),
  NON_PARTICIPANT_RULES,
  NAMES_DIFFER,
  ENTITY_OWNER_IDENTIFIED,
];
