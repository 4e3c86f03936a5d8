import type { ConnectionOptions, TlsOptions } from '../options.js';
import type { TokenStore } from './token-store.js';

/** The software's OAuth2 registration with IR, and where to keep users' tokens. */
export interface OAuthClientOptions extends ConnectionOptions {
  clientId: string;
  clientSecret: string;
  /** Exactly as registered with IR, port included. */
  redirectUri: string;
  /** Default: a MemoryTokenStore. */
  store?: TokenStore | undefined;
  /** Only `ca` is used: IR's sign-in service takes no client certificate. */
  tls?: TlsOptions | undefined;
}

/** A sign-in that has begun. Send the user to `url`, and keep the rest in their session until they come back. */
export interface AuthorizationRequest {
  url: string;
  state: string;
  /** A secret. */
  codeVerifier: string;
}

/** What IR says about a user's access token. */
export interface Introspection {
  active: boolean;
  /** The myIR logon. */
  username?: string;
  scope?: string;
  /** In ISO 8601. */
  expiresAt?: string;
}
