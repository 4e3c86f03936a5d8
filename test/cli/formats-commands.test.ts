import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ReturnsClient } from '../../src/index.js';
import { startMockServer } from '../../src/mock-server/index.js';
import { edit, example, examplePath, read } from '../formats/support.js';
import { runCli } from '../support/cli.js';
import { SOFTWARE } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';

const IPS = example('ips.csv');
const run = (args, input) => runCli(args, { input, cwd: tempDir() });

describe('check', () => {
  test('--json reads standard input, and needs no config', async () => {
    const { code, stdout } = await run(['check', '-', '--json'], edit(IPS, [1, 7, '1'], [1, 8, 'R']));
    const totals = { grossAmount: '16915.99', deductedAmount: '5491.81' };
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      ok: true,
      returns: [{ form: 'IPS', identifier: '123752058', periodEndDate: '2026-02-28', lineCount: 8, totals }],
      problems: [
        {
          severity: 'warning',
          code: null,
          message: "The header's total gross is 0.01, but the lines sum to 16915.99",
          mend: expect.any(String),
          value: '1',
          location: { file: 'standard input', row: 1, column: 7, field: 'total gross' },
        },
      ],
      errorCount: 0,
      warningCount: 1,
    });
  });

  test('lists errors, then warnings, then totals, and exits with 1', async () => {
    const { code, stdout } = await run(['check', examplePath('mistakes.csv')]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/^7 errors:.*1 warning:.*IPS +123752058 +2026-02-28/s);
    expect(stdout).toMatch(
      /mistakes.csv, row 4, column 4 \(IRD number\): "088034121"\n.*\(code 22\)\. Correct the number/,
    );
  });

  test('a missing file is wrong usage', async () => {
    expect(await run(['check', 'none.csv'])).toMatchObject({ code: 2, stderr: expect.stringContaining('none.csv') });
  });
});

describe('a plain table', () => {
  const NAMING = ['--form', 'dwt', '--identifier', '123-769-066', '--period', '2026-02'];
  const TABLE = 'Ledger,Who,Email,Shares,Gross,RWT,Colour\nS1,Mere Tane,mere@example.com,10,100.00,33.00,Red\n';
  const DATES = ['--set', 'paymentDate=20/02/2026', '--set', 'dividendDeclaredDate=2026-02-05'];

  test("is read by the config's columns and the flags, which go first, and the output says how", async () => {
    const cwd = tempDir();
    const columns = { ledger: 'externalID', WHO: 'primaryAddress', Absent: 'rate' };
    writeFileSync(
      join(cwd, 'ir-returns.config.json'),
      JSON.stringify({ environment: 'test', software: SOFTWARE, columns }),
    );
    const args = ['-', ...NAMING, ...DATES, '--column', 'Who=primaryName', '--strict'];
    const checked = await runCli(['check', ...args], { cwd, input: TABLE });
    expect(checked.code).toBe(0);
    expect(checked.stdout).toMatch(
      /Ledger +externalID.*Who +primaryName.*Ignored: "Colour".*DWT +123769066 +2026-02-28 +1/s,
    );
    const { stdout, stderr } = await runCli(['convert', ...args, '--to', 'table'], { cwd, input: TABLE });
    expect(stderr).toContain('Ignored: "Colour"');
    expect((await read(stdout))[0].lineItems).toMatchObject([{ externalID: 'S1', paymentDate: '2026-02-20' }]);
  });

  test('must have the heading that --column names, and a faulty config does not stop its check', async () => {
    const cwd = tempDir();
    writeFileSync(join(cwd, 'ir-returns.config.json'), '{');
    expect(
      await runCli(['check', '-', ...NAMING, '--column', 'Whom=primaryName'], { cwd, input: TABLE }),
    ).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('No column is headed "Whom"'),
      stderr: expect.stringContaining('not valid JSON'),
    });
  });

  test('has a template, which never replaces a file', async () => {
    const cwd = tempDir();
    const template = () => runCli(['template', '--form', 'ips', '--output', 'a.csv'], { cwd });
    expect((await template()).code).toBe(0);
    expect(readFileSync(join(cwd, 'a.csv'), 'utf8')).toMatch(/^\uFEFFAccount number,Name,.*\r\n$/);
    expect(await template()).toMatchObject({ code: 2, stderr: expect.stringContaining('already exists') });
  });

  test('is filed by the demo', async () => {
    const { code, stdout } = await run(['demo']);
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/Shareholder +primaryName.*holds gross 9875.00, deducted 493.75/s),
    ]);
  });
});

describe('convert', () => {
  test('writes the CSV of a sheet, keeping its contact', async () => {
    const result = await run(['convert', examplePath('dwt.xlsx'), '--sheet', 'February', '--to', 'csv']);
    expect(result).toMatchObject({ code: 0, stdout: example('dwt.csv'), stderr: '' });
  });

  test('writes JSON of a file that breaks a rule, and says so and what is left out', async () => {
    const csv = edit(IPS, [1, 8, 'A'], [2, 4, '136410133']);
    const { code, stdout, stderr } = await run(
      ['convert', '-', '--to', 'json', '--reason', 'KEY', '--details', 'Late'],
      csv,
    );
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toEqual(
      await read(csv, { skipChecks: true, amendment: { reason: 'KEY', details: 'Late' } }),
    );
    expect(stderr).toMatch(/code 22.*contact/s);
  });

  test('writes nothing if a value cannot be read', async () => {
    const result = await run(['convert', '-', '--to', 'json'], edit(IPS, [12, 11, '12.06']));
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('decimal point') });
  });

  test("names the config's software in a request", async () => {
    const config = join(tempDir(), 'config.json');
    writeFileSync(config, JSON.stringify({ environment: 'test', software: SOFTWARE }));
    const { stdout } = await run(['convert', examplePath('ips.json'), '--to', 'xml', '--config', config]);
    expect(stdout).toMatch(/^<s:Envelope.*>ExampleLedger<.*Mere Tāne.*<\/s:Envelope>\n$/);
  });
});

test('retrieve prints a table, JSON, or the CSV that was filed', async () => {
  const mock = await startMockServer();
  onTestFinished(() => mock.close());
  const client = new ReturnsClient(mock.clientOptions());
  onTestFinished(() => client.close());
  const [taxReturn] = await read(IPS);
  const { submissionKey } = await client.file(taxReturn);

  const { environment, software, tls, auth } = mock.clientOptions();
  const cwd = tempDir();
  for (const name of ['ca', 'cert', 'key']) writeFileSync(join(cwd, name), tls[name]);
  writeFileSync(
    join(cwd, 'ir-returns.config.json'),
    JSON.stringify({ environment, software, tls: { ca: 'ca', cert: 'cert', key: 'key' } }),
  );
  const env = { IR_RETURNS_ACCESS_TOKEN: await auth() };
  const query = [
    'retrieve',
    '--form',
    'ips',
    '--identifier',
    '123752058',
    '--period',
    '2026-02',
    '--key',
    submissionKey,
  ];
  const retrieve = (...flags) => runCli([...query, ...flags], { cwd, env });

  expect((await retrieve()).stdout).toMatch(/Mere Tane +1070.84 +353.38.*8 lines +16915.99 +5491.81/s);
  expect(JSON.parse((await retrieve('--json')).stdout)).toEqual(
    await client.retrieveReturn({ ...taxReturn, submissionKey }),
  );
  expect(await read((await retrieve('--to', 'table')).stdout)).toEqual([taxReturn]);
  const csv = await retrieve('--to', 'csv', '--contact-name', 'Accounts Team', '--contact-phone', '035550100');
  expect(csv).toMatchObject({ code: 0, stdout: IPS, stderr: expect.stringMatching(/submissionKey.*lineNumber/s) });

  const json = await retrieve('--to', 'json');
  expect(json.stderr).toContain('IR may not give back all that was filed');
  writeFileSync(join(cwd, 'retrieved.json'), json.stdout);
  const amend = ['amend', 'retrieved.json', '--reason', 'KEY', '--details', 'None', '--strict'];
  expect(await runCli(amend, { cwd, env })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/nothing to amend/),
  });
});
