import { writeFileSync } from 'node:fs';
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
    'IPS',
    '--identifier',
    '123752058',
    '--period',
    '2026-02-28',
    '--key',
    submissionKey,
  ];
  const retrieve = (...flags) => runCli([...query, ...flags], { cwd, env });

  expect((await retrieve()).stdout).toMatch(/Mere Tane +1070.84 +353.38.*8 lines +16915.99 +5491.81/s);
  expect(JSON.parse((await retrieve('--json')).stdout)).toEqual(
    await client.retrieveReturn({ ...taxReturn, submissionKey }),
  );
  const csv = await retrieve('--to', 'csv', '--contact-name', 'Accounts Team', '--contact-phone', '035550100');
  expect(csv).toMatchObject({ code: 0, stdout: IPS, stderr: expect.stringMatching(/submissionKey.*lineNumber/s) });
});
