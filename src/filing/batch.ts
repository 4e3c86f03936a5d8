import { createHash } from 'node:crypto';
import type { ReturnsClient } from '../client/returns-client.js';
import { errorCode, IrReturnsError, OutcomeUnknownError, TransportError, ValidationError } from '../common/errors.js';
import { FORM_NAMES } from '../returns/forms/index.js';
import { type CheckedInput, stage } from './input/staged-return.js';
import { Task } from './task.js';
import type { FiledPeriod, SendOptions } from './types.js';

export interface Job<Options extends SendOptions, Result> {
  /** Throws for what would stop a later return, so that an earlier one is not sent in vain. */
  vet(tasks: Task<Options>[]): Promise<void>;
  run(task: Task<Options>): Promise<Result>;
}

export function describePeriod({ form, identifier, periodEndDate }: FiledPeriod): string {
  return `${form} for ${identifier}, period ${periodEndDate}`;
}

export function invalidInput(message: string, mend: string): ValidationError {
  return new ValidationError([{ severity: 'error', code: null, message, mend }]);
}

/** Throws if two of the returns have the same `identity` in one period. */
export function refuseRepeats(tasks: Task[], identity: (task: Task) => string, mend: string): void {
  const seen = new Set<string>();
  for (const task of tasks) {
    const name = `${task.periodName} ${identity(task)}`;
    if (seen.has(name)) throw invalidInput(`${describePeriod(task.staged.period)} is given twice`, mend);
    seen.add(name);
  }
}

function markBatches(tasks: Task[]): void {
  const byPeriod = new Map<string, Task[]>();
  for (const task of tasks) byPeriod.set(task.periodName, [...(byPeriod.get(task.periodName) ?? []), task]);
  for (const together of byPeriod.values()) {
    const digests = together.map(({ staged }) => staged.digest).sort();
    const batch = createHash('sha256').update(digests.join()).digest('hex');
    for (const task of together) task.batch = batch;
  }
}

/** A signal's bare reason, as one of our errors. */
export function namingAbort(error: unknown, signal: AbortSignal | undefined): unknown {
  const isAbort = signal?.aborted && (error === signal.reason || errorCode(error) === 'ABORTED');
  return isAbort ? new TransportError('ABORTED', 'The filing was stopped.', { cause: signal.reason }) : error;
}

/** The error to throw, given what IR holds by now: a TransportError would say that nothing was filed. */
function inLightOfProgress(error: unknown, tasks: Task[], current: Task | undefined): unknown {
  const filing = current?.filing;
  const parts = filing?.parts ?? [];
  const unknown = parts.flatMap(({ status }, index) => (status === 'unknown' ? index + 1 : []));
  const filedParts = parts.filter(({ status }) => status === 'filed').length;
  const filedReturns = tasks.filter((task) => task !== current && task.filing?.status === 'filed').length;
  const progress = [
    filedReturns > 0 && `${filedReturns} of the ${tasks.length} returns`,
    filing && filedParts > 0 && `${filedParts} of the ${parts.length} parts of ${describePeriod(filing)}`,
  ].filter(Boolean);
  const sofar = progress.length > 0 ? `\nIR holds ${progress.join(', and ')}.` : '';
  const reason = error instanceof Error ? error.message : String(error);

  if (filing && unknown.length > 0) {
    const mend =
      'Run the same again, and it asks IR before it sends. If that cannot settle it, look in myIR or ask IR, then ' +
      `record the answer: ir-returns journal settle ${filing.filingId} --part ${unknown[0]} --filed (or --not-filed).`;
    const doubt = `It is not known whether IR holds part ${unknown.join(', ')} of ${describePeriod(filing)}.`;
    return new OutcomeUnknownError(`${doubt} ${reason}${sofar}\n${mend}`, { cause: error });
  }
  if (!(error instanceof IrReturnsError)) return error;
  if (!sofar) {
    if (current && tasks.length > 1) error.message = `${describePeriod(current.staged.period)}: ${error.message}`;
    return error;
  }
  if (error instanceof TransportError) {
    return new OutcomeUnknownError(`${reason}${sofar} Run the same again to send the rest.`, { cause: error });
  }
  const toCorrect = filedParts > 0 ? 'amend with the corrected return' : 'run again with the corrected return';
  error.message = `${describePeriod((current as Task).staged.period)}: ${reason}${sofar}`;
  error.message += ` Mend the cause and run the same again; or, if the return is at fault, ${toCorrect}.`;
  return error;
}

/** Works through checked returns in an order that IR takes. The results are in the input's order. */
export async function runBatch<Options extends SendOptions, Result>(
  client: ReturnsClient,
  inputs: readonly CheckedInput[],
  options: Options,
  job: Job<Options, Result>,
): Promise<Result[]> {
  const { signal } = options;
  const tasks: Task<Options>[] = [];
  let current: Task<Options> | undefined;
  try {
    for (const input of inputs) tasks.push(new Task(client, await stage(input, signal), options));
    markBatches(tasks);
    await job.vet(tasks);

    const results = new Map<Task, Result>();
    const rank = ({ staged }: Task): number => FORM_NAMES.indexOf(staged.period.form);
    for (current of tasks.toSorted((a, b) => rank(a) - rank(b))) results.set(current, await job.run(current));
    return tasks.map((task) => results.get(task) as Result);
  } catch (error) {
    throw inLightOfProgress(namingAbort(error, signal), tasks, current);
  }
}
