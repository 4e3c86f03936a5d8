import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test, vi } from 'vitest';
import { listFilings } from '../../../src/filing/index.js';
import { TYPESCRIPT_LOADER } from '../../support/cli.js';
import { range, summarise, useOffice } from '../office.js';
import { crashCases, returnsOf, runCase } from './cases.js';

const CASES_IN_ROUND = 25;
const ROUNDS = Math.ceil(Number(process.env.CRASH_CASES ?? CASES_IN_ROUND) / CASES_IN_ROUND);
const SEED = Number(process.env.CRASH_SEED ?? 1);
const VICTIM = fileURLToPath(new URL('victim.ts', import.meta.url));
/** More than the faults of any case can use up. */
const MAX_RERUNS = 10;

const office = useOffice();
const tally = { cases: 0, kills: 0, interruptions: 0, faults: 0, partsRecovered: 0 };
afterAll(() => process.env.CRASH_CASES && console.log(tally));

async function runUntilKilled(cases, killAt) {
  const { mock, stateDir } = office;
  const clientOptions = { ...mock.clientOptions(), auth: mock.connection.accessToken };
  const child = spawn(process.execPath, [...TYPESCRIPT_LOADER, VICTIM], { stdio: ['pipe', 'pipe', 'inherit'] });
  child.stdin.end(JSON.stringify({ clientOptions, stateDir, cases, killAt }));
  const [unfinished, [, signal]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  expect(signal).toBe('SIGKILL');
  tally.kills++;
  tally.interruptions += Number(unfinished);

  // In place of waiting: for requests in flight, and for the dead process's locks to lapse.
  await office.client
    .retrieveStatus({ form: 'IPS', identifier: '123752058', periodEndDate: '2025-03-31' })
    .catch(() => {});
  await vi.waitUntil(async () => (await mock.listRequests()).every(({ outcome }) => outcome !== 'pending'), 60_000);
  const folder = join(stateDir, 'journal');
  for (const name of readdirSync(folder)) {
    const tears = cases.some(({ identifier, tearsJournal }) => tearsJournal && name.includes(identifier));
    if (name.endsWith('.lock')) utimesSync(join(folder, name), 0, 0);
    else if (tears) appendFileSync(join(folder, name), '{"version":1,"type":"send');
  }
}

async function finish(crashCase) {
  for (let rerun = 0; ; rerun++) {
    try {
      return await runCase(crashCase, office.client, office.journal);
    } catch (error) {
      if (rerun === MAX_RERUNS) throw new Error(JSON.stringify(crashCase), { cause: error });
    }
  }
}

const cents = (dollars) => BigInt(dollars.replace('.', ''));
const sum = (amounts) => amounts.reduce((total, amount) => total + cents(amount), 0n);

async function expectHeldOnce(crashCase) {
  const { form, identifier, lineItems } = returnsOf(crashCase).final;
  const label = JSON.stringify(crashCase);
  expect(await office.held({ form, identifier }), label).toEqual(summarise(lineItems));
  const totals = (await office.mock.listReturns({ form, identifier })).map(({ totals }) => totals);
  const incomes = lineItems.flatMap(({ incomeInformation }) => incomeInformation);
  expect(sum(totals.map(({ grossAmount }) => grossAmount)), label).toBe(
    sum(incomes.map(({ grossAmount }) => grossAmount)),
  );
  // An AIL's levy is worked out on the way.
  if (form !== 'AIL') {
    const deducted = (items) => sum(items.map(({ deductedAmount }) => deductedAmount));
    expect(deducted(totals), label).toBe(deducted(incomes));
  }
  if (form === 'PIE-CER') expect(await office.mock.listReturns({ form: 'PIE-ANN', identifier })).toHaveLength(1);
}

test.each(range(SEED, SEED + ROUNDS))(
  'killed three times among faults, each line is filed once (seed %i)',
  async (seed) => {
    const cases = crashCases(seed, CASES_IN_ROUND);
    const faults = cases.flatMap(({ identifier, faults }) => faults.map((fault) => ({ ...fault, identifier })));
    await office.mock.seed({
      accounts: cases.map(({ identifier, plan }) => ({ identifier, filer: plan === 'single' ? 'single' : 'multi' })),
      faults,
    });
    const halting = (life) => cases.map((each) => ({ ...each, haltAt: each.haltAt[life] }));
    const before = tally.interruptions;
    await runUntilKilled(halting(0));
    expect(tally.interruptions - before).toBeGreaterThan(cases.length / 2);
    await runUntilKilled(halting('never'), 20 + cases[0].haltAt[0] * 20);
    await runUntilKilled(halting(1));

    await Promise.all(cases.map(finish));
    for (const crashCase of cases) await expectHeldOnce(crashCase);
    const filings = await listFilings(office.journal);
    expect(filings.filter(({ status }) => status !== 'filed' && status !== 'not-filed')).toEqual([]);

    const strikes = (list) => list.reduce((total, { count }) => total + count, 0);
    tally.cases += cases.length;
    tally.faults += strikes(faults) - strikes(await office.mock.listFaults());
    const recovered = filings
      .flatMap(({ parts }) => parts)
      .filter((part) => part.status === 'filed' && !part.gatewayId);
    expect(recovered.length).toBeGreaterThan(0);
    tally.partsRecovered += recovered.length;
  },
);
