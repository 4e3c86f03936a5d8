import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { OutcomeUnknownError, RefusedError, TransportError } from '../../src/index.js';
import { sampleReturn } from '../support/returns.js';
import {
  clientOf,
  closedPort,
  failureOf,
  reply,
  scripted,
  scriptedServer,
  skipWaits,
} from '../support/scripted-server.js';
import {
  answer,
  FILE_RESULT,
  FILED,
  fault,
  PROCESSING,
  RECEIPT,
  refusal,
  statusMessage,
} from '../support/soap-answers.js';

const RETURN = sampleReturn('IPS');

const UNCERTAIN = {
  'a closed connection': [(response) => response.destroy(), 'CONNECTION_LOST'],
  'a reset': [(response) => response.socket.resetAndDestroy(), 'CONNECTION_LOST'],
  'a body that stops short': [
    (response) => response.writeHead(200, { 'content-length': 9999 }).write(FILED, () => response.destroy()),
    'CONNECTION_LOST',
  ],
  'something that is not HTTP': [(response) => response.socket.end('SSH-2.0\r\n'), 'CONNECTION_LOST'],
  'truncated XML': [FILED.slice(0, -20), 'BAD_RESPONSE'],
  'an empty body': ['', 'BAD_RESPONSE'],
  HTML: ['<!DOCTYPE html><html><body>Back soon</body></html>', 'BAD_RESPONSE'],
  "another operation's answer": [PROCESSING, 'BAD_RESPONSE'],
  'HTTP 500': [reply(500), 'HTTP_ERROR'],
  'HTTP 503': [reply(503, 'Busy', { 'retry-after': '0' }), 'HTTP_ERROR'],
  'HTTP 500 with a refusal': [reply(500, refusal('File', 1)), 'HTTP_ERROR'],
  'HTTP 408': [reply(408), 'HTTP_ERROR'],
  'HTTP 303': [reply(303, '', { location: '/elsewhere' }), 'HTTP_ERROR'],
  'HTTP 307': [reply(307, '', { location: '/elsewhere' }), 'HTTP_ERROR'],
  'a SOAP fault with HTTP 200': [fault(), 'SOAP_FAULT'],
  'a SOAP fault with HTTP 400': [reply(400, fault()), 'SOAP_FAULT'],
  'a SOAP fault with HTTP 500': [reply(500, fault('Oops', 'Receiver')), 'SOAP_FAULT'],
  'code 0 and no gatewayId': [refusal('File', 0), undefined],
  'an empty gatewayId': [answer('File', `${statusMessage(0)}<responseBody><gatewayId/></responseBody>`), undefined],
  'no response code': [answer('File', RECEIPT), undefined],
  'code -1': [refusal('File', -1), 'REFUSED'],
  'code 101': [refusal('File', 101), 'REFUSED'],
  'code 999 among others': [refusal('File', 989, 999), 'REFUSED'],
  'code 0 beside a refusal': [refusal('File', 0, 989), 'REFUSED'],
  'code 1 with a gatewayId': [answer('File', statusMessage(1) + RECEIPT), 'REFUSED'],
};

describe('when IR may hold the return, it is not sent again', () => {
  test.each(Object.keys(UNCERTAIN))('%s', async (name) => {
    const [first, causeCode] = UNCERTAIN[name];
    let tokens = 0;
    const { client, requests } = await scripted([first, FILED], { auth: () => `token-${tokens++}` });
    const error = await failureOf(client.file(RETURN));
    expect(error).toBeInstanceOf(OutcomeUnknownError);
    expect(error.cause?.code).toBe(causeCode);
    expect(await client.file(RETURN)).toEqual(FILE_RESULT);
    expect(requests).toHaveLength(2);
  });

  test('a timeout', async () => {
    const { client, requests } = await scripted([() => vi.advanceTimersByTime(client.timeoutMs)]);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    expect(await failureOf(client.file(RETURN))).toMatchObject({
      code: 'OUTCOME_UNKNOWN',
      cause: { code: 'TIMED_OUT' },
    });
    expect(requests).toHaveLength(1);
  });

  test('an abort after it was sent', async () => {
    const stop = new AbortController();
    const { client, requests } = await scripted([() => stop.abort()]);
    const error = await failureOf(client.file(RETURN, { signal: stop.signal }));
    expect(error).toMatchObject({ code: 'OUTCOME_UNKNOWN', cause: { code: 'ABORTED' } });
    expect(requests).toHaveLength(1);
  });

  test('a kept-alive connection that drops after the server has read the return', async () => {
    const { client, requests, sockets } = await scripted([FILED, (response) => response.destroy(), FILED]);
    await client.file(RETURN);
    await new Promise(setImmediate);
    expect(await failureOf(client.file(RETURN))).toBeInstanceOf(OutcomeUnknownError);
    expect([requests.length, sockets.total]).toEqual([2, 1]);
  });

  test('an unclear answer to the repeat that follows a 429', async () => {
    skipWaits();
    const { client, requests } = await scripted([reply(429), reply(502), FILED]);
    expect(await failureOf(client.file(RETURN))).toBeInstanceOf(OutcomeUnknownError);
    expect(requests).toHaveLength(2);
  });
});

describe('when it is certain that IR took nothing', () => {
  test('a 429 is repeated, five seconds later at least', async () => {
    const waits = skipWaits();
    const { client, requests } = await scripted([reply(429, fault(), { 'retry-after': '1' }), FILED]);
    expect(await client.file(RETURN)).toEqual(FILE_RESULT);
    expect(requests[1].body).toBe(requests[0].body);
    expect(waits).toEqual([5000]);
  });

  test('a 429 that persists is named', async () => {
    skipWaits();
    const { client, requests } = await scripted([reply(429, fault())], { retries: 2 });
    expect(await failureOf(client.file(RETURN))).toMatchObject({ name: 'TransportError', code: 'RATE_LIMITED' });
    expect(requests).toHaveLength(3);
  });

  test('a refused connection is tried again', async () => {
    const port = await closedPort();
    let starting;
    const logger = { debug() {}, warn: () => (starting ??= scriptedServer([FILED], { port })) };
    const client = clientOf({ url: `http://127.0.0.1:${port}` }, { logger, retryDelayMs: 20, retries: 8 });
    expect(await client.file(RETURN)).toEqual(FILE_RESULT);
    expect((await starting).requests).toHaveLength(1);
  });

  test('a server that stays down is unreachable', async () => {
    const error = await failureOf(clientOf({ url: `http://127.0.0.1:${await closedPort()}` }).file(RETURN));
    expect(error).toMatchObject({ code: 'UNREACHABLE', cause: { code: 'ECONNREFUSED' } });
  });

  test('an idle connection that the server has closed is not written to', async () => {
    const { client, requests, sockets } = await scripted([FILED]);
    for (let round = 0; round < 20; round++) {
      expect(await client.file(RETURN)).toEqual(FILE_RESULT);
      await new Promise(setImmediate);
      for (const socket of sockets.open) socket.destroy();
    }
    expect(requests).toHaveLength(20);
  });

  test.each([400, 403, 404, 413, 415])('a plain HTTP %i is final', async (status) => {
    const { client, requests } = await scripted([reply(status, 'No.'), FILED]);
    const error = await failureOf(client.file(RETURN));
    expect(error).toBeInstanceOf(TransportError);
    expect(error).toMatchObject({ code: 'HTTP_ERROR', message: expect.stringContaining(`HTTP ${status}`) });
    expect(requests).toHaveLength(1);
  });

  test.each([1, 6])('code %i is repeated once, with a new token', async (code) => {
    let tokens = 0;
    const script = [refusal('File', code), FILED, refusal('File', code)];
    const { client, requests } = await scripted(script, { auth: async () => `token-${tokens++}` });
    expect(await client.file(RETURN)).toEqual(FILE_RESULT);
    expect(await failureOf(client.file(RETURN))).toMatchObject({ code: 'REFUSED', problems: [{ code }] });
    expect(requests.map(({ headers }) => headers.authorization)).toEqual([0, 1, 2, 3].map((n) => `Bearer token-${n}`));
  });

  test('code 1 is final for a fixed token', async () => {
    const { client, requests } = await scripted([refusal('File', 1), FILED]);
    expect(await failureOf(client.file(RETURN))).toBeInstanceOf(RefusedError);
    expect(requests).toHaveLength(1);
  });

  test('an abort before sending, in the queue or between repeats says so', async () => {
    let release;
    const hold = (response) => (release = () => reply(429)(response));
    const { client, requests } = await scripted([hold], { maxConcurrency: 1, retryDelayMs: 600_000 });
    const aborted = { name: 'TransportError', code: 'ABORTED' };
    expect(await failureOf(client.file(RETURN, { signal: AbortSignal.abort() }))).toMatchObject(aborted);

    const [first, second] = [new AbortController(), new AbortController()];
    const [sent, queued] = [first, second].map(({ signal }) => failureOf(client.file(RETURN, { signal })));
    await vi.waitUntil(() => release, 30_000);
    second.abort();
    expect(await queued).toMatchObject(aborted);

    const timers = vi.spyOn(globalThis, 'setTimeout');
    release();
    await vi.waitUntil(() => timers.mock.calls.some(([, delayMs]) => delayMs >= 600_000), 30_000);
    timers.mockRestore();
    first.abort();
    expect(await sent).toMatchObject(aborted);
    expect(requests).toHaveLength(1);
  });
});

test('a hook or logger that throws does not hide that the return was filed', async () => {
  const fail = () => {
    throw new Error('The disk is full');
  };
  for (const onExchange of [fail, async () => fail()]) {
    const { client } = await scripted([FILED], { onExchange, logger: { debug: fail, warn: fail } });
    expect(await client.file(RETURN)).toEqual(FILE_RESULT);
  }
});
