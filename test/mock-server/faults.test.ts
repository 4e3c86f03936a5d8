import { expect, test, vi } from 'vitest';
import { decodeResponse } from '../../src/contract/decode.js';
import { fileXml, startTestMock, useMock } from '../support/mock.js';
import { SINGLE_FILER, sampleReturn } from '../support/returns.js';

const { mock, wire } = useMock();
const taxReturn = sampleReturn('IPS');
const xml = fileXml(taxReturn);
const PATIENT = { timeout: 60_000 };
const heldCount = async () => (await mock.listReturns()).length;
const requestsReach = (target, length) =>
  vi.waitFor(async () => expect(await target.listRequests()).toHaveLength(length), PATIENT);

const FAULTS = [
  [{ kind: 'code', code: 101 }, 200, /<statusCode>101<.*Unable to file return/],
  [{ kind: 'code', code: 4321, message: 'New <code>', description: 'Why' }, 200, /4321.*New &lt;code&gt;.*Why/],
  [{ kind: 'soap-fault' }, 500, /<s:Fault>.*s:Receiver.*UnAuthorised/],
  [{ kind: 'rate-limit' }, 429, /<s:Fault>.*UnAuthorised/],
  [{ kind: 'http-error' }, 503, /^Service Unavailable/],
  [{ kind: 'http-error', status: 504 }, 504, /^Gateway Timeout/],
  [{ kind: 'html-page' }, 502, /^<!DOCTYPE html>/],
  [{ kind: 'html-page', status: 200 }, 200, /^<!DOCTYPE html>/],
];

test.each(FAULTS)('%j happens once, before or after storing', async (fault, status, body) => {
  for (const afterStoring of [false, true]) {
    await mock.injectFault({ ...fault, afterStoring });
    expect(await wire.post(xml)).toMatchObject({ status, text: expect.stringMatching(body) });
    expect(await heldCount()).toBe(Number(afterStoring));
    const logged = { outcome: 'faulted', fault: fault.kind, stored: afterStoring, httpStatus: status };
    expect(await mock.listRequests({ limit: 1 })).toMatchObject([logged]);
  }
  expect((await wire.file(xml)).codes).toEqual([0]);
});

test.each([
  [{ kind: 'drop' }, 0],
  [{ kind: 'drop', afterStoring: true }, 1],
  [{ kind: 'truncate' }, 1],
  [{ kind: 'truncate', afterStoring: false }, 0],
])('%j ends the connection and leaves %i returns', async (fault, held) => {
  await mock.injectFault(fault);
  await expect(wire.post(xml)).rejects.toThrow(/closed|ECONNRESET|content-length/);
  expect(await heldCount()).toBe(held);
});

test.each([7, 'Thu, 10 Apr 2025 00:00:00 GMT'])('a fault carries Retry-After: %s', async (retryAfter) => {
  await mock.injectFault({ kind: 'rate-limit', retryAfter });
  expect((await wire.post(xml)).headers['retry-after']).toBe(String(retryAfter));
});

test('a delay before storing still stores after the sender has gone', async () => {
  await mock.injectFault({ kind: 'delay', delayMs: 1000 });
  const gaveUp = new AbortController();
  const sent = wire.post(xml, { signal: gaveUp.signal }).catch(() => {});
  await requestsReach(mock, 1);
  gaveUp.abort();
  await sent;
  await vi.waitFor(async () => expect(await mock.listRequests()).toMatchObject([{ stored: true }]), PATIENT);
});

test.each([false, true])('a request delayed with afterStoring %s is dropped by a reset', async (afterStoring) => {
  await mock.injectFault({ kind: 'delay', delayMs: 600_000, afterStoring });
  const sent = wire.post(xml).catch((error) => error);
  await requestsReach(mock, 1);
  expect(await mock.listRequests()).toMatchObject([{ outcome: 'pending', stored: afterStoring }]);
  await mock.reset();
  expect(await sent).toBeInstanceOf(Error);
  expect(await heldCount()).toBe(0);
});

test('faults are matched by operation, form and identifier', async () => {
  const match = { operation: 'RetrieveStatus', form: 'IPS', identifier: '132-145-202' };
  await mock.injectFault({ kind: 'code', code: 105, count: 'always', ...match });
  const single = { ...taxReturn, identifier: SINGLE_FILER };
  const answers = [
    await wire.file(single),
    await wire.status(taxReturn),
    await wire.status({ ...single, form: 'DWT' }),
    await wire.status(single),
    await wire.status({ ...single, identifier: `${SINGLE_FILER}IPS001`, identifierType: 'ACC' }),
  ];
  expect(answers.flatMap(({ codes }) => codes)).toEqual([0, 0, 0, 105, 105]);
  await mock.clearFaults();
  expect((await wire.status(single)).codes).toEqual([0]);
});

test('skip and count pick requests by their place among those that match', async () => {
  await mock.injectFault({ kind: 'code', code: 100, skip: 1, count: 2 });
  await mock.injectFault({ kind: 'code', code: 101, skip: 4 });
  const codes = [];
  for (let index = 0; index < 6; index++) {
    if (index === 2) expect(await mock.listFaults()).toMatchObject([{ skip: 0, count: 1 }, { skip: 2 }]);
    codes.push(...(await wire.file(xml)).codes);
  }
  expect(codes).toEqual([0, 100, 100, 0, 101, 0]);
  expect(await mock.listFaults()).toEqual([]);
});

test.each([
  [{ kind: 'explode' }, '| "http-error" | "html-page" |'],
  [{ kind: 'delay' }, 'delayMs is required'],
  [{ kind: 'drop', times: 2 }, 'times is not a known name'],
  [{ kind: 'code', code: 0 }, 'means success'],
  [{ kind: 'code', code: 1, message: '\u0000' }, 'must not contain control characters'],
  [{ kind: 'drop', retryAfter: '1\r\nX: y' }, 'retryAfter must be'],
  [{ kind: 'code', code: 1, operation: 'token' }, 'operation must be'],
  [{ kind: 'drop', operation: 'token', form: 'IPS' }, 'cannot match an OAuth2 call'],
  [{ kind: 'http-error', status: 99 }, 'status must be'],
])('the fault %j is refused', async (fault, message) => {
  await expect(mock.injectFault(fault)).rejects.toThrow(message);
});

test('requests beyond the limit on concurrency get 429 with the SOAP fault, until others finish', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  const { mock: busy, wire: busyWire } = await startTestMock({ maxConcurrency: 12 });
  await busy.injectFault({ kind: 'delay', delayMs: 600_000, count: 12 });
  const waiting = Promise.allSettled(Array.from({ length: 12 }, () => busyWire.post(xml)));
  await requestsReach(busy, 12);
  const { status, text } = await busyWire.post(xml, { url: busy.connection.desktopUrl });
  expect([status, decodeResponse('File', text).fault.reason]).toEqual([429, 'UnAuthorised']);
  await busy.reset();
  await waiting;
  expect((await busyWire.file(xml)).codes).toEqual([0]);
  expect(warn).not.toHaveBeenCalled();
});
