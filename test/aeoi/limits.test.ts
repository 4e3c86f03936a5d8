import { statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeDisclosure } from '../../bench/aeoi-file.js';
import { checkDisclosure } from '../../src/aeoi/index.js';
import { MAX_RECORDS } from '../../src/aeoi/limits.js';
import { ProblemList } from '../../src/aeoi/problem-list.js';
import { NEW_ZEALAND } from '../../src/aeoi/profiles/new-zealand.js';
import { ruleList } from '../../src/aeoi/profiles/profile.js';
import { RecordIndex } from '../../src/aeoi/record-index.js';
import { nearSizeLimit } from '../../src/aeoi/rules/file.js';
import { scan } from '../../src/aeoi/scan.js';
import { runCli } from '../support/cli.js';
import { tempDir } from '../support/temp-dir.js';
import { CRS, codesIn, edit, whole } from './disclosures.js';

const runWithin = (megabytes, ...args) =>
  runCli(['aeoi', ...args, '--json'], { nodeArguments: [`--max-old-space-size=${megabytes}`], cwd: tempDir() });
const runCapped = (...args) => runWithin(48, ...args);

function fileOf(text) {
  const path = join(tempDir(), 'disclosure.xml');
  writeFileSync(path, text);
  return path;
}

test('a file larger than the memory cap is recorded, and checked against that history', async () => {
  const path = fileOf('');
  const history = `${path}.history`;
  // Its macrons make the text take 60 MB, so an id that kept its chunk alive would end the process.
  const accounts = await writeDisclosure(path, 30_000_000);
  expect(statSync(path).size).toBe(30_000_000);
  expect(JSON.parse((await runCapped('record', path, '--history', history)).stdout).recordCount).toBe(accounts + 1);

  const { problems } = JSON.parse((await runCapped('check', path, '--history', history)).stdout);
  expect(problems.filter(({ code }) => code === 'doc-ref-id-reused')).toHaveLength(1000);
  expect(problems.at(-1).message).toContain(`Not listed: ${accounts + 1 - 1000} more`);
});

test.each([
  ['value', 'Mere', () => 'a'.repeat(60e6), /without a tag/],
  ['run of comments', '<!--', () => '<!-- -->'.repeat(7e6), /without a tag/],
  ['list of attributes', 'currCode', () => 'a="" '.repeat(12e6), /without a tag/],
  ['nesting', 'Mere', () => '<a>'.repeat(20e6), /more than 64 deep/],
  ['record', '<FirstName>', () => '<Title>a</Title>'.repeat(4e6), /One record runs to more than/],
  ['run of faults', '<AccountReport>', () => '<a/>'.repeat(15e6), /after 1,000 schema errors/],
])('an endless %s is refused under a memory cap', async (kind, place, endless, message) => {
  const path = fileOf(CRS.slice(0, CRS.indexOf(place)) + endless());
  // A record is held whole: about 35 MB at its limit, and 500 MB for all of this one.
  const { code, stdout } = await runWithin(kind === 'record' ? 96 : 48, 'check', path);
  expect(code).toBe(1);
  expect(JSON.parse(stdout).problems.at(-1)).toMatchObject({
    code: 'limit-exceeded',
    message: expect.stringMatching(message),
  });
});

test('an account with a thousand controlling persons is within the limits', async () => {
  expect(await codesIn(edit(CRS, whole('ControllingPerson'), (person) => person.repeat(1000)))).toEqual([]);
});

test('a file over 350 MB is refused unread, and one of just that size is read', async () => {
  const path = fileOf('<html>');
  const codesAt = async (size) => {
    truncateSync(path, size);
    return (await checkDisclosure(path)).problems.map(({ code }) => code);
  };
  expect(await codesAt(350 * 1024 * 1024 + 1)).toEqual(['file-too-large']);
  expect(await codesAt(350 * 1024 * 1024)).toEqual(['not-a-disclosure']);
});

test('a stream is measured as it is read, and is closed once it is too large', async () => {
  const size = Buffer.byteLength(CRS);
  const profiles = [{ ...NEW_ZEALAND.profiles[0], rules: ruleList(nearSizeLimit((size + 0.5) / 1e6)) }];
  const authority = { ...NEW_ZEALAND, profiles, maxFileBytes: size + 10 };
  const check = async (source) => (await scan(source, { authority, needsDigests: false })).problems.report();
  let sent;
  async function* padded(spaces) {
    yield Buffer.from(CRS);
    for (sent = 0; sent < spaces; sent++) yield Buffer.from(' ');
  }
  expect(await check(padded(0))).toEqual({ ok: true, problems: [] });
  expect(await check(padded(10))).toMatchObject({ ok: true, problems: [{ code: 'file-near-limit' }] });
  expect(await check(padded(1e9))).toMatchObject({ ok: false, problems: [{ code: 'file-too-large' }] });
  expect(sent).toBe(10);
});

test('the number of records is limited', () => {
  const element = (name, text, ...children) => ({ name, text, children, line: 1 });
  const record = (id) =>
    element('AccountReport', '', element('DocSpec', '', element('DocTypeIndic', 'OECD1'), element('DocRefId', id)));
  const records = new RecordIndex([], new ProblemList([]), () => false);
  for (let index = 0; index < MAX_RECORDS; index++) records.add(record(String(index)));
  expect(() => records.add(record('one more'))).toThrow('more than 1,000,000 records');
});
