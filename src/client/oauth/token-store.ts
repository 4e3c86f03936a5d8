/** One user's sign-in. Both tokens are secrets. */
export interface Tokens {
  accessToken: string;
  /** Good for one use. IR gives none to desktop software. */
  refreshToken?: string;
  /** When the access token expires, in ISO 8601. */
  expiresAt: string;
}

/** A note that the stored refresh token is being sent to IR, so that nobody else may send it. */
export interface RefreshIntent {
  id: string;
  /** In ISO 8601. */
  at: string;
}

/**
 * What a store gives to the holder of a lock that can be lost. Such a store removes the intent at each `set`. It
 * refuses the holder's `set` and `recordIntent`, with `LOCKED`, if another has written since the lock was granted.
 */
export interface TokenLock {
  readIntent(): Promise<RefreshIntent | undefined>;
  /** Resolves once the intent would survive a crash. */
  recordIntent(intent: RefreshIntent): Promise<void>;
}

/** Keeps each user's tokens. `user` is any name that your program gives to a myIR logon. */
export interface TokenStore {
  get(user: string): Promise<Tokens | undefined>;
  /** Replaces the user's tokens, and resolves once they would survive a crash. */
  set(user: string, tokens: Tokens): Promise<void>;
  delete(user: string): Promise<void>;
  /**
   * Runs `work` while no other caller, in any process that shares the store, does so for this user. `work` calls the
   * other methods, and what it has set must stay set even if it then throws.
   */
  withLock<Result>(user: string, work: (lock?: TokenLock) => Promise<Result>): Promise<Result>;
}

/** Runs one piece of work at a time for each user, within this process. */
export class UserQueue {
  readonly #lastInLine = new Map<string, Promise<unknown>>();

  async run<Result>(user: string, work: () => Promise<Result>): Promise<Result> {
    const turn = Promise.allSettled([this.#lastInLine.get(user)]).then(() => work());
    this.#lastInLine.set(user, turn);
    try {
      return await turn;
    } finally {
      if (this.#lastInLine.get(user) === turn) this.#lastInLine.delete(user);
    }
  }
}

/** Keeps tokens until the process ends. */
export class MemoryTokenStore implements TokenStore {
  readonly #tokens = new Map<string, Tokens>();
  readonly #queue = new UserQueue();

  async get(user: string): Promise<Tokens | undefined> {
    return structuredClone(this.#tokens.get(user));
  }

  async set(user: string, tokens: Tokens): Promise<void> {
    this.#tokens.set(user, { ...tokens });
  }

  async delete(user: string): Promise<void> {
    this.#tokens.delete(user);
  }

  withLock<Result>(user: string, work: () => Promise<Result>): Promise<Result> {
    return this.#queue.run(user, work);
  }
}
