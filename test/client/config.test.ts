import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { clientOptionsFrom, loadConfig, saveSignIn } from '../../src/cli/config.js';
import { accessTokenFrom } from '../../src/client/auth.js';
import { EXPIRED } from '../support/oauth-stub.js';
import { failureOf } from '../support/scripted-server.js';
import { tempDir } from '../support/temp-dir.js';

const SETTINGS = {
  environment: 'test',
  software: { provider: 'Tāne Ltd', platform: 'Ledger', release: '1' },
  oauth: { clientId: 'Acme_Tax', redirectUri: 'https://app.example.com' },
};
const textWith = (changes) => JSON.stringify({ ...SETTINGS, ...changes }, null, 2);

function load(contents, folder = tempDir()) {
  for (const name of ['IR_RETURNS_ACCESS_TOKEN', 'IR_RETURNS_CLIENT_SECRET']) vi.stubEnv(name, '');
  onTestFinished(() => vi.unstubAllEnvs());
  writeFileSync(join(folder, 'config.json'), contents);
  return loadConfig(join(folder, 'config.json'));
}

test.each([
  ['UTF-8 with a byte-order mark', `\uFEFF${textWith()}`],
  ['UTF-16', Buffer.from(`\uFEFF${textWith()}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${textWith()}`, 'utf16le').swap16()],
])('%s is read', async (_, contents) => {
  expect(await load(contents)).toMatchObject(SETTINGS);
});

test.each([
  ['a comma too many', '{\n"auth": "hunter2",\n}', /not valid JSON at line 3/],
  ['a bare word', '{"auth": hunter2}', /not valid JSON/],
  ['a code page', Buffer.from(textWith({ auth: 'é' }), 'latin1'), /Save it again as UTF-8/],
  ['a misspelt name', textWith({ stateDirectory: 'hunter2' }), /stateDirectory is not a known name/],
  ['no environment', textWith({ environment: undefined }), /environment is required/],
  ['a key in place of its path', textWith({ tls: { key: '-----BEGIN hunter2' } }), /tls.key must be a path/],
  ['a newer version', textWith({ version: 2, novelty: true }), /newer version of ir-returns/],
  ['a huge file', ' '.repeat(1_000_001), /over 1 MB/],
  ['a missing certificate', textWith({ tls: { cert: 'absent.pem' } }), /tls.cert, .*absent.pem, does not exist/],
  ['no way to sign in', textWith({ oauth: undefined }), /no sign-in settings/],
])('%s is refused, quoting no value', async (_, contents, message) => {
  const error = await failureOf(load(contents).then(clientOptionsFrom));
  expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringMatching(message) });
  expect(inspect(error)).not.toContain('hunter2');
});

test("a shared stateDir never gives production the test service's token", async () => {
  const folder = tempDir();
  const tokenOf = async (config) => accessTokenFrom((await clientOptionsFrom(config)).auth);
  const forTest = await load(textWith(), folder);
  await saveSignIn(forTest, { ...EXPIRED, expiresAt: '2999-01-01T00:00:00Z' });
  expect(await tokenOf(forTest)).toBe('access-0');
  await expect(tokenOf(await load(textWith({ environment: 'production' }), folder))).rejects.toThrow(/not signed in/);

  await saveSignIn(forTest, EXPIRED);
  await expect(tokenOf(forTest)).rejects.toThrow(/Set IR_RETURNS_CLIENT_SECRET/);
});
