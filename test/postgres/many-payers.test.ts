import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { range, useOffice } from '../filing/office.js';
import { TYPESCRIPT_LOADER } from '../support/cli.js';
import { irdNumber } from '../support/returns.js';
import { emptyDatabase, ROUTES } from './database.js';

const HOST = fileURLToPath(new URL('many-payers.ts', import.meta.url));
const identifiers = range(0, 1000).map((index) => irdNumber(index * 10));
const office = useOffice();

async function runHost(given) {
  const child = spawn(process.execPath, [...TYPESCRIPT_LOADER, HOST], { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  child.stdin.end(JSON.stringify(given));
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  expect(code).toBe(0);
  return JSON.parse(output);
}

test.each(ROUTES)(
  'two processes each file the same 1,000 payers at once, on 10 connections, %s',
  async (_route, route) => {
    const { mock } = office;
    const { url, countConnections } = await emptyDatabase(route);
    // A multi-filer's second original is taken, so only the journal stands between these and a double.
    await mock.seed({ accounts: identifiers.map((identifier) => ({ identifier, filer: 'multi' })) });
    const clientOptions = { ...mock.clientOptions(), auth: mock.connection.accessToken };
    const given = { clientOptions, connectionString: url, identifiers };

    const filing = Promise.all([runHost(given), runHost(given)]);
    const counts = [];
    while (!(await Promise.race([filing, sleep(100)]))) counts.push(await countConnections());

    const [ids, otherIds] = await filing;
    expect(ids).toEqual(otherIds);
    const held = await mock.listReturns({ form: 'IPS' });
    expect(held.map(({ identifier }) => identifier).toSorted()).toEqual(identifiers);
    expect(Math.max(...counts)).toBeGreaterThan(0);
    expect(Math.max(...counts)).toBeLessThanOrEqual(10);
  },
  300_000,
);
