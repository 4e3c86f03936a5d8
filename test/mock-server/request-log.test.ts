import { once } from 'node:events';
import { connect as connectPlain } from 'node:net';
import { connect } from 'node:tls';
import { expect, test, vi } from 'vitest';
import { issue } from '../support/certificates.js';
import { fileXml, useMock } from '../support/mock.js';
import { SINGLE_FILER, sampleReturn } from '../support/returns.js';

const heard = [];
const { mock, wire } = useMock({ onRequest: (request) => heard.push(request) });
const address = (name) => ({ host: '127.0.0.1', port: Number(new URL(mock.connection[name]).port) });
const secure = (changes, name = 'cloudUrl') => connect({ ...address(name), ...mock.clientOptions().tls, ...changes });
const POST = 'POST /gateway/gws/returns/ HTTP/1.1\r\nHost: mock\r\nContent-Type: application/soap+xml\r\n';

async function say(socket, text = 'GET / HTTP/1.1\r\nHost: mock\r\n\r\n') {
  socket.on('error', () => {}).resume();
  await new Promise((resolve) => socket.end(text).on('close', resolve));
}

async function withCertificate(options) {
  const { cert, key } = await issue('bank.example.com', options);
  return say(secure({ cert, key }));
}

test.each([
  ['no certificate', () => say(secure({ cert: undefined, key: undefined })), 'handshake', /sent no certificate/],
  [
    'a foreign certificate',
    async () => withCertificate({ issuer: await issue('Bank Root', { isAuthority: true }) }),
    'handshake',
    /bank\.example\.com, issued by Bank Root, is not accepted \(UNABLE_TO/,
  ],
  ['a self-signed certificate', withCertificate, 'handshake', /bank\.example\.com.*SELF_SIGNED/],
  [
    'a client that does not trust the mock',
    () => say(secure({ ca: undefined })),
    'handshake',
    /broke off.*trust the mock/,
  ],
  ['a client that leaves after the handshake', () => say(secure(), ''), 'handshake', /sent no request/],
  ['half a greeting', () => say(connectPlain(address('cloudUrl')), '\x16\x03\x01'), 'handshake', /broke off/],
  ['other ciphers', () => say(secure({ maxVersion: 'TLSv1.2', ciphers: 'AES128-SHA' })), 'handshake', /cipher suites/],
  ['plain HTTP', () => say(connectPlain(address('desktopUrl'))), 'handshake', /used plain HTTP/],
  ['TLS to the control port', () => say(secure({}, 'controlUrl')), 'other', /used TLS/],
  ['a wrong path', () => wire.post('<a/>', { url: `${mock.connection.cloudUrl}x` }), 'other', /serves the cloud/],
  ['a wrong method', () => wire.send(`${mock.connection.oauthUrl}token`), 'other', /method and path/],
  [
    'SOAP to the control port',
    () => wire.post('<a/>', { url: mock.connection.controlUrl }),
    'other',
    /not a control route/,
  ],
  ['a path that cannot be decoded', () => wire.send(`${mock.connection.cloudUrl}%zz`), 'other', /unreadable/],
  ['what is not HTTP', () => say(secure(), 'hello\r\n\r\n'), 'other', /unreadable \(HPE_/],
  ['no Host header', () => say(secure(), 'GET / HTTP/1.1\r\n\r\n'), 'other', /no Host header/],
  ['an unknown expectation', () => say(secure(), `${POST}Expect: more\r\n\r\n`), 'other', /Expect header/],
  ['a call for a tunnel', () => say(secure(), 'CONNECT mock:443 HTTP/1.1\r\n\r\n'), 'other', /not a proxy/],
  [
    'a body that is labelled as compressed in transfer',
    () => say(secure(), `${POST}Transfer-Encoding: gzip, chunked\r\n\r\n0\r\n\r\n`),
    'gateway',
    /Transfer-Encoding is gzip/,
  ],
  ['half a body', () => say(secure(), `${POST}Content-Length: 9\r\n\r\n<`), 'other', /before the whole request/],
  ['a query for no document', () => wire.send(`${mock.connection.cloudUrl}?wdsl`), 'wsdl', /singleWsdl/],
])('%s leaves one entry, with the reason', async (_what, attempt, kind, reason) => {
  heard.length = 0;
  await attempt();
  await vi.waitUntil(() => heard.length > 0, 20_000);
  expect(await mock.listRequests()).toEqual(heard);
  expect(heard).toMatchObject([{ kind, outcome: 'refused' }]);
  expect(JSON.stringify(heard[0].problems)).toMatch(reason);
});

test('a probe of a port and a control route leave none', async () => {
  const probe = connectPlain(address('cloudUrl'));
  await once(probe.end().resume(), 'close');
  await wire.send(`${mock.connection.controlUrl}clock`);
  await wire.send(`${mock.connection.cloudUrl}?wsdl`);
  expect(await mock.listRequests()).toMatchObject([{ kind: 'wsdl', outcome: 'accepted', method: 'GET' }]);
});

test('an entry has the headers, with credentials masked', async () => {
  const headers = { cookie: 'a=b', 'x-api-key': 'k', 'x-forwarded': 'Bearer t', 'x-trace': '7' };
  await wire.post(fileXml(sampleReturn('IPS')), { headers });
  expect(await mock.getRequest(1)).toMatchObject({
    commonName: expect.stringContaining('.irdgws.'),
    path: '/gateway/gws/returns/',
    headers: {
      authorization: 'Bearer ***',
      cookie: '***',
      'x-api-key': '***',
      'x-forwarded': 'Bearer ***',
      'x-trace': '7',
    },
  });
});

test('the log is filtered, and cleared alone', async () => {
  const single = sampleReturn('IPS', { identifier: SINGLE_FILER });
  for (const taxReturn of [single, single, sampleReturn('IPS'), sampleReturn('DWT')]) await wire.file(taxReturn);
  const ids = async (filter) => (await mock.listRequests(filter)).map(({ id }) => id);
  expect(await ids({ identifier: '132-145-202' })).toEqual([1, 2]);
  expect(await ids({ form: 'IPS', outcome: 'accepted' })).toEqual([1, 3]);
  await mock.clearRequests();
  await wire.status(single);
  expect([await ids(), await mock.getRequest(1), (await mock.listReturns()).length]).toEqual([[5], undefined, 3]);
});
