import { expect, test } from 'vitest';
import { ROWS } from '../../src/scenarios/catalogue.js';
import { templateIdentifiers } from '../../src/scenarios/identifiers.js';
import { tally } from '../../src/scenarios/reports/report.js';
import { MOCK_NOW, startTestMock } from '../support/mock.js';
import { SINGLE_FILER, sampleReturn } from '../support/returns.js';
import { idsWith, runAgainst } from '../support/scenarios.js';

const failures = (results) =>
  results.filter(({ outcome }) => outcome === 'fail').map(({ id, expected, actual }) => ({ id, expected, actual }));

const fileOf = (document) => ({ file: 'identifiers.json', document });
const TEMPLATE = templateIdentifiers(MOCK_NOW.slice(0, 10));

test('every row that can be written passes, by a request that was sent and answered', async () => {
  const { mock } = await startTestMock();
  const results = await runAgainst(mock.clientOptions(), { controls: mock });

  expect(failures(results)).toEqual([]);
  expect(idsWith('skip', results)).toEqual(['NRT1.57']);
  expect(new Set(idsWith('pass', results)).size).toBe(636);
  expect(tally(results)).toEqual({ passed: 636, failed: 0, skipped: 1, overruled: 31 });
  const isTested = ({ evidence }) => evidence.some(({ purpose, status }) => purpose === 'Test' && status === 200);
  expect(results.filter(isTested)).toHaveLength(636);
  const filings = results.filter(({ expected }) => expected.includes('reads back'));
  expect(filings.length).toBeGreaterThan(100);
  expect(filings.filter(({ gatewayId }) => !gatewayId)).toEqual([]);
});

test("retrievals that differ as IR's samples do are no failure, on the desktop endpoint too", async () => {
  const { mock } = await startTestMock({ lossyRetrieval: true });
  const ids = ROWS.filter(({ scenario }) => scenario && !scenario.send.refusal).map(({ id }) => id);
  const results = await runAgainst(mock.clientOptions({ endpoint: 'desktop' }), { controls: mock, ids });
  expect(failures(results)).toEqual([]);
  expect(idsWith('pass', results).length).toBeGreaterThan(150);
});

test("a run leaves the mock's clock, registrations and earlier returns as they were", async () => {
  const earlier = sampleReturn('IPS', { identifier: SINGLE_FILER });
  const { mock } = await startTestMock({
    seed: {
      now: MOCK_NOW,
      vendors: [{ provider: 'Acme', platform: 'Ledger' }],
      accounts: [{ identifier: SINGLE_FILER }],
      logons: [{ logon: 'clerk', owns: [SINGLE_FILER] }],
      returns: [earlier],
    },
  });
  const { now: _now, returns, counters: _counters, ...registrations } = await mock.snapshot();

  const ids = ['IPS1.10', 'IPS1.17', 'IPS1.76', 'IPS3.19'];
  expect(idsWith('pass', await runAgainst(mock.clientOptions({ logon: 'clerk' }), { controls: mock, ids }))).toEqual(
    ids,
  );
  const after = await mock.snapshot();
  expect(after).toMatchObject(registrations);
  expect(after.returns).toContainEqual(returns[0]);
  expect((await mock.getClock()).today).toBe('2025-04-10');
});

test('a run that is stopped still puts the mock back', async () => {
  const { mock } = await startTestMock();
  const stop = new AbortController();
  const run = runAgainst(mock.clientOptions(), { controls: mock, signal: stop.signal, onResult: () => stop.abort() });
  await expect(run).rejects.toMatchObject({ code: 'ABORTED' });
  expect(await mock.snapshot()).toMatchObject({ accounts: [], logons: [], links: [] });
});

test("without the mock's controls, the rows that need them are skipped and say why, run after run", async () => {
  const { mock } = await startTestMock();
  for (const _run of [1, 2]) {
    const results = await runAgainst(mock.clientOptions(), { forms: ['IPS', 'PIE'] });
    expect(failures(results)).toEqual([]);
    const skippedFor = (reason) =>
      idsWith(
        'skip',
        results.filter(({ actual }) => actual.includes(reason)),
      );
    expect(skippedFor('mock, whose clock can be moved')).toEqual(['IPS1.77', 'IPS3.19']);
    expect(skippedFor('mock, which can add test data')).toHaveLength(18);
    expect(idsWith('skip', results)).toHaveLength(20);
  }
});

test("the identifiers file's payers and periods are the ones filed for", async () => {
  const { mock } = await startTestMock();
  const periods = { past: '2022-06-30', overdue: '2022-07-31', current: '2025-09-30' };
  const document = { version: 1, DWT: { multiFiler: '49-091-850', singleFiler: 136410132, periods } };
  const ids = ['DWT 1.73', 'DWT 1.80', 'DWT3.14'];
  const results = await runAgainst(mock.clientOptions(), { controls: mock, ids, identifiers: fileOf(document) });

  expect(idsWith('pass', results)).toEqual(ids);
  expect((await mock.listReturns()).map(({ identifier, periodEndDate }) => `${identifier} ${periodEndDate}`)).toEqual([
    '049091850 2022-06-30',
    '136410132 2022-06-30',
    '049091850 2025-09-30',
  ]);
});

test("each run takes one of a PIE's years, and says so when none is left", async () => {
  const { mock } = await startTestMock();
  const periods = { ...TEMPLATE.PIE.periods, years: ['2021-03-31', '2022-03-31'] };
  const identifiers = fileOf({ version: 1, PIE: { ...TEMPLATE.PIE, periods } });
  const run = () => runAgainst(mock.clientOptions(), { forms: ['PIE'], identifiers });

  expect(idsWith('pass', await run())).toHaveLength(18);
  expect(idsWith('pass', await run())).toHaveLength(18);
  expect((await run()).filter(({ outcome }) => outcome !== 'pass')).toMatchObject([
    { id: 'MOCK-PIE-004', outcome: 'skip', actual: expect.stringContaining('PIE.periods.years') },
  ]);
});
