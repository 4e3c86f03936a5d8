import type { ReturnsClient } from '../../client/returns-client.js';
import { ConfigurationError, ValidationError } from '../../common/errors.js';
import { isError, type Problem } from '../../common/problem.js';
import { FORMS } from '../../returns/forms/index.js';
import { ReturnChecker } from '../../returns/return-checker.js';
import { describePeriod, invalidInput, refuseRepeats, runBatch } from '../batch.js';
import { withCheckedInput } from '../input/check-input.js';
import { type CheckedInput, listsChanges } from '../input/staged-return.js';
import { type History, submissionsOf } from '../journal/history.js';
import type { Recorder } from '../journal/recorder.js';
import { parseAmendOptions } from '../options.js';
import { keysOfChain } from '../plan.js';
import { isRefusal } from '../sending/holdings.js';
import type { Task } from '../task.js';
import type { AmendOptions, AmendResult, Change, LargeReturn } from '../types.js';
import { correct, type Scope } from './correction.js';
import { combine, warnOfHidden } from './differences.js';

type AmendTask = Task<AmendOptions & { submissionKey?: string }>;

function keyNeeded({ staged }: Task, cause: string): ConfigurationError {
  return new ConfigurationError('INVALID_OPTION', `Say which ${describePeriod(staged.period)} to correct. ${cause}`);
}

function scopeOf(task: AmendTask, history: History, takesKey: boolean): Scope {
  const { header } = task.staged;
  const { reason, details } = task.options;
  const chosenBy = (takesKey ? task.options.submissionKey : undefined) ?? header.amendment?.submissionKey;
  // A retrieved return holds one submission's lines, and says which.
  const only = header.submissionKey;
  if (only && chosenBy && only !== chosenBy) {
    throw keyNeeded(task, `The return was retrieved from submission ${only}, but the key given is ${chosenBy}.`);
  }
  const key = only ?? chosenBy;
  const chains = history.chains.filter((chain) => !key || keysOfChain(chain).includes(key));
  if (chains.length > 1) {
    const choices = chains.map((chain) => `${keysOfChain(chain)[0] ?? 'none known'} (filing ${chain[0]?.filingId})`);
    throw keyNeeded(task, `The journal has ${chains.length} filings. Give --key with one of: ${choices.join(', ')}.`);
  }
  const [chain = []] = chains;
  if (chain.length === 0 && !key && FORMS[header.form].unlisted) {
    throw keyNeeded(task, 'The journal has no such filing. Give --key with the key that IR gave for the certificates.');
  }
  return { chain, only, chosenBy, explanation: { reason, details } };
}

async function amendOne(task: AmendTask, scope: Scope, history: History, recorder?: Recorder): Promise<AmendResult> {
  const { found, edits } = await correct(task, scope, history, recorder).catch((error: unknown) => {
    if (!isRefusal(error, 980)) throw error;
    throw keyNeeded(
      task,
      'The payer is a multi-filer and the journal has no such filing. Give --key; status lists them.',
    );
  });
  const { staged, filing } = task;
  const count = (type: Change['amendType']): number => edits.filter(({ amendType }) => amendType === type).length;
  const isAsFiled = scope.chain.at(-1)?.digest === staged.digest;
  return {
    ...staged.period,
    added: count('A'),
    updated: count('U'),
    deleted: count('D'),
    changes: edits.map(({ place: _place, ...change }) => change),
    // From the changes, because certificates whose key was lost cannot be retrieved and summed.
    totalsBefore: edits.reduce((totals, { difference }) => combine(totals, -1n, difference), staged.totals),
    totalsAfter: staged.totals,
    submissions: filing ? submissionsOf(filing) : [],
    filingId: filing?.filingId ?? null,
    warnings: [...(isAsFiled ? [] : warnOfHidden(found)), ...staged.warnings],
  };
}

function vetReturn({ client, staged, options }: AmendTask): void {
  if (listsChanges(staged.header)) {
    const message = `${describePeriod(staged.period)} lists changes, and amend would delete every line that it leaves out`;
    throw invalidInput(message, 'Send it with file, or give amend the whole corrected return.');
  }
  const problems: Problem[] = [];
  const amendment = { reason: options.reason, details: options.details };
  ReturnChecker.start({ ...staged.header, amendment }, client.checkOptions(), (each) => problems.push(each));
  if (problems.some(isError)) throw new ValidationError(problems.filter(isError));
}

/** @internal As `amendReturns`, for returns that are already checked. */
export async function amendChecked(
  client: ReturnsClient,
  inputs: readonly CheckedInput[],
  given: AmendOptions,
): Promise<AmendResult[]> {
  const options = parseAmendOptions(given);
  let keyed: Task[] = [];
  return runBatch(client, inputs, options, {
    async vet(tasks) {
      // Beside its certificates, a reconciliation needs no key.
      keyed = tasks.length > 1 ? tasks.filter(({ staged }) => FORMS[staged.period.form].lines) : tasks;
      if (options.submissionKey && keyed.length !== 1) {
        const message = `One key cannot serve ${tasks.length} returns. Amend them one at a time, or leave out the key.`;
        throw new ConfigurationError('INVALID_OPTION', message);
      }
      refuseRepeats(
        tasks,
        ({ staged }) => staged.header.submissionKey ?? '',
        'Amend one at a time, each with its key.',
      );
      for (const task of tasks) vetReturn(task);
      if (tasks.length > 1) for (const task of tasks) scopeOf(task, await task.readHistory(), keyed.includes(task));
    },
    run: (task) =>
      task.withHistory((history, recorder) =>
        amendOne(task, scopeOf(task, history, keyed.includes(task)), history, recorder),
      ),
  });
}

/** As `amendReturn`, for several. Nothing is sent unless all pass the checks. Certificates go before a reconciliation. */
export async function amendReturns(
  client: ReturnsClient,
  returns: readonly LargeReturn[],
  options: AmendOptions,
): Promise<AmendResult[]> {
  return withCheckedInput(client, returns, parseAmendOptions(options), (inputs) =>
    amendChecked(client, inputs, options),
  );
}

/**
 * Compares the whole corrected return with what IR holds of one filing, and sends only the additions, updates and
 * deletions. It is safe to call again: what is already right is not sent.
 */
export async function amendReturn(
  client: ReturnsClient,
  corrected: LargeReturn,
  options: AmendOptions,
): Promise<AmendResult> {
  const [result] = await amendReturns(client, [corrected], options);
  return result as AmendResult;
}
