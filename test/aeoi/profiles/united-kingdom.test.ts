import { expect, test } from 'vitest';
import { AUTHORITIES } from '../../../src/aeoi/authorities.js';
import { listOf } from '../../../src/aeoi/rules/rule.js';
import { testAuthority } from '../profile-suite.js';
import { COMBINED_CASES, COMBINED_EXAMPLES } from './united-kingdom/combined.js';
import { CRS_CASES, CRS_EXAMPLES } from './united-kingdom/crs.js';
import { FATCA_CASES, FATCA_EXAMPLES } from './united-kingdom/fatca.js';

testAuthority('gb', {
  defaults: (xml) => ({ asOf: xml.includes('<AEOIUK') ? '2026-05-15' : '2027-05-10' }),
  examples: { ...CRS_EXAMPLES, ...FATCA_EXAMPLES, ...COMBINED_EXAMPLES },
  cases: [...CRS_CASES, ...FATCA_CASES, ...COMBINED_CASES],
});

// A real file of this size would take too long.
test('gb: a zipped file in the combined schema may hold 500 MB of XML, with a warning past decimal megabytes', () => {
  const rule = AUTHORITIES.gb.profiles[2].rules.find(({ id }) => id === 'file-near-limit');
  const faultsAt = (xmlBytes) => listOf(rule.checkFile({ file: { packing: 'zip', bytes: 1000, xmlBytes } }));
  expect(faultsAt(500_000_000)).toEqual([]);
  expect(faultsAt(500_000_001)).toHaveLength(1);
  expect(AUTHORITIES.gb.maxFileBytes).toBe(500 * 2 ** 20);
});
