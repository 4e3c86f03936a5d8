import type { ConnectionOptions } from 'node:tls';

/** How to reach the database. */
export interface PostgresOptions {
  /** Such as `postgres://user:password@host/database`. Not through a pooler in transaction mode: locks need a session. */
  connectionString: string;
  /** TLS to the server, as `pg` takes it. */
  ssl?: boolean | ConnectionOptions;
}
