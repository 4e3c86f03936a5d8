import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { OAuthClient } from '../../src/index.js';
import { PostgresJournal, PostgresTokenStore } from '../../src/postgres/index.js';
import { ips, range, summarise, useOffice } from '../filing/office.js';
import { runCli } from '../support/cli.js';
import { EXPIRED, signedIn } from '../support/oauth-stub.js';
import { emptyDatabase, ROUTES } from './database.js';

const office = useOffice();
const SEVEN = ips(range(0, 7));

describe.each(ROUTES)('%s', (_route, url) => {
  test('four hosts file the same return, and one sends it', async () => {
    const { open } = await emptyDatabase(url);
    const results = await Promise.all(range(0, 4).map(() => office.file(SEVEN, { journal: open(PostgresJournal) })));
    expect(new Set(results.map(({ filingId }) => filingId)).size).toBe(1);
    expect(await office.requests()).toHaveLength(3);
  });

  test('four hosts share one refresh of an expired token', async () => {
    const { open } = await emptyDatabase(url);
    const { clientId, clientSecret, redirectUri } = office.mock.connection;
    const { environment, tls, now } = office.mock.clientOptions();
    const expired = await office.mock.issueToken({ lifetimeMs: 0 });
    await open(PostgresTokenStore).set('mere', expired);
    const registration = { clientId, clientSecret, redirectUri, environment, tls: { ca: tls.ca }, now };
    const hosts = range(0, 4).map(() => new OAuthClient({ ...registration, store: open(PostgresTokenStore) }));
    await Promise.all(
      hosts.map((oauth) => office.file(SEVEN, { auth: oauth.tokenProvider('mere'), journal: open(PostgresJournal) })),
    );
    const tokens = await Promise.all(hosts.map((oauth) => oauth.tokenProvider('mere').getAccessToken()));
    expect(new Set(tokens).size).toBe(1);
    expect(tokens[0]).not.toBe(expired.accessToken);
    await Promise.all(hosts.map((oauth) => oauth.close()));
  });

  test('of writers that all believe they hold the lease, one adds each position', async () => {
    const { open, sql, pool } = await emptyDatabase(url);
    const shared = pool();
    // Sends each append five times at once, so that every copy passes the lease and only the key can part them.
    const outcomes = [];
    const query = async (asked) => {
      if (!asked.text.includes('AS outcome')) return shared.query(asked);
      const results = await Promise.all(range(0, 5).map(() => shared.query(asked)));
      outcomes.push(...results.map(({ rows }) => rows[0].outcome));
      return results.find(({ rows }) => rows[0].outcome);
    };
    await open(PostgresJournal, { pool: { totalCount: 0, query } }).withLock('p', async ({ append }) => {
      for (const n of range(0, 20)) await append({ n });
    });
    expect(outcomes.filter(Boolean)).toHaveLength(20);
    expect(await sql('SELECT record FROM ir_returns_journal ORDER BY position')).toEqual(
      range(0, 20).map((n) => ({ record: { n } })),
    );
  });

  test('no connection or advisory lock is held during the work or the wait for it', async () => {
    const { open, pool, sql } = await emptyDatabase(url);
    const shared = pool({ max: 1 });
    const journal = open(PostgresJournal, { pool: shared });
    await journal.withLock('p', async ({ append }) => {
      const waiting = journal.withLock('p', () => {}, { signal: AbortSignal.timeout(300) });
      await Promise.all([append({}), expect(waiting).rejects.toThrow(/abort/)]);
      expect(shared.idleCount).toBe(1);
      const here = 'database = (SELECT oid FROM pg_database WHERE datname = current_database())';
      expect(await sql(`SELECT FROM pg_locks WHERE locktype = 'advisory' AND ${here}`)).toEqual([]);
    });
    await journal.close();
    expect((await shared.query('SELECT 1 AS one')).rows).toEqual([{ one: 1 }]);
  });

  test('connections that drop during a refresh cost neither the sign-in nor a second refresh', async () => {
    const { open, dropConnections } = await emptyDatabase(url);
    const { stub, provider, oauthOptions } = await signedIn(EXPIRED, { store: open(PostgresTokenStore) });
    const other = new OAuthClient({ ...oauthOptions, store: open(PostgresTokenStore) });
    let waiting;
    stub.intercept = async (_, proceed) => {
      stub.intercept = undefined;
      await dropConnections();
      waiting = other.tokenProvider('mere').getAccessToken();
      setTimeout(proceed, 200);
    };
    expect([await provider.getAccessToken(), await waiting]).toEqual(['access-1', 'access-1']);
    expect(stub.forms).toHaveLength(1);
    await other.close();
  });
});

test('a host that loses its lease sends no more, and another finishes', async () => {
  const { open, lapse } = await emptyDatabase();
  office.intercept(async (_request, send) => {
    await send();
    await lapse('ir_returns_journal', 'record');
    await office.file(SEVEN, { journal: open(PostgresJournal) });
  });
  await expect(office.file(SEVEN, { journal: open(PostgresJournal) })).rejects.toMatchObject({
    code: expect.stringMatching(/LOCKED|OUTCOME_UNKNOWN/),
  });
  expect(await office.requests()).toHaveLength(3);
  expect(await office.held()).toEqual(summarise(SEVEN.lineItems));
});

test.each([
  [PostgresJournal, 'ir_returns_journal', 'record'],
  [PostgresTokenStore, 'ir_returns_tokens', 'tokens'],
])('%o renews its lease, and leaves no row behind', async (Store, table, column) => {
  const { open, lapse, sql } = await emptyDatabase();
  const timers = vi.spyOn(globalThis, 'setInterval');
  onTestFinished(() => timers.mockRestore());
  await open(Store).withLock('p', async () => {
    await lapse(table, column);
    timers.mock.calls.at(-1)[0]();
    const fresh = `SELECT FROM ${table} WHERE (${column}->>'at')::timestamptz > '2000-01-01'`;
    await vi.waitUntil(async () => (await sql(fresh)).length === 1, 4000);
  });
  expect(await sql(`SELECT FROM ${table}`)).toEqual([]);
});

test('one query renews every lease, ahead of the queue, and only the lost one is told', async () => {
  const { open, sql, pool } = await emptyDatabase();
  const timers = vi.spyOn(globalThis, 'setInterval');
  onTestFinished(() => timers.mockRestore());
  const shared = pool();
  let unblock;
  const blocked = new Promise((resolve) => {
    unblock = resolve;
  });
  const query = async (asked) => {
    if (asked.values[0] === 'slow') await blocked;
    return shared.query(asked);
  };
  const journal = open(PostgresJournal, { pool: { totalCount: 0, query } });
  await journal.withLock('kept', (kept) =>
    journal.withLock('taken', async (taken) => {
      await sql("DELETE FROM ir_returns_journal WHERE period = 'lease:taken'");
      const reads = range(0, 20).map(() => journal.read('slow'));
      await sql('SELECT');
      timers.mock.calls.at(-1)[0]();
      await vi.waitUntil(() => taken.lost.aborted, 60_000).finally(unblock);
      expect(kept.lost.aborted).toBe(false);
      await Promise.all(reads);
    }),
  );
});

test('a server that is not there is named as the cause, without the password, and nothing is sent', async () => {
  const journal = new PostgresJournal({
    connectionString: `postgres://me:hunter2@localhost/tax?host=${office.stateDir}`,
  });
  const error = await office.file(SEVEN, { journal }).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'STORAGE_FAILED', message: expect.stringContaining('PostgreSQL') });
  expect(inspect([error, journal], { depth: 9, showHidden: true })).not.toContain('hunter2');
  expect(await office.mock.listRequests()).toEqual([]);
});

test('a single client is refused as a pool, and so are both ways at once', () => {
  expect(() => new PostgresJournal({ pool: new pg.Client() })).toThrow('must be a pg.Pool');
  expect(() => new PostgresJournal({ pool: new pg.Pool(), connectionString: 'x' })).toThrow('connectionString');
});

test('a role that cannot make the table is told the SQL that does', async () => {
  const database = await emptyDatabase();
  await database.useLimitedRole();
  const journal = database.open(PostgresJournal);
  const error = await journal.periods().catch((thrown) => thrown);
  expect(error.code).toBe('STORAGE_FAILED');
  await database.sql(/CREATE TABLE.*/.exec(error.message)[0]);
  await database.useLimitedRole();
  expect(await journal.periods()).toEqual([]);
});

test('the command line keeps its journal and tokens in the database that the config asks for', async () => {
  const { open, url } = await emptyDatabase();
  const { environment, software } = office.mock.clientOptions();
  const { ca, cert, key, clientId, redirectUri } = office.mock.connection;
  const config = { environment, software, tls: { ca, cert, key }, oauth: { clientId, redirectUri }, postgres: {} };
  writeFileSync(join(office.stateDir, 'ir-returns.config.json'), JSON.stringify(config));
  writeFileSync(join(office.stateDir, 'seven.json'), JSON.stringify(SEVEN));
  const tokens = { ...(await office.mock.issueToken()), expiresAt: '2999-01-01T00:00:00.000Z' };
  await open(PostgresTokenStore).set(`loopback ${clientId}`, tokens);
  const file = (IR_RETURNS_POSTGRES_URL) =>
    runCli(['file', 'seven.json'], { cwd: office.stateDir, env: { IR_RETURNS_POSTGRES_URL } });

  expect(await file('')).toMatchObject({ code: 2, stderr: expect.stringContaining('Set IR_RETURNS_POSTGRES_URL') });
  expect(await file(url)).toMatchObject({ code: 0 });
  expect(await open(PostgresJournal).periods()).toEqual(['loopback_IPS_123752058_2025-03-31']);
  expect(await office.held()).toEqual(summarise(SEVEN.lineItems));
});
