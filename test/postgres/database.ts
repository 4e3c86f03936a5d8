import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { onTestFinished } from 'vitest';

const { IR_RETURNS_POSTGRES_URL: DIRECT, IR_RETURNS_PGBOUNCER_URL: POOLED } = process.env;
if (!DIRECT) throw new Error('Set IR_RETURNS_POSTGRES_URL, or run: tools/with-postgres.sh npm run test:postgres');

/** The ways to reach the server, for `describe.each`. */
export const ROUTES = [['direct', DIRECT], ...(POOLED ? [['through PgBouncer', POOLED]] : [])];

const ROLE = 'ir_returns_test_role';

async function connect(url) {
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  return client;
}

/** An empty database for the current test. `open(Store)` gives a store in it, and `sql` queries it directly. */
export async function emptyDatabase(route = DIRECT) {
  const name = `test_${randomBytes(6).toString('hex')}`;
  const urlAt = (server) => Object.assign(new URL(server), { pathname: name }).href;
  const server = await connect(DIRECT);
  await server.query(`CREATE DATABASE ${name}`);
  const admin = await connect(urlAt(DIRECT));
  const closers = [];
  onTestFinished(async () => {
    for (const close of closers) await close();
    await admin.end();
    await server.query(`DROP DATABASE ${name} WITH (FORCE)`);
    await server.end();
  });
  const sql = async (text, values) => (await admin.query(text, values)).rows;
  const others = 'FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()';

  const database = {
    name,
    url: urlAt(route),
    sql,
    open(Store, options = { connectionString: database.url }) {
      const store = new Store(options);
      closers.push(() => store.close());
      return store;
    },
    pool(options) {
      const pool = new pg.Pool({ connectionString: database.url, ...options }).on('error', () => {});
      closers.push(() => pool.end());
      return pool;
    },
    /** From now on, connects as a role that has the documented rights on whichever tables exist, and no others. */
    async useLimitedRole() {
      await sql(`DO $$ BEGIN CREATE ROLE ${ROLE} LOGIN;
        EXCEPTION WHEN duplicate_object OR unique_violation THEN END $$`);
      await sql(`REVOKE CREATE ON SCHEMA public FROM PUBLIC;
        GRANT SELECT, INSERT ON ALL TABLES IN SCHEMA public TO ${ROLE}`);
      if ((await sql("SELECT WHERE to_regclass('ir_returns_tokens') IS NOT NULL")).length > 0) {
        await sql(`GRANT UPDATE, DELETE ON ir_returns_tokens TO ${ROLE}`);
      }
      database.url = Object.assign(new URL(database.url), { username: ROLE }).href;
    },
    /** Makes the leases now held look as if they were last renewed at `date`. */
    lapse: (table, column, date = new Date(0)) =>
      sql(`UPDATE ${table} SET ${column} = ${column} || $1 WHERE ${column} ? 'holder'`, [{ at: date }]),
    countConnections: async () => (await sql(`SELECT ${others} AND backend_type = 'client backend'`)).length,
    /** Ends the stores' connections, as a restart of the server would. */
    async dropConnections() {
      await sql(`SELECT pg_terminate_backend(pid, 60000) ${others}`);
      await sql('SELECT pg_sleep(0.1)');
    },
  };
  return database;
}
