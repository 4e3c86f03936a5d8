import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { describeChanges } from '../../src/cli/change-text.js';
import { endOfMonth, newZealandDate } from '../../src/returns/dates.js';
import { ips, linesOf, range, summarise, useOffice, withGross } from '../filing/office.js';
import { HAS_TERMINAL, runOnTerminal, shellCommand } from '../support/cli.js';
import { irdNumber, SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';
import { folderOf, WHY } from './filing-folder.js';

const office = useOffice();
const { write, run, json, configure } = folderOf(office);
const SIX = ips(range(0, 6));
const ONE_ROW = ips([], { lineItems: [withGross(SIX.lineItems[2], '102.50')] });
const WITHDRAW = ['withdraw', '--form', 'IPS', '--identifier', '123-752-058', '--period', '2025-03-31', ...WHY];

beforeEach(() => {
  configure({ confirm: true });
  write('six.json', SIX);
  write('one.json', ONE_ROW);
});

describe('from a script', () => {
  test('a file of the corrected row alone is stopped by the limit; without one, it is sent with a loud warning', async () => {
    await office.file(SIX);
    configure({ confirm: true, maxDeletions: 4 });
    const stopped = await run(['amend', 'one.json', ...WHY, '--dry-run']);
    expect(stopped).toMatchObject({ code: 1, stdout: expect.stringMatching(/delete .*Investor 5 +gross 105.35/) });
    expect(stopped.stderr).toMatch(/would DELETE 5 of the 6 lines.*the limit is 4/s);
    expect((await run(['amend', 'one.json', ...WHY])).code).toBe(1);
    expect(await office.held()).toHaveLength(6);

    const { code, stdout, stderr } = await run(['amend', 'one.json', ...WHY, '--max-deletions', '5', '--json']);
    expect({ code, ...JSON.parse(stdout) }).toMatchObject({ code: 0, updated: 1, deleted: 5 });
    expect(stderr).toMatch(/^Environment: loopback.*DELETED 5 of the 6 lines/s);
    expect(stdout + stderr).not.toMatch(/investor/i);
  });

  test('withdraw takes a return back whatever the limit on deletions, and once', async () => {
    await office.file(SIX);
    configure({ maxDeletions: 0 });
    expect(await json(WITHDRAW)).toMatchObject({ deleted: 6, returns: [{ totalsAfter: { grossAmount: '0.00' } }] });
    expect(await office.held()).toEqual([]);
    expect(await run(WITHDRAW)).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/no lines left to withdraw.*Nothing was sent/s),
    });
  });

  test("a single filer's second dividend is added by one command, and an amendment of the first leaves it", async () => {
    const dividend = (indexes, changes) =>
      sampleReturn('DWT', { identifier: SINGLE_FILER, lineItems: linesOf('DWT', indexes, changes) });
    await office.file(dividend([0, 1]));
    write('second.json', dividend([2, 3], { paymentDate: '2025-03-28' }));
    write('first.json', dividend([0, 1]));
    const added = await run(['file', 'second.json', '--additional']);
    expect(added).toMatchObject({ code: 0, stderr: expect.stringContaining('was due on 2025-04-21, so this is late') });
    const { stdout, stderr } = await run(['amend', 'first.json', ...WHY]);
    expect(stdout).toMatch(/this file matches what IR already holds.*Nothing was sent/s);
    expect(stderr).toContain('also holds 2 lines that came from another file');
    expect(await office.held()).toHaveLength(4);
  });

  test('a return in time, and one that is found at IR, are not called late', async () => {
    await office.mock.setClock(newZealandDate(new Date()));
    write('now.json', ips([0], { periodEndDate: endOfMonth(newZealandDate(new Date())) }));
    await office.client.file(SIX);
    const [timely, found] = await Promise.all([run(['file', 'now.json']), run(['file', 'six.json'])]);
    expect(timely.stdout).toContain('Filed, as filing');
    expect(found.stdout).toMatch(/Already filed. Nothing was sent.*\(not known\)/s);
    expect(timely.stderr + found.stderr).not.toContain('is late');
  });

  test('a correction that an earlier run finished unawares says that nothing more was sent', async () => {
    await office.file(SIX);
    await office.strand((options) => office.amend(ONE_ROW, { ...options, partSize: 10 }), { afterStoring: true });
    const { stdout } = await run(['amend', 'one.json', ...WHY, '--part-size', '10']);
    expect(stdout).toContain('An earlier run had sent every change, so nothing more was sent');
  });

  test("--strict stops at filing's own warning, but not on a rerun, and an outage is still an outage", async () => {
    await office.client.file(ips([7]));
    const strict = ['file', 'six.json', '--strict', '--filer', 'multi'];
    expect(await run(strict)).toMatchObject({ code: 1, stderr: expect.stringContaining('IR also holds submission') });
    await office.mock.injectFault({ kind: 'http-error', count: 'always' });
    expect((await run(strict)).code).toBe(3);
    await office.mock.clearFaults();
    expect(await office.held()).toHaveLength(1);

    await office.file(SIX, { filer: 'multi' });
    await office.client.file(ips([8]));
    expect(await run(strict)).toMatchObject({ code: 0, stderr: expect.stringContaining('IR also holds submission') });
  });
});

describe.runIf(HAS_TERMINAL)('on a terminal', () => {
  const type = (command, ...answers) =>
    runOnTerminal(Array.isArray(command) ? shellCommand(command) : command, { cwd: office.stateDir, answers });

  test('no, Ctrl-C and the end of input send nothing', async () => {
    const runs = await Promise.all(['\n', '\x03', '\x04'].map((answer) => type(['file', 'six.json'], answer)));
    for (const { code, screen } of runs) {
      expect(screen).toMatch(
        /IR shows no submissions for IPS.*Would send 1 part.*Send this to loopback\?.*nothing was sent/s,
      );
      expect(code).toBe(1);
    }
    expect(await office.requests()).toEqual([]);
  });

  test('a piped file is no answer, JSON stays clean, and a rerun asks nothing', async () => {
    const piped = `cat six.json | ${shellCommand(['file', '-', '--json'])} >filed.json`;
    expect(await type(piped, 'y\n')).toMatchObject({ code: 0, screen: expect.stringContaining('[y/N]') });
    expect(JSON.parse(readFileSync(join(office.stateDir, 'filed.json'), 'utf8'))).toMatchObject([{ lineCount: 6 }]);
    expect(await type(piped)).toMatchObject({ code: 0, screen: expect.not.stringContaining('[y/N]') });
    expect(await office.held()).toEqual(summarise(SIX.lineItems));
  });

  test('nothing is asked with --yes, or without confirm', async () => {
    expect((await type(['file', 'six.json', '--yes'])).code).toBe(0);
    configure();
    expect((await type(WITHDRAW)).code).toBe(0);
    expect(await office.requests()).toHaveLength(2);
  });

  test('the preview reaches the screen past a log, and a change at IR meanwhile stops the run', async () => {
    await office.file(SIX);
    const meanwhile = () => office.amend(ips(range(0, 7))).then(() => 'y\n');
    const { code, screen } = await type(`${shellCommand(['amend', 'one.json', ...WHY])} 2>log`, meanwhile);
    expect(screen).toMatch(
      /IR holds for IPS.* 6 +616.95.*Investor 2 +grossAmount: 102.32 -> 102.50.*would DELETE 5 of/s,
    );
    expect(code).toBe(1);
    expect(readFileSync(join(office.stateDir, 'log'), 'utf8')).toMatch(
      /^Environment.*\nIR's records have changed.*\n$/,
    );
    expect(await office.held()).toHaveLength(7);
  });

  test('a filing that lost an answer is finished after one question', async () => {
    await office.strand((options) => office.file(SIX, options), { skip: 1, afterStoring: false });
    const resumed = await type(['file', 'six.json', '--in-flight-ms', '0'], 'y\n');
    expect(resumed).toMatchObject({ code: 0, screen: expect.stringContaining('filed 1 part. Would send 1 part') });
    expect(await office.held()).toEqual(summarise(SIX.lineItems));
  });
});

test("an update lists only what differs, however IR orders and spells a line's entries", async () => {
  const holders = [1, 2, 3].map((index) => ({
    name: `Holder ${index}`,
    irdNumber: irdNumber(index),
    address: 'Nelson',
  }));
  const payments = ['10.00', '20.00'].map((grossAmount) => ({ grossAmount, deductedAmount: '3.30', rate: '33.00' }));
  const line = sampleLine('IPS', 0, { accountHolders: holders, incomeInformation: payments });
  await office.file(ips([], { lineItems: [line] }));
  const corrected = {
    ...line,
    primaryPhone: '035550100',
    accountHolders: holders.slice(0, 2),
    incomeInformation: [payments[0], { ...payments[1], deductedAmount: '6.60' }],
  };
  const result = await office.amend(ips([], { lineItems: [corrected] }), { dryRun: true, withLines: 1 });
  expect(describeChanges(result).match(/(?<= {2})\S+(?: \S+)* -> .*/g)).toEqual([
    'primaryPhone: (none) -> 035550100',
    `removed joint holder irdNumber: ${irdNumber(3)} -> (none)`,
    'removed joint holder name: Holder 3 -> (none)',
    'removed joint holder address: Nelson -> (none)',
    'payment 2 deductedAmount: 3.3 -> 6.60',
  ]);
});
