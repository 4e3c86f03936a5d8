import { noOwnersFor } from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { INSTITUTION_DELETED_LAST } from '../rules/corrections.js';
import { formatted, matching, noneOf, notBlank, required } from '../rules/elements.js';
import { atMostAccounts, nearSizeLimit } from '../rules/file.js';
import * as header from '../rules/header.js';
import { UUID } from '../rules/id-template.js';
import { institutionCountry, numberOf } from '../rules/institution.js';
import { BORN_FROM_1900, bornBy } from '../rules/party.js';
import { asWarning, type Rules, under, withId, withNote } from '../rules/rule.js';
import { INSTITUTION_NEW_ONLY_ONCE, NIL_REPORT_FOLLOWS_NO_ACCOUNTS } from '../rules/same-institution.js';
import * as own from './croatia-rules.js';
import { OECD_FILE_RULES, OECD_RECORD_RULES } from './oecd-codes.js';
import { type Authority, MEBIBYTE, type Profile, ruleList } from './profile.js';

const PERSON = 'AccountHolder/Individual';
const CONTROLLER = 'ControllingPerson/Individual';
const ENTITY = 'AccountHolder/Organisation';

const HEADER_RULES: Rules = [
  OECD_FILE_RULES,
  under('50003', builtIn('damaged-archive')),
  nearSizeLimit(20),
  under('NP0001', header.SENDER_GIVEN, header.senderFormat(own.OIB)),
  under('NP0002', header.transmittingCountry('HR')),
  under(['NP0003', '50012'], header.receivingCountry('HR')),
  under('70000', notBlank('MessageRefId')),
  under(
    'NP0004',
    header.messageRefIdFormat(
      own.croatianId(String.raw`\S.*`, "HR_<year>_<sender's OIB>_<a unique id>", String.raw`\d{4}`),
    ),
  ),
  withNote(
    'The validation rules only advise it',
    withId(
      'message-ref-id-advice',
      asWarning({
        ...formatted('MessageRefId', matching(new RegExp(`_${UUID}$`), 'an id that ends in a UUID')),
        isFallback: true,
      }),
    ),
  ),
  under('NP0005', own.YEARS_AGREE),
  under('NP0014', header.headerValue('message-type', 'MessageTypeIndic', ['CRS701', 'CRS702', 'CRS703'])),
  withNote('The guide advises one', asWarning(header.CONTACT_GIVEN)),
  withNote('The guide allows for another period, explained in Warning', asWarning(header.periodEnds('12-31'))),
  own.atMostCharacters(100, 'MessageRefId'),
  own.atMostCharacters(250, 'Contact'),
];

const WHOLE_SECONDS = under('99999', header.TIMESTAMP_IN_SECONDS);

/** Each of these has its own code for a blank value. */
const NEVER_BLANK = {
  70002: `${PERSON}/Name/FirstName`,
  70003: `${PERSON}/Name/LastName`,
  70004: `${PERSON}/Address/AddressFix/City`,
  70005: `${PERSON}/Address/AddressFree`,
  70007: `${CONTROLLER}/Name/FirstName`,
  70008: `${CONTROLLER}/Name/LastName`,
  70009: `${CONTROLLER}/Address/AddressFix/City`,
  70010: `${CONTROLLER}/Address/AddressFree`,
  70012: `${ENTITY}/Name`,
  70013: `${ENTITY}/Address/AddressFix/City`,
  70014: `${ENTITY}/Address/AddressFree`,
  70016: 'ReportingFI/Name',
  70017: 'ReportingFI/Address/AddressFix/City',
  70018: 'ReportingFI/Address/AddressFree',
  70019: 'AccountNumber',
};

const docRefId = (record: string, kind: string): Rules =>
  withId(
    'doc-ref-id-format',
    formatted(
      `${record}/DocSpec/DocRefId`,
      own.croatianId(`${kind}_${UUID}`, `HR_<period's year>_<sender's OIB>_${kind}_<UUID>`),
    ),
  );

const livesAbroad = (party: string, otherwise: string): Rules =>
  withId(
    'residence-not-allowed',
    noneOf(
      `${party}/ResCountryCode`,
      ['HR'],
      `Give only the other countries in which the holder is resident. ${otherwise}`,
    ),
  );

const DATA: Profile = {
  regime: 'CRS',
  schemas: ['crs-1.0'],
  institutionNumber: (element) => numberOf(element, own.OIB),
  rules: ruleList([
    own.nameRule('', UUID),
    own.GZIPPED,
    HEADER_RULES,
    WHOLE_SECONDS,
    header.firstReportDue('30 June of the year after the period', (year) => `${year}-06-30`),
    own.atMostCharacters(250, ['Warning', 'AccountNumber']),
    withNote(
      'A nil file has a format of its own',
      header.noNilFile('Write a nil report as a zero-data file, whose root is CRS_DAC2.'),
    ),
    under('90050', atMostAccounts(4000)),
    OECD_RECORD_RULES,

    under(['NP0006', '80001'], docRefId('ReportingFI', 'FI')),
    under(['NP0010', '80001'], docRefId('AccountReport', 'AR')),
    under('80000', builtIn('doc-ref-id-repeated')),
    under('80009', INSTITUTION_DELETED_LAST),
    INSTITUTION_NEW_ONLY_ONCE,
    builtIn('resend-unknown'),
    withNote(
      'The guide says that a resent record is ignored, so the change is lost',
      asWarning(builtIn('resend-changed')),
    ),
    withNote(
      'The guide asks for the first id when accounts are added, and speaks of no later one',
      asWarning(builtIn('resend-superseded')),
    ),
    own.CORR_DOC_REF_ID,
    asWarning(builtIn('correction-unchanged')),

    under(['NP0007', '60013'], institutionCountry('HR')),
    under('NP0008', own.INSTITUTION_OIB),
    under('NP0009', own.ONE_OIB),
    under('NP0011', livesAbroad(PERSON, 'If there are none, leave the account out.')),
    livesAbroad(ENTITY, 'If there are none, leave the element out.'),
    under('10001', own.ADDRESS_GIVEN),
    under('60014', BORN_FROM_1900, bornBy('the year before that of sending')),
    required('BirthInfo', 'BirthDate'),
    required('AccountNumber', '@AcctNumberType', 'Add it, with a type from OECD601 to OECD605.'),
    under(
      '60006',
      noOwnersFor(['Individual']),
      withNote(
        'The validation rules name it as required; the rest of the guide does not',
        asWarning(required('ControllingPerson', 'CtrlgPersonType', 'Add it, with a type from CRS801 to CRS813.')),
      ),
    ),

    under('70001', own.taxNumberGiven(PERSON, 'TIN'), own.taxNumberFilled(PERSON, 'TIN')),
    under('70006', own.taxNumberGiven(CONTROLLER, 'TIN'), own.taxNumberFilled(CONTROLLER, 'TIN')),
    under(
      '70011',
      withNote(
        'The validation rules name it as required; the rest of the guide calls it optional',
        asWarning(own.taxNumberGiven(ENTITY, 'IN')),
      ),
      own.taxNumberFilled(ENTITY, 'IN'),
    ),
    under('70015', own.taxNumberGiven('ReportingFI', 'IN'), own.taxNumberFilled('ReportingFI', 'IN')),
    own.DOMESTIC_TIN,
    own.OIB_GIVEN,
    Object.entries(NEVER_BLANK).map(([code, path]) => under(code, notBlank(path))),

    own.atMostCharacters(200, ['ReportingFI/Name', 'Organisation/Name']),
    own.atMostCharacters(100, ['TIN', 'Organisation/IN', 'FirstName', 'MiddleName', 'LastName']),
    own.atMostCharacters(100, ['BirthInfo/City', 'CitySubentity', 'FormerCountryName']),
    formatted('PaymentAmnt', matching(/^-?\d{0,18}(?:\.|$)/, 'an amount with at most 18 digits before the point')),
  ]),
};

/** A nil file has no records, and its attributes are not read, so the rules on those are left out. */
const NIL_RULES = ruleList([
  withNote('This applies to nil files', own.nameRule('_ZD', String.raw`\S+`), own.atMostCharacters(500, 'Warning')),
  own.GZIPPED,
  HEADER_RULES,
  withNote("The guide's section on nil files allows fractions; its validation rules do not", asWarning(WHOLE_SECONDS)),
  withNote('The guide asks for one or the other', asWarning(NIL_REPORT_FOLLOWS_NO_ACCOUNTS)),
]).filter(({ id, isCommon }) =>
  isCommon ? id === 'period-not-ended' || id === 'control-character' : id !== 'schema-attribute',
);

export const CROATIA: Authority = {
  name: 'Croatia, Tax Administration (Porezna uprava)',
  country: 'HR',
  guides:
    'How financial institutions deliver CRS and DAC2 data to the Tax Administration (undated; for filing in 2017)',
  maxFileBytes: 20 * MEBIBYTE,
  profiles: [DATA, { regime: 'CRS', schemas: ['hr-nil'], institutionNumber: () => undefined, rules: NIL_RULES }],
  notChecked: [
    "NP0009: the ReportingFI's OIB is that of the user who uploads the file.",
    '50012: the accounts are meant for Croatia. Only ReceivingCountry is checked.',
    '99999: any other fault that has no code of its own.',
    'An organisation that has an OIB gives it, and only a pre-existing account is marked dormant or undocumented.',
    '10141, 31081, 31091 and 31101 are only announced, and need AccountTreatment or AccountType, which CRS 1.0 lacks.',
    "31071 is only announced, and the guide lacks its table of controlling persons' types.",
    'NP0015 is only announced: a foreign TIN has the form that its country gives it.',
    'A nil file is sent by 30 June of the year after the reporting year.',
  ],
};
