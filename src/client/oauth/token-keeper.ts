import { AuthError, IrReturnsError, StateError } from '../../common/errors.js';
import { pause } from '../abort.js';
import { bareCause } from '../http/network-errors.js';
import type { TokenStore, Tokens } from './token-store.js';

/** Long enough for a large request to be queued and sent before its token expires. */
const REFRESH_AHEAD_MS = 5 * 60_000;
const SAVE_RETRY_DELAYS_MS = [100, 400];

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

/**
 * Keeps users' tokens fresh. A refresh token is good once, and using it twice revokes the whole sign-in, so every
 * change is made under the store's lock, from what the store holds at that moment.
 */
export class TokenKeeper {
  readonly #store: TokenStore;
  readonly #now: () => Date;
  readonly #refresh: (refreshToken: string) => Promise<Tokens>;
  /** New tokens that the store would not take, by user, with the spent refresh token that it still holds. */
  readonly #unsaved = new Map<string, { spent: string; tokens: Tokens }>();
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
    const aheadMs = tokens.refreshToken ? REFRESH_AHEAD_MS : 0;
    const isUsable = tokens.accessToken !== rejectedToken && this.#lastsFor(tokens, aheadMs);
    if (isUsable && !this.#unsaved.has(user)) return tokens.accessToken;

    const key = JSON.stringify([user, tokens.accessToken]);
    const renewal =
      this.#renewals.get(key) ??
      this.#locked(user, () => this.#renew(user, isUsable ? undefined : tokens.accessToken)).finally(() =>
        this.#renewals.delete(key),
      );
    this.#renewals.set(key, renewal);
    return renewal;
  }

  /** The tokens as they stand, fresh or not. */
  async current(user: string): Promise<Tokens | undefined> {
    return this.#unsaved.get(user)?.tokens ?? inStore(() => this.#store.get(user));
  }

  signIn(user: string, tokens: Tokens): Promise<void> {
    return this.#locked(user, () => this.#save(user, tokens));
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

  /** A last chance for tokens that could not be saved, before the process ends. */
  async saveUnsaved(): Promise<void> {
    await Promise.allSettled([...this.#unsaved.keys()].map((user) => this.#locked(user, () => this.#reread(user))));
  }

  #locked<Result>(user: string, work: () => Promise<Result>): Promise<Result> {
    return inStore(() => this.#store.withLock(user, work));
  }

  #lastsFor({ expiresAt }: Tokens, durationMs: number): boolean {
    return Date.parse(expiresAt) - this.#now().getTime() > durationMs;
  }

  async #reread(user: string): Promise<Tokens | undefined> {
    const stored = await this.#store.get(user);
    const unsaved = this.#unsaved.get(user);
    if (unsaved && unsaved.spent === stored?.refreshToken) {
      await this.#save(user, unsaved.tokens);
      return unsaved.tokens;
    }
    // Anything else in the store is a later sign-in or sign-out, which wins.
    this.#unsaved.delete(user);
    return stored;
  }

  async #renew(user: string, staleToken: string | undefined): Promise<string> {
    const stored = await this.#reread(user);
    if (!stored) throw notSignedIn();
    if (stored.accessToken !== staleToken && this.#lastsFor(stored, 0)) return stored.accessToken;
    const spent = stored.refreshToken;
    if (!spent) {
      const cause = 'The access token has expired or was revoked, and IR gives desktop software no refresh token.';
      throw new AuthError('SIGN_IN_REQUIRED', `${cause} Sign in again.`);
    }
    // Finds a full disk or a read-only store while the old refresh token is still good.
    await this.#store.set(user, stored);
    const tokens = await this.#refresh(spent);
    this.#unsaved.set(user, { spent, tokens });
    await this.#save(user, tokens);
    return tokens.accessToken;
  }

  async #save(user: string, tokens: Tokens, retryDelaysMs = SAVE_RETRY_DELAYS_MS): Promise<void> {
    try {
      await this.#store.set(user, tokens);
      this.#unsaved.delete(user);
    } catch (error) {
      const [delayMs, ...laterDelaysMs] = retryDelaysMs;
      if (delayMs === undefined) throw error;
      await pause(delayMs, undefined);
      await this.#save(user, tokens, laterDelaysMs);
    }
  }
}

export function notSignedIn(): AuthError {
  return new AuthError('SIGN_IN_REQUIRED', 'The user is not signed in. On the command line, run `ir-returns login`.');
}
