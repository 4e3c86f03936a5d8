import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { fileXml, startMockCommand } from '../support/mock.js';
import { SINGLE_FILER, sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

test('it writes a signed-in config, stops cleanly, and restarts with its certificates and a fresh journal', async () => {
  const seed = join(tempDir(), 'seed.json');
  const returns = [sampleReturn('IPS', { identifier: SINGLE_FILER, submissionKey: '17' })];
  writeFileSync(seed, JSON.stringify({ vendors: [{ provider: 'Seeded', platform: 'Product' }], returns }));
  const first = await startMockCommand(['--seed', seed]);
  const { dir, configFile, mock } = first;
  const query = ['--form', 'IPS', '--identifier', SINGLE_FILER, '--period', '2025-03-31'];
  const status = await runCli(['status', '--config', configFile, '--json', ...query]);
  expect(JSON.parse(status.stdout)).toMatchObject([{ submissionKey: '17' }]);
  const [{ stateDir }, ca] = [readJson(configFile), readFileSync(mock.connection.ca, 'utf8')];

  first.child.kill('SIGTERM');
  const { code, stdout } = await first.finished;
  expect([code, JSON.parse(stdout)]).toEqual([0, mock.connection]);

  const second = await startMockCommand([], { dir });
  expect(readFileSync(second.mock.connection.ca, 'utf8')).toBe(ca);
  expect(readJson(configFile).stateDir).not.toBe(stateDir);
  expect(existsSync(join(dir, stateDir))).toBe(false);
});

test("as in a container, it binds every interface, names the service's host and demands the token", async () => {
  const env = { IR_RETURNS_MOCK_TOKEN: 'from-the-environment' };
  const { mock, wire, dir } = await startMockCommand(['--host', '0.0.0.0', '--hostname', 'mock'], { env });
  expect(mock.connection).toMatchObject({
    cloudUrl: expect.stringMatching('^https://mock:'),
    controlToken: env.IR_RETURNS_MOCK_TOKEN,
  });
  const { port } = new URL(mock.connection.controlUrl);
  const statusOf = async (path, headers) => (await wire.send(`http://127.0.0.1:${port}${path}`, { headers })).status;
  expect([await statusOf('/health'), await statusOf('/clock')]).toEqual([200, 401]);
  expect(await statusOf('/clock', { authorization: 'Bearer from-the-environment' })).toBe(200);

  const again = await runCli(['mock', '--dir', dir, '--port', '0', '--hostname', 'mock', '--control-port', port]);
  expect([again.code, again.stderr]).toEqual([2, expect.stringContaining('EADDRINUSE')]);
  expect(readJson(join(dir, 'connection.json'))).toEqual(mock.connection);
});

test('it does not replace a config of your own', async () => {
  const dir = tempDir();
  writeFileSync(join(dir, 'config.json'), '{ "environment": "test" }');
  const { code, stderr } = await runCli(['mock', '--dir', dir, '--port', '0']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('that the mock did not write')]);
  expect(readJson(join(dir, 'config.json'))).toEqual({ environment: 'test' });
});

test('it prints a line for each request, and stops even if nobody reads them', async () => {
  const { child, output, wire, mock } = await startMockCommand([
    '--processing-ms',
    '60000',
    '--processing-code',
    '144',
  ]);
  const original = sampleReturn('IPS', { identifier: SINGLE_FILER });
  const { key } = await wire.file(original);
  await wire.file({ ...original, amendment: { reason: 'KEY', details: 'Corrected', reverseReplace: true } });
  await expect
    .poll(() => output.stderr.split('\n'), { timeout: 30_000 })
    .toEqual([
      `#1 cloud File IPS 132145202 2025-03-31 accepted key ${key}`,
      '#2 cloud File IPS 132145202 2025-03-31 refused 144 The return is queued for overnight processing',
      '',
    ]);

  child.stderr.pause();
  for (let count = 0; count < 1500; count++) await wire.send(mock.connection.controlUrl + 'x'.repeat(200));
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
  child.stderr.resume();
});

test("--log-level gives JSON lines, with no token and none of an investor's details", async () => {
  const { child, finished, wire, mock } = await startMockCommand(['--log-level', 'warn']);
  const xml = fileXml(sampleReturn('IPS'));
  await wire.file(xml);
  await wire.file(xml.replace('investor0@', 'Tamihana@@'));
  await wire.post(xml.replace('Investor 0', 'A &Tamihana;'));
  child.kill('SIGTERM');
  const { stderr } = await finished;
  expect(stderr.trim().split('\n').map(JSON.parse)).toMatchObject([
    { level: 40, id: 2, operation: 'File', form: 'IPS', problems: [{ code: 21 }] },
    { level: 40, id: 3, httpStatus: 400, msg: expect.stringContaining('not well-formed at line 1') },
  ]);
  for (const secret of ['Tamihana', mock.connection.accessToken]) expect(stderr).not.toContain(secret);
});
