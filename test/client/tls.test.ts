import { constants, createPrivateKey, generateKeyPairSync, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { connect, createServer as createTcpServer } from 'node:net';
import { pipeline } from 'node:stream';
import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ASSIGNED_NAME, issue, mutualTls } from '../support/certificates.js';
import { sampleReturn } from '../support/returns.js';
import { clientOf, failureOf, listen, reply, scriptedServer } from '../support/scripted-server.js';
import { FILE_RESULT, FILED } from '../support/soap-answers.js';

const pki = await mutualTls();
const stranger = await mutualTls();
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const encrypted = createPrivateKey(pki.client.key).export({
  type: 'pkcs8',
  format: 'pem',
  cipher: 'aes-256-cbc',
  passphrase: 'kiwi-fruit',
});
const notepad = (pem) => Buffer.from(`\uFEFF${pem.replaceAll('\n', '\r\n')}`);
const RETURN = sampleReturn('IPS');

describe.each(['TLSv1.3', 'TLSv1.2'])('%s', (maxVersion) => {
  const start = (script = [FILED], changes = {}) =>
    scriptedServer(script, { tls: { ...pki.server, maxVersion, ...changes } });

  test.each([
    ['PEM', pki.client],
    [
      'PEM as Notepad saves it',
      { cert: notepad(pki.client.cert), key: notepad(pki.client.key), ca: notepad(pki.root.cert) },
    ],
    [
      'one PEM file for both',
      { ...pki.client, cert: pki.client.key + pki.client.cert, key: pki.client.cert + pki.client.key },
    ],
    ['an encrypted key', { ...pki.client, key: encrypted, passphrase: 'kiwi-fruit' }],
    ['a PFX', { pfx: fixture('modern.pfx'), passphrase: 'kiwi-fruit', ca: [Buffer.from(pki.root.cert)] }],
  ])('files over mutual TLS with %s', async (_, tls) => {
    const server = await start([FILED], { ca: [pki.root.cert, fixture('pfx-authority.pem')] });
    expect(await clientOf(server, { tls }).file(RETURN)).toEqual(FILE_RESULT);
    expect(server.requests[0].peer).toBe(ASSIGNED_NAME);
  });

  test('files with no certificate where none is asked for, and no session ticket comes', async () => {
    const server = await start([FILED], { requestCert: false, secureOptions: constants.SSL_OP_NO_TICKET });
    expect(await clientOf(server, { endpoint: 'desktop', tls: { ca: pki.root.cert } }).file(RETURN)).toEqual(
      FILE_RESULT,
    );
  });

  test.each([
    ['no client certificate', { ca: pki.root.cert }, /client certificate/],
    [
      'a client certificate that the server does not trust',
      { ...stranger.client, ca: pki.root.cert },
      /client certificate/,
    ],
    ['a server that the client does not trust', { ...pki.client, ca: stranger.root.cert }, /not trusted.*tls\.ca/],
  ])('%s is a TLS failure, not an unknown outcome', async (_, tls, message) => {
    const server = await start();
    const error = await failureOf(clientOf(server, { tls }).file(sampleReturn('IPS', { lineCount: 2000 })));
    expect(error).toMatchObject({ code: 'TLS_FAILED', message: expect.stringMatching(message) });
    expect(server.requests).toEqual([]);
  });

  test('a connection dropped after the return was read is still an unknown outcome', async () => {
    const server = await start([(response) => response.destroy(), FILED]);
    expect((await failureOf(clientOf(server, { tls: pki.client }).file(RETURN))).code).toBe('OUTCOME_UNKNOWN');
    expect(server.requests).toHaveLength(1);
  });
});

describe('handshakes', () => {
  test('an alert that comes after the return was written is still a certain failure', async () => {
    const server = await scriptedServer([FILED], { tls: pki.server });
    // Passes the server's first flight at once, and holds back its alert until the client has written again.
    const relay = createTcpServer((near) => {
      const far = connect(server.port, '127.0.0.1').on('error', () => {});
      const held = [];
      let flights = 0;
      near.on('error', () => {});
      near.on('data', (bytes) => {
        if (++flights > 2 && bytes.length > 1000) near.end(Buffer.concat(held));
        else far.write(bytes);
      });
      far.on('data', (bytes) => (flights < 2 ? near.write(bytes) : held.push(bytes)));
    });
    const client = clientOf(await listen(relay, { protocol: 'https' }), { tls: { ca: pki.root.cert } });
    expect(await failureOf(client.file(RETURN))).toMatchObject({
      code: 'TLS_FAILED',
      cause: { code: 'ERR_SSL_TLSV13_ALERT_CERTIFICATE_REQUIRED' },
    });
  });

  test('neither a new connection nor a resumed one waits on a timer', async () => {
    const server = await scriptedServer([reply(200, FILED, { connection: 'close' })], { tls: pki.server });
    const client = clientOf(server, { tls: pki.client });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    for (let round = 0; round < 3; round++) expect(await client.file(RETURN)).toEqual(FILE_RESULT);
    expect(server.sockets.total).toBe(3);
  });

  test('a handshake that never ends is a certain timeout', async () => {
    const silent = await listen(createTcpServer(), { protocol: 'https' });
    const error = await failureOf(clientOf(silent, { tls: pki.client, timeoutMs: 100, retries: 1 }).file(RETURN));
    expect(error).toMatchObject({ name: 'TransportError', code: 'TIMED_OUT' });
  });

  test.each([
    [{ ip: '127.0.0.2' }, /for another name/],
    [{ ip: '127.0.0.1', days: [-9, -2] }, /out of date/],
  ])("the server's certificate is checked (%j), whatever the environment says", async (faults, message) => {
    vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
    const warnings = vi.spyOn(process, 'emitWarning').mockReturnValue();
    onTestFinished(() => [vi.unstubAllEnvs(), warnings.mockRestore()]);
    const { cert, key } = await issue('Other', { issuer: pki.root, usage: 'serverAuth', ...faults });
    const server = await scriptedServer([FILED], { tls: { cert, key } });
    await expect(clientOf(server, { tls: pki.client }).file(RETURN)).rejects.toThrow(message);
  });

  test('https to a port that speaks plain http', async () => {
    const { port } = await scriptedServer([FILED]);
    await expect(clientOf({ url: `https://127.0.0.1:${port}` }).file(RETURN)).rejects.toThrow(/does not speak TLS/);
  });
});

test.each([
  ['desktop', /^(?!.*certificate).*ciphers/],
  ['cloud', /client certificate.*ciphers/],
])('with no cipher in common, the %s endpoint names the ciphers', async (endpoint, message) => {
  const tls = { ...pki.server, requestCert: false, maxVersion: 'TLSv1.2', ciphers: 'ECDHE-RSA-AES128-GCM-SHA256' };
  const server = await scriptedServer([FILED], { tls });
  await expect(clientOf(server, { endpoint, tls: pki.client }).file(RETURN)).rejects.toThrow(message);
});

test('a renewed certificate serves the next call, while one in flight finishes with the old', async () => {
  const renewed = await issue('Renewed', { issuer: pki.root });
  const renew = (response) => {
    expect(() => client.setTls({ ...pki.client, key: renewed.key })).toThrow(/not the key/);
    client.setTls({ ...pki.client, cert: renewed.cert, key: renewed.key });
    reply(200, FILED)(response);
  };
  const server = await scriptedServer([FILED, renew, FILED], { tls: pki.server });
  const client = clientOf(server, { tls: pki.client });
  for (let call = 0; call < 3; call++) expect(await client.file(RETURN)).toEqual(FILE_RESULT);
  expect(server.requests.map(({ peer }) => peer)).toEqual([ASSIGNED_NAME, ASSIGNED_NAME, 'Renewed']);
});

const rsaKey = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ type: 'pkcs8', format: 'pem' });

test.each([
  [
    'a PFX with legacy encryption',
    { pfx: fixture('legacy.pfx'), passphrase: 'kiwi-fruit' },
    /legacy encryption.*openssl pkcs12 -legacy/,
  ],
  [
    'a wrong PFX passphrase',
    { pfx: fixture('modern.pfx'), passphrase: 'kiwi-berry' },
    /passphrase of tls.pfx is wrong/,
  ],
  ['no PFX passphrase', { pfx: fixture('modern.pfx') }, /tls.pfx needs a passphrase/],
  ['PEM given as a PFX', { pfx: Buffer.from(pki.client.cert) }, /not a PKCS #12 file/],
  [
    'a wrong key passphrase',
    { ...pki.client, key: encrypted, passphrase: 'kiwi-berry' },
    /passphrase of tls.key is wrong/,
  ],
  ['no key passphrase', { ...pki.client, key: encrypted }, /tls.key needs a passphrase/],
  ["another certificate's key", { ...pki.client, key: stranger.client.key }, /not the key of tls.cert/],
  ['a key of another algorithm', { ...pki.client, key: rsaKey }, /not the key of tls.cert/],
  ['a certificate without its key', { cert: pki.client.cert }, /tls.key is missing/],
  ['a DER certificate', { ...pki.client, cert: new X509Certificate(pki.client.cert).raw }, /tls.cert holds no PEM/],
  ['a path for a key', { ...pki.client, key: 'client.key' }, /tls.key holds no PEM.*not its path/],
  ['a path for an authority', { ca: 'ca.pem' }, /tls.ca holds no PEM.*not its path/],
])('%s is named before anything is sent', async (_, tls, message) => {
  const error = await failureOf((async () => clientOf({ url: 'https://127.0.0.1' }, { tls }))());
  expect(error).toMatchObject({ code: 'INVALID_TLS_CREDENTIALS', message: expect.stringMatching(message) });
  expect(inspect(error)).not.toMatch(/kiwi|BEGIN/);
});

describe.each(['http', 'https'])('through an %s proxy', (protocol) => {
  async function proxyTo(server, password = 'p@ss') {
    const tunnels = [];
    const proxy =
      protocol === 'https' ? createHttpsServer({ ...pki.server, rejectUnauthorized: false }) : createServer();
    proxy.on('connect', ({ url, headers }, near) => {
      tunnels.push({ url, peer: near.getPeerCertificate?.().subject?.CN });
      if (headers['proxy-authorization'] !== `Basic ${btoa(`ana:${password}`)}`)
        return near.end('HTTP/1.1 407 No\r\n\r\n');
      near.write('HTTP/1.1 200 OK\r\n\r\n');
      pipeline(near, connect(server.port, '127.0.0.1'), near, () => {});
    });
    const { port } = await listen(proxy);
    return { tunnels, address: (password) => `${protocol}://ana:${password}@localhost:${port}` };
  }

  test('mutual TLS reaches the server, and the proxy sees no certificate', async () => {
    const server = await scriptedServer([FILED], { tls: pki.server });
    const { tunnels, address } = await proxyTo(server);
    expect(await clientOf(server, { tls: pki.client, proxy: address('p%40ss') }).file(RETURN)).toEqual(FILE_RESULT);
    expect(server.requests[0].peer).toBe(ASSIGNED_NAME);
    expect(tunnels).toEqual([{ url: `127.0.0.1:${server.port}`, peer: undefined }]);

    const untrusted = clientOf(server, { tls: { ...stranger.client, ca: pki.root.cert }, proxy: address('p%40ss') });
    expect((await failureOf(untrusted.file(RETURN))).code).toBe('TLS_FAILED');
  });

  test("the proxy's refusal is named, without its password", async () => {
    const server = await scriptedServer([FILED], { tls: pki.server });
    const { address } = await proxyTo(server);
    const error = await failureOf(clientOf(server, { tls: pki.client, proxy: address('kiwi') }).file(RETURN));
    expect(error).toMatchObject({ code: 'UNREACHABLE', message: expect.stringContaining('proxy answered HTTP 407') });
    expect(inspect(error)).not.toContain('kiwi');
  });

  test.each([
    ['100%sure', '100%sure'],
    ['100%25sure', '100%sure'],
    ['tūī', 'tūī'],
    ['', ''],
  ])('the password %j is sent as %j', async (written, sent) => {
    const server = await scriptedServer([FILED], { tls: pki.server });
    const { address } = await proxyTo(server, Buffer.from(sent).toString('latin1'));
    expect(await clientOf(server, { tls: pki.client, proxy: address(written) }).file(RETURN)).toEqual(FILE_RESULT);
  });

  test.each(['BANK\\mere:secret', 'mere:12#secret', 'mere:/secret', 'mere:1?secret'])(
    'the credentials %j are refused, because they would be read as the host',
    (credentials) => {
      const server = { url: 'https://127.0.0.1:1/' };
      const proxy = `http://${credentials}@127.0.0.1:1`;
      onTestFinished(() => vi.unstubAllEnvs());
      vi.stubEnv('https_proxy', proxy).stubEnv('no_proxy', '').stubEnv('NO_PROXY', '');
      for (const options of [{ proxy }, { proxyFromEnv: true }]) {
        expect(() => clientOf(server, options)).toThrow(/^(?!.*secret).*%5C/);
      }
    },
  );

  test('HTTPS_PROXY is followed only when asked, and not for a host in NO_PROXY', async () => {
    const server = await scriptedServer([FILED], { tls: pki.server });
    const { tunnels, address } = await proxyTo(server);
    onTestFinished(() => vi.unstubAllEnvs());
    const tunnelsAfter = async (proxyFromEnv, exempt) => {
      vi.stubEnv('https_proxy', '')
        .stubEnv('no_proxy', '')
        .stubEnv('HTTPS_PROXY', address('p%40ss'))
        .stubEnv('NO_PROXY', exempt);
      await clientOf(server, { tls: pki.client, proxyFromEnv }).file(RETURN);
      return tunnels.length;
    };
    expect([
      await tunnelsAfter(undefined, ''),
      await tunnelsAfter(true, '127.0.0.1'),
      await tunnelsAfter(true, ''),
    ]).toEqual([0, 0, 1]);
  });

  test('plain http never goes that way', async () => {
    const server = await scriptedServer([FILED]);
    const { tunnels, address } = await proxyTo(server);
    expect(await clientOf(server, { tls: pki.client, proxy: address('p%40ss') }).file(RETURN)).toEqual(FILE_RESULT);
    expect(tunnels).toEqual([]);
  });
});
