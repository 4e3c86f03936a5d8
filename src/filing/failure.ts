import { withFacts } from '../client/results.js';
import type { ReturnsClient } from '../client/returns-client.js';
import { errorCode, IrReturnsError, OutcomeUnknownError, TransportError } from '../common/errors.js';
import type { CheckedHeader } from '../returns/types.js';
import { type FilingState, History, periodName } from './journal/history.js';
import { wordsFor } from './messages.js';
import { describePeriod, type Task } from './task.js';
import type { SendOptions } from './types.js';

/** Adds to an error what IR holds so far. A TransportError is left as one only if IR holds none of the input. */

/** Turns an aborted signal's reason into one of our errors. */
export function asAbortError(error: unknown, signal: AbortSignal | undefined): unknown {
  const isAbort = signal?.aborted && (error === signal.reason || errorCode(error) === 'ABORTED');
  return isAbort ? new TransportError('ABORTED', 'The filing was stopped.', { cause: signal.reason }) : error;
}

/** For a stop before the input has a digest, when any filing of its period may be of this input. */
export async function explainEarlyStop(
  error: unknown,
  { environmentName }: ReturnsClient,
  headers: readonly CheckedHeader[],
  { journal, signal }: SendOptions,
): Promise<unknown> {
  const named = asAbortError(error, signal);
  for (const header of named instanceof TransportError ? headers : []) {
    const { live } = await History.read(journal, periodName(environmentName, header)).catch(() => new History());
    const message = `The filing was stopped. IR holds lines of ${describePeriod(header)} from an earlier run. To finish, run again with the same input.`;
    if (live.length > 0) return new OutcomeUnknownError(message, { cause: named });
  }
  return named;
}

/** The filing of a task's lines of which IR holds something, even if another run or process sent it. */
async function sentFilingOf({ filing, staged, options, periodName: name }: Task): Promise<FilingState | undefined> {
  if (filing && filing.status !== 'not-filed') return filing;
  const history = await History.read(options.journal, name).catch(() => new History());
  const isSame = ({ digest, unordered }: FilingState): boolean =>
    digest === staged.digest || unordered?.meanings === staged.unordered.meanings;
  const isOver = (each: FilingState): boolean => each.status === 'filed' && history.isWithdrawn(each);
  return history.live.findLast((each) => isSame(each) && !isOver(each));
}

function numbersOf(filing: FilingState | undefined, status: string): number[] {
  return (filing?.parts ?? []).flatMap((part, index) => (part.status === status ? index + 1 : []));
}

/** `finished` are the tasks that had ended well by the time `current` failed. */
export async function explainFailure(
  error: unknown,
  tasks: readonly Task[],
  current: Task,
  finished: ReadonlySet<Task>,
): Promise<unknown> {
  const isTransport = error instanceof TransportError;
  // A caller whom IR has refused must learn nothing from a journal that others share.
  if (!isTransport && !current.hasAskedIr && current.options.auth) return error;
  const filing = isTransport ? await sentFilingOf(current) : current.filing;
  let otherReturns = 0;
  for (const task of tasks.filter((each) => each !== current)) {
    if (finished.has(task) || (isTransport && (await sentFilingOf(task)))) otherReturns++;
  }

  const [partsHeld, partsUnknown] = [numbersOf(filing, 'filed'), numbersOf(filing, 'unknown')];
  const period = describePeriod(current.staged.period);
  const say = wordsFor(current.options);
  const progress = [
    otherReturns > 0 && `some or all of ${otherReturns} of the ${tasks.length} returns`,
    partsHeld.length > 0 &&
      (isTransport || filing?.status !== 'filed') &&
      `${partsHeld.length} of the ${filing?.parts.length} parts of ${period}`,
  ].filter(Boolean);
  const soFar = progress.length > 0 ? `\nIR holds ${progress.join(', and ')}.` : '';
  const reason = error instanceof Error ? error.message : String(error);

  let explained = error;
  if (filing && partsUnknown[0] !== undefined) {
    const unknown = `It is not known whether IR holds part ${partsUnknown.join(', ')} of ${period}.`;
    const mend =
      'Run again with the same input. That is safe, because each run checks with IR before it sends. If the outcome is still unknown, look in myIR or ask IR whether the part arrived, then record ' +
      `the answer with ${say.settle(filing.filingId, partsUnknown[0])}.`;
    const cause = error instanceof OutcomeUnknownError ? (error.cause ?? error) : error;
    explained = new OutcomeUnknownError(`${unknown} ${reason}${soFar}\n${mend}`, { cause });
  } else if (isTransport && (soFar || filing)) {
    explained = new OutcomeUnknownError(`${reason}${soFar} To finish, run again with the same input.`, {
      cause: error,
    });
  } else if (error instanceof IrReturnsError) {
    if (tasks.length > 1 && !reason.includes(period)) error.message = `${period}: ${reason}`;
    error.message += soFar;
    if (soFar && error.code === 'REFUSED') {
      const toCorrect = partsHeld.length > 0 ? `use ${say.amend} with` : 'run again with';
      error.message += ` Fix the cause, and run again with the same input. If the fault is in the return itself, ${toCorrect} the corrected return.`;
    }
  }
  if (!(explained instanceof IrReturnsError)) return explained;
  const { httpStatus, retryAfterMs, gatewayId } =
    [error, (error as Error).cause].findLast((each) => each instanceof IrReturnsError) ?? {};
  const filingId = (filing ?? current.filing)?.filingId;
  // Unlike one of the client's calls, a filing can always be run again.
  Object.assign(explained, { safeToRepeat: true }, filingId && { filingId, partsHeld, partsUnknown });
  return withFacts(explained, { httpStatus, retryAfterMs, gatewayId });
}
