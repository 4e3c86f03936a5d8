import { randomUUID } from 'node:crypto';
import { pause } from '../client/abort.js';
import { StateError } from '../common/errors.js';

const LEASE_SECONDS = 20;
const RENEW_MS = 5000;
const FIRST_POLL_MS = 25;
const LONGEST_POLL_MS = 1000;
/** However many wait, a store asks about 100 times a second at most, so that they do not crowd out those at work. */
const POLL_MS_PER_WAITER = 10;

/** SQL for a lease's JSON, dated by the server so that hosts' clocks do not matter. */
export function newLease(holder: string): string {
  return `jsonb_build_object('version', 2, 'holder', ${holder}::text, 'at', now())`;
}

/** SQL that is true if nobody holds the lease. A date in the future is from a clock that has since been set back. */
export function isFree(lease: string): string {
  const age = `abs(extract(epoch FROM now() - (${lease}->>'at')::timestamptz))`;
  return `(${lease}->>'holder' IS NULL OR ${age} > ${LEASE_SECONDS})`;
}

/** How one table keeps leases. Each step is one statement. */
export interface LeaseQueries {
  take(name: string, holder: string): Promise<boolean>;
  /** Takes the two lists in step, and gives the holders that still have their leases. */
  renew(names: string[], holders: string[]): Promise<{ holder: string }[]>;
  release(name: string, holder: string): Promise<unknown>;
}

interface TurnOptions {
  signal?: AbortSignal | undefined;
  waitMs?: number;
  onLost?(): void;
}

/** One store's leases: locks that expire unless renewed. They only save wasted work, since each write checks for itself. */
export class Leases {
  readonly #queries: LeaseQueries;
  readonly #held = new Map<string, TurnOptions & { name: string }>();
  #waiters = 0;
  #timer: NodeJS.Timeout | undefined;
  #renewal: Promise<void> | undefined;

  constructor(queries: LeaseQueries) {
    this.#queries = queries;
  }

  async run<Result>(name: string, work: (holder: string) => Promise<Result>, options: TurnOptions): Promise<Result> {
    const holder = randomUUID();
    await this.#take(name, holder, options);
    this.#held.set(holder, { ...options, name });
    // A lease that cannot be renewed or released lapses by itself; that must not hide the work's result.
    this.#timer ??= setInterval(() => {
      this.#renewal ??= this.#renewAll()
        .catch(() => {})
        .finally(() => {
          this.#renewal = undefined;
        });
    }, RENEW_MS).unref();
    try {
      return await work(holder);
    } finally {
      this.#held.delete(holder);
      if (this.#held.size === 0) {
        clearInterval(this.#timer);
        this.#timer = undefined;
      }
      await this.#renewal;
      await this.#queries.release(name, holder).catch(() => {});
    }
  }

  async #take(name: string, holder: string, { signal, waitMs = Number.POSITIVE_INFINITY }: TurnOptions): Promise<void> {
    const deadline = performance.now() + waitMs;
    for (let pollMs = FIRST_POLL_MS; !(await this.#queries.take(name, holder)); pollMs *= 2) {
      if (performance.now() > deadline) {
        throw new StateError('LOCKED', 'Another process holds the lock in PostgreSQL. Let it finish, then try again.');
      }
      const delayMs = Math.max(Math.min(pollMs, LONGEST_POLL_MS), ++this.#waiters * POLL_MS_PER_WAITER);
      await pause(delayMs * (0.5 + Math.random()), signal).finally(() => this.#waiters--);
    }
  }

  /** In one statement, or a thousand filings' renewals could take longer than their leases last. */
  async #renewAll(): Promise<void> {
    const held = new Map(this.#held);
    const names = [...held.values()].map(({ name }) => name);
    for (const { holder } of await this.#queries.renew(names, [...held.keys()])) held.delete(holder);
    for (const { onLost } of held.values()) onLost?.();
  }
}
