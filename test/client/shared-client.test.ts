import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { proxyFor } from '../../src/client/http/proxy.js';
import * as library from '../../src/index.js';
import { mutualTls } from '../support/certificates.js';
import { sampleLine, sampleReturn } from '../support/returns.js';
import { clientOf, failureOf, reply, scripted, scriptedServer } from '../support/scripted-server.js';
import { FILE_RESULT, FILED, PROCESSING, QUERY, refusal } from '../support/soap-answers.js';

const RETURN = sampleReturn('IPS');

test('a client with no auth takes it from each call, and sends nothing without it', async () => {
  const { client, requests } = await scripted([FILED], { auth: undefined });
  await expect(client.file(RETURN)).rejects.toThrow(/give auth in each call/);
  await client.file(RETURN, { auth: 'tenant-token' });
  expect(requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer tenant-token']);
});

test("a call's custodian overrides the client's, either way", async () => {
  const dividend = sampleReturn('DWT', { lineItems: [sampleLine('DWT', 0, { numberShares: null })] });
  for (const custodian of [true, false]) {
    const { client } = await scripted([FILED], { custodian });
    expect(await client.file(dividend, { custodian: true })).toEqual(FILE_RESULT);
    await expect(client.file(dividend, { custodian: false })).rejects.toThrow(/numberShares/);
  }
});

test('null is an option not given', async () => {
  const { client } = await scripted([FILED], { proxy: null, logger: null, retries: null, tls: { ca: null } });
  expect(await client.file(RETURN, { signal: null, auth: null, context: null })).toEqual(FILE_RESULT);
  expect(await client.file(RETURN, null)).toEqual(FILE_RESULT);
  expect(() => clientOf({ url: 'https://127.0.0.1' }, { software: null })).toThrow(/software is required/);
});

test('the log and the diagnostics channel say which call each entry is for', async () => {
  const [entries, events] = [[], []];
  const [log, listen] = [(fields) => entries.push(fields), (event) => events.push(event)];
  subscribe('ir-returns', listen);
  onTestFinished(() => unsubscribe('ir-returns', listen));
  const { client } = await scripted([reply(503), PROCESSING, FILED, refusal('File', 107)], {
    logger: { debug: log, warn: log },
  });
  const about = { context: { tenant: 'bank' }, filingId: 'f1' };
  await client.retrieveStatus({ ...QUERY, identifier: '123-752-058' }, about);
  await client.file(RETURN);
  await failureOf(client.file(RETURN));

  const first = { ...QUERY, ...about, operation: 'RetrieveStatus', callId: entries[0].callId };
  expect(entries.filter(({ event }) => event !== 'check-warning')).toMatchObject([
    { ...first, event: 'attempt', attempt: 1, status: 503, code: 'HTTP_ERROR' },
    { ...first, event: 'repeat', attempt: 1, delayMs: 0 },
    { ...first, event: 'attempt', attempt: 2, status: 200, responseCodes: [0] },
    { operation: 'File', attempt: 1, ...FILE_RESULT },
    { operation: 'File', attempt: 1, responseCodes: [107] },
  ]);
  expect(new Set(entries.map(({ callId }) => callId)).size).toBe(3);
  expect(events).toEqual(entries);
});

test.each([
  ['gateway.example', false],
  ['.example', false],
  ['other.test, *.EXAMPLE', false],
  ['gateway.example:4046', false],
  ['*', false],
  ['gateway.example:443', true],
  ['way.example', true],
  [',', true],
])('NO_PROXY=%s leaves a proxy: %s', (exempt, isProxied) => {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('https_proxy', 'proxy.example:3128').stubEnv('no_proxy', exempt);
  const proxy = proxyFor(new URL('https://gateway.example:4046'), { proxyFromEnv: true });
  expect(proxy?.url.href).toBe(isProxied ? 'http://proxy.example:3128/' : undefined);
});

test.each([
  ['has closed it', 'socket.destroy()', 300],
  ['has forgotten it', "socket.removeAllListeners('data').on('data', () => socket.destroy())", 1100],
])('after synchronous work, a File avoids a socket whose server %s', async (_, giveUp, busyMs) => {
  const server = new Worker(
    `const { parentPort, workerData } = require('node:worker_threads');
    const server = require('node:net').createServer((socket) => socket.on('error', () => {}).on('data', (bytes) => {
      if (!bytes.includes('</s:Envelope>')) return;
      socket.write('HTTP/1.1 200 OK\\r\\ncontent-length: ' + workerData.length + '\\r\\n\\r\\n' + workerData);
      ${busyMs > 1000 ? giveUp : `setImmediate(() => ${giveUp})`};
    })).listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port));`,
    { eval: true, workerData: FILED },
  );
  onTestFinished(() => server.terminate());
  const client = clientOf({ url: `http://127.0.0.1:${(await once(server, 'message'))[0]}` }, { retries: 0 });
  await client.file(RETURN);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, busyMs);
  expect(await client.file(RETURN)).toEqual(FILE_RESULT);
});

test('calls over TLS are answered under fake timers, and the client closes', async () => {
  const pki = await mutualTls();
  const client = clientOf(await scriptedServer([FILED], { tls: pki.server }), { tls: pki.client });
  await client.file(RETURN);
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  client.setTls(pki.client);
  for (let call = 0; call < 3; call++) expect(await client.file(RETURN)).toEqual(FILE_RESULT);
  await client.close();
});

test("instanceof holds for another copy's errors, and still tells classes apart", async () => {
  vi.resetModules();
  const copy = await import('../../src/index.js');
  class OwnError extends library.TransportError {}
  const classes = [library.IrReturnsError, library.TransportError, library.AuthError, OwnError];
  const kindsOf = (value) => classes.map((errorClass) => value instanceof errorClass);
  expect(copy.TransportError).not.toBe(library.TransportError);
  expect(kindsOf(new copy.TransportError('TIMED_OUT', ''))).toEqual([true, true, false, false]);
  expect(kindsOf(new OwnError('TIMED_OUT', ''))).toEqual([true, true, false, true]);
  expect([null, 'text', new Error()].flatMap(kindsOf)).not.toContain(true);
});
