import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { disclosureRules } from '../../src/aeoi/index.js';
import { IrReturnsError } from '../../src/common/errors.js';
import { CRS, FATCA, historyOf, later, problemsIn } from './disclosures.js';
import { mutationsOf } from './mutations.js';

const DELETION = later(CRS, 'M2', { FI: 'OECD3 FI2 FI', A1: 'OECD3 B1 A1', A2: 'OECD3 B2 A2' });

const splices = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(30), fc.uint8Array({ maxLength: 4 })), { maxLength: 4 });

const spliced = (text, changes) =>
  changes.reduce((bytes, [place, length, inserted]) => {
    const start = place % bytes.length;
    return Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + length)]);
  }, Buffer.from(text));

test('any damage to a file gives a report', async () => {
  const history = await historyOf(CRS, FATCA);
  const amendment = later(FATCA, 'M2', { FI: 'FATCA4 FI2 FI M1', A2: 'FATCA4 B2 A2 M1' });
  const files = [DELETION, amendment].flatMap((xml) => [
    ...mutationsOf(xml, { seed: 8, numRuns: 250 }),
    ...fc.sample(splices, { seed: 8, numRuns: 250 }).map((changes) => spliced(xml, changes)),
  ]);
  const seen = new Set();
  const known = ['other-authority', ...disclosureRules().rules.map(({ code }) => code)];
  for (const file of files) {
    for (const { code, message, mend, location } of await problemsIn(file, history)) {
      seen.add(code);
      expect(known.includes(code) && location.row >= 1).toBe(true);
      expect(`${message} ${mend}`).not.toMatch(/undefined(?! entity)|\[object/);
    }
  }
  expect(seen.size).toBeGreaterThan(15);
});

test('any damage to a history gives a report or one of our errors', async () => {
  const history = await historyOf(CRS, FATCA);
  const text = readFileSync(history);
  for (const changes of fc.sample(splices, { seed: 8, numRuns: 200 })) {
    writeFileSync(history, spliced(text, changes));
    const result = await problemsIn(DELETION, history).catch((error) => error);
    expect(Array.isArray(result) || result instanceof IrReturnsError).toBe(true);
  }
});
