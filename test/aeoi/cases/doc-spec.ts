import { CRS, FATCA, GIIN, later } from '../disclosures.js';
import { inBoth, pair, swap } from './case.js';

const crsCorrection = (records, type) => later(CRS, 'M2', { FI: 'OECD0 FI', ...records }, type);
const amendment = (records) => later(FATCA, 'M2', { FI: 'FATCA4 FI2 FI M1', ...records });
const headerNames = (...ids) =>
  `${ids.map((id) => `<sfa:CorrMessageRefId>${GIIN}.2026-${id}</sfa:CorrMessageRefId>\n`).join('')}$&`;

export const DOC_SPEC_CASES = [
  swap('doc-type-message-type', later(CRS, 'M2', { FI: 'OECD2 FI2 FI' }), 'CRS702', '$&', 'CRS701', 'OECD2'),
  swap('doc-type-message-type', later(CRS, 'M2', { FI: 'OECD1 FI' }), 'CRS702', 'CRS703', '$&', 'OECD1'),
  swap('doc-type-mix', crsCorrection({ FI: 'OECD3 FI2 FI', A1: 'OECD2 B1 A1' }), 'OECD2', 'OECD3', 'OECD2'),
  swap('doc-type-mix', amendment({ A1: 'FATCA2 B1 A1 M1' }), 'FATCA2', 'FATCA4', 'FATCA2'),
  pair(
    'nil-report-has-accounts',
    later(CRS, 'M1', { FI: 'OECD1 FI' }, 'CRS703'),
    later(CRS, 'M1', { FI: 'OECD1 FI', A1: 'OECD1 A1' }, 'CRS703'),
    '<AccountReport>',
  ),
  pair(
    'resend-not-allowed',
    crsCorrection({ A1: 'OECD2 B1 A1' }),
    crsCorrection({ FI: 'OECD2 FI2 FI', A1: 'OECD0 A1' }),
    'OECD0',
  ),
  pair('resend-alone', crsCorrection({}, 'CRS703'), crsCorrection({}), '<DocSpec>'),
  swap('test-data', CRS, 'OECD1<', '$&', 'OECD11<'),
  swap('test-data', FATCA, 'FATCA1<', '$&', 'FATCA11<'),
  ...inBoth((xml) => [
    swap('doc-ref-id-format', xml, '.2026-A1', '.1', '.', /\.<\/(?:stf:)?DocRefId/),
    swap('doc-ref-id-format', xml, /\d\.2026-A1/, '$&', '7.2026-A1'),
    swap('doc-ref-id-repeated', xml, '2026-A2', '2026-a1', '2026-A1', /(?<=2026-A1.*)2026-A1/s),
  ]),
  swap('doc-ref-id-characters', FATCA, '2026-A1', '2026.A-1', '2026_A1'),
  ...[
    [crsCorrection, 'OECD2', ''],
    [amendment, 'FATCA4', ' M1'],
  ].flatMap(([make, type, message]) => {
    const good = make({ A1: `${type} B1 A1${message}`, A2: `${type} B2 A2${message}` });
    return [
      swap('corr-doc-ref-id-missing', good, /.*-A1<.*/, '$&', '', /(?<=<AccountReport>\s*)<DocSpec>/),
      swap('corr-doc-ref-id-repeated', good, '2026-A2', '2026-A3', '2026-A1', /(?<=2026-A1.*)2026-A1/s),
      swap('corr-doc-ref-id-same-file', good, '2026-A1', '2026-B3', '2026-B2', '2026-B1'),
      swap('corr-doc-ref-id-same-file', good, '2026-A1', '2026-B3', '2026-B1'),
    ];
  }),
  pair('corr-doc-ref-id-unexpected', CRS, later(CRS, 'M1', { FI: 'OECD1 FI X' }, 'CRS701'), 'CorrDocRefId'),
  pair('corr-doc-ref-id-unexpected', FATCA, later(FATCA, 'M1', { FI: 'FATCA1 FI X' }), 'CorrDocRefId'),
  ...[
    ['corr-message-ref-id-missing', amendment({ FI: 'FATCA4 FI2 FI' }), headerNames('M1'), '$&', '<DocSpec>'],
    ['corr-message-ref-id-unexpected', FATCA, '$&', headerNames('M0'), '-M0'],
    [
      'corr-message-ref-id-repeated',
      amendment({}),
      headerNames('M1', 'M0'),
      headerNames('M1', 'M1'),
      /(?<=M1.*\n).*M1/,
    ],
    ['corr-message-ref-id-same-file', amendment({}), headerNames('M1'), headerNames('M2'), 'sfa:CorrMessageRefId'],
  ].map(([rule, xml, ...rest]) => swap(rule, xml, '<sfa:ReportingPeriod>', ...rest)),
  swap('corr-message-ref-id-unexpected', FATCA, '</DocRefId>', '$&', '$&<CorrMessageRefId>1</CorrMessageRefId>', '>1<'),
];
