import pLimit from 'p-limit';
import type { Pool } from 'pg';
import * as v from 'valibot';
import { ConfigurationError, errorCode, IrReturnsError, StateError } from '../common/errors.js';
import { parseOptions } from '../common/options.js';
import type { PostgresOptions, PostgresPool, PostgresPoolOptions } from './options.js';

const OWN_POOL = v.strictObject({
  connectionString: v.pipe(v.string(), v.nonEmpty('must not be empty')),
  ssl: v.nullish(v.union([v.boolean(), v.looseObject({})])),
});

const GIVEN_POOL = v.strictObject({
  // One connection could be inside the application's transaction, whose rollback would take back our records.
  pool: v.custom<PostgresPool>((input) => 'totalCount' in Object(input), 'must be a pg.Pool, not a single client'),
});

const TIMEOUT_MS = 30_000;
const MAX_QUERIES = 10;
const SERIALIZATION_FAILURE = '40001';

/** For a RETURNING clause: this commit waits for the disk even where the server's default is not to. */
export const DURABLE = `CASE current_setting('synchronous_commit')
  WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END`;

/** The driver's own error is not kept as the cause, because its details can quote a row of tokens. */
function databaseFailed(error: unknown): IrReturnsError {
  if (error instanceof IrReturnsError) return error;
  const reason = [(error as Error).message, errorCode(error)].filter(Boolean).join('; ');
  return new StateError('STORAGE_FAILED', `PostgreSQL failed (${reason}). Check the server, then run again.`);
}

async function newPool({ connectionString, ssl }: v.InferOutput<typeof OWN_POOL>): Promise<Pool> {
  const driver = await import('pg').catch((cause: unknown) => {
    const message = 'Keeping the journal or tokens in PostgreSQL needs the pg package. Run `npm install pg`.';
    throw new ConfigurationError('INVALID_OPTION', message, { cause });
  });
  const limits = { max: MAX_QUERIES, connectionTimeoutMillis: TIMEOUT_MS, keepAlive: true, allowExitOnIdle: true };
  // The pool drops an idle connection that fails. Without a listener, the event would end the process.
  return new driver.default.Pool({ connectionString, ssl: ssl ?? undefined, ...limits }).on('error', () => {});
}

/**
 * One table, made when it is first needed. Each query is a transaction of its own and leaves nothing in the session, so
 * any connection will do, and a process that stops between two holds nothing up.
 */
export class Table {
  readonly #name: string;
  readonly #columns: string;
  readonly #options: v.InferOutput<typeof OWN_POOL | typeof GIVEN_POOL>;
  /** Queries wait here: in the pool's queue they would time out as connections do, and delay the application's own. */
  readonly #limit = pLimit(MAX_QUERIES);
  #ownPool: Promise<Pool> | undefined;
  #made: Promise<void> | undefined;
  /** Why the latest query failed, if it did. */
  #failure: unknown;

  constructor(name: string, columns: string, options: PostgresOptions | PostgresPoolOptions) {
    this.#name = name;
    this.#columns = columns;
    const schema = 'pool' in Object(options) ? GIVEN_POOL : OWN_POOL;
    this.#options = parseOptions(schema, options, 'The options for PostgreSQL');
  }

  /**
   * SQL that is true unless version 0.1 is working on `name`, and keeps it from starting until the statement ends. That
   * version has no leases or fences, only a session's advisory lock.
   */
  notLockedByOldRelease(name: string): string {
    return `pg_try_advisory_xact_lock_shared(hashtextextended(${name}, '${this.#name}'::regclass::oid::bigint))`;
  }

  /** Select only text, since an application may have changed how `pg` parses any other type. */
  async query<Row = unknown>(text: string, values: unknown[] = []): Promise<Row[]> {
    try {
      this.#made ??= this.#make().catch((error: unknown) => {
        this.#made = undefined;
        throw error;
      });
      await this.#made;
      return await this.#run<Row>(text, values);
    } catch (error) {
      throw databaseFailed(error);
    }
  }

  /** Skips the queue, and throws the driver's own errors. The table must exist. */
  async queryAtOnce<Row>(text: string, values: unknown[]): Promise<Row[]> {
    const query = { text, values, query_timeout: TIMEOUT_MS };
    for (const deadline = performance.now() + TIMEOUT_MS; ; ) {
      try {
        const { rows } = await (await this.#pool()).query(query);
        this.#failure = undefined;
        return rows as Row[];
      } catch (error) {
        this.#failure = error;
        // Where the default isolation is stricter than usual, the loser of a race is rolled back and must ask again.
        if (errorCode(error) !== SERIALIZATION_FAILURE || performance.now() > deadline) throw error;
      }
    }
  }

  async close(): Promise<void> {
    const opening = this.#ownPool;
    this.#ownPool = undefined;
    await (await opening?.catch(() => undefined))?.end();
  }

  async #make(): Promise<void> {
    // Asked first, so that a role with no right to create can use a table made for it.
    if ((await this.#run('SELECT WHERE to_regclass($1) IS NOT NULL', [this.#name])).length > 0) return;
    const create = `CREATE TABLE IF NOT EXISTS ${this.#name} (${this.#columns})`;
    // One implicit transaction. Without the lock, two hosts' CREATE TABLE IF NOT EXISTS can collide.
    await this.#run(`SELECT pg_advisory_xact_lock(hashtext('${this.#name}')); ${create}`, []).catch(
      (error: unknown) => {
        // No right to create, or no schema to do it in.
        if (!['42501', '3F000'].includes(errorCode(error) ?? '')) throw error;
        const advice = `Check its search_path, or have the database's owner run this and grant the role its rights: ${create}`;
        throw new StateError('STORAGE_FAILED', `This PostgreSQL role cannot find or create ${this.#name}. ${advice}`);
      },
    );
  }

  #run<Row>(text: string, values: unknown[]): Promise<Row[]> {
    const queuedAt = performance.now();
    return this.#limit(() => {
      // Otherwise each query in a long queue would wait out its own timeout on a server that has gone.
      if (this.#failure && performance.now() - queuedAt > TIMEOUT_MS) throw this.#failure;
      return this.queryAtOnce<Row>(text, values);
    });
  }

  async #pool(): Promise<PostgresPool> {
    if ('pool' in this.#options) return this.#options.pool;
    this.#ownPool ??= newPool(this.#options);
    return this.#ownPool;
  }
}
