import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verifyReceipt } from '../../src/filing/index.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

test('a receipt of version 1 verifies and opens whole', async () => {
  const part = (action, lineCount, gatewayId, confirmedBy) => ({
    ...{ action, lineCount, gatewayId, confirmedBy, status: 'filed', submissionKey: '742938285' },
    digest: expect.stringMatching(/^[\da-f]{64}$/),
    filedAt: expect.stringMatching(/^2026-12-20T/),
  });
  expect(await verifyReceipt(fixture('receipt-v1.xml'), fixture('receipt-v1.pem'))).toEqual({
    filingId: '4aad373452d7',
    environmentName: 'loopback',
    form: 'IPS',
    identifier: '123752058',
    periodEndDate: '2025-03-31',
    kind: 'original',
    amends: null,
    digest: 'dd30403dc17c7e7917432f7baf4a55c482dde28ba7d4e8b465ed09886d4a5705',
    lineCount: 7,
    totals: { grossAmount: '723.31', deductedAmount: '231.70' },
    startedAt: '2026-12-20T08:14:54.064Z',
    filedAt: '2026-12-20T08:14:55.315Z',
    parts: [
      part('original', 3, '0000 0000 0002 2', 'response'),
      part('add', 3, null, 'retrieval'),
      part('add', 1, '0000 0000 0004 4', 'response'),
    ],
  });
});
