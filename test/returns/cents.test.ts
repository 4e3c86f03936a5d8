import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCents, toDollars } from '../../src/returns/money.js';

test('an amount of any length or sign is read to the cent', () => {
  const property = fc.property(fc.stringMatching(/^-?[1-9]\d{0,19}$/, { size: 'max' }), (digits) => {
    expect(toCents(toDollars(BigInt(digits)))).toBe(BigInt(digits));
  });
  fc.assert(property, { seed: 17, numRuns: 500, examples: [['99999999999999'], ['9007199254740993']] });
  expect(['7', '7.5', '7.500', '0.00'].map(toCents)).toEqual([700n, 750n, 750n, 0n]);
});
