import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { escaped, onlyCharacters } from '../rules/content.js';
import { INSTITUTION_DELETED_LAST } from '../rules/corrections.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred, formatted, matching, notBlank, oneOf, required } from '../rules/elements.js';
import { ENCODING_DECLARED, NO_BYTE_ORDER_MARK, packedAs, SAVED_AS_UTF8 } from '../rules/file.js';
import * as header from '../rules/header.js';
import * as institution from '../rules/institution.js';
import * as notation from '../rules/notation.js';
import { isIban, isIsin } from '../rules/number-formats.js';
import { issuerGiven } from '../rules/party.js';
import * as residence from '../rules/residence.js';
import { asWarning, type Rule, type Rules, under, withId, withMend, withNote } from '../rules/rule.js';
import { INSTITUTION_NEW_ONLY_ONCE, SENDER_IS_INSTITUTION } from '../rules/same-institution.js';
import { type Authority, DEFAULT_MAX_FILE_BYTES, ruleList } from './profile.js';
import * as shared from './sweden-moldova.js';
import * as own from './sweden-rules.js';

const TWELVE_DIGITS = /^16\d{10}$/;

const ORGANISATION_NUMBER = {
  description: 'a valid organisation number, as 12 digits that start with 16',
  accepts: (text: string): boolean => TWELVE_DIGITS.test(text) && own.isOrganisationNumber(text.slice(2)),
};

/** For a rule that would only repeat, in other words, what one with a code has found. */
const unlessReported = (rule: Rule): Rule => ({ ...rule, isFinal: false, isFallback: true });

/** The guide's table of checks, in its order. */
const CODED_RULES: Rules = [
  under('C1', barred('Intermediary')),
  under('C2', barred('PoolReport')),
  under('C3', header.SENDER_GIVEN, header.senderFormat(matching(TWELVE_DIGITS, '12 digits that start with 16'))),
  under(
    'C4',
    header.senderFormat({
      description: 'a valid organisation number, with the right check digit',
      accepts: (text) => !TWELVE_DIGITS.test(text) || ORGANISATION_NUMBER.accepts(text),
    }),
  ),
  under('C5', header.CONTACT_GIVEN),
  under('C6', notation.idsWithNumberAndYear('organisation number', '165599990008')),
  under('C7', header.firstYear(2016), header.periodNotInFuture()),
  under('C8', withId('institution-number', formatted('ReportingFI/IN', ORGANISATION_NUMBER))),
  under('C9', withId('institution-number', oneOf('ReportingFI/IN/@issuedBy', ['SE']))),
  under('C10', builtIn('doc-ref-id-repeated')),
  under('C13', shared.BIRTH_DATE_RULES),
  under('C14', institution.accountsGiven(['OECD0', 'OECD1'])),
  under('C18', barred('CorrMessageRefId')),
  under('C27', account.ownersGivenFor(['CRS101'])),
  under('C28', withId('currency', oneOf('@currCode', ['SEK'], 'Convert the amount to kronor, and write SEK.'))),
  under('C30', barred('Sponsor')),
  under('C31', account.twoDecimals(), account.BALANCE_NOT_NEGATIVE, shared.NEGATIVE_PAYMENT_IS_ZERO),
  under('C32', withId('institution-number', required('ReportingFI', 'IN', 'Add it, with the organisation number.'))),
  under('C34', institution.INSTITUTION_GIVEN, institution.ONE_INSTITUTION),
  under('C57', notation.TIMESTAMP_HAS_NO_ZONE),
  under('C61', docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS),
  under('C62', account.noOwnersFor(['CRS102', 'CRS103'])),
  under('C63', account.noOwnersFor(['Individual'])),
  under('C65', residence.ORGANISATION_HAS_RESIDENCE),
  under('C67', SENDER_IS_INSTITUTION),
  under('C68', residence.undocumentedOnlyIn('SE', ['Individual'])),
  under('C69', residence.residentBeyond(['SE'], residence.DOCUMENTED_INDIVIDUALS)),
  under('C70', residence.ALAND_IS_FINLAND),
  under('C74', header.noNilFile('Send no file if there is nothing to report.')),
  under('C75', notation.VERSION_IS_2),
  under('C77', docSpec.docTypesByMessageType({ CRS701: ['OECD0', 'OECD1'] })),
  under('C78', docSpec.docTypesByMessageType({ CRS702: ['OECD0', 'OECD2', 'OECD3'] })),
  under('C79', residence.residentBeyond(['US'], residence.EVERY_PARTY)),
  under('C80', barred('Nationality')),
  under('C83', withId('reporting-fi-country', oneOf('ReportingFI/ResCountryCode', ['SE'], 'Leave it out.'))),
  under('C84', institution.ONE_REPORTING_GROUP),
  under('C86', account.CLOSED_ACCOUNT_IS_EMPTY),
  under('C88', docSpec.ONLY_INSTITUTION_RESENT),
  under('C89', builtIn('corr-doc-ref-id-repeated')),
  under('C94', residence.OVERSEAS_FRANCE_IS_FRANCE),
  under('C97', builtIn('corr-doc-ref-id-same-file')),
];

/** Letters such as µ and ʻ belong to no one alphabet. */
const NOT_LATIN_LETTER = /[^\P{L}\p{Script=Latin}\p{Script=Common}]/u;

const FILE_AND_TEXT: Rules = [
  [own.FILE_NAME, packedAs('none'), own.FITS_WEB_SERVICE, SAVED_AS_UTF8, ENCODING_DECLARED, NO_BYTE_ORDER_MARK],
  onlyCharacters(NOT_LATIN_LETTER, 'Latin letters, digits and signs'),
  own.NO_GUARD_CHARACTERS,
  notation.NO_COMMENT_MARKS,
  [escaped(['&', '<', "'", '"']), shared.FLAGS_ARE_WORDS],
  withNote('The guide only advises it', asWarning(escaped(['>']))),
  unlessReported(notBlank('*')),
];

const CONTENT: Rules = [
  [header.transmittingCountry('SE'), header.receivingCountry('SE'), header.periodEnds('12-31')],
  shared.DATES_HAVE_NO_ZONE,
  barred('Warning', 'BirthInfo/CitySubentity'),
  barred('PrecedingTitle', 'Title', 'GenerationIdentifier', 'Suffix', 'GeneralSuffix'),
  withMend(
    'Move it into FirstName or LastName, which together give the full name.',
    barred('MiddleName', 'NamePrefix'),
  ),
  withMend(
    'Leave out an account that is dormant, as it is not reported. Otherwise remove the attribute.',
    barred('AccountNumber/@DormantAccount'),
  ),
  barred('Name/@nameType', 'Address/@legalAddressType', 'ReportingFI/IN/@INType'),
  withNote(
    'The guide says to leave it out, but C83 lets SE pass',
    asWarning(unlessReported(barred('ReportingFI/ResCountryCode'))),
  ),
  withNote('The guide says to leave it out, but allows its values', asWarning(barred('@AcctNumberType'))),
  [account.accountNumberFormat('IBAN', isIban), account.accountNumberFormat('ISIN', isIsin)],
  account.UNDOCUMENTED_HOLDER_IS_INDIVIDUAL,
  withNote(
    'The guide says that such a person is not normally reported',
    asWarning(unlessReported(residence.residentBeyond(['SE', 'US'], residence.REPORTED_PARTIES))),
  ),
  [notation.ONE_FORM_OF_ADDRESS, own.POSTAL_ADDRESS_GIVEN],
  issuerGiven(['TIN', 'Organisation/IN']),
  oneOf('Organisation/IN/@INType', ['TIN', 'US GIIN', 'EIN', 'LEI']),
  [notation.noFillerTin(['okänt', 'okänd', 'saknas']), own.SWEDISH_NUMBERS],
  notation.PAYMENT_NOT_ZERO,
];

const LATER_FILES: Rules = [
  [docSpec.NO_TEST_DATA, docSpec.CORR_DOC_REF_ID_GIVEN, docSpec.docTypesByInstitution({ OECD3: ['OECD3'] })],
  own.CORRECTED_ONLY_AFTER_EXCHANGE,
  withNote('A CRS701 file does so until 31 August of the year after its period', builtIn('message-replaces-file')),
  [own.MESSAGE_REF_ID_IS_NEW, own.REPLACEMENT_KEEPS_INSTITUTION],
  builtIn('doc-ref-id-reused', 'correction-unknown', 'resend-unknown', 'resend-changed', 'resend-superseded'),
  builtIn('correction-wrong-element', 'message-ref-id-repeated'),
  withNote("The guide leaves this to the OECD's, which bars it", asWarning(builtIn('correction-of-deletion'))),
  withNote('The guide forbids this, then allows it with a new DocRefId', asWarning(INSTITUTION_NEW_ONLY_ONCE)),
  [INSTITUTION_DELETED_LAST, own.TIMESTAMP_IS_LATEST],
];

export const SWEDEN: Authority = {
  name: 'Sweden, Swedish Tax Agency (Skatteverket)',
  country: 'SE',
  guides: "Skatteverket's technical description of CRS statements, draft of edition 9, for the income year 2024",
  maxFileBytes: DEFAULT_MAX_FILE_BYTES,
  profiles: [
    {
      regime: 'CRS',
      schemas: ['crs-2.0'],
      institutionNumber: (element) => institution.numberOf(element, ORGANISATION_NUMBER),
      mayReplaceFile: (context) => header.messageTypeOf(context) === 'CRS701' && own.isBeforeExchange(context),
      rules: ruleList([CODED_RULES, FILE_AND_TEXT, CONTENT, LATER_FILES], ['blank-value', 'nil-report-has-accounts']),
    },
  ],
  notChecked: [
    'An organisation number has been issued (C4 and C8). Only its form and check digit are checked.',
    'The institution has registered with Skatteverket, and has contacted it before sending a correction or an addition.',
    'The report reaches Skatteverket by 15 May.',
    "Names, in the file and in the file's name, are the registered ones, and Contact gives a firm, a person, a phone number and an address.",
    "Every TIN and IN that a person has is given, a Swedish one included, and a foreign one has its country's form.",
    "An address's CountryCode is that of the address, a known place of birth is given, and so is a trust's CtrlgPersonType.",
    'No account is dormant, and amounts in other currencies were converted to kronor.',
    shared.ONLY_VALUES_ARE_SCANNED,
    'The file does not hold a great deal of white space. The guide gives no figure.',
    'The further checks that Skatteverket makes after it has taken a file. The guide does not list them.',
  ],
};
