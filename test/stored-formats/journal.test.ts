import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFilings } from '../../src/filing/index.js';
import { ips, range, useOffice } from '../filing/office.js';

const office = useOffice();
const SAMPLE = readFileSync(new URL('fixtures/journal-v1.jsonl', import.meta.url), 'utf8');

function install(text) {
  mkdirSync(join(office.stateDir, 'journal'), { recursive: true });
  writeFileSync(join(office.stateDir, 'journal', 'loopback_IPS_123752058_2025-03-31.jsonl'), text);
}

test('a journal of version 1 opens whole', async () => {
  install(SAMPLE);
  const filed = (action, lineCount, confirmedBy) => ({ action, lineCount, confirmedBy, submissionKey: '742938285' });
  expect(await listFilings(office.journal)).toMatchObject([
    {
      filingId: '4aad373452d7',
      kind: 'original',
      status: 'filed',
      totals: { grossAmount: '723.31', deductedAmount: '231.70' },
      parts: [filed('original', 3, 'response'), filed('add', 3, 'retrieval'), filed('add', 1, 'response')],
    },
    { kind: 'correction', status: 'unknown', amends: '4aad373452d7', parts: [{ action: 'change', status: 'unknown' }] },
  ]);
});

test('its digests still recognise the return, so that an upgrade does not file it again', async () => {
  install(SAMPLE);
  expect(await office.file(ips(range(0, 7)))).toMatchObject({ filingId: '4aad373452d7', plan: [] });
  expect(await office.requests()).toEqual([]);
});

test.each([
  ['a newer version', SAMPLE.replace('"version":1', '"version":3'), 'Upgrade ir-returns'],
  ['a record that lacks a field', SAMPLE.replace('"partIndex":0,', ''), 'Record 2 of the journal'],
  ['its first record missing', SAMPLE.replace(/.*\n/, ''), 'Restore the journal'],
])('with %s, nothing is filed', async (_name, text, reason) => {
  install(text);
  await expect(office.file(ips([0]))).rejects.toMatchObject({
    code: 'UNREADABLE_STATE',
    message: expect.stringContaining(reason),
  });
});
