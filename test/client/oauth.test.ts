import { describe, expect, test } from 'vitest';
import { OAuthClient } from '../../src/index.js';
import { EXPIRED, json, REGISTRATION, signedIn } from '../support/oauth-stub.js';
import { environmentAt, failureOf, reply } from '../support/scripted-server.js';

const now = () => new Date('2026-04-01T00:00:00Z');

describe('signing in', () => {
  test.each([
    ['test', 'https://test5.services.ird.govt.nz/gateway3/oauth/authorize'],
    ['production', 'https://services.ird.govt.nz/gateway3/oauth/authorize'],
  ])('the address for %s has PKCE and a new state of letters and digits', async (environment, page) => {
    const oauth = new OAuthClient({ ...REGISTRATION, environment });
    const [request, other] = [await oauth.authorizationRequest(), await oauth.authorizationRequest()];
    expect(request.url.split('?')[0]).toBe(page);
    expect(Object.fromEntries(new URL(request.url).searchParams)).toEqual({
      response_type: 'code',
      client_id: 'Acme_Tax-1',
      redirect_uri: 'https://app.example.com',
      scope: 'MYIR.Services',
      state: request.state,
      code_challenge: expect.stringMatching(/^[\w-]{43}$/),
      code_challenge_method: 'S256',
    });
    expect(request.state).toMatch(/^[a-z\d]{32,199}$/i);
    expect(other.state).not.toBe(request.state);
  });

  test('the code is exchanged with raw Basic credentials and the same redirect URI, which has no path', async () => {
    const { stub, store, oauth, provider } = await signedIn(null, { now });
    const request = await oauth.authorizationRequest();
    const { pathname, search } = new URL(stub.consent(request.url));
    await oauth.exchangeCode('mere', pathname + search, request);
    expect(stub.forms).toMatchObject([{ endpoint: 'token', redirect_uri: 'https://app.example.com' }]);
    const expiresAt = '2026-04-01T08:00:00.000Z';
    expect(await store.get('mere')).toEqual({ accessToken: 'access-1', refreshToken: 'refresh-1', expiresAt });
    expect(await provider.getAccessToken()).toBe('access-1');
    expect((await failureOf(oauth.tokenProvider('tama').getAccessToken())).code).toBe('SIGN_IN_REQUIRED');
  });

  test.each([
    ['?code=the-code&state=other', /state parameter does not match/],
    ['?code=the-code', /state parameter does not match/],
    ['?error=access_denied&state=STATE', /Consent was declined/],
    ['?error=invalid_scope&state=STATE', /invalid_scope/],
    ['the-code', /no authorisation code/],
    ['http://', /no authorisation code/],
  ])('the callback %s is refused before anything is sent', async (address, message) => {
    const { stub, oauth } = await signedIn(null);
    const request = await oauth.authorizationRequest();
    const error = await failureOf(oauth.exchangeCode('mere', address.replace('STATE', request.state), request));
    expect(error).toMatchObject({ code: 'SIGN_IN_FAILED', message: expect.stringMatching(message) });
    expect(stub.forms).toEqual([]);
  });

  test('a session that has lost its request matches no callback', async () => {
    const { oauth } = await signedIn(null);
    for (const request of [undefined, { state: '' }]) {
      await expect(oauth.exchangeCode('mere', '?code=the-code&state=', request)).rejects.toThrow(
        /state parameter does not match/,
      );
    }
  });

  test('a used code is named, and the sign-in that it made is kept', async () => {
    const { stub, store, oauth } = await signedIn(null);
    const request = await oauth.authorizationRequest();
    const callback = stub.consent(request.url);
    await oauth.exchangeCode('mere', callback, request);
    await expect(oauth.exchangeCode('mere', callback, request)).rejects.toThrow(/refused the authorisation code/);
    expect((await store.get('mere')).accessToken).toBe('access-1');
  });

  test('options and user names are checked', async () => {
    const options = {
      ...REGISTRATION,
      environment: environmentAt('http://sign-in.example'),
      clientSecret: '',
      store: {},
    };
    expect(() => new OAuthClient(options)).toThrow(
      /oauthUrl .* loopback.*clientSecret must not be empty; store must be/,
    );
    const { oauth } = await signedIn();
    expect(() => oauth.tokenProvider(undefined)).toThrow(/The user/);
  });
});

const challenge = { 'www-authenticate': 'Basic realm="oauth"' };

test.each([
  [
    '401 with WWW-Authenticate',
    json(401, { error: 'invalid_grant' }, challenge),
    'SIGN_IN_REQUIRED',
    /refresh token.*invalid_grant/,
  ],
  ['a bare 401', reply(401, '', challenge), 'CLIENT_REJECTED', /client id or secret \(HTTP 401/],
  [
    'a cause in the header',
    reply(401, '', { 'www-authenticate': 'Bearer error="invalid_grant"' }),
    'SIGN_IN_REQUIRED',
    /Sign in again/,
  ],
  ['access_denied', json(400, { error: 'access_denied' }), 'CLIENT_REJECTED', /client id or secret/],
  ['invalid_request', json(400, { error: 'invalid_request' }), 'SIGN_IN_FAILED', /invalid_request/],
  ['500', reply(500, '<html>'), 'HTTP_ERROR', /is failing \(HTTP 500/],
  ['429', reply(429), 'RATE_LIMITED', /busy/],
  ['a redirect', reply(307, '', { location: '/oauth/token' }), 'HTTP_ERROR', /HTTP 307.*oauthUrl/],
  ['HTML', reply(200, '<html>'), 'BAD_RESPONSE', /not valid OAuth2/],
  ['no access token', json(200, { token_type: 'Bearer' }), 'BAD_RESPONSE', /not valid OAuth2/],
  ['an error under HTTP 200', json(200, { error: 'invalid_grant' }), 'SIGN_IN_REQUIRED', /invalid_grant/],
  ['too much', reply(200, ' '.repeat(16_000_001)), 'BAD_RESPONSE', /over the limit/],
  ['nothing', (response) => response.destroy(), 'CONNECTION_LOST', /broke/],
])('a token endpoint that answers %s is named, and not asked twice', async (_, answer, code, message) => {
  const { stub, store, provider } = await signedIn();
  stub.intercept = answer;
  const errors = await Promise.all([1, 2, 3].map(() => failureOf(provider.getAccessToken())));
  expect(errors).toMatchObject(Array(3).fill({ code, message: expect.stringMatching(message) }));
  expect(stub.forms).toHaveLength(1);
  expect(await store.get('mere')).toEqual(EXPIRED);
});

test("a refusal carries the answer's status and the wait that it asks for", async () => {
  const { stub, provider } = await signedIn(EXPIRED, { logger: null, tls: null });
  stub.intercept = reply(503, '', { 'retry-after': '7' });
  expect(await failureOf(provider.getAccessToken())).toMatchObject({ httpStatus: 503, retryAfterMs: 7000 });
});

test('introspect reports on the token as it stands', async () => {
  const { stub, oauth } = await signedIn();
  const expiresAt = '2026-04-01T08:00:00.000Z';
  expect(await oauth.introspect('mere')).toEqual({
    active: true,
    username: 'mere01',
    scope: 'MYIR.Services',
    expiresAt,
  });
  stub.isRevoked = true;
  expect(await oauth.introspect('mere')).toEqual({ active: false });
  expect((await failureOf(oauth.introspect('mere', { signal: AbortSignal.abort() }))).code).toBe('ABORTED');
});

test('revoke keeps the tokens until IR has revoked both', async () => {
  const { stub, store, oauth } = await signedIn();
  stub.intercept = reply(503);
  expect((await failureOf(oauth.revoke('mere'))).code).toBe('HTTP_ERROR');
  expect(await store.get('mere')).toEqual(EXPIRED);

  stub.intercept = undefined;
  expect([await oauth.revoke('mere'), await oauth.revoke('mere')]).toEqual([true, false]);
  expect(stub.forms.slice(1)).toEqual([
    { endpoint: 'revoke', token: 'refresh-0', token_type_hint: 'refresh_token' },
    { endpoint: 'revoke', token: 'access-0', token_type_hint: 'access_token' },
  ]);
  expect(await store.get('mere')).toBeUndefined();
});
