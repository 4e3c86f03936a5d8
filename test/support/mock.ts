import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Agent, request } from 'undici';
import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest';
import { decodeResponse } from '../../src/contract/decode.js';
import { encodeRequest, SOAP_CONTENT_TYPE } from '../../src/contract/encode.js';
import { startMockServer } from '../../src/mock-server/index.js';
import { FORMS } from '../../src/returns/forms/index.js';
import { encodeFileRequest, toFormInfoRequest } from '../../src/returns/payloads.js';
import { startCli } from './cli.js';
import { SOFTWARE } from './returns.js';
import { tempDir } from './temp-dir.js';

/** A Thursday morning in New Zealand, before March's returns are due. */
export const MOCK_NOW = '2025-04-10T09:00:00+12:00';

/** A File request for a return exactly as given: nothing is checked, and only an AIL levy is filled in. */
export function fileXml(taxReturn, software = SOFTWARE) {
  const copy = structuredClone(taxReturn);
  for (const line of copy.lineItems ?? []) FORMS[copy.form].lines.complete?.(line);
  return encodeFileRequest(copy, software);
}

export function queryXml(operation, { form, identifier, identifierType, periodEndDate, submissionKey }, changes = {}) {
  const query = { form, identifier, identifierType, periodEndDate, submissionKey };
  return encodeRequest(operation, { ...toFormInfoRequest(query, SOFTWARE), ...changes });
}

/** Talks to a mock over real sockets, without the package's client. */
function wireTo(mock) {
  const agent = new Agent({ connect: mock.clientOptions().tls });

  async function send(url, { dispatcher = agent, ...options } = {}) {
    const { statusCode: status, headers, body } = await request(url, { dispatcher, ...options });
    return { status, headers, text: await body.text() };
  }

  /** A `token` of null sends none. */
  function post(body, { token = mock.connection.accessToken, url = mock.connection.cloudUrl, headers, ...rest } = {}) {
    const authorization = token === null ? {} : { authorization: `Bearer ${token}` };
    const allHeaders = { 'content-type': SOAP_CONTENT_TYPE, ...authorization, ...headers };
    return send(url, { method: 'POST', body, headers: allHeaders, ...rest });
  }

  async function call(operation, xml, options) {
    const answer = await post(xml, options);
    const { statusMessage: messages, responseBody: body } = decodeResponse(operation, answer.text).payload;
    return { ...answer, messages, body, codes: messages.map(({ statusCode }) => Number(statusCode)) };
  }

  return {
    send,
    post,
    call,
    close: () => agent.destroy(),
    /** Takes a return, or a request's XML. */
    async file(given, options) {
      const answer = await call('File', typeof given === 'string' ? given : fileXml(given), options);
      return { ...answer, key: answer.body?.submissionKey };
    },
    async status(query, { changes, ...options } = {}) {
      const answer = await call('RetrieveStatus', queryXml('RetrieveStatus', query, changes), options);
      return { ...answer, statuses: answer.body?.returnStatus };
    },
    async retrieve(query, { changes, ...options } = {}) {
      const answer = await call('RetrieveReturn', queryXml('RetrieveReturn', query, changes), options);
      return { ...answer, lines: answer.body.flatMap(({ formFields }) => formFields.lineItems ?? []) };
    },
  };
}

async function open(options) {
  const mock = await startMockServer({ seed: { now: MOCK_NOW }, ...options });
  return { mock, wire: wireTo(mock) };
}

/** A mock for the current test alone. */
export async function startTestMock(options) {
  const { mock, wire } = await open(options);
  onTestFinished(() => Promise.all([wire.close(), mock.close()]));
  return { mock, wire };
}

/** One mock for the whole file, reset before each test. Both objects are filled in before the first. */
export function useMock(options) {
  const [mock, wire] = [{}, {}];
  beforeAll(async () => {
    const opened = await open(options);
    Object.assign(mock, opened.mock);
    Object.assign(wire, opened.wire);
  });
  beforeEach(() => mock.reset());
  afterAll(() => Promise.all([wire.close(), mock.close()]));
  return { mock, wire };
}

/** Runs the `mock` command on free ports until the current test ends. `mock` has only what `wireTo` needs. */
export async function startMockCommand(args = [], { dir = tempDir(), ...options } = {}) {
  const command = startCli(['mock', '--dir', dir, '--port', '0', '--json', ...args], options);
  onTestFinished(async () => {
    command.child.kill();
    await command.finished;
  });
  const ended = command.finished.then(({ stderr }) => Promise.reject(new Error(`The mock ended: ${stderr}`)));
  await Promise.race([once(command.child.stdout, 'data'), ended]);

  const connection = JSON.parse(readFileSync(join(dir, 'connection.json'), 'utf8'));
  const tls = Object.fromEntries(['ca', 'cert', 'key'].map((name) => [name, readFileSync(connection[name])]));
  const mock = { connection, clientOptions: () => ({ tls }) };
  const wire = wireTo(mock);
  onTestFinished(wire.close);
  return { ...command, dir, configFile: join(dir, 'config.json'), mock, wire };
}
