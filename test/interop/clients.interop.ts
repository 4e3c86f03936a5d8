import { execFile } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fileXml, startTestMock } from '../support/mock.js';
import { sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';

/** Debian's own, which sees Debian's zeep. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
const LOST_ANSWER = { kind: 'drop', operation: 'File', afterStoring: true };

const run = (program, ...args) =>
  new Promise((resolve) => {
    execFile(program, args, (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }));
  });

async function start(options) {
  const { mock } = await startTestMock(options);
  const connectionFile = join(tempDir(), 'connection.json');
  writeFileSync(connectionFile, JSON.stringify(mock.connection));
  return { mock, connectionFile };
}

describe.each([
  ['Java', ['bash', 'examples/java/run.sh']],
  ['Python', [PYTHON, 'examples/python/file_interest.py']],
])('the %s example', (_language, command) => {
  test('files over mutual TLS, reports a refusal, and does not resend when the answer is lost', async () => {
    const { mock, connectionFile } = await start();
    const filed = await run(...command, connectionFile);
    expect(filed).toMatchObject({ code: 0, stdout: expect.stringMatching(/Filed as submission \d+/) });
    expect((await mock.getReturn(/submission (\d+)/.exec(filed.stdout)[1])).lineItems).toMatchObject([
      { primaryName: 'Mere Tāne', incomeInformation: [{ grossAmount: '1070.84', deductedAmount: '353.38' }] },
    ]);
    expect(await mock.listRequests({ operation: 'File' })).toMatchObject([{ endpoint: 'cloud' }]);

    await mock.injectFault({ kind: 'code', code: 104 });
    expect(await run(...command, connectionFile)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Code 104'),
    });

    await mock.reset();
    await mock.injectFault(LOST_ANSWER);
    expect((await run(...command, connectionFile)).code).toBe(1);
    expect(await mock.listReturns()).toHaveLength(1);
  });
});

test('without its retryPost setting, the Java example files twice, as the docs warn', async () => {
  const { mock, connectionFile } = await start();
  const dir = tempDir();
  cpSync('examples/java', dir, { recursive: true });
  const source = join(dir, 'FileInterest.java');
  writeFileSync(source, readFileSync(source, 'utf8').replace(/.*retryPost.*/, ''));
  await mock.injectFault(LOST_ANSWER);
  expect((await run('bash', join(dir, 'run.sh'), connectionFile)).code).toBe(0);
  expect(await mock.listReturns()).toHaveLength(2);
});

test('a client that sends all of a body past the limit before it reads still gets the reason', async () => {
  const { mock } = await start();
  const script = `import ssl, sys, urllib.request as http
opener = http.build_opener(http.ProxyHandler({}), http.HTTPSHandler(context=ssl.create_default_context(cafile=sys.argv[2])))
try: opener.open(http.Request(sys.argv[1], b"<" * 40_000_000, {"Content-Type": "application/soap+xml"}))
except http.HTTPError as error: print(error.code, error.read())`;
  const { stdout } = await run(PYTHON, '-c', script, mock.connection.desktopUrl, mock.connection.ca);
  expect(stdout).toMatch(/^413 .*is over 33554432 bytes/);
});

test("the docs' C# files under Mono, once the authority is trusted", async () => {
  const { mock } = await start({ hostnames: ['localhost'] });
  const dir = tempDir();
  const [source, program, request] = ['recipe.cs', 'recipe.exe', 'request.xml'].map((name) => join(dir, name));
  writeFileSync(source, /```csharp\n(.*?)```/s.exec(readFileSync('docs/other-languages.md', 'utf8'))[1]);
  writeFileSync(request, fileXml(sampleReturn('IPS')));
  expect(await run('mcs', source)).toMatchObject({ code: 0 });
  const { cloudUrl, ca, pfx, pfxPassphrase, accessToken } = mock.connection;
  const withOwnStore = (...command) => run('env', `XDG_CONFIG_HOME=${dir}`, ...command);
  const file = () => withOwnStore('mono', program, cloudUrl, pfx, pfxPassphrase, accessToken, request);
  expect((await file()).code).toBe(1);
  await withOwnStore('cert-sync', '--user', ca);
  expect(await file()).toMatchObject({ code: 0, stdout: expect.stringContaining('gatewayId') });
  expect(await mock.listRequests()).toMatchObject([{ kind: 'handshake' }, { stored: true }]);
});

test("the Docker page's script fetches all that a client on the host needs", async () => {
  const { mock } = await start({ controlToken: 'token', hostnames: ['ir-mock'] });
  const dir = tempDir();
  const [script] = /^get\(\).*?^done$/ms.exec(readFileSync('docs/docker.md', 'utf8'));
  const onItsPort = script.replace('4048', new URL(mock.connection.controlUrl).port);
  expect(await run('env', '-C', dir, 'IR_RETURNS_MOCK_TOKEN=token', 'bash', '-ec', onItsPort)).toMatchObject({
    code: 0,
  });
  expect(await run(PYTHON, 'examples/python/file_interest.py', join(dir, 'connection.json'))).toMatchObject({
    code: 0,
  });
  expect(await mock.listReturns()).toHaveLength(1);
});
