import Ajv2020 from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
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
  const { paths } = (await control('GET', '/openapi.json')).json;
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method: method.toUpperCase(), ...operation })),
  );
  const ajv = new Ajv2020({ validateFormats: false });
  const complaints = (part, value) => (ajv.validate(part.content['application/json'].schema, value) ? [] : ajv.errors);
  const called = new Set();
  async function call(name, { json, id, query = '' } = {}) {
    const { path, method, requestBody, responses } = operations.find(({ operationId }) => operationId === name);
    const answer = await control(method, path.replace(/\{\w+\}/, id) + query, { json });
    called.add(name);
    expect(Object.keys(responses)).toContain(String(answer.status));
    if (json) expect(complaints(requestBody, json)).toEqual([]);
    if (answer.status === 200) expect(complaints(responses[200], answer.json)).toEqual([]);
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
  expect([...called].sort()).toEqual([...controls, 'health'].sort());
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
    expect((await control('GET', '/returns', { headers })).status).toBe(403);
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
    expect([await statusOf('/health'), await statusOf('/openapi.json')]).toEqual([200, 200]);
  });
});
