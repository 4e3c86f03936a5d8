import { actionOf } from '../doc-type.js';
import { child, childValue, recordOf } from '../element.js';
import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { ALL_MARKUP, barredInComments, barredSequences, escaped } from '../rules/content.js';
import { INSTITUTION_DELETED_LAST } from '../rules/corrections.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred, formatted, matching, notBlank, oneOf, required } from '../rules/elements.js';
import { fileName } from '../rules/file.js';
import * as header from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import * as institution from '../rules/institution.js';
import { isIban, isIsin } from '../rules/number-formats.js';
import { issuerGiven, noSmfNameType } from '../rules/party.js';
import {
  HOLDERS,
  REPORTED_PARTIES,
  residentBeyond,
  residentInDestination,
  undocumentedAddress,
} from '../rules/residence.js';
import { asWarning, type Condition, only, type Rules, withId, withNote } from '../rules/rule.js';
import { INSTITUTION_NEW_ONLY_ONCE } from '../rules/same-institution.js';
import * as own from './indonesia-rules.js';
import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';

const NPWP = own.NPWP_PATTERN;

/** The guide does not say whether a fund's file is named for the fund or for its manager, so either will do. */
const FILE_NAME = idTemplate(
  String.raw`(?=${NPWP}-[A-Z]{2}-\d{4}-\d+\.)(?:{institution}|{sender})-{destination}-{year}-\d+\.(?:xml|XML)`,
  'NPWP-ReceivingCountry-year-N.xml, where N is 0 for new data and counts the corrections from 1',
);

const FILE: Rules = [
  withNote(
    "The guide requires it for the Directorate's EOI portal, but not for those who file through SiPINA",
    asWarning(
      fileName(FILE_NAME.description, (name, context) => {
        const isCorrection = header.messageTypeOf(context) === 'CRS702';
        return FILE_NAME.accepts(name, context) && /-0+\.\w+$/.test(name) !== isCorrection;
      }),
    ),
  ),
  own.CORRECTIONS_COUNTED_IN_NAME,
  barredSequences(['--', '/*', '&#']),
  escaped(ALL_MARKUP),
  barredInComments(/[&<>'"]|--|\/\*/, 'one of & < > \' " -- /*'),
];

const HEADER: Rules = [
  header.SENDER_GIVEN,
  header.senderFormat(matching(own.NPWP, 'an NPWP, as 15 or 16 digits with no punctuation')),
  own.SENDER_IS_INSTITUTION,
  header.transmittingCountry('ID'),
  withId(
    'contact-missing',
    required(
      'MessageSpec',
      'Contact',
      "Add it before MessageRefId, with an officer's name, an underscore and a phone number.",
    ),
  ),
  withId('contact-format', {
    ...formatted(
      'Contact',
      matching(
        /^[^_]+_ *\+?\d+\s*(?:-[^_]+_ *\+?\d+\s*)*$/,
        "each officer's name, an underscore and a phone number in digits, with a dash between officers, such as Sari_08110000001-Adi_08110000002",
      ),
    ),
    isFallback: true,
  }),
  header.messageRefIdFormat(
    idTemplate(
      String.raw`(?=ID\d{4}[A-Z]{2}_${NPWP}_\d{3}$)ID{year}{destination}_{sender}_\d{3}`,
      "ID, the period's year and the ReceivingCountry, then the sender's NPWP and 3 digits, such as ID2025AU_012345674011000_001",
    ),
  ),
  header.noNilFile('Write CRS701 or CRS702.'),
  header.periodEnds('12-31'),
  header.firstYear(2017),
  withNote(
    'The guide shows this form, but names a type that allows more',
    asWarning(
      formatted(['ReportingPeriod', 'BirthDate'], matching(/^\d{4}-\d\d-\d\d$/, 'YYYY-MM-DD, with no time zone')),
      formatted('Timestamp', matching(/T\d\d:\d\d:\d\d$/, 'YYYY-MM-DDThh:mm:ss, with no fraction or time zone')),
    ),
  ),
];

const INSTITUTION: Rules = [
  institution.INSTITUTION_GIVEN,
  own.INSTITUTION_HAS_NPWP,
  institution.ONE_REPORTING_GROUP,
  institution.accountsGiven(['OECD0', 'OECD1']),
  withNote(
    'The guide calls them unused',
    asWarning(barred('CorrMessageRefId', 'Sponsor', 'Intermediary', 'PoolReport')),
  ),
];

const KINDS = { ReportingFI: String.raw`FI_\d{5}`, AccountReport: String.raw`AR_\d{7}` };

const DOC_REF_ID = idTemplate(
  String.raw`(?=ID\d{4}[A-Z]{2}_${NPWP}_\d{3}_\w\w_\w\w_\d+$)ID{year}{destination}_{institution}_{serial}_(?:CI|DI|IE|IN)_{kind}`,
  "ID, the period's year and the ReceivingCountry, then the ReportingFI's NPWP, the MessageRefId's last 3 digits, CI, DI, IE or IN, and FI with 5 digits or AR with 7, such as ID2025AU_012345674011000_001_DI_AR_0000001",
  {
    kinds: KINDS,
    fields: {
      // A resent record keeps the id that an earlier file gave it.
      serial: (context, id) =>
        id && actionOf(recordOf(id)) === 'resent'
          ? undefined
          : /_(\d{3})$/.exec(childValue(context.header, 'MessageRefId') ?? '')?.[1],
    },
  },
);

/** An id holds its year and its country, so these need no history. */
const CORR_DOC_REF_ID: Rules = [
  withId(
    'corr-doc-ref-id-format',
    formatted(
      'CorrDocRefId',
      idTemplate(
        String.raw`ID{year}[A-Z]{2}_${NPWP}_\d{3}_\w\w_{kind}`,
        "the DocRefId of a record of the same kind, which starts with ID and this period's year",
        { kinds: KINDS },
      ),
    ),
  ),
  {
    id: 'correction-other-country',
    severity: 'warning',
    description: 'CorrDocRefId names a record for another ReceivingCountry. The guide keeps each country apart',
    on: ['CorrDocRefId'],
    isFallback: true,
    check: ({ text }, context) =>
      !text.startsWith(header.destinationOf(context) ?? '', 'ID2025'.length) && {
        message: 'CorrDocRefId names a record for another ReceivingCountry.',
        mend: 'To move an account, delete it in a file for the old country, and send it as new data for the new one.',
      },
  },
];

const IDS: Rules = [
  docSpec.docRefIdFormat(DOC_REF_ID),
  withNote(
    'The guide wants them in order, and does not say whether one may be skipped',
    asWarning(docSpec.accountsNumberedInTurn(/_AR_(\d{7})$/)),
  ),
  builtIn('message-ref-id-reused', 'doc-ref-id-repeated', 'doc-ref-id-reused'),
  withNote('The guide allows it only during industry testing', asWarning(docSpec.NO_TEST_DATA)),
  docSpec.NEW_DATA_OR_CORRECTIONS,
  docSpec.docTypesByInstitution({ OECD3: ['OECD3'] }),
  docSpec.ONLY_INSTITUTION_RESENT,
  builtIn('resend-unknown', 'resend-changed', 'resend-superseded', 'resend-other-period'),
  docSpec.CORR_DOC_REF_ID_GIVEN,
  docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS,
  builtIn('corr-doc-ref-id-same-file', 'correction-unknown', 'correction-superseded', 'correction-other-period'),
  CORR_DOC_REF_ID,
  builtIn('correction-unchanged'),
  withNote('The guide implies it', asWarning(builtIn('correction-of-deletion'), INSTITUTION_NEW_ONLY_ONCE)),
  INSTITUTION_DELETED_LAST,
];

const DOCUMENTED: Condition = {
  description: 'unless the account is undocumented',
  holds: (_context, element) => !element || !account.isUndocumented(recordOf(element)),
};

const UNLESS_EXEMPT = 'Add it, unless the law excuses it for this account.';

const PARTIES: Rules = [
  required(['ReportingFI', 'Organisation'], 'ResCountryCode'),
  only(
    DOCUMENTED,
    residentInDestination('A controlling person, or a holder other than CRS101,', [
      ...HOLDERS,
      'ControllingPerson/Individual',
    ]),
  ),
  withNote('The guide is only for exchange with other countries', asWarning(residentBeyond(['ID'], REPORTED_PARTIES))),
  notBlank('ReportingFI/Name', 'Organisation/Name', 'FirstName', 'LastName', 'AddressFix/City', 'AccountNumber'),
  noSmfNameType('@nameType'),
  own.NUMBERS_FIT_RESIDENCE,
  withNote(
    'The law excuses it in some cases',
    asWarning(
      only(
        DOCUMENTED,
        withId(
          'tin-missing',
          required('Individual', 'TIN', UNLESS_EXEMPT),
          required('Organisation', 'IN', UNLESS_EXEMPT),
        ),
        withId('birth-date-missing', required('Individual', 'BirthInfo/BirthDate', UNLESS_EXEMPT)),
      ),
    ),
  ),
  withNote(
    'It may be left out if it is unknown',
    asWarning(issuerGiven('TIN'), required('ControllingPerson', 'CtrlgPersonType', 'Add it, if it is known.')),
  ),
  withNote(
    'The guide both allows AddressFree alone and wants a City beside it',
    asWarning(
      only(
        DOCUMENTED,
        withId(
          'address-incomplete',
          required('Address', 'AddressFix', 'Add it before AddressFree, with at least City.'),
        ),
      ),
    ),
  ),
];

const CLOSED: Condition = {
  description: 'to closed accounts',
  holds: (_context, balance) => child(balance?.parent, 'AccountNumber')?.attributes.ClosedAccount === 'true',
};

const ACCOUNTS: Rules = [
  withNote(
    'The guide asks for false where one does not apply, but marks them as optional',
    asWarning(
      required(
        'AccountNumber',
        ['@UndocumentedAccount', '@ClosedAccount', '@DormantAccount'],
        'Add it, as true or false.',
      ),
    ),
  ),
  withNote(
    'The guide does not say that it is checked',
    asWarning(account.accountNumberFormat('IBAN', isIban), account.accountNumberFormat('ISIN', isIsin)),
  ),
  only(
    account.UNDOCUMENTED_ACCOUNTS,
    withId(
      'undocumented-country',
      oneOf(
        HOLDERS.map((holder) => `${holder}/ResCountryCode`),
        ['ID'],
      ),
    ),
  ),
  undocumentedAddress('undocumented', 'ID'),
  account.ownersGivenFor(['CRS101']),
  withNote('The guide implies it', asWarning(account.noOwnersFor(['Individual', 'CRS102', 'CRS103']))),
  own.PASSIVE_ENTITY_REPORTED_ONCE,
  only(account.NOT_A_CLOSED_ZERO, account.twoDecimals()),
  account.CLOSED_ACCOUNT_IS_EMPTY,
  only(CLOSED, account.BALANCE_NOT_NEGATIVE),
  withNote(
    'The guide asks for digits, and does not speak of a sign',
    asWarning({ ...account.BALANCE_NOT_NEGATIVE, isFallback: true }),
  ),
];

export const INDONESIA: Authority = {
  name: 'Indonesia, Directorate General of Taxes',
  country: 'ID',
  guides:
    'Instructions for completing the XML report of financial information for automatic exchange, version 2.0, undated',
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [
    {
      regime: 'CRS',
      schemas: ['crs-2.0'],
      institutionNumber: own.npwpOf,
      rules: ruleList([FILE, HEADER, INSTITUTION, IDS, PARTIES, ACCOUNTS], ['nil-report-has-accounts']),
    },
  ],
  notChecked: [
    'The files are in one folder named NPWP-I-year, with corrections in a folder apart from new data.',
    "The folder is encrypted with the Directorate's own program. Check each XML file before that.",
    'The further instructions of the Financial Services Authority (OJK), for those who file through its SiPINA.',
    'An NPWP exists, and Contact names the officers on the registration form.',
    'The ReceivingCountry is a reportable jurisdiction, and a party with several residences is in the file for each.',
    'The numbers in MessageRefId, and in the DocRefId of the ReportingFI, run on from one file to the next.',
    'An account is reported under its IBAN or ISIN if it has one, and as NANUM only if it has no number.',
  ],
};
