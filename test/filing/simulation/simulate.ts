import fc from 'fast-check';
import { history } from './histories.js';
import { Operator } from './operator.js';

/** Plays seeded histories. A failure is shrunk, and its message has the seed and what happened, step by step. */
export async function simulate({ seed, count, shrinks = true }) {
  const tally = { histories: 0, runs: 0, faults: 0, requestsTaken: 0, exits: {}, excused: {}, doublesReported: 0 };
  const play = async (each) => {
    const operator = new Operator(each);
    await operator.play();
    const { excuse, requestsTaken } = operator.oracle;
    tally.histories++;
    tally.runs += operator.tally.runs;
    tally.faults += operator.tally.faults;
    tally.requestsTaken += requestsTaken;
    tally.doublesReported += operator.tally.doubles ?? 0;
    if (excuse) tally.excused[excuse] = (tally.excused[excuse] ?? 0) + 1;
    for (const [exit, times] of Object.entries(operator.tally.exits))
      tally.exits[exit] = (tally.exits[exit] ?? 0) + times;
  };
  const outcome = await fc.check(fc.asyncProperty(history, play), {
    seed,
    numRuns: count,
    unbiased: true,
    endOnFailure: !shrinks,
  });
  if (!outcome.failed) return tally;

  const [{ first, steps, ...setting }] = outcome.counterexample;
  const story = [];
  await new Operator(outcome.counterexample[0], (line) => story.push(line)).play().catch(() => {});
  const troubles = [first, ...steps].map(({ what, before, gapMs, faults, halt }) =>
    JSON.stringify({ what, before, gapMs, faults, halt }),
  );
  const heading = `Seed ${seed}, history ${outcome.numRuns}: ${outcome.errorInstance.message}`;
  throw new Error([heading, JSON.stringify(setting), ...troubles, ...story].join('\n'), {
    cause: outcome.errorInstance,
  });
}
