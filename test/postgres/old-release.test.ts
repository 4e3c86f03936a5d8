import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { listFilings } from '../../src/filing/index.js';
import { PostgresJournal, PostgresTokenStore } from '../../src/postgres/index.js';
import { ips, range, useOffice } from '../filing/office.js';
import { signedIn } from '../support/oauth-stub.js';
import { emptyDatabase, ROUTES } from './database.js';

const office = useOffice();
const SEVEN = ips(range(0, 7));
const MARCH = 'loopback_IPS_123752058_2025-03-31';

test('tables of version 1 open whole, and a newer version is refused', async () => {
  const { open, sql } = await emptyDatabase();
  await sql(readFileSync(new URL('../stored-formats/fixtures/postgres-v1.sql', import.meta.url), 'utf8'));
  const [journal, store] = [open(PostgresJournal), open(PostgresTokenStore)];
  expect(await store.get('mere')).toEqual({
    accessToken: 'access',
    refreshToken: 'refresh',
    expiresAt: '2025-04-10T08:00:00.000Z',
  });
  expect(await listFilings(journal)).toMatchObject([{ status: 'not-filed', lineCount: 7 }]);
  await office.file(SEVEN, { journal });
  await sql('UPDATE ir_returns_tokens SET version = 2');
  await expect(store.get('mere')).rejects.toThrow('Upgrade ir-returns');
});

/** The tables as version 0.1 left them, with March half filed and February in between, and that version's queries. */
async function leftByOldRelease(url) {
  const database = await emptyDatabase(url);
  const { sql } = database;
  await sql(readFileSync(new URL('../stored-formats/fixtures/postgres-v1-unfinished.sql', import.meta.url), 'utf8'));
  await database.useLimitedRole();
  const key = 'hashtextextended($1, $2::regclass::oid::bigint)';
  const old = {
    lock: (name, table) => sql(`SELECT pg_advisory_lock(${key})`, [name, table]),
    unlock: () => sql('SELECT pg_advisory_unlock_all()'),
    append: (record) => sql('INSERT INTO ir_returns_journal (period, record) VALUES ($1, $2)', [MARCH, record]),
    async read() {
      const rows = await sql('SELECT record FROM ir_returns_journal WHERE period = $1 ORDER BY position', [MARCH]);
      return rows.map(({ record }) => record);
    },
    tokens: async () => (await sql("SELECT tokens FROM ir_returns_tokens WHERE user_name = 'mere'"))[0].tokens,
  };
  return { old, sql, journal: database.open(PostgresJournal), store: database.open(PostgresTokenStore) };
}

describe.each(ROUTES)('beside version 0.1, with its rights, %s', (_route, url) => {
  test('a half-filed period carries on, and each version reads all that the other adds', async () => {
    const { old, journal } = await leftByOldRelease(url);
    expect(await listFilings(journal)).toMatchObject([{ status: 'unfinished' }, { status: 'filed' }]);
    const before = await old.read();
    await old.append({ by: 'old' });
    await journal.withLock(MARCH, ({ append }) => append({ by: 'new' }));
    expect(await old.read()).toEqual([...before, { by: 'old' }, { by: 'new' }]);
    expect(await journal.read(MARCH)).toEqual(await old.read());
  });

  test('a record of its own stops a writer that still has the lease', async () => {
    const { old, sql, journal } = await leftByOldRelease(url);
    await sql("SELECT setval('ir_returns_journal_position_seq', 1000)");
    await journal.withLock(MARCH, async ({ append, lost }) => {
      await old.append({ by: 'old' });
      await expect(append({ by: 'new' })).rejects.toMatchObject({ code: 'LOCKED' });
      expect(lost.aborted).toBe(true);
    });
    expect((await old.read()).at(-1)).toEqual({ by: 'old' });
  });

  test('its lock on a period is waited for, before the work and during it', async () => {
    const { old, journal } = await leftByOldRelease(url);
    await old.lock(MARCH, 'ir_returns_journal');
    await expect(journal.withLock(MARCH, () => {}, { signal: AbortSignal.timeout(200) })).rejects.toThrow(/abort/);
    await old.unlock();
    await journal.withLock(MARCH, async ({ append }) => {
      await old.lock(MARCH, 'ir_returns_journal');
      const appending = append({ by: 'new' });
      await sleep(150);
      expect(await old.read()).not.toContainEqual({ by: 'new' });
      await old.unlock();
      await appending;
    });
    expect((await old.read()).at(-1)).toEqual({ by: 'new' });
  });

  test('its tokens are refreshed when it lets go, and it finds no refresh token meanwhile', async () => {
    const { old, store } = await leftByOldRelease(url);
    const { stub, provider } = await signedIn(null, { store });
    let during;
    stub.intercept = async (_, proceed) => {
      during = await old.tokens();
      proceed();
    };
    await old.lock('mere', 'ir_returns_tokens');
    const refreshing = provider.getAccessToken();
    await sleep(200);
    expect(stub.forms).toEqual([]);
    await old.unlock();
    expect(await refreshing).toBe('access-1');
    expect(during).not.toHaveProperty('refreshToken');
    expect(await old.tokens()).toMatchObject({ accessToken: 'access-1', refreshToken: 'refresh-1' });
  });

  test('no intent is recorded while it holds the lock', async () => {
    const { old, store } = await leftByOldRelease(url);
    await store.withLock('mere', async (lock) => {
      await old.lock('mere', 'ir_returns_tokens');
      await expect(lock.recordIntent({ id: 'new', at: '' })).rejects.toMatchObject({ code: 'LOCKED' });
    });
  });
});
