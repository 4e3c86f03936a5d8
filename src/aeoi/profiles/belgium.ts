import { child, children } from '../element.js';
import { ownersGivenFor, PAYMENT_NOT_NEGATIVE } from '../rules/account.js';
import { builtIn, SCHEMA_VALID } from '../rules/built-in.js';
import { barredSequences, escaped } from '../rules/content.js';
import { yearOf } from '../rules/context.js';
import { CORR_DOC_REF_ID_GIVEN, docRefIdFormat } from '../rules/doc-spec.js';
import { barred, type Format, oneOf, required } from '../rules/elements.js';
import * as fatca from '../rules/fatca.js';
import { ENCODING_DECLARED, nearSizeLimit, SAVED_AS_UTF8 } from '../rules/file.js';
import * as header from '../rules/header.js';
import { idTemplate, UUID } from '../rules/id-template.js';
import { institutionNumber, numberOf } from '../rules/institution.js';
import { GIIN, GIIN_PATTERN, isGiin } from '../rules/number-formats.js';
import { issuerGiven } from '../rules/party.js';
import { asWarning, type Condition, only, type Rule, under, withId, withNote } from '../rules/rule.js';
import { readValue } from '../schema/values.js';
import { type Authority, MEBIBYTE, ruleList } from './profile.js';

const BELGIAN_GIIN: Format = {
  description: 'a Belgian GIIN, of the form 98Q96B.00000.LE.056',
  accepts: (text) => isGiin(text) && text.endsWith('.056'),
};

/** Its last two digits bring the first eight up to a multiple of 97. */
const isEnterpriseNumber = (digits: string): boolean =>
  97 - (Number(digits.slice(0, 8)) % 97) === Number(digits.slice(8));

const MESSAGE_REF_ID: Format = {
  description:
    'BE, a valid 10-digit enterprise number (BCE/KBO), and a date and time, as in BE0123456749_2016-05-20_09-30-00',
  accepts(id) {
    const [, number, day, time] = /^BE(\d{10})_(\d{4}-\d\d-\d\d)_(\d\d-\d\d-\d\d)$/.exec(id) ?? [];
    if (!number || !isEnterpriseNumber(number)) return false;
    return readValue(`${day}T${time?.replaceAll('-', ':')}`, { kind: 'dateTime' }) !== undefined;
  },
};

const DOC_REF_ID = idTemplate(
  String.raw`(?=${GIIN_PATTERN}.{1,181}$){institution}\.\S.*`,
  "the ReportingFI's GIIN, a full stop and a globally unique id, in at most 200 characters",
);

const GUID_ID = new RegExp(String.raw`^${GIIN_PATTERN}\.(?:${UUID}|[\dA-Fa-f]{32})$`);

const ID_ENDS_IN_GUID: Rule = {
  id: 'doc-ref-id-unconfirmed',
  severity: 'warning',
  description:
    'DocRefId does not end in 32 hexadecimal digits, with or without their dashes. The guide asks for a GUID, but gives it no form and allows 200 characters',
  on: ['DocRefId'],
  isFallback: true,
  check: ({ text }) =>
    !GUID_ID.test(text) && {
      message: 'What follows the GIIN in DocRefId is not a GUID of the usual form.',
      mend: 'To be safe, write one such as 5f0c2a9e-7b41-4d6a-9c3e-0000000000a1.',
    },
};

const REPORTED_PARTIES = [...fatca.PEOPLE_IN_FATCA_1, 'Organisation'];
const IF_UNKNOWN = `If there is none, write ${fatca.NINE_ZEROS}.`;

const US_TIN_IS_NINE_DIGITS: Rule = {
  id: 'tin-format',
  severity: 'error',
  description: 'The US TIN of a holder or an owner is not 9 digits',
  on: REPORTED_PARTIES,
  check(party) {
    const tins = fatca.usTinsOf(party);
    const [at] = tins;
    const mend = `Write 9 digits, with no dashes. ${IF_UNKNOWN}`;
    return at && !tins.some(({ text }) => /^\d{9}$/.test(text)) && { at, message: 'The US TIN is not 9 digits.', mend };
  },
};

const GIIN_IS_US_ISSUED: Rule = {
  id: 'tin-issuer',
  severity: 'error',
  description: "The ReportingFI's GIIN has an issuedBy other than US",
  on: ['ReportingFI/TIN'],
  check: (tin) =>
    isGiin(tin.text) &&
    !fatca.isUsIssued(tin) && { message: 'The GIIN is not shown as issued by the US.', mend: 'Write issuedBy="US".' },
};

const BESIDE_US_TIN: Condition = {
  description: 'beside a TIN that has issuedBy="US"',
  holds: (_context, tin) => children(tin?.parent, 'TIN').some(({ attributes }) => attributes.issuedBy === 'US'),
};

const WITHOUT_US_TIN: Condition = {
  description: 'unless another TIN has issuedBy="US"',
  holds: (...place) => !BESIDE_US_TIN.holds(...place),
};

const WITH_A_TIN: Condition = {
  description: 'only if it gives a TIN',
  holds: (_context, institution) => child(institution, 'TIN') !== undefined,
};

const SENT_IN_2015: Condition = { description: 'to files sent in 2015', holds: ({ today }) => yearOf(today) === 2015 };

const RULES = ruleList([
  under('XMLNotValid', SCHEMA_VALID, builtIn('unreadable-xml', 'file-too-large'), nearSizeLimit(100)),
  under(
    'NoUTF8',
    SAVED_AS_UTF8,
    builtIn('encoding'),
    withNote('The guide does not say whether the default will do', asWarning(ENCODING_DECLARED)),
  ),
  under('CharNotAllowed', barredSequences(['--', '/*', '&#']), escaped(['&', '<']), fatca.NO_COMMENTS),

  under('WrongVersion', header.VERSION_GIVEN, withId('version-mismatch', oneOf('FATCA_OECD/@version', ['1.1']))),
  under('NoGIIN', header.SENDER_GIVEN),
  under('GIINNotValid', header.senderFormat(BELGIAN_GIIN)),
  under('TransCtryNotBE', header.transmittingCountry('BE')),
  under('ReceivCtryNotUS', header.receivingCountry('US')),
  under('ReportPerNotOk', withNote('The guide speaks only of the year', asWarning(header.periodEnds('12-31')))),
  under('MesRefIDNotVal', header.messageRefIdFormat(MESSAGE_REF_ID)),
  under('MesIDNotUniq', builtIn('message-ref-id-reused')),

  under('NoTIN', withId('institution-number', required('ReportingFI', 'TIN', "Add it, with the institution's GIIN."))),
  under('TINFINoGIIN', only(WITH_A_TIN, institutionNumber(GIIN))),
  under(
    'NoTINUS',
    fatca.usTinGiven(REPORTED_PARTIES, `Add it, with issuedBy="US". ${IF_UNKNOWN}`),
    US_TIN_IS_NINE_DIGITS,
  ),
  under(
    'TINNoIssuedBy',
    only(WITHOUT_US_TIN, issuerGiven('TIN')),
    withNote('The guide requires it only for a US number', only(BESIDE_US_TIN, asWarning(issuerGiven('TIN')))),
    GIIN_IS_US_ISSUED,
  ),
  under('NoAddressFix', required('Address', 'AddressFix', 'Add it before AddressFree, with at least the City.')),

  under('DocTypeNotNew', only(SENT_IN_2015, withId('doc-type-not-allowed', oneOf('DocTypeIndic', ['FATCA1'])))),
  under('DocTypeNotConsistent', fatca.ONE_DOC_TYPE_IN_FILE),
  under('DocRefIDNotVal', docRefIdFormat(DOC_REF_ID), ID_ENDS_IN_GUID),
  under('DocRefIDNotUniq', builtIn('doc-ref-id-repeated', 'doc-ref-id-reused')),
  withNote('The guide does not say how to correct a file', asWarning(CORR_DOC_REF_ID_GIVEN)),

  under('NoAccountReport', fatca.reportGiven(['AccountReport'], 'Add its accounts. FATCA 1.1 has no nil report.')),
  under('NoSubstanOwner', ownersGivenFor(['FATCA101', 'FATCA102'])),
  under('NEGPAYAMNT', PAYMENT_NOT_NEGATIVE),
  under('PoolReport', barred('PoolReport')),
]);

export const BELGIUM: Authority = {
  name: 'Belgium, Federal Public Service Finance (MyMinFin)',
  country: 'BE',
  guides: 'FATCA business rules, 2 November 2015',
  maxFileBytes: 100 * MEBIBYTE,
  profiles: [
    { regime: 'FATCA', schemas: ['fatca-1.1'], institutionNumber: (element) => numberOf(element, GIIN), rules: RULES },
  ],
  notChecked: [
    'The year of ReportingPeriod is the one that you choose in MyMinFin (ReportPerNotOk).',
    "The enterprise number in MessageRefId is the paying agent's own (MesRefIDNotVal).",
    "A person's other TIN or date of birth, and a sponsor's or an intermediary's TIN, are given if you hold them.",
    'A bare & or < is reported here as XMLNotValid, since it breaks the XML. The portal may call it CharNotAllowed.',
  ],
};
