/** One user's sign-in. Both tokens are secrets. */
export interface Tokens {
  accessToken: string;
  /** Good for one use. IR gives none to desktop software. */
  refreshToken?: string;
  /** When the access token expires, in ISO 8601. */
  expiresAt: string;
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
  withLock<Result>(user: string, work: () => Promise<Result>): Promise<Result>;
}

/** Keeps tokens until the process ends. */
export class MemoryTokenStore implements TokenStore {
  readonly #tokens = new Map<string, Tokens>();
  readonly #lastInLine = new Map<string, Promise<unknown>>();

  async get(user: string): Promise<Tokens | undefined> {
    return structuredClone(this.#tokens.get(user));
  }

  async set(user: string, tokens: Tokens): Promise<void> {
    this.#tokens.set(user, { ...tokens });
  }

  async delete(user: string): Promise<void> {
    this.#tokens.delete(user);
  }

  async withLock<Result>(user: string, work: () => Promise<Result>): Promise<Result> {
    const turn = Promise.allSettled([this.#lastInLine.get(user)]).then(() => work());
    this.#lastInLine.set(user, turn);
    try {
      return await turn;
    } finally {
      if (this.#lastInLine.get(user) === turn) this.#lastInLine.delete(user);
    }
  }
}
