import type { Software } from '../../returns/types.js';
import type { Seed, SeedAccess, SeedAccount, SeedClient, SeedLink, SeedLogon, SeedVendor } from '../types/seed.js';

/** Owns every account, unless a seed describes it. */
export const BUILT_IN_LOGON = 'mock-user';

const BUILT_IN_VENDOR = { provider: 'Mock Vendor', platform: 'MockPlatform' };

/** IR's test identifiers for IPS, AIL, DWT, RWT and NRT. */
const MULTI_FILERS = new Set(['123752058', '123768566', '123769066', '123768736', '123768973']);

export type Registrations = Required<Pick<Seed, 'vendors' | 'clients' | 'logons' | 'accounts' | 'links'>>;

/** Ordered, so that a chain of delegation gives the least of its steps, and several chains the best. */
export const RIGHTS = { none: 0, read: 1, file: 2 } as const;

function rightsFrom(entries: readonly SeedAccess[] | undefined, irdNumber: string, accountType: string): number {
  return (entries ?? [])
    .filter((entry) => entry.identifier === irdNumber && (entry.accountType ?? accountType) === accountType)
    .reduce<number>((best, { rights = 'file' }) => Math.max(best, RIGHTS[rights]), RIGHTS.none);
}

/** Who is who at IR. Until a kind of thing is seeded, any of that kind is accepted. A later entry replaces an earlier. */
export class Registry {
  readonly #vendors = new Map<string, SeedVendor>();
  readonly #clients = new Map<string, SeedClient>();
  readonly #logons = new Map<string, SeedLogon>();
  readonly #accounts = new Map<string, SeedAccount>();
  readonly #links = new Map<string, SeedLink>();

  add({ vendors = [], clients = [], logons = [], accounts = [], links = [] }: Partial<Registrations>): this {
    for (const vendor of vendors) this.#vendors.set(`${vendor.provider}\n${vendor.platform}`, vendor);
    for (const client of clients) this.#clients.set(client.clientId, client);
    for (const logon of logons) this.#logons.set(logon.logon, logon);
    for (const account of accounts) this.#accounts.set(account.identifier + (account.accountType ?? ''), account);
    for (const link of links) this.#links.set(link.intermediary + link.identifier + (link.accountType ?? ''), link);
    return this;
  }

  list(): Registrations {
    return structuredClone({
      vendors: [...this.#vendors.values()],
      clients: [...this.#clients.values()],
      logons: [...this.#logons.values()],
      accounts: [...this.#accounts.values()],
      links: [...this.#links.values()],
    });
  }

  /** Software that is registered. */
  get software(): Software {
    const [{ provider, platform } = BUILT_IN_VENDOR] = this.#vendors.values();
    return { provider, platform, release: '1.0' };
  }

  /** Undefined if the software is not registered. */
  vendor(provider: string, platform: string): SeedVendor | undefined {
    return this.#vendors.size === 0 ? { provider, platform } : this.#vendors.get(`${provider}\n${platform}`);
  }

  client(clientId: string): SeedClient | undefined {
    return this.#clients.get(clientId);
  }

  hasLogon(logon: string): boolean {
    return this.#logons.size === 0 || logon === BUILT_IN_LOGON || this.#logons.has(logon);
  }

  account(irdNumber: string, accountType: string): SeedAccount | undefined {
    if (this.#accounts.size > 0) return this.#accounts.get(irdNumber + accountType) ?? this.#accounts.get(irdNumber);
    return { identifier: irdNumber, filer: MULTI_FILERS.has(irdNumber) ? 'multi' : 'single' };
  }

  /** The steps of the build pack's section 2.5.5: owner, granted logon, linked intermediary. */
  rights(logon: string, irdNumber: string, accountType: string): number {
    const user = this.#logons.get(logon);
    if (!user) return this.hasLogon(logon) ? RIGHTS.file : RIGHTS.none;
    const direct = (customer: string): number =>
      user.owns?.includes(customer) ? RIGHTS.file : rightsFrom(user.grants, customer, accountType);
    let best = direct(irdNumber);
    for (const link of this.#links.values()) {
      const delegated = rightsFrom([link], irdNumber, accountType);
      if (delegated > best) best = Math.max(best, Math.min(delegated, direct(link.intermediary)));
    }
    return best;
  }
}
