import { pause } from '../client/abort.js';
import type { ReturnsClient } from '../client/returns-client.js';
import type { SendOptions } from './types.js';

/** Filing's only source of time, so that a simulation can replace it. */
export interface Clock {
  /** The time of day in milliseconds, for the journal. It can jump. */
  now(): number;
  /** Milliseconds that only go forward, for waiting. */
  elapsed(): number;
  sleep(delayMs: number, signal: AbortSignal | undefined): Promise<void>;
}

export const REAL_CLOCK: Clock = { now: () => Date.now(), elapsed: () => performance.now(), sleep: pause };

/** The times that filing allows IR. */
export interface TimeLimits {
  inFlightMs: number;
  listingDelayMs: number;
  maxWaitMs: number;
  /** For this long after IR acknowledged a request, not showing it means that IR is behind, and not that it is gone. */
  catchUpMs: number;
}

/** IR's build packs for other returns allow a day for a status to move on. Nothing better is published. */
const IR_LISTING_DELAY_MS = 86_400_000;
const MOCK_LISTING_DELAY_MS = 10_000;
/** Twice the five minutes for which IR locks a payday return. */
const MAX_WAIT_MS = 600_000;
const LEAST_CATCH_UP_MS = 60_000;

export function timeLimitsOf(
  { timeoutMs, environmentName }: ReturnsClient,
  options: Pick<SendOptions, 'inFlightMs' | 'listingDelayMs' | 'maxWaitMs'>,
): TimeLimits {
  const inFlightMs = options.inFlightMs ?? timeoutMs;
  const ofMock = inFlightMs === 0 ? 0 : MOCK_LISTING_DELAY_MS;
  const listingDelayMs = options.listingDelayMs ?? (environmentName === 'loopback' ? ofMock : IR_LISTING_DELAY_MS);
  const maxWaitMs = options.maxWaitMs ?? MAX_WAIT_MS;
  return { inFlightMs, listingDelayMs, maxWaitMs, catchUpMs: Math.max(listingDelayMs, LEAST_CATCH_UP_MS) };
}
