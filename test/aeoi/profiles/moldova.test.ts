import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { edit, whole } from '../disclosures.js';
import { breaks, large, swap, testAuthority } from '../profile-suite.js';
import {
  ALL_DELETED,
  AUSTRALIAN,
  correction,
  forYear,
  grownTo,
  homes,
  laterFiles,
  next,
  ORGANISATION_HOME,
  OWNER_HOME,
  RESENT,
  secondPart,
  sharedCases,
  undocumented,
  withNumber,
  withoutAccounts,
} from './sweden-moldova-cases.js';

const [NUMBER, OTHER_NUMBER] = ['1025600999997', '1025600999986'];
const EVERY_NUMBER = new RegExp(NUMBER, 'g');
const example = (fileName) => ({ xml: readFileSync(`examples/files/aeoi/md/${fileName}`, 'utf8'), fileName });
const FIRST = example(`${NUMBER}.2025.M01.xml`);
const XML = FIRST.xml;
const LIMIT = 50 * 1024 * 1024;

const CODES = {
  ...{ Intermediary: 'V1', PoolReport: 'V2', Sponsor: 'V3', Nationality: 'V29', CorrMessageRefId: 'V17' },
  ...{ nameType: 'V44', legalAddressType: 'V54', 'address-both-forms': 'V53', version: 'V26' },
  ...{ 'no sender': 'V45', 'transmitting-country': 'V46', 'receiving-country': 'V47', 'contact-missing': 'V7' },
  ...{ ids: 'V8', year: 'V9', 'timestamp-format': 'V21', 'no IN': 'V10', issuer: 'V14', birth: 'V16' },
  ...{ 'reporting-fi-missing': 'V52', 'reporting-fi-repeated': 'V20', 'reporting-group-repeated': 'V30' },
  ...{ 'owners-missing': 'V18', entity: 'V22', individual: 'V23' },
  ...{ 'residence-missing': 'V24', Åland: 'V25', France: 'V33', 'closed-account-balance': 'V42' },
  ...{ 'amount-decimals': 'V19', 'balance-negative': 'V41', 'payment-negative': 'V43' },
  ...{ 'doc-ref-id-repeated': 'V15', CRS701: 'V27', CRS702: 'V28', 'resend-not-allowed': 'V31' },
  ...{ 'corr-doc-ref-id-unexpected': 'V37', 'corr-doc-ref-id-repeated': 'V32' },
  ...{ 'doc-ref-id-reused': 'V34', 'correction-unknown': 'V35', 'resend-changed': 'V39' },
};

const UNDOCUMENTED_ENTITY = edit(XML, 'ClosedAccount', 'UndocumentedAccount');
const SHORT_YEAR = edit(XML, '2025-12-31', '2025-10-31');
const LATIN_1 = edit(XML, /[șă]/g, 'a');

const numberCase = (rule, good, bad) => ({ rule, passes: withNumber(XML, ...good), fails: withNumber(XML, ...bad) });
const [IBAN, ISIN] = ['AcctNumberType="OECD601"', 'AcctNumberType="OECD603"'];

const cases = [
  ...sharedCases(XML, { number: NUMBER, otherNumber: OTHER_NUMBER, firstYear: 2023, codes: CODES }),

  ...[NUMBER.slice(1), `${NUMBER}0`].map((bad) =>
    breaks(['sending-company V4', 'institution-number V11'], XML, EVERY_NUMBER, bad),
  ),
  breaks(['sending-company V5', 'institution-number V12'], XML, EVERY_NUMBER, 'A025600999997'),
  swap(
    ['sending-company V5 (warning)', 'institution-number V12 (warning)'],
    ...[XML, EVERY_NUMBER, OTHER_NUMBER, '1025600999998'],
  ),
  breaks('reporting-fi-country V40', XML, homes('MD'), ''),
  breaks('reporting-fi-country V40', XML, homes('MD'), homes('RO')),
  ...Object.entries({
    TransmittingCountry: 'transmitting-country V46',
    ReceivingCountry: 'receiving-country V47',
    MessageType: 'message-type V48',
    MessageTypeIndic: 'message-type V50',
  }).flatMap(([name, rule]) => [
    breaks([rule, 'schema-element'], XML, whole(name), ''),
    { ...breaks([rule, 'schema-value'], XML, whole(name), `<${name}>CRS704</${name}>`), at: 'CRS704' },
  ]),
  swap(['value-too-long V49', 'schema-value'], XML, /(?<=<Contact>)[^<]*/, 'ă'.repeat(4000), 'ă'.repeat(4001)),
  {
    rule: 'nil-report-has-accounts V51',
    passes: withoutAccounts(edit(XML, 'CRS701', 'CRS703')),
    fails: edit(XML, 'CRS701', 'CRS703'),
  },
  numberCase(
    ['account-number-type V55', 'schema-attribute'],
    ['AcctNumberType="OECD605"'],
    ['AcctNumberType="OECD606"'],
  ),
  numberCase('schema-attribute', ['AcctNumberType="OECD605"'], ['AcctNumberType="OECD605" ClosedAccount="no"']),
  numberCase('schema-value', ['', '9'.repeat(200)], ['', '9'.repeat(201)]),
  numberCase('account-number-format V56', [IBAN, 'GB82WEST12345698765432'], [IBAN, 'GB83WEST12345698765432']),
  numberCase('account-number-format V56', [ISIN, 'US0378331005'], [ISIN, 'US0378331006']),
  ...[homes('AU'), homes('MD', 'AU')].map((bad) =>
    swap('undocumented-country V38', undocumented(XML), AUSTRALIAN, homes('MD'), bad),
  ),
  swap('undocumented-country V38', UNDOCUMENTED_ENTITY, ORGANISATION_HOME, homes('MD'), '$&'),

  {
    rule: 'correction-superseded V36',
    history: [XML, correction(XML)],
    passes: next(XML, 'M03', { ...RESENT, A01: 'OECD2 A04 A03' }),
    fails: next(XML, 'M03', { ...RESENT, A01: 'OECD2 A04 A01' }),
  },
  {
    ...breaks('correction-other-institution V39', correction(XML), `${NUMBER}.2025.A01`, `${OTHER_NUMBER}.2025.A01`),
    history: [XML, edit(XML, EVERY_NUMBER, OTHER_NUMBER)],
  },
  {
    ...breaks('correction-other-period', correction(XML), '2025.A01', '2024.A01'),
    history: [XML, forYear(XML, '2024')],
  },
  breaks('doc-type-message-type', next(XML, 'M02', { FI1: 'OECD3 FI2 FI1' }), 'CRS702', 'CRS703'),
  { ...breaks('institution-not-resent', secondPart(XML), 'OECD0', 'OECD1', '.FI1', '.FI2'), history: [XML] },

  ...['cfc:Street', 'cfc:PostCode'].map((name) => breaks('address-incomplete', XML, whole(name), '')),
  swap('unescaped-character', XML, 'Alex', 'A&gt;B', 'A>B'),
  { rule: 'file-packing', passes: XML, fails: gzipSync(XML) },
  ...large(() => ({ rule: 'file-near-limit (warning)', passes: grownTo(XML, 50_000_000), fails: grownTo(XML, LIMIT) })),
  ...large(() => ({ rule: 'file-too-large', passes: XML, fails: grownTo(XML, LIMIT + 1) })),

  { rule: 'file-name (warning)', passes: FIRST, fails: { xml: XML, fileName: `${NUMBER}.2025.M02.xml` } },
  { rule: 'not-utf-8 (warning)', passes: LATIN_1, fails: Buffer.from(edit(LATIN_1, 'UTF-8', 'ISO-8859-1'), 'latin1') },
  breaks('encoding-not-declared (warning)', XML, ' encoding="UTF-8"', ''),
  breaks(['declaration-missing', 'encoding-not-declared (warning)'], XML, /^.*\n/, ''),
  swap('reporting-period (warning)', SHORT_YEAR, '<Contact>', '<Warning>Zece luni</Warning>$&', '$&'),
  breaks('barred-attribute (warning)', XML, '<IN ', '$&INType="IDNO" '),
  ...['Lipsește', '111111', 'AAAAAAAAAA', 'xxxxxxx', 'NULL'].map((bad) =>
    breaks('tin-filler (warning)', XML, '123456782', bad),
  ),
  swap('value-missing', XML, '<IN issuedBy="FR"', '<IN issuedBy="MD" INType="IDNO"', '<IN issuedBy="MD"'),
  breaks('tin-issuer-missing (warning)', edit(XML, ORGANISATION_HOME, homes('MD')), '<IN issuedBy="FR"', '<IN'),
  ...['2025-12-31', '1980-05-17'].map((date) => breaks('value-format (warning)', XML, date, '$&+02:00')),
  {
    ...breaks('deletion-leaves-accounts (warning)', next(XML, 'M02', ALL_DELETED), whole('AccountReport'), ''),
    history: [XML],
  },
  breaks('value-missing (warning)', XML, whole('CtrlgPersonType'), ''),
  ...[AUSTRALIAN, OWNER_HOME].map((home) =>
    swap('reportable-country (warning)', XML, home, homes('MD', 'RO'), homes('MD')),
  ),
];

testAuthority('md', {
  defaults: { asOf: '2026-05-31' },
  examples: {
    'first file': FIRST,
    'nil file': example(`${NUMBER}.2024.NIL.xml`),
    ...laterFiles(XML),
    'names in Cyrillic, with a middle name': edit(XML, '<LastName>', '<MiddleName>Иван</MiddleName>$&'),
    'IN whose issuer is unknown': edit(XML, '<IN issuedBy="FR">', '<IN>'),
  },
  cases,
});
