import type { ReturnsClient } from '../client/returns-client.js';
import { ConfigurationError, ValidationError } from '../common/errors.js';
import type { Nullable } from '../common/nullable.js';
import { isError, type Problem } from '../common/problem.js';
import { prepareQuery } from '../returns/check.js';
import { FORMS } from '../returns/forms/index.js';
import { ReturnChecker } from '../returns/return-checker.js';
import { combine } from '../returns/totals.js';
import type { QueryInput, ReturnInput } from '../returns/types.js';
import { invalidInput, refuseRepeats, runBatch } from './batch.js';
import { correctionJob } from './compare/correction.js';
import { withCheckedInput } from './input/check-input.js';
import { LineSpool } from './input/line-spool.js';
import { listsChanges, type StagedReturn, Stager } from './input/staged-return.js';
import { submissionsOf } from './journal/history.js';
import { TO_CORRECT_ADDED_FILE } from './messages.js';
import { parseAmendOptions } from './options.js';
import type { Outcome } from './reconcile.js';
import { describePeriod, type Task } from './task.js';
import type { AmendOptions, AmendResult, Change, LargeReturn } from './types.js';

function resultOf({ staged, filing }: Task, { changes, warnings }: Outcome): AmendResult {
  const count = (type: Change['amendType']): number => changes.filter(({ amendType }) => amendType === type).length;
  return {
    ...staged.period,
    added: count('A'),
    updated: count('U'),
    deleted: count('D'),
    changes,
    // From the changes, because certificates whose key was lost cannot be retrieved and summed.
    totalsBefore: changes.reduce((totals, { difference }) => combine(totals, -1n, difference), staged.totals),
    totalsAfter: staged.totals,
    submissions: filing ? submissionsOf(filing) : [],
    filingId: filing?.filingId ?? null,
    warnings: [...warnings, ...staged.warnings],
  };
}

function checkCorrectedReturn({ client, staged, options }: Task): void {
  if (listsChanges(staged.header)) {
    const message = `${describePeriod(staged.period)} is a list of changes, not a whole return, so amend would delete every line that it leaves out`;
    throw invalidInput(message, `To send these changes as they are, use file. ${TO_CORRECT_ADDED_FILE}`);
  }
  const problems: Problem[] = [];
  const amendment = { reason: options.reason, details: options.details };
  ReturnChecker.start({ ...staged.header, amendment }, client.checkOptions(options), (each) => problems.push(each));
  if (problems.some(isError)) throw new ValidationError(problems.filter(isError));
}

/** @internal As `amendReturns`, for returns that are already checked. One with no lines is a withdrawal. */
export async function amendChecked(
  client: ReturnsClient,
  inputs: readonly StagedReturn[],
  given: Nullable<AmendOptions>,
): Promise<AmendResult[]> {
  const options = parseAmendOptions(given);
  const { reason, details, submissionKey } = options;
  // Beside its certificates, a reconciliation needs no key.
  const takesKey = ({ header }: StagedReturn): boolean => inputs.length === 1 || FORMS[header.form].lines !== undefined;
  return runBatch(client, inputs, options, {
    check(tasks) {
      if (submissionKey && inputs.filter(takesKey).length !== 1) {
        const message = `One submission key was given for ${tasks.length} returns, but a key belongs to only one. Amend them one at a time, or leave out the key.`;
        throw new ConfigurationError('INVALID_OPTION', message);
      }
      refuseRepeats(
        tasks,
        ({ staged }) => staged.header.submissionKey ?? '',
        'Amend one at a time, each with its key.',
      );
      for (const task of tasks) checkCorrectedReturn(task);
    },
    jobFor(task) {
      const { staged } = task;
      const key = (takesKey(staged) ? submissionKey : undefined) ?? staged.header.amendment?.submissionKey;
      return correctionJob(task, {
        key,
        explanation: { reason, details },
        mayDeleteAnyLine: staged.lines.length === 0,
      });
    },
    resultOf,
  });
}

/** As `amendReturn`, for several. Nothing is sent unless all pass the checks. Certificates go before a reconciliation. */
export async function amendReturns(
  client: ReturnsClient,
  returns: readonly LargeReturn<ReturnInput>[],
  options: Nullable<AmendOptions>,
): Promise<AmendResult[]> {
  return withCheckedInput(client, returns, 'amend', parseAmendOptions(options), (inputs) =>
    amendChecked(client, inputs, options),
  );
}

/**
 * Compares the whole corrected return with what IR holds of one filing, and sends only the additions, updates and
 * deletions. It is safe to call again: what is already right is not sent.
 */
export async function amendReturn(
  client: ReturnsClient,
  corrected: LargeReturn<ReturnInput>,
  options: Nullable<AmendOptions>,
): Promise<AmendResult> {
  const [result] = await amendReturns(client, [corrected], options);
  return result as AmendResult;
}

/**
 * Takes a return back, by deleting every line of one filing: the period's only one, or the one that has
 * `submissionKey`. It is safe to call again.
 */
export async function withdrawReturn(
  client: ReturnsClient,
  query: QueryInput,
  options: Nullable<AmendOptions>,
): Promise<AmendResult> {
  const { submissionKey, ...header } = prepareQuery(query, 'RetrieveReturn', {
    ...client.checkOptions(),
    skipChecks: true,
  });
  if (!FORMS[header.form].lines) {
    const message = `${describePeriod(header)} has figures and no lines, so IR has no way to withdraw it`;
    throw invalidInput(message, 'Amend it, with zeros if nothing is due.');
  }
  const chosen = parseAmendOptions(options).submissionKey ?? submissionKey;
  const spool = new LineSpool();
  try {
    const input = new Stager(header, spool, 'amend').finish();
    const [result] = await client.closeAfter(amendChecked(client, [input], { ...options, submissionKey: chosen }));
    return result as AmendResult;
  } finally {
    spool.close();
  }
}
