// Runs one client against one mock, and prints what the process holds after 10,000 calls and after 50,000.
import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { ReturnsClient } from '../../src/index.js';
import { startMockServer } from '../../src/mock-server/index.js';
import { sampleLine, sampleReturn, WITHHOLDING_FORMS } from '../support/returns.js';

const CONCURRENCY = 4;

// libxml2 does not show its memory, so it is caught as the module is made.
const memories = [];
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...args) => {
  const made = await instantiate(...args);
  memories.push(...Object.values((made.instance ?? made).exports).filter((item) => item instanceof WebAssembly.Memory));
  return made;
};

const mock = await startMockServer();
const client = new ReturnsClient({ ...mock.clientOptions(), skipChecks: true, maxConcurrency: CONCURRENCY });
const { signal } = new AbortController();
let calls = 0;

function call(method, input) {
  calls++;
  return client[method](input, { signal });
}

/** Five calls, of which the schema refuses one and a rule another. */
async function exercise(form) {
  const taxReturn = sampleReturn(form, { lineCount: 2 });
  const { submissionKey } = await call('file', taxReturn);
  const query = { form, identifier: taxReturn.identifier, periodEndDate: taxReturn.periodEndDate, submissionKey };
  assert.equal((await call('retrieveStatus', query)).length, 1);
  assert.equal((await call('retrieveReturn', query)).lineItems.length, 2);
  const refused = (changes) => call('file', sampleReturn(form, { lineItems: [sampleLine(form, 0, changes)] }));
  await assert.rejects(refused({ primaryName: 'x'.repeat(300) }), /code 21/);
  await assert.rejects(refused({ primaryIRD: '049091851' }), /code 22/);
}

async function runUntil(total) {
  while (calls < total) {
    const worker = async () => {
      for (let turn = 0; turn < 50; turn++) await exercise(WITHHOLDING_FORMS[turn % WITHHOLDING_FORMS.length]);
    };
    await Promise.all(Array.from({ length: CONCURRENCY }, worker));
    await mock.reset();
  }
  await sleep(100);
  globalThis.gc();
  globalThis.gc();

  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const active = (name) => process.getActiveResourcesInfo().filter((resource) => resource === name).length;
  const emitters = [process, ...process._getActiveHandles().filter((handle) => handle.eventNames)];
  const listeners = emitters.flatMap((emitter) => emitter.eventNames().flatMap((name) => emitter.listeners(name)));
  return {
    heapBytes: heapUsed,
    bufferBytes: arrayBuffers,
    webAssemblyBytes: memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0),
    sockets: active('TCPSocketWrap'),
    timers: active('Timeout'),
    listeners: listeners.length + getEventListeners(signal, 'abort').length,
  };
}

const early = await runUntil(10_000);
const late = await runUntil(50_000);
await Promise.all([client.close(), mock.close()]);
console.log(JSON.stringify({ calls, early, late }));
