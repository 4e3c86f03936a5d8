import { randomBytes } from 'node:crypto';
import * as openid from 'openid-client';
import { oauthUrlOf } from '../environment.js';
import type { HttpAnswer } from '../http/attempt.js';
import type { Connections } from '../http/connections.js';
import { retryAfterMsOf } from '../http/retry-after.js';
import { withFacts } from '../results.js';
import { errorForAnswer, errorIn, notOAuth, translate } from './oauth-errors.js';
import { holdsRefreshToken, tokensInAnswer } from './token-answer.js';
import type { Tokens } from './token-store.js';
import type { AuthorizationRequest, Introspection, OAuthClientOptions } from './types.js';

const SCOPE = 'MYIR.Services';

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
    return this.#grant('authorization_code', {
      code,
      code_verifier: codeVerifier,
      redirect_uri: this.#options.redirectUri,
    });
  }

  refresh(refreshToken: string): Promise<Tokens> {
    return this.#grant('refresh_token', { refresh_token: refreshToken });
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

  /** Not through openid-client, which is too strict with an answer that cannot be asked for again. */
  async #grant(grantType: string, parameters: Record<string, string>): Promise<Tokens> {
    const askedAt = this.#options.now?.() ?? new Date();
    const url = new URL('token', oauthUrlOf(this.#options.environment));
    const answer = await this.#post(url, new URLSearchParams({ grant_type: grantType, ...parameters }));
    const tokens = tokensInAnswer(answer.body, askedAt);
    if (tokens) return tokens;
    throw withFacts(errorIn(answer) ? errorForAnswer(answer, grantType) : notOAuth(), { httpStatus: answer.status });
  }

  async #post(url: URL, form: URLSearchParams, signal?: AbortSignal): Promise<HttpAnswer> {
    const { clientId, clientSecret } = this.#options;
    const headers = {
      accept: 'application/json',
      // IR shows the credentials raw; openid-client's ClientSecretBasic would send Acme_Tax as Acme%5FTax.
      authorization: `Basic ${Buffer.from(`${clientId}:${clientSecret}`).toString('base64')}`,
      'content-type': 'application/x-www-form-urlencoded;charset=UTF-8',
      'user-agent': 'ir-returns',
    };
    const outcome = await this.#connections.post({ url, headers, body: form.toString(), signal });
    if (!outcome.error && outcome.status < 300) return outcome;
    if (outcome.error && outcome.status === 200 && form.has('grant_type') && holdsRefreshToken(outcome.partialBody)) {
      return { status: 200, headers: {}, body: outcome.partialBody };
    }
    const facts = { httpStatus: outcome.status, retryAfterMs: retryAfterMsOf(outcome.headers ?? {}) };
    throw withFacts(outcome.error ?? errorForAnswer(outcome, form.get('grant_type')), facts);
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
    const { environment, clientId } = this.#options;
    const base = oauthUrlOf(environment);
    const server = {
      issuer: base.href,
      authorization_endpoint: new URL('authorize', base).href,
      introspection_endpoint: new URL('introspect', base).href,
      revocation_endpoint: new URL('revoke', base).href,
    };
    // `#post` authenticates.
    const config = new openid.Configuration(server, clientId, undefined, () => {});
    // The options allow plain http only on loopback.
    if (base.protocol === 'http:') openid.allowInsecureRequests(config);
    config[openid.customFetch] = async (url, { body }) => {
      const answer = await this.#post(new URL(url), new URLSearchParams(body as URLSearchParams), signal);
      return new Response(answer.body, { headers: { 'content-type': 'application/json' } });
    };
    return config;
  }
}
