import Ajv2020 from 'ajv/dist/2020.js';
import { Agent } from 'undici';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fileXml, startTestMock, useMock } from '../support/mock.js';
import { SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';

const { mock, wire } = useMock();

async function control(method, path, { json, headers, body, target = mock } = {}) {
  const answer = await wire.send(new URL(path, target.connection.controlUrl), {
    method,
    headers: { ...(json && { 'content-type': 'application/json' }), ...headers },
    body: json ? JSON.stringify(json) : body,
  });
  return { ...answer, json: answer.headers['content-type']?.includes('json') ? JSON.parse(answer.text) : undefined };
}

test('every control has a route that does what it does, and that keeps to the OpenAPI description', async () => {
  const { paths, components } = (await control('GET', '/openapi.json')).json;
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method: method.toUpperCase(), ...operation })),
  );
  const ajv = new Ajv2020({ validateFormats: false, strict: false });
  ajv.addSchema({ $id: 'api', components });
  const complaints = ({ content }, value) => {
    const schema = JSON.parse(JSON.stringify(content['application/json'].schema).replaceAll('"#/', '"api#/'));
    return ajv.validate(schema, value) ? [] : ajv.errors;
  };
  const called = new Set();
  async function call(name, { json, id, query = '' } = {}) {
    const { path, method, requestBody, responses } = operations.find(({ operationId }) => operationId === name);
    const answer = await control(method, path.replace(/\{\w+\}/, id) + query, { json });
    called.add(name);
    expect(Object.keys(responses)).toContain(String(answer.status));
    if (json) expect(complaints(requestBody, json)).toEqual([]);
    if (answer.json) expect(complaints(responses[200], answer.json)).toEqual([]);
    return answer.json;
  }

  await call('seed', {
    json: { returns: [sampleReturn('PIE-PRD')], logons: [{ logon: 'user', owns: [SINGLE_FILER] }] },
  });
  const { accessToken: token } = await call('issueToken', { json: { logon: 'user' } });
  const taxReturn = sampleReturn('IPS', { identifier: SINGLE_FILER, lineCount: 3 });
  const { key } = await wire.file(taxReturn, { token });
  await wire.file({ ...taxReturn, lineItems: [sampleLine('IPS', 0, { primaryCountry: 'ZZ' })] });
  await call('setStatus', {
    json: { form: 'IPS', identifier: SINGLE_FILER, periodEndDate: '2025-03-31', status: 'Processed' },
  });

  expect(await call('listReturns')).toEqual(await mock.listReturns());
  expect(await call('listReturns', { query: '?form=IPS' })).toMatchObject([
    { submissionKey: key, code: 'PRCD', lineCount: 3, totals: { grossAmount: '303.93', deductedAmount: '99.30' } },
  ]);
  expect((await call('getReturn', { id: key, query: '?offset=1&limit=1' })).lineItems).toMatchObject([
    { referenceId: 'R1' },
  ]);
  expect(await call('listRequests')).toEqual(await mock.listRequests());
  expect(await call('listRequests', { query: '?operation=File&limit=1' })).toMatchObject([
    { id: 2, outcome: 'refused', problems: [{ code: 107 }, { code: 984, path: 'lineItems[0].primaryCountry' }] },
  ]);
  const first = await call('getRequest', { id: 1 });
  expect(first).toMatchObject({
    logon: 'user',
    requestXml: fileXml(taxReturn),
    responseXml: expect.stringContaining(key),
  });
  expect(JSON.stringify(first)).not.toContain(token);

  expect(await call('setClock', { json: { now: '2025-05-01T23:00:00+12:00' } })).toMatchObject({ today: '2025-05-01' });
  await call('advanceClock', { json: { byMs: 3_600_000 } });
  expect(await call('getClock')).toMatchObject({ today: '2025-05-02' });
  expect([await call('injectFault', { json: { kind: 'drop' } })]).toEqual(await call('listFaults'));
  const { id } = await mock.injectFault({ kind: 'truncate' });
  expect(await call('removeFault', { id })).toMatchObject({ kind: 'truncate' });
  expect(await mock.listFaults()).toMatchObject([{ kind: 'drop' }]);
  await call('clearRequests');
  expect(await mock.listRequests()).toEqual([]);
  await call('getConnection');
  await call('getFile', { id: 'ca.pem' });
  const snapshot = await call('snapshot');
  await call('clearFaults');
  expect(await mock.listFaults()).toEqual([]);
  await call('reset');
  expect(await mock.listReturns()).toEqual([]);
  await call('restore', { json: snapshot });
  expect(await mock.listReturns()).toHaveLength(2);
  expect((await call('issueCertificate', { json: { commonName: 'other' } })).cert).toContain('BEGIN CERTIFICATE');
  expect(await call('health')).toEqual({ ok: true });

  const controls = Object.keys(mock).filter((name) => !['connection', 'clientOptions', 'close'].includes(name));
  expect([...called].sort()).toEqual([...controls, 'health', 'getConnection', 'getFile'].sort());
  expect(operations).toHaveLength(called.size);
});

test.each([
  ['POST', '/faults', { json: { kind: 'nope' } }, 400, 'INVALID_OPTION'],
  ['PUT', '/clock', {}, 400, 'INVALID_OPTION'],
  ['GET', '/returns?limit=-1', {}, 400, 'INVALID_OPTION'],
  ['POST', '/seed', { body: '{', headers: { 'content-type': 'application/json' } }, 400, 'UNREADABLE_INPUT'],
  ['POST', '/seed', { body: '{}', headers: { 'content-type': 'text/plain' } }, 415, 'UNREADABLE_INPUT'],
  ['GET', '/returns/17', {}, 404, 'NOT_FOUND'],
  ['GET', '/requests/first', {}, 404, 'NOT_FOUND'],
  ['DELETE', '/faults/9', {}, 404, 'NOT_FOUND'],
  ['GET', '/files/ca-key.pem', {}, 404, 'NOT_FOUND'],
  ['GET', '/connection?cloudPort=0', {}, 400, 'INVALID_OPTION'],
  ['GET', '/reset', {}, 404, 'NOT_FOUND'],
])('%s %s with %j gets %i %s', async (method, path, options, status, code) => {
  expect(await control(method, path, options)).toMatchObject({ status, json: { error: { code } } });
});

describe('the guard', () => {
  test.each([
    { origin: 'https://other.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { host: 'rebound.example', origin: 'http://rebound.example', 'sec-fetch-site': 'same-origin' },
    { host: '127.0.0.1.rebound.example' },
  ])('turns away a request with %j', async (headers) => {
    await wire.file(sampleReturn('IPS'));
    expect((await control('POST', '/reset', { headers })).status).toBe(403);
    for (const path of ['/returns', '/connection', '/files/client-key.pem']) {
      expect((await control('GET', path, { headers })).status).toBe(403);
    }
    expect(await mock.listReturns()).toHaveLength(1);
  });

  test("lets the dashboard's own requests through, under any loopback name", async () => {
    for (const host of ['127.0.0.1:4048', 'localhost:4048', '[::1]:4048']) {
      const headers = { host, origin: `http://${host}`, 'sec-fetch-site': 'same-origin' };
      expect((await control('POST', '/reset', { headers })).status).toBe(204);
    }
  });

  test('off loopback, demands a token for all but the health check and the description', async () => {
    const { mock: target } = await startTestMock({ host: '0.0.0.0' });
    const statusOf = async (path, token) =>
      (await control('GET', path, { target, headers: token && { authorization: `Bearer ${token}` } })).status;
    expect([await statusOf('/clock'), await statusOf('/clock', 'wrong')]).toEqual([401, 401]);
    expect(await statusOf('/clock', target.connection.controlToken)).toBe(200);
    expect([await statusOf('/connection'), await statusOf('/files/ca.pem')]).toEqual([401, 401]);
    expect([await statusOf('/health'), await statusOf('/openapi.json')]).toEqual([200, 200]);
  });
});

test('with the token and no folder, a caller under any name fetches all that it needs to file', async () => {
  const { mock: target } = await startTestMock({ controlToken: 'token', hostnames: ['ir-mock'] });
  const [cloudPort, controlPort] = ['cloudUrl', 'controlUrl'].map((name) => new URL(target.connection[name]).port);
  const onLoopback = (url, port) => `${new URL(url).protocol}//127.0.0.1:${port}${new URL(url).pathname}`;
  const headers = { authorization: 'Bearer token', host: 'build-agent:32768' };
  const get = async (url) => JSON.parse((await wire.send(url, { headers })).text);
  const connection = await get(`http://127.0.0.1:${controlPort}/connection?desktopPort=32770`);
  expect(connection).toMatchObject({
    cloudUrl: `https://build-agent:${cloudPort}/gateway/gws/returns/`,
    oauthUrl: 'https://build-agent:32770/gateway3/oauth/',
    controlUrl: 'http://build-agent:32768/',
    trustStore: 'http://build-agent:32768/files/mock-trust.p12',
  });

  const download = async (url) =>
    Buffer.from(await (await fetch(onLoopback(url, controlPort), { headers })).arrayBuffer());
  const tls = { ca: await download(connection.ca), pfx: await download(connection.pfx) };
  for (const servername of ['build-agent', 'ir-mock']) {
    const dispatcher = new Agent({ connect: { ...tls, passphrase: connection.pfxPassphrase, servername } });
    onTestFinished(() => dispatcher.destroy());
    const options = { dispatcher, url: onLoopback(connection.cloudUrl, cloudPort), token: connection.accessToken };
    expect((await wire.file(sampleReturn('IPS'), options)).codes).toEqual([0]);
  }
});
