import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeFault, encodeResponse } from '../support/encode-response.js';
import { useMock } from '../support/mock.js';
import { idsWith, runAgainst, startServer } from '../support/scenarios.js';

const { mock, wire } = useMock();

const forward = async ({ xml, token }) => (await wire.post(xml, { token })).text;
const onRequests = (change) => (request) => forward({ ...request, xml: change(request.xml) });
const onAnswers = (change) => async (request) => change(await forward(request));
const withCode = (statusCode, operation, responseBody) =>
  encodeResponse(operation, { statusMessage: [{ statusCode, errorMessage: '' }], responseBody });
const without = (name) => (xml) => xml.replace(new RegExp(`<(rc?:)?${name}[ >].*?</(rc?:)?${name}>`), '');

async function runThrough(answer, options) {
  const { environment } = await startServer(answer);
  return runAgainst({ ...mock.clientOptions(), environment }, { controls: mock, ...options });
}

test('a server that accepts everything and keeps nothing fails every row', async () => {
  const bodies = { File: { gatewayId: 'G1', submissionKey: '1' } };
  const results = await runThrough(({ operation }) => withCode('0', operation, bodies[operation]));
  expect(idsWith('fail', results)).toHaveLength(636);
});

test('a server that refuses everything with one code passes only rows that expect that code', async () => {
  const results = await runThrough(({ operation }) => withCode('21', operation), { forms: ['AIL', 'PIE'] });
  const passed = results.filter(({ outcome }) => outcome === 'pass');
  expect(new Set(passed.map(({ expected }) => expected))).toEqual(new Set(['Code 21: XML request failed validation']));
  expect(idsWith('fail', results).length).toBeGreaterThan(90);
});

/** Each server is the mock with one fault. Rows that the fault does not touch must go on passing. */
const FAULTY = {
  'changes an amount by a cent': {
    answer: onRequests((xml) =>
      xml.replace(/(<(?:grossAmount|r:grossIncome)>\d+\.\d)(\d)/, (_, start, cent) => start + (cent ^ 1)),
    ),
    fails: ['IPS1.02', 'IPS2.23', 'NRT1.82', 'MOCK-PIE-003', 'MOCK-PIE-005'],
    saying: /gross(Amount|Income) is [\d.]+, not [\d.]+/,
  },
  'loses a line': {
    answer: onAnswers(without('lineItems')),
    fails: ['IPS1.08', 'RWT2.16'],
    saying: /lineItems has \d entries/,
  },
  'loses a joint holder': {
    answer: onAnswers(without('accountHolders')),
    fails: ['IPS1.01', 'DWT 1.72'],
    saying: /accountHolders has 1 entries, not 2/,
  },
  'loses the deductions': {
    answer: onAnswers(without('deductedAmount')),
    fails: ['IPS1.02'],
    saying: /deductedAmount is absent/,
  },
  'loses macrons': {
    answer: onAnswers((xml) => xml.replaceAll('ā', 'a')),
    fails: ['IPS1.01'],
    saying: /name is Test Holder Ngatahi/,
  },
  'updates a line that it should delete': {
    answer: onRequests((xml) => xml.replace('amendType>D<', 'amendType>U<')),
    fails: ['IPS1.09'],
    saying: /lineItems has 2 entries, not 1/,
  },
  'files an amendment as a new return': {
    answer: onRequests((xml) => xml.replace('isAmended>true', 'isAmended>false')),
    fails: ['IPS1.07', 'AIL 1.77'],
    saying: /a new key/,
  },
  'gives no gatewayId': {
    answer: onAnswers(without('gatewayId')),
    fails: ['IPS1.02'],
    saying: /no gatewayId/,
  },
  'ignores tokens': {
    answer: (request) => forward({ ...request, token: mock.connection.accessToken }),
    fails: ['IPS1.73', 'IPS1.74', 'IPS1.75', 'IPS1.76', 'IPS1.77', 'IPS1.81', 'IPS2.21', 'MOCK-PIE-001'],
    saying: /^Code 0$/,
  },
  'refuses with the wrong code': {
    answer: onAnswers((xml) => xml.replace('statusCode>990<', 'statusCode>991<')),
    fails: ['IPS1.66', 'IPS1.68'],
    saying: /^Code 991/,
  },
  'calls every return late': {
    answer: onAnswers((xml) => xml.replace(/"OPRC(\w)">Ontime/, '"LPRC$1">Late')),
    fails: ['IPS3.18', 'AIL 3.18'],
    saying: /Late-process.*wrong status/,
  },
  'leaves a submission off its list': {
    answer: onAnswers((xml) => xml.replace(/(<returnStatus.*)<returnStatus.*<\/returnStatus>/, '$1')),
    fails: ['AIL 3.21'],
    saying: /is not listed/,
  },
  'refuses with an HTTP error': {
    answer: onAnswers((text) => ({ status: text.includes('statusCode>989<') ? 400 : 200, text })),
    fails: ['IPS1.31'],
    saying: /^HTTP 400, Code 989/,
  },
  'answers a schema error with a SOAP fault': {
    answer: onAnswers((xml) => (xml.includes('statusCode>21<') ? encodeFault('Sender', 'Invalid') : xml)),
    fails: ['IPS1.19'],
    saying: /SOAP fault: Invalid/,
  },
};

describe('a server with one fault', () => {
  const UNTOUCHED = 'IPS1.55';

  test('the rows below all pass through a faithful go-between', async () => {
    const ids = [...new Set(Object.values(FAULTY).flatMap(({ fails }) => fails))];
    expect(idsWith('pass', await runThrough(forward, { ids })).toSorted()).toEqual(ids.toSorted());
  });

  test.each(Object.entries(FAULTY))('fails if it %s', async (_fault, { answer, fails, saying }) => {
    const results = await runThrough(answer, { ids: [...fails, UNTOUCHED] });
    expect(idsWith('fail', results).toSorted()).toEqual(fails.toSorted());
    for (const { actual } of results.filter(({ id }) => id !== UNTOUCHED)) expect(actual).toMatch(saying);
  });
});

test('a server that stops answering fails the remaining rows without being sent them', async () => {
  let requests = 0;
  const results = await runThrough(() => void requests++, { forms: ['PIE'] });
  expect(idsWith('fail', results)).toHaveLength(18);
  expect(requests).toBe(3);
  expect(results.at(-1).actual).toMatch(/^Not sent/);
});

test('a server that cannot be trusted stops the run before any row', async () => {
  const { tls, ...client } = mock.clientOptions();
  const run = runAgainst({ ...client, tls: { ...tls, ca: undefined } }, { forms: ['PIE'] });
  await expect(run).rejects.toMatchObject({ code: 'TLS_FAILED' });
});

test('an answer with any element missing gives a result, never a crash', async () => {
  const picks = fc.sample(fc.nat(), { seed: 7, numRuns: 1000 });
  const damage = (xml) => {
    const names = [...xml.matchAll(/<(?:r:)?(\w+)[ >]/g)].map(([, name]) => name);
    const pick = picks.pop() ?? 0;
    // Half stay whole, so that rows get past their set-up.
    return pick % 2 ? xml : without(names[(pick >> 1) % names.length])(xml);
  };
  const results = await runThrough(onAnswers(damage), { forms: ['NRT', 'PIE'] });
  expect(results).toHaveLength(150);
  expect(idsWith('fail', results).length).toBeGreaterThan(30);
});

test('being signed out stops the run before any row', async () => {
  const run = runAgainst({ ...mock.clientOptions(), auth: () => '' }, { forms: ['PIE'] });
  await expect(run).rejects.toMatchObject({ code: 'SIGN_IN_REQUIRED' });
  expect(await mock.listRequests()).toEqual([]);
});

test("a huge answer is cut to fit a spreadsheet's cell", async () => {
  const [{ outcome, evidence }] = await runThrough(() => 'x'.repeat(900_000), { ids: ['IPS1.19'] });
  expect(outcome).toBe('fail');
  expect(evidence[0].response).toMatch(/^x{30000}… \[cut from 900000 characters]$/);
});

test('a token that the server repeats is kept out of the results', async () => {
  const token = 'opaque-token-&-more-0123456789';
  const { environment } = await startServer((request) => encodeFault('Sender', `Bad token ${request.token}`));
  const results = await runAgainst(
    { ...mock.clientOptions(), environment, auth: token },
    { ids: ['IPS1.02', 'IPS1.74'] },
  );
  expect(results.map(({ actual }) => actual)).toEqual(Array(2).fill('HTTP 200, SOAP fault: Bad token [token]'));
  expect(JSON.stringify(results)).not.toContain('opaque');
});
