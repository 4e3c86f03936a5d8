import { describe, expect, test } from 'vitest';
import { timeLimitsOf } from '../../src/filing/clock.js';
import { fileReturns, listFilings } from '../../src/filing/index.js';
import { SINGLE_FILER, sampleReturn } from '../support/returns.js';
import { ips, range, summarise, useOffice, WHY, withGross } from './office.js';

const office = useOffice();
const SEVEN = ips(range(0, 7));
const CORRECTED = { ...SEVEN, lineItems: SEVEN.lineItems.with(1, withGross(SEVEN.lineItems[1], '999.00')) };
const [MINUTE, HOUR] = [60_000, 3_600_000];
const expectHeld = async ({ lineItems }) => expect(await office.held()).toEqual(summarise(lineItems));

test('IR is given a day to list a submission, and a mock on loopback ten seconds', () => {
  const delayOf = (environmentName, options = {}) =>
    timeLimitsOf({ environmentName, timeoutMs: 500 }, options).listingDelayMs;
  expect([delayOf('production', { inFlightMs: 0 }), delayOf('test'), delayOf('loopback')]).toEqual([
    24 * HOUR,
    24 * HOUR,
    10_000,
  ]);
});

describe('an IR that lists late', () => {
  test.each([0, 1].flatMap((skip) => [undefined, 'multi'].map((filer) => [skip, filer])))(
    'does not get part index %i twice (filer: %s)',
    async (skip, filer) => {
      const options = await office.slowIr({ listingDelayMs: 8000 }, { inFlightMs: 1000, filer });
      await office.fault({ kind: 'drop', skip, afterStoring: true });
      await office.file(SEVEN, options);
      await expectHeld(SEVEN);
    },
  );

  test('is not trusted while it is seen to be behind, whatever the options say', async () => {
    const options = await office.slowIr({ listingDelayMs: 8000 }, { filer: 'multi', maxConcurrency: 1 });
    await office.fault({ kind: 'drop', skip: 1, afterStoring: true });
    await office.file(SEVEN, options);
    await expectHeld(SEVEN);
  });

  test.each([true, false])(
    'stops a run that cannot wait so long, and a later one settles it (stored: %s)',
    async (afterStoring) => {
      const options = await office.slowIr({ listingDelayMs: 5 * HOUR }, { listingDelayMs: 24 * HOUR });
      await office.fault({ kind: 'drop', afterStoring });
      await expect(office.file(SEVEN, options)).rejects.toMatchObject({
        code: 'OUTCOME_UNKNOWN',
        partsUnknown: [1],
        message: expect.stringContaining('still does not show it in 24 hours'),
      });
      expect(await office.requests()).toHaveLength(1);
      await options.clock.sleep(24 * HOUR);
      await office.file(SEVEN, options);
      await expectHeld(SEVEN);
    },
  );

  test.each([
    [SINGLE_FILER, 4],
    [SEVEN.identifier, 1],
  ])('gets an original again at once only from a true single filer (%s)', async (identifier, requests) => {
    const options = await office.slowIr({}, { listingDelayMs: 24 * HOUR, filer: 'single' });
    await office.fault({ kind: 'drop' });
    await office.file({ ...SEVEN, identifier }, options).catch(() => {});
    expect(await office.requests()).toHaveLength(requests);
  });

  test('is waited for before amend compares with it', async () => {
    const options = await office.slowIr({ listingDelayMs: 8000 });
    await office.file(SEVEN, options);
    expect((await office.file(SEVEN, options)).warnings).toMatchObject([
      { message: expect.stringContaining('does not yet show') },
    ]);
    await office.amend(CORRECTED, options);
    expect((await office.amend(SEVEN, options)).updated).toBe(1);
    await expect(office.amend(CORRECTED, { ...options, maxWaitMs: 1000 })).rejects.toMatchObject({
      code: 'OUTCOME_UNKNOWN',
    });
    await expectHeld(SEVEN);
  });
});

describe.each([108, 144])('a return locked with code %i', (processingCode) => {
  test('is waited for, with progress', async () => {
    const stages = [];
    await office.file(
      SEVEN,
      await office.slowIr(
        { processingMs: 4 * MINUTE, processingCode },
        { onProgress: ({ stage }) => stages.push(stage) },
      ),
    );
    expect(stages.filter((stage) => stage === 'waiting-for-ir')).toHaveLength(2);
    await expectHeld(SEVEN);
  });

  test('past the wait, stops with the parts held, and a later run goes on', async () => {
    const options = await office.slowIr({ processingMs: HOUR, processingCode }, { maxWaitMs: 5000 });
    await expect(office.file(SEVEN, options)).rejects.toMatchObject({
      code: 'OUTCOME_UNKNOWN',
      partsHeld: [1],
      partsUnknown: [],
    });
    await options.clock.sleep(HOUR);
    await office.file(ips(range(0, 7)), options).catch(() => {});
    expect(await listFilings(office.journal)).toMatchObject([
      { parts: [{}, { status: 'filed' }, { status: 'not-filed' }] },
    ]);
  });
});

test.each([true, false])('a new key for a reverse/replace is followed (answer lost: %s)', async (isLost) => {
  await office.mock.seed({ behaviour: { newKeyOnReplace: true } });
  const [{ submissionKey }] = (await office.file(ips([9]))).submissions;
  if (isLost) await office.fault({ kind: 'drop', afterStoring: true });
  await office.file({ ...SEVEN, amendment: { ...WHY, reverseReplace: true } });
  await office.amend(CORRECTED);
  expect((await office.amend(SEVEN, { submissionKey })).updated).toBe(1);
  await expectHeld(SEVEN);
});

test('a period whose status is Optional has nothing filed', async () => {
  const year = [sampleReturn('PIE-CER'), sampleReturn('PIE-ANN')];
  const list = office.client.retrieveStatus.bind(office.client);
  office.client.retrieveStatus = async (query) =>
    (await list(query)).map((each) => ({ ...each, status: 'Optional', code: 'NRQD' }));
  await fileReturns(office.client, year, { journal: office.journal });
  expect(await office.mock.listReturns()).toHaveLength(2);
});

describe('while IR cannot be reached', () => {
  const cutOff = () => office.fault({ operation: undefined, kind: 'http-error', status: 404, count: 'always' });
  const replacing = { ...CORRECTED, amendment: { ...WHY, reverseReplace: true } };

  test('a clean filing is rerun from the journal, and a dry run shows its plan', async () => {
    const first = await office.file(SEVEN, { filer: 'multi' });
    await office.file(replacing);
    await cutOff();
    const warnings = [{ message: expect.stringContaining('based only on the journal') }];
    expect(await office.file(SEVEN)).toMatchObject({ submissions: first.submissions, warnings });
    expect(await office.file(replacing)).toMatchObject({ plan: [], warnings });
    expect(await office.file({ ...SEVEN, identifier: SINGLE_FILER }, { dryRun: true })).toMatchObject({
      plan: [{}, {}, {}],
      warnings,
    });
    await expect(office.file({ ...SEVEN, identifier: SINGLE_FILER })).rejects.toMatchObject({ code: 'HTTP_ERROR' });
  });

  test('one that sent an original twice is not', async () => {
    await office.fault({ kind: 'drop' });
    await office.file(SEVEN);
    await cutOff();
    await expect(office.file(SEVEN)).rejects.toMatchObject({ code: 'OUTCOME_UNKNOWN', partsHeld: [1, 2, 3] });
  });

  test('a rerun with a part held never says that nothing was filed', async () => {
    await office.file(SEVEN, { filer: 'multi' });
    const longer = { ...replacing, lineItems: ips(range(1, 9)).lineItems };
    await office.fault({ kind: 'rate-limit', skip: 1 });
    await office.file(longer).catch(() => {});
    const held = { code: 'OUTCOME_UNKNOWN', partsHeld: [1] };
    const [period] = await office.journal.periods();
    await office.journal.withLock(period, async () => {
      const stop = new AbortController();
      const onProgress = ({ stage }) => stage === 'waiting-for-lock' && stop.abort();
      await expect(office.file(longer, { signal: stop.signal, onProgress })).rejects.toMatchObject(held);
    });
    await expect(office.file(longer, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      code: 'OUTCOME_UNKNOWN',
    });
    await cutOff();
    await expect(office.file(longer)).rejects.toMatchObject(held);
    await expect(
      fileReturns(office.client, [{ ...SEVEN, identifier: SINGLE_FILER }, longer], { journal: office.journal }),
    ).rejects.toMatchObject({ code: 'OUTCOME_UNKNOWN' });
  });
});

describe('a run that was suspended', () => {
  /** A user's journal whose lock has lapsed: it takes every append. */
  function unfenced() {
    const records = [];
    const append = async (record) => void records.push(record);
    return {
      periods: async () => [],
      read: async () => [...records],
      withLock: (_period, work) => work({ append, lost: new AbortController().signal }),
    };
  }
  /** Runs `meanwhile` just after the answer to the first part. */
  function suspendAfterFirstAnswer(meanwhile) {
    office.client.file = async (...call) => {
      delete office.client.file;
      const answer = await office.client.file(...call);
      await meanwhile();
      return answer;
    };
  }

  test('does not report that nothing differs, if another has changed the return since it asked IR', async () => {
    const options = { journal: unfenced() };
    await office.file(SEVEN, options);
    office.client.retrieveReturn = async (...call) => {
      delete office.client.retrieveReturn;
      const answer = await office.client.retrieveReturn(...call);
      await office.amend({ ...SEVEN, lineItems: SEVEN.lineItems.slice(1) }, options);
      return answer;
    };
    await expect(office.amend(SEVEN, options)).rejects.toThrow('taken over');
    expect(await office.amend(SEVEN, options)).toMatchObject({ added: 1 });
  });

  test('sends nothing more once another has finished, and filed stays filed', async () => {
    const options = { journal: unfenced(), filer: 'multi', maxConcurrency: 1 };
    suspendAfterFirstAnswer(() => office.file(SEVEN, options));
    await expect(office.file(SEVEN, options)).rejects.toThrow('taken over');
    expect((await office.file(SEVEN, options)).plan).toEqual([]);
    await expectHeld(SEVEN);
  });

  test('asks IR again before it goes on', async () => {
    const options = await office.slowIr({}, { filer: 'multi', maxConcurrency: 1 });
    suspendAfterFirstAnswer(async () => {
      await office.client.file(ips([3, 4, 5, 6]));
      await options.clock.sleep(HOUR);
    });
    await office.file(SEVEN, options);
    await expectHeld(SEVEN);
  });
});
