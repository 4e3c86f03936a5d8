import {
  appendFileSync,
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { FileJournal } from '../../src/filing/index.js';
import { testJournal } from '../support/journal-contract.js';
import { lapseLocks } from '../support/locks.js';
import { tempDir } from '../support/temp-dir.js';

testJournal(() => {
  const stateDir = tempDir();
  return [new FileJournal(stateDir), new FileJournal(stateDir), (date) => lapseLocks(join(stateDir, 'journal'), date)];
});

function journalHolding(content) {
  const stateDir = tempDir();
  const path = join(stateDir, 'journal', 'p.jsonl');
  mkdirSync(join(stateDir, 'journal'));
  writeFileSync(path, content);
  return { journal: new FileJournal(stateDir), path };
}

const append = (journal, record) => journal.withLock('p', (lock) => lock.append(record));

test('opens with its last record torn at any byte, and carries on after it', async () => {
  const last = Buffer.from('{"n":"tāne"}');
  for (let length = 0; length < last.length; length++) {
    const { journal, path } = journalHolding(Buffer.concat([Buffer.from('{"n":1}\n'), last.subarray(0, length)]));
    expect(await journal.read('p')).toEqual([{ n: 1 }]);
    await append(journal, { n: 2 });
    expect(readFileSync(path, 'utf8')).toBe('{"n":1}\n{"n":2}\n');
  }
});

test.each([
  ['zeros from a power cut', '{"n":1}\n\0\0\0\0"}\n'],
  ['no last line end', '{"n":1}'],
  ["an editor's mark and line ends", '\uFEFF{"n":1}\r\n\r\n'],
])('keeps every whole record after %s', async (_name, content) => {
  const { journal } = journalHolding(content);
  await append(journal, { n: 2 });
  expect(await journal.read('p')).toEqual([{ n: 1 }, { n: 2 }]);
});

test('refuses damage before the end, and leaves the file as it is', async () => {
  const content = '{"n":1}\n{"n\n{"n":3}\n';
  const { journal, path } = journalHolding(content);
  await expect(journal.read('p')).rejects.toThrow(`Record 2 of the journal ${path} is damaged`);
  await expect(append(journal, { n: 4 })).rejects.toMatchObject({ code: 'UNREADABLE_STATE' });
  expect(readFileSync(path, 'utf8')).toBe(content);
});

test.skipIf(process.platform === 'win32')(
  'is readable by its owner alone, unless the owner says otherwise',
  async () => {
    const stateDir = tempDir();
    await append(new FileJournal(stateDir), {});
    const path = join(stateDir, 'journal', 'p.jsonl');
    expect(statSync(path).mode & 0o777).toBe(0o600);
    chmodSync(path, 0o640);
    await append(new FileJournal(stateDir), {});
    expect(statSync(path).mode & 0o777).toBe(0o640);
  },
);

test('refuses to write over a record that came without the lock', async () => {
  const { journal, path } = journalHolding('{"n":1}\n');
  await journal.withLock('p', async (lock) => {
    appendFileSync(path, '{"n":2}\n');
    await expect(lock.append({ n: 3 })).rejects.toMatchObject({ code: 'LOCKED' });
    expect(lock.lost.aborted).toBe(true);
  });
  expect(await journal.read('p')).toEqual([{ n: 1 }, { n: 2 }]);
});

test("waits for version 0.1's lock, an empty folder, until it lapses, and cannot be taken over by it", async () => {
  const { journal, path } = journalHolding('');
  mkdirSync(`${path}.lock`);
  await expect(journal.withLock('p', () => {}, { signal: AbortSignal.timeout(100) })).rejects.toThrow(/abort/);
  lapseLocks(dirname(path));
  await journal.withLock('p', async (lock) => {
    expect(() => rmdirSync(`${path}.lock`)).toThrow('ENOTEMPTY');
    await lock.append({});
  });
  expect(readdirSync(dirname(path))).toEqual(['p.jsonl']);
});
