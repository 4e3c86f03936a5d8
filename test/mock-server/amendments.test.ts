import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useMock } from '../support/mock.js';
import { SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';
import { runs } from '../support/size.js';

const { mock, wire } = useMock();
const amendment = { reason: 'KEY', details: 'Corrected' };
const original = sampleReturn('IPS', { identifier: SINGLE_FILER, lineCount: 2 });
const amend = (...lineItems) => wire.file({ ...original, amendment, lineItems });
const line = (index, amendType, changes) => sampleLine('IPS', index, { amendType, ...changes });
const FIRST = '5000000001';

test('an update replaces the whole line, and keeps its number, its reference and the key', async () => {
  const { key } = await wire.file(original);
  const changes = { primaryEmail: undefined, primaryPhone: '021 000' };
  expect((await amend(line(7, 'U', { ...changes, referenceId: undefined, lineNumber: FIRST }))).key).toBe(key);
  const [updated] = (await mock.getReturn(key)).lineItems;
  expect(updated).toEqual({
    ...sampleLine('IPS', 7, changes),
    referenceId: 'R0',
    lineNumber: FIRST,
    accountHolders: [],
  });
});

test('a line named by its reference and again by its number is a repeat, described by its number', async () => {
  await wire.file(original);
  const byNumber = (amendType) => line(0, amendType, { referenceId: undefined, lineNumber: FIRST });
  expect((await amend(line(0, 'U'), byNumber('U'))).codes).toEqual([990]);
  expect((await amend(byNumber('U'), line(0, 'D'))).messages).toMatchObject([
    {
      statusCode: '991',
      errorDescription: `[LineItemSequence: 2, LineItemReferenceID: R0, LineItemLineNumber: ${FIRST}]`,
    },
  ]);
});

test('a reference cannot be changed, but a line without one can take one that is free', async () => {
  await wire.file({ ...original, lineItems: [line(0, undefined, { referenceId: undefined }), line(1)] });
  expect((await amend(line(5, 'U', { lineNumber: '5000000002' }))).codes).toEqual([993]);
  expect((await amend(line(1, 'U', { lineNumber: FIRST }))).codes).toEqual([993]);
  expect((await amend(line(5, 'U', { lineNumber: FIRST }))).codes).toEqual([0]);
  expect((await amend(line(5, 'D'))).codes).toEqual([0]);
});

test('a return whose lines are all deleted is retrieved empty', async () => {
  await wire.file(original);
  await amend(line(0, 'D'), line(1, 'D'));
  expect(await wire.retrieve(original)).toMatchObject({ codes: [0], lines: [] });
});

test("a multi-filer's amendment changes only the submission that its key names, in its own period", async () => {
  const multi = sampleReturn('IPS');
  const [first, second] = [await wire.file(multi), await wire.file(multi)];
  const change = { ...multi, amendment: { ...amendment, submissionKey: second.key }, lineItems: [line(1, 'A')] };
  expect((await wire.file({ ...change, periodEndDate: '2025-02-28' })).codes).toEqual([986]);
  expect((await wire.file({ ...change, identifier: SINGLE_FILER })).codes).toEqual([986]);
  expect((await wire.file({ ...change, lineItems: [line(0, 'D', { lineNumber: FIRST })] })).codes).toEqual([994]);
  await wire.file(change);
  expect(await mock.listReturns()).toMatchObject([
    { submissionKey: first.key, lineCount: 1, amendmentCount: 0 },
    { submissionKey: second.key, lineCount: 2, amendmentCount: 1 },
  ]);
});

test('an amendment of an unfiled period gets 103, beside its other faults', async () => {
  expect((await amend(line(0, 'U', { primaryEmail: undefined }))).codes).toEqual([103, 989]);
});

test('an original ignores amendType and lineNumber', async () => {
  await wire.file({ ...original, lineItems: [line(0, 'D', { lineNumber: '7' })] });
  const [held] = (await wire.retrieve(original)).lines;
  expect([held.lineNumber, held.amendType]).toEqual([FIRST, undefined]);
});

test('only a custodian may leave out the number of shares and the exchange rate', async () => {
  const incomeInformation = [{ grossAmount: '10.00', australianDividendsPaid: true }];
  const dividends = sampleReturn('DWT', {
    lineItems: [sampleLine('DWT', 0, { numberShares: undefined, incomeInformation })],
  });
  expect((await wire.file(dividends)).codes).toEqual([976, 982]);
  await mock.seed({ accounts: [{ identifier: dividends.identifier, custodian: true }] });
  expect((await wire.file(dividends)).codes).toEqual([0]);
});

/** What IR should hold after a request, written from the rules alone; undefined if it should be refused. */
function modelOutcome(held, { reverseReplace, steps }, nextNumber) {
  let lines = reverseReplace ? [] : held;
  const named = new Set();
  for (const { amendType, reference, cents } of steps) {
    const isNew = reverseReplace || amendType === 'A';
    const exists = !reverseReplace && held.some((other) => other.reference === reference);
    if (named.has(reference) || isNew === exists) return undefined;
    named.add(reference);
    if (isNew) lines = [...lines, { reference, cents, number: nextNumber++ }];
    else if (amendType === 'D') lines = lines.filter((other) => other.reference !== reference);
    else lines = lines.map((other) => (other.reference === reference ? { ...other, cents } : other));
  }
  return { lines, nextNumber };
}

const step = fc.record({
  amendType: fc.constantFrom('A', 'U', 'D'),
  reference: fc.constantFrom('R0', 'R1', 'R2', 'R3', 'R4'),
  byNumber: fc.boolean(),
  cents: fc.integer({ min: -99_999, max: 99_999 }),
});
const request = fc.record({
  reverseReplace: fc.nat(7).map((roll) => roll === 0),
  steps: fc.array(step, { minLength: 1, maxLength: 3 }),
});
const dollars = (cents) => (cents / 100).toFixed(2);

test('random amendments leave what a plain model predicts, and a refusal changes nothing', async () => {
  const outcomes = { accepted: 0, refused: 0 };
  const property = fc.asyncProperty(
    fc.boolean(),
    fc.array(request, { minLength: 6, maxLength: 12 }),
    async (isMulti, requests) => {
      await mock.reset();
      const base = sampleReturn('IPS', { lineCount: 3, ...(!isMulti && { identifier: SINGLE_FILER }) });
      const { key } = await wire.file(base);
      const lines = [10_030, 10_131, 10_232].map((cents, index) => ({
        reference: `R${index}`,
        cents,
        number: Number(FIRST) + index,
      }));
      let model = { lines, nextNumber: Number(FIRST) + 3 };

      for (const { reverseReplace, steps } of requests) {
        const lineItems = steps.map(({ amendType, reference, byNumber, cents }) => {
          const held =
            byNumber &&
            !reverseReplace &&
            amendType !== 'A' &&
            model.lines.find((other) => other.reference === reference);
          const target = held
            ? { referenceId: undefined, lineNumber: String(held.number) }
            : { referenceId: reference };
          return line(0, amendType, { ...target, incomeInformation: [{ grossAmount: dollars(cents) }] });
        });
        const submissionKey = isMulti ? key : undefined;
        const answer = await wire.file({
          ...base,
          amendment: { ...amendment, submissionKey, reverseReplace },
          lineItems,
        });
        const outcome = modelOutcome(model.lines, { reverseReplace, steps }, model.nextNumber);
        outcomes[outcome ? 'accepted' : 'refused']++;
        model = outcome ?? model;

        expect(answer.key).toBe(outcome && key);
        const retrieved = await wire.retrieve({ ...base, submissionKey });
        expect(
          retrieved.lines.map((held) => [held.referenceId, held.lineNumber, held.incomeInformation[0].grossAmount]),
        ).toEqual(model.lines.map(({ reference, number, cents }) => [reference, String(number), dollars(cents)]));
        const total = model.lines.reduce((sum, { cents }) => sum + cents, 0);
        expect(await mock.listReturns()).toMatchObject([{ totals: { grossAmount: dollars(total) } }]);
      }
    },
  );
  await fc.assert(property, { seed: 20_250_410, numRuns: runs(50) });
  expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(runs(80));
});
