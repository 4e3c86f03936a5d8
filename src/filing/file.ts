import type { ReturnsClient } from '../client/returns-client.js';
import type { Problem } from '../common/problem.js';
import { correct } from './amending/correction.js';
import { describePeriod, refuseRepeats, runBatch } from './batch.js';
import { withCheckedInput } from './input/check-input.js';
import { type CheckedInput, linesToSend, targetOf } from './input/staged-return.js';
import { type FilingState, type History, submissionsOf } from './journal/history.js';
import type { Recorder } from './journal/recorder.js';
import type { PartPlan } from './journal/records.js';
import { parseFilingOptions } from './options.js';
import { impliedChain, planAmendment, planOriginal, replacesSeveral } from './plan.js';
import { findPrecedent } from './precedent.js';
import { retrievalLimit } from './sending/holdings.js';
import { type PartSource, Sender } from './sending/sender.js';
import type { Task } from './task.js';
import type { FilingOptions, FilingResult, LargeReturn } from './types.js';

/** The parts are consecutive runs of the input, of the lengths that the journal recorded. */
function sourceOf({ staged }: Task, { parts }: FilingState): PartSource {
  const startOf = (partIndex: number): number =>
    parts.slice(0, partIndex).reduce((sum, part) => sum + part.lineCount, 0);
  return {
    linesOf: (partIndex) => linesToSend(staged, startOf(partIndex), parts[partIndex]?.lineCount ?? 0),
    lineIndexOf: (partIndex, index) => startOf(partIndex) + index,
    explain(partIndex) {
      const details = parts[partIndex]?.followsFirst
        ? `Part ${partIndex + 1} of ${parts.length} of a return that is too long for one request`
        : 'Further lines for the period';
      return staged.header.amendment ?? { reason: 'OTHER', details };
    },
  };
}

function tooLongToAmend({ staged }: Task, parts: readonly PartPlan[]): Problem[] {
  const limit = retrievalLimit(staged.period.form);
  if (staged.lines.length < limit || !parts.some(({ followsFirst }) => followsFirst)) return [];
  const message = `IR cannot give back one submission of ${limit.toLocaleString('en')} lines, so amend cannot correct this`;
  const mend = 'If the payer is a multi-filer, use --filer multi for returns this long. It sends separate submissions.';
  return [{ severity: 'warning', code: null, message, mend }];
}

function resultOf(task: Task, parts: readonly PartPlan[], warnings: Problem[] = []): FilingResult {
  const { staged, filing } = task;
  return {
    ...staged.period,
    lineCount: staged.lines.length,
    totals: staged.totals,
    submissions: filing ? submissionsOf(filing) : [],
    filingId: filing?.filingId ?? null,
    plan: parts.map(({ action, lineCount }) => ({ action, lineCount })),
    warnings: [...warnings, ...tooLongToAmend(task, parts), ...staged.warnings],
  };
}

function changedSince(filing: FilingState, history: History): Problem[] {
  const last = history.since(filing).at(-1);
  if (!last || last.digest === filing.digest || last.batch === filing.batch) return [];
  const message = `This ${describePeriod(filing)} was filed, and has been amended since (filing ${last.filingId})`;
  return [{ severity: 'warning', code: null, message, mend: "To bring IR's copy back to this one, use amend." }];
}

async function fileOne(task: Task<FilingOptions>, history: History, recorder?: Recorder): Promise<FilingResult> {
  const { header, digest } = task.staged;
  task.filing = findPrecedent(task, history);
  if (task.filing?.status === 'filed') return resultOf(task, [], changedSince(task.filing, history));

  if (!task.filing) {
    const implied = header.amendment && !targetOf(header) ? await impliedChain(task, history) : undefined;
    if (header.amendment && implied && replacesSeveral(task, history)) {
      const { plan } = await correct(task, { chain: implied, explanation: header.amendment }, history, recorder);
      task.filing ??= implied.findLast((filing) => filing.digest === digest);
      return resultOf(task, plan);
    }
    const plan = header.amendment ? await planAmendment(task, history, implied) : await planOriginal(task);
    if (!recorder) return resultOf(task, plan.parts);
    task.filing = await task.begin(recorder, plan);
  }
  const { filing } = task;
  const outstanding = filing.parts.filter(({ status }) => status !== 'filed');
  if (recorder) await new Sender(task, recorder, filing, sourceOf(task, filing)).sendAll(task.options.maxConcurrency);
  return resultOf(task, outstanding);
}

/** @internal As `fileReturns`, for returns that are already checked. */
export async function fileChecked(
  client: ReturnsClient,
  inputs: readonly CheckedInput[],
  options: FilingOptions,
): Promise<FilingResult[]> {
  return runBatch(client, inputs, parseFilingOptions(options), {
    async vet(tasks) {
      const identity = ({ staged }: Task): string => `${staged.digest} ${targetOf(staged.header)}`;
      refuseRepeats(tasks, identity, 'Remove the copy: the same lines are filed only once.');
      // With no lock held, what stops a lone return may be another process's work in progress.
      if (tasks.length > 1) for (const task of tasks) findPrecedent(task, await task.readHistory());
    },
    run: (task) => task.withHistory((history, recorder) => fileOne(task, history, recorder)),
  });
}

/** As `fileReturn`, for several. Nothing is sent unless all pass the checks. Certificates go before a reconciliation. */
export async function fileReturns(
  client: ReturnsClient,
  returns: readonly LargeReturn[],
  options: FilingOptions,
): Promise<FilingResult[]> {
  return withCheckedInput(client, returns, parseFilingOptions(options), (inputs) =>
    fileChecked(client, inputs, options),
  );
}

/**
 * Checks every line of an original or an amendment, then files it in parts, each exactly once. Called again with the
 * same return, it sends what is left, or gives the earlier result. After OutcomeUnknownError, call it again.
 */
export async function fileReturn(
  client: ReturnsClient,
  taxReturn: LargeReturn,
  options: FilingOptions,
): Promise<FilingResult> {
  const [result] = await fileReturns(client, [taxReturn], options);
  return result as FilingResult;
}
