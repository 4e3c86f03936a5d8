import { createHash, createHmac, randomBytes, randomUUID } from 'node:crypto';
import { MAX_TOKENS } from '../limits.js';
import type { StateHolder } from '../state/state.js';
import type { IssuedToken } from '../types/controls.js';
import type { SeedClient } from '../types/seed.js';

export const OAUTH_PATH = '/gateway3/oauth/';
export const SCOPE = 'MYIR.Services';
export const BUILT_IN_CLIENT = { clientId: 'Mock_Cloud', desktopClientId: 'Mock_Desktop', clientSecret: 'mock-secret' };

export const ACCESS_TOKEN_MS = 8 * 3_600_000;
const REFRESH_TOKEN_MS = 365 * 86_400_000;
const CODE_MS = 10 * 60_000;
const NEVER_MS = Date.parse('9999-12-31');

/** One sign-in, and so one set of tokens. */
export interface Grant {
  logon: string;
  client: SeedClient;
  isRevoked?: boolean;
}

export interface Token {
  kind: 'access' | 'refresh';
  grant: Grant;
  issuedMs: number;
  expiresMs: number;
  /** A refresh token that was used, or an access token that was revoked. */
  isSpent?: boolean;
}

export interface Authorisation {
  grant: Grant;
  redirectUri: string;
  codeChallenge: string | undefined;
}

export function bearerToken(authorization: string | undefined): string | undefined {
  return /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
}

export function subjectOf({ logon }: Grant): string {
  return createHash('sha256').update(logon).digest('hex').slice(0, 32);
}

function randomText(length: number): string {
  return randomBytes(length / 2).toString('hex');
}

function remember<Value>(map: Map<string, Value>, key: string, value: Value): string {
  map.set(key, value);
  if (map.size > MAX_TOKENS) map.delete(map.keys().next().value as string);
  return key;
}

/** OAuth2 clients, codes and tokens. They outlive a reset, so that a client under test stays signed in. */
export class Tokens {
  readonly #holder: StateHolder;
  readonly #signingKey: string;
  readonly #builtInClients: SeedClient[];
  readonly #codes = new Map<string, Authorisation & { expiresMs: number }>();
  readonly #issued = new Map<string, Token>();
  /** Tokens that never expire and are never forgotten, and the one in use for each logon. */
  readonly #permanent = new Map<string, Token>();
  readonly #permanentByLogon = new Map<string, string>();

  constructor(holder: StateHolder, signingKey: string, redirectUri: string) {
    this.#holder = holder;
    this.#signingKey = signingKey;
    const { clientId, desktopClientId, clientSecret } = BUILT_IN_CLIENT;
    const shared = { clientSecret, redirectUris: [redirectUri] };
    this.#builtInClients = [
      { ...shared, clientId },
      { ...shared, clientId: desktopClientId, endpoint: 'desktop' },
    ];
  }

  get #nowMs(): number {
    return this.#holder.state.clock.now.getTime();
  }

  client(clientId = BUILT_IN_CLIENT.clientId): SeedClient | undefined {
    const seeded = this.#holder.state.registry.client(clientId);
    return seeded ?? this.#builtInClients.find((client) => client.clientId === clientId);
  }

  issueCode(authorisation: Authorisation): string {
    return remember(this.#codes, randomText(100), { ...authorisation, expiresMs: this.#nowMs + CODE_MS });
  }

  /** A code works once, even if that use fails. */
  redeemCode(code: string): Authorisation | undefined {
    const authorisation = this.#codes.get(code);
    this.#codes.delete(code);
    return authorisation && this.#nowMs < authorisation.expiresMs ? authorisation : undefined;
  }

  issue(grant: Grant, lifetimeMs = ACCESS_TOKEN_MS): IssuedToken {
    const issuedMs = this.#nowMs;
    const access: Token = { kind: 'access', grant, issuedMs, expiresMs: issuedMs + lifetimeMs };
    const refresh: Token = { kind: 'refresh', grant, issuedMs, expiresMs: issuedMs + REFRESH_TOKEN_MS };
    return {
      accessToken: remember(this.#issued, this.#sign(access, randomUUID()), access),
      ...(grant.client.endpoint !== 'desktop' && { refreshToken: remember(this.#issued, randomText(50), refresh) }),
      expiresAt: new Date(access.expiresMs).toISOString(),
    };
  }

  /** A token that works whatever the clock says. It is the same in every run that keeps the same certificates. */
  permanent(logon: string): string {
    const current = this.#permanentByLogon.get(logon);
    if (current && this.active(current)) return current;
    const grant = { logon, client: this.#builtInClients[0] as SeedClient };
    const token: Token = { kind: 'access', grant, issuedMs: 0, expiresMs: NEVER_MS };
    const text = this.#sign(token, current ? randomUUID() : 'standing');
    this.#permanent.set(text, token);
    this.#permanentByLogon.set(logon, text);
    return text;
  }

  /** In any condition. */
  find(text: string): Token | undefined {
    return this.#permanent.get(text) ?? this.#issued.get(text);
  }

  active(text: string): Token | undefined {
    const token = this.find(text);
    return token && !token.isSpent && !token.grant.isRevoked && this.#nowMs < token.expiresMs ? token : undefined;
  }

  /** A JWT, as IR's are. The mock knows its tokens by looking them up, so nothing verifies the signature. */
  #sign({ grant, issuedMs, expiresMs }: Token, jti: string): string {
    const claims = {
      sub: subjectOf(grant),
      client_id: grant.client.clientId,
      scope: SCOPE,
      iat: Math.floor(issuedMs / 1000),
      exp: Math.floor(expiresMs / 1000),
      jti,
    };
    const parts = [{ alg: 'HS256', typ: 'JWT' }, claims];
    const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
    return `${signed}.${createHmac('sha256', this.#signingKey).update(signed).digest('base64url')}`;
  }
}
