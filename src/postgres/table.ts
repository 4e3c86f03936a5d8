import type { Client, ClientConfig, Pool, QueryResultRow } from 'pg';
import * as v from 'valibot';
import { pause } from '../client/abort.js';
import { ConfigurationError, errorCode, IrReturnsError, StateError } from '../common/errors.js';
import { parseOptions } from '../common/options.js';
import type { PostgresOptions } from './options.js';

const OPTIONS = v.strictObject({
  connectionString: v.pipe(v.string(), v.nonEmpty('must not be empty')),
  ssl: v.optional(v.union([v.boolean(), v.looseObject({})])),
});

const TIMEOUT_MS = 30_000;
const LOCK_POLL_MS = 100;

/** A commit must be durable whatever the server's default, and a host that vanishes must lose its locks in a minute. */
const SESSION_SETTINGS = `
  SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3;
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`;

/** The driver's own error is not kept as the cause, because its details can quote a row of tokens. */
function storageFailed(error: unknown): IrReturnsError {
  if (error instanceof IrReturnsError) return error;
  const reason = [(error as Error).message, errorCode(error)].filter(Boolean).join('; ');
  return new StateError('STORAGE_FAILED', `PostgreSQL failed (${reason}). Check the server, then run again.`);
}

async function guarded<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw storageFailed(error);
  }
}

async function loadDriver(): Promise<{ Client: typeof Client; Pool: typeof Pool }> {
  try {
    return (await import('pg')).default;
  } catch (cause) {
    throw new ConfigurationError('INVALID_OPTION', 'ir-returns/postgres needs the pg package. Run `npm install pg`.', {
      cause,
    });
  }
}

export interface Session {
  /** Fails once the lock is lost, because the lock and the connection end together. */
  query(sql: string, values: unknown[]): Promise<unknown>;
  lost: AbortSignal;
}

/** One table, made when it is first needed, and advisory locks that belong to it. */
export class Table {
  readonly #name: string;
  readonly #columns: string;
  readonly #config: ClientConfig;
  #pool: Promise<Pool> | undefined;

  constructor(name: string, columns: string, options: PostgresOptions) {
    this.#name = name;
    this.#columns = columns;
    const limits = { connectionTimeoutMillis: TIMEOUT_MS, query_timeout: TIMEOUT_MS, keepAlive: true };
    this.#config = { ...parseOptions(OPTIONS, options, 'The options for PostgreSQL'), ...limits };
  }

  query<Row extends QueryResultRow>(sql: string, values: unknown[] = []): Promise<Row[]> {
    return guarded(async () => (await (await this.#ready()).query<Row>(sql, values)).rows);
  }

  /** Each lock has a connection outside the pool, so that holders can never starve each other of connections. */
  async withLock<Result>(
    name: string,
    work: (session: Session) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    await guarded(() => this.#ready());
    const client = new (await loadDriver()).Client(this.#config);
    const lost = new AbortController();
    const onLost = (): void =>
      lost.abort(new StateError('LOCKED', `The connection that held the lock on ${name} was lost. Run again.`));
    client.on('error', onLost).on('end', onLost);
    try {
      await guarded(async () => {
        await client.connect();
        await client.query(SESSION_SETTINGS);
        // Seeded with the table, so that two schemas in one database do not share locks.
        const tryLock = 'SELECT pg_try_advisory_lock(hashtextextended($1, $2::regclass::oid::bigint)) AS taken';
        while (!(await client.query(tryLock, [name, this.#name])).rows[0].taken) await pause(LOCK_POLL_MS, signal);
      });
      return await work({ query: (sql, values) => guarded(() => client.query(sql, values)), lost: lost.signal });
    } finally {
      await client.end();
    }
  }

  async close(): Promise<void> {
    const opening = this.#pool;
    this.#pool = undefined;
    await (await opening?.catch(() => undefined))?.end();
  }

  #ready(): Promise<Pool> {
    this.#pool ??= this.#open().catch((error: unknown) => {
      this.#pool = undefined;
      throw error;
    });
    return this.#pool;
  }

  async #open(): Promise<Pool> {
    const pool = new (await loadDriver()).Pool({ ...this.#config, allowExitOnIdle: true });
    // The pool drops an idle connection that fails. Unheard, the event would end the process.
    pool.on('error', () => {});
    try {
      // Asked first, so that a role with no right to create can use a table made for it.
      const { rows } = await pool.query('SELECT to_regclass($1) AS found', [this.#name]);
      if (rows[0].found) return pool;
      // One implicit transaction. Without the lock, two hosts' CREATE TABLE IF NOT EXISTS can collide.
      await pool.query(`SELECT pg_advisory_xact_lock(hashtext('${this.#name}'));
        CREATE TABLE IF NOT EXISTS ${this.#name} (${this.#columns})`);
      return pool;
    } catch (error) {
      await pool.end();
      throw error;
    }
  }
}
