import { randomBytes } from 'node:crypto';
import * as openid from 'openid-client';
import { oauthUrlOf } from '../environment.js';
import type { Connections } from '../http/connections.js';
import { refusalIn, translate } from './oauth-errors.js';
import type { Tokens } from './token-store.js';
import type { AuthorizationRequest, Introspection, OAuthClientOptions } from './types.js';

const SCOPE = 'MYIR.Services';
const USUAL_LIFETIME_SECONDS = 8 * 3600;
const LONGEST_LIFETIME_SECONDS = 365 * 24 * 3600;

/** IR's four OAuth2 endpoints. Each method sends at most one request, once. */
export class OAuthService {
  readonly #options: OAuthClientOptions;
  readonly #connections: Connections;

  constructor(options: OAuthClientOptions, connections: Connections) {
    this.#options = options;
    this.#connections = connections;
  }

  async authorizationRequest(): Promise<AuthorizationRequest> {
    // Letters and digits only: IR's documents disagree about the underscore that base64url would bring.
    const state = randomBytes(24).toString('hex');
    const codeVerifier = openid.randomPKCECodeVerifier();
    const url = openid.buildAuthorizationUrl(this.#configuration(), {
      redirect_uri: this.#options.redirectUri,
      scope: SCOPE,
      state,
      code_challenge: await openid.calculatePKCECodeChallenge(codeVerifier),
      code_challenge_method: 'S256',
    });
    return { url: url.href, state, codeVerifier };
  }

  exchangeCode(code: string, codeVerifier: string): Promise<Tokens> {
    // Not authorizationCodeGrant, which adds a slash to a redirect URI with no path; IR wants an exact match.
    const parameters = { code, code_verifier: codeVerifier, redirect_uri: this.#options.redirectUri };
    return this.#grant((config) => openid.genericGrantRequest(config, 'authorization_code', parameters));
  }

  refresh(refreshToken: string): Promise<Tokens> {
    return this.#grant((config) => openid.refreshTokenGrant(config, refreshToken));
  }

  async introspect(accessToken: string, signal?: AbortSignal): Promise<Introspection> {
    const hint = { token_type_hint: 'access_token' };
    const answer = await this.#call((config) => openid.tokenIntrospection(config, accessToken, hint), signal);
    const { active, username, scope } = answer;
    const expiry = new Date(Number(answer.exp) * 1000);
    return {
      active,
      ...(typeof username === 'string' && { username }),
      ...(typeof scope === 'string' && { scope }),
      ...(expiry.getTime() > 0 && { expiresAt: expiry.toISOString() }),
    };
  }

  revoke(token: string, hint: 'access_token' | 'refresh_token', signal?: AbortSignal): Promise<void> {
    return this.#call((config) => openid.tokenRevocation(config, token, { token_type_hint: hint }), signal);
  }

  async #grant(request: (config: openid.Configuration) => Promise<openid.TokenEndpointResponse>): Promise<Tokens> {
    const askedAt = this.#options.now?.() ?? new Date();
    const { access_token, refresh_token, expires_in = USUAL_LIFETIME_SECONDS } = await this.#call(request);
    return {
      accessToken: access_token,
      ...(refresh_token && { refreshToken: refresh_token }),
      expiresAt: new Date(askedAt.getTime() + Math.min(expires_in, LONGEST_LIFETIME_SECONDS) * 1000).toISOString(),
    };
  }

  async #call<Result>(
    request: (config: openid.Configuration) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    try {
      return await request(this.#configuration(signal));
    } catch (error) {
      throw translate(error);
    }
  }

  #configuration(signal?: AbortSignal): openid.Configuration {
    const { environment, clientId, clientSecret } = this.#options;
    const base = oauthUrlOf(environment);
    const server = {
      issuer: base.href,
      authorization_endpoint: new URL('authorize', base).href,
      token_endpoint: new URL('token', base).href,
      introspection_endpoint: new URL('introspect', base).href,
      revocation_endpoint: new URL('revoke', base).href,
    };
    // IR shows the credentials raw; ClientSecretBasic would send Acme_Tax as Acme%5FTax.
    const basic = `Basic ${Buffer.from(`${clientId}:${clientSecret}`).toString('base64')}`;
    const authenticate: openid.ClientAuth = (_server, _client, _body, headers) => headers.set('authorization', basic);
    const config = new openid.Configuration(server, clientId, undefined, authenticate);
    // The options allow plain http only on loopback.
    if (base.protocol === 'http:') openid.allowInsecureRequests(config);
    config[openid.customFetch] = async (url, { headers, body }) => {
      const form = new URLSearchParams(body as URLSearchParams);
      const outcome = await this.#connections.post({ url: new URL(url), headers, body: form.toString(), signal });
      if (outcome.error) throw outcome.error;
      if (outcome.status >= 300) throw refusalIn(outcome, form.get('grant_type'));
      return new Response(outcome.body, { headers: { 'content-type': 'application/json' } });
    };
    return config;
  }
}
