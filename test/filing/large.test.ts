import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fileReturns } from '../../src/filing/index.js';
import { sampleLine, sampleReturn } from '../support/returns.js';
import { heldLines, ips, linesOf, range, useOffice } from './office.js';

const office = useOffice();

test('100,000 certificates and their reconciliation are filed once through a lost answer', async () => {
  function* lineItems() {
    for (let index = 0; index < 100_000; index++) yield sampleLine('PIE-CER', index);
  }
  await office.fault({ kind: 'drop', skip: 20, afterStoring: true });
  const returns = [sampleReturn('PIE-ANN'), { ...sampleReturn('PIE-CER'), lineItems: lineItems() }];
  const [, { submissions }] = await fileReturns(office.client, returns, { journal: office.journal, inFlightMs: 0 });
  expect(submissions.map(({ lineCount }) => lineCount)).toEqual([...Array(33).fill(3000), 1000]);
  expect(submissions[20]).toMatchObject({ gatewayId: null, submissionKey: null });

  const held = await office.mock.listReturns();
  expect(held.map(({ form }) => form)).toEqual([...Array(34).fill('PIE-CER'), 'PIE-ANN']);
  const lines = await heldLines(office.mock);
  expect([lines.length, new Set(lines.map(({ investorCertID }) => investorCertID)).size]).toEqual([100_000, 100_000]);
  const cents = held.slice(0, 34).reduce((sum, { totals }) => sum + BigInt(totals.grossAmount.replace('.', '')), 0n);
  expect(cents).toBe(500_999_950_000n);
}, 300_000);

test('planning a submission too long to amend gives a warning, and separate originals do not', async () => {
  const [line] = linesOf('IPS', [0], { referenceId: undefined });
  const long = ips([], { lineItems: Array(500_000).fill(line) });
  const warningsOf = async (filer) => (await office.file(long, { dryRun: true, partSize: 5000, filer })).warnings;
  expect(await warningsOf(undefined)).toMatchObject([{ mend: expect.stringContaining("filer: 'multi'") }]);
  expect(await warningsOf('multi')).toEqual([]);
});

test('a temporary folder that cannot be used stops a long return before anything is sent', async () => {
  vi.stubEnv('TMPDIR', join(office.stateDir, 'missing'));
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(office.file(ips(range(0, 100_000)))).rejects.toThrow('set TMPDIR');
  expect(await office.mock.listRequests()).toEqual([]);
});
