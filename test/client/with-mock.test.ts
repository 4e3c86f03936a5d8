import { describe, expect, onTestFinished, test } from 'vitest';
import { OAuthClient, ReturnsClient } from '../../src/index.js';
import { FORM_NAMES, FORMS } from '../../src/returns/forms/index.js';
import { useMock } from '../support/mock.js';
import { sampleLine, sampleReturn } from '../support/returns.js';

const { mock, wire } = useMock();

function closedAfterTest(client) {
  onTestFinished(() => client.close());
  return client;
}

describe.each(['cloud', 'desktop'])('on the %s endpoint', (endpoint) => {
  test('every form is filed, amended and read back', async () => {
    const client = closedAfterTest(new ReturnsClient(mock.clientOptions({ endpoint })));
    for (const form of FORM_NAMES) {
      const { lines, unlisted } = FORMS[form];
      const original = sampleReturn(form, { lineCount: 2 });
      const { submissionKey } = await client.file(original);
      const query = { ...original, submissionKey };
      const retrieved = await client.retrieveReturn(query);
      expect(retrieved).toMatchObject(query);
      if (!unlisted) expect(await client.retrieveStatus(query)).toMatchObject([{ submissionKey }]);

      const figure = Object.keys(original).at(-1);
      const changes = lines ? { lineItems: [sampleLine(form, 5)] } : { [figure]: '1.23' };
      const amendment = { reason: 'KEY', details: 'Corrected', reverseReplace: Boolean(lines) };
      await client.file({ ...retrieved, ...changes, amendment });
      expect(await client.retrieveReturn(query)).toMatchObject(changes);
    }
  });
});

test('a user signs in, stays signed in past the expiry of a token, and signs out', async () => {
  const { clientId, clientSecret, redirectUri } = mock.connection;
  const { environment, tls } = mock.clientOptions();
  // On this machine's clock, so that only the mock knows when the token has expired.
  const oauth = closedAfterTest(new OAuthClient({ environment, tls, clientId, clientSecret, redirectUri }));
  const request = await oauth.authorizationRequest();
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const consent = await wire.send(request.url, { method: 'POST', headers, body: 'logon=mock-user&decision=allow' });
  await oauth.exchangeCode('mere', consent.headers.location, request);

  const auth = oauth.tokenProvider('mere');
  const client = closedAfterTest(new ReturnsClient({ ...mock.clientOptions(), auth }));
  const firstToken = await auth.getAccessToken();
  await mock.advanceClock(9 * 3_600_000);
  await client.file(sampleReturn('IPS'));
  const secondToken = await auth.getAccessToken();
  expect(secondToken).not.toBe(firstToken);
  expect(await mock.listReturns()).toHaveLength(1);
  expect(await oauth.introspect('mere')).toMatchObject({ active: true, username: 'mock-user' });

  await oauth.revoke('mere');
  await expect(client.file(sampleReturn('IPS'), { auth: secondToken })).rejects.toMatchObject({
    problems: [{ code: 1 }],
  });
});
