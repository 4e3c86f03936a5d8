import fc from 'fast-check';
import { HOUR, MINUTE, SECOND } from './world.js';

// What operators do, and what goes wrong. The first choice of each is the plainest, so that a failure shrinks to it.

const weighted = (weights) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name)));
const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });

const faultOf = (call, last, ...kinds) =>
  fc.record({
    call: fc.constant(call),
    kind: fc.constantFrom(...kinds),
    at: fc.nat(last),
    times: fc.constantFrom(1, 1, 1, 2, 5),
  });

// A number is a response code in place of the work. `in-error` is code 999 after it.
const fault = fc.oneof(
  {
    weight: 8,
    arbitrary: faultOf(
      'file',
      2,
      'lost-answer',
      'lost-request',
      'late',
      'lost-answer',
      'lost-request',
      'unreachable',
      'no-key',
      'in-error',
      999,
      -1,
      101,
      108,
      144,
      1,
    ),
  },
  { weight: 2, arbitrary: faultOf('read', 4, 'unreachable', -1, 144, 1) },
  { weight: 1, arbitrary: faultOf('append', 6, 'full') },
);

const halt = fc.record({
  how: fc.constantFrom('kill', 'suspend', 'kill', 'interrupt'),
  at: fc.nat(28),
  forMs: fc.constantFrom(MINUTE, 20 * MINUTE, 30 * HOUR),
});

const step = fc.record({
  what: weighted({
    file: 5,
    rerun: 8,
    amend: 5,
    additional: 3,
    'mode-a': 3,
    replace: 2,
    withdraw: 2,
    'amend-one-submission': 1,
    'amend-period': 1,
    'twice-at-once': 1,
    'two-computers-at-once': 1,
    'by-hand': 2,
    settle: 2,
  }),
  /** Which of the payer's files, where the command leaves a choice. */
  book: fc.constantFrom(0, 0, 0, 1, 2),
  edits: fc.array(fc.record({ how: fc.constantFrom('change', 'delete', 'add'), line: fc.nat(8) }), { maxLength: 3 }),
  order: fc.constantFrom('as-made', 'as-made', 'as-made', 'reversed', 'by-account'),
  key: sometimes(fc.nat(2), 2),
  before: weighted({ nothing: 10, 'other-computer': 2, 'lose-journal': 1 }),
  gapMs: fc.constantFrom(0, 30 * SECOND, 15 * MINUTE, 26 * HOUR),
  faults: fc.array(fault, { maxLength: 2 }),
  halt: sometimes(halt, 3),
});

export const history = fc.record({
  payer: fc.constantFrom('multi', 'separate', 'single', 'separate', 'says-single', 'certificates'),
  form: fc.constantFrom('IPS', 'DWT'),
  references: fc.constantFrom('by-account', 'own', 'none'),
  lineCounts: fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 5 })),
  ir: fc.record({
    listingDelayMs: fc.constantFrom(0, 0, 8 * SECOND, 4 * MINUTE, 20 * HOUR),
    processingMs: fc.constantFrom(0, 0, 0, 20 * SECOND, 8 * HOUR),
    processingCode: fc.constantFrom(108, 144),
    newKeyOnReplace: fc.boolean(),
    lossyRetrieval: fc.boolean(),
  }),
  sharesJournal: fc.constantFrom(false, false, true),
  isFenced: fc.constantFrom(true, true, false),
  /** How wrong the second computer's clock is. */
  skewMs: fc.constantFrom(0, 0, 10 * MINUTE, -10 * MINUTE),
  first: step,
  steps: fc.array(step, { maxLength: 7, size: 'max' }),
});
