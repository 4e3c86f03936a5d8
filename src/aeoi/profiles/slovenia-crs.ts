import { actionOf } from '../doc-type.js';
import { child, recordOf } from '../element.js';
import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred, formatted, matching, noneOf, notBlank, required } from '../rules/elements.js';
import { reportGiven } from '../rules/fatca.js';
import * as header from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import * as institution from '../rules/institution.js';
import { isIban, isIsin } from '../rules/number-formats.js';
import { BORN_FROM_1900, bornBy, issuerGiven, noSmfNameType } from '../rules/party.js';
import { HOLDERS, undocumentedAddress } from '../rules/residence.js';
import { asWarning, type Condition, only, type Rule, withNote } from '../rules/rule.js';
import { type Profile, ruleList } from './profile.js';

/** The eighth digit is 11 less the remainder of a weighted sum, with 0 for 10. No number leaves a remainder of 0. */
function isTaxNumber(text: string): boolean {
  if (!/^[1-9]\d{7}$/.test(text)) return false;
  const remainder = [8, 7, 6, 5, 4, 3, 2].reduce((sum, weight, at) => sum + weight * Number(text[at]), 0) % 11;
  return remainder !== 0 && (11 - remainder) % 10 === Number(text[7]);
}

const TAX_NUMBER = { description: 'a valid Slovenian tax number, as 8 digits', accepts: isTaxNumber, issuer: 'SI' };

const MESSAGE_REF_ID = idTemplate('{sender}.+', 'SendingCompanyIN followed by a reference of your own');

const INSTITUTION_RULES: Rule[] = [
  {
    id: 'institution-number-type',
    severity: 'error',
    description: 'The ReportingFI\'s tax number does not have issuedBy="SI" and INType="TIN"',
    on: ['ReportingFI/IN'],
    check: ({ text, attributes }, context) =>
      text === context.institution?.number &&
      (attributes.issuedBy !== 'SI' || attributes.INType !== 'TIN') && {
        message: 'IN is not marked as a Slovenian tax number.',
        mend: 'Write issuedBy="SI" and INType="TIN".',
      },
  },
  {
    id: 'sending-company-mismatch',
    severity: 'error',
    description: "SendingCompanyIN is not the ReportingFI's tax number",
    on: ['SendingCompanyIN'],
    check: ({ text }, context) =>
      isTaxNumber(text) &&
      text !== (context.institution?.number ?? text) && {
        message: "SendingCompanyIN is not the ReportingFI's tax number.",
        mend: "Give the institution's own number in both, even if an agent sends the file.",
      },
  },
];

const ACCOUNT_RULES: Rule[] = [
  {
    id: 'undocumented-country',
    severity: 'error',
    description: 'The holder of an undocumented account has no ResCountryCode of SI',
    on: HOLDERS,
    check: (holder) =>
      account.isUndocumented(recordOf(holder)) &&
      !account.livesIn(holder, 'SI') && {
        at: child(holder, 'ResCountryCode'),
        message: 'The holder of an undocumented account is not resident in SI.',
        mend: 'Write SI, or remove UndocumentedAccount.',
      },
  },
  undocumentedAddress('nedokumentirani račun', 'SI'),
  {
    id: 'account-number-type',
    severity: 'error',
    description: 'An AccountNumber has no AcctNumberType, or is NANUM and has one',
    on: ['AccountNumber'],
    check({ text, attributes: { AcctNumberType } }) {
      if (text === 'NANUM')
        return AcctNumberType && { message: 'NANUM has an AcctNumberType.', mend: 'Remove the type.' };
      const mend = 'Add it: OECD601 for an IBAN, OECD603 for an ISIN, or else OECD602, OECD604 or OECD605.';
      return !AcctNumberType && { message: 'AccountNumber has no AcctNumberType.', mend };
    },
  },
  {
    id: 'birth-country-missing',
    severity: 'error',
    description: 'BirthInfo has a City or a CitySubentity, but no CountryInfo',
    on: ['BirthInfo'],
    check: (birth) =>
      (child(birth, 'City') ?? child(birth, 'CitySubentity')) &&
      !child(birth, 'CountryInfo') && {
        message: 'The place of birth has no country.',
        mend: 'Add CountryInfo after it.',
      },
  },
];

/** Read to the letter, the guide wants a CorrDocRefId on a resent ReportingFI too, so that may have one or not. */
const NEW_RECORDS: Condition = {
  description: 'only to new records',
  holds: (_context, element) => element !== undefined && actionOf(recordOf(element)) === 'new',
};

const RESENT_ONLY_IN_CORRECTIONS: Rule = {
  id: 'resend-not-allowed',
  severity: 'warning',
  description: 'The ReportingFI is OECD0 in a CRS701 or CRS703 message. The guide gives that code only for corrections',
  on: ['ReportingFI/DocSpec/DocTypeIndic'],
  check: ({ text }, context) =>
    text === 'OECD0' &&
    ['CRS701', 'CRS703'].includes(header.messageTypeOf(context) ?? '') && {
      message: 'The ReportingFI is resent (OECD0) in a file that is not a correction.',
      mend: 'Write OECD1 with a new DocRefId, unless FURS has asked for OECD0.',
    },
};

export const CRS: Profile = {
  regime: 'CRS',
  schemas: ['crs-1.0-si'],
  institutionNumber: (element) => institution.numberOf(element, TAX_NUMBER),
  rules: ruleList([
    header.VERSION_GIVEN,
    header.VERSION_MATCHES_SCHEMA,
    header.SENDER_GIVEN,
    header.senderFormat(TAX_NUMBER),
    header.transmittingCountry('SI'),
    header.receivingCountry('SI'),
    withNote('It is optional, but FURS would like it', asWarning(header.CONTACT_GIVEN)),
    header.messageRefIdFormat(MESSAGE_REF_ID),
    required('MessageSpec', 'MessageTypeIndic', 'Add it after MessageRefId: CRS701, CRS702 or CRS703.'),
    noneOf('MessageTypeIndic', ['FURS4'], "Write CRS701, CRS702 or CRS703. FURS4 marks FURS's own replies."),
    header.periodEnds('12-31'),
    asWarning(header.TIMESTAMP_IN_SECONDS),
    barred('Warning', 'CorrMessageRefId'),
    notBlank(
      'DocRefId',
      'CorrDocRefId',
      'FirstName',
      'LastName',
      'Organisation/Name',
      'AddressFix/City',
      'AccountNumber',
    ),
    withNote(
      'The guide wants no needless spaces or separators',
      asWarning({
        ...formatted(
          ['TIN', 'IN', 'AccountNumber', 'MessageRefId', 'DocRefId'],
          matching(/^\S*$/, 'one run of characters, with no spaces'),
        ),
        isFallback: true,
      }),
    ),

    institution.ONE_INSTITUTION,
    institution.ONE_REPORTING_GROUP,
    institution.institutionNumber(TAX_NUMBER),
    INSTITUTION_RULES,
    required(['ReportingFI', 'Organisation'], 'ResCountryCode'),
    withNote(
      "FURS takes them from its register, though the OECD's schema requires them",
      asWarning(barred('ReportingFI/Name', 'ReportingFI/Address')),
    ),
    withNote(
      "The guide's ReportingGroup has only accounts",
      asWarning(barred('Sponsor', 'Intermediary', 'PoolReport')),
    ),
    reportGiven(['AccountReport'], 'Add the accounts to report, correct or delete. If there are none, write CRS703.'),
    institution.NIL_REPORT_HAS_NO_ACCOUNTS,

    docSpec.NO_TEST_DATA,
    docSpec.NEW_DATA_OR_CORRECTIONS,
    docSpec.ONLY_INSTITUTION_RESENT,
    RESENT_ONLY_IN_CORRECTIONS,
    docSpec.CORR_DOC_REF_ID_GIVEN,
    only(NEW_RECORDS, docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS),
    builtIn(
      'message-ref-id-reused',
      'doc-ref-id-repeated',
      'doc-ref-id-reused',
      'correction-unknown',
      'resend-changed',
    ),
    withNote('The guide does not say which DocRefId it takes', asWarning(builtIn('resend-unknown'))),

    ACCOUNT_RULES,
    account.accountNumberFormat('IBAN', isIban),
    account.accountNumberFormat('ISIN', isIsin),
    only(account.NOT_A_CLOSED_ZERO, account.twoDecimals()),
    account.BALANCE_NOT_NEGATIVE,
    account.CLOSED_ACCOUNT_IS_EMPTY,
    issuerGiven('TIN'),
    noSmfNameType('@nameType'),
    BORN_FROM_1900,
    bornBy('the year before that of sending'),
    account.ownersGivenFor(['CRS101']),
    account.noOwnersFor(['Individual', 'CRS102', 'CRS103']),
    required('ControllingPerson', 'CtrlgPersonType', 'Add it after Individual, with a code from CRS801 to CRS813.'),
  ]),
};
