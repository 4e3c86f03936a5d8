import { childValue } from '../element.js';
import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import type { Context } from '../rules/context.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred, formatted, matching, notBlank, required } from '../rules/elements.js';
import * as fatca from '../rules/fatca.js';
import * as header from '../rules/header.js';
import { institutionNumber, numberOf } from '../rules/institution.js';
import { GIIN, isGiin, isUsTin } from '../rules/number-formats.js';
import { asWarning, type Condition, only, type Rule, withId, withNote } from '../rules/rule.js';
import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

/** The guide does not say how to tell. In the IRS's sample, an administration's number is a GIIN of the kind TA. */
const isFromAdministration = (context: Context): boolean =>
  fatca.giinKind(childValue(context.header, 'SendingCompanyIN')) === 'TA';

const FROM_ADMINISTRATION: Condition = {
  description: 'to files from a tax administration, whose SendingCompanyIN has .TA. in it',
  holds: isFromAdministration,
};

const FROM_INSTITUTION: Condition = {
  description: 'to files from a financial institution',
  holds: (context) => !isFromAdministration(context),
};

const LIVE_FROM_INSTITUTION: Condition = {
  description: 'to files from a financial institution, unless they void the record',
  holds: (...place) => FROM_INSTITUTION.holds(...place) && fatca.NOT_VOID.holds(...place),
};

const US_ENTITIES: Condition = {
  description: 'to a FATCA104 holder',
  holds: (_context, holder) => childValue(holder?.parent, 'AcctHolderType') === 'FATCA104',
};

const FILERS_GIVE_GIINS = institutionNumber(GIIN, ['ReportingFI', 'Sponsor']);

const SPONSOR_GIVES_SPONSORS_GIIN: Rule = {
  id: 'institution-number',
  severity: 'warning',
  description: "The Sponsor's GIIN is not of the kind SP. The guide asks for its GIIN as a sponsor, but gives no form",
  on: ['Sponsor'],
  check: (sponsor) =>
    numberOf(sponsor, GIIN) &&
    !numberOf(sponsor, fatca.SPONSOR_GIIN) && {
      message: "The Sponsor's GIIN is not of the kind SP.",
      mend: `Write ${fatca.SPONSOR_GIIN.description}.`,
    },
};

const US_TIN_FORMAT: Rule = {
  id: 'tin-format',
  severity: 'warning',
  description: "A holder's or an owner's US TIN is not 9 digits or a GIIN. The guide gives it no form",
  on: [...fatca.PEOPLE_IN_FATCA_1, 'Organisation'].map((party) => `${party}/TIN`),
  isFallback: true,
  check: (tin, context) =>
    fatca.isUsIssued(tin) &&
    fatca.NOT_VOID.holds(context, tin) &&
    !(isUsTin(tin.text) || isGiin(tin.text)) && {
      message: 'TIN is not in the form of a US number.',
      mend: 'Write 9 digits, plain or as NNN-NN-NNNN or NN-NNNNNNN. If another country issued it, say which in issuedBy.',
    },
};

const TIN_OR_BIRTH_DATE: Rule = {
  id: 'birth-date-missing',
  severity: 'warning',
  description:
    'In a file from a tax administration, a person has neither a US TIN nor a BirthDate, which some agreements require',
  on: fatca.PEOPLE_IN_FATCA_1,
  check: (person, context) =>
    isFromAdministration(context) &&
    fatca.NOT_VOID.holds(context, person) &&
    fatca.usTinsOf(person).length === 0 &&
    !fatca.birthDateOf(person) && {
      message: `${person.name} has neither a US TIN nor a BirthDate.`,
      mend: "Add the TIN or, if your country's agreement with the US allows it, the date.",
    },
};

const BIRTH_DATE_ONLY_FOR_TIN: Rule = {
  id: 'birth-date-unexpected',
  severity: 'warning',
  description:
    "BirthDate is given beside a US TIN, or by a financial institution. The guide's text refuses this; its table asks for BirthInfo",
  on: fatca.PEOPLE_IN_FATCA_1,
  check(person, context) {
    const at = fatca.birthDateOf(person);
    if (!at || (isFromAdministration(context) && fatca.usTinsOf(person).length === 0)) return undefined;
    return {
      at,
      message: 'BirthDate is only for a tax administration that has no US TIN to give.',
      mend: 'Remove it.',
    };
  },
};

const RULES = ruleList([
  header.VERSION_GIVEN,
  header.VERSION_MATCHES_SCHEMA,
  withId('version-format', {
    ...formatted('FATCA_OECD/@version', matching(/^\d+\.\d+$/, 'two numbers with a full stop between, such as 1.1')),
    isFallback: true,
  }),
  header.SENDER_GIVEN,
  header.senderFormat(GIIN),
  fatca.SENDER_IS_FILER,
  header.receivingCountry('US'),
  header.periodEnds('12-31'),
  asWarning(header.TIMESTAMP_IN_SECONDS),
  asWarning(
    fatca.leftEmpty('Contact', 'Nationality', ...fatca.UNUSED_NAME_PARTS, ...fatca.BIRTHPLACE),
    fatca.leftEmpty(
      '@nameType',
      '@legalAddressType',
      ...['MiddleName', 'NamePrefix', 'LastName'].map((name) => `${name}/@xnlNameType`),
    ),
  ),
  notBlank(
    'MessageRefId',
    'DocRefId',
    'CorrDocRefId',
    'FirstName',
    'LastName',
    'Name',
    'AddressFix/City',
    'AccountNumber',
  ),

  only(FROM_INSTITUTION, FILERS_GIVE_GIINS),
  only(FROM_ADMINISTRATION, asWarning(FILERS_GIVE_GIINS)),
  SPONSOR_GIVES_SPONSORS_GIIN,
  only(
    LIVE_FROM_INSTITUTION,
    fatca.usTinGiven(fatca.PEOPLE_IN_FATCA_1, 'Add it, with issuedBy="US" or with no issuedBy.'),
    withId(
      'tin-missing',
      required(['Organisation', 'Intermediary'], 'TIN', 'Add its US EIN or its GIIN, or else another tax number.'),
    ),
    only(US_ENTITIES, { ...fatca.usTinGiven('Organisation', 'Add its EIN.'), isFallback: true }),
    notBlank(...fatca.PEOPLE_IN_FATCA_1.map((person) => `${person}/TIN`)),
  ),
  US_TIN_FORMAT,
  TIN_OR_BIRTH_DATE,
  BIRTH_DATE_ONLY_FOR_TIN,

  fatca.reportGiven(['AccountReport', 'PoolReport'], 'Add one. FATCA 1.1 has no nil report.'),
  withNote('One with a Model 1 agreement must not send it', only(FROM_ADMINISTRATION, asWarning(barred('PoolReport')))),
  account.ownersGivenFor(['FATCA101', 'FATCA102']),
  account.noOwnersFor(['FATCA103', 'FATCA104']),
  withNote('The guide speaks of owners only for entities', asWarning(account.noOwnersFor(['Individual']))),
  account.twoDecimals('PaymentAmnt'),

  withNote('The IRS takes it only while a test period is open', docSpec.NO_TEST_DATA),
  fatca.ONE_DOC_TYPE_IN_FILE,
  builtIn('message-ref-id-reused', 'doc-ref-id-repeated', 'doc-ref-id-reused'),
  docSpec.CORR_MESSAGE_REF_ID_GIVEN,
  builtIn('corr-message-ref-id-unknown', 'correction-unknown', 'correction-of-deletion'),
  withNote(
    'The guide implies this, but does not state it',
    asWarning(
      docSpec.CORR_DOC_REF_ID_GIVEN,
      docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS,
      docSpec.CORR_MESSAGE_REF_ID_ONLY_IN_CORRECTIONS,
      builtIn('corr-message-ref-id-mismatch'),
      fatca.LATEST_REPORT_CORRECTED,
      fatca.IDENTITY_KEPT,
    ),
  ),
]);

export const UNITED_STATES: Authority = {
  name: 'United States, Internal Revenue Service (IRS), for senders of any country',
  country: 'US',
  guides: 'FATCA XML 1.1 user guide, in an unofficial and undated Spanish translation',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [
    { regime: 'FATCA', schemas: ['fatca-1.1'], institutionNumber: (element) => numberOf(element, GIIN), rules: RULES },
  ],
  notChecked: [
    'A GIIN is registered, and is that of the branch that keeps the accounts.',
    "TransmittingCountry is where the accounts are kept, or is the sending tax administration's country.",
    'The IRS asked for a FATCA2 correction, and a record is voided only for a wrong or missing TIN, name or date of birth.',
    "A tax administration's agreement with the US lets it leave out a TIN.",
    'AddressFix is used, with PostCode and CountrySubentity, wherever the parts of an address are known.',
  ],
};
