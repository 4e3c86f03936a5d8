import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { encodeResponse } from '../support/encode-response.js';
import { startMockCommand } from '../support/mock.js';
import { SOFTWARE } from '../support/returns.js';
import { startServer } from '../support/scenarios.js';
import { tempDir } from '../support/temp-dir.js';

const scenarios = (cwd, ...args) => runCli(['scenarios', ...args], { cwd });

function writeConfig(settings) {
  const cwd = tempDir();
  const config = { endpoint: 'desktop', software: SOFTWARE, auth: 'a-token-for-tests', ...settings };
  writeFileSync(join(cwd, 'ir-returns.config.json'), JSON.stringify(config));
  return cwd;
}

test('with no config it runs against a mock of its own, and writes reports without tokens', async () => {
  const cwd = tempDir();
  const { code, stdout } = await scenarios(cwd, '--form', 'PIE', '--json');
  const { results, ...counts } = JSON.parse(stdout);

  expect([code, counts]).toEqual([0, { passed: 18, failed: 0, skipped: 0, overruled: 0 }]);
  expect(results[2]).toEqual({
    id: 'MOCK-PIE-003',
    form: 'PIE',
    title: 'File a periodic return',
    expected: 'Code 0, and the return reads back as sent',
    actual: 'Code 0, and the return reads back as sent',
    outcome: 'pass',
    gatewayId: expect.any(String),
    overruled: false,
  });
  expect(readdirSync(cwd, { recursive: true })).toHaveLength(3);
  const [csv, html] = ['csv', 'html'].map((type) => readFileSync(join(cwd, 'scenario-reports', `PIE.${type}`), 'utf8'));
  expect(parse(csv, { bom: true, columns: true })[2]).toMatchObject({
    gatewayId: results[2].gatewayId,
    request: expect.stringContaining('<minorFormType>PRD<'),
    response: expect.stringContaining(results[2].gatewayId),
  });
  expect(html).toContain("a mock, not IR's service");
  expect(csv + html).not.toMatch(/eyJ|Bearer/);
});

test('it runs against a running mock twice in a row, with the template or without', async () => {
  const { configFile, dir } = await startMockCommand([], {
    env: { IR_RETURNS_MOCK_TOKEN: 'a-control-token-for-tests' },
  });
  expect((await scenarios(dir, '--write-identifiers', 'ids.json')).code).toBe(0);
  const template = ['--identifiers', 'ids.json'];
  for (const more of [[], template, template]) {
    const { code, stdout } = await scenarios(dir, '--config', configFile, '--form', 'IPS,PIE', ...more);
    expect([code, /^All.*/m.exec(stdout)?.[0].split(/ +/)]).toEqual([0, ['All', '149', '0', '0', '4']]);
    expect(stdout).toContain("4 of the passed rows pass only because ir-returns overrules IR's template");
  }
});

test('the totals count the rows that pass only because the template is overruled', async () => {
  const cwd = tempDir();
  const { stdout } = await scenarios(cwd, '--id', 'IPS1.02,IPS1.50,RWT1.75,RWT1.18', '--json');
  expect(JSON.parse(stdout)).toMatchObject({ passed: 4, overruled: 3 });
  const page = (form) => readFileSync(join(cwd, 'scenario-reports', `${form}-selection.html`), 'utf8');
  expect(page('IPS')).toContain('1 of the passed rows passes only because');
  expect(page('RWT')).toContain('2 of the passed rows pass only because');
});

test('a failure gives exit code 1, and a run of some rows keeps the full report', async () => {
  const refusal = { statusMessage: [{ statusCode: '21', errorMessage: 'Invalid' }] };
  const { environment } = await startServer(({ operation }) => encodeResponse(operation, refusal));
  const cwd = writeConfig({ environment });
  const { code, stdout, stderr } = await scenarios(
    cwd,
    '--id',
    'IPS1.19',
    '--id',
    'IPS1.31,IPS1.77',
    '--out',
    'out',
    '--json',
  );

  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ passed: 1, failed: 1, skipped: 1 });
  expect(stderr).toMatch(/IPS1.31 failed.*\n.*Code 989.*\n.*Code 21: Invalid/);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['IPS-selection.csv', 'IPS-selection.html']);
});

test.each([
  'production',
  {
    returnsUrl: 'https://services.ird.govt.nz/gateway2/gws/returns/',
    oauthUrl: 'https://services.ird.govt.nz/gateway3/oauth/',
  },
])('it refuses production before connecting: %j', async (environment) => {
  // Were the refusal to fail, the request would stop at this proxy and never leave the machine.
  const { server, url } = await startServer(() => undefined);
  let connections = 0;
  server.on('connection', () => connections++);
  const cwd = writeConfig({ environment, proxy: url });

  expect(await scenarios(cwd)).toMatchObject({ code: 2, stderr: expect.stringContaining('never run in production') });
  expect([connections, readdirSync(cwd)]).toEqual([0, ['ir-returns.config.json']]);
});

test.each([
  [['--config', 'ir-returns.config.json'], 'ir-returns.config.json, does not exist'],
  [['--identifiers', 'none.json'], 'Make one with --write-identifiers'],
  [['--form', 'GST'], '"GST" is not a form'],
  [['--write-identifiers', 'mine.json'], 'mine.json already exists'],
])('%j is a usage error that runs nothing', async (args, message) => {
  const cwd = tempDir();
  writeFileSync(join(cwd, 'mine.json'), 'mine');
  expect(await scenarios(cwd, ...args)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect([existsSync(join(cwd, 'scenario-reports')), readFileSync(join(cwd, 'mine.json'), 'utf8')]).toEqual([
    false,
    'mine',
  ]);
});
