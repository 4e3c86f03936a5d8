import type { ConnectionOptions } from 'node:tls';

/** How to reach the database, for a store that is to keep a pool of its own, of at most 10 connections. */
export interface PostgresOptions {
  /** Such as `postgres://user:password@host/database`. */
  connectionString: string;
  /** TLS to the server, as `pg` takes it. */
  ssl?: boolean | ConnectionOptions | null | undefined;
}

/** As much of a `pg.Pool` as the stores use, so that their types do not need `@types/pg`. */
export interface PostgresPool {
  query(query: { text: string; values: unknown[] }): Promise<{ rows: unknown[] }>;
  readonly totalCount: number;
}

/** For a store that is to use the application's own pool, which it never ends. */
export interface PostgresPoolOptions {
  pool: PostgresPool;
}
