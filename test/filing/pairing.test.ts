import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byReference, byValues, pairLines } from '../../src/filing/pairing.js';

test('lines pair as they would by a plain search, though their hashes share a slot', () => {
  const hashes = fc.constantFrom(0, 1, 64, 2 ** 32, 2 ** 52 - 1);
  const lines = fc
    .array(fc.record({ valuesHash: hashes, reference: fc.option(hashes, { nil: undefined }) }))
    .map((all) => all.map((line, index) => ({ ...line, index })));
  const property = fc.property(lines, lines, (wanted, held) => {
    const expected = new Map();
    for (const likeness of [byReference, byValues]) {
      for (const line of wanted.filter((each) => !expected.has(each) && likeness(each) !== undefined)) {
        const partner = held.find(
          (each) => likeness(each) === likeness(line) && ![...expected.values()].includes(each),
        );
        if (partner) expected.set(line, partner);
      }
    }
    expect([...pairLines(wanted, held, byReference, byValues)]).toEqual([...expected]);
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});
