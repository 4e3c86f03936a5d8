import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { MemoryTokenStore, OAuthClient } from '../../src/index.js';
import { EXPIRED, json, signedIn } from '../support/oauth-stub.js';
import { sampleReturn } from '../support/returns.js';
import { failureOf, reply, scripted } from '../support/scripted-server.js';
import { FILE_RESULT, FILED, refusal } from '../support/soap-answers.js';

const FRESH = { ...EXPIRED, expiresAt: '2999-01-01T00:00:00.000Z' };
const RETURN = sampleReturn('IPS');

class FailingStore extends MemoryTokenStore {
  refuses = () => false;

  async set(user, tokens) {
    if (this.refuses(tokens)) throw new Error('No space left');
    await super.set(user, tokens);
  }
}

test('a token is refreshed five minutes before it expires, and not sooner', async () => {
  let now = new Date('2000-12-31T23:54:59Z');
  const { provider } = await signedIn(EXPIRED, { now: () => now });
  expect(await provider.getAccessToken()).toBe('access-0');
  now = new Date('2000-12-31T23:55:01Z');
  expect(await provider.getAccessToken()).toBe('access-1');
});

test('a desktop token serves to its end, and then needs a sign-in', async () => {
  let now = new Date('2000-12-31T23:59:00Z');
  const { stub, provider } = await signedIn({ ...EXPIRED, refreshToken: undefined }, { now: () => now });
  expect(await provider.getAccessToken()).toBe('access-0');
  now = new Date('2001-01-01T00:00:00Z');
  expect((await failureOf(provider.getAccessToken())).code).toBe('SIGN_IN_REQUIRED');
  expect(stub.forms).toEqual([]);
});

test('many calls in two programs make one refresh', async () => {
  const { stub, provider, oauthOptions } = await signedIn();
  const other = new OAuthClient(oauthOptions);
  const providers = Array(10)
    .fill([provider, other.tokenProvider('mere')])
    .flat();
  expect(await Promise.all(providers.map((each) => each.getAccessToken()))).toEqual(Array(20).fill('access-1'));
  expect(stub.forms).toHaveLength(1);
  await other.close();
});

test('calls whose token IR rejects share one refresh, saved before it is used', async () => {
  const { stub, store, provider } = await signedIn(FRESH);
  const storedAtUse = [];
  const judge = async (response, { headers }) => {
    if (headers.authorization === 'Bearer access-0') return reply(200, refusal('File', 6))(response);
    storedAtUse.push((await store.get('mere')).refreshToken);
    reply(200, FILED)(response);
  };
  const { client } = await scripted([judge], { auth: provider, maxConcurrency: 1 });
  expect(await Promise.all(Array.from({ length: 12 }, () => client.file(RETURN)))).toEqual(Array(12).fill(FILE_RESULT));
  expect(storedAtUse).toEqual(Array(12).fill('refresh-1'));
  expect(stub.forms).toHaveLength(1);
});

test('a failed refresh is not repeated by the call, and is not an unknown outcome', async () => {
  const { stub, provider } = await signedIn(FRESH);
  stub.intercept = (response) => response.destroy();
  const { client, requests } = await scripted([refusal('File', 1), FILED], { auth: provider });
  expect(await failureOf(client.file(RETURN))).toMatchObject({ name: 'TransportError', code: 'CONNECTION_LOST' });
  expect([stub.forms.length, requests.length]).toEqual([1, 1]);
});

test("a caller's abort does not cancel the refresh, and close waits for it", async () => {
  const { stub, store, oauth, provider } = await signedIn();
  const { client, requests } = await scripted([FILED], { auth: provider });
  const stop = new AbortController();
  let finishRefresh;
  stub.intercept = (_, proceed) => {
    finishRefresh = proceed;
    stop.abort();
  };
  expect((await failureOf(client.file(RETURN, { signal: stop.signal }))).code).toBe('ABORTED');
  setTimeout(finishRefresh, 50);
  await oauth.close();
  expect((await store.get('mere')).refreshToken).toBe('refresh-1');
  expect(requests).toEqual([]);
});

test('a spent refresh token is dropped even when no new one comes', async () => {
  const { stub, store, provider } = await signedIn();
  stub.intercept = json(200, { access_token: 'access-1', token_type: 'Bearer' });
  await provider.getAccessToken();
  expect(await store.get('mere')).toEqual({ accessToken: 'access-1', expiresAt: expect.any(String) });
  expect(await failureOf(provider.refresh('access-1'))).toMatchObject({
    code: 'SIGN_IN_REQUIRED',
    message: expect.stringContaining('IR gave no refresh token with it'),
  });
});

describe('a refresh that fails with four minutes left', () => {
  const now = () => new Date('2000-12-31T23:56:00Z');

  test('is logged, the token is used, and the next call tries again', async () => {
    const logger = { debug() {}, warn: vi.fn() };
    const { stub, provider } = await signedIn(EXPIRED, { now, logger });
    stub.intercept = reply(503);
    expect(await provider.getAccessToken()).toBe('access-0');
    expect(logger.warn).toHaveBeenCalledWith(
      { event: 'refresh-failed', code: 'HTTP_ERROR' },
      'Could not refresh an access token',
    );
    expect((await failureOf(provider.refresh('access-0'))).code).toBe('HTTP_ERROR');
    stub.intercept = undefined;
    expect(await provider.getAccessToken()).toBe('access-1');
  });

  test.each([
    ['no answer', (response) => response.destroy()],
    ["a gateway's timeout", reply(504)],
    ['a wait', reply(503, '', { 'retry-after': '60' })],
    ['HTTP 429', reply(429)],
  ])('with %s is not repeated while the token lasts', async (_, answer) => {
    let time = now();
    const { stub, provider } = await signedIn(EXPIRED, { now: () => time });
    stub.intercept = answer;
    expect([await provider.getAccessToken(), await provider.getAccessToken()]).toEqual(['access-0', 'access-0']);
    expect(stub.forms).toHaveLength(1);
    stub.intercept = undefined;
    time = new Date(EXPIRED.expiresAt);
    expect(await provider.getAccessToken()).toBe('access-1');
  });
});

describe('an odd answer to a refresh', () => {
  const now = () => new Date('2026-04-01T00:00:00Z');
  const ANSWER = { access_token: 'a', refresh_token: 'r', token_type: 'Bearer', expires_in: 28800 };
  const TEXT = JSON.stringify(ANSWER);
  const odd = (name, values) =>
    values.map((value) => [`${name} ${JSON.stringify(value)}`, json(200, { ...ANSWER, [name]: value })]);

  test.each([
    ...odd('id_token', [null, 'not a JWT']),
    ...odd('token_type', [undefined, 'JWT']),
    ...odd('scope', [null, ['MYIR.Services']]),
    ...odd('expires_in', [null, 'soon', -1, '28800', { toString: 1 }]),
    ['HTTP 201', json(201, ANSWER)],
    ['a byte order mark, as HTML', reply(200, `\uFEFF${TEXT}`, { 'content-type': 'text/html' })],
    ['a banner after the JSON', reply(200, `${TEXT}<!-- served by proxy -->`)],
    ['a number cut short', reply(200, TEXT.slice(0, -3))],
    [
      'a connection that breaks after the tokens',
      (response) => response.writeHead(200).write(TEXT.slice(0, -2), () => response.destroy()),
    ],
    ['gzip', reply(200, gzipSync(TEXT), { 'content-encoding': 'gzip' })],
    ['UTF-16', reply(200, Buffer.from(`\uFEFF${TEXT}`, 'utf16le'))],
    ['unlabelled ISO-8859-1', reply(200, Buffer.from(JSON.stringify({ name: 'René', ...ANSWER }), 'latin1'))],
    ['a form', reply(200, String(new URLSearchParams(ANSWER)))],
  ])('with %s is saved', async (_, answer) => {
    const { stub, store, provider } = await signedIn(EXPIRED, { now });
    stub.intercept = answer;
    expect(await provider.getAccessToken()).toBe('a');
    const expiresAt = '2026-04-01T08:00:00.000Z';
    expect(await store.get('mere')).toEqual({ accessToken: 'a', refreshToken: 'r', expiresAt });
  });

  test.each([TEXT.slice(0, TEXT.indexOf('"r"') + 2), 'access_token=a&refresh_token=r'])(
    'that breaks off at %j gives no half of a token',
    async (text) => {
      const { stub, store, provider } = await signedIn(EXPIRED, { now });
      stub.intercept = (response) => response.writeHead(200).write(text, () => response.destroy());
      await provider.getAccessToken().catch(() => {});
      expect((await store.get('mere')).refreshToken).not.toBe('r');
    },
  );

  test('with a refresh token alone keeps it for the next call', async () => {
    const { stub, provider } = await signedIn();
    stub.intercept = json(200, { access_token: null, refresh_token: 'refresh-1' });
    expect((await failureOf(provider.getAccessToken())).code).toBe('BAD_RESPONSE');
    Object.assign(stub, { intercept: undefined, generation: 1 });
    expect(await provider.getAccessToken()).toBe('access-2');
  });
});

test("a user's own store gets only the three fields, whatever its lock passes on", async () => {
  const written = [];
  const store = {
    get: async () => written.at(-1),
    set: async (_user, tokens) => void written.push(tokens),
    delete() {},
    withLock: (_user, work) => work({ transaction: true }),
  };
  const { provider } = await signedIn(EXPIRED, { store });
  expect(await provider.getAccessToken()).toBe('access-1');
  expect([...new Set(written.flatMap(Object.keys))]).toEqual(Object.keys(EXPIRED));
});

describe('a store that fails', () => {
  async function afterFailedSave() {
    const session = await signedIn(EXPIRED, { store: new FailingStore() });
    session.store.refuses = ({ accessToken }) => accessToken === 'access-1';
    expect((await failureOf(session.provider.getAccessToken())).code).toBe('STORAGE_FAILED');
    return session;
  }

  test('from the start costs no refresh token', async () => {
    const { stub, store, provider } = await signedIn(EXPIRED, { store: new FailingStore() });
    store.refuses = () => true;
    expect(await failureOf(provider.getAccessToken())).toMatchObject({
      code: 'STORAGE_FAILED',
      cause: { message: 'No space left' },
    });
    expect(stub.forms).toEqual([]);
  });

  test('for a moment is tried again', async () => {
    const { store, provider } = await signedIn(EXPIRED, { store: new FailingStore() });
    let failures = 0;
    store.refuses = ({ accessToken }) => accessToken === 'access-1' && failures++ === 0;
    expect(await provider.getAccessToken()).toBe('access-1');
  });

  test('after a refresh gets the new tokens later; they are not used until then', async () => {
    const { stub, store, provider } = await afterFailedSave();
    expect((await failureOf(provider.getAccessToken())).code).toBe('STORAGE_FAILED');
    store.refuses = () => false;
    expect(await provider.getAccessToken()).toBe('access-1');
    expect((await store.get('mere')).refreshToken).toBe('refresh-1');
    expect(stub.forms).toHaveLength(1);
  });

  test('is offered the new tokens once more on close', async () => {
    const { store, oauth } = await afterFailedSave();
    store.refuses = () => false;
    await oauth.close();
    expect((await store.get('mere')).refreshToken).toBe('refresh-1');
  });

  test('does not have a later sign-in overwritten by them', async () => {
    const { store, provider } = await afterFailedSave();
    store.refuses = () => false;
    await store.set('mere', { ...FRESH, accessToken: 'later', refreshToken: 'later' });
    expect(await provider.getAccessToken()).toBe('later');
  });
});
