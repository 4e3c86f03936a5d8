import { sampleLine, sampleReturn } from '../support/returns.js';

// The commands whose journals are in fixtures/half-finished-v1.jsonl. Version 0.1.0 ran each list against its own mock,
// and was stopped when the answer to the last command's second request was lost, before or after the mock stored it.

const WHY = { reason: 'KEY', details: 'Keyed wrongly' };
const of = (form, indexes, changes) =>
  sampleReturn(form, { lineItems: indexes.map((index) => sampleLine(form, index, changes)) });
const SEVEN = [0, 1, 2, 3, 4, 5, 6];
const original = { file: of('IPS', SEVEN) };
const separate = { ...original, options: { filer: 'multi', maxConcurrency: 1 } };
const corrected = of('IPS', [0, 2, 3, 5, 6, 7]);

/** `holds` is what IR must hold in the end. */
export const COMMANDS = {
  'an original': [{ ...original, holds: original.file }],
  'separate originals': [{ ...separate, holds: original.file }],
  certificates: [{ file: of('PIE-CER', SEVEN), holds: of('PIE-CER', SEVEN) }],
  'a correction': [separate, { amend: corrected, holds: corrected }],
  'a reverse/replace': [
    original,
    { file: { ...corrected, amendment: { ...WHY, reverseReplace: true } }, holds: corrected },
  ],
  'added lines': [
    original,
    {
      file: { ...of('IPS', [7, 8, 9, 10], { amendType: 'A' }), amendment: WHY },
      holds: of('IPS', [...SEVEN, 7, 8, 9, 10]),
    },
  ],
};
