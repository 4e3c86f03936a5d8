import { randomUUID } from 'node:crypto';
import { AuthError, errorCode, IrReturnsError, StateError, TransportError } from '../../common/errors.js';
import { pause } from '../abort.js';
import { bareCause } from '../http/network-errors.js';
import { REFRESH_WAIT_MS } from './stored-tokens.js';
import type { RefreshIntent, TokenLock, TokenStore, Tokens } from './token-store.js';

/** Long enough for a large request to be queued and sent before its token expires. */
const REFRESH_AHEAD_MS = 5 * 60_000;
const SAVE_RETRY_DELAYS_MS = [100, 400];
const POLL_MS = 250;
const NO_ANSWER = ['TIMED_OUT', 'CONNECTION_LOST', 'BAD_RESPONSE'];

/** True if IR asked for a wait; or if the refresh token may be spent, so that a second try could revoke the sign-in. */
function forbidsEarlyRefresh(error: unknown): boolean {
  if (!(error instanceof TransportError)) return false;
  const { code, httpStatus = 0, retryAfterMs } = error;
  const mayBeSpent = NO_ANSWER.includes(code) || httpStatus === 408 || (httpStatus >= 500 && httpStatus !== 503);
  return mayBeSpent || code === 'RATE_LIMITED' || retryAfterMs !== undefined;
}

/** Gives a store's own failures one of our codes. A database's error may carry the row that it could not write. */
async function inStore<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof IrReturnsError) throw cause;
    throw new StateError('STORAGE_FAILED', "The token store failed; see this error's cause.", {
      cause: bareCause(cause),
    });
  }
}

function refuseIfAbandoned({ at }: RefreshIntent): void {
  if (Math.abs(Date.now() - Date.parse(at)) < REFRESH_WAIT_MS) return;
  const cause = `A process began to refresh the token at ${at} and never finished, and a refresh token works only once.`;
  throw new AuthError(
    'SIGN_IN_REQUIRED',
    `${cause} If that process is only suspended, resume it. If not, sign in again.`,
  );
}

/**
 * Keeps users' tokens fresh. A refresh token is good once, and using it twice revokes the whole sign-in. So every
 * change is made under the store's lock, from what the store holds at that moment; and because a lock can be lost, an
 * intent is recorded before the token is sent.
 */
export class TokenManager {
  readonly #store: TokenStore;
  readonly #now: () => Date;
  readonly #refresh: (refreshToken: string) => Promise<Tokens>;
  /** New tokens that the store would not take, by user, with the spent refresh token that it still holds. */
  readonly #unsaved = new Map<string, { spent: string; tokens: Tokens }>();
  /** By user, the id of an intent of ours that came to nothing and may still be in the store. */
  readonly #failedIntents = new Map<string, string>();
  /** By user, an access token to use until it expires, because an early refresh must not be tried again. */
  readonly #lastTokens = new Map<string, string>();
  /** Calls that find the same stale token share one renewal, and so share its failure instead of each trying. */
  readonly #renewals = new Map<string, Promise<string>>();

  constructor(store: TokenStore, now: () => Date, refresh: (refreshToken: string) => Promise<Tokens>) {
    this.#store = store;
    this.#now = now;
    this.#refresh = refresh;
  }

  async accessToken(user: string, rejectedToken?: string): Promise<string> {
    const tokens = await inStore(() => this.#store.get(user));
    if (!tokens) throw notSignedIn();
    const { accessToken, refreshToken } = tokens;
    const aheadMs = refreshToken && this.#lastTokens.get(user) !== accessToken ? REFRESH_AHEAD_MS : 0;
    const lastsFor = (durationMs: number): boolean =>
      accessToken !== rejectedToken && this.#lastsFor(tokens, durationMs);
    const isFresh = lastsFor(aheadMs);
    if (isFresh && !this.#unsaved.has(user)) return accessToken;

    const key = JSON.stringify([user, accessToken]);
    const renewal =
      this.#renewals.get(key) ??
      this.#renew(user, isFresh ? undefined : accessToken).finally(() => this.#renewals.delete(key));
    this.#renewals.set(key, renewal);
    try {
      return await renewal;
    } catch (error) {
      if (!lastsFor(0) || this.#unsaved.has(user)) throw error;
      if (forbidsEarlyRefresh(error)) this.#lastTokens.set(user, accessToken);
      return accessToken;
    }
  }

  /** The tokens as they stand, fresh or not. */
  async current(user: string): Promise<Tokens | undefined> {
    return this.#unsaved.get(user)?.tokens ?? inStore(() => this.#store.get(user));
  }

  async signIn(user: string, tokens: Tokens): Promise<void> {
    await this.#locked(user, () => this.#save(user, tokens));
  }

  /** Forgets the user's tokens once `revoke` has dealt with them. False if there were none. */
  signOut(user: string, revoke: (tokens: Tokens) => Promise<void>): Promise<boolean> {
    return this.#locked(user, async () => {
      const tokens = await this.current(user);
      if (!tokens) return false;
      await revoke(tokens);
      await this.#store.delete(user);
      this.#unsaved.delete(user);
      return true;
    });
  }

  /** A last chance for what could not be saved, before the process ends. */
  async saveUnsaved(): Promise<void> {
    const users = new Set([...this.#unsaved.keys(), ...this.#failedIntents.keys()]);
    await Promise.all([...users].map((user) => this.#tryToCatchUp(user)));
  }

  /** Takes the lock afresh whenever `work` loses it, or gives `null` to wait for another process. */
  async #locked<Result>(user: string, work: (lock?: TokenLock) => Promise<Result | null>): Promise<Result> {
    const turn = async (given?: TokenLock): Promise<Result | null> => {
      // A user's own store may pass on something else, such as its transaction.
      if (typeof given?.recordIntent !== 'function') return work();
      return work(given).catch((error: unknown) => (errorCode(error) === 'LOCKED' ? null : Promise.reject(error)));
    };
    // Twice, so that an abandoned intent is named as such first.
    for (const deadline = performance.now() + 2 * REFRESH_WAIT_MS; performance.now() < deadline; ) {
      const result = await inStore(() => this.#store.withLock(user, turn));
      if (result !== null) return result;
      await pause(POLL_MS, undefined);
    }
    throw new StateError('LOCKED', "Another process keeps changing this user's tokens. Let it finish, then run again.");
  }

  #lastsFor({ expiresAt }: Tokens, durationMs: number): boolean {
    return Date.parse(expiresAt) - this.#now().getTime() > durationMs;
  }

  async #tryToCatchUp(user: string): Promise<void> {
    await this.#locked(user, (lock) => this.#catchUp(user, lock)).catch(() => {});
  }

  /** Saves what could not be saved the last time that the lock was held, and gives the user's tokens. */
  async #catchUp(user: string, lock: TokenLock | undefined): Promise<Tokens | undefined> {
    const stored = (await this.#store.get(user)) ?? undefined;
    const unsaved = this.#unsaved.get(user);
    if (unsaved && unsaved.spent === stored?.refreshToken) return this.#save(user, unsaved.tokens);
    // Anything else in the store is a later sign-in or sign-out, which wins.
    this.#unsaved.delete(user);
    const failed = this.#failedIntents.get(user);
    if (stored && failed && failed === (await lock?.readIntent())?.id) await this.#save(user, stored);
    this.#failedIntents.delete(user);
    return stored;
  }

  async #renew(user: string, staleToken: string | undefined): Promise<string> {
    try {
      return await this.#locked(user, (lock) => this.#renewInTurn(user, staleToken, lock));
    } finally {
      if (this.#failedIntents.has(user)) await this.#tryToCatchUp(user);
    }
  }

  async #renewInTurn(
    user: string,
    staleToken: string | undefined,
    lock: TokenLock | undefined,
  ): Promise<string | null> {
    const stored = await this.#catchUp(user, lock);
    if (!stored) throw notSignedIn();
    if (stored.accessToken !== staleToken && this.#lastsFor(stored, 0)) return stored.accessToken;
    const spent = stored.refreshToken;
    if (!spent) {
      const cause = 'The access token has expired or was revoked, and IR gave no refresh token with it.';
      throw new AuthError('SIGN_IN_REQUIRED', `${cause} Sign in again.`);
    }
    const another = await lock?.readIntent();
    if (another) {
      refuseIfAbandoned(another);
      return null;
    }

    // Finds a full disk or a read-only store while the old refresh token is still good.
    await this.#store.set(user, stored);
    const intent = { id: randomUUID(), at: new Date().toISOString() };
    let tokens: Tokens;
    try {
      await lock?.recordIntent(intent);
      tokens = await this.#refresh(spent);
    } catch (error) {
      if (lock) this.#failedIntents.set(user, intent.id);
      throw error;
    }
    this.#unsaved.set(user, { spent, tokens });
    await this.#save(user, tokens);
    if (tokens.accessToken) return tokens.accessToken;
    throw new TransportError(
      'BAD_RESPONSE',
      "IR's sign-in service gave a refresh token but no access token. Try again.",
    );
  }

  async #save(user: string, tokens: Tokens, retryDelaysMs = SAVE_RETRY_DELAYS_MS): Promise<Tokens> {
    try {
      await this.#store.set(user, tokens);
    } catch (error) {
      const [delayMs, ...laterDelaysMs] = retryDelaysMs;
      if (delayMs === undefined || errorCode(error) === 'LOCKED') throw error;
      await pause(delayMs, undefined);
      return this.#save(user, tokens, laterDelaysMs);
    }
    this.#unsaved.delete(user);
    this.#lastTokens.delete(user);
    return tokens;
  }
}

export function notSignedIn(): AuthError {
  return new AuthError('SIGN_IN_REQUIRED', 'The user is not signed in. On the command line, run `ir-returns login`.');
}
