import { randomInt } from 'node:crypto';
import { isValidIrdNumber } from '../common/ird-number.js';
import type { Seed, SeedAccount, Snapshot } from '../mock-server/index.js';
import { TEMPLATES } from './catalogue.js';
import { entryFor, type Identifiers } from './identifiers.js';
import type { Controls } from './remote-mock.js';
import type { MockToken } from './scenario.js';

/** What scenarios can ask of a mock that has been seeded for them. */
export interface SeededMock {
  token(kind: MockToken): Promise<string>;
  /** Does the work with the mock's clock at an earlier day. */
  onDay<Result>(date: string, work: () => Promise<Result>): Promise<Result>;
}

/** A payer whom the mock has never seen, so that a run meets no return of an earlier run or of the mock's user. */
export function newIrdNumber(): string {
  for (;;) {
    const candidate = String(randomInt(140_000_000, 199_000_000));
    if (isValidIrdNumber(candidate)) return candidate;
  }
}

function accountsOf(identifiers: Identifiers): SeedAccount[] {
  const accounts = TEMPLATES.flatMap((accountType): SeedAccount[] => {
    const entry = entryFor(identifiers, accountType);
    if (!entry) return [];
    if ('identifier' in entry) return [{ identifier: entry.identifier, accountType }];
    return [
      { identifier: entry.multiFiler, accountType, filer: 'multi' },
      { identifier: entry.singleFiler, accountType, filer: 'single' },
    ];
  });
  // A customer of IR's, but not for the form that the scenarios try.
  return identifiers.withoutAccount
    ? [...accounts, { identifier: identifiers.withoutAccount, accountType: 'PIE' }]
    : accounts;
}

function logonFor(kind: MockToken): string {
  return `scenarios-${kind}`;
}

function seedFor(identifiers: Identifiers, { logons }: Snapshot): Seed {
  const accounts = accountsOf(identifiers);
  const payers = [...new Set(accounts.map(({ identifier }) => identifier))];
  const agent = newIrdNumber();
  const otherAgent = newIrdNumber();
  return {
    accounts,
    logons: [
      // The signed-in user is one of these, or else the built-in logon, which owns every account.
      ...logons.map((logon) => ({ ...logon, owns: [...(logon.owns ?? []), ...payers] })),
      { logon: logonFor('expired'), owns: payers },
      { logon: logonFor('stranger'), owns: [newIrdNumber()] },
      { logon: logonFor('intermediary'), owns: [agent] },
      { logon: logonFor('unlinkedIntermediary'), owns: [otherAgent] },
    ],
    links: [
      ...payers.map((identifier) => ({ intermediary: agent, identifier })),
      { intermediary: otherAgent, identifier: newIrdNumber() },
    ],
  };
}

function seededMockOn(controls: Controls): SeededMock {
  return {
    async token(kind) {
      const request = { logon: logonFor(kind), ...(kind === 'expired' && { lifetimeMs: 0 }) };
      return (await controls.issueToken(request)).accessToken;
    },
    async onDay(date, work) {
      const offsetMs = Date.parse((await controls.getClock()).now) - Date.now();
      await controls.setClock(date);
      try {
        return await work();
      } finally {
        await controls.setClock(new Date(Date.now() + offsetMs));
      }
    },
  };
}

/** Seeds the mock with the payers and with logons for the scenarios, and takes both away once the work is done. */
export async function withSeededMock<Result>(
  controls: Controls,
  identifiers: Identifiers,
  work: (mock: SeededMock) => Promise<Result>,
): Promise<Result> {
  const before = await controls.snapshot();
  await controls.seed(seedFor(identifiers, before));
  try {
    return await work(seededMockOn(controls));
  } finally {
    // A mock with seeded accounts refuses all others, which its user does not expect. The returns that it holds stay.
    const { accounts, logons, links } = before;
    await controls.restore({ ...(await controls.snapshot()), accounts, logons, links });
  }
}
