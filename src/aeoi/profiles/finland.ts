import * as account from '../rules/account.js';
import { builtIn } from '../rules/built-in.js';
import { ALL_MARKUP, barredSequences, escaped, onlyCharacters } from '../rules/content.js';
import * as docSpec from '../rules/doc-spec.js';
import { atMostOne, barred, type Format, formatted, noneOf, notBlank, oneOf, required } from '../rules/elements.js';
import * as fatca from '../rules/fatca.js';
import { ENCODING_DECLARED, NO_BYTE_ORDER_MARK, nearSizeLimit, SAVED_AS_UTF8 } from '../rules/file.js';
import * as header from '../rules/header.js';
import { idTemplate } from '../rules/id-template.js';
import * as institution from '../rules/institution.js';
import { GIIN, GIIN_PATTERN } from '../rules/number-formats.js';
import { BORN_FROM_1900, bornBy } from '../rules/party.js';
import { asWarning, only, type Rules, withId, withNote } from '../rules/rule.js';
import { CORRECTION_RULES, DATE_RULES, mayReplaceFile } from './finland-corrections.js';
import { SPONSOR_RULES, TIN_RULES } from './finland-rules.js';
import { type Authority, MEBIBYTE, ruleList } from './profile.js';

// The guide gives its checks no codes.

/** A y-tunnus: seven digits, a dash, and a digit that brings their weighted sum up to a multiple of 11. */
function isBusinessId(text: string): boolean {
  if (!/^\d{7}-\d$/.test(text)) return false;
  return (
    [7, 9, 10, 5, 8, 4, 2].reduce((sum, weight, at) => sum + weight * Number(text[at]), Number(text[8])) % 11 === 0
  );
}

const BUSINESS_ID: Format = { description: 'a valid business id (y-tunnus), such as 1234567-1', accepts: isBusinessId };

const MESSAGE_REF_ID = idTemplate(
  String.raw`{sender}-{year}-\d+`,
  "SendingCompanyIN, the period's year and a serial number, joined by dashes, such as 1234567-1-2025-1",
);

const EARLIER_MESSAGE_REF_ID: Format = {
  description: 'a business id, a year and a serial number, joined by dashes',
  accepts: (id) => isBusinessId(id.slice(0, 9)) && /^-\d{4}-\d+$/.test(id.slice(9)),
};

const DOC_REF_ID = idTemplate(
  String.raw`(?=${GIIN_PATTERN}\.\S+$){institution}\.{sender}-{year}-\S+`,
  "the ReportingFI's GIIN, a full stop, SendingCompanyIN, the period's year and your own numbering, with no spaces, such as 98Q96B.00000.LE.246.1234567-1-2025-001",
);

const CONTACT: Format = {
  description: 'a name, a phone number and an email address, with commas between them',
  accepts: (text) => text.split(',').filter((part) => part.trim()).length >= 3,
};

/** The guide prints S2RFL0's with a digit missing, in which form it is no GIIN at all. */
const SAMPLE_GIINS = ['CAWYDV.00001.SF.246', 'S519K4.00000.SL.246', 'G1TFL0.00039.SL.246', 'G1TFL0.00038.SF.246'];
const NOT_THE_SAMPLES = "Give the institution's own number, not the one in the guide's samples.";

const CONTENT: Rules = [
  nearSizeLimit(100),
  SAVED_AS_UTF8,
  ENCODING_DECLARED,
  NO_BYTE_ORDER_MARK,
  barredSequences(['--', '/*', '&#']),
  fatca.NO_COMMENTS,
  escaped(ALL_MARKUP),
  withNote('The guide only advises against others', asWarning(onlyCharacters(/[^\t-\xFF]/u, 'those of ISO 8859-1'))),
  notBlank('FirstName', 'LastName', 'Name', 'AddressFree', 'AddressFix/City', 'AccountNumber', 'CorrDocRefId'),
  barred('PoolReport', 'CARRef', 'AdditionalData'),
  fatca.leftEmpty(...fatca.BIRTHPLACE),
  asWarning(fatca.leftEmpty('Warning', 'Nationality', 'MiddleName', ...fatca.UNUSED_NAME_PARTS)),
];

const HEADER: Rules = [
  header.SENDER_GIVEN,
  header.senderFormat(BUSINESS_ID),
  withNote(
    "The portal refuses the numbers in the guide's samples",
    withId(
      'sample-number',
      noneOf('SendingCompanyIN', ['6606611-7'], NOT_THE_SAMPLES),
      noneOf('ReportingFI/TIN', SAMPLE_GIINS, NOT_THE_SAMPLES),
    ),
  ),
  withNote('The guide says that it usually is', asWarning(header.transmittingCountry('FI'))),
  header.receivingCountry('US'),
  header.CONTACT_GIVEN,
  withId('contact-format', { ...formatted('Contact', CONTACT), isFallback: true }),
  header.messageRefIdFormat(MESSAGE_REF_ID),
  header.periodEnds('12-31'),
  DATE_RULES,
];

const INSTITUTION: Rules = [
  institution.ONE_INSTITUTION,
  institution.institutionCountry('FI'),
  institution.institutionNumber(GIIN),
  atMostOne('ReportingFI', 'TIN', 'Keep only the GIIN.'),
  institution.institutionNumber(fatca.SPONSOR_GIIN, ['Sponsor']),
  SPONSOR_RULES,
  institution.FILER_CATEGORY_GIVEN,
  institution.FILER_CATEGORY_ONLY_ON_FILER,
  withId(
    'filer-category-value',
    oneOf('ReportingFI/FilerCategory', ['FATCA601']),
    oneOf('Sponsor/FilerCategory', ['FATCA607']),
  ),
  fatca.reportGiven(['AccountReport'], 'Add its accounts or, if there are none, a NilReport.'),
  institution.NIL_REPORT_HAS_NO_ACCOUNTS,
];

const IDS: Rules = [
  docSpec.NO_TEST_DATA,
  fatca.ONE_DOC_TYPE_IN_FILE,
  docSpec.docRefIdFormat(DOC_REF_ID),
  builtIn('doc-ref-id-repeated', 'doc-ref-id-reused', 'message-ref-id-repeated'),
  withNote('New data may do so until 31 July of the year after the period', builtIn('message-replaces-file')),
  withNote('This file cannot replace it, being a correction or too late', builtIn('message-ref-id-reused')),
  docSpec.CORR_DOC_REF_ID_GIVEN,
  docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS,
  docSpec.CORR_MESSAGE_REF_ID_ONLY_IN_CORRECTIONS,
  withNote("The portal checks only the header's", asWarning(fatca.CORR_MESSAGE_REF_ID_IN_DOC_SPEC)),
  withId('corr-message-ref-id-format', formatted('CorrMessageRefId', EARLIER_MESSAGE_REF_ID)),
  atMostOne('MessageSpec', 'CorrMessageRefId', 'Correct each earlier file in a file of its own.'),
  builtIn('corr-message-ref-id-unknown', 'corr-message-ref-id-mismatch', 'correction-unknown'),
  fatca.LATEST_REPORT_CORRECTED,
  withNote('The guide has such a record sent again as new data', asWarning(builtIn('correction-of-deletion'))),
  CORRECTION_RULES,
  withNote('The guide has such a record voided and sent again when the IRS finds the fault', fatca.IDENTITY_KEPT),
];

const ACCOUNTS: Rules = [
  only(fatca.NOT_VOID, fatca.usTinGiven('Individual', "Add it or, if it is unknown, the IRS's code for the reason.")),
  withId(
    'tin-missing',
    required(
      'AccountHolder/Organisation',
      'TIN',
      'Add it. A FATCA101 or FATCA102 holder with none takes NA, with issuedBy="FI".',
    ),
  ),
  TIN_RULES,
  BORN_FROM_1900,
  bornBy('the reporting period'),
  withId(
    'holder-type',
    asWarning(
      oneOf('AcctHolderType', ['FATCA102', 'FATCA103', 'FATCA104'], 'Check it: the portal remarks on any other.'),
    ),
  ),
  account.ownersGivenFor(['FATCA101', 'FATCA102']),
  account.noOwnersFor(['Individual', 'FATCA103', 'FATCA104', 'FATCA105', 'FATCA106']),
  account.BALANCE_NOT_NEGATIVE,
  account.PAYMENT_NOT_NEGATIVE,
  account.twoDecimals(),
];

export const FINLAND: Authority = {
  name: 'Finland, Tax Administration (Verohallinto)',
  country: 'FI',
  guides: 'FATCA technical guidance, version 3.2, 19 March 2024',
  maxFileBytes: 100 * MEBIBYTE,
  profiles: [
    {
      regime: 'FATCA',
      schemas: ['fatca-2.0', 'fatca-2.0.1'],
      institutionNumber: (element) => institution.numberOf(element, GIIN),
      mayReplaceFile,
      rules: ruleList([CONTENT, HEADER, INSTITUTION, IDS, ACCOUNTS], ['blank-value']),
    },
  ],
  notChecked: [
    'The report is first sent by the end of January, and its files together hold every reportable account.',
    'No CRS (DAC2) file has used the MessageRefId or a DocRefId.',
    'The business id is not from a sample attached to the guide. Only the one in its text is known here.',
    'The Tax Administration asked for a FATCA2 correction.',
    `The code given for a missing US TIN, or ${fatca.NINE_AS}, suits the account.`,
    'Every residence and part of an address that you hold is given, and no address is under a non-disclosure order.',
    'A closed account has AccountClosed, and a payment to an institution in a US territory has an Intermediary.',
  ],
};
