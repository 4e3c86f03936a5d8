import { hash } from 'node:crypto';
import type { ReturnsClient } from '../client/returns-client.js';
import { ValidationError } from '../common/errors.js';
import { FORM_NAMES, FORMS } from '../returns/forms/index.js';
import { asAbortError, explainFailure } from './failure.js';
import type { Job } from './findings.js';
import type { StagedReturn } from './input/staged-return.js';
import type { History } from './journal/history.js';
import { type Outcome, reconcile } from './reconcile.js';
import { describePeriod, Task, type TaskOptions } from './task.js';
import { RECONCILIATION_WARNING } from './warnings.js';

/** Works through the returns that came together, as a file may hold several. */

export interface Work<Result> {
  /** Throws for what is wrong with the returns themselves. */
  check(tasks: Task[]): void;
  jobFor(task: Task, history: History): Job;
  resultOf(task: Task, outcome: Outcome): Result;
}

export function invalidInput(message: string, mend: string): ValidationError {
  return new ValidationError([{ severity: 'error', code: null, message, mend }]);
}

/** Throws if two of the returns have the same `identity` in one period. */
export function refuseRepeats(tasks: Task[], identity: (task: Task) => string, mend: string): void {
  const seen = new Set<string>();
  for (const task of tasks) {
    const name = `${describePeriod(task.staged.period)} ${identity(task)}`;
    if (seen.has(name)) throw invalidInput(`${describePeriod(task.staged.period)} is given twice`, mend);
    seen.add(name);
  }
}

function tasksOf(client: ReturnsClient, returns: readonly StagedReturn[], options: TaskOptions): Task[] {
  const digests = new Map<string, string[]>();
  const nameOf = ({ period }: StagedReturn): string =>
    describePeriod({ ...period, identifier: period.identifier.slice(0, 9) });
  for (const staged of returns) digests.set(nameOf(staged), [...(digests.get(nameOf(staged)) ?? []), staged.digest]);
  const batchOf = (staged: StagedReturn): string =>
    hash('sha256', (digests.get(nameOf(staged)) ?? []).toSorted().join());
  return returns.map((staged) => new Task(client, staged, options, batchOf(staged)));
}

/** True if `task` is the reconciliation of `certificates`. */
function follows({ staged: { period } }: Task, { staged: { period: certificates } }: Task): boolean {
  const isSameYear =
    period.identifier === certificates.identifier && period.periodEndDate === certificates.periodEndDate;
  return isSameYear && FORMS[period.form].follows === certificates.form;
}

/** In an order that IR takes. The results are in the input's order. */
async function runTasks<Result>(tasks: Task[], work: Work<Result>): Promise<Result[]> {
  const results = new Map<Task, Result>();
  const finished = new Set<Task>();
  const rank = ({ staged }: Task): number => FORM_NAMES.indexOf(staged.period.form);
  for (const task of tasks.toSorted((a, b) => rank(a) - rank(b))) {
    const { signal, dryRun } = task.options;
    try {
      const outcome = await reconcile(task, (history) => work.jobFor(task, history));
      const next = tasks.find((other) => follows(other, task));
      if (next) outcome.warnings = outcome.warnings.filter((each) => each !== RECONCILIATION_WARNING);
      if (next && dryRun) next.followsChange = outcome.changes.length > 0;
      results.set(task, work.resultOf(task, outcome));
      if (!dryRun) finished.add(task);
    } catch (error) {
      throw await explainFailure(asAbortError(error, signal), tasks, task, finished);
    }
  }
  return tasks.map((task) => results.get(task) as Result);
}

export async function runBatch<Result>(
  client: ReturnsClient,
  returns: readonly StagedReturn[],
  options: TaskOptions,
  work: Work<Result>,
): Promise<Result[]> {
  const tasks = tasksOf(client, returns, options);
  work.check(tasks);
  // So that an earlier return is not sent when a later one would be stopped.
  if (tasks.length > 1 && !options.dryRun) await runTasks(tasksOf(client, returns, { ...options, dryRun: true }), work);
  return runTasks(tasks, work);
}
