import { randomUUID } from 'node:crypto';
import { pause } from '../client/abort.js';
import { StateError } from '../common/errors.js';

const LEASE_SECONDS = 20;
const RENEW_MS = 5000;
const FIRST_POLL_MS = 25;
const LONGEST_POLL_MS = 1000;

/** SQL for a lease's JSON, dated by the server so that hosts' clocks do not matter. */
export function newLease(holder: string): string {
  return `jsonb_build_object('version', 2, 'holder', ${holder}::text, 'at', now())`;
}

/** SQL that is true if nobody holds the lease. A date in the future is from a clock that has since been set back. */
export function isFree(lease: string): string {
  const age = `abs(extract(epoch FROM now() - (${lease}->>'at')::timestamptz))`;
  return `(${lease}->>'holder' IS NULL OR ${age} > ${LEASE_SECONDS})`;
}

/** A lease as one table keeps it. Each step is one statement, and says whether `holder` has the lease. */
export interface Lease {
  take(holder: string): Promise<boolean>;
  renew(holder: string): Promise<boolean>;
  release(holder: string): Promise<unknown>;
}

/** Runs `work` in its turn. A lease only saves wasted work: each write has a fence of its own. */
export async function withLease<Result>(
  lease: Lease,
  work: (holder: string) => Promise<Result>,
  options: { signal?: AbortSignal | undefined; waitMs?: number; onLost?: () => void },
): Promise<Result> {
  const { signal, waitMs = Number.POSITIVE_INFINITY, onLost } = options;
  const holder = randomUUID();
  const deadline = performance.now() + waitMs;
  for (let pollMs = FIRST_POLL_MS; !(await lease.take(holder)); pollMs = Math.min(2 * pollMs, LONGEST_POLL_MS)) {
    if (performance.now() > deadline) {
      throw new StateError('LOCKED', 'Another process holds the lease in PostgreSQL. Let it finish, then run again.');
    }
    await pause(pollMs * (0.5 + Math.random()), signal);
  }

  // A lease that cannot be renewed or released lapses by itself; that must not hide the work's result.
  let renewal: Promise<void> | undefined;
  const renew = async (): Promise<void> => {
    if (!(await lease.renew(holder).catch(() => true))) onLost?.();
    renewal = undefined;
  };
  const renewing = setInterval(() => {
    renewal ??= renew();
  }, RENEW_MS).unref();
  try {
    return await work(holder);
  } finally {
    clearInterval(renewing);
    await renewal;
    await lease.release(holder).catch(() => {});
  }
}
