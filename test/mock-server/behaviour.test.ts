import fc from 'fast-check';
import { expect, test } from 'vitest';
import { file } from '../../src/mock-server/gateway/file.js';
import { retrieveReturn } from '../../src/mock-server/gateway/retrieve-return.js';
import { retrieveStatus } from '../../src/mock-server/gateway/retrieve-status.js';
import { State } from '../../src/mock-server/state/state.js';
import { toFileRequest } from '../../src/returns/payloads.js';
import { MOCK_NOW, startTestMock, useMock } from '../support/mock.js';
import { SINGLE_FILER, SOFTWARE, sampleLine, sampleReturn } from '../support/returns.js';

const { mock, wire } = useMock();
const HOUR = 3_600_000;
const original = sampleReturn('IPS', { identifier: SINGLE_FILER });
const amendment = { reason: 'KEY', details: 'Corrected' };
const adding = (index) => ({ ...original, amendment, lineItems: [sampleLine('IPS', index, { amendType: 'A' })] });
const replacing = (submissionKey) => ({
  ...original,
  amendment: { ...amendment, submissionKey, reverseReplace: true },
  lineItems: [sampleLine('IPS', 9)],
});
const listedKeys = async () =>
  (await wire.status(original)).statuses.flatMap(({ submissionKey }) => submissionKey ?? []);
async function read(submissionKey) {
  const { codes, lines } = await wire.retrieve({ ...original, submissionKey });
  return codes[0] || lines.map(({ referenceId }) => referenceId).join();
}

test('with a listing delay, reads lag behind each File, and Files and controls do not', async () => {
  await mock.seed({ behaviour: { listingDelayMs: 2 * HOUR } });
  const { key } = await wire.file(original);
  expect([await listedKeys(), await read(), await read(key)]).toEqual([[], 103, 986]);
  expect((await wire.status({ ...original, submissionKey: key })).codes).toEqual([986]);
  expect((await wire.file(original)).codes).toEqual([107]);
  await mock.advanceClock(HOUR);
  expect((await wire.file(adding(1))).codes).toEqual([0]);
  expect(await mock.listReturns()).toMatchObject([{ lineCount: 2 }]);
  await mock.advanceClock(HOUR);
  expect([await listedKeys(), await read(key)]).toEqual([[key], 'R0']);
  await mock.advanceClock(HOUR);
  expect(await read(key)).toBe('R0,R1');
});

test.each([
  [undefined, 108],
  [144, 144],
])('with processingCode %s, each File locks its own submission with %i', async (processingCode, code) => {
  await mock.seed({ behaviour: { processingMs: HOUR, processingCode } });
  await wire.file(original);
  expect([(await wire.file(adding(1))).codes, await read()]).toEqual([[code], 'R0']);
  expect((await wire.file(sampleReturn('IPS'))).codes).toEqual([0]);
  await mock.advanceClock(HOUR);
  expect([(await wire.file(adding(1))).codes, (await wire.file(adding(2))).codes]).toEqual([[0], [code]]);
});

test('with newKeyOnReplace, reverse/replace alone retires the key', async () => {
  await mock.seed({ behaviour: { newKeyOnReplace: true } });
  const { key: old } = await wire.file(original);
  expect((await wire.file(adding(1))).key).toBe(old);
  const { key } = await wire.file(replacing(old));
  expect([await listedKeys(), await read(key), await read(old)]).toEqual([[key], 'R9', 986]);
  expect((await wire.file(replacing(old))).codes).toEqual([986]);
});

test('a snapshot keeps the behaviour, the lock and what is not yet listed', async () => {
  await mock.seed({ behaviour: { listingDelayMs: 3 * HOUR, processingMs: HOUR, newKeyOnReplace: true } });
  const { key: old } = await wire.file(original);
  await mock.advanceClock(2 * HOUR);
  const { key } = await wire.file(replacing(old));
  const snapshot = JSON.parse(JSON.stringify(await mock.snapshot()));
  await mock.reset();
  await mock.restore(snapshot);
  expect(await mock.snapshot()).toEqual({ ...snapshot, now: expect.any(String) });
  expect([await listedKeys(), (await wire.file(adding(1))).codes]).toEqual([[], [108]]);
  await mock.advanceClock(HOUR);
  expect([await listedKeys(), await read(old), await read(key)]).toEqual([[old], 'R0', 986]);
  await mock.advanceClock(2 * HOUR);
  expect([await listedKeys(), await read(old), await read(key)]).toEqual([[key], 986, 'R9']);
});

test('an option wins over the starting seed, and outlasts a snapshot that is silent', async () => {
  const seed = { behaviour: { processingMs: 1, listingDelayMs: 2 } };
  const own = (await startTestMock({ seed, processingMs: 3, listingDelayMs: undefined })).mock;
  expect((await own.snapshot()).behaviour).toEqual({ processingMs: 3, listingDelayMs: 2 });
  await own.restore(await mock.snapshot());
  expect((await own.snapshot()).behaviour).toEqual({ processingMs: 3 });
  await expect(own.seed({ behaviour: { processingCode: 107 } })).rejects.toThrow('processingCode must be (108 | 144)');
});

test('a return that is held in error cannot be read', async () => {
  await mock.seed({ returns: [{ ...original, hold: 'error' }] });
  expect([await read(), (await wire.status(original)).codes]).toEqual([145, [145]]);
});

test('on a clock of its own, a slow mock shows what a prompt one showed that long ago', () => {
  const steps = fc.array(fc.record({ waitMs: fc.integer({ min: 1, max: 10 }), replaces: fc.boolean() }));
  fc.assert(
    fc.property(fc.nat(20), steps, (listingDelayMs, history) => {
      let time = Date.parse(MOCK_NOW);
      const [prompt, slow] = [0, listingDelayMs].map(
        (ms) => new State({ now: () => time, behaviour: { listingDelayMs: ms, newKeyOnReplace: true } }),
      );
      const period = { form: 'IPS', identifier: SINGLE_FILER, periodEndDate: original.periodEndDate };
      const view = (state) =>
        retrieveStatus(undefined, [period], state).returnStatus.map(
          ({ submissionKey }) => submissionKey && retrieveReturn(submissionKey, [period], state).body(0),
        );
      const seen = [{ at: 0, view: view(prompt) }];
      history.forEach(({ waitMs, replaces }, index) => {
        const taxReturn = index === 0 ? original : replaces ? replacing() : adding(10 + index);
        for (const state of [prompt, slow]) file(toFileRequest(taxReturn, SOFTWARE), period, state);
        seen.push({ at: time, view: view(prompt) });
        time += waitMs;
        expect(view(slow)).toEqual(seen.findLast(({ at }) => at <= time - listingDelayMs).view);
      });
    }),
    { seed: 1 },
  );
});
