import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { configFolder, STATUS } from '../support/config-folder.js';
import { EXPIRED } from '../support/oauth-stub.js';
import { reply } from '../support/scripted-server.js';
import { PROCESSING, QUERY } from '../support/soap-answers.js';

test('--log-level logs JSON lines, and --save-exchanges keeps each exchange in private, with no token', async () => {
  const { cwd, run, server } = await configFolder([reply(503, 'Busy'), PROCESSING], {
    tokens: EXPIRED,
    retries: 1,
    retryDelayMs: 0,
  });
  const { code, stdout, stderr } = await run([...STATUS, '--json', '--log-level', 'info', '--save-exchanges', 'a/b']);
  expect([code, JSON.parse(stdout).length]).toEqual([0, 1]);
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { ...QUERY, level: 30, status: 503 },
    { ...QUERY, level: 40, event: 'repeat' },
    { ...QUERY, level: 30, attempt: 2 },
  ]);

  const folder = join(cwd, 'a/b');
  const paths = readdirSync(folder).map((name) => join(folder, name));
  const texts = paths.sort().map((path) => readFileSync(path, 'utf8'));
  const { body } = server.requests[0];
  expect(texts).toEqual([
    expect.stringContaining('"status": 503'),
    body,
    'Busy',
    expect.stringContaining('"attempt": 2'),
    body,
    PROCESSING,
  ]);
  expect([folder, ...paths].map((path) => statSync(path).mode & 0o077)).toEqual(Array(7).fill(0));
  expect(texts.join() + stderr).not.toMatch(/access-\d|refresh-\d|s3cr/);
});

test('an odd answer brings advice that the command line can follow', async () => {
  const { run, server } = await configFolder([reply(403)], { auth: 'token' });
  const { stdout, stderr } = await run([...STATUS, '--json']);
  expect(stderr).toMatch(/^(?!.*onExchange).*--save-exchanges/);
  expect(JSON.parse(stdout).error).toMatchObject({ code: 'HTTP_ERROR', httpStatus: 403 });
  const unwritable = await run([...STATUS, '--save-exchanges', 'ir-returns.config.json']);
  expect(unwritable).toMatchObject({ code: 2, stderr: expect.stringContaining('Choose another folder') });
  expect(server.requests).toHaveLength(1);
});

async function stoppedDuringRefresh(args, signal) {
  const folder = await configFolder([PROCESSING], { tokens: EXPIRED, endpoint: 'desktop' });
  const refreshing = new Promise((resolve) => {
    folder.stub.intercept = (_, proceed) => resolve(proceed);
  });
  const command = folder.start(args);
  const proceed = await refreshing;
  command.child.kill(signal);
  await vi.waitUntil(() => command.output.stderr.includes('Stopping once the sign-in is saved'), 30_000);
  return { ...folder, ...command, proceed };
}

test.each([
  [STATUS, 'SIGINT'],
  [['doctor'], 'SIGTERM'],
])('%j saves a refresh before %s ends it, and sends nothing more', async (args, signal) => {
  const { proceed, finished, storedTokens, server } = await stoppedDuringRefresh(args, signal);
  proceed();
  expect(await finished).toMatchObject({ signal });
  expect(await storedTokens()).toMatchObject({ refreshToken: 'refresh-1' });
  expect(server.requests).toEqual([]);
});

test('a terminal that closes, and says so twice, costs no sign-in', async () => {
  const { child, proceed, finished, storedTokens } = await stoppedDuringRefresh(STATUS, 'SIGHUP');
  child.kill('SIGHUP');
  proceed();
  expect(await finished).toMatchObject({ signal: 'SIGHUP' });
  expect(await storedTokens()).toMatchObject({ refreshToken: 'refresh-1' });
});

test('a second Ctrl-C stops at once', async () => {
  const { child, finished } = await stoppedDuringRefresh(STATUS, 'SIGINT');
  child.kill('SIGINT');
  expect(await finished).toMatchObject({ signal: 'SIGINT' });
});
