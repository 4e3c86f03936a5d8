import { readFileSync } from 'node:fs';
import { edit, whole } from '../disclosures.js';
import { breaks, large, swap, testAuthority } from '../profile-suite.js';
import { after, inYear, laterFiles, ofSize, renamed, richer, textAfter, textOf, withAccounts } from './oecd-cases.js';

const NAME = 'ESB15052026.xml';
const XML = readFileSync(`examples/files/aeoi/bn/${NAME}`, 'utf8');
const recordId = (_element, number) => `BNRC00001234.7c1e5b52-3d0a-4f6e-9b21-${String(number).padStart(12, '0')}`;
const later = laterFiles(XML, {
  messageId: (number) => `BN2025BN_RC00001234_2026-05-15_09-30-0${number - 1}`,
  recordId,
});

const SECOND_PART = later(6, 'OECD1 7', 'OECD1 8');
const CORRECTION = richer(later(6, 'OECD0 2', 'OECD2 7 3'));
const RENAMED = renamed(later(6, 'OECD2 7 2'));
const DELETION = later(6, 'OECD0 2', 'OECD3 7 3');
const FULL = withAccounts(XML, 1000, recordId);
const CONTROLLER_ABROAD = edit(XML, textAfter('ControllingPerson', 'ResCountryCode'), 'IN');
const numbered = (number) => XML.replaceAll('RC00001234', number);

/** Reports the organisation's account a second time. */
function twice(xml, ...edits) {
  const report = xml.match(/<AccountReport>.*?<\/AccountReport>/gs)[1];
  return edit(xml, '</ReportingGroup>', `${edit(report, textOf('DocRefId'), recordId('', 5), ...edits)}$&`);
}
const alsoCrs103 = (xml, ...edits) => twice(xml, 'CRS101', 'CRS103', whole('ControllingPerson'), '', ...edits);

testAuthority('bn', {
  defaults: { asOf: '2026-06-01' },
  examples: {
    'with accounts': { xml: XML, fileName: NAME },
    'of a P number': numbered('P00001234'),
    'of an RFC number': numbered('RFC00001234'),
    'whose IN is another number': edit(XML, textOf('IN'), '98Q96B.00000.LE.096'),
    'of a local entity with a foreign controlling person': edit(XML, textAfter('Organisation', 'ResCountryCode'), 'BN'),
    'that deletes an account': { xml: DELETION, history: [XML] },
  },
  cases: [
    { rule: 'too-many-accounts', passes: FULL, fails: withAccounts(XML, 1001, recordId) },
    ...large(() => ({
      rule: 'file-near-limit (warning)',
      passes: ofSize(FULL, 100_000_000),
      fails: ofSize(FULL, 100_000_001),
    })),
    ...['crs.xml', 'ESB20260515.xml'].map((fileName) => ({
      rule: 'file-name (warning)',
      passes: { xml: XML, fileName: 'ExampleSavings15052026Part2.xml' },
      fails: { xml: XML, fileName },
    })),
    breaks('transmitting-country', XML, textOf('TransmittingCountry'), 'MY'),
    breaks('receiving-country', XML, textOf('ReceivingCountry'), 'AU'),
    breaks('message-ref-id-format', XML, 'BN2025BN', 'BN2024BN'),
    breaks('message-ref-id-format', XML, '_RC00001234', '_RC00001235'),
    swap('message-ref-id-format', XML, '05-15_09', '02-28_09', '02-29_09'),
    swap('message-ref-id-format', XML, '09-30-00', '23-59-59', '24-00-00'),
    { rule: ['message-ref-id-format', 'doc-ref-id-format'], passes: XML, fails: numbered('RC0001234') },
    breaks('reporting-period-mismatch (warning)', XML, 'BN2025BN', 'BN2026BN'),
    breaks('reporting-period', XML, '2025-12-31', '2025-12-30'),
    { rule: 'period-too-early', passes: inYear(XML, '2017'), fails: inYear(XML, '2016') },
    { rule: 'nil-report-not-allowed', passes: XML, fails: edit(later(1, 'OECD1 2'), 'CRS701', 'CRS703') },
    breaks('reporting-fi-missing', XML, whole('CrsBody'), ''),
    { rule: 'accounts-missing', passes: later(6, 'OECD2 7 2'), fails: later(1, 'OECD1 2') },
    swap('doc-ref-id-format', XML, '.7c1e5b52', '.7C1E5B52', '.7G1E5B52'),
    breaks('doc-ref-id-format', XML, textAfter('AccountReport', 'DocRefId'), recordId('', 3).replace('RC', 'P')),
    breaks('doc-ref-id-repeated', XML, recordId('', 4), recordId('', 3)),
    after('message-ref-id-reused', [XML], SECOND_PART, later(1, 'OECD1 7', 'OECD1 8')),
    after('doc-ref-id-reused', [XML], SECOND_PART, later(6, 'OECD1 2', 'OECD1 8')),
    after('resend-not-allowed', [XML], SECOND_PART, later(6, 'OECD0 2', 'OECD1 8')),
    breaks('corr-doc-ref-id-missing', CORRECTION, whole('stf:CorrDocRefId'), ''),
    { rule: 'corr-doc-ref-id-unexpected', passes: SECOND_PART, fails: later(6, 'OECD1 7', 'OECD1 8 3') },
    after('correction-unknown', [XML], CORRECTION, later(6, 'OECD0 2', 'OECD2 7 5')),
    after(
      'correction-superseded',
      [XML, CORRECTION],
      later(8, 'OECD0 2', 'OECD2 9 7'),
      later(8, 'OECD0 2', 'OECD2 9 3'),
    ),
    after('resend-not-allowed', [XML], SECOND_PART, later(6, 'OECD1 7', 'OECD0 3')),
    after('correction-wrong-element', [XML], RENAMED, later(6, 'OECD2 7 3')),
    { rule: 'corr-doc-ref-id-repeated', passes: CORRECTION, fails: later(6, 'OECD0 2', 'OECD2 7 3', 'OECD3 8 3') },
    { rule: 'corr-doc-ref-id-same-file', passes: CORRECTION, fails: later(6, 'OECD0 2', 'OECD2 7 7') },
    breaks('owners-missing', XML, whole('ControllingPerson'), ''),
    {
      rule: 'element-repeated',
      passes: twice(XML, 'Zoé', 'Léa'),
      fails: edit(XML, whole('ControllingPerson'), '$&$&'),
    },
    breaks('owners-unexpected (warning)', XML, 'CRS101', 'CRS102'),
    {
      rule: 'passive-entity-reports (warning)',
      passes: alsoCrs103(CONTROLLER_ABROAD),
      fails: CONTROLLER_ABROAD,
      at: 'CRS101',
    },
    {
      rule: 'passive-entity-reports (warning)',
      passes: alsoCrs103(XML, textOf('ResCountryCode'), 'IN'),
      fails: alsoCrs103(XML),
      at: 'CRS103',
    },

    breaks('barred-element (warning)', CORRECTION, '<ReportingPeriod>', '<CorrMessageRefId>M</CorrMessageRefId>$&'),
    breaks('reporting-group-repeated (warning)', XML, '</ReportingGroup>', '$&<ReportingGroup/>'),
    ...[
      ['OECD601">GB82WEST12345698765432', 'OECD601">GB83WEST12345698765432'],
      ['OECD603">US0378331005', 'OECD603">US0378331006'],
    ].map(([good, bad]) => swap('account-number-format (warning)', XML, 'OECD602">1000000001', good, bad)),
    swap('balance-negative (warning)', XML, '25300.50', '0.00', '-0.01'),
    breaks('closed-account-balance (warning)', XML, '>0.00', '>0.01'),
    swap(
      'undocumented-country (warning)',
      edit(XML, '<AccountNumber', '$& UndocumentedAccount="true"'),
      ...['>AU<', '>BN<', '$&'],
    ),
    breaks('doc-type-message-type (warning)', SECOND_PART, 'CRS701', 'CRS702'),
    after(
      'deletion-leaves-accounts (warning)',
      [XML],
      later(6, 'OECD3 7 2', 'OECD3 8 3', 'OECD3 9 4'),
      later(6, 'OECD3 7 2', 'OECD3 8 3'),
    ),
    after(
      'correction-of-deletion (warning)',
      [XML, DELETION],
      later(8, 'OECD1 8', 'OECD1 9'),
      later(8, 'OECD0 2', 'OECD2 9 7'),
    ),
    after('resend-unknown (warning)', [XML], CORRECTION, later(6, 'OECD0 5', 'OECD2 7 3')),
    after('resend-changed (warning)', [XML], CORRECTION, renamed(CORRECTION)),
    after(
      'resend-superseded (warning)',
      [XML, RENAMED],
      renamed(later(8, 'OECD0 7', 'OECD3 9 3')),
      later(8, 'OECD0 2', 'OECD3 9 3'),
    ),
  ],
});
