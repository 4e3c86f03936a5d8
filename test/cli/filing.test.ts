import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Progress } from '../../src/cli/progress.js';
import { listFilings } from '../../src/filing/index.js';
import { ips, range, summarise, useOffice } from '../filing/office.js';
import { MAIN, shellCommand } from '../support/cli.js';
import { receiptKey } from '../support/receipt-key.js';
import { folderOf, WHY } from './filing-folder.js';

const office = useOffice();
const CSV = readFileSync('examples/files/ips.csv', 'utf8');
const SEVEN = ips(range(0, 7));

const { write, start, run, json, configure } = folderOf(office);

beforeEach(async () => {
  await office.mock.setClock('2026-03-10');
  configure();
  write('march.csv', CSV);
  write('seven.json', SEVEN);
});

test('two processes, one of them reading standard input, file a CSV once and print the same', async () => {
  const [first, second] = await Promise.all([
    json(['file', 'march.csv', '--part-size', '5']),
    json(['file', '-', '--part-size', '5'], CSV),
  ]);
  const submission = (lineCount) => ({ gatewayId: expect.any(String), submissionKey: expect.any(String), lineCount });
  expect(first).toMatchObject([
    {
      form: 'IPS',
      identifier: '123752058',
      periodEndDate: '2026-02-28',
      lineCount: 8,
      submissions: [5, 3].map(submission),
    },
  ]);
  expect(second).toEqual(first);
  expect(await office.mock.listReturns()).toMatchObject([{ lineCount: 8, totals: { grossAmount: '16915.99' } }]);
});

test('a corrected CSV is stopped by its totals, then by the journal, and amend sends the difference', async () => {
  await json(['file', 'march.csv']);
  write('corrected.csv', CSV.replace('107084', '107184').replace(/RWTP,TD-204369.*\r?\n/, ''));
  expect(await run(['file', 'corrected.csv'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('nothing was sent'),
  });
  const corrected = ['corrected.csv', '--ignore-header-totals'];
  expect(await run(['file', ...corrected])).toMatchObject({ code: 1, stderr: expect.stringContaining('use amend') });

  const { stdout } = await run(['amend', ...corrected, ...WHY, '--dry-run']);
  expect(stdout).toMatch(/update +1 +TD-204110-00 +Mere Tane +grossAmount: 1070.84 -> 1071.84\ndelete +TD-204369/);
  expect(stdout).toMatch(/0 added, 1 updated, 1 deleted.*Change +-11\.06 +-1\.27.*Nothing was sent/s);
  expect(await json(['amend', ...corrected, ...WHY])).toMatchObject({
    added: 0,
    updated: 1,
    deleted: 1,
    submissions: [{ lineCount: 2 }],
  });
  expect(await office.mock.listReturns()).toMatchObject([{ amendmentCount: 1, totals: { grossAmount: '16904.93' } }]);
});

test('a reason completes a file in mode A, and is refused for an original', async () => {
  expect(await run(['file', 'march.csv', ...WHY])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('ir-returns amend'),
  });
  await json(['file', 'march.csv']);
  write('more.csv', CSV.replace(',O,0001', ',A,0001'));
  await json(['file', 'more.csv', ...WHY]);
  expect(await office.mock.listReturns()).toMatchObject([{ lineCount: 16 }]);
});

test("a dry run sends nothing, and a PIE's year goes certificates first", async () => {
  const year = resolve('examples/files/pie-year.csv');
  expect((await run(['file', year, '--dry-run'])).stdout).toContain('Would send 1 part');
  expect(await office.requests()).toEqual([]);
  await json(['file', year]);
  expect((await office.requests()).map(({ form }) => form)).toEqual(['PIE-CER', 'PIE-ANN']);
});

test('exit code 3 means nothing was filed, and 4 that something may be; a person can settle it', async () => {
  const file = ['file', 'seven.json', '--part-size', '3', '--in-flight-ms', '0'];
  await office.fault({ kind: 'rate-limit' });
  expect((await run(file)).code).toBe(3);
  await office.fault({ kind: 'code', code: 999, skip: 1 });
  const { code, stderr } = await run(file);
  expect(code).toBe(4);

  const [, filingId] = /journal settle (\w+) --part 2/.exec(stderr);
  expect((await run(['journal'])).stdout).toMatch(new RegExp(`${filingId} .* unknown +1/3 +7`));
  expect(await json(['journal', 'settle', filingId, '--not-filed'])).toMatchObject({ status: 'unfinished' });
  await office.file(SEVEN);
  expect(await office.held()).toEqual(summarise(SEVEN.lineItems));
});

test.skipIf(process.platform === 'win32')('Ctrl-C lets the part on its way be recorded', async () => {
  await office.fault({ kind: 'delay', delayMs: 300, count: 'always' });
  write('long.json', ips(range(0, 300)));
  const { child, finished } = start(['file', 'long.json', '--part-size', '1']);
  await vi.waitUntil(async () => (await office.requests()).length > 0, 100_000);
  child.kill('SIGINT');
  expect(await finished).toMatchObject({ code: 4, stderr: expect.stringContaining('run again with the same input') });
  const [{ status, parts }] = await listFilings(office.journal);
  expect(status).toBe('unfinished');
  expect(await office.held()).toHaveLength(parts.filter((part) => part.status === 'filed').length);
});

test.skipIf(process.platform === 'win32')(
  'a write that the system cuts short stops the filing, and a rerun finishes',
  async () => {
    // Unheard, the signal that comes with EFBIG ends the process. A full disk sends none.
    const hearSignal = ['--import', 'data:text/javascript,process.on("SIGXFSZ",()=>{})'];
    const command = [process.execPath, ...hearSignal, MAIN, 'file', 'seven.json', '--part-size', '1'];
    const env = { ...process.env, TSX_DISABLE_CACHE: '1' };
    const child = spawn('bash', ['-c', 'ulimit -f 2 && exec "$@"', 'bash', ...command], { cwd: office.stateDir, env });
    const [stderr] = await Promise.all([text(child.stderr), once(child, 'close')]);
    expect(stderr).toMatch(/Cannot write the journal .*EFBIG/);
    const [{ parts }] = await listFilings(office.journal);
    expect(await office.requests()).toHaveLength(parts.filter(({ status }) => status !== 'not-filed').length);
    await office.file(SEVEN);
    expect(await office.held()).toEqual(summarise(SEVEN.lineItems));
  },
);

test.skipIf(process.platform === 'win32')('a filing finishes although the reader of its output has gone', async () => {
  // The reader has the first line long before the later parts are reported.
  await office.fault({ kind: 'delay', delayMs: 100, count: 3 });
  const pipeline = `${shellCommand(['file', 'seven.json', '--part-size', '1'])} 2>&1 | head -1`;
  const child = spawn('bash', ['-o', 'pipefail', '-c', pipeline], { cwd: office.stateDir });
  const [stdout, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringMatching(/^Environment: loopback .*\n$/) });
  expect(await office.held()).toEqual(summarise(SEVEN.lineItems));
});

test('a receipt is signed with the configured key, and verified against the named certificate', async () => {
  const { filingId } = await office.file(SEVEN);
  for (const [name, pem] of Object.entries(await receiptKey())) write(`receipt.${name}`, pem);
  configure({ receiptSigning: { key: 'receipt.key', cert: 'receipt.cert' } });
  write('receipt.xml', (await run(['receipt', 'create', filingId])).stdout);
  expect(await json(['receipt', 'verify', 'receipt.xml', '--cert', 'receipt.cert'])).toMatchObject({
    filingId,
    lineCount: 7,
  });
  expect((await run(['receipt', 'verify', 'receipt.xml', '--cert', office.mock.connection.cert])).code).toBe(1);
});

test('a terminal gets a bar, which is cleared for a message', () => {
  const { isTTY } = process.stderr;
  const written = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    written.mockRestore();
    vi.unstubAllEnvs();
    process.stderr.isTTY = isTTY;
  });
  vi.stubEnv('TERM', 'xterm');
  process.stderr.isTTY = true;
  const progress = new Progress();
  progress.show({ ...SEVEN, stage: 'sending', linesDone: 5000, lineCount: 20_000 });
  progress.say('Stopping');
  expect(written.mock.calls.join('')).toBe(
    '\r\x1b[2KIPS [######------------------] 5,000 of 20,000 lines filed\r\x1b[2KStopping\n',
  );
});
