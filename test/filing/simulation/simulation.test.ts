import { expect, test } from 'vitest';
import { runs } from '../../support/size.js';
import { simulate } from './simulate.js';

const seed = Number(process.env.SIMULATION_SEED ?? 1);
const count = Number(process.env.SIMULATION_HISTORIES ?? runs(1000));

test(`${count} histories keep every promise (seed ${seed})`, { timeout: 0 }, async () => {
  const tally = await simulate({ seed, count, shrinks: !process.env.SIMULATION_NO_SHRINK });
  if (process.env.SIMULATION_HISTORIES) console.log(tally);
  // Or it could pass by never getting anywhere.
  expect(Object.keys(tally.exits)).toEqual(['0', '1', '2', '3', '4']);
  expect(tally.requestsTaken).toBeGreaterThan(2 * count);
  expect(tally.doublesReported).toBeGreaterThan(0);
});
