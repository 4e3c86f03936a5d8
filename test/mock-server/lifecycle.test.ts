import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { startMockServer } from '../../src/mock-server/index.js';
import { fileXml, startTestMock } from '../support/mock.js';
import { SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';

const portOf = (url) => Number(new URL(url).port);
afterEach(() => vi.useRealTimers());

test('many mocks run side by side on loopback, each with its own returns', async () => {
  const mocks = await Promise.all(Array.from({ length: 20 }, () => startTestMock()));
  const original = sampleReturn('IPS', { identifier: SINGLE_FILER });
  const answers = await Promise.all(mocks.map(({ wire }) => wire.file(original)));
  expect(answers.flatMap(({ codes }) => codes)).toEqual(Array(20).fill(0));
  expect(new URL(mocks[0].mock.connection.cloudUrl).hostname).toBe('127.0.0.1');
});

test('closing drops idle and delayed connections, frees the ports and removes the temporary folder', async () => {
  const { mock, wire } = await startTestMock();
  const { cloudUrl, ca } = mock.connection;
  const idle = connect(portOf(cloudUrl), '127.0.0.1').on('error', () => {});
  await once(idle, 'connect');
  await mock.injectFault({ kind: 'delay', delayMs: 600_000 });
  const delayed = wire.post(fileXml(sampleReturn('IPS'))).catch((error) => error);
  await vi.waitFor(async () => expect(await mock.listRequests()).toHaveLength(1), { timeout: 60_000 });

  await Promise.all([mock.close(), new Promise((resolve) => idle.on('close', resolve))]);
  expect(await delayed).toBeInstanceOf(Error);
  expect(existsSync(ca)).toBe(false);
  await expect(wire.post('')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
});

test('a port that is taken, or a wrong option, is named', async () => {
  const controlPort = portOf((await startTestMock()).mock.connection.controlUrl);
  await expect(startMockServer({ controlPort })).rejects.toThrow(`port ${controlPort} (EADDRINUSE). Choose another`);
  await expect(startMockServer({ prot: 1 })).rejects.toThrow('prot is not a known name');
  await expect(startMockServer({ hostnames: ['https://mock'] })).rejects.toThrow('with no scheme or port');
});

describe('certificates in a folder', () => {
  async function run(dir, hostnames) {
    const mock = await startMockServer({ dir, hostnames });
    await mock.close();
    const [ca, server, client] = ['ca', 'server', 'client'].map((name) =>
      readFileSync(join(dir, `${name}.pem`), 'utf8'),
    );
    const [pfx, trustStore] = [mock.connection.pfx, mock.connection.trustStore].map((path) => readFileSync(path));
    return { ca, server, client, pfx, trustStore, accessToken: mock.connection.accessToken };
  }

  test("are kept, and so is the token; only the server's is remade for new names", async () => {
    const dir = tempDir();
    const first = await run(dir, ['mock']);
    expect(await run(dir, ['mock'])).toEqual(first);
    const renamed = await run(dir, ['Tax_Mock.internal', '10.1.2.3', 'fd00::1:2']);
    expect({ ...renamed, server: first.server }).toEqual(first);
    expect(new X509Certificate(renamed.server).subjectAltName).toBe(
      'DNS:tax_mock.internal, IP Address:10.1.2.3, IP Address:FD00:0:0:0:0:0:1:2, IP Address:127.0.0.1, DNS:localhost, IP Address:0:0:0:0:0:0:0:1',
    );
    expect(await run(dir, ['Tax_Mock.internal', '10.1.2.3', 'fd00::1:2'])).toEqual(renamed);
  });

  test.each([
    [3, true],
    [30, false],
  ])('are remade when they have expired, after %i years', async (years, keepsAuthority) => {
    const dir = tempDir();
    const first = await run(dir);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + years * 365 * 86_400_000 });
    const later = await run(dir);
    expect(later.ca === first.ca).toBe(keepsAuthority);
    expect([later.pfx.equals(first.pfx), later.trustStore.equals(first.trustStore)]).toEqual([false, keepsAuthority]);
    for (const pem of [later.server, later.client]) {
      expect(Date.parse(new X509Certificate(pem).validTo)).toBeGreaterThan(Date.now());
      expect(new X509Certificate(pem).checkIssued(new X509Certificate(later.ca))).toBe(true);
    }
  });

  test("are remade when a key is lost, but someone else's key is never replaced", async () => {
    const dir = tempDir();
    await run(dir);
    rmSync(join(dir, 'ca-key.pem'));
    expect((await (await startTestMock({ dir })).wire.file(sampleReturn('IPS'))).codes).toEqual([0]);
    writeFileSync(join(dir, 'client.pem'), rootCertificates[0]);
    const key = readFileSync(join(dir, 'client-key.pem'), 'utf8');
    await expect(run(dir)).rejects.toThrow("client.pem may not be the mock's own");
    expect(readFileSync(join(dir, 'client-key.pem'), 'utf8')).toBe(key);
  });
});

test('bound to every interface, it goes by its first hostname', async () => {
  const { mock, wire } = await startTestMock({ host: '0.0.0.0', hostnames: ['localhost', 'mock'] });
  const urls = ['cloudUrl', 'desktopUrl', 'oauthUrl', 'controlUrl'].map(
    (name) => new URL(mock.connection[name]).hostname,
  );
  expect(urls).toEqual(Array(4).fill('localhost'));
  expect((await wire.file(sampleReturn('IPS'))).codes).toEqual([0]);
});

test("a folder of schemas takes the place of the package's, and must be whole", async () => {
  const schemas = join(tempDir(), 'new release é');
  cpSync('xsd', schemas, { recursive: true });
  const ips = join(schemas, 'ReturnIPS.v1.xsd');
  writeFileSync(ips, readFileSync(ips, 'utf8').replace('maxLength value="20"', 'maxLength value="40"'));
  const long = sampleReturn('IPS', { lineItems: [sampleLine('IPS', 0, { referenceId: 'R'.repeat(30) })] });
  expect((await (await startTestMock({ schemas })).wire.file(long)).codes).toEqual([0]);
  expect((await (await startTestMock()).wire.file(long)).codes).toEqual([21]);

  rmSync(join(schemas, 'Common.v2.xsd'));
  await expect(startMockServer({ schemas })).rejects.toThrow('do not compile, at ReturnIPS.v1.xsd');
  rmSync(ips);
  await expect(startMockServer({ schemas })).rejects.toThrow('lack ReturnIPS.v1.xsd');
  await expect(startMockServer({ schemas: join(schemas, 'missing') })).rejects.toThrow('cannot be read (ENOENT)');
});
