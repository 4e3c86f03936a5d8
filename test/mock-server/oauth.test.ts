import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { useMock } from '../support/mock.js';
import { sampleReturn } from '../support/returns.js';

const { mock, wire } = useMock();
const HOUR_MS = 3_600_000;
const VERIFIER = 'v'.repeat(43);
const PKCE = {
  code_challenge: createHash('sha256').update(VERIFIER).digest('base64url'),
  code_challenge_method: 'S256',
};

const encode = (fields) =>
  String(new URLSearchParams(Object.entries(fields).filter(([, value]) => value !== undefined)));
const basic = (credentials) => `Basic ${Buffer.from(credentials).toString('base64')}`;

function authorizeUrl(changes) {
  const { oauthUrl, clientId, redirectUri } = mock.connection;
  const fields = { response_type: 'code', client_id: clientId, redirect_uri: redirectUri, scope: 'MYIR.Services' };
  return `${oauthUrl}authorize?${encode({ ...fields, state: 'a+b/c=', ...changes })}`;
}

async function postForm(url, fields, authorization = basic('Mock_Cloud:mock-secret')) {
  const headers = { 'content-type': 'application/x-www-form-urlencoded', ...(authorization && { authorization }) };
  const answer = await wire.send(new URL(url, mock.connection.oauthUrl), {
    method: 'POST',
    headers,
    body: encode(fields),
  });
  return { ...answer, json: answer.headers['content-type']?.includes('json') ? JSON.parse(answer.text) : undefined };
}

const redirectOf = ({ headers }) => Object.fromEntries(new URL(headers.location).searchParams);
const getCode = async (changes) => redirectOf(await postForm(authorizeUrl(changes), { logon: 'user' })).code;
const exchange = (code, changes, authorization) =>
  postForm(
    'token',
    { grant_type: 'authorization_code', code, redirect_uri: mock.connection.redirectUri, ...changes },
    authorization,
  );
const refresh = (token, authorization) =>
  postForm('token', { grant_type: 'refresh_token', refresh_token: token }, authorization);
const signIn = async () => (await exchange(await getCode())).json;
const gatewayCode = async (token) => (await wire.status(sampleReturn('IPS'), { token })).codes[0];
const errorOf = ({ status, text }) => `${status} ${JSON.parse(text).error}`;

describe('authorize', () => {
  test("shows a page that cannot be framed, whose form's own fields get a code", async () => {
    const page = await wire.send(authorizeUrl(PKCE));
    expect(page.headers).toMatchObject({ 'x-frame-options': 'DENY', 'cache-control': 'no-store' });
    expect(page.text).not.toMatch(/(?:src|href)="(?!data:)/);
    const inputs = [...page.text.matchAll(/<input [^>]*name="(\w+)" value="([^"]*)"/g)].map((match) => match.slice(1));
    const answer = await postForm(/action="([^"]+)"/.exec(page.text)[1], Object.fromEntries(inputs));
    expect(answer.status).toBe(302);
    expect(redirectOf(answer)).toEqual({ code: expect.stringMatching(/^\w{100}$/), state: 'a+b/c=' });
    expect((await exchange(redirectOf(answer).code, { code_verifier: VERIFIER })).status).toBe(200);
  });

  test.each([
    [{ client_id: undefined }, '400 invalid_request'],
    [{ scope: undefined }, '400 invalid_request'],
    [{ redirect_uri: 'http://127.0.0.1:1/callback' }, '400 invalid_request'],
    [{ response_type: 'token' }, '400 invalid_request'],
    [{ state: 'x'.repeat(200) }, '400 invalid_request'],
    [{ state: 'a b' }, '400 invalid_request'],
    [{ ...PKCE, code_challenge_method: 'plain' }, '400 invalid_request'],
    [{ client_id: 'Nobody' }, '401 invalid_client'],
  ])('refuses %j with %s', async (changes, error) => {
    expect(errorOf(await wire.send(authorizeUrl(changes)))).toBe(error);
  });

  test('sends a wrong scope and a denial back with the state', async () => {
    const state = 'a+b/c=';
    expect(redirectOf(await wire.send(authorizeUrl({ scope: 'other' })))).toMatchObject({
      error: 'invalid_scope',
      state,
    });
    expect(redirectOf(await postForm(authorizeUrl(), { decision: 'deny' }))).toMatchObject({
      error: 'access_denied',
      state,
    });
  });

  test('asks again for an unknown logon, which stays text', async () => {
    await mock.seed({ logons: [{ logon: 'user' }] });
    const { status, text } = await postForm(authorizeUrl(), { logon: '"><script>' });
    expect(status).toBe(400);
    expect(text).toContain('value="&quot;&gt;&lt;script&gt;"');
    expect(text).toContain('This logon is unknown');
  });
});

describe('token', () => {
  test("answers in the shapes of IR's samples", async () => {
    const first = await signIn();
    const shape = {
      access_token: expect.stringMatching(/^eyJ[\w-]+\.[\w-]+\.[\w-]+$/),
      token_type: 'Bearer',
      scope: 'MYIR.Services',
      refresh_token: expect.stringMatching(/^\w{50}$/),
    };
    expect(first).toEqual({ ...shape, expires_in: '28800' });
    expect((await refresh(first.refresh_token)).json).toEqual({ ...shape, expires_in: 28_800 });
    expect([await gatewayCode(first.access_token), await gatewayCode(first.refresh_token)]).toEqual([0, 1]);
  });

  test.each([
    [{ redirect_uri: undefined }, undefined, '400 invalid_request'],
    [{ grant_type: undefined }, undefined, '400 invalid_request'],
    [{}, '', '400 invalid_request'],
    [{}, basic('no colon'), '400 invalid_request'],
    [{ padding: 'x'.repeat(20_000) }, undefined, '400 invalid_request'],
    [{}, basic('Nobody:mock-secret'), '400 invalid_client'],
    [{}, basic('Mock_Cloud:wrong%'), '400 invalid_client'],
    [{ grant_type: 'refresh_token' }, basic('Mock_Cloud:wrong'), '400 access_denied'],
    [{ grant_type: 'password' }, undefined, '400 unsupported_grant_type'],
    [{ code: 'unknown' }, undefined, '401 invalid_grant'],
    [{ redirect_uri: 'http://127.0.0.1:1/' }, undefined, '401 invalid_grant'],
    [{}, basic('Mock_Desktop:mock-secret'), '401 invalid_grant'],
    [{ grant_type: 'refresh_token', refresh_token: 'unknown' }, undefined, '401 invalid_grant'],
  ])('error row %#', async (changes, authorization, error) => {
    expect(errorOf(await exchange(await getCode(), changes, authorization))).toBe(error);
  });

  test('refuses parameters in the query, and a wrong or missing PKCE verifier', async () => {
    expect(errorOf(await postForm('token?a=b', { grant_type: 'password' }))).toBe('400 invalid_request');
    expect(errorOf(await exchange(await getCode(PKCE), { code_verifier: 'w'.repeat(43) }))).toBe('401 invalid_grant');
    expect(errorOf(await exchange(await getCode(PKCE)))).toBe('400 invalid_request');
  });

  test.each(['Acme_Tax-1:a+b%41', 'Acme%5FTax%2D1:a%2Bb%2541'])('takes the credentials %s', async (credentials) => {
    const redirectUri = 'http://127.0.0.1:1';
    await mock.seed({ clients: [{ clientId: 'Acme_Tax-1', clientSecret: 'a+b%41', redirectUris: [redirectUri] }] });
    const code = await getCode({ client_id: 'Acme_Tax-1', redirect_uri: redirectUri });
    expect((await exchange(code, { redirect_uri: redirectUri }, basic(credentials))).status).toBe(200);
  });

  test('gives a desktop client no refresh token', async () => {
    const { json } = await exchange(
      await getCode({ client_id: 'Mock_Desktop' }),
      {},
      basic('Mock_Desktop:mock-secret'),
    );
    expect(Object.keys(json)).toEqual(['access_token', 'token_type', 'expires_in', 'scope']);
  });

  test('a code works once, for ten minutes', async () => {
    const [first, second] = [await getCode(), await getCode()];
    await mock.advanceClock(8 * 60_000);
    expect([(await exchange(first)).status, (await exchange(first)).status]).toEqual([200, 401]);
    await mock.advanceClock(2 * 60_000);
    expect((await exchange(second)).status).toBe(401);
  });

  test('an access token lasts eight hours, and a refresh token a year', async () => {
    const [first, second] = [await signIn(), await signIn()];
    await mock.advanceClock(7.9 * HOUR_MS);
    expect(await gatewayCode(first.access_token)).toBe(0);
    await mock.advanceClock(0.1 * HOUR_MS);
    expect(await gatewayCode(first.access_token)).toBe(1);
    await mock.advanceClock(364 * 24 * HOUR_MS);
    expect((await refresh(first.refresh_token)).status).toBe(200);
    await mock.advanceClock(24 * HOUR_MS);
    expect((await refresh(second.refresh_token)).status).toBe(401);
  });

  test('reusing a refresh token revokes its whole set, and no other', async () => {
    const [first, other] = [await signIn(), await signIn()];
    const newest = (await refresh(first.refresh_token)).json;
    expect(await gatewayCode(newest.access_token)).toBe(0);
    expect(errorOf(await refresh(first.refresh_token))).toBe('401 invalid_grant');
    expect(errorOf(await refresh(newest.refresh_token))).toBe('401 invalid_grant');
    expect([await gatewayCode(newest.access_token), await gatewayCode(other.access_token)]).toEqual([1, 0]);
  });
});

describe('introspect and revoke', () => {
  test("describe and end the caller's own tokens", async () => {
    const { access_token: access, refresh_token: refreshToken } = await signIn();
    const { json } = await postForm('introspect', { token: access, token_type_hint: 'access_token' });
    expect(json).toMatchObject({ active: true, client_id: 'Mock_Cloud', username: 'user', scope: 'MYIR.Services' });
    expect([json.exp - json.iat, typeof json.sub]).toEqual([28_800, 'string']);

    await postForm('revoke', { token: access }, basic('Mock_Desktop:mock-secret'));
    expect(await gatewayCode(access)).toBe(0);
    expect(await postForm('revoke', { token: access })).toMatchObject({ status: 200, text: '' });
    expect((await postForm('introspect', { token: access })).json).toEqual({ active: false });

    const next = (await refresh(refreshToken)).json;
    await postForm('revoke', { token: next.refresh_token });
    expect(await gatewayCode(next.access_token)).toBe(1);
  });

  test.each(['introspect', 'revoke'])('%s needs a token and the credentials', async (path) => {
    expect(errorOf(await postForm(path, {}))).toBe('400 invalid_request');
    expect(errorOf(await postForm(path, { token: 'x' }, ''))).toBe('401 invalid_client');
    expect(errorOf(await postForm(path, { token: 'x' }, basic('Mock_Cloud:wrong')))).toBe('401 invalid_client');
  });
});

test('issueToken signs in without a browser, for a chosen life, and tokens outlive a reset', async () => {
  const [{ accessToken, refreshToken }, expired] = [await mock.issueToken(), await mock.issueToken({ lifetimeMs: 0 })];
  expect(await gatewayCode(expired.accessToken)).toBe(1);
  await mock.reset();
  expect([await gatewayCode(accessToken), await gatewayCode(expired.accessToken)]).toEqual([0, 1]);
  expect((await refresh(refreshToken)).status).toBe(200);
});

describe('faults', () => {
  test.each([
    [{ kind: 'http-error', retryAfter: 3 }, 503, /^Service Unavailable/],
    [{ kind: 'rate-limit', retryAfter: 3 }, 429, /temporarily_unavailable/],
    [{ kind: 'oauth-error', error: 'invalid_grant', status: 401, retryAfter: 3 }, 401, /"error":"invalid_grant"/],
  ])('%j affects the endpoint that it names, and spends nothing', async (fault, status, body) => {
    await mock.injectFault({ kind: 'drop' });
    const token = (await signIn()).refresh_token;
    await mock.injectFault({ ...fault, operation: 'token' });
    expect((await postForm('introspect', { token })).json.active).toBe(true);
    expect(await refresh(token)).toMatchObject({
      status,
      text: expect.stringMatching(body),
      headers: { 'retry-after': '3' },
    });
    expect((await refresh(token)).status).toBe(200);
    expect(await mock.listFaults()).toMatchObject([{ kind: 'drop' }]);
  });

  test.each(['drop', 'truncate'])(
    '%s after storing loses the answer to a refresh that was carried out',
    async (kind) => {
      const token = (await signIn()).refresh_token;
      await mock.injectFault({ kind, operation: 'token', afterStoring: true });
      await expect(refresh(token)).rejects.toThrow(/closed|ECONNRESET|content-length/);
      expect((await refresh(token)).json.error_description).toContain('was used before');
    },
  );
});

test('each call is logged with its outcome, and with no secret', async () => {
  const code = await getCode();
  const { refresh_token: token } = (await exchange(code)).json;
  await refresh(token, basic('Mock_Cloud:wrong-secret'));
  await postForm(`token?refresh_token=${token}`, {});
  await wire.send(authorizeUrl({ scope: 'other' }));
  const entries = await Promise.all((await mock.listRequests({ kind: 'oauth' })).map(({ id }) => mock.getRequest(id)));
  expect(entries.map(({ operation, outcome, problems }) => [operation, outcome, problems[0]?.message])).toEqual([
    ['authorize', 'accepted', undefined],
    ['token', 'accepted', undefined],
    ['token', 'refused', 'access_denied: The secret is wrong'],
    ['token', 'refused', expect.stringContaining('not the query')],
    ['authorize', 'refused', expect.stringContaining('invalid_scope')],
  ]);
  expect(entries[1].headers.authorization).toBe('Basic ***');
  for (const secret of [code, token]) expect(JSON.stringify(entries)).not.toContain(secret);
});
