import { randomUUID } from 'node:crypto';
import { channel } from 'node:diagnostics_channel';
import type { OperationName } from '../contract/encode.js';
import type { FormName } from '../returns/forms/index.js';
import type { Logger } from './options.js';

/** Which call a log entry, event or exchange belongs to. */
export interface CallFields {
  /** The same for every attempt of one call. */
  callId: string;
  operation: OperationName;
  /** From 1; or 0, before the first is made. */
  attempt: number;
  form?: FormName;
  /** The payer's. */
  identifier?: string;
  periodEndDate?: string;
  /** If `ir-returns/filing` made the call. */
  filingId?: string;
  /** The call's `context` option. */
  context?: object;
}

/** How one attempt ended. */
export interface AttemptFields {
  durationMs: number;
  /** The HTTP status, if an answer came. */
  status?: number;
  /** The error's code, if there was no usable answer. */
  code?: string;
  /** IR's response codes, if there was one. 0 means that it took the request. */
  responseCodes?: number[];
  gatewayId?: string;
  submissionKey?: string;
}

/** The fields of a log entry, and a message on the `ir-returns` diagnostics channel. */
export type ClientEvent =
  | (CallFields & { event: 'attempt' } & AttemptFields)
  | (CallFields & { event: 'repeat'; code: string; delayMs: number })
  | (CallFields & { event: 'check-warning'; path?: string; warning: string })
  | (CallFields & { event: 'hook-failed' })
  | { event: 'refresh' }
  | { event: 'refresh-failed'; code: string | undefined };

const EVENTS = channel('ir-returns');

/** @internal Runs a caller's hook or logger, whose failure must not make a filed return look failed, or lose a token. */
export async function callHookSafely(hook: () => unknown, onFailure?: () => unknown): Promise<void> {
  try {
    await hook();
  } catch {
    if (onFailure) await callHookSafely(onFailure);
  }
}

/** @internal Gives one event to the logger and to the diagnostics channel. */
export function announce(logger: Logger | undefined, level: keyof Logger, event: ClientEvent, message: string): void {
  callHookSafely(() => logger?.[level](event, message));
  EVENTS.publish(event);
}

/** @internal The fields of a call that has not yet been attempted. */
export function newCall(operation: OperationName, about: Partial<CallFields> = {}): CallFields {
  const known = Object.entries(about).filter(([, value]) => value !== undefined);
  return { callId: randomUUID(), operation, attempt: 0, ...Object.fromEntries(known) };
}
