import { once } from 'node:events';
import { connect } from 'node:tls';
import { diag } from 'libxml2-wasm';
import { expect, onTestFinished, test } from 'vitest';
import { MAX_LOGGED_REQUESTS, MAX_REQUEST_BYTES, MAX_REQUEST_NODES } from '../../src/mock-server/limits.js';
import { RequestLog } from '../../src/mock-server/state/request-log.js';
import { fileXml, startMockCommand, startTestMock } from '../support/mock.js';
import { SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';

const xml = fileXml(sampleReturn('IPS'));
const inHeader = (text) => xml.replace('</s:Header>', (end) => text + end);
const nested = (depth) => '<x>'.repeat(depth) + '</x>'.repeat(depth);

/** Sends the head of a request that promises `length` bytes, and gives all that comes back. */
async function promiseBody({ connection, clientOptions }, length) {
  const { port, pathname } = new URL(connection.cloudUrl);
  const socket = connect({ host: '127.0.0.1', port: Number(port), ...clientOptions().tls });
  socket.write(
    `POST ${pathname} HTTP/1.1\r\nHost: mock\r\nContent-Type: application/soap+xml\r\nContent-Length: ${length}\r\n\r\n<`,
  );
  const chunks = [];
  await once(
    socket.on('data', (chunk) => chunks.push(chunk)),
    'close',
  );
  return Buffer.concat(chunks).toString();
}

test('with 128 MB of heap, it refuses what is past each limit and goes on serving', async () => {
  const { wire, mock } = await startMockCommand([], { nodeArguments: ['--max-old-space-size=128'] });
  const entities = Array.from({ length: 9 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
  const badHolders = '<r:accountHolders><irdNumber/><name/><address/><phone/><email/></r:accountHolders>'.repeat(50);
  const prefixes = Array.from({ length: 201 }, (_, index) => `xmlns:p${index}="urn:x"`);
  const refusals = [
    [`<!DOCTYPE x [<!ENTITY e0 "text">${entities.join('')}]>${inHeader('<x>&e9;</x>')}`, 400, 'DOCTYPE'],
    [inHeader('<x/>'.repeat(7 * MAX_REQUEST_NODES)), 413, 'over 1,000,000 elements'],
    [
      fileXml(sampleReturn('IPS', { lineCount: 2000 })).replaceAll('<r:incomeInformation>', `${badHolders}$&`),
      200,
      '>21<',
    ],
    [inHeader(' '.repeat(1_000_001)), 413, 'pass without a tag'],
    [`${xml}<!--${'<a>'.repeat(400_000)}-->`, 413, 'pass without a tag'],
    [inHeader(`<x>${'ā'.repeat(900_000)}</x>`), 200, 'gatewayId'],
    [inHeader(`<x ${prefixes.join(' ')}/>`), 413, 'More than 200 prefixes'],
    [inHeader(prefixes.map((prefix) => `<x ${prefix}/>`).join('')), 200, 'gatewayId'],
    [inHeader(nested(100)), 413, 'more than 64 deep'],
    [inHeader(nested(500_000)), 400, 'depth'],
    [xml.replace('investor0', 'a'.repeat(20_000)), 413, 'longer than 10,000 characters'],
    [xml.replace('Investor 0', 'a'.repeat(5_000_000)), 200, '<statusCode>21<'],
    [xml.replace('Investor 0', 'a'.repeat(30_000_000)), 400, 'too long'],
  ];
  for (const [body, status, reason] of refusals) {
    expect(await wire.post(body)).toMatchObject({ status, text: expect.stringContaining(reason) });
  }
  expect(await promiseBody(mock, MAX_REQUEST_BYTES + 1)).toMatch(/^HTTP\/1.1 413.*is over 33554432 bytes/s);
  expect((await wire.file(sampleReturn('IPS', { lineCount: 5000 }))).codes).toEqual([0]);
  expect((await wire.file(sampleReturn('IPS', { lineCount: 5001 }))).codes).toEqual([21]);
});

test('a request that does not arrive in time gets 408, and gives up its place', async () => {
  const { mock, wire } = await startTestMock({ requestTimeoutMs: 2000, maxConcurrency: 1 });
  expect(await promiseBody(mock, 100)).toMatch(/^HTTP\/1.1 408/);
  expect(await mock.listRequests()).toMatchObject([{ httpStatus: 408 }]);
  await expect.poll(async () => (await wire.post(xml)).status, { timeout: 30_000 }).toBe(200);
});

test('a return too long for the 100 bodies of a response is refused, never cut short', async () => {
  const { mock, wire } = await startTestMock();
  const line = sampleLine('PIE-CER');
  const lineItems = Array.from({ length: 300_001 }, (_, index) => ({ ...line, referenceId: `${index}` }));
  const query = sampleReturn('PIE-CER', { submissionKey: '1' });
  await mock.seed({ returns: [{ ...query, lineItems }] });
  expect((await wire.retrieve(query)).messages).toMatchObject([
    { statusCode: '-1', errorDescription: expect.stringContaining('more than the 300,000 lines') },
  ]);
});

test('every document that libxml2 parses is disposed of, whatever the answer', async () => {
  const { wire } = await startTestMock();
  // These two compile the queries, which are kept for the life of the process.
  await wire.file(xml);
  await wire.post(inHeader(nested(1)));
  diag.configure({ enabled: true });
  onTestFinished(() => diag.configure({ enabled: false }));
  const invalid = fileXml(
    sampleReturn('IPS', { identifier: SINGLE_FILER, lineItems: [sampleLine('IPS', 0, { primaryName: '' })] }),
  );
  for (const body of [xml, invalid, xml.slice(0, -9), '<x/>', inHeader(nested(100)), xml.replace('Return/File', '')]) {
    await wire.post(body);
  }
  expect(diag.report()).toEqual({});
});

test('the log keeps the newest summaries, and the newest bodies that fit', () => {
  const log = new RequestLog();
  const body = Buffer.alloc(10 * 1024 * 1024, 'x');
  for (let count = 0; count < MAX_LOGGED_REQUESTS + 5; count++)
    log.keepBodies(log.begin('cloud', new Date(0), 'gateway').id, body);
  const ids = log.list().map(({ id }) => id);
  expect([ids.length, ids[0]]).toEqual([MAX_LOGGED_REQUESTS, 6]);
  expect(ids.filter((id) => log.get(id).requestXml)).toEqual(ids.slice(-3));
});
