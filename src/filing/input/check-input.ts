import { setImmediate } from 'node:timers/promises';
import { callHookSafely } from '../../client/events.js';
import type { ReturnsClient } from '../../client/returns-client.js';
import { ValidationError } from '../../common/errors.js';
import { isError, type Problem } from '../../common/problem.js';
import { isIterable } from '../../common/type-guards.js';
import { FORMS } from '../../returns/forms/index.js';
import { problemFor } from '../../returns/response-codes.js';
import { ReturnChecker } from '../../returns/return-checker.js';
import type { CheckedHeader } from '../../returns/types.js';
import { explainEarlyStop } from '../failure.js';
import type { SendOptions } from '../types.js';
import { LineSpool } from './line-spool.js';
import { type Purpose, type StagedReturn, Stager } from './staged-return.js';

/** Of each severity. A million bad lines must not become a million problems in memory. */
const MAX_PROBLEMS = 1000;
const LINES_BETWEEN_PAUSES = 2000;

/** Only a client that skips the checks lets an amount with part of a cent get as far as the totals. */
function summing<Result>(
  work: () => Result,
  report: (problem: Problem) => void,
  lineIndex?: number,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const place = lineIndex === undefined ? { path: '' } : { path: `lineItems[${lineIndex}]`, lineIndex };
    report(problemFor(21, { ...place, message: error.message, mend: 'Round it yourself.' }));
    return undefined;
  }
}

/** Checks every line of every return into the spool, and throws ValidationError if any is in error. */
async function checkInput(
  client: ReturnsClient,
  returns: readonly unknown[],
  purpose: Purpose,
  spool: LineSpool,
  headers: CheckedHeader[],
  { onProgress, signal, custodian }: SendOptions,
): Promise<StagedReturn[]> {
  if (!Array.isArray(returns)) {
    throw new ValidationError([problemFor(20, { message: 'The returns are not an array', mend: 'Give an array.' })]);
  }
  const staged: StagedReturn[] = [];
  const errors: Problem[] = [];
  for (const [returnIndex, input] of returns.entries()) {
    const warnings: Problem[] = [];
    const report = (problem: Problem): void => {
      const list = isError(problem) ? errors : warnings;
      const path = returns.length > 1 ? `[${returnIndex}].${problem.path}` : problem.path;
      // Not a copy: a warning goes on counting the later lines that have the same slip.
      if (list.length < MAX_PROBLEMS) list.push(Object.assign(problem, { path }));
    };
    const checkOptions = { ...client.checkOptions({ custodian }), isCorrection: purpose === 'amend' };
    const checker = ReturnChecker.start(input, checkOptions, report);
    if (!checker) continue;
    const { header } = checker;
    headers.push(header);
    const stager = summing(() => new Stager(header, spool, purpose), report);
    const given = FORMS[header.form].lines ? ((input as { lineItems?: unknown }).lineItems ?? []) : [];
    if (!isIterable(given)) {
      const mend = 'Give an array, an iterable or an async iterable of lines.';
      report(problemFor(21, { path: 'lineItems', message: 'lineItems is not iterable', mend }));
      continue;
    }
    const { form, identifier, periodEndDate } = header;
    for await (const item of given) {
      const line = checker.line(item);
      if (line && errors.length === 0) summing(() => stager?.add(line), report, checker.lineCount - 1);
      if (errors.length >= MAX_PROBLEMS) throw new ValidationError(errors);
      signal?.throwIfAborted();
      if (checker.lineCount % LINES_BETWEEN_PAUSES > 0) continue;
      const linesDone = checker.lineCount;
      void callHookSafely(() => onProgress?.({ stage: 'checking', form, identifier, periodEndDate, linesDone }));
      await setImmediate();
    }
    checker.finish();
    if (stager && errors.length === 0) staged.push(stager.finish(warnings));
  }
  if (errors.length > 0) throw new ValidationError(errors);
  return staged;
}

/** Runs `work` on the returns if every line passes, and then discards the spooled lines. */
export async function withCheckedInput<Result>(
  client: ReturnsClient,
  returns: readonly unknown[],
  purpose: Purpose,
  options: SendOptions,
  work: (inputs: StagedReturn[]) => Promise<Result>,
): Promise<Result> {
  const spool = new LineSpool();
  const headers: CheckedHeader[] = [];
  const checking = checkInput(client, returns, purpose, spool, headers, options).catch(async (error: unknown) => {
    throw await explainEarlyStop(error, client, headers, options);
  });
  try {
    return await client.closeAfter(checking.then(work));
  } finally {
    spool.close();
  }
}
