import { setTimeout as sleep } from 'node:timers/promises';
import { type Answer, textAnswer } from './answer.js';
import type { State } from './state/state.js';
import type { RequestSummary } from './types/controls.js';
import type { Fault } from './types/fault.js';

/** What the gateway and the OAuth2 service each do in their own way. */
export interface Service {
  carryOut(): Answer;
  /** The service's own kind of error. It is also what gets cut short when the request was not carried out. */
  errorFor(fault: Fault): Answer;
}

/** `usual` is absent if the request was not carried out. */
function faultAnswer(fault: Fault, usual: Answer | undefined, service: Service): Answer | undefined {
  switch (fault.kind) {
    case 'http-error':
      return textAnswer(fault.status ?? 503);
    case 'html-page': {
      const { status = 502 } = fault;
      const body = `<!DOCTYPE html>\n<html><head><title>${status}</title></head><body><h1>The service is unavailable</h1><hr></body></html>\n`;
      return { status, contentType: 'text/html; charset=utf-8', body };
    }
    case 'truncate':
      return { ...(usual ?? service.errorFor(fault)), isTruncated: true };
    // A late request is carried out even if its sender has given up, as it would be at IR.
    case 'delay':
      return usual ?? service.carryOut();
    case 'drop':
      return undefined;
    default:
      return service.errorFor(fault);
  }
}

/** False if the mock was reset or closed first. */
function wait(delayMs: number, { retired }: State): Promise<boolean> {
  return sleep(delayMs, true, { signal: retired.signal }).catch(() => false);
}

/** Answers a request, under the first injected fault that matches it. Undefined drops the connection. */
export async function answerWithFaults(
  summary: RequestSummary,
  state: State,
  service: Service,
): Promise<Answer | undefined> {
  const fault = state.faults.take(summary);
  if (!fault) return service.carryOut();
  summary.fault = fault.kind;
  const usual = fault.afterStoring ? service.carryOut() : undefined;
  const isDue = !fault.delayMs || (await wait(fault.delayMs, state));
  if (!isDue || fault.kind !== 'delay') summary.outcome = 'faulted';
  const answer = isDue ? faultAnswer(fault, usual, service) : undefined;
  if (!answer || fault.retryAfter === undefined) return answer;
  return { ...answer, headers: { ...answer.headers, 'retry-after': String(fault.retryAfter) } };
}
