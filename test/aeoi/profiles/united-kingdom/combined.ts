import { gzipSync } from 'node:zlib';
import { zip } from '../../../formats/support.js';
import { edit, whole } from '../../disclosures.js';
import { breaks, large, swap } from '../../profile-suite.js';
import { element, example, ofAnother, resCountry, set, values } from './shared.js';

const REF = '01234567892026051509300000';
const EARLIER_REF = '01234567892026050109300000';
const NEW = example(REF);
const inPeriod = (xml, year) => xml.replace(/2025(?=-?12-?31)/g, year);
const inCategory = (xml, category) => set(xml, 'MessageCategory', category);
const acting = (xml, parent, action) => edit(xml, new RegExp(`(?<=<${parent}>[^/]*/\\w+>\\s*<Action>)\\w+`), action);
const voiding = (name) => element(name, element('VoidReference', 'ROW0123456789X001'));
const holding = (xml, content) => edit(xml, /<AccountData>.*<\/AccountData>/s, content);

const NIL = holding(NEW, element('NilReturn', 'Yes'));
const REPLACEMENT = edit(
  inCategory(NEW, 'SubmissionReplacement'),
  whole('MessageRef'),
  element('Replacement', `$&${element('ReplacedMessageRef', EARLIER_REF)}`),
);
const VOID = edit(
  inCategory(NEW, 'SubmissionVoid'),
  whole('Submission'),
  element('VoidSubmission', element('MessageRef', REF) + element('VoidMessageRef', EARLIER_REF)),
);
const varying = (action) => acting(inCategory(NEW, 'SubmissionVariation'), 'FIReturnAction', action);
const VARIATION = varying('Variation');
const NO_VARIATION = element('NoVariation', element('NoChildChange', 'Applied'));
const VOID_RETURN = ['</Submission>', `${element('FIReturn', voiding('VoidFIReturn'))}$&`];
const poolReport = (action) =>
  `<PoolReport><PoolReportAction><PoolReportRef>POOL0001</PoolReportRef><Action>${action}</Action></PoolReportAction><AccountCount>1</AccountCount><AccountStatus>FATCA201</AccountStatus><PoolBalance currCode="USD">1</PoolBalance></PoolReport>`;
const pooled = (xml, content = poolReport('New')) => inPeriod(holding(xml, content), 2016);

const CONTROLLED = 'Passive Non Financial Entity with Controlling Person(s)';
const CONTROLLER = NEW.match(whole('ControllingPerson'))[0];
const OWNER_DOCUMENTED = edit(
  NEW,
  ...[CONTROLLED, 'Owner documented Financial Institution (FATCA only)', whole('CtrlgPersonType'), ''],
);
const NON_PARTICIPANT = edit(
  inPeriod(NEW, 2016),
  ...[CONTROLLED, 'Non-Participating Foreign Financial Institution (FATCA only)', CONTROLLER, ''],
  ...['>00000002<', '>NPFFI<', '310000.00', '0.00', resCountry('FR'), resCountry('US')],
);
const UNDOCUMENTED = edit(NEW, '<PaymentData>', `${element('UndocumentedAccountInd', 1)}$&`);
const usIn = (type) => edit(NEW, 'issuedBy="FR" INType="TIN"', `issuedBy="US" INType="${type}"`);

/** Nil returns with spaces between them, as no one gap may be huge. */
function sized(bytes) {
  const count = 40;
  const nilReturns = (it) =>
    Array.from({ length: count }, (_, index) => it.replace('1231000', 1231000 + index)).join('');
  const xml = edit(NIL, whole('FIReturn'), nilReturns);
  const spare = bytes - Buffer.byteLength(xml);
  return xml.replaceAll('<FIReturn>', `${' '.repeat(Math.floor(spare / count))}$&`) + ' '.repeat(spare % count);
}

/** What only a variation of an FI return may hold. */
const CHANGES = [
  (xml) => acting(xml, 'AccountAction', 'Variation'),
  (xml) => acting(xml, 'AccountAction', 'Replacement'),
  (xml) => holding(xml, NO_VARIATION),
  (xml) => holding(xml, element('AccountData', voiding('VoidAccountData'))),
  (xml) => pooled(xml, poolReport('Variation')),
  (xml) => pooled(xml, poolReport('Replacement')),
  (xml) => pooled(xml, element('PoolReport', voiding('VoidPoolReport'))),
];

const INVALID = 'action-not-allowed INVALID_ACTION';

const ACTION_CASES = [
  ...[NEW, REPLACEMENT, varying('New'), varying('Replacement')].flatMap((xml) => [
    ...CHANGES.map((change) => ({
      rule: INVALID,
      passes: inPeriod(change(VARIATION), 2016),
      fails: inPeriod(change(xml), 2016),
      asOf: '2017-05-01',
    })),
    breaks(INVALID, xml, whole('Person'), NO_VARIATION),
  ]),
  ...[NEW, REPLACEMENT].flatMap((xml) => [
    breaks(INVALID, xml, ...VOID_RETURN),
    breaks(INVALID, xml, '>New<', '>Variation<'),
    breaks(INVALID, xml, '>New<', '>Replacement<'),
  ]),
  ...['New', 'Replacement'].map((action) => ({
    rule: INVALID,
    passes: edit(acting(VARIATION, 'AccountAction', 'Variation'), whole('Person'), NO_VARIATION),
    fails: edit(acting(VARIATION, 'AccountAction', action), whole('Person'), NO_VARIATION),
  })),
  breaks('action-unconfirmed INVALID_ACTION (warning)', VARIATION, ...VOID_RETURN),
  ...[
    [NEW, 'SubmissionReplacement', 'SubmissionVoid'],
    [REPLACEMENT, 'NewSubmission', 'SubmissionVariation', 'SubmissionVoid'],
    [VOID, 'NewSubmission', 'SubmissionVariation', 'SubmissionReplacement'],
  ].flatMap(([xml, ...categories]) =>
    categories.map((it) => ({ rule: 'message-category INVALID_ACTION', passes: xml, fails: inCategory(xml, it) })),
  ),
];

const lastDay = (rule, xml, passes, fails) => ({ rule, passes: { xml, asOf: passes }, fails: { xml, asOf: fails } });

export const COMBINED_EXAMPLES = {
  combined: { xml: NEW, fileName: `${REF}.xml` },
  'combined nil': NIL,
  'combined replacement': REPLACEMENT,
  'combined variation': VARIATION,
  'combined void': VOID,
};

export const COMBINED_CASES = [
  lastDay('schema-withdrawn', NEW, '2026-12-31', '2027-01-01'),
  ...large(() => ({ rule: 'file-near-limit (warning)', passes: sized(25_000_000), fails: sized(25 * 2 ** 20) })),
  ...large(() => ({
    rule: 'file-too-large',
    passes: zip({ [`${REF}.xml`]: NEW }),
    fails: sized(25 * 2 ** 20 + 1),
    asOf: '2026-05-15',
  })),
  { rule: 'file-packing', passes: NEW, fails: gzipSync(NEW), asOf: '2026-05-15' },
  { rule: 'byte-order-mark', passes: NEW, fails: `\uFEFF${NEW}` },
  swap('version-mismatch', NEW, 'SchemaVersion="2.0"', 'SchemaVersion="2"', 'SchemaVersion="2.1"'),
  ...['&amp;', '&lt;', '&gt;', '&apos;', '"'].map((it) => values('barred-character', NEW, 'City', 'A B', `A${it}B`)),
  ...['--', '/*', '&#233;'].map((it) => values('barred-sequence', NEW, 'City', 'A-/é', `A${it}B`)),
  {
    rule: 'file-name (warning)',
    passes: { xml: NEW, fileName: `${REF}.xml` },
    fails: { xml: NEW, fileName: `9${REF.slice(1)}.xml` },
  },
  values('message-ref-id-format (warning)', NEW, 'MessageRef', EARLIER_REF, REF.slice(0, -1)),
  swap('doc-ref-id-format (warning)', NEW, '20251231000', '20251231999', '20241231000'),
  {
    rule: 'doc-ref-id-format (warning)',
    passes: acting(set(VARIATION, 'AccountRef', 'ACCOUNT1'), 'AccountAction', 'Variation'),
    fails: set(VARIATION, 'AccountRef', 'ACCOUNT1'),
  },
  swap('value-format (warning)', NEW, '09:30:00', '09:30:01', '09:30:00.5'),
  breaks('corr-message-ref-id-same-file MESSAGE_REF', REPLACEMENT, EARLIER_REF, REF),
  breaks('corr-message-ref-id-same-file MESSAGE_REF', VOID, EARLIER_REF, REF),
  {
    rule: 'message-ref-id-reused MESSAGE_REF',
    passes: { xml: NEW, before: [edit(VOID, EARLIER_REF, '01234567892026040109300000', REF, EARLIER_REF)] },
    fails: { xml: NEW, before: [VOID] },
  },
  {
    rule: ['doc-ref-id-reused FI_RETURN_REF', 'doc-ref-id-reused ACCOUNT_REF'],
    before: [edit(NEW, REF, EARLIER_REF)],
    passes: REPLACEMENT,
    fails: NEW,
  },
  {
    rule: ['doc-ref-id-reused FI_RETURN_REF', 'doc-ref-id-reused'],
    before: [edit(pooled(NEW), REF, EARLIER_REF)],
    passes: ofAnother(pooled(NEW, poolReport('New').replace('0001', '0002'))),
    fails: pooled(NEW),
    asOf: '2017-05-15',
  },
  { rule: 'period-in-future Reporting Period', passes: NEW, fails: inPeriod(NEW, 2027) },
  { rule: 'period-not-ended (warning)', passes: NEW, fails: inPeriod(NEW, 2026) },
  lastDay('correction-too-late INVALID_VARIATION_OVER_3YEARS', inPeriod(VARIATION, 2016), '2020-06-01', '2020-06-02'),
  lastDay(
    'correction-too-late INVALID_VARIATION_OVER_3YEARS (warning)',
    ...[inPeriod(REPLACEMENT, 2021), '2025-06-01', '2025-06-02'],
  ),
  ...ACTION_CASES,
  swap('doc-ref-id-repeated FI_RETURN_REF', NIL, whole('FIReturn'), (it) => it + ofAnother(it), '$&$&'),
  breaks('doc-ref-id-repeated ACCOUNT_REF', NEW, '00000002002', 'GB82WEST1234001'),
  swap(
    'doc-ref-id-repeated ACCOUNT_REF',
    edit(VARIATION, '</FIReturn>', `${element('AccountData', voiding('VoidAccountData'))}$&`),
    ...['X001', '$&', '00000002002'],
  ),
  swap('doc-ref-id-repeated', pooled(NEW), whole('PoolReport'), (it) => it + it.replace('0001', '0002'), '$&$&'),
  { rule: 'barred-element', passes: pooled(NEW), fails: inPeriod(holding(NEW, poolReport('New')), 2017) },
  breaks('holder-type ACCOUNT_HOLDER_TYPE', NEW, 'Person (Individual)', 'Entity (Organisation)'),
  swap(
    'holder-type ACCOUNT_HOLDER_TYPE',
    edit(NEW, CONTROLLER, ''),
    ...[CONTROLLED, 'Passive Non Financial Entity', 'Reportable Person (Individual)'],
  ),
  values('account-number-format INVALID_IBAN_STRUCTURE', NEW, 'AccountNumber', 'GB00west', 'gb00WEST'),
  values(
    'account-number-format INVALID_ISIN_STRUCTURE',
    ...[edit(NEW, '"IBAN"', '"ISIN"'), 'AccountNumber', 'US03783310a0', 'US037833100'],
  ),
  ...[
    ['1980-05-17', 'INVALID_BIRTHDATE_OUT_OF_RANGE'],
    ['1975-11-02', 'INVALID_CP_BIRTH_DATE'],
  ].flatMap(([date, code]) => [
    swap(`birth-date-too-early ${code}`, NEW, date, '1900-01-01', '1899-12-31'),
    swap(`birth-date-too-late ${code}`, NEW, date, '2026-12-31', '2027-01-01'),
  ]),
  breaks(
    'owners-unexpected INVALID_CONTROL_PERSON',
    OWNER_DOCUMENTED,
    /Owner documented[^<]*/,
    'Passive Non Financial Entity',
  ),
  breaks(
    'barred-element INVALID_CTRLPERSON_TYPE',
    ...[OWNER_DOCUMENTED, '</ControllingPerson>', `${NEW.match(whole('CtrlgPersonType'))[0]}$&`],
  ),
  swap('tin-missing INVALID_TIN_MISSING_FOR_US_RES', inPeriod(NEW, 2017), whole('TIN'), '<TIN>000000000</TIN>', ''),
  breaks('tin-missing INVALID_TIN_MISSING_FOR_US_RES (warning)', inPeriod(NEW, 2016), whole('TIN'), ''),
  swap(
    'tin-missing INVALID_TIN_MISSING_FOR_US_RES',
    NEW,
    /<TIN issuedBy="FR".*\s*.*/,
    resCountry('FR'),
    resCountry('US'),
  ),
  values('tin-format INVALID_TIN_STRUCTURE', NEW, 'TIN', '98-7654321', '987-654321'),
  values('tin-format INVALID_TIN_STRUCTURE', NEW, 'TIN', '8Q298C.00000.LE.340', 'AAAAAAAAA'),
  values('tin-format INVALID_TIN_STRUCTURE', usIn('TIN'), 'IN', '987654321', '8Q298C.00000.LE.340'),
  values('tin-format INVALID_GIIN_STRUCTURE', usIn('GIIN'), 'IN', '8Q298C.00000.LE.340', '8O298C.00000.LE.340'),
  swap('undocumented-country', UNDOCUMENTED, resCountry('US'), resCountry('GB'), '$&'),
  { rule: 'holder-type', passes: NON_PARTICIPANT, fails: NON_PARTICIPANT.replace(/2016(?=-?12)/g, '2017') },
  breaks('reportable-country', NON_PARTICIPANT, /(?<=<\/IN>\s*<ResCountryCode>)US/, 'FR'),
  breaks('value-not-allowed (warning)', NON_PARTICIPANT, 'NPFFI', '00000002'),
  breaks('value-not-allowed (warning)', NON_PARTICIPANT, '>0.00<', '>0.01<'),
  swap(
    'owner-repeated',
    NEW,
    CONTROLLER,
    `$&${CONTROLLER.replace('<LastName>', '<MiddleName>2</MiddleName>$&')}`,
    '$&$&',
  ),
  swap(
    'owner-incomplete',
    edit(OWNER_DOCUMENTED, 'Zoé', 'Organisation'),
    ...[/(?<=0123456789012<\/TIN>\s*<ResCountryCode>)FR/, 'US', 'FR'],
  ),
];
