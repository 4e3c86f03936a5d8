import {
  REFRESH_WAIT_MS,
  STORED_TOKENS,
  type StoredTokens,
  tokenLock,
  tokensIn,
} from '../client/oauth/stored-tokens.js';
import { type TokenLock, type TokenStore, type Tokens, UserQueue } from '../client/oauth/token-store.js';
import { ConfigurationError, StateError } from '../common/errors.js';
import { parseOptions } from '../common/options.js';
import { isFree, Leases, newLease } from './lease.js';
import type { PostgresOptions, PostgresPoolOptions } from './options.js';
import { DURABLE, Table } from './table.js';

const VERSION = 1;
const COLUMNS = 'user_name text PRIMARY KEY, version integer NOT NULL, tokens jsonb NOT NULL';
const INSERT = 'INSERT INTO ir_returns_tokens AS stored (user_name, version, tokens)';
/** A user's lease is a row of its own while it is held. The control character keeps it from any user's name. */
const LEASE = "chr(1) || 'lease:'";

interface Row {
  version: string;
  tokens: string;
}

function parseRow({ version, tokens }: Row): StoredTokens {
  if (Number(version) > VERSION) {
    throw new ConfigurationError(
      'UNREADABLE_STATE',
      "A newer version of ir-returns wrote this user's tokens. Upgrade ir-returns.",
    );
  }
  const subject = "This user's tokens are damaged, so sign in again";
  return parseOptions(STORED_TOKENS, JSON.parse(tokens), subject, 'UNREADABLE_STATE');
}

function leasesIn(table: Table): Leases {
  const take = `${INSERT} SELECT ${LEASE} || $1, ${VERSION}, ${newLease('$2')} WHERE ${table.notLockedByOldRelease('$1')}
    ON CONFLICT (user_name) DO UPDATE SET tokens = excluded.tokens WHERE ${isFree('stored.tokens')} RETURNING 1`;
  const renew = `UPDATE ir_returns_tokens SET tokens = ${newLease('holder')}
    FROM unnest($1::text[], $2::text[]) held (name, holder)
    WHERE user_name = ${LEASE} || name AND tokens->>'holder' = holder RETURNING holder`;
  const release = `DELETE FROM ir_returns_tokens WHERE user_name = ${LEASE} || $1 AND tokens->>'holder' = $2`;
  return new Leases({
    take: async (user, holder) => (await table.query(take, [user, holder])).length > 0,
    renew: (users, holders) => table.queryAtOnce(renew, [users, holders]),
    release: (user, holder) => table.query(release, [user, holder]),
  });
}

/** Keeps tokens for several hosts, unencrypted, in the table `ir_returns_tokens`. One host at a time refreshes a user's. */
export class PostgresTokenStore implements TokenStore {
  readonly #table: Table;
  readonly #leases: Leases;
  readonly #queue = new UserQueue();
  /** For each user whose lock is held, the JSON that the holder last knew. The queue keeps it to one holder at a time. */
  readonly #known = new Map<string, { tokens: string | undefined }>();

  /** It connects, and makes its table if need be, at first use. */
  constructor(options: PostgresOptions | PostgresPoolOptions) {
    this.#table = new Table('ir_returns_tokens', COLUMNS, options);
    this.#leases = leasesIn(this.#table);
  }

  async get(user: string): Promise<Tokens | undefined> {
    return tokensIn(await this.#read(user));
  }

  set(user: string, tokens: Tokens): Promise<void> {
    return this.#write(user, tokens);
  }

  async delete(user: string): Promise<void> {
    await this.#table.query(`DELETE FROM ir_returns_tokens WHERE user_name = $1 RETURNING ${DURABLE}`, [user]);
    const known = this.#known.get(user);
    if (known) known.tokens = undefined;
  }

  withLock<Result>(user: string, work: (lock?: TokenLock) => Promise<Result>): Promise<Result> {
    const lock = tokenLock(
      () => this.#read(user),
      (stored) => this.#write(user, stored),
    );
    const locked = async (): Promise<Result> => {
      this.#known.set(user, { tokens: (await this.#rowOf(user))?.tokens });
      try {
        return await work(lock);
      } finally {
        this.#known.delete(user);
      }
    };
    return this.#queue.run(user, () => this.#leases.run(user, locked, { waitMs: REFRESH_WAIT_MS }));
  }

  /** Closes the connections, unless the pool is the application's. */
  close(): Promise<void> {
    return this.#table.close();
  }

  async #rowOf(user: string): Promise<Row | undefined> {
    const sql = 'SELECT version::text, tokens::text FROM ir_returns_tokens WHERE user_name = $1';
    return (await this.#table.query<Row>(sql, [user]))[0];
  }

  async #read(user: string): Promise<StoredTokens | undefined> {
    const row = await this.#rowOf(user);
    return row && parseRow(row);
  }

  /** The holder of the lock replaces only what it last knew. */
  async #write(user: string, stored: StoredTokens): Promise<void> {
    const known = this.#known.get(user);
    const tokens = JSON.stringify(stored);
    const isUnopposed = this.#table.notLockedByOldRelease('$1');
    const values = [user, tokens];
    let sql = `${INSERT} VALUES ($1, ${VERSION}, $2) ON CONFLICT (user_name) DO UPDATE SET version = ${VERSION}, tokens = $2`;
    if (known?.tokens) {
      values.push(known.tokens);
      sql = `UPDATE ir_returns_tokens SET version = ${VERSION}, tokens = $2
        WHERE user_name = $1 AND tokens = $3 AND ${isUnopposed}`;
    } else if (known) {
      sql = `${INSERT} VALUES ($1, ${VERSION}, $2) ON CONFLICT DO NOTHING`;
    }
    if ((await this.#table.query(`${sql} RETURNING ${DURABLE}`, values)).length === 0) {
      throw new StateError('LOCKED', "Another process changed this user's tokens. Let it finish, then run again.");
    }
    if (known) known.tokens = tokens;
  }
}
