import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { checkDisclosure } from '../../../src/aeoi/index.js';
import { IS_LARGE } from '../../support/size.js';
import { edit, whole, withoutRepeats } from '../disclosures.js';
import { breaks, large, swap, testAuthority } from '../profile-suite.js';
import {
  after,
  laterFiles,
  oecdCases,
  ofSize,
  renamed,
  richer,
  textAfter,
  textOf,
  withAccounts,
} from './oecd-cases.js';

const OIB = '12345678903';
const OTHER_OIB = '00000000001';
const START = `HR_2025_${OIB}_`;
const uuid = (number) => `7c1e5b52-3d0a-4f6e-9b21-${String(number).padStart(12, '0')}`;
const messageId = (number) => START + uuid(number);
const recordId = (element, number) => `${START}${element === 'ReportingFI' ? 'FI' : 'AR'}_${uuid(number)}`;

const [NAME, NIL_NAME] = [messageId(1), `${messageId(5)}_ZD`];
const [XML, NIL] = [NAME, NIL_NAME].map((name) => readFileSync(`examples/files/aeoi/hr/${name}.xml`, 'utf8'));
const later = laterFiles(XML, { messageId, recordId });
const asOf = '2026-06-01';

const gzipped = (file) => (typeof file === 'string' ? gzipSync(file, { level: 1 }) : file);
const named = (xml, fileName) => ({ xml: gzipped(xml), fileName });
const element = (name) => whole(`(?:crs:)?${name}`);
const longest = (xml, text, limit) =>
  swap('value-too-long', xml, text, 'Ač'.repeat(limit / 2), `${'Ač'.repeat(limit / 2)}A`);

/** The rules that a nil file shares. */
const headerCases = (xml, name) => [
  { rule: 'file-packing NP0013 (warning)', passes: xml, fails: { xml, fileName: `${name}.xml` } },
  { rule: 'file-packing NP0013', passes: xml, fails: named(zipSync({ 'a.xml': Buffer.from(xml) }), `${name}.zip`) },
  ...[`${name}.xml.gz`, `${name.replace(OIB, OTHER_OIB)}.gz`, `${name.replace('7c1e', '')}.gz`].map((wrong) => ({
    rule: 'file-name NP0012',
    passes: named(xml, `${name}.gz`),
    fails: named(xml, wrong),
  })),
  {
    rule: ['file-name NP0012', 'file-packing NP0013 (warning)'],
    passes: xml,
    fails: { xml, fileName: `${name}.gz` },
  },
  {
    rule: ['file-name NP0012', 'reporting-period-mismatch NP0005'],
    passes: named(xml, `${name}.gz`),
    fails: named(xml, `${name.replace('2025', '2026')}.gz`),
  },
  breaks('sending-company NP0001', xml, element('SendingCompanyIN'), ''),
  breaks('sending-company NP0001', xml, OIB, '12345678904'),
  breaks('sending-company NP0001', xml, OIB, `HR${OIB}`),
  breaks('transmitting-country NP0002', xml, textOf('TransmittingCountry'), 'SI'),
  breaks('receiving-country NP0003 50012', xml, textOf('ReceivingCountry'), 'SI'),
  breaks('message-ref-id-format NP0004', xml, START, `HR_2025_${OTHER_OIB}_`),
  breaks('message-ref-id-format NP0004', xml, START, `HR-2025-${OIB}_`),
  breaks(['blank-value 70000', 'message-ref-id-format NP0004'], xml, textOf('MessageRefId'), ''),
  breaks('message-ref-id-advice (warning)', xml, textOf('MessageRefId'), `${START}1`),
  breaks('reporting-period-mismatch NP0005', xml, 'HR_2025', 'HR_2024'),
  breaks(['message-type NP0014', 'schema-value 50007'], xml, textOf('MessageTypeIndic'), 'CRS704'),
  breaks('contact-missing (warning)', xml, element('Contact'), ''),
  breaks('reporting-period (warning)', xml, '2025-12-31', '2025-12-30'),
  swap('value-too-long', xml, START, `$&${'a'.repeat(43)}_`, `$&${'a'.repeat(44)}_`),
  longest(xml, textOf('Contact'), 250),
];

const withWarning = (xml, prefix) => edit(xml, `<${prefix}Contact>`, `<${prefix}Warning>a</${prefix}Warning>$&`);
const FIXED = XML.replace(/<cfc:AddressFree>/g, '<cfc:AddressFix><cfc:City>Grad</cfc:City></cfc:AddressFix>$&');
const BORN = edit(
  XML,
  '</BirthInfo>',
  '<City>a</City><CitySubentity>a</CitySubentity><CountryInfo><FormerCountryName>a</FormerCountryName></CountryInfo>$&',
);
const blank = (code, start, name) => breaks(`blank-value ${code}`, FIXED, textAfter(start, name), ' ');
const tinsAfter = (start) => new RegExp(`(<${start}>.*?)<TIN.*?</TIN>\\s*<TIN.*?</TIN>`, 's');
const FULL = withAccounts(XML, 4000, recordId);
const CORRECTION = richer(later(6, 'OECD0 2', 'OECD2 7 3'));
const DELETION = later(6, 'OECD3 7 2', 'OECD3 8 3', 'OECD3 9 4');
const [SECOND_BODY] = later(1, 'OECD1 7', 'OECD1 8').match(whole('CrsBody'));

const cases = [
  // The year is in the id, so another year's record is also found without the history.
  ...oecdCases(XML, later).map((it) =>
    it.rule === 'correction-other-period 80012' ? { ...it, rule: [it.rule, 'corr-doc-ref-id-format 80012'] } : it,
  ),
  breaks('corr-doc-ref-id-format 80012', CORRECTION, 'CorrDocRefId>HR_2025', 'CorrDocRefId>HR_2024'),
  breaks('corr-doc-ref-id-format 80002', CORRECTION, textOf('CorrDocRefId'), messageId(1)),
  breaks('corr-doc-ref-id-format 80002', CORRECTION, `AR_${uuid(3)}`, `FI_${uuid(3)}`),
  ...headerCases(XML, NAME),
  breaks('message-type NP0014', XML, whole('MessageTypeIndic'), ''),
  { rule: 'nil-report-not-allowed', passes: NIL, fails: edit(later(1, 'OECD1 2'), 'CRS701', 'CRS703') },
  swap('timestamp-format 99999', XML, '09:30:00', '$&Z', '$&.5'),
  ...large(() => ({ rule: 'too-many-accounts 90050', passes: FULL, fails: withAccounts(XML, 4001, recordId) })),

  breaks('doc-ref-id-format NP0006 80001', XML, '_FI_', '_AR_'),
  breaks('doc-ref-id-format NP0006 80001', XML, `${START}FI`, `HR_2024_${OIB}_FI`),
  breaks('doc-ref-id-format NP0010 80001', XML, `AR_${uuid(3)}`, 'AR_3'),
  breaks('doc-ref-id-format NP0010 80001', XML, `${OIB}_AR`, `${OTHER_OIB}_AR`),
  breaks('doc-ref-id-repeated 80000', XML, uuid(4), uuid(3)),
  after('institution-not-resent', [XML], later(6, 'OECD0 2', 'OECD1 7'), later(6, 'OECD1 8', 'OECD1 7')),
  after('resend-unknown', [XML], later(6, 'OECD0 2', 'OECD1 7'), later(6, 'OECD0 8', 'OECD1 7')),
  after('resend-changed (warning)', [XML], CORRECTION, renamed(CORRECTION)),
  after(
    'resend-superseded (warning)',
    [XML, DELETION],
    later(10, 'OECD1 11', 'OECD1 12'),
    later(10, 'OECD0 2', 'OECD1 12'),
  ),
  {
    rule: 'new-data-too-late (warning)',
    passes: { xml: gzipped(XML), asOf: '2026-06-30' },
    fails: { xml: gzipped(XML), asOf: '2026-07-01' },
  },
  after(
    'correction-unchanged (warning)',
    [XML],
    richer(later(6, 'OECD0 2', 'OECD2 7 3')),
    later(6, 'OECD0 2', 'OECD2 7 3'),
  ),

  breaks('reporting-fi-country NP0007 60013', XML, textOf('ResCountryCode'), 'SI'),
  breaks('reporting-fi-country NP0007 60013', XML, whole('ResCountryCode'), ''),
  breaks('institution-number NP0008', XML, textOf('IN'), '12345678904'),
  breaks('institution-number NP0008', XML, ' INType="TIN"', ''),
  breaks('institution-number NP0008', XML, 'issuedBy="HR"', 'issuedBy="SI"'),
  swap(
    'reporting-fi-repeated NP0009',
    XML,
    '</CrsBody>',
    `$&${SECOND_BODY}`,
    `$&${SECOND_BODY.replaceAll(OIB, OTHER_OIB)}`,
  ),
  breaks('residence-not-allowed NP0011', XML, '<TIN', '<ResCountryCode>HR</ResCountryCode>$&'),
  {
    rule: 'residence-not-allowed',
    passes: edit(XML, textAfter('ControllingPerson', 'ResCountryCode'), 'HR'),
    fails: edit(XML, textAfter('Organisation', 'ResCountryCode'), 'HR'),
  },
  breaks(['address-incomplete 10001', 'schema-element 50007'], XML, whole('cfc:AddressFree'), ''),
  swap('birth-date-too-late 60014', XML, '1980-05-17', '2025-12-31', '2026-01-01'),
  breaks('value-missing', BORN, whole('BirthDate'), ''),
  breaks('value-missing', XML, ' AcctNumberType="OECD602"', ''),
  breaks('owners-unexpected 60006', XML, '</AccountHolder>', `$&${XML.match(whole('ControllingPerson'))}`),
  breaks('value-missing 60006 (warning)', XML, whole('CtrlgPersonType'), ''),

  breaks('tin-missing 70001', XML, tinsAfter('AccountHolder'), '$1'),
  breaks('tin-missing 70006', XML, tinsAfter('ControllingPerson'), '$1'),
  breaks('tin-missing 70011 (warning)', XML, /<IN issuedBy="FR">.*/, ''),
  breaks('tin-missing 70015', XML, whole('IN'), ''),
  breaks(['blank-value 70001', 'schema-value 50007'], XML, textOf('TIN'), ''),
  breaks(['blank-value 70015', 'institution-number NP0008'], XML, textOf('IN'), ' '),
  swap('tin-domestic', XML, '98765432106', OTHER_OIB, '98765432107'),
  swap('tin-domestic', XML, '"FR">123456782', `"HR">${OTHER_OIB}`, '"HR">0000000001'),
  swap('tin-domestic-missing (warning)', XML, /<TIN issuedBy="HR">.*/, '<TIN>98765432106</TIN>', ''),
  blank(70001, 'AccountHolder', 'TIN'),
  blank(70002, 'AccountHolder', 'FirstName'),
  blank(70003, 'AccountHolder', 'LastName'),
  blank(70004, 'AccountHolder', 'City'),
  blank(70005, 'AccountHolder', 'AddressFree'),
  blank(70006, 'ControllingPerson', 'TIN'),
  blank(70007, 'ControllingPerson', 'FirstName'),
  blank(70008, 'ControllingPerson', 'LastName'),
  blank(70009, 'ControllingPerson', 'City'),
  blank(70010, 'ControllingPerson', 'AddressFree'),
  blank(70011, 'Organisation', 'IN'),
  blank(70012, 'Organisation', 'Name'),
  blank(70013, 'Organisation', 'City'),
  blank(70014, 'Organisation', 'AddressFree'),
  blank(70016, 'ReportingFI', 'Name'),
  blank(70017, 'ReportingFI', 'City'),
  blank(70018, 'ReportingFI', 'AddressFree'),
  swap('blank-value 70019', XML, '1000000001', 'NANUM', ''),

  longest(withWarning(XML, ''), textOf('Warning'), 250),
  longest(XML, textOf('AccountNumber'), 250),
  longest(XML, textOf('Name'), 200),
  longest(XML, textOf('TIN'), 100),
  longest(XML, textOf('LastName'), 100),
  longest(BORN, textOf('FormerCountryName'), 100),
  swap('value-format', XML, '1070.84', `${'9'.repeat(18)}.99`, `1${'0'.repeat(18)}.00`),

  ...headerCases(NIL, NIL_NAME),
  { rule: 'file-name NP0012', passes: named(NIL, `${NIL_NAME}.gz`), fails: named(NIL, `${NAME}.gz`) },
  { rule: 'file-name NP0012', passes: named(XML, `${NAME}.gz`), fails: named(XML, `${NIL_NAME}.gz`) },
  { rule: 'file-packing NP0013 (warning)', passes: NIL, fails: { xml: NIL, fileName: `${START}1_ZD.xml` } },
  breaks('unreadable-xml 50007', NIL, '</CRS_DAC2>', ''),
  breaks('schema-element 50007', NIL, whole('ZeroDataBody'), ''),
  breaks('schema-value 50007', NIL, 'CRS703', 'CRS701'),
  breaks('barred-element 80007', NIL, '<crs:ReportingPeriod>', '<crs:CorrMessageRefId>M</crs:CorrMessageRefId>$&'),
  breaks('timestamp-format 99999 (warning)', NIL, '09:30:00', '$&.5'),
  after('message-ref-id-reused 50009', [NIL], edit(NIL, uuid(5), uuid(6)), NIL),
  {
    rule: 'nil-report-after-accounts (warning)',
    passes: { xml: gzipped(NIL), history: [XML, DELETION, edit(XML, /2025/g, '2024')] },
    fails: { xml: gzipped(NIL), history: [XML] },
  },
  longest(withWarning(NIL, 'crs:'), textOf('Warning'), 500),
  ...large(() => ({
    rule: 'file-near-limit (warning)',
    passes: ofSize(FULL, 20_000_000),
    fails: ofSize(FULL, 20_000_001),
  })),
];

testAuthority('hr', {
  defaults: { asOf },
  examples: {
    'with accounts': named(XML, `${NAME}.gz`),
    'with nothing to report': named(NIL, `${NIL_NAME}.gz`),
    'that another institution prepared': gzipped(edit(XML, OIB, OTHER_OIB, OIB, OTHER_OIB)),
    'that deletes the institution after its accounts': {
      xml: gzipped(later(9, 'OECD3 9 2')),
      history: [XML, later(6, 'OECD0 2', 'OECD3 7 3', 'OECD3 8 4')],
    },
  },
  cases: [...cases, { rule: 'not-a-disclosure 50003', passes: XML, fails: gzipped(XML).subarray(0, -4) }].map((it) => ({
    ...it,
    passes: gzipped(it.passes),
    fails: gzipped(it.fails),
  })),
});

test.runIf(IS_LARGE)('hr: a file may unpack to 20 binary megabytes, and no more', async () => {
  const xml = gzipped(ofSize(FULL, 20 * 1024 * 1024 + 1));
  const { problems } = await checkDisclosure(xml, { authority: 'hr', asOf });
  expect(withoutRepeats(problems)).toMatchObject([
    { code: 'file-too-large', message: expect.stringContaining('20,971,520') },
  ]);
});
