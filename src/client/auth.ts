import { AuthError, IrReturnsError } from '../common/errors.js';

/** A source of one user's access tokens. `OAuthClient.tokenProvider` makes one. */
export interface TokenProvider {
  /** A token that is not known to have expired. */
  getAccessToken(): Promise<string>;
  /** Another token, after IR rejected this one. */
  refresh(rejectedToken: string): Promise<string>;
}

/** An access token; a function that gives one, and is asked again if IR rejects it; or a token provider. */
export type Auth = string | (() => string | Promise<string>) | TokenProvider;

/** What an HTTP header can carry without a change of meaning. */
const HEADER_SAFE = /^[\x21-\x7e]+$/;

async function ask(auth: Auth, rejectedToken: string | undefined): Promise<unknown> {
  if (typeof auth === 'string') return auth;
  if (typeof auth === 'function') return auth();
  return rejectedToken === undefined ? auth.getAccessToken() : auth.refresh(rejectedToken);
}

/** @internal The token to send; or, given the one that IR rejected, its replacement if there is one. */
export async function accessTokenFrom(auth: Auth, rejectedToken?: string): Promise<string> {
  const token = await ask(auth, rejectedToken).catch((cause: unknown) => {
    if (cause instanceof IrReturnsError) throw cause;
    throw new AuthError('SIGN_IN_FAILED', "The auth option threw instead of giving a token; see this error's cause.", {
      cause,
    });
  });
  if (typeof token === 'string' && HEADER_SAFE.test(token)) return token;
  throw new AuthError(
    'SIGN_IN_REQUIRED',
    'The access token is empty, or contains a space or another invalid character. Give only the token, without "Bearer".',
  );
}
