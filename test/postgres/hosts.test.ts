import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { expect, test, vi } from 'vitest';
import { listFilings } from '../../src/filing/index.js';
import { OAuthClient } from '../../src/index.js';
import { PostgresJournal, PostgresTokenStore } from '../../src/postgres/index.js';
import { ips, range, summarise, useOffice } from '../filing/office.js';
import { emptySchema } from './database.js';

const office = useOffice();
const SEVEN = ips(range(0, 7));

test('four hosts file the same return, and one sends it', async () => {
  const { open } = await emptySchema();
  const results = await Promise.all(range(0, 4).map(() => office.file(SEVEN, { journal: open(PostgresJournal) })));
  expect(new Set(results.map(({ filingId }) => filingId)).size).toBe(1);
  expect(await office.requests()).toHaveLength(3);
});

test('a host that loses its lock sends no more, and another finishes', async () => {
  const { open, dropConnections } = await emptySchema();
  office.intercept(async (_request, send) => {
    await send();
    await dropConnections();
  });
  await expect(office.file(SEVEN, { journal: open(PostgresJournal) })).rejects.toMatchObject({
    code: 'OUTCOME_UNKNOWN',
  });
  expect(await office.requests()).toHaveLength(1);
  await office.file(SEVEN, { journal: open(PostgresJournal) });
  expect(await office.held()).toEqual(summarise(SEVEN.lineItems));
});

test('a lost lock is signalled, and nothing more can be recorded', async () => {
  const { open, dropConnections } = await emptySchema();
  await open(PostgresJournal).withLock('p', async ({ append, lost }) => {
    await dropConnections();
    await vi.waitUntil(() => lost.aborted, 60_000);
    await expect(append({})).rejects.toMatchObject({ code: 'STORAGE_FAILED' });
  });
  expect(await open(PostgresJournal).read('p')).toEqual([]);
});

test('four hosts share one refresh of an expired token', async () => {
  const { open } = await emptySchema();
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

test('a server that is not there is named as the cause, without the password, and nothing is sent', async () => {
  const journal = new PostgresJournal({
    connectionString: `postgres://me:hunter2@localhost/tax?host=${office.stateDir}`,
  });
  const error = await office.file(SEVEN, { journal }).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'STORAGE_FAILED', message: expect.stringContaining('PostgreSQL') });
  expect(inspect([error, journal], { depth: 9, showHidden: true })).not.toContain('hunter2');
  expect(await office.mock.listRequests()).toEqual([]);
});

test('tables of version 1 open whole, and a newer version is refused', async () => {
  const { open, sql } = await emptySchema();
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
