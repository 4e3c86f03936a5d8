import { createHash } from 'node:crypto';
import { unescape as percentDecode } from 'node:querystring';
import type { SeedClient } from '../types/seed.js';
import { invalidRequest, OAuthError, required } from './oauth-error.js';
import { ACCESS_TOKEN_MS, type Grant, SCOPE, subjectOf, type Tokens } from './tokens.js';

/** The three calls that a client makes with its own credentials. */
type BackChannelCall = (form: URLSearchParams, authorization: string | undefined, tokens: Tokens) => unknown;

interface Caller {
  client: SeedClient | undefined;
  hasSecret: boolean;
}

/** Undefined without a well-formed Basic header. IR shows the credentials raw; RFC 6749 form-encodes them. */
function identify(authorization: string | undefined, tokens: Tokens): Caller | undefined {
  const [, encoded = ''] = /^Basic +([A-Za-z0-9+/]+=*)$/i.exec(authorization ?? '') ?? [];
  const [, id, secret] = /^([^:]+):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
  if (id === undefined || secret === undefined) return undefined;
  const decode = (text: string): string => percentDecode(text.replaceAll('+', ' '));
  const client = tokens.client(id) ?? tokens.client(decode(id));
  return { client, hasSecret: client?.clientSecret === secret || client?.clientSecret === decode(secret) };
}

function invalidGrant(description: string): OAuthError {
  return new OAuthError(401, 'invalid_grant', description);
}

function redeemCode(form: URLSearchParams, client: SeedClient, tokens: Tokens): Grant {
  const [code, redirectUri] = [required(form, 'code'), required(form, 'redirect_uri')];
  const authorisation = tokens.redeemCode(code);
  if (authorisation?.grant.client.clientId !== client.clientId) {
    throw invalidGrant('The code is unknown, used or expired.');
  }
  if (authorisation.redirectUri !== redirectUri)
    throw invalidGrant('redirect_uri differs from the one in the authorisation request.');
  const verifier = authorisation.codeChallenge ? required(form, 'code_verifier') : form.get('code_verifier');
  const challenge = verifier ? createHash('sha256').update(verifier).digest('base64url') : undefined;
  if (challenge !== authorisation.codeChallenge) throw invalidGrant('code_verifier does not match the challenge.');
  return authorisation.grant;
}

function redeemRefreshToken(form: URLSearchParams, client: SeedClient, tokens: Tokens): Grant {
  const text = required(form, 'refresh_token');
  const token = tokens.find(text);
  if (token?.kind !== 'refresh' || token.grant.client.clientId !== client.clientId) {
    throw invalidGrant('The refresh token is unknown.');
  }
  if (token.isSpent) {
    token.grant.isRevoked = true;
    throw invalidGrant('The refresh token was used before, so all its tokens are revoked. Sign in again.');
  }
  if (!tokens.active(text)) throw invalidGrant('The refresh token has expired or was revoked. Sign in again.');
  token.isSpent = true;
  return token.grant;
}

const token: BackChannelCall = (form, authorization, tokens) => {
  const caller = identify(authorization, tokens);
  if (!caller) throw invalidRequest('Send the client id and secret as a Basic header.');
  const grantType = required(form, 'grant_type');
  const isRefresh = grantType === 'refresh_token';
  const { client, hasSecret } = caller;
  if (!client) throw new OAuthError(400, 'invalid_client', 'The client is unknown.');
  if (!hasSecret) throw new OAuthError(400, isRefresh ? 'access_denied' : 'invalid_client', 'The secret is wrong.');
  if (!isRefresh && grantType !== 'authorization_code') {
    throw new OAuthError(400, 'unsupported_grant_type', 'grant_type must be authorization_code or refresh_token.');
  }
  const { accessToken, refreshToken } = tokens.issue(
    (isRefresh ? redeemRefreshToken : redeemCode)(form, client, tokens),
  );
  const seconds = ACCESS_TOKEN_MS / 1000;
  return {
    access_token: accessToken,
    token_type: 'Bearer',
    // As in IR's samples: a string for a code, and a number for a refresh.
    expires_in: isRefresh ? seconds : String(seconds),
    scope: SCOPE,
    refresh_token: refreshToken,
  };
};

/** The token that the form names, if it is the caller's. */
function ownToken(form: URLSearchParams, authorization: string | undefined, tokens: Tokens): string | undefined {
  const caller = identify(authorization, tokens);
  if (!caller?.hasSecret) throw new OAuthError(401, 'invalid_client', 'The client id or secret is missing or wrong.');
  const text = required(form, 'token');
  return tokens.find(text)?.grant.client.clientId === caller.client?.clientId ? text : undefined;
}

const introspect: BackChannelCall = (form, authorization, tokens) => {
  const active = tokens.active(ownToken(form, authorization, tokens) ?? '');
  if (!active) return { active: false };
  const { grant, issuedMs, expiresMs } = active;
  return {
    active: true,
    client_id: grant.client.clientId,
    username: grant.logon,
    scope: SCOPE,
    sub: subjectOf(grant),
    exp: Math.floor(expiresMs / 1000),
    iat: Math.floor(issuedMs / 1000),
  };
};

const revoke: BackChannelCall = (form, authorization, tokens) => {
  const found = tokens.find(ownToken(form, authorization, tokens) ?? '');
  if (found?.kind === 'refresh') found.grant.isRevoked = true;
  else if (found) found.isSpent = true;
};

export const BACK_CHANNEL = { token, introspect, revoke };
