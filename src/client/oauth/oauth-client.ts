import { AuthError, errorCode } from '../../common/errors.js';
import type { Nullable } from '../../common/nullable.js';
import { parseOptions } from '../../common/options.js';
import type { TokenProvider } from '../auth.js';
import { oauthUrlOf } from '../environment.js';
import { announce } from '../events.js';
import { Connections } from '../http/connections.js';
import { OAUTH_OPTIONS, TEXT } from '../option-schemas.js';
import { PendingCalls } from '../pending-calls.js';
import { quotableCode } from './oauth-errors.js';
import type { OAuthService } from './oauth-service.js';
import { notSignedIn, TokenManager } from './token-manager.js';
import { MemoryTokenStore } from './token-store.js';
import type { AuthorizationRequest, Introspection, OAuthClientOptions } from './types.js';

function codeIn(callbackUrl: string | URL, redirectUri: string, state: string | undefined): string {
  const fail = (message: string): AuthError => new AuthError('SIGN_IN_FAILED', `${message} Sign in again.`);
  const isAddress = URL.canParse(String(callbackUrl), redirectUri);
  const query = isAddress ? new URL(callbackUrl, redirectUri).searchParams : new URLSearchParams();
  if (!query.has('code') && !query.has('error')) {
    throw fail('The address has no authorisation code. It must be the whole address that IR sent the browser to.');
  }
  if (!state || query.get('state') !== state)
    throw fail('The address belongs to another sign-in: its state parameter does not match this one.');
  const error = query.get('error');
  if (error === 'access_denied') throw fail('Consent was declined in myIR (access_denied).');
  if (error !== null) throw fail(`IR refused the sign-in (${quotableCode(error) ?? 'no known reason'}).`);
  return query.get('code') as string;
}

function checkUser(user: string): void {
  parseOptions(TEXT, user, 'The user');
}

/** Signs users in to myIR and keeps their tokens fresh. One serves every user of a program. */
export class OAuthClient {
  readonly #options: OAuthClientOptions;
  readonly #connections: Connections;
  readonly #tokenManager: TokenManager;
  readonly #calls = new PendingCalls();

  constructor(options: Nullable<OAuthClientOptions>) {
    this.#options = parseOptions(OAUTH_OPTIONS, options, "OAuthClient's options") as OAuthClientOptions;
    const { environment, tls, store = new MemoryTokenStore(), now = () => new Date(), logger } = this.#options;
    this.#connections = new Connections(oauthUrlOf(environment), { ...this.#options, tls: { ca: tls?.ca } });
    this.#tokenManager = new TokenManager(store, now, (refreshToken) => {
      announce(logger, 'debug', { event: 'refresh' }, 'Refreshing an access token');
      return this.#withService((service) => service.refresh(refreshToken)).catch((error: unknown) => {
        // A call whose token is still good goes on, so this may be the only sign.
        announce(
          logger,
          'warn',
          { event: 'refresh-failed', code: errorCode(error) },
          'Could not refresh an access token',
        );
        throw error;
      });
    });
  }

  /** Begins a sign-in, with PKCE and a random state. It sends nothing. */
  authorizationRequest(): Promise<AuthorizationRequest> {
    return this.#withService((service) => service.authorizationRequest());
  }

  /** Finishes a sign-in and stores the user's tokens. `callbackUrl` is where IR sent the browser: whole, or its path. */
  async exchangeCode(
    user: string,
    callbackUrl: string | URL,
    request: Pick<AuthorizationRequest, 'state' | 'codeVerifier'>,
  ): Promise<void> {
    checkUser(user);
    // A session that has lapsed gives no request at all.
    const code = codeIn(callbackUrl, this.#options.redirectUri, request?.state);
    await this.#withService(async (service) => {
      await this.#tokenManager.signIn(user, await service.exchangeCode(code, request.codeVerifier));
    });
  }

  /** The `auth` option for calls made as this user. */
  tokenProvider(user: string): TokenProvider {
    checkUser(user);
    return {
      getAccessToken: () => this.#calls.add(this.#tokenManager.accessToken(user)),
      refresh: (rejectedToken) => this.#calls.add(this.#tokenManager.accessToken(user, rejectedToken)),
    };
  }

  /** Asks IR about the user's access token as it stands, without refreshing it. */
  async introspect(user: string, { signal }: { signal?: AbortSignal | undefined } = {}): Promise<Introspection> {
    checkUser(user);
    return this.#withService(async (service) => {
      const tokens = await this.#tokenManager.current(user);
      if (!tokens) throw notSignedIn();
      return service.introspect(tokens.accessToken, signal);
    });
  }

  /** Revokes the user's tokens at IR, then removes them from the store. False if the user was not signed in. */
  async revoke(user: string, { signal }: { signal?: AbortSignal | undefined } = {}): Promise<boolean> {
    checkUser(user);
    return this.#withService((service) =>
      this.#tokenManager.signOut(user, async ({ accessToken, refreshToken }) => {
        if (refreshToken) await service.revoke(refreshToken, 'refresh_token', signal);
        await service.revoke(accessToken, 'access_token', signal);
      }),
    );
  }

  /** Waits until any refresh in progress is saved, then closes the connections. */
  async close(): Promise<void> {
    await this.#calls.finished();
    await this.#tokenManager.saveUnsaved();
    await this.#connections.close();
  }

  #withService<Result>(work: (service: OAuthService) => Promise<Result>): Promise<Result> {
    // Loaded late because a program whose tokens are fresh never needs openid-client.
    const loading = import('./oauth-service.js');
    return this.#calls.add(
      loading.then(({ OAuthService }) => work(new OAuthService(this.#options, this.#connections))),
    );
  }
}
