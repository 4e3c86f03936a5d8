import { inspect } from 'node:util';
import { pino } from 'pino';
import { expect, test } from 'vitest';
import { mutualTls } from '../support/certificates.js';
import { json, signedIn } from '../support/oauth-stub.js';
import { sampleLine, sampleReturn } from '../support/returns.js';
import { clientOf, failureOf, reply, scripted } from '../support/scripted-server.js';
import { answer, fault, line, part, QUERY, retrieved, statusMessage } from '../support/soap-answers.js';

const PRIVATE = /Hinemoa|hunter2|secret-token|access-\d|refresh-\d|s3cr|PRIVATE KEY|<Buffer/;
const income = [{ grossAmount: '1.00', deductedAmount: '2.00' }];
const RETURN = sampleReturn('IPS', {
  lineItems: [sampleLine('IPS', 0, { primaryName: 'Hinemoa', incomeInformation: income })],
});

function capturingLogger() {
  const lines = [];
  return { lines, logger: pino({ level: 'debug' }, { write: (text) => lines.push(text) }) };
}

/** Everything that console.log, JSON.stringify and pino would print. */
function shown(value) {
  const { lines, logger } = capturingLogger();
  logger.error({ err: value, cause: pino.stdSerializers.errWithCause(value) });
  return [inspect(value, { depth: null, maxStringLength: null }), JSON.stringify(value), ...lines].join('\n');
}

test('the clients, the store and the provider show no secret', async () => {
  const { client: tls } = await mutualTls();
  const options = { tls: { ...tls, passphrase: 'hunter2' }, proxy: 'http://ana:hunter2@127.0.0.1:3128' };
  const { oauth, store, provider } = await signedIn(undefined, options);
  await provider.getAccessToken();
  const objects = [clientOf({ url: 'https://127.0.0.1' }, options), oauth, store, provider];
  expect(shown(objects) + inspect(objects, { showHidden: true, depth: null })).not.toMatch(PRIVATE);
});

const echo =
  (status) =>
  (response, { body, headers }) =>
    reply(status, `${headers.authorization} ${body}`)(response);

test.each([
  [
    'a refusal that quotes a value',
    answer('File', statusMessage(21, 'Failed validation', "The value 'Hinemoa' is invalid")),
  ],
  ['an unknown outcome that quotes one', answer('File', statusMessage(101, 'Unable to file return', 'Hinemoa'))],
  ['a fault that quotes one', reply(500, fault('Cannot read Hinemoa'))],
  ['a 400 that echoes the request', echo(400)],
  ['a 200 that echoes the request', echo(200)],
  [
    'an echo that is not HTTP',
    (response, { headers }) => response.socket.end(`HTTP/1.1 200 OK\r\n@${headers.authorization}`),
  ],
  [
    'a return that breaks off',
    retrieved(part('1', line('A', '<f:primaryName>Hinemoa</f:primaryName>'))).slice(0, -300),
  ],
  ['a return with a name for an amount', retrieved(part('1', line('A', '', 'Hinemoa')))],
])('%s reaches neither the error nor the log', async (_, reaction) => {
  const { lines, logger } = capturingLogger();
  const { client } = await scripted([reaction], { logger, retries: 0 });
  const errors = [await failureOf(client.file(RETURN)), await failureOf(client.retrieveReturn(QUERY))];
  expect(lines.map((text) => JSON.parse(text).level)).toEqual([40, 20, 20]);
  expect([...errors.map(shown), ...lines].join('\n')).not.toMatch(PRIVATE);
});

test.each([
  ['a refusal that quotes the token', json(401, { error: 'invalid_grant', error_description: 'refresh-0' })],
  ['an answer with no access token', json(200, { refresh_token: 'refresh-1', token_type: 'Bearer' })],
  ['broken JSON', reply(200, '{"refresh_token":refresh-1}')],
])("%s reaches none of OAuth2's errors", async (_, reaction) => {
  const { stub, provider } = await signedIn();
  stub.intercept = reaction;
  expect(shown(await failureOf(provider.getAccessToken()))).not.toMatch(PRIVATE);
});
