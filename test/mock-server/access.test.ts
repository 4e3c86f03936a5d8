import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from 'node:tls';
import { Agent } from 'undici';
import { describe, expect, onTestFinished, test } from 'vitest';
import { issue } from '../support/certificates.js';
import { fileXml, startTestMock, useMock } from '../support/mock.js';
import { irdNumber, SOFTWARE, sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';

const { mock, wire } = useMock();
const [PAYER, AGENCY, OTHER] = [1, 2, 3].map(irdNumber);
const taxReturn = sampleReturn('IPS', { identifier: PAYER });

function agentWith(tls) {
  const agent = new Agent({ connect: { ca: mock.clientOptions().tls.ca, ...tls } });
  onTestFinished(() => agent.destroy());
  return agent;
}

const link = (changes) => [{ intermediary: AGENCY, identifier: PAYER, ...changes }];

test.each([
  ['the owner', { owns: [PAYER] }, [], 0, 0],
  ['a granted logon', { grants: [{ identifier: PAYER, accountType: 'IPS' }] }, [], 0, 0],
  ['a logon that may only read', { grants: [{ identifier: PAYER, rights: 'read' }] }, [], 3, 0],
  ['a logon granted another account', { grants: [{ identifier: PAYER, accountType: 'DWT' }] }, [], 4, 4],
  ["another customer's owner", { owns: [OTHER] }, link(), 4, 4],
  ['a linked intermediary', { owns: [AGENCY] }, link(), 0, 0],
  ['an intermediary linked to read', { owns: [AGENCY] }, link({ rights: 'read' }), 3, 0],
  ['an intermediary linked to another account', { owns: [AGENCY] }, link({ accountType: 'RWT' }), 4, 4],
  ['an intermediary with other clients', { owns: [AGENCY] }, link({ identifier: OTHER }), 4, 4],
  ["an intermediary's staff", { grants: [{ identifier: AGENCY }] }, link(), 0, 0],
  ["an intermediary's read-only staff", { grants: [{ identifier: AGENCY, rights: 'read' }] }, link(), 3, 0],
])('%s', async (_who, logon, links, fileCode, readCode) => {
  await mock.seed({ logons: [{ logon: 'user', ...logon }], links });
  const token = await mock.clientOptions({ logon: 'user' }).auth();
  expect((await wire.file(taxReturn, { token })).codes).toEqual([fileCode]);
  expect((await wire.status(taxReturn, { token })).codes).toEqual([readCode]);
});

test('once accounts are seeded, others are unknown, and each has its own periods and kind', async () => {
  const account = { identifier: PAYER, accountType: 'IPS', firstPeriod: '2025-02-28', lastPeriod: '2025-03-31' };
  await mock.seed({ accounts: [{ ...account, filer: 'multi' }] });
  const codes = [];
  for (const changes of [
    {},
    {},
    { periodEndDate: '2025-01-31' },
    { periodEndDate: '2025-04-30' },
    { identifier: OTHER },
  ]) {
    codes.push(...(await wire.file({ ...taxReturn, ...changes })).codes);
  }
  expect(codes).toEqual([0, 0, 104, 104, 4]);
  expect((await wire.file(sampleReturn('RWT', { identifier: PAYER }))).codes).toEqual([4]);
});

test('once logons are seeded, others cannot sign in, and their tokens reach nothing', async () => {
  const { accessToken } = await mock.issueToken({ logon: 'anyone' });
  expect((await wire.status(taxReturn, { token: accessToken })).codes).toEqual([0]);
  await mock.seed({ logons: [{ logon: 'user' }] });
  await expect(mock.issueToken({ logon: 'anyone' })).rejects.toThrow('anyone is unknown');
  expect((await wire.status(taxReturn, { token: accessToken })).codes).toEqual([4]);
  expect((await wire.status(taxReturn)).codes).toEqual([0]);
});

test("a certificate's name must be the one that the vendor enrolled, on the cloud endpoint alone", async () => {
  const commonName = `${createHash('md5').update('vendor').digest('hex')}.irdgws.example.org`;
  const dispatcher = agentWith(await mock.issueCertificate({ commonName }));
  expect((await wire.status(taxReturn, { dispatcher })).codes).toEqual([5]);
  await mock.seed({ vendors: [{ provider: SOFTWARE.provider, platform: SOFTWARE.platform, commonName }] });
  expect((await wire.status(taxReturn, { dispatcher })).codes).toEqual([0]);
  expect((await wire.status(taxReturn)).codes).toEqual([5]);
  expect((await wire.status(taxReturn, { url: mock.connection.desktopUrl })).codes).toEqual([0]);
  expect(mock.clientOptions().software).toEqual(SOFTWARE);
});

describe('TLS', () => {
  test("the cloud endpoint demands a certificate from the mock's authority, and the desktop one none", async () => {
    const { cert, key } = (await startTestMock()).mock.clientOptions().tls;
    for (const tls of [{}, { cert, key }, { maxVersion: 'TLSv1.2' }]) {
      await expect(wire.post(fileXml(taxReturn), { dispatcher: agentWith(tls) })).rejects.toThrow(
        /alert|closed|ECONNRESET|EPIPE/,
      );
    }
    expect(await mock.listRequests({ kind: 'gateway' })).toEqual([]);
    const desktop = { dispatcher: agentWith(), url: mock.connection.desktopUrl };
    expect((await wire.file(taxReturn, desktop)).codes).toEqual([0]);
  });

  test('clientCa adds an authority, whose certificates need no enrolling until a vendor names one', async () => {
    const root = await issue('Bank Root', { isAuthority: true });
    const { cert, key } = await issue('bank.example.com', { issuer: root });
    const clientCa = join(tempDir(), 'root.cer');
    writeFileSync(clientCa, new X509Certificate(root.cert).raw);
    const own = await startTestMock({ clientCa });
    const dispatcher = agentWith({ ca: own.mock.clientOptions().tls.ca, cert, key });
    expect((await own.wire.status(taxReturn, { dispatcher })).codes).toEqual([0]);
    expect((await own.wire.status(taxReturn)).codes).toEqual([0]);
    await own.mock.seed({
      vendors: [{ provider: SOFTWARE.provider, platform: SOFTWARE.platform, commonName: 'other' }],
    });
    expect((await own.wire.status(taxReturn, { dispatcher })).codes).toEqual([5]);
    writeFileSync(clientCa, key);
    await expect(startTestMock({ clientCa })).rejects.toThrow('root.cer cannot be read as a certificate');
  });

  async function handshake(url, options) {
    const socket = connect({
      host: '127.0.0.1',
      port: Number(new URL(url).port),
      ...mock.clientOptions().tls,
      ...options,
    });
    try {
      await once(socket, 'secureConnect');
      return socket.getCipher().name;
    } finally {
      socket.destroy();
    }
  }

  test.each(['cloudUrl', 'desktopUrl'])("%s takes IR's versions and suites, and no others", async (name) => {
    const url = mock.connection[name];
    for (const ciphers of ['TLS_AES_256_GCM_SHA384', 'TLS_AES_128_GCM_SHA256', 'TLS_CHACHA20_POLY1305_SHA256']) {
      expect(await handshake(url, { ciphers })).toBe(ciphers);
    }
    const suites = ['AES256-GCM-SHA384', 'AES128-GCM-SHA256', 'CHACHA20-POLY1305'].map(
      (suite) => `ECDHE-ECDSA-${suite}`,
    );
    for (const ciphers of suites) expect(await handshake(url, { ciphers, maxVersion: 'TLSv1.2' })).toBe(ciphers);
    const others = ['ALL', ...suites.map((suite) => `!${suite}`)].join(':');
    await expect(handshake(url, { ciphers: others, maxVersion: 'TLSv1.2' })).rejects.toThrow('handshake failure');
    const old = { minVersion: 'TLSv1', maxVersion: 'TLSv1.1', ciphers: 'ALL:@SECLEVEL=0' };
    await expect(handshake(url, old)).rejects.toThrow('protocol version');
  });

  test("the client certificate is for clients, with a name in IR's form", () => {
    const certificate = new X509Certificate(mock.clientOptions().tls.cert);
    expect(certificate.subject).toMatch(/^CN=[\da-f]{32}\.irdgws\./);
    expect([certificate.ca, certificate.keyUsage]).toEqual([false, ['1.3.6.1.5.5.7.3.2']]);
  });
});
