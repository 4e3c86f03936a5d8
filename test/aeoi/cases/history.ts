import { CRS, edit, FATCA, later, moved, richer } from '../disclosures.js';

/** As the other cases, with the files that were submitted before. */
const after = (history, rule, passes, fails, at) => ({ rule, history, passes, fails, at });

const fresh = (xml, message, id) => {
  const type = xml === CRS ? 'OECD1' : 'FATCA1';
  return later(xml, message, { FI: `${type} FI2`, A1: `${type} ${id}` }, 'CRS701');
};

const crs = (message, A1, FI = 'OECD0 FI') => later(CRS, message, { FI, A1 });
const CORRECTED = richer(crs('M2', 'OECD2 B1 A1'));
const DELETED = crs('M2', 'OECD3 B1 A1');
const MOVED = moved(crs('M2', undefined, 'OECD2 FI2 FI'));
const again = (A1, FI) => richer(crs('M3', A1, FI), '5.00');

const fatca = (message, FI, A1, A2) => later(FATCA, message, { FI, A1, A2 });
const amended = (A1) => richer(fatca('M2', 'FATCA4 FI2 FI M1', A1));
const AMENDED = amended('FATCA4 B1 A1 M1');
const VOIDED = fatca('M2', 'FATCA3 FI2 FI M1', 'FATCA3 B1 A1 M1');
const third = (A1, A2) => richer(fatca('M3', 'FATCA4 FI3 FI2 M2', A1, A2), '5.00');
const namedInHeader = (xml, ...ids) =>
  edit(
    xml,
    ...[/<CorrMessageRefId>.*/g, '', /<sfa:MessageRefId>(.*)M\d.*/],
    `$&${ids.map((id) => `\n<sfa:CorrMessageRefId>$1${id}</sfa:CorrMessageRefId>`).join('')}`,
  );

const OTHER_IRD = [/123752058/g, '049091850'];
const OTHER_GIIN = [/98Q96B/g, '7XK21C'];

/** The history's records are another period's, or another institution's though their ids look like this one's. */
const ELSEWHERE = [
  [CRS, richer(moved(crs('M2', 'OECD2 B1 A1', 'OECD2 FI2 FI'))), /123752058(?=<\/IN)/, OTHER_IRD],
  [FATCA, AMENDED, /98Q96B(?=[^-]*<\/sfa:TIN)/, OTHER_GIIN],
].flatMap(([xml, correction, ownNumber, [number, other]]) => {
  const unrelated = (text) => edit(text, /\.2026-/g, '.more-');
  const ofAnother = (text) =>
    edit(
      text,
      /(?<=<(?:stf:)?CorrDocRefId>.*)\.2026-A1/,
      '.more-A1',
      /(?<=B1<.*\n<CorrMessageRefId>.*)\.2026-|$/,
      (it) => it && '.more-',
    );
  const history = (change) => [xml, change(unrelated(xml))];
  return [
    after(
      history((text) => edit(text, '2026-03-31', '2025-03-31')),
      'correction-other-period',
      correction,
      ofAnother(correction),
      '-B1',
    ),
    after(
      history((text) => edit(text, ownNumber, other)),
      'correction-other-institution',
      correction,
      ofAnother(correction),
      '-B1',
    ),
    after(
      undefined,
      'corr-doc-ref-id-format',
      correction,
      edit(correction, /CorrDocRefId>.*-A1/, (it) => it.replace(number, other)),
      other,
    ),
  ];
});

const IDS = [CRS, FATCA].flatMap((xml) => [
  after([xml], 'message-ref-id-reused', fresh(xml, 'M2', 'B1'), fresh(xml, 'M1', 'B1'), '-M1'),
  after([xml], 'doc-ref-id-reused', fresh(xml, 'M2', 'B1'), fresh(xml, 'M2', 'A2'), '-A2'),
  after([{ rejected: xml }], 'id-in-rejected-file', fresh(xml, 'M2', 'B1'), fresh(xml, 'M1', 'B1'), '-M1'),
  after([{ rejected: xml }], 'id-in-rejected-file', fresh(xml, 'M2', 'B1'), fresh(xml, 'M2', 'A1'), '-A1'),
]);

const CRS_CORRECTIONS = [
  after([CRS], 'correction-unknown', CORRECTED, richer(crs('M2', 'OECD2 B1 A9')), '-B1'),
  after([CRS, { rejected: CORRECTED }], 'correction-unknown', again('OECD2 C1 A1'), again('OECD2 C1 B1'), '-C1'),
  after([CRS, CORRECTED], 'correction-superseded', again('OECD2 C1 B1'), again('OECD2 C1 A1'), '-C1'),
  after([CORRECTED, CRS], 'correction-superseded', again('OECD2 C1 B1'), again('OECD2 C1 A1'), '-C1'),
  after([CRS, DELETED], 'correction-of-deletion', again('OECD2 C1 A2'), again('OECD2 C1 B1'), '-C1'),
  after([CRS], 'correction-wrong-element', MOVED, moved(crs('M2', undefined, 'OECD2 FI2 A1')), '-FI2'),
  after([CRS], 'correction-unchanged', CORRECTED, richer(CORRECTED, '+25300.5'), '-B1'),
  after([CRS], 'correction-unchanged', CORRECTED, richer(crs('M2', 'OECD2 B1 A1', 'OECD2 FI2 FI')), '-FI2'),
  after([CRS], 'resend-unknown', CORRECTED, edit(CORRECTED, '-FI', '-FI9'), '-FI9'),
  after([CRS], 'resend-changed', CORRECTED, moved(CORRECTED), '-FI'),
  after([CRS, MOVED], 'resend-superseded', moved(again('OECD2 B1 A1', 'OECD0 FI2')), again('OECD2 B1 A1'), '-FI'),
  after([CRS], 'deletion-changed', DELETED, richer(DELETED), '-B1'),
  after(
    [CRS, MOVED],
    'deletion-leaves-accounts',
    moved(later(CRS, 'M3', { FI: 'OECD3 FI3 FI2', A1: 'OECD3 B1 A1', A2: 'OECD3 B2 A2' })),
    moved(later(CRS, 'M3', { FI: 'OECD3 FI3 FI2', A1: 'OECD3 B1 A1' })),
    '-FI3',
  ),
  after(
    [DELETED, CRS],
    'deletion-leaves-accounts',
    later(CRS, 'M3', { FI: 'OECD3 FI3 FI', A2: 'OECD3 B2 A2' }),
    later(CRS, 'M3', { FI: 'OECD3 FI3 FI' }),
    '-FI3',
  ),
];

const FATCA_CORRECTIONS = [
  after([FATCA], 'correction-unknown', AMENDED, amended('FATCA4 B1 A1 M1').replace('-FI<', '-FI9<'), '-FI2'),
  after([FATCA], 'correction-wrong-element', AMENDED, moved(fatca('M2', 'FATCA4 FI2 A1 M1')), '-FI2'),
  after(
    [FATCA, AMENDED],
    'correction-superseded',
    third('FATCA4 C1 B1 M2'),
    { also: 'corr-message-ref-id-reused', xml: moved(third('FATCA4 C1 A1 M1')) },
    '-C1',
  ),
  after(
    [FATCA, VOIDED],
    'correction-of-deletion',
    moved(fatca('M3', 'FATCA4 FI3 FI2 M2')),
    moved(third('FATCA4 C1 B1 M2')),
    '-C1',
  ),
  after([FATCA], 'correction-unchanged', moved(richer(AMENDED, '81200')), fatca('M2', 'FATCA2 FI2 FI M1'), '-FI2'),
  after(
    [FATCA],
    'correction-unchanged',
    AMENDED,
    richer(fatca('M2', 'FATCA4 FI2 FI M1', 'FATCA4 B1 A1 M1', 'FATCA4 B2 A2 M1')),
    '-B2',
  ),
  after([FATCA], 'deletion-changed', VOIDED, richer(VOIDED), '-B1'),
  after(
    [FATCA],
    'corr-message-ref-id-unknown',
    namedInHeader(AMENDED, 'M1'),
    namedInHeader(AMENDED, 'M1', 'M0'),
    '-M0',
  ),
  after(
    [FATCA, fresh(FATCA, 'M0', 'Z1').replace('FI2', 'FI0')],
    'corr-message-ref-id-mismatch',
    AMENDED,
    amended('FATCA4 B1 A1 M0'),
    '-B1',
  ),
  after(
    [FATCA, AMENDED],
    'corr-message-ref-id-mismatch',
    namedInHeader(third('FATCA4 C1 B1'), 'M2'),
    { also: 'corr-message-ref-id-reused', xml: namedInHeader(third('FATCA4 C1 B1'), 'M2', 'M1') },
    '-M1',
  ),
  after(
    [FATCA, AMENDED],
    'corr-message-ref-id-reused',
    third('FATCA4 C1 B1 M2'),
    third(undefined, 'FATCA4 C2 A2 M1'),
    '-C2',
  ),
];

export const HISTORY_CASES = [...ELSEWHERE, ...IDS, ...CRS_CORRECTIONS, ...FATCA_CORRECTIONS];
