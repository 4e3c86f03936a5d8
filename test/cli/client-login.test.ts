import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MAIN } from '../support/cli.js';
import { configFolder } from '../support/config-folder.js';
import { EXPIRED } from '../support/oauth-stub.js';
import { closedPort, listen, reply } from '../support/scripted-server.js';

const addressIn = (output) => vi.waitUntil(() => /^http.*authorize.*(?=\n)/m.exec(output.stderr)?.[0], 60_000);

async function startListeningLogin(host) {
  const redirectUri = `http://${host}:${await closedPort()}/callback`;
  const folder = await configFolder([], { redirectUri });
  const { child, output, finished } = folder.start(['login']);
  onTestFinished(() => child.kill());
  return { ...folder, redirectUri, finished, callback: folder.stub.consent(await addressIn(output)) };
}

test('login takes the callback at a loopback listener, and passes over other requests', async () => {
  const { redirectUri, callback, finished, storedTokens } = await startListeningLogin('localhost');
  expect((await fetch(`${redirectUri}?code=other&state=other`)).status).toBe(404);
  expect(await (await fetch(callback)).text()).toMatch(/signed in/);
  const { code, stdout, stderr } = await finished;
  expect(code).toBe(0);
  expect(stdout + stderr).not.toMatch(/access-1|refresh-1|s3cr/);
  expect(await storedTokens()).toMatchObject({ accessToken: 'access-1', refreshToken: 'refresh-1' });
});

test('login tells both the browser and the terminal when consent is declined', async () => {
  const { callback, finished, storedTokens } = await startListeningLogin('127.0.0.1');
  expect((await fetch(callback.replace('code=the-code', 'error=access_denied'))).status).toBe(400);
  expect(await finished).toMatchObject({ code: 2, stderr: expect.stringMatching(/Consent was declined/) });
  expect(await storedTokens()).toBeUndefined();
});

test('login takes a pasted address when the port is busy, and ends with its input still open', async () => {
  const { cwd, secrets, stub, storedTokens } = await configFolder([], {
    redirectUri: (await listen(createServer())).url,
  });
  const child = spawn(process.execPath, [MAIN, 'login'], {
    cwd,
    env: { ...process.env, ...secrets },
  });
  onTestFinished(() => child.kill());
  const output = { stderr: '' };
  child.stderr.on('data', (text) => {
    output.stderr += text;
  });
  child.stdin.write(`\r\n ${stub.consent(await addressIn(output))} \r\n`);
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(output.stderr).toContain('EADDRINUSE');
  expect((await storedTokens()).accessToken).toBe('access-1');
});

test('login does not hang when nothing can arrive, and asks for the secret first', async () => {
  const { run } = await configFolder([]);
  expect(await run(['login'])).toMatchObject({ code: 2, stderr: expect.stringMatching(/No address was pasted/) });
  const { stderr } = await run(['login'], { IR_RETURNS_CLIENT_SECRET: '' });
  expect(stderr).toMatch(/^[^\n]*Set IR_RETURNS_CLIENT_SECRET.\n$/);
});

test('logout revokes and removes the tokens', async () => {
  const { run, stub, storedTokens } = await configFolder([], { tokens: EXPIRED });
  expect(JSON.parse((await run(['logout', '--json'])).stdout)).toEqual({ revoked: true });
  expect(stub.forms.map(({ token }) => token)).toEqual(['refresh-0', 'access-0']);
  expect(await storedTokens()).toBeUndefined();
  expect(await run(['logout'])).toMatchObject({ code: 0, stdout: 'You were not signed in.\n' });
});

test('logout keeps tokens that it could not revoke, unless told otherwise', async () => {
  const { run, stub, storedTokens } = await configFolder([], { tokens: EXPIRED });
  stub.intercept = reply(503);
  expect(await run(['logout'])).toMatchObject({ code: 3, stderr: expect.stringContaining('--local') });
  expect(await storedTokens()).toEqual(EXPIRED);
  expect((await run(['logout', '--local'])).code).toBe(0);
  expect(await storedTokens()).toBeUndefined();
});
