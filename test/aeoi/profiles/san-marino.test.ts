import { readFileSync } from 'node:fs';
import { edit, richer, whole } from '../disclosures.js';
import { breaks, swap, testAuthority } from '../profile-suite.js';
import { lastTextOf, renamed, seriesOf, textOf, withCrs103, withOwnerOnIndividual } from './file-series.js';

const NAME = '54321+2026-03-16+09-30-00.xml';
const XML = readFileSync(`examples/files/aeoi/sm/${NAME}`, 'utf8');
const ID = 'SM_2025_SM54321_';
const file = seriesOf(
  XML,
  (number) => `SM_2025_2026031609300${number - 1}_SM54321`,
  (number, record) => `${ID}${record === 'FI' ? `FI_${number}` : `AR_${2 * number - (record === 'A1' ? 1 : 0)}`}_SM`,
);

const history = [XML];
const ADDITION = file(2, 'CRS701', { FI: 'OECD1 2', A1: 'OECD1 2', A2: 'OECD1 2' });
const CORRECTION = renamed(richer(file(2, 'CRS702', { FI: 'OECD2 2 1', A1: 'OECD2 2 1' })));
const TRUST = edit(XML, textOf('SendingCompanyIN'), 'SM67890', '"COE"', '"TIN"');
const DUTCH_ENTITY = edit(XML, '>FR</Res', '>NL</Res');
const TWICE = withCrs103(DUTCH_ENTITY, `${ID}AR_3_SM`);
const CLOSED = edit(XML, '"OECD602"', '$& ClosedAccount="true"', '25300.50', '0.00');
const BOTH_CORRECTED = file(2, 'CRS702', { FI: 'OECD2 2 1', A1: 'OECD2 2 1', A2: 'OECD2 2 1' });
const DELETION = file(2, 'CRS702', { FI: 'OECD3 2 1', A1: 'OECD3 2 1', A2: 'OECD3 2 1' });

const numbered = (type, good, bad) =>
  swap('account-number-format (warning)', edit(XML, 'OECD602', type), '>1000001<', `>${good}<`, `>${bad}<`);
const named = (good, bad) => ({
  rule: 'file-name',
  passes: { xml: XML, fileName: good },
  fails: { xml: XML, fileName: bad },
});
const messageId = (rule, bad) => breaks(rule, XML, textOf('MessageRefId'), bad);
const sentOn = (xml, good, bad) => ({
  rule: 'new-data-too-late (warning)',
  passes: { xml, asOf: good },
  fails: { xml, asOf: bad },
});
const province = (xml, code) =>
  edit(xml, 'Utrecht</cfc:City>', `$&<cfc:CountrySubentity>${code}</cfc:CountrySubentity>`);

testAuthority('sm', {
  defaults: { asOf: '2026-03-20' },
  examples: {
    'of two accounts': { xml: XML, fileName: NAME },
    'of more accounts': { xml: ADDITION, history },
    'of a correction': { xml: CORRECTION, history, asOf: '2026-11-02' },
    'of a deletion': { xml: DELETION, history },
    "of a trust, under its trustee's name": { xml: TRUST, fileName: 'SM67890+2026-03-16+09-30-00.xml' },
    'of a passive entity in San Marino': edit(XML, '>FR</Res', '>SM</Res'),
  },
  cases: [
    named('543212026-03-1609-30-00.xml', '54321+20260316+093000.xml'),
    named('54321_2026-03-16_23-59-59.xml', '54321_2026-03-16_24-00-00.xml'),
    named(NAME, '54322+2026-03-16+09-30-00.xml'),
    named(NAME, `${NAME}.p7e.p7m`),
    breaks('sending-company', XML, whole('SendingCompanyIN'), ''),
    swap('sending-company', XML, textOf('SendingCompanyIN'), 'SM54321', 'SM543210'),
    breaks('transmitting-country', XML, textOf('TransmittingCountry'), 'IT'),
    breaks('receiving-country', XML, textOf('ReceivingCountry'), 'NL'),
    messageId('message-ref-id-format', 'SM_2025_202603160930_SM54321'),
    messageId('message-ref-id-format', 'SM_2025_20261316093000_SM54321'),
    messageId('message-ref-id-format', 'SM_2025_20260231093000_SM54321'),
    messageId('message-ref-id-format', 'SM_2025_20260316093000_SM54322'),
    messageId('message-ref-id-format', 'IT_2025_20260316093000_SM54321'),
    messageId('message-ref-id-format (warning)', 'SM_2026_20260316093000_SM54321'),
    { rule: 'nil-report-not-allowed (warning)', passes: XML, fails: file(1, 'CRS703', { FI: 'OECD1 1' }) },
    breaks('value-format', XML, '2025-12-31', '$&Z'),
    breaks('value-format', XML, '1980-05-17', '$&+01:00'),
    sentOn(XML, '2026-03-31', '2026-04-01'),
    // 31 March 2029 is a Saturday, and 2 April is Easter Monday.
    sentOn(edit(XML, /2025/g, '2028'), '2029-04-03', '2029-04-04'),
    swap('timestamp-not-later', CORRECTION, 'T09:30:01', '$&', 'T09:30:00', { history, at: '<Timestamp>' }),
    breaks('institution-number (warning)', XML, whole('IN'), ''),
    breaks('institution-number-type (warning)', XML, ' INType="COE"', ''),
    breaks('tin-issuer-missing (warning)', XML, ' issuedBy="SM"', ''),

    breaks('doc-ref-id-format', XML, `${ID}FI`, 'SM_2026_SM54321_FI'),
    breaks('doc-ref-id-format', XML, `${ID}AR`, 'SM_2025_SM54322_AR'),
    breaks('doc-ref-id-format', XML, 'AR_2_SM', 'FI_2_SM'),
    breaks('doc-ref-id-format', XML, 'AR_2_SM', 'AR_2_NL'),
    swap('doc-ref-id-order', edit(XML, 'AR_1_', 'AR_9_'), 'AR_2_', 'AR_10_', 'AR_11_'),
    breaks('doc-ref-id-order', XML, 'AR_1_', 'AR_3_'),
    breaks('doc-ref-id-repeated', XML, 'AR_2_', 'AR_1_'),
    swap('doc-ref-id-reused', ADDITION, 'FI_2_', '$&', 'FI_1_', { history }),
    swap('message-ref-id-reused', ADDITION, '093001_', '$&', '093000_', { history }),
    breaks('doc-type-message-type', XML, 'OECD1', 'OECD0'),
    breaks('doc-type-message-type', XML, 'CRS701', 'CRS702'),
    {
      rule: 'resend-not-allowed (warning)',
      history,
      passes: CORRECTION,
      fails: richer(file(2, 'CRS702', { FI: 'OECD0 1', A1: 'OECD2 2 1' })),
    },
    {
      rule: 'resend-not-allowed',
      history,
      passes: CORRECTION,
      fails: renamed(file(2, 'CRS702', { FI: 'OECD2 2 1', A1: 'OECD0 1' })),
    },
    breaks('test-data', XML, /OECD1</g, 'OECD11<'),
    breaks('reporting-fi-country (warning)', XML, textOf('ResCountryCode'), 'IT'),
    breaks('reporting-group-repeated (warning)', XML, '</ReportingGroup>', '$&<ReportingGroup/>'),
    { rule: 'accounts-missing (warning)', passes: XML, fails: file(1, 'CRS701', { FI: 'OECD1 1' }) },
    breaks('barred-element (warning)', XML, '<ReportingPeriod>', '<CorrMessageRefId>1</CorrMessageRefId>$&'),
    swap('barred-attribute (warning)', XML, '<Name>', '<Name nameType="OECD207">', '<Name nameType="OECD201">'),
    breaks('residence-missing (warning)', XML, '<ResCountryCode>FR</ResCountryCode>', ''),
    numbered('OECD601', 'NL91ABNA0417164300', 'NL92ABNA0417164300'),
    numbered('OECD603', 'US0378331005', 'US0378331006'),
    breaks('doc-type-mix (warning)', DELETION, lastTextOf('stf:DocTypeIndic'), 'OECD2'),
    swap('deletion-leaves-accounts (warning)', DELETION, whole('AccountReport'), '$&', '', { history }),
    {
      rule: 'correction-of-deletion (warning)',
      history: [XML, DELETION],
      passes: file(3, 'CRS701', { FI: 'OECD1 3', A1: 'OECD1 3' }),
      fails: file(3, 'CRS702', { FI: 'OECD2 3 2', A1: 'OECD2 3 2' }),
    },
    breaks('reporting-fi-missing (warning)', XML, whole('CrsBody'), ''),
    breaks('corr-doc-ref-id-missing (warning)', CORRECTION, whole('stf:CorrDocRefId'), ''),
    {
      rule: 'corr-doc-ref-id-unexpected (warning)',
      passes: ADDITION,
      fails: file(2, 'CRS701', { FI: 'OECD1 2', A1: 'OECD1 2 1' }),
    },

    breaks('tin-issuer-missing', XML, ' issuedBy="NL"', ''),
    breaks('tin-issuer-missing', XML, ' issuedBy="FR"', ''),
    swap('blank-value', XML, whole('TIN'), '', '<TIN issuedBy="NL"> </TIN>'),
    swap('schema-value', XML, whole('TIN'), '', '<TIN issuedBy="NL"/>'),
    swap('blank-value', XML, whole('BirthInfo'), '', '<BirthInfo/>'),
    breaks('tin-filler', XML, textOf('TIN'), 'N/A'),
    swap('value-filler', XML, '69001', '99998', '99999'),
    swap('value-filler', XML, '69001', '00100', '00000'),
    swap('value-filler', XML, '69001', '9999', '0000'),
    swap('value-filler', XML, textOf('TIN'), '000000012', '000000000'),
    breaks('reportable-country (warning)', XML, '>NL</Res', '>SM</Res'),
    breaks('reportable-country (warning)', TWICE, lastTextOf('ResCountryCode'), 'SM'),
    { rule: 'value-filler', passes: province(XML, 'UT'), fails: province(XML, 'EE') },
    { rule: 'value-filler', passes: province(edit(XML, '>NL</Res', '>ES</Res'), 'ES'), fails: province(XML, 'ES') },
    swap('balance-negative', XML, '25300.50', '0.00', '-0.01'),
    breaks('closed-account-balance', CLOSED, '>0.00<', '>0.01<'),
    breaks('owners-missing', XML, whole('ControllingPerson'), ''),
    { rule: 'owners-unexpected', passes: TWICE, fails: edit(DUTCH_ENTITY, 'CRS101', 'CRS103') },
    { rule: 'owners-unexpected (warning)', passes: XML, fails: withOwnerOnIndividual(XML) },
    { rule: 'passive-entity-reports (warning)', passes: TWICE, fails: DUTCH_ENTITY },
    swap('value-missing (warning)', BOTH_CORRECTED, whole('CtrlgPersonType'), '$&', '', { asOf: '2026-12-31' }),
    swap('value-missing', BOTH_CORRECTED, whole('CtrlgPersonType'), '$&', '', { asOf: '2027-01-01' }),
  ],
});
