import { setImmediate } from 'node:timers/promises';
import type { ReturnsClient } from '../../client/returns-client.js';
import { ValidationError } from '../../common/errors.js';
import { isError, type Problem } from '../../common/problem.js';
import { isIterable } from '../../common/type-guards.js';
import { FORMS } from '../../returns/forms/index.js';
import { problemFor } from '../../returns/response-codes.js';
import { ReturnChecker } from '../../returns/return-checker.js';
import { explainEarlyStop } from '../failure.js';
import type { SendOptions } from '../types.js';
import { LineSpool, SpooledLines } from './line-spool.js';
import type { CheckedInput } from './staged-return.js';

/** Of each severity. A million bad lines must not become a million problems in memory. */
const MAX_PROBLEMS = 1000;
const LINES_BETWEEN_PAUSES = 2000;

/** Checks every line of every return into the spool, and throws ValidationError if any is in error. */
async function checkInput(
  client: ReturnsClient,
  returns: readonly unknown[],
  spool: LineSpool,
  checked: CheckedInput[],
  { onProgress, signal, custodian }: SendOptions,
): Promise<CheckedInput[]> {
  if (!Array.isArray(returns)) {
    throw new ValidationError([problemFor(20, { message: 'The returns are not an array', mend: 'Give an array.' })]);
  }
  const errors: Problem[] = [];
  for (const [returnIndex, input] of returns.entries()) {
    const warnings: Problem[] = [];
    const report = (problem: Problem): void => {
      const list = isError(problem) ? errors : warnings;
      const path = returns.length > 1 ? `[${returnIndex}].${problem.path}` : problem.path;
      // Not a copy: a warning goes on counting the later lines that have the same slip.
      if (list.length < MAX_PROBLEMS) list.push(Object.assign(problem, { path }));
    };
    const checker = ReturnChecker.start(input, client.checkOptions({ custodian }), report);
    if (!checker) continue;
    const { header } = checker;
    const lines = new SpooledLines(spool);
    checked.push({ header, lines, warnings });
    if (!FORMS[header.form].lines) continue;

    const given = (input as { lineItems?: unknown }).lineItems ?? [];
    if (!isIterable(given)) {
      const mend = 'Give an array, an iterable or an async iterable of lines.';
      report(problemFor(21, { path: 'lineItems', message: 'lineItems is not iterable', mend }));
      continue;
    }
    const { form, identifier, periodEndDate } = header;
    for await (const item of given) {
      const line = checker.line(item);
      if (line && errors.length === 0) lines.push(line);
      if (errors.length >= MAX_PROBLEMS) throw new ValidationError(errors);
      signal?.throwIfAborted();
      if (checker.lineCount % LINES_BETWEEN_PAUSES > 0) continue;
      onProgress?.({ stage: 'checking', form, identifier, periodEndDate, linesDone: checker.lineCount });
      await setImmediate();
    }
    checker.finish();
  }
  if (errors.length > 0) throw new ValidationError(errors);
  return checked;
}

/** Runs `work` on the returns if every line passes, and then discards the spooled lines. */
export async function withCheckedInput<Result>(
  client: ReturnsClient,
  returns: readonly unknown[],
  options: SendOptions,
  work: (inputs: CheckedInput[]) => Promise<Result>,
): Promise<Result> {
  const spool = new LineSpool();
  const checked: CheckedInput[] = [];
  const checking = checkInput(client, returns, spool, checked, options).catch(async (error: unknown) => {
    throw await explainEarlyStop(error, client, checked, options);
  });
  try {
    return await client.closeAfter(checking.then(work));
  } finally {
    spool.close();
  }
}
