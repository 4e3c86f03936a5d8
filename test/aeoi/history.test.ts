import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkDisclosure, recordDisclosure } from '../../src/aeoi/index.js';
import { tempDir } from '../support/temp-dir.js';
import {
  CRS,
  CRS_2,
  codesIn,
  edit,
  FATCA,
  FATCA_NIL,
  historyOf,
  later,
  moved,
  problemsIn,
  richer,
} from './disclosures.js';

const record = (xml, history, outcome = 'accepted') => recordDisclosure(Buffer.from(xml), { history, outcome });

/** Checks and then records each file in turn, and expects no problem at all. */
async function expectToPass(...files) {
  const history = await historyOf();
  for (const xml of files) {
    expect(await problemsIn(xml, history)).toEqual([]);
    await record(xml, history);
  }
}

const DELETE_ALL = { FI: 'OECD3 FI2 FI', A1: 'OECD3 B1 A1', A2: 'OECD3 B2 A2' };

describe.each(Object.entries({ CRS_2, CRS }))("the correction guide's examples in %s", (_, first) => {
  test("1: the institution's address and a controlling person's date of birth change", async () => {
    const second = later(first, 'M2', { FI: 'OECD2 FI2 FI', A2: 'OECD2 B2 A2' });
    await expectToPass(first, edit(moved(second), '1975-11-02', '1975-02-11'));
  });

  test('2: an account is corrected twice under a resent institution', async () => {
    const second = richer(later(first, 'M2', { FI: 'OECD0 FI', A1: 'OECD2 B1 A1' }));
    const third = richer(later(first, 'M3', { FI: 'OECD0 FI', A1: 'OECD2 C1 B1' }), '7.00');
    await expectToPass(first, second, third);
  });

  test('3: only the institution changes', async () => {
    await expectToPass(first, moved(later(first, 'M2', { FI: 'OECD2 FI2 FI' })));
  });

  test('4: the whole disclosure is deleted', async () => {
    await expectToPass(first, later(first, 'M2', DELETE_ALL));
  });
});

test('a FATCA nil report is voided', async () => {
  const voided = later(FATCA, 'M2', { FI: 'FATCA3 FI2 FI M1', A1: 'FATCA3 B1 A1 M1' });
  const nil = edit(
    voided,
    /<AccountReport>(.*?<\/DocSpec>).*<\/AccountReport>/s,
    '<NilReport>$1<NoAccountToReport/></NilReport>',
  );
  await expectToPass(FATCA_NIL, nil);
});

test('a record sent as CRS 2.0 is unchanged in 3.0 if it says that the new elements were not reported', async () => {
  const history = await historyOf(CRS_2);
  const deletion = later(CRS, 'M2', DELETE_ALL);
  expect(await codesIn(edit(deletion, /(?<=CRS(?:9|10|11|12)0)[12]/g, '0'), history)).toEqual([]);
  expect(await codesIn(deletion, history)).toEqual(['deletion-changed', 'deletion-changed']);
});

test('layout, prefixes and spelling are no change, but an attribute or a moved value is', async () => {
  const history = await historyOf(CRS);
  const deletion = later(CRS, 'M2', DELETE_ALL);
  const respelt = edit(deletion, />\s+</g, '><', /\bcfc\b/g, 'a', '"true"', '"1"', '>0.00<', '> 0 <', 'ā', '&#257;');
  expect(await codesIn(respelt, history)).toEqual([]);
  expect(await codesIn(edit(deletion, 'NZD', 'AUD'), history)).toEqual(['deletion-changed']);
  expect(await codesIn(edit(deletion, 'Mere', 'MereT', 'Tāne', 'āne'), history)).toEqual(['deletion-changed']);
});

test("an institution's deletion is not held up by another year's accounts, and names those that are left", async () => {
  const history = await historyOf(CRS, edit(CRS, /2026/g, '2025'));
  expect(await codesIn(later(CRS, 'M2', DELETE_ALL), history)).toEqual([]);
  const [{ message }] = await problemsIn(later(CRS, 'M2', { ...DELETE_ALL, A2: undefined }), history);
  expect(message).toMatch(/accounts: 123752058\.2026-A2\.$/);
});

test('the history holds nothing about anyone, and only its owner may read it', async () => {
  const history = await historyOf(CRS, FATCA);
  const words = readFileSync(history, 'utf8').replace(/"digest":"[\w-]{22}"/g, '');
  expect(words).toContain('123752058.2026-A2');
  expect(words).not.toMatch(/Mere|Sample|Example|12-3456|25300|1980|987-65|123456782/);
  if (process.platform !== 'win32') expect(statSync(history).mode & 0o777).toBe(0o600);
});

test('recording a file again replaces its outcome', async () => {
  const history = await historyOf({ rejected: CRS }, FATCA);
  expect(await record(CRS.replaceAll('\n', '\r\n'), history)).toEqual({
    messageRefId: '123752058.2026-M1',
    outcome: 'accepted',
    previousOutcome: 'rejected',
    recordCount: 3,
  });
  expect(readFileSync(history, 'utf8')).toBe(readFileSync(await historyOf(FATCA, CRS), 'utf8'));
});

test.each([
  ['another file with an accepted MessageRefId', richer(CRS), 'FILING_CONFLICT'],
  ['a file that breaks the schema', edit(CRS, '-M1', '-M2', 'CRS502', 'x'), 'UNREADABLE_INPUT'],
  ['a file that is cut short', edit(CRS, '-M1', '-M2').slice(0, -500), 'UNREADABLE_INPUT'],
])('%s can be recorded only as rejected', async (_, xml, code) => {
  const history = await historyOf(CRS);
  const before = readFileSync(history, 'utf8');
  await expect(record(xml, history)).rejects.toMatchObject({ code });
  expect(readFileSync(history, 'utf8')).toBe(before);
  expect(readdirSync(dirname(history))).toEqual(['history.jsonl']);
  expect(await record(xml, history, 'rejected')).not.toHaveProperty('previousOutcome');
  expect(await codesIn(later(CRS, 'M3', DELETE_ALL), history)).toEqual([]);
});

test('a file that IR accepted is recorded though it breaks a rule, but not one that is no disclosure', async () => {
  const history = await historyOf();
  await expect(record('<html/>', history, 'rejected')).rejects.toThrow(/root element is html/);
  expect(existsSync(history)).toBe(false);
  expect(await record(richer(CRS, '-1'), history)).toMatchObject({ outcome: 'accepted' });
});

test('files that are recorded at the same time are all kept', async () => {
  const history = await historyOf();
  const files = ['2021', '2022', '2023', '2024', '2025'].map((year) => edit(CRS, /2026/g, year));
  await Promise.all(files.map((xml) => record(xml, history)));
  for (const xml of files) expect(await codesIn(xml, history)).toContain('message-ref-id-reused');
});

test.each([
  ['is empty', () => '', /not a history/],
  ['is another file', () => CRS, /not a history/],
  ['is cut at a line end', (text) => text.replace('{"end":true}\n', ''), /lost its end/],
  ['is two joined', (text) => text + text, /after its end, at line 7/],
  ['has a damaged line', (text) => text.replace('"new"', '"old"'), /damaged at line 3/],
])('a history that %s is refused and left alone', async (_, damage, message) => {
  const history = await historyOf(CRS);
  const damaged = damage(readFileSync(history, 'utf8'));
  writeFileSync(history, damaged);
  const refusal = { code: 'UNREADABLE_STATE', message: expect.stringMatching(message) };
  await expect(problemsIn(FATCA, history)).rejects.toMatchObject(refusal);
  await expect(record(FATCA, history)).rejects.toMatchObject(refusal);
  expect(readFileSync(history, 'utf8')).toBe(damaged);
});

test('a history that was saved on Windows is read', async () => {
  const history = await historyOf(CRS);
  writeFileSync(history, `\uFEFF${readFileSync(history, 'utf8').replaceAll('\n', '\r\n')}`);
  expect(await codesIn(later(CRS, 'M2', DELETE_ALL), history)).toEqual([]);
});

test('a history that cannot be read or written gives one of our errors', async () => {
  const folder = join(tempDir(), 'folder');
  mkdirSync(folder);
  writeFileSync(join(folder, 'file'), '');
  await expect(problemsIn(CRS, folder)).rejects.toMatchObject({ code: 'UNREADABLE_STATE' });
  await expect(record(CRS, join(folder, 'file', 'history'))).rejects.toMatchObject({ code: 'STORAGE_FAILED' });
});

test('wrong options are named, and a signal stops the work', async () => {
  const history = await historyOf();
  await expect(record(CRS, history, 'sent')).rejects.toThrow(/outcome must be/);
  await expect(checkDisclosure(Buffer.from(CRS), { histroy: history })).rejects.toThrow(/histroy is not a known name/);
  const options = { history, outcome: 'accepted', signal: AbortSignal.abort() };
  await expect(recordDisclosure(Buffer.from(CRS), options)).rejects.toMatchObject({ name: 'AbortError' });
  expect(existsSync(history)).toBe(false);
});
