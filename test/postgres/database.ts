import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { onTestFinished } from 'vitest';

const SERVER_URL = process.env.IR_RETURNS_POSTGRES_URL;
if (!SERVER_URL) throw new Error('Set IR_RETURNS_POSTGRES_URL, or run: tools/with-postgres.sh npm run test:postgres');

/** An empty schema for the current test. `open(Store)` gives a store in it, and `sql` queries it. */
export async function emptySchema() {
  const schema = `test_${randomBytes(6).toString('hex')}`;
  const url = new URL(SERVER_URL);
  url.searchParams.set('options', `-c search_path=${schema}`);
  url.searchParams.set('application_name', schema);
  const admin = new pg.Client({ connectionString: url.href });
  const stores = [];
  await admin.connect();
  await admin.query(`CREATE SCHEMA ${schema}`);
  onTestFinished(async () => {
    for (const store of stores) await store.close();
    await admin.query(`DROP SCHEMA ${schema} CASCADE`);
    await admin.end();
  });
  const sql = async (text, values) => (await admin.query(text, values)).rows;
  return {
    sql,
    open(Store) {
      stores.push(new Store({ connectionString: url.href }));
      return stores.at(-1);
    },
    /** Ends the stores' connections, as a restart of the server would. */
    dropConnections: () =>
      sql(
        'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = $1 AND pid <> pg_backend_pid()',
        [schema],
      ),
  };
}
