import { edit, whole } from '../../disclosures.js';
import { breaks, swap } from '../../profile-suite.js';
import {
  CRS_ID,
  copyOf,
  correctionCases,
  element,
  FATCA,
  FATCA_ID,
  inYear,
  later,
  sharedCases,
  values,
} from './shared.js';

const CATEGORY = element('FilerCategory', 'FATCA602');
const SPONSOR = copyOf(FATCA, 'ReportingFI', 'Sponsor', 'SP').replace('FATCA602', 'FATCA607').replace('.LE.', '.SP.');
const SPONSORED = edit(FATCA, CATEGORY, '', '<ReportingGroup>', `$&${SPONSOR}`);
const FATCA_NIL = edit(
  FATCA,
  /<AccountReport>\s*(<DocSpec>.*?<\/DocSpec>).*<\/AccountReport>/s,
  '<NilReport>$1<NoAccountToReport>yes</NoAccountToReport></NilReport>',
);
const amended = (xml, message, before, keys = ['FI', 'A1'], type = 'FATCA4') =>
  later(xml, message, Object.fromEntries(keys.map((key) => [key, `${type} ${before}`])));
const FATCA_CORRECTED = amended(FATCA, 'F02', 'F01', ['FI', 'A1', 'A2'], 'FATCA2');
const categorised = (xml) => edit(xml, '<DocSpec>', `${CATEGORY}$&`);
const withMessageId = (id) => FATCA.replaceAll(`${FATCA_ID}F01`, id);
const US = element('sfa:ResCountryCode', 'US');
const GB = element('sfa:ResCountryCode', 'GB');
const ENTITY_COUNTRY = /(?<=<Organisation>\s*)<sfa:ResCountryCode>.*/;
const US_ENTITY = edit(FATCA, ENTITY_COUNTRY, US, 'FATCA102', 'FATCA104', whole('SubstantialOwner'), '');
const SUBSTANTIAL_OWNER = FATCA.match(whole('SubstantialOwner'))[0];
const FATCA_POOL = `<PoolReport>${copyOf(FATCA, 'DocSpec', 'DocSpec', 'P')}<AccountCount>1</AccountCount><AccountPoolReportType>FATCA201</AccountPoolReportType><PoolBalance currCode="GBP">1.00</PoolBalance></PoolReport>`;
const CAR_REF = ['ReportingFIGIIN', 'MessageRefId', 'DocRefId'].map((name) => element(`PoolReport${name}`, 'X'));
const EXTRA = element('AdditionalItem', element('ItemName', 'X') + element('ItemContent', 'X'));

const barredTins = (code, from, allowed, tins) =>
  tins.map((tin) => swap(`tin-generic ${code}`, inYear(FATCA, 2023), from, allowed, tin));

export const FATCA_EXAMPLES = {
  FATCA: { xml: FATCA, fileName: `${FATCA_ID}F01.xml` },
  'FATCA 2.0': edit(FATCA, '"2.0.1"', '"2.0"'),
  'FATCA nil': FATCA_NIL,
  'FATCA sponsored': SPONSORED,
  'FATCA correction': { xml: FATCA_CORRECTED, history: [FATCA] },
  'FATCA correction whose history lacks a link': {
    xml: edit(amended(FATCA, 'F04', 'F03'), 'F03-A1', 'F01-A1'),
    history: [FATCA, amended(FATCA, 'F03', 'F02', ['FI'])],
  },
};

export const FATCA_CASES = [
  ...sharedCases(
    FATCA,
    {
      ...{ sender: 5, id: 7, name: 8, reused: 9, corrMessage: 10, yearEnd: 11, early: 12, late: 13, body: 14 },
      ...{ group: 17, country: 18, address: 26, test: 35, unique: 38, corrInSpec: 39, corrInNew: 40, iban: 55 },
      ...{ isin: 56, nationality: 58, birth: 59 },
    },
    { party: 'sfa:', address: 'sfa:', spec: '', body: 'FATCA', live: 'FATCA1', test: 'FATCA11' },
  ),
  ...correctionCases(
    FATCA,
    FATCA_CORRECTED,
    { passes: amended(FATCA, 'F03', 'F02'), fails: amended(FATCA, 'F03', 'F01') },
    { missing: 41, repeated: 42, superseded: 43, unknown: 44, elsewhere: 45 },
  ),
  values('unescaped-character 1', FATCA, 'sfa:Contact', 'A -- O&apos;B', "O'B"),
  { rule: 'message-ref-id-format 7', passes: withMessageId(`${FATCA_ID}123`), fails: withMessageId(`${FATCA_ID}12`) },
  ...[
    ['message-ref-id-unconfirmed 7 (warning)', FATCA_ID.padEnd(45, 'x')],
    ['message-ref-id-unconfirmed 7 (warning)', FATCA_ID.padEnd(47, 'x')],
    ['message-ref-id-unconfirmed 7 (warning)', `${CRS_ID}1`],
    ['message-ref-id-format 7', FATCA_ID.padEnd(48, 'x')],
  ].map(([rule, id]) => ({ rule, passes: withMessageId(FATCA_ID.padEnd(44, 'x')), fails: withMessageId(id) })),
  {
    ...breaks('correction-other-period 15', FATCA_CORRECTED, /[^>]*F01-FI/, (id) => inYear(id, 2025)),
    history: [FATCA, inYear(FATCA, 2025)],
  },
  swap('institution-number 19', FATCA, '98Q96B', '98P96B', '98O96B'),
  breaks('institution-number 19', FATCA, 'issuedBy="US"', 'issuedBy="GB"'),
  swap('institution-number 19', FATCA, whole('sfa:TIN'), '<sfa:TIN issuedBy="GB">1123456789</sfa:TIN>$&', '$&$&'),
  ...['98Q96B.00000.LE', '98Q96B.00000.SP', '987-65', '98-76', '987654322'].map((start) =>
    breaks('tin-missing 20', SPONSORED, new RegExp(`<sfa:TIN issuedBy="US">${start}.*`), ''),
  ),
  breaks('tin-issuer-missing 21', FATCA, ' issuedBy="US">987-', '>987-'),
  swap('tin-format 22', FATCA, '987654322', '98-7654322', 'AAAAAAAAA'),
  swap('tin-format 22', FATCA, '98-7654323', '7XK21C.00000.LE.826', '98-765432'),
  breaks('institution-number 23', SPONSORED, '98Q96B.00000.SP.826', '987654321'),
  swap('barred-attribute 24', FATCA, /<sfa:Name>(?=\s)/, '$&', '<sfa:Name nameType="OECD202">'),
  breaks('barred-attribute 25', FATCA, '<sfa:Address>', '<sfa:Address legalAddressType="OECD301">'),
  swap('filer-category-value 27', FATCA, 'FATCA602', 'FATCA601', 'FATCA603'),
  swap('filer-category-value 27', FATCA, 'FATCA602', 'FATCA610', 'FATCA611'),
  breaks('filer-category-missing 28', FATCA, CATEGORY, ''),
  ...[
    [29, SPONSORED],
    [32, amended(SPONSORED, 'F02', 'F01', ['FI', 'SP', 'A1'])],
  ].flatMap(([code, xml]) => [
    breaks(`filer-category-missing ${code}`, xml, whole('FilerCategory'), ''),
    { rule: `filer-category-unexpected ${code}`, passes: xml, fails: categorised(xml) },
  ]),
  {
    rule: 'filer-category-unexpected 30',
    passes: amended(SPONSORED, 'F03', 'F02'),
    fails: categorised(amended(SPONSORED, 'F03', 'F02')),
    history: [SPONSORED, amended(SPONSORED, 'F02', 'F01')],
  },
  { ...breaks('filer-category-missing 31', FATCA_CORRECTED, CATEGORY, ''), history: [FATCA] },
  breaks('doc-type-mix 36', FATCA_CORRECTED, 'FATCA2', 'FATCA4'),
  { rule: 'value-not-allowed 36', passes: FATCA_CORRECTED, fails: FATCA_CORRECTED.replaceAll('FATCA2<', 'FATCA3<') },
  swap('doc-ref-id-format 37', FATCA, '-A1<', `${'x'.repeat(24)}<`, `${'x'.repeat(25)}<`),
  swap('doc-ref-id-format 37', FATCA, '-A1<', 'x<', '<'),
  breaks('doc-ref-id-format 37', FATCA, '<DocRefId>2026', '<DocRefId>2025'),
  {
    ...breaks('correction-other-report 45', amended(FATCA, 'F03', 'F02'), 'F02-A1', 'F05-A1'),
    history: [FATCA, amended(FATCA, 'F02', 'F01'), later(FATCA, 'F05', { FI: 'FATCA1', A1: 'FATCA1' })],
  },
  {
    rule: 'accounts-missing (warning)',
    passes: amended(FATCA, 'F02', 'F01', ['FI']),
    fails: later(FATCA, 'F02', { FI: 'FATCA1' }),
  },
  { rule: 'correction-not-allowed 46', passes: FATCA_NIL, fails: amended(FATCA_NIL, 'F02', 'F01') },
  {
    rule: ['correction-not-allowed 46', 'correction-wrong-element 44'],
    passes: later(FATCA, 'F02', { FI: 'FATCA1', A1: 'FATCA1' }),
    fails: amended(FATCA, 'F02', 'F01'),
    history: [FATCA_NIL],
  },
  breaks('barred-element 47', FATCA, '<ReportingGroup>', `$&${SPONSOR.replaceAll('Sponsor', 'Intermediary')}`),
  breaks('barred-element 47', FATCA, '</ReportingGroup>', `${FATCA_POOL}$&`),
  breaks('value-missing 48', SPONSORED, /(?<=<Sponsor>\s*)<sfa:ResCountryCode>.*/, ''),
  breaks('value-missing 48', FATCA, ENTITY_COUNTRY, ''),
  swap(['reportable-country 49', 'reportable-country 50'], FATCA, US, `${GB}$&`, GB),
  swap(
    'reportable-country 50',
    edit(FATCA, ENTITY_COUNTRY, US),
    SUBSTANTIAL_OWNER,
    '',
    SUBSTANTIAL_OWNER.replace(US, GB),
  ),
  swap(['reportable-country 49', 'reportable-country 51'], US_ENTITY, ENTITY_COUNTRY, `${GB}$&`, GB),
  swap('filer-category-value 52', SPONSORED, 'FATCA607', 'FATCA608', 'FATCA606'),
  swap('filer-category-value 52', SPONSORED, 'FATCA607', 'FATCA609', 'FATCA610'),
  ...barredTins(53, '987654322', '222222222', ['000000000', '666666666', '888888888']),
  ...barredTins(54, '98-7654323', '666666666', ['000000000', '222222222', '000222111', '333333333', '888888888']),
  {
    rule: 'tin-generic 53',
    passes: inYear(edit(FATCA, '987654322', '000000000'), 2022),
    fails: inYear(edit(FATCA, '987654322', '000000000'), 2023),
  },
  swap('tin-generic 53 (warning)', FATCA, '987654322', '222-22-2222', '000-00-0000'),
  swap('tin-generic 54 (warning)', FATCA, '98-7654323', '66-6666666', '00-0000000'),
  swap('tin-generic 53', FATCA, '"US">987654322', '"GB">000000000', '"US">000000000'),
  breaks(['holder-type 57', 'schema-element'], FATCA, whole('AcctHolderType'), ''),
  swap('holder-type 57', FATCA, 'FATCA102', 'FATCA101', 'FATCA105'),
  breaks('owners-unexpected 61', US_ENTITY, /(?<=FATCA104.*)<\/AccountHolder>/s, `$&${SUBSTANTIAL_OWNER}`),
  breaks('barred-element 62', FATCA, '</Type>', `$&${element('PaymentTypeDesc', 'X')}`),
  breaks('barred-element 63', FATCA, '</Payment>', `$&${element('CARRef', CAR_REF.join(''))}`),
  breaks('barred-element 64', FATCA, '</Payment>', `$&${element('AdditionalData', EXTRA)}`),
  breaks('owners-unexpected 65', FATCA, '</AccountHolder>', `$&${SUBSTANTIAL_OWNER}`),
];
