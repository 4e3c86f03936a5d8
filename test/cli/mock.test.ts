import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { startMockCommand } from '../support/mock.js';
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
