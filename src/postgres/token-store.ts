import * as v from 'valibot';
import type { TokenStore, Tokens } from '../client/oauth/token-store.js';
import { ConfigurationError } from '../common/errors.js';
import { parseOptions } from '../common/options.js';
import type { PostgresOptions } from './options.js';
import { Table } from './table.js';

const VERSION = 1;
const COLUMNS = 'user_name text PRIMARY KEY, version integer NOT NULL, tokens jsonb NOT NULL';
const TOKENS = v.object({ accessToken: v.string(), refreshToken: v.optional(v.string()), expiresAt: v.string() });

/** Keeps tokens for several hosts, unencrypted, in the table `ir_returns_tokens`. One host at a time refreshes a user's. */
export class PostgresTokenStore implements TokenStore {
  readonly #table: Table;

  /** It connects, and makes its table if need be, at first use. */
  constructor(options: PostgresOptions) {
    this.#table = new Table('ir_returns_tokens', COLUMNS, options);
  }

  async get(user: string): Promise<Tokens | undefined> {
    const sql = 'SELECT version, tokens FROM ir_returns_tokens WHERE user_name = $1';
    const [row] = await this.#table.query<{ version: number; tokens: unknown }>(sql, [user]);
    if (row && row.version > VERSION) {
      throw new ConfigurationError('UNREADABLE_STATE', "A newer release wrote this user's tokens. Upgrade ir-returns.");
    }
    return (
      row && parseOptions(TOKENS, row.tokens, "This user's tokens are damaged, so sign in again", 'UNREADABLE_STATE')
    );
  }

  async set(user: string, tokens: Tokens): Promise<void> {
    // A refresh token works once, so this commit must be durable even where the server's default is not to wait.
    const sql = `
      INSERT INTO ir_returns_tokens (user_name, version, tokens) VALUES ($1, $2, $3)
      ON CONFLICT (user_name) DO UPDATE SET version = $2, tokens = $3
      RETURNING set_config('synchronous_commit', 'on', true)`;
    await this.#table.query(sql, [user, VERSION, JSON.stringify(tokens)]);
  }

  async delete(user: string): Promise<void> {
    await this.#table.query('DELETE FROM ir_returns_tokens WHERE user_name = $1', [user]);
  }

  withLock<Result>(user: string, work: () => Promise<Result>): Promise<Result> {
    return this.#table.withLock(user, () => work());
  }

  /** Closes the connections. */
  close(): Promise<void> {
    return this.#table.close();
  }
}
