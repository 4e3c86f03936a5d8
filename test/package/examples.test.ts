import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Agent, request } from 'undici';
import { expect, test } from 'vitest';
import { TYPESCRIPT_LOADER } from '../support/cli.js';
import { tempDir } from '../support/temp-dir.js';
import { run, startServer } from './consumer.js';

test('the Vitest suite passes', async () => {
  const { code, stdout } = await run('npx', ['vitest', 'run', '--root', 'examples/vitest', '--reporter', 'json']);
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 4, numFailedTests: 0 });
  expect(code).toBe(0);
});

test('the web app signs each tenant in, and files as that tenant once', async () => {
  const app = await startServer(process.execPath, [...TYPESCRIPT_LOADER, 'examples/web-app/main.ts']);
  const [, origin, caFile] = /Open (\S+) .*authority is (.+)\n/s.exec(app.output);
  const dispatcher = new Agent({ connect: { ca: readFileSync(caFile) } });

  async function connect(tenant, logon) {
    const { headers } = await fetch(`${origin}/connect?tenant=${tenant}`, { redirect: 'manual' });
    const consent = await request(headers.get('location'), {
      dispatcher,
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: `logon=${logon}&decision=allow`,
    });
    expect((await fetch(consent.headers.location)).status).toBe(401);
    const callback = await fetch(consent.headers.location, { headers: { cookie: headers.get('set-cookie') } });
    expect(await callback.json()).toEqual({ connected: tenant });
  }
  const file = async (tenant) => (await fetch(`${origin}/file?tenant=${tenant}`, { method: 'POST' })).json();

  await connect('bank', 'bank');
  const filed = await file('bank');
  expect(filed).toMatchObject({ totals: { grossAmount: '16915.99' }, submissions: [{ lineCount: 8 }] });
  expect(await file('bank')).toEqual(filed);

  expect(await file('registry')).toMatchObject({ code: 'SIGN_IN_REQUIRED' });
  await connect('registry', 'bank');
  expect(await file('registry')).toMatchObject({ code: 'REFUSED', message: expect.stringContaining('code 4') });
  await connect('registry', 'registry');
  expect(await file('registry')).toMatchObject({ submissions: [{ lineCount: 5 }] });

  await dispatcher.close();
  expect(await app.stop()).toBe(0);
});

test('the monthly script files once through an outage, and keeps a receipt', async () => {
  const dir = tempDir();
  const mock = await startServer(process.execPath, ['dist/cli/main.js', 'mock', '--dir', dir, '--port', '0', '--json']);
  const { controlUrl } = JSON.parse(mock.output);
  const control = async (path, init) => (await fetch(controlUrl + path, init)).json();
  // One more than the client's own repeats.
  const outage = JSON.stringify({ kind: 'http-error', count: 4 });
  await control('faults', { method: 'POST', headers: { 'content-type': 'application/json' }, body: outage });

  const monthly = (name) => {
    copyFileSync(`examples/files/${name}`, join(dir, name));
    const args = ['examples/monthly.sh', join(dir, name), join(dir, 'config.json')];
    return run('bash', args, { env: { RETRY_SECONDS: '0' } });
  };
  expect(await monthly('mistakes.csv')).toMatchObject({ code: 1 });
  expect(await monthly('ips.csv')).toMatchObject({ code: 0, stderr: expect.stringContaining('HTTP 503') });
  expect(await monthly('ips.csv')).toMatchObject({ code: 0, stderr: expect.stringContaining('already filed') });

  expect(await control('returns')).toMatchObject([{ form: 'IPS', lineCount: 8 }]);
  const receipts = readdirSync(dir).filter((name) => name.endsWith('.receipt.xml'));
  expect(receipts.map((name) => readFileSync(join(dir, name), 'utf8'))).toEqual([expect.stringContaining('16915.99')]);
});
