import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { AUTHORITY_IDS } from '../../src/aeoi/authorities.js';
import { disclosureRules } from '../../src/aeoi/index.js';
import { CRS, edit, FATCA } from '../aeoi/disclosures.js';
import { runCli } from '../support/cli.js';
import { tempDir } from '../support/temp-dir.js';

const EXAMPLE = resolve('examples/files/crs.xml');

test('check prints what the manual shows, exits with 1 and leaves no file behind', async () => {
  const cwd = tempDir();
  writeFileSync(join(cwd, 'crs.xml'), edit(CRS, '25300.50', '-1'));
  const { code, stdout, stderr } = await runCli(['aeoi', 'check', 'crs.xml'], { cwd });
  expect(stdout).toBe(readFileSync('docs/aeoi.md', 'utf8').match(/```text\n(.*?)```/s)[1]);
  expect(stderr).toMatch(/no history/);
  expect(code).toBe(1);
  expect(readdirSync(cwd)).toEqual(['crs.xml']);
});

test('check reads standard input, and a warning does not fail it', async () => {
  const input = edit(FATCA, 'FATCA1<', 'FATCA11<');
  const { code, stdout } = await runCli(['aeoi', 'check', '-', '--json'], { cwd: tempDir(), input });
  expect(JSON.parse(stdout)).toEqual({ ok: true, problems: [expect.objectContaining({ code: 'test-data' })] });
  expect(code).toBe(0);
});

test('--strict fails on a warning, and on nothing else', async () => {
  const strict = (input) => runCli(['aeoi', 'check', '-', '--json', '--strict'], { cwd: tempDir(), input });
  const { code, stdout } = await strict(edit(FATCA, 'FATCA1<', 'FATCA11<'));
  expect([code, JSON.parse(stdout)]).toMatchObject([1, { ok: false, problems: [{ severity: 'error' }] }]);
  expect((await strict(FATCA)).code).toBe(0);
});

test('what record adds to the history, check finds', async () => {
  const cwd = tempDir();
  const run = (...args) => runCli(['aeoi', ...args], { cwd });
  expect((await run('record', EXAMPLE, '--outcome', 'rejected')).stdout).toMatch(/-M1 \(3 records\) as rejected/);
  expect(JSON.parse((await run('record', EXAMPLE, '--json')).stdout)).toMatchObject({
    outcome: 'accepted',
    previousOutcome: 'rejected',
  });
  expect(await run('check', EXAMPLE)).toMatchObject({ code: 1, stdout: expect.stringContaining('doc-ref-id-reused') });
  expect(await run('check', EXAMPLE, '--history', 'other.jsonl')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('other.jsonl does not exist'),
  });
});

test('a file that does not exist is wrong usage', async () => {
  const { code, stderr } = await runCli(['aeoi', 'check', 'none.xml'], { cwd: tempDir() });
  expect([code, stderr]).toEqual([2, expect.stringContaining('Cannot read none.xml')]);
});

test('several files give one report, which fails if any of them does', async () => {
  const cwd = tempDir();
  writeFileSync(join(cwd, 'bad.xml'), edit(FATCA, 'FATCA602', 'FATCA601'));
  const { code, stdout } = await runCli(['aeoi', 'check', 'bad.xml', EXAMPLE, '--json', '--summary'], { cwd });
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    problems: [{ code: 'filer-category-value', location: { file: 'bad.xml' } }],
    files: [
      { file: 'bad.xml', ok: false, summary: { schema: 'FATCA 2.0.1' } },
      { file: EXAMPLE, ok: true, summary: { accounts: 2 } },
    ],
  });
});

test('--as-of is the day of sending', async () => {
  const { stdout } = await runCli(['aeoi', 'check', EXAMPLE, '--as-of', '2026-03-01'], { cwd: tempDir() });
  expect(stdout).toMatch(/warning period-not-ended\n.*2026-03-01/);
});

test('a day that is not one is refused by the name of its flag, and an authority may be in capitals', async () => {
  const wrong = await runCli(['aeoi', 'check', EXAMPLE, '--as-of', '15/06/2026']);
  expect([wrong.code, wrong.stderr]).toEqual([2, expect.stringMatching(/--as-of.*YYYY-MM-DD/)]);
  expect((await runCli(['aeoi', 'check', EXAMPLE, '--authority', 'NZ'], { cwd: tempDir() })).code).toBe(0);
});

test("rules lists an authority's rules with its codes, and knows the library's authorities", async () => {
  const { stdout } = await runCli(['aeoi', 'rules', '--authority', 'se']);
  const { rules, notChecked } = disclosureRules({ authority: 'se' });
  for (const text of [...rules.map(({ description }) => description), ...notChecked]) expect(stdout).toContain(text);
  expect(stdout).toContain('error barred-element [C1]');
  const wrong = await runCli(['aeoi', 'rules', '--authority', 'ie']);
  expect([wrong.code, wrong.stderr]).toEqual([2, expect.stringContaining(`${AUTHORITY_IDS.join(', ')}.`)]);
});
