import { expect, test } from 'vitest';
import { configFolder, STATUS } from '../support/config-folder.js';
import { EXPIRED } from '../support/oauth-stub.js';
import { reply } from '../support/scripted-server.js';
import { PROCESSING, refusal, returnStatus, statuses } from '../support/soap-answers.js';

const tokens = { ...EXPIRED, expiresAt: '2999-01-01T00:00:00.000Z' };
const PROCESSED = returnStatus('LPRCD', 'Late-processed');

test('prints a table or JSON; the environment overrides the stored token; the secret is not needed yet', async () => {
  const { run, server } = await configFolder([PROCESSING], { tokens });
  const table = await run(STATUS, { IR_RETURNS_CLIENT_SECRET: '' });
  expect(table).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^7001 +Ontime-processing +OPRCG$/m),
    stderr: '',
  });
  const { stdout } = await run([...STATUS, '--key', '7001', '--json'], { IR_RETURNS_ACCESS_TOKEN: 'fixed\n' });
  expect(JSON.parse(stdout)).toEqual([{ status: 'Ontime-processing', code: 'OPRCG', submissionKey: '7001' }]);
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer access-0', 'Bearer fixed']);
  expect(server.requests[1].body).toMatch(/>123752058<.*submissionKey>7001</);
});

test('four processes that share one expired token file make one refresh, and all succeed', async () => {
  const { run, stub, storedTokens } = await configFolder([PROCESSING], { tokens: EXPIRED });
  stub.intercept = (_, proceed) => setTimeout(proceed, 1000);
  const results = await Promise.all([1, 2, 3, 4].map(() => run(STATUS)));
  expect(results).toMatchObject(Array(4).fill({ code: 0, stderr: '' }));
  expect(stub.forms).toHaveLength(1);
  expect((await storedTokens()).refreshToken).toBe('refresh-1');
});

test.each([
  ['a refusal', [refusal('RetrieveStatus', 4)], { tokens }, 1, /code 4/],
  ['no sign-in', [PROCESSING], {}, 2, /ir-returns login/],
  ['a server that is down', [reply(503)], { tokens }, 3, /HTTP 503/],
])('%s has its exit code', async (_, script, settings, code, message) => {
  const { run } = await configFolder(script, settings);
  expect(await run(STATUS)).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
});

test('a period that is not a date is refused by the name of its flag', async () => {
  const { run } = await configFolder([PROCESSING], { tokens });
  const stderr = expect.stringMatching(/--period is not a date.*YYYY-MM\./);
  expect(await run([...STATUS, '--period', 'March'])).toMatchObject({ code: 1, stderr });
});

test('--wait polls until every submission is processed, through a passing failure', async () => {
  const script = [statuses(PROCESSED, returnStatus('SUB', 'Submitted')), reply(503), statuses(PROCESSED, PROCESSED)];
  const { run, server } = await configFolder(script, { tokens });
  const { code, stdout, stderr } = await run([...STATUS, '--wait', '--json']);
  expect([code, server.requests.length]).toEqual([0, 3]);
  expect(JSON.parse(stdout)).toMatchObject([{ code: 'LPRCD' }, { code: 'LPRCD' }]);
  expect(stderr).toMatch(/Waiting .*\(Submitted\).*Still waiting/s);
});

test('--wait ends at a return that is amended or posted', async () => {
  const answer = statuses(returnStatus('AMN', 'Amended'), returnStatus('POST', 'Return posted'));
  const { run, server } = await configFolder([answer], { tokens });
  const { code } = await run([...STATUS, '--max-wait-ms', '50']);
  expect([code, server.requests.length]).toEqual([0, 1]);
});

test.each([
  [['--max-wait-ms', '50'], PROCESSING, /did not finish processing the return within 50 ms/],
  [['--wait'], statuses(returnStatus('OVERDU', 'Overdue', '')), /Nothing has been filed/],
  [['--wait'], statuses(returnStatus('NRQD', 'Optional', '')), /Nothing has been filed/],
  // IR's PIE sample gives a key to a return that is only expected.
  [['--max-wait-ms', '5000'], statuses(returnStatus('EXP', 'Expected')), /Nothing has been filed/],
])('%j gives up with exit code 1 when it should', async (flags, answer, message) => {
  const { run } = await configFolder([answer], { tokens });
  expect(await run([...STATUS, ...flags])).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
});
