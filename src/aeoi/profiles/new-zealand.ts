import { isValidIrdNumber } from '../../common/ird-number.js';
import type { Element } from '../element.js';
import * as account from '../rules/account.js';
import { builtIn, SCHEMA_VALID } from '../rules/built-in.js';
import { ACTIVE_CONTENT, barredInComments, NO_ACTIVE_CONTENT, onlyCharacters } from '../rules/content.js';
import { type Context, periodsBefore, periodsFrom } from '../rules/context.js';
import { INSTITUTION_DELETED_LAST } from '../rules/corrections.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred, type Format, formatted, noneOf, oneOf } from '../rules/elements.js';
import { nearSizeLimit, packedAs } from '../rules/file.js';
import * as header from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import * as institution from '../rules/institution.js';
import { GIIN, GIIN_PATTERN, isIban, isIsin } from '../rules/number-formats.js';
import { addressHas, BORN_FROM_1900, bornBy, issuerGiven, noSmfNameType } from '../rules/party.js';
import { asWarning, only, type Rule, type Rules, under, withId, withMend, withNote } from '../rules/rule.js';
import { BIRTH_DATE_ONLY_WITHOUT_TIN, US_TIN_RULES } from './new-zealand-tins.js';
import { type Authority, MEBIBYTE, type Profile, ruleList } from './profile.js';

// IR publishes no error numbers, so a rule's code is the heading under which IR states it. A rule has none if IR states
// it under several headings, or under none.

const isIrdNumber = (id: string): boolean => /^\d{8,9}$/.test(id) && isValidIrdNumber(id.padStart(9, '0'));

const IRD_NUMBER = { description: 'a valid IRD number, as 8 or 9 digits', accepts: isIrdNumber, issuer: 'NZ' };

/** The number in `123752058.00001`, or '' if the id has another form. */
const numberBeforeDot = (id: string): string => /^(\d+)\.\s*\S/.exec(id)?.[1] ?? '';

const IRD_NUMBER_AND_ID: Format = {
  description: "the ReportingFI's IRD number, a full stop and an id of your own, such as 123752058.00001",
  accepts(id, context) {
    const [number, own] = [numberBeforeDot(id), context.institution?.number];
    return number !== '' && (!own || number.padStart(9, '0') === own);
  },
};

const GIIN_AND_ID = idTemplate(
  String.raw`(?=${GIIN_PATTERN}){institution}\.\s*\S.*`,
  "the ReportingFI's GIIN, a full stop and an id of your own, such as 98Q96B.00000.LE.554.00001",
);

/** IR does not publish the form of a Customer Identifier, so any number that is not an IRD number may be one. */
const mayBeCustomerIdentifier = (id: string): boolean => /^\d+$/.test(id) && !isIrdNumber(id);

function unconfirmed(id: string, path: string, isUnsure: (element: Element, context: Context) => boolean): Rule {
  return {
    id,
    severity: 'warning',
    description: `${path} has a number that is not an IRD number, but may be a Customer Identifier`,
    on: [path],
    check: (element, context) =>
      isUnsure(element, context) && {
        message: `${element.name} has a number that only IR can confirm.`,
        mend: "Check it against your registration, or use the institution's IRD number.",
      },
  };
}

const DOMESTIC_TIN: Rule = {
  id: 'tin-domestic',
  severity: 'error',
  description: 'A TIN or an IN that NZ issued is not a valid IRD number',
  on: ['TIN', 'IN'],
  check: ({ name, text, attributes }) =>
    attributes.issuedBy === 'NZ' &&
    !isIrdNumber(text) && {
      message: `${name} is not a number that NZ issues.`,
      mend: `Write ${IRD_NUMBER.description}, or correct issuedBy.`,
    },
};

const ANOTHER_INSTITUTION =
  "It does not start with this institution's number, so it may be another's record. Give the DocRefId under which this institution sent it.";

function sharedRules(idFormat: Format, corrDocHeading: string): Rules {
  return [
    packedAs('none'),
    under('Maximum file size', builtIn('file-too-large'), nearSizeLimit(350)),
    under('Virus scan and security threats', NO_ACTIVE_CONTENT),
    barredInComments(ACTIVE_CONTENT, 'a hyperlink or a script'),
    barred('Intermediary', 'PoolReport', 'Nationality', 'BirthInfo/City', 'BirthInfo/CitySubentity', 'CountryInfo'),
    under('Invalid sending company', header.SENDER_GIVEN),
    under(
      'Incorrect transmitting or receiving country',
      header.transmittingCountry('NZ'),
      header.receivingCountry('NZ'),
    ),
    under('Missing contact information', header.CONTACT_GIVEN),
    under('Reporting period', header.periodEnds('03-31'), header.periodNotInFuture(1)),
    under('Missing or incorrect message reference IDs', builtIn('message-ref-id-reused')),
    under('Reporting group elements provided incorrectly', institution.ONE_INSTITUTION),
    under('Reporting financial institution details', institution.institutionCountry('NZ')),
    under(
      'Missing or incorrect document reference IDs',
      docSpec.docRefIdFormat(idFormat),
      builtIn('doc-ref-id-repeated', 'doc-ref-id-reused'),
    ),
    withNote('IR does not say whether that uses it up', builtIn('id-in-rejected-file')),
    withNote("IR's guide to corrections allows it; its validations do not", asWarning(docSpec.NO_TEST_DATA)),
    under(
      corrDocHeading,
      docSpec.CORR_DOC_REF_ID_GIVEN,
      docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS,
      withNote(
        "It then names another institution's record, unless the number has changed",
        withId('corr-doc-ref-id-format', asWarning(withMend(ANOTHER_INSTITUTION, formatted('CorrDocRefId', idFormat)))),
      ),
      builtIn('corr-doc-ref-id-repeated', 'corr-doc-ref-id-same-file', 'correction-unknown', 'correction-superseded'),
      builtIn('correction-of-deletion', 'correction-wrong-element'),
      builtIn('correction-other-period', 'correction-other-institution'),
    ),
    under('Document type indicators used incorrectly', builtIn('correction-unchanged', 'deletion-changed')),
    under('Incomplete address information', addressHas(['Street', 'City'])),
    under('Birth information provided incorrectly', BORN_FROM_1900, bornBy('the day of sending')),
    under(
      'Incorrect account number types',
      account.accountNumberFormat('IBAN', isIban),
      account.accountNumberFormat('ISIN', isIsin),
    ),
  ];
}

/** Beside letters: Latin-1's signs, the ʻokina and its kin, accents, punctuation, currency signs, № and ™. */
const NOT_LATIN = /[^\t-\xFF\p{Script=Latin}\u02B0-\u036F\u2000-\u206F\p{Sc}№™]/u;

const CRS: Profile = {
  regime: 'CRS',
  schemas: ['crs-2.0', 'crs-3.0'],
  institutionNumber: (element) => institution.numberOf(element, IRD_NUMBER)?.padStart(9, '0'),
  rules: ruleList([
    under('CRS schema', SCHEMA_VALID),
    sharedRules(IRD_NUMBER_AND_ID, 'Missing or incorrect corresponding document reference IDs'),
    under('Latin Alphabet', onlyCharacters(NOT_LATIN, 'the Latin alphabet, with any accents or macrons')),
    barredInComments(NOT_LATIN, 'a character outside the Latin alphabet'),
    barred('CorrMessageRefId', 'Sponsor'),
    under(
      'Invalid sending company',
      header.senderFormat({
        description: "the sender's IRD number or Customer Identifier, as digits",
        accepts: (id) => /^\d+$/.test(id),
      }),
      unconfirmed('sending-company-unconfirmed', 'SendingCompanyIN', ({ text }) => mayBeCustomerIdentifier(text)),
    ),
    under(
      'Missing or incorrect message reference IDs',
      header.messageRefIdFormat({
        ...IRD_NUMBER_AND_ID,
        accepts: (id, ...rest) =>
          IRD_NUMBER_AND_ID.accepts(id, ...rest) || mayBeCustomerIdentifier(numberBeforeDot(id)),
      }),
      unconfirmed(
        'message-ref-id-unconfirmed',
        'MessageRefId',
        (id, context) =>
          mayBeCustomerIdentifier(numberBeforeDot(id.text)) && !IRD_NUMBER_AND_ID.accepts(id.text, context, id),
      ),
    ),
    under(
      'Reporting group elements provided incorrectly',
      institution.INSTITUTION_GIVEN,
      institution.ONE_REPORTING_GROUP,
    ),
    under('Reporting financial institution details', institution.institutionNumber(IRD_NUMBER)),
    under(
      'Mismatch between message type and document type indicators',
      docSpec.docTypesByMessageType({
        CRS701: ['OECD1'],
        CRS702: ['OECD0', 'OECD2', 'OECD3'],
        CRS703: ['OECD0', 'OECD1'],
      }),
    ),
    under(
      'Mismatch between document type indicators',
      docSpec.docTypesByInstitution({
        OECD0: ['OECD2', 'OECD3'],
        OECD1: ['OECD1'],
        OECD2: ['OECD2', 'OECD3'],
        OECD3: ['OECD3'],
      }),
    ),
    under("Incorrect 'nil report' message type indicator", institution.NIL_REPORT_HAS_NO_ACCOUNTS),
    under(
      'Missing or incorrect document reference IDs',
      docSpec.ONLY_INSTITUTION_RESENT,
      builtIn('resend-unknown'),
      withNote(
        "IR's validations allow any earlier id; its guide follows the latest",
        asWarning(builtIn('resend-superseded')),
      ),
    ),
    under('Document type indicators used incorrectly', builtIn('resend-changed')),
    under(
      'Combinations of DocTypeIndics allowed',
      withNote(
        "IR's guide refuses this; its validations do not",
        withId('resend-alone', asWarning(institution.accountsGiven(['OECD0']))),
      ),
    ),
    under('Deleting an entire disclosure', INSTITUTION_DELETED_LAST),
    under('Incorrect name type', noSmfNameType('@nameType')),
    under(
      'Undocumented accounts reported incorrectly',
      account.undocumentedCountry('NZ'),
      account.UNDOCUMENTED_HOLDER_IS_INDIVIDUAL,
      account.UNDOCUMENTED_ACCOUNT_IS_NOT_NEW,
    ),
    under('Incorrect TIN', issuerGiven(), DOMESTIC_TIN),
    under(
      'Incorrect or missing controlling person information',
      account.ownersGivenFor(['CRS101']),
      account.noOwnersFor(['Individual', 'CRS102', 'CRS103']),
    ),
    under('Incorrect account balance', account.BALANCE_NOT_NEGATIVE, account.CLOSED_ACCOUNT_IS_EMPTY),
  ]),
};

/** The first period under version 2 of the FATCA schema. */
const FATCA_2_PERIOD = '2017-03-31';

const FATCA: Profile = {
  regime: 'FATCA',
  schemas: ['fatca-2.0', 'fatca-2.0.1'],
  institutionNumber: (element) => institution.numberOf(element, GIIN),
  rules: ruleList([
    under('FATCA schema', SCHEMA_VALID),
    sharedRules(GIIN_AND_ID, 'Corresponding document reference ID provided incorrectly'),
    barred('PaymentTypeDesc', 'CARRef', 'AdditionalData'),
    only(periodsBefore(FATCA_2_PERIOD), barred('AccountClosed'), under('Unused attributes', barred('@AcctNumberType'))),
    under('Unused attributes', barred('@nameType')),
    under('Invalid sending company', header.senderFormat(GIIN)),
    under('Missing or incorrect message reference IDs', header.messageRefIdFormat(GIIN_AND_ID)),
    under(
      'Missing or incorrect document reference IDs',
      withId(
        'doc-ref-id-characters',
        onlyCharacters(/[^A-Za-z\d.-]/u, 'letters, digits, full stops and dashes', 'DocSpec/DocRefId'),
      ),
    ),
    under('Mismatch between document type indicators', docSpec.ONE_FATCA_DOC_TYPE),
    institution.NIL_REPORT_HAS_NO_ACCOUNTS,
    under(
      'Corresponding message reference ID provided incorrectly',
      asWarning(docSpec.CORR_MESSAGE_REF_ID_GIVEN),
      docSpec.CORR_MESSAGE_REF_ID_ONLY_IN_CORRECTIONS,
      header.CORR_MESSAGE_REF_IDS_DIFFER,
      header.CORR_MESSAGE_REF_ID_NOT_OWN,
      builtIn('corr-message-ref-id-unknown', 'corr-message-ref-id-mismatch'),
      withNote(
        'IR allows one use, though another record of that file may need correcting',
        builtIn('corr-message-ref-id-reused'),
      ),
    ),
    under('Reporting financial institution details', institution.institutionNumber(GIIN, ['ReportingFI', 'Sponsor'])),
    under(
      'Filer category',
      only(periodsFrom(FATCA_2_PERIOD), institution.FILER_CATEGORY_GIVEN),
      institution.FILER_CATEGORY_ONLY_ON_FILER,
      withId(
        'filer-category-value',
        oneOf('ReportingFI/FilerCategory', ['FATCA602']),
        oneOf('Sponsor/FilerCategory', ['FATCA607', 'FATCA609']),
      ),
    ),
    under('Incorrect TIN', US_TIN_RULES),
    withNote(
      "IR's FATCA document does not speak of them",
      asWarning({ ...DOMESTIC_TIN, on: ['Individual/TIN', 'Organisation/TIN'], isFallback: true }),
    ),
    under('Birth information provided incorrectly', BIRTH_DATE_ONLY_WITHOUT_TIN),
    under('Resident country codes', account.reportableTo('US')),
    under(
      'Incorrect or missing substantial owner information',
      withId(
        'holder-type',
        noneOf('AcctHolderType', ['FATCA101', 'FATCA105', 'FATCA106'], 'Report the holder under another type.'),
      ),
      account.ownersGivenFor(['FATCA102']),
      account.noOwnersFor(['Individual', 'FATCA103', 'FATCA104']),
    ),
  ]),
};

export const NEW_ZEALAND: Authority = {
  name: 'New Zealand, Inland Revenue (IR)',
  country: 'NZ',
  guides: "IR's CRS validations, FATCA validations and guide to CRS corrections",
  maxFileBytes: 350 * MEBIBYTE,
  profiles: [CRS, FATCA],
  notChecked: [
    'The file holds no virus or executable.',
    'An IRD number, Customer Identifier or GIIN exists, and belongs to the sender or to the myIR account.',
    "The institution's details match those that IR holds.",
    'The IRS asked for a FATCA2 correction.',
    'An undocumented account is a pre-existing one (in CRS 2.0), and every undocumented account is marked.',
    'You do not hold, and have sought, a US TIN that you report as unknown.',
    'An Excel upload has at most 1,000 accounts. Workbooks are not read.',
  ],
};
