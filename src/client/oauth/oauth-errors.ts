import { AuthError, IrReturnsError, TransportError } from '../../common/errors.js';
import type { HttpAnswer } from '../http/attempt.js';
import { bareCause } from '../http/network-errors.js';

/** Only a code is quoted from an answer: a description may repeat the token that it is about. */
export function quotableCode(code: unknown): string | undefined {
  return typeof code === 'string' && /^[a-z_]{1,40}$/.test(code) ? code : undefined;
}

export function errorIn({ body, headers }: HttpAnswer): string | undefined {
  try {
    return quotableCode(JSON.parse(body).error);
  } catch {
    return quotableCode(/error="([^"]*)"/.exec(String(headers['www-authenticate']))?.[1]);
  }
}

/**
 * Explains an answer that is not a success. This is done ahead of openid-client, which reports a 401 with a
 * WWW-Authenticate header, or a 500, without its cause.
 */
export function errorForAnswer(answer: HttpAnswer, grantType: string | null): IrReturnsError {
  const { status } = answer;
  const code = errorIn(answer);
  const said = `HTTP ${status}${code ? `, ${code}` : ''}`;
  if (status === 429)
    return new TransportError('RATE_LIMITED', `IR's sign-in service is busy (${said}). Try again later.`);
  if (status >= 500)
    return new TransportError('HTTP_ERROR', `IR's sign-in service is failing (${said}). Try again later.`);
  if (code === 'invalid_grant' && grantType === 'refresh_token') {
    const cause = 'it has expired, was revoked, or was used by another copy of the tokens';
    return new AuthError('SIGN_IN_REQUIRED', `IR refused the refresh token (${said}): ${cause}. Sign in again.`);
  }
  if (code === 'invalid_grant') {
    const cause = 'it was used already, is over ten minutes old, or belongs to another sign-in or redirect URI';
    return new AuthError('SIGN_IN_FAILED', `IR refused the authorisation code (${said}): ${cause}. Sign in again.`);
  }
  // IR answers a refresh under the wrong secret with access_denied.
  if (code === 'invalid_client' || code === 'access_denied' || code === 'unauthorized_client' || status === 401) {
    const advice = 'Check both, and that they are the ones for this environment.';
    return new AuthError('CLIENT_REJECTED', `IR rejected the client id or secret (${said}). ${advice}`);
  }
  if (code) return new AuthError('SIGN_IN_FAILED', `IR's sign-in service refused the request (${said}).`);
  return new TransportError(
    'HTTP_ERROR',
    `The sign-in service responded with ${said}. Check the environment's oauthUrl.`,
  );
}

export function notOAuth(options?: { cause: unknown }): TransportError {
  const message =
    "The sign-in service's response is not valid OAuth2; it may be a maintenance or proxy page. Try again later.";
  return new TransportError('BAD_RESPONSE', message, options);
}

/** Finds our own error inside openid-client's. Its own errors carry the whole answer, tokens included. */
export function translate(thrown: unknown): IrReturnsError {
  for (let error = thrown; error instanceof Error; error = error.cause) {
    if (error instanceof IrReturnsError) return error;
  }
  return notOAuth({ cause: bareCause(thrown) });
}
