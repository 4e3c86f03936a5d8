import type { ReturnsClient } from '../client/returns-client.js';
import type { Nullable } from '../common/nullable.js';
import type { Problem } from '../common/problem.js';
import type { ReturnInput } from '../returns/types.js';
import { refuseRepeats, runBatch } from './batch.js';
import { amendmentJob, hasSeveralSubmissions } from './compare/amendment.js';
import { correctionJob } from './compare/correction.js';
import { originalJob } from './compare/original.js';
import { checkReplacement } from './compare/replacement.js';
import type { Job } from './findings.js';
import { withCheckedInput } from './input/check-input.js';
import { type StagedReturn, targetOf } from './input/staged-return.js';
import { type History, submissionsOf } from './journal/history.js';
import type { PartPlan } from './journal/records.js';
import { wordsFor } from './messages.js';
import { parseFilingOptions } from './options.js';
import type { Outcome } from './reconcile.js';
import { retrievalLimit } from './remote-state.js';
import type { Task } from './task.js';
import type { FilingOptions, FilingResult, LargeReturn } from './types.js';
import { warning } from './warnings.js';

function jobFor(task: Task, history: History): Job {
  const { header, digest } = task.staged;
  const { amendment } = header;
  if (!amendment) return originalJob(task);
  const [chain, ...others] = history.openChains;
  const replacesSeveral =
    amendment.reverseReplace &&
    !targetOf(header) &&
    chain &&
    others.length === 0 &&
    hasSeveralSubmissions(history, chain);
  if (!replacesSeveral) return amendmentJob(task);

  // IR replaces one submission at a time and cannot empty one that way, so this goes as the differences instead.
  const job = correctionJob(task, { key: undefined, explanation: amendment, mayDeleteAnyLine: true });
  const last = chain.at(-1);
  const finished = last?.digest === digest && last.status === 'filed' ? last : undefined;
  return {
    ...job,
    isRerunOffline: true,
    earlier: () => job.earlier(history) ?? finished,
    async compare(...seen) {
      const findings = await job.compare(...seen);
      if (!findings.plan) return findings;
      const { undone, warnings } = checkReplacement(task, history, chain, history.keysOf(...chain));
      const plan = { ...findings.plan, isReplacement: true };
      return { ...findings, plan, undone, warnings: [...findings.warnings, ...warnings] };
    },
  };
}

function tooLongToAmend({ staged, options }: Task, parts: readonly PartPlan[]): Problem[] {
  const limit = retrievalLimit(staged.period.form);
  if (staged.lines.length < limit || !parts.some(({ followsFirst }) => followsFirst)) return [];
  const message = `A submission of ${limit.toLocaleString('en')} lines or more cannot be retrieved from IR, so amend will not be able to correct this return`;
  const { multiFiler } = wordsFor(options);
  return [
    warning(
      message,
      `If the payer is a multi-filer, use ${multiFiler} for returns this long. It sends separate submissions.`,
    ),
  ];
}

/** IR's refusal of a resend proves only that the references are in use. */
function settledByConflict({ filing }: Task): Problem[] {
  const numbers = (filing?.parts ?? []).flatMap(({ confirmedBy, submissionKey }, index) =>
    confirmedBy === 'conflict' && !submissionKey ? index + 1 : [],
  );
  const message = `IR's answer to part ${numbers.join(', ')} was lost. The part counts as filed, because IR refused a second copy and said that it already has certificates with those references`;
  return numbers.length > 0
    ? [
        warning(
          message,
          'If any of those certificates was filed earlier from another computer, check its amounts in myIR.',
        ),
      ]
    : [];
}

function resultOf(task: Task, { outstanding, warnings }: Outcome): FilingResult {
  const { staged, filing } = task;
  return {
    ...staged.period,
    lineCount: staged.lines.length,
    totals: staged.totals,
    submissions: filing ? submissionsOf(filing) : [],
    filingId: filing?.filingId ?? null,
    plan: outstanding.map(({ action, lineCount }) => ({ action, lineCount })),
    warnings: [...warnings, ...settledByConflict(task), ...tooLongToAmend(task, outstanding), ...staged.warnings],
  };
}

/** @internal As `fileReturns`, for returns that are already checked. */
export async function fileChecked(
  client: ReturnsClient,
  inputs: readonly StagedReturn[],
  options: Nullable<FilingOptions>,
): Promise<FilingResult[]> {
  const identity = ({ staged }: Task): string => `${staged.digest} ${targetOf(staged.header)}`;
  const check = (tasks: Task[]): void =>
    refuseRepeats(tasks, identity, 'Remove the copy: the same lines are filed only once.');
  return runBatch(client, inputs, parseFilingOptions(options), { check, jobFor, resultOf });
}

/** As `fileReturn`, for several. Nothing is sent unless all pass the checks. Certificates go before a reconciliation. */
export async function fileReturns(
  client: ReturnsClient,
  returns: readonly LargeReturn<ReturnInput>[],
  options: Nullable<FilingOptions>,
): Promise<FilingResult[]> {
  return withCheckedInput(client, returns, 'file', parseFilingOptions(options), (inputs) =>
    fileChecked(client, inputs, options),
  );
}

/**
 * Checks every line of an original or an amendment, then files it in parts, each exactly once. Called again with the
 * same return, it sends what is left, or gives the earlier result. After OutcomeUnknownError, call it again.
 */
export async function fileReturn(
  client: ReturnsClient,
  taxReturn: LargeReturn<ReturnInput>,
  options: Nullable<FilingOptions>,
): Promise<FilingResult> {
  const [result] = await fileReturns(client, [taxReturn], options);
  return result as FilingResult;
}
