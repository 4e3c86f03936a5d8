import { edit, whole } from '../../disclosures.js';
import { breaks, swap } from '../../profile-suite.js';
import {
  CRS,
  CRS_ID,
  CRS_NIL,
  copyOf,
  correctionCases,
  element,
  inYear,
  later,
  ofAnother,
  resCountry,
  set,
  sharedCases,
  values,
} from './shared.js';

const CORRECTED = later(CRS, 'M2', { FI: 'OECD0 M1', A1: 'OECD2 M1', A2: 'OECD3 M1' });
const SECOND_PART = later(CRS, 'M2', { FI: 'OECD0 M1', A1: 'OECD1' }, 'CRS701');
const FI_CORRECTED = later(CRS, 'M2', { FI: 'OECD2 M1' });
const ALL_DELETED = later(CRS, 'M2', { FI: 'OECD3 M1', A1: 'OECD3 M1', A2: 'OECD3 M1' });
const FI_SENT_AGAIN = later(CRS, 'M2', { FI: 'OECD1', A1: 'OECD1' }, 'CRS701');
const SECOND_DELETED = later(CRS, 'M3', { FI: 'OECD3 M2', A1: 'OECD3 M2' });
const ENTITY = edit(CRS, 'CRS101', 'CRS102', whole('ControllingPerson'), '');
const OWNER = CRS.match(whole('ControllingPerson'))[0];
const UNPAID = edit(CRS, whole('Payment'), '');
const ofType = (xml, number, type) => edit(xml, 'OECD601', number, 'CRS1101', type);
const POOL = `<PoolReport xmlns:f="urn:oecd:ties:fatca:v1"><f:DocSpec>${element('stf:DocTypeIndic', 'OECD1')}${element('stf:DocRefId', `${CRS_ID}M1-P`)}</f:DocSpec><f:AccountCount>1</f:AccountCount><f:AccountPoolReportType>FATCA201</f:AccountPoolReportType><f:PoolBalance currCode="GBP">1.00</f:PoolBalance></PoolReport>`;

const notReported = (code, from, to) => ({
  rule: `value-not-allowed ${code}`,
  passes: inYear(edit(CRS, from, to), 2025),
  fails: edit(CRS, from, to),
});

export const CRS_EXAMPLES = {
  CRS: { xml: CRS, fileName: `${CRS_ID}M1.xml` },
  'CRS nil': { xml: CRS_NIL, fileName: `${CRS_ID}NIL.xml` },
  'CRS accounts after a nil report': { xml: CRS, history: [CRS_NIL] },
  'CRS second part': { xml: SECOND_PART, history: [CRS] },
  'CRS correction and deletion': { xml: CORRECTED, history: [CRS] },
  'CRS correction of the institution': { xml: FI_CORRECTED, history: [CRS] },
  'CRS deletion of everything': { xml: ALL_DELETED, history: [CRS] },
};

export const CRS_CASES = [
  ...sharedCases(
    CRS,
    {
      ...{ test: 5, body: 9, sender: 10, id: 11, reused: 12, name: 13, corrMessage: 14, yearEnd: 15, early: 16 },
      ...{ late: 17, country: 19, address: 25, unique: 29, corrInSpec: 33, corrInNew: 35, group: 41, iban: 46 },
      ...{ isin: 47, nationality: 55, birth: 56 },
    },
    { party: '', address: 'cfc:', spec: 'stf:', body: 'CrsBody', live: 'OECD1', test: 'OECD11' },
  ),
  ...correctionCases(
    CRS,
    CORRECTED,
    {
      passes: later(CRS, 'M3', { FI: 'OECD0 M1', A1: 'OECD2 M2' }),
      fails: later(CRS, 'M3', { FI: 'OECD0 M1', A1: 'OECD2 M1' }),
    },
    { unknown: 34, missing: 36, repeated: 37, superseded: 38, elsewhere: 39 },
  ),
  { rule: 'barred-sequence 1', passes: set(CRS, 'Contact', "A -- O'B"), fails: set(CRS, 'Name', 'A -- B') },
  { rule: 'nil-report-has-body 6', passes: CRS_NIL, fails: edit(CRS, 'CRS701', 'CRS703'), at: '<CrsBody>' },
  {
    rule: 'nil-report-repeated 7',
    passes: { xml: CRS_NIL, history: [inYear(CRS_NIL, 2025), ofAnother(CRS_NIL), inYear(CRS, 2025)] },
    fails: { xml: CRS_NIL, history: [edit(CRS_NIL, '-NIL', '-N0')] },
  },
  swap('reporting-fi-missing 8', CRS_NIL, 'CRS703', '$&', 'CRS701'),
  swap('reporting-fi-missing 8', CRS_NIL, 'CRS703', '$&', 'CRS702'),
  {
    ...breaks('sending-company-mismatch 10', SECOND_PART, `${CRS_ID}M1-FI`, ofAnother(`${CRS_ID}M1-FI`)),
    history: [CRS, ofAnother(CRS)],
  },
  swap('message-ref-id-format 11', CRS_NIL, 'NIL<', `${'x'.repeat(77)}<`, `${'x'.repeat(78)}<`),
  swap('message-ref-id-format 11', CRS_NIL, 'NIL<', 'x<', '<'),
  ...[
    ['resend-other-period 18', SECOND_PART],
    ['correction-other-period 18', FI_CORRECTED],
  ].map(([rule, xml]) => ({
    ...breaks(rule, xml, `${CRS_ID}M1-FI`, inYear(`${CRS_ID}M1-FI`, 2025)),
    history: [CRS, inYear(CRS, 2025)],
  })),
  swap('reportable-country 20', CRS, resCountry('AU'), `$&${resCountry('US')}`, resCountry('US')),
  swap('reportable-country 20', CRS, OWNER, OWNER.replace('>FR<', '>US<') + OWNER, OWNER.replace('>FR<', '>US<')),
  swap('reportable-country 21', ENTITY, resCountry('FR'), `$&${resCountry('US')}`, resCountry('US')),
  {
    rule: 'reportable-country 21',
    passes: edit(CRS, resCountry('FR'), resCountry('US')),
    fails: edit(ENTITY, resCountry('FR'), resCountry('US'), 'CRS102', 'CRS103'),
  },
  swap('tin-missing 22', CRS, whole('IN'), '<IN>NOTIN</IN>', ''),
  swap('tin-missing 22', CRS, /<IN issuedBy="FR".*/, '<IN>NOTIN</IN>', ''),
  swap('tin-issuer-missing 23', CRS, whole('IN'), '<IN>NOTIN</IN>', '<IN>1123456789</IN>'),
  {
    rule: 'barred-attribute 24',
    passes: edit(CRS, '<Name>', '<Name nameType="OECD201">', /<Name>(?=\s)/, '<Name nameType="OECD202">'),
    fails: edit(CRS, /<Name>(?=\s)/, '<Name nameType="OECD201">'),
  },
  {
    rule: 'deletion-leaves-accounts 26',
    passes: ALL_DELETED,
    fails: later(CRS, 'M2', { FI: 'OECD3 M1', A1: 'OECD3 M1' }),
    history: [CRS],
  },
  {
    rule: 'deletion-leaves-accounts 26',
    passes: { xml: SECOND_DELETED, history: [inYear(CRS, 2025), ofAnother(CRS), FI_SENT_AGAIN] },
    fails: { xml: SECOND_DELETED, history: [CRS, FI_SENT_AGAIN] },
  },
  swap('doc-type-mix 26', ALL_DELETED, /OECD3(?=.*\n.*-A1)/, '$&', 'OECD2'),
  breaks('doc-type-message-type 27', CRS, 'CRS701', 'CRS702'),
  breaks('doc-type-message-type 27', CORRECTED, 'CRS702', 'CRS701'),
  breaks('resend-not-allowed 28', SECOND_PART, 'OECD1', 'OECD0'),
  swap('doc-ref-id-format 30', CRS, '-A1<', `-${'x'.repeat(63)}<`, `-${'x'.repeat(64)}<`),
  breaks('doc-ref-id-format 30', CRS, 'M1-FI', 'M0-FI'),
  { ...breaks('resend-unknown 31', SECOND_PART, 'M1-FI', 'M0-FI'), history: [CRS] },
  { ...breaks('resend-unknown 31', SECOND_PART, 'M1-FI', 'M1-A1'), history: [CRS] },
  {
    rule: 'resend-superseded 32',
    passes: later(CRS, 'M3', { FI: 'OECD0 M2', A1: 'OECD1' }, 'CRS701'),
    fails: later(CRS, 'M3', { FI: 'OECD0 M1', A1: 'OECD1' }, 'CRS701'),
    history: [CRS, FI_CORRECTED],
  },
  {
    rule: 'correction-of-deletion 38',
    passes: later(CRS, 'M3', { FI: 'OECD0 M1', A1: 'OECD3 M2' }),
    fails: later(CRS, 'M3', { FI: 'OECD0 M1', A2: 'OECD2 M2' }),
    history: [CRS, CORRECTED],
  },
  {
    ...breaks(
      'correction-other-report 39 (warning)',
      later(CRS, 'M3', { FI: 'OECD0 M1', A1: 'OECD2 M1' }),
      'M1-FI',
      'M2-FI',
    ),
    history: [CRS, FI_SENT_AGAIN],
  },
  breaks('corr-doc-ref-id-unexpected 40', SECOND_PART, '</DocSpec>', `${element('stf:CorrDocRefId', 'X')}$&`),
  breaks('barred-element 42', CRS, '<ReportingGroup>', `$&${copyOf(CRS, 'ReportingFI', 'Sponsor', 'SP')}`),
  breaks('barred-element 43', CRS, '<ReportingGroup>', `$&${copyOf(CRS, 'ReportingFI', 'Intermediary', 'IM')}`),
  { rule: 'accounts-missing 44', passes: FI_CORRECTED, fails: later(CRS, 'M2', { FI: 'OECD0 M1' }) },
  { rule: 'accounts-missing 44', passes: CRS, fails: later(CRS, 'M2', { FI: 'OECD1' }, 'CRS701') },
  swap('closed-account-balance 45', CRS, '>0.00<', '>0<', '>0.01<'),
  { rule: 'account-type 48', passes: ofType(CRS, 'OECD606', 'CRS1101'), fails: ofType(CRS, 'OECD606', 'CRS1102') },
  { rule: 'account-type 49', passes: ofType(CRS, 'OECD602', 'CRS1102'), fails: ofType(CRS, 'OECD601', 'CRS1102') },
  swap('account-number-type 50', ofType(UNPAID, 'OECD605', 'CRS1103'), 'OECD605', '$&', 'OECD602'),
  breaks('account-number-type 50', ofType(UNPAID, 'OECD605', 'CRS1103'), ' AcctNumberType="OECD605"', ''),
  swap(
    'account-type 51',
    edit(ofType(UNPAID, 'OECD605', 'CRS1104'), '<SelfCert>', `${element('EquityInterestType', 'CRS401')}$&`),
    ...['CRS1104', '$&', 'CRS1102'],
  ),
  notReported(52, 'CRS901', 'CRS900'),
  swap('tin-missing 53', CRS, whole('TIN'), '<TIN>NOTIN</TIN>', ''),
  swap('tin-issuer-missing 54', CRS, whole('TIN'), '<TIN>NOTIN</TIN>', '<TIN>123456782</TIN>'),
  { rule: 'value-missing 57', passes: edit(CRS, resCountry('FR'), ''), fails: edit(ENTITY, resCountry('FR'), '') },
  { rule: 'owners-unexpected 58', passes: ENTITY, fails: edit(CRS, 'CRS101', 'CRS102') },
  breaks('owners-missing 59', CRS, OWNER, ''),
  breaks('owners-unexpected 60', CRS, '</AccountHolder>', `$&${OWNER}`),
  notReported(61, 'CRS801', 'CRS800'),
  notReported(62, 'CRS1001', 'CRS1000'),
  values('balance-negative 63', CRS, 'AccountBalance', '0', '-0.01'),
  swap('payment-type 64', CRS, 'CRS502', '$&', 'CRS501'),
  swap('payment-type 65', ofType(CRS, 'OECD605', 'CRS1104'), 'CRS502', 'CRS503', '$&'),
  swap('payment-type 66', ofType(CRS, 'OECD605', 'CRS1103'), 'CRS502', 'CRS504', 'CRS501'),
  notReported(67, 'CRS1202', 'CRS1200'),
  notReported(68, /(?<=CRS1201.*)CRS1101/s, 'CRS1100'),
  breaks('barred-element 69', CRS, '</ReportingGroup>', `${POOL}$&`),
];
