import { getEventListeners } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { returnsUrlOf } from '../../src/client/environment.js';
import { ReturnsClient, ValidationError } from '../../src/index.js';
import { FORM_NAMES, FORMS } from '../../src/returns/forms/index.js';
import { SOFTWARE, sampleLine, sampleReturn } from '../support/returns.js';
import { environmentAt, failureOf, reply, scripted } from '../support/scripted-server.js';
import { FILE_RESULT, FILED, line, PROCESSING, part, QUERY, retrieved } from '../support/soap-answers.js';
import { schemaErrors } from '../support/xsd.js';

const withLine = (changes) => sampleReturn('IPS', { lineItems: [sampleLine('IPS', 0, changes)] });

function reversed(value) {
  if (Array.isArray(value)) return value.map(reversed);
  if (typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value)
      .reverse()
      .map(([key, inner]) => [key, reversed(inner)]),
  );
}

describe('what is sent', () => {
  test.each(FORM_NAMES)('%s is schema-valid, even with its keys in reverse order', async (form) => {
    const { client, requests } = await scripted([FILED]);
    expect(await client.file(reversed(sampleReturn(form)))).toEqual(FILE_RESULT);
    expect(schemaErrors(requests[0].body, 'xsd', FORMS[form].schema.fileName)).toEqual([]);
    expect(requests[0]).toMatchObject({
      url: '/gateway/gws/returns/',
      headers: { authorization: 'Bearer secret-token', 'content-type': 'application/soap+xml; charset=utf-8' },
    });
  });

  test('an awkward name goes and comes back unchanged', async () => {
    const primaryName = 'Tāne & <Sons> "Ltd" ]]> 🥝';
    const echo = (response) => {
      const [, written] = /primaryName>(.*?)<\//.exec(requests[0].body);
      reply(200, retrieved(part('7001', line('R0', `<f:primaryName>${written}</f:primaryName>`))))(response);
    };
    const { client, requests } = await scripted([FILED, echo]);
    await client.file(withLine({ primaryName }));
    expect(schemaErrors(requests[0].body, 'xsd', 'ReturnIPS.v1.xsd')).toEqual([]);
    expect((await client.retrieveReturn(QUERY)).lineItems[0].primaryName).toBe(primaryName);
  });

  test('IRD numbers are taken as people write them', async () => {
    const { client, requests } = await scripted([FILED]);
    await client.file({ ...withLine({ primaryIRD: '49-091-850' }), identifier: '123 752 058' });
    expect(requests[0].body).toMatch(/"IRD">123752058<.*primaryIRD>049091850</);
  });

  test("a call's own auth replaces the client's", async () => {
    const { client, requests } = await scripted([PROCESSING]);
    await client.retrieveStatus(QUERY, { auth: 'other-user' });
    await client.retrieveStatus(QUERY);
    expect(requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer other-user', 'Bearer secret-token']);
  });
});

describe('what is not sent', () => {
  test('every fault is reported at once, with its field', async () => {
    const { client, requests } = await scripted([FILED]);
    const amounts = [0.1 + 0.2, 1e21, Number.NaN].map((grossAmount) => ({ grossAmount }));
    const faults = { primaryName: 'A\u000bB', primaryEmail: undefined, incomeInformation: amounts };
    const error = await failureOf(client.file(withLine(faults)));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.problems.map(({ path }) => path)).toEqual(
      expect.arrayContaining([
        'lineItems[0].primaryName',
        ...[0, 1, 2].map((index) => `lineItems[0].incomeInformation[${index}].grossAmount`),
      ]),
    );
    expect(error.problems.map(({ code }) => code)).toContain(989);
    expect(requests).toEqual([]);
  });

  test('skipChecks, custodian and now each change what the checks allow', async () => {
    const cases = [
      [withLine({ primaryEmail: undefined }), { skipChecks: true }],
      [sampleReturn('DWT', { lineItems: [sampleLine('DWT', 0, { numberShares: undefined })] }), { custodian: true }],
      [sampleReturn('IPS', { periodEndDate: '2190-03-31' }), { now: () => new Date('2190-04-02') }],
    ];
    for (const [taxReturn, options] of cases) {
      await expect((await scripted([FILED])).client.file(taxReturn)).rejects.toBeInstanceOf(ValidationError);
      expect(await (await scripted([FILED], options)).client.file(taxReturn)).toEqual(FILE_RESULT);
    }
  });

  test.each([
    ['a token that would add a header', 'a\r\nX-Other: b', 'SIGN_IN_REQUIRED'],
    ['no token', async () => undefined, 'SIGN_IN_REQUIRED'],
    ['an auth function that throws', () => Promise.reject(new Error('No vault')), 'SIGN_IN_FAILED'],
  ])('%s', async (_, auth, code) => {
    const { client, requests } = await scripted([FILED], { auth });
    expect(await failureOf(client.file(sampleReturn('IPS')))).toMatchObject({ name: 'AuthError', code });
    expect(requests).toEqual([]);
  });

  test('a misspelt call option', async () => {
    const { client } = await scripted([FILED]);
    await expect(client.file(sampleReturn('IPS'), { singal: AbortSignal.abort() })).rejects.toThrow(
      /singal is not a known/,
    );
  });
});

describe('options', () => {
  const make = (changes) =>
    new ReturnsClient({ environment: 'test', endpoint: 'desktop', software: SOFTWARE, auth: 't', ...changes });

  test.each([
    [{ environment: undefined }, /environment must be "test", "production" or/],
    [{ environment: environmentAt('http://gateway.example') }, /returnsUrl .* only on loopback/],
    [{ environment: environmentAt('http://127.0.0.1.example') }, /only on loopback/],
    [{ environment: environmentAt('https://user:word@gateway.example') }, /without credentials/],
    [{ endpoint: 'cloud' }, /needs a client certificate/],
    [{ software: { ...SOFTWARE, release: 'x'.repeat(51) } }, /software.release must be at most 50/],
    [
      { timeoutMs: 0, retries: 1.5, timeout: 5 },
      /timeoutMs must be .*; retries must be .*; timeout is not a known name/,
    ],
    [{ auth: {} }, /auth must be an access token/],
    [{ proxy: 'proxy.example:3128' }, /proxy must be an http or https address/],
  ])('%j is refused', (changes, message) => {
    expect(() => make(changes)).toThrow(message);
  });

  test.each([
    ['production', 'production'],
    ['test', 'test'],
    [environmentAt('https://SERVICES.ird.govt.nz.:4046'), 'production'],
    [environmentAt('http://[::1]:8080'), 'loopback'],
    [environmentAt('https://mock.example:8443'), 'mock.example'],
  ])('the environment %j is named %s', (environment, name) => {
    expect(make({ environment }).environmentName).toBe(name);
  });
});

test.each([
  ['test', 'cloud', 'https://test5.services.ird.govt.nz:4046/gateway/gws/returns/'],
  ['test', 'desktop', 'https://test5.services.ird.govt.nz/gateway2/gws/returns/'],
  ['production', undefined, 'https://services.ird.govt.nz:4046/gateway/gws/returns/'],
  ['production', 'desktop', 'https://services.ird.govt.nz/gateway2/gws/returns/'],
])('the address for %s, %s is the one that IR publishes', (environment, endpoint, address) => {
  expect(returnsUrlOf(environment, endpoint).href).toBe(address);
});

describe('connections', () => {
  test('calls are capped, share a few sockets, and leave no listener on a shared signal', async () => {
    const load = { now: 0, most: 0 };
    const slow = (response) => {
      load.most = Math.max(load.most, ++load.now);
      setTimeout(() => reply(200, PROCESSING)(response, load.now--), 30);
    };
    const { client, sockets } = await scripted([slow], { maxConcurrency: 3 });
    const { signal } = new AbortController();
    const calls = Array.from({ length: 40 }, () => client.retrieveStatus(QUERY, { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    expect(await Promise.all(calls)).toHaveLength(40);
    expect(load.most).toBe(3);
    expect(sockets.total).toBeLessThanOrEqual(6);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('close lets a return in flight finish, then closes the sockets', async () => {
    const { client, sockets } = await scripted([(response) => setTimeout(reply(200, FILED), 100, response)]);
    const filing = client.file(sampleReturn('IPS'));
    await client.close();
    expect(await Promise.race([filing, 'unfinished'])).toEqual(FILE_RESULT);
    await vi.waitUntil(() => sockets.open.size === 0, 3000);
  });

  test('onExchange gets the raw XML of each attempt', async () => {
    const exchanges = [];
    const whole = retrieved(part('7001', line('R0')));
    const script = [(response) => response.destroy(), reply(503, 'Busy'), whole];
    const { client, requests } = await scripted(script, { onExchange: (exchange) => exchanges.push(exchange) });
    await client.retrieveReturn(QUERY);
    const common = { operation: 'RetrieveReturn', request: requests[0].body, durationMs: expect.any(Number) };
    expect(exchanges).toEqual([
      common,
      { ...common, status: 503, response: 'Busy' },
      { ...common, status: 200, response: whole },
    ]);
  });
});
