import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkDisclosure } from '../../../src/aeoi/check.js';
import { edit, richer, whole } from '../disclosures.js';
import { breaks, large, swap, testAuthority } from '../profile-suite.js';
import {
  ALL_DELETED,
  AUSTRALIAN,
  correction,
  grownTo,
  homes,
  laterFiles,
  next,
  ORGANISATION_HOME,
  OWNER_HOME,
  secondPart,
  sharedCases,
  undocumented,
  withNumber,
  withoutAccounts,
} from './sweden-moldova-cases.js';

const NAME = 'CRS_2025_Exempelbanken.xml';
const XML = readFileSync(`examples/files/aeoi/se/${NAME}`, 'utf8');
const NUMBER = '165599990008';
const EVERY_NUMBER = new RegExp(NUMBER, 'g');
const LAST_DAY = '2026-08-31';

const CODES = {
  ...{ Intermediary: 'C1', PoolReport: 'C2', Sponsor: 'C30', Nationality: 'C80', CorrMessageRefId: 'C18' },
  ...{ version: 'C75', 'no sender': 'C3', 'sending-company-mismatch': 'C67', 'contact-missing': 'C5' },
  ...{ ids: 'C6', year: 'C7', 'timestamp-format': 'C57', 'no IN': 'C32', issuer: 'C9', birth: 'C13' },
  ...{ 'reporting-fi-missing': 'C34', 'reporting-fi-repeated': 'C34', 'reporting-group-repeated': 'C84' },
  ...{ 'accounts-missing': 'C14', 'owners-missing': 'C27', entity: 'C62', individual: 'C63' },
  ...{ 'residence-missing': 'C65', Åland: 'C70', France: 'C94', 'closed-account-balance': 'C86' },
  ...{ 'amount-decimals': 'C31', 'balance-negative': 'C31', 'payment-negative': 'C31' },
  ...{ 'doc-ref-id-repeated': 'C10', CRS701: 'C77', CRS702: 'C78', 'resend-not-allowed': 'C88' },
  ...{ 'corr-doc-ref-id-unexpected': 'C61', 'corr-doc-ref-id-repeated': 'C89', 'corr-doc-ref-id-same-file': 'C97' },
};

const REPLACEMENT = richer(edit(XML, '09:30:00', '09:30:01'));
const ACTIVE_ENTITY = edit(XML, whole('ControllingPerson'), '', 'CRS101', 'CRS102');
const NUMBER_TYPE = 'barred-attribute (warning)';
const TIN = /<TIN issuedBy="AU">\d+/;
const IN = /<IN issuedBy="FR">\d+/;

const numberCase = (type, bad) => ({
  rule: ['account-number-format', NUMBER_TYPE],
  passes: XML,
  fails: withNumber(XML, `AcctNumberType="${type}"`, bad),
});

const cases = [
  ...sharedCases(XML, { number: NUMBER, otherNumber: '165599990016', firstYear: 2016, codes: CODES }),

  ...['5599990008', '195599990008', '16559999-0008'].map((bad) =>
    breaks(['sending-company C3', 'institution-number C8'], XML, EVERY_NUMBER, bad),
  ),
  // The second has the right check digit, but is shaped as a person's number.
  ...['165599990009', '168001019994'].map((bad) =>
    breaks(['sending-company C4', 'institution-number C8'], XML, EVERY_NUMBER, bad),
  ),
  ...['AccountBalance', 'PaymentAmnt'].map((name) =>
    breaks('currency C28', XML, `${name} currCode="SEK"`, `${name} currCode="EUR"`),
  ),
  { rule: 'nil-report-not-allowed C74', passes: XML, fails: edit(withoutAccounts(XML), 'CRS701', 'CRS703') },
  breaks('reporting-fi-country C83', XML, '<ReportingFI>', `$&${homes('FI')}`),
  breaks('barred-element (warning)', XML, '<ReportingFI>', `$&${homes('SE')}`),
  breaks('reporting-period', XML, '2025-12-31', '2025-12-30'),
  ...['2025-12-31', '1980-05-17'].map((date) => breaks('value-format', XML, date, '$&+01:00')),

  ...[homes('AU'), homes('SE', 'AU')].map((bad) =>
    swap('undocumented-country C68', undocumented(XML), AUSTRALIAN, homes('SE'), bad),
  ),
  swap(
    'undocumented-organisation',
    XML,
    'ClosedAccount="true"',
    'UndocumentedAccount="0"',
    'UndocumentedAccount="true"',
  ),
  swap('reportable-country C69', XML, AUSTRALIAN, homes('SE', 'FI'), homes('SE')),
  ...[AUSTRALIAN, ORGANISATION_HOME, OWNER_HOME].map((home) =>
    swap('reportable-country C79', XML, home, homes('US', 'FI'), homes('US')),
  ),
  swap('reportable-country (warning)', XML, AUSTRALIAN, homes('SE', 'US', 'FI'), homes('SE', 'US')),
  swap('reportable-country (warning)', XML, OWNER_HOME, homes('SE', 'FI'), homes('SE')),
  {
    rule: 'reportable-country (warning)',
    passes: edit(XML, ORGANISATION_HOME, homes('SE')),
    fails: edit(ACTIVE_ENTITY, ORGANISATION_HOME, homes('SE')),
  },

  breaks('barred-element', XML, '<Contact>', '<Warning>Ten months</Warning>$&'),
  swap('barred-element', XML, '</BirthDate>', '$&<City>Hobart</City>', '$&<CitySubentity>North</CitySubentity>'),
  ...Object.entries({
    '<FirstName>': ['PrecedingTitle', 'Title'],
    '<LastName>': ['MiddleName', 'NamePrefix'],
    '(?<=</LastName>)': ['GenerationIdentifier', 'Suffix', 'GeneralSuffix'],
  }).flatMap(([before, names]) =>
    names.map((name) => breaks('barred-element', XML, new RegExp(before), `<${name}>X</${name}>$&`)),
  ),
  { rule: 'barred-attribute', passes: XML, fails: withNumber(XML, 'DormantAccount="true"') },
  breaks('barred-attribute', XML, '<IN ', '$&INType="TIN" '),
  { rule: NUMBER_TYPE, passes: XML, fails: withNumber(XML, 'AcctNumberType="OECD601"', 'GB82WEST12345698765432') },
  { rule: NUMBER_TYPE, passes: XML, fails: withNumber(XML, 'AcctNumberType="OECD603"', 'US0378331005') },
  numberCase('OECD601', 'GB83WEST12345698765432'),
  numberCase('OECD603', 'US0378331006'),
  breaks('address-incomplete (warning)', XML, whole('cfc:PostCode'), ''),
  swap('address-incomplete (warning)', XML, whole('cfc:Street'), '<cfc:POB>Box 1</cfc:POB>', ''),

  breaks('tin-issuer-missing', XML, '<IN issuedBy="FR">', '<IN>'),
  ...['US GIIN', 'EIN', 'LEI', 'TIN'].map((type) =>
    swap('value-not-allowed', XML, '<IN issuedBy="FR"', `$& INType="${type}"`, '$& INType="SIREN"'),
  ),
  ...['Okänt', 'saknas', '11111', 'AAAAAAAAAA', 'xxxxxxxx', 'NULL'].flatMap((bad) => [
    swap('tin-filler', XML, TIN, '<TIN issuedBy="AU">11112', `<TIN issuedBy="SE">${bad}`),
    breaks('tin-filler', XML, IN, `<IN issuedBy="FR">${bad}`),
  ]),
  ...[
    ['800101-9994', '8001019994'],
    ['800101+9994', '19800101-9994'],
    ['800161-9991', '800101-9995'],
  ].map(([good, bad]) => swap('tin-domestic', XML, TIN, `<TIN issuedBy="SE">${good}`, `<TIN issuedBy="SE">${bad}`)),
  ...['5599990016', '16559999-0016', '559999-0017', '559999+0016'].map((bad) =>
    swap('tin-domestic', XML, IN, '<IN issuedBy="SE">559999-0016', `<IN issuedBy="SE">${bad}`),
  ),
  swap('tin-domestic', XML, IN, '<IN issuedBy="SE" INType="LEI">5493AB', '<IN issuedBy="SE" INType="TIN">5493AB'),

  ...['2025_Exempelbanken.xml', 'CRS_2024_Exempelbanken.xml', 'CRS_2025.xml', 'CRS_2025_Exempelbanken.txt'].map(
    (fileName) => ({
      rule: 'file-name',
      passes: { xml: XML, fileName: 'CRS_Exempelbanken 2025 del 2.xml' },
      fails: { xml: XML, fileName },
    }),
  ),
  { rule: 'file-packing', passes: XML, fails: gzipSync(XML) },
  { rule: 'not-utf-8', passes: XML, fails: Buffer.from(edit(XML, 'UTF-8', 'ISO-8859-1'), 'latin1') },
  breaks('encoding-not-declared', XML, /^.*\n/, ''),
  ...large(() => ({
    rule: 'file-near-limit (warning)',
    passes: grownTo(XML, 39_999_999),
    fails: grownTo(XML, 40_000_000),
  })),
  swap('barred-character', XML, 'Alex', 'Łukasz Åke Nguyễn № 1', 'Алекс'),
  ...['\x90', '\x96'].map((bad) => swap('control-character', XML, 'Alex', 'A–B', `A${bad}B`)),
  { rule: 'message-ref-id-repeated', before: [XML], asOf: LAST_DAY, passes: secondPart(XML), fails: REPLACEMENT },
  swap('tin-domestic', XML, TIN, '<TIN issuedBy="SE">121212-1212', '<TIN issuedBy="SE">731323-7054'),
  swap('unescaped-character (warning)', XML, 'Alex', 'A&gt;B', 'A>B'),
  swap('blank-value', XML, '>111 22<', '>1<', '> <'),

  {
    rule: 'correction-too-early (warning)',
    passes: correction(XML),
    fails: { xml: correction(XML), asOf: LAST_DAY },
  },
  {
    rule: 'message-replaces-file (warning)',
    history: [XML],
    asOf: LAST_DAY,
    passes: secondPart(XML),
    fails: REPLACEMENT,
  },
  {
    rule: ['message-ref-id-reused', 'doc-ref-id-reused', 'institution-not-resent (warning)'],
    history: [XML],
    passes: secondPart(XML),
    fails: REPLACEMENT,
  },
  {
    rule: ['timestamp-not-later (warning)', 'message-replaces-file (warning)'],
    history: [XML],
    asOf: LAST_DAY,
    passes: secondPart(XML),
    fails: richer(XML),
  },
  ...[edit(secondPart(XML), '10:02', '10:03'), next(XML, 'M03', { FI1: 'OECD0 FI1', A01: 'OECD1 A01' }, 'CRS701')].map(
    (replacement) => ({
      rule: 'message-replaces-file (warning)',
      history: [XML, secondPart(XML)],
      asOf: LAST_DAY,
      passes: next(XML, 'M03', { FI1: 'OECD0 FI1', A01: 'OECD1 A04' }, 'CRS701'),
      fails: replacement.replace('.M03', '.M01'),
    }),
  ),
  {
    rule: 'message-replaces-file (warning)',
    history: [XML, secondPart(XML)],
    asOf: LAST_DAY,
    passes: next(XML, 'M03', { FI1: 'OECD0 FI1', A01: 'OECD1 A04' }, 'CRS701'),
    fails: edit(XML, /(?<=Timestamp>)[^<]+/, '2026-08-30T09:00:00'),
  },
  {
    rule: ['replacement-drops-institution', 'message-replaces-file (warning)'],
    history: [XML, secondPart(XML)],
    asOf: LAST_DAY,
    passes: next(XML, 'M03', { FI1: 'OECD0 FI1', A01: 'OECD1 A04' }, 'CRS701'),
    fails: edit(XML, '09:30:00', '11:00:00', '.FI1', '.FI2'),
    at: '.FI2',
  },
  {
    rule: 'message-replaces-file (warning)',
    history: [XML],
    asOf: LAST_DAY,
    passes: secondPart(XML),
    fails: edit(REPLACEMENT, '.FI1', '.FI2'),
  },
  swap('timestamp-not-later (warning)', secondPart(XML), '10:02:00', '09:30:00.001', '09:30:00', { history: [XML] }),
  { ...breaks('institution-not-resent (warning)', secondPart(XML), 'OECD0', 'OECD1', '.FI1', '.FI2'), history: [XML] },
  breaks('doc-type-mix', next(XML, 'M02', ALL_DELETED), /(?<=<AccountReport>.*)OECD3/s, 'OECD2'),
  { ...breaks('deletion-leaves-accounts', next(XML, 'M02', ALL_DELETED), whole('AccountReport'), ''), history: [XML] },
];

testAuthority('se', {
  defaults: { asOf: '2026-09-01' },
  examples: {
    'first file': { xml: XML, fileName: NAME, asOf: '2026-05-15' },
    ...laterFiles(XML),
    'fresh start': {
      xml: next(XML, 'M03', { FI1: 'OECD1 FI3', A01: 'OECD1 A05' }, 'CRS701'),
      history: [XML, next(XML, 'M02', ALL_DELETED)],
    },
  },
  cases,
});

test.each([
  ['<LastName>', '<MiddleName>Kim</MiddleName>$&', 'Move it into FirstName'],
  ['<AccountNumber', '$& DormantAccount="true"', 'Leave out an account that is dormant'],
  ['1070.84', '-1.00', 'as 0.00'],
  ['1980-05-17', '1899-12-31', 'write 1900-01-01'],
])('se: the mend for %s as %s is what the guide asks for', async (from, to, mend) => {
  const { problems } = await checkDisclosure(Buffer.from(edit(XML, from, to)), { authority: 'se', asOf: LAST_DAY });
  expect(problems).toMatchObject([{ mend: expect.stringContaining(mend) }]);
});
