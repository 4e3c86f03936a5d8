import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HAS_TERMINAL, runCli, runOnTerminal, shellCommand, startCli } from '../support/cli.js';
import { tempDir } from '../support/temp-dir.js';

const CONFIG = 'ir-returns.config.json';
const IDENTITY = '--provider Acme --platform Ledger --client-id Acme_Tax --redirect-uri https://app.example.com'.split(
  ' ',
);
const written = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

test('flags write a config whose paths are relative to it, with no secret', async () => {
  const cwd = tempDir();
  const flags = ['--environment', 'production', ...IDENTITY, '--tls-cert', 'keys/c.pem', '--tls-key', 'keys/k.pem'];
  const env = { IR_RETURNS_CLIENT_SECRET: 'hunter2', IR_RETURNS_TLS_PASSPHRASE: 'hunter2' };
  expect((await runCli(['init', ...flags, '--config', 'etc/ir.json'], { cwd, env })).code).toBe(0);
  expect(written(cwd, 'etc/ir.json')).toEqual({
    version: 1,
    environment: 'production',
    endpoint: 'cloud',
    software: { provider: 'Acme', platform: 'Ledger', release: '1.0' },
    tls: { cert: '../keys/c.pem', key: '../keys/k.pem' },
    oauth: { clientId: 'Acme_Tax', redirectUri: 'https://app.example.com' },
    stateDir: '.ir-returns',
  });
});

test('prompts ask for what the flags leave out', async () => {
  const cwd = tempDir();
  const input = ['test', '', 'Ledger', '2.1', 'client.PFX', 'Acme_Tax', 'http://localhost:8400/'].join('\r\n');
  expect((await runCli(['init', '--provider', 'Tāne Ltd'], { cwd, input })).code).toBe(0);
  expect(written(cwd, CONFIG)).toMatchObject({
    environment: 'test',
    endpoint: 'cloud',
    software: { provider: 'Tāne Ltd', platform: 'Ledger', release: '2.1' },
    tls: { pfx: 'client.PFX' },
    oauth: { clientId: 'Acme_Tax', redirectUri: 'http://localhost:8400/' },
  });
  expect(written(cwd, CONFIG)).not.toHaveProperty('confirm');
});

test.runIf(HAS_TERMINAL)('only a person who is asked something gets the safeguards', async () => {
  const cwd = tempDir();
  const init = (...flags) => shellCommand(['init', '--endpoint', 'desktop', '--release', '1', ...IDENTITY, ...flags]);
  await runOnTerminal(init(), { cwd, answers: ['test\n'] });
  expect(written(cwd, CONFIG)).toMatchObject({ confirm: true, maxDeletions: 5 });
  await runOnTerminal(init('--environment', 'test', '--force'), { cwd });
  expect(Object.keys(written(cwd, CONFIG)).join()).not.toMatch(/confirm|maxDeletions/);
});

test.each([
  [['--environment', 'test', ...IDENTITY], /give --tls-cert/],
  [
    ['--environment', 'test', '--endpoint', 'desktop', ...IDENTITY, '--redirect-uri', 'callback'],
    /oauth.redirectUri must be/,
  ],
  [['--environment', 'mock'], /Start the mock first/],
])('%j writes nothing, and says why', async (flags, message) => {
  const cwd = tempDir();
  expect(await runCli(['init', ...flags], { cwd })).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(readdirSync(cwd)).toEqual([]);
});

test('an existing config is replaced only with --force, and one for the mock passes doctor', async () => {
  const cwd = tempDir();
  const mock = startCli(['mock', '--port', '0'], { cwd });
  onTestFinished(() => mock.child.kill() && mock.finished);
  writeFileSync(join(cwd, CONFIG), 'mine');
  expect((await runCli(['init', '--environment', 'mock'], { cwd })).code).toBe(2);
  expect(readFileSync(join(cwd, CONFIG), 'utf8')).toBe('mine');

  await vi.waitUntil(() => existsSync(join(cwd, '.ir-returns-mock/connection.json')), 60_000);
  expect((await runCli(['init', '--environment', 'mock', '--force'], { cwd })).code).toBe(0);
  const { clientSecret } = written(cwd, '.ir-returns-mock/connection.json');
  expect(readFileSync(join(cwd, CONFIG), 'utf8')).not.toContain(clientSecret);
  const { stdout } = await runCli(['doctor', '--json'], { cwd, env: { IR_RETURNS_CLIENT_SECRET: clientSecret } });
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, checks: Array(8).fill({ result: 'passed' }) });
});
