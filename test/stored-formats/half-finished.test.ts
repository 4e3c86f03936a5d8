import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createReceipt, listFilings, verifyJournal } from '../../src/filing/index.js';
import { ips, range, summarise, useOffice } from '../filing/office.js';
import { COMMANDS } from './half-finished.js';

const office = useOffice();
const text = readFileSync(new URL('fixtures/half-finished-v1.jsonl', import.meta.url), 'utf8');
const SAMPLES = text
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const run = ({ file, amend, options }) => (file ? office.file(file, options) : office.amend(amend, options));

async function install({ file, journal, snapshot }) {
  mkdirSync(join(office.stateDir, 'journal'));
  writeFileSync(join(office.stateDir, 'journal', file), journal);
  await office.mock.seed(snapshot);
}

test.each(SAMPLES)('$name that version 1 left half way is finished (stored: $stored)', async (sample) => {
  await install(sample);
  const { filingId, status } = (await listFilings(office.journal)).at(-1);
  expect(status).toBe('unknown');
  const command = COMMANDS[sample.name].at(-1);
  expect((await run(command)).filingId).toBe(filingId);
  expect(await office.held()).toEqual(summarise(command.holds.lineItems));
  expect(await createReceipt(office.journal, filingId)).toContain(filingId);

  const sent = (await office.requests()).length;
  await run(command);
  expect(await office.requests()).toHaveLength(sent);
  const [{ discrepancies }] = await verifyJournal(office.client, { journal: office.journal });
  expect(discrepancies.map(({ kind }) => kind)).toEqual(
    sample.name === 'certificates' && sample.stored ? ['unchecked'] : [],
  );
});

test('lines that version 1 added from another file are not deleted unasked', async () => {
  await install(SAMPLES.find(({ name }) => name === 'added lines'));
  await run(COMMANDS['added lines'].at(-1));
  await expect(office.amend(ips(range(0, 7)))).rejects.toThrow('more than one file');
  expect((await office.amend(ips(range(0, 12)))).added).toBe(1);
});

test('a part that version 1 filed twice keeps its first key, and the copy is reported', async () => {
  const sample = SAMPLES.find(({ name, stored }) => name === 'separate originals' && stored);
  const [begun, sending, filed] = sample.journal.split('\n');
  await install({
    ...sample,
    journal: [begun, sending, filed, sending, filed.replace(/"submissionKey":"\d+"/, '"submissionKey":"1"'), ''].join(
      '\n',
    ),
  });
  const [{ parts }] = await listFilings(office.journal);
  expect(parts[0]).toMatchObject({ status: 'filed', submissionKey: JSON.parse(filed).submissionKey });
  await office.client.file(ips([0, 1, 2]));
  const [{ discrepancies }] = await verifyJournal(office.client, { journal: office.journal });
  expect(discrepancies[0]).toMatchObject({ kind: 'double' });
});
