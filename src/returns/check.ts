import { ValidationError } from '../common/errors.js';
import type { Nullable } from '../common/nullable.js';
import { isError, type Problem } from '../common/problem.js';
import { isIterable, isRecord } from '../common/type-guards.js';
import { InputValidator } from '../contract/input-validator.js';
import { newZealandDate } from './dates.js';
import { FORMS, type FormName, isFormName } from './forms/index.js';
import { checkPeriod } from './header-rules.js';
import { inputTables, QUERY_TABLE } from './input-tables.js';
import { problemFor } from './response-codes.js';
import { type CheckerOptions, type CheckOptions, formProblem, ReturnChecker } from './return-checker.js';
import type { CheckedReturn, ReturnQuery } from './types.js';

/** What `checkReturn` found. */
export interface CheckResult {
  /** True when there is no error. There may be warnings. */
  ok: boolean;
  problems: Problem[];
}

function checkRequest(
  input: unknown,
  options: CheckerOptions,
  problems: Problem[],
  headerOnly = false,
): CheckedReturn | undefined {
  const checker = ReturnChecker.start(input, options, (problem) => problems.push(problem));
  if (!checker) return undefined;
  const { maxLines } = inputTables(checker.header.form);
  if (maxLines === 0 || headerOnly) return checker.header;

  const lines = (input as { lineItems?: unknown }).lineItems ?? [];
  const refuseLines = (message: string, mend: string): void => {
    problems.push(problemFor(21, { path: 'lineItems', message, mend }));
  };
  if (!Array.isArray(lines)) {
    const mend =
      isRecord(lines) && isIterable(lines)
        ? 'Gather the lines into an array, or use ir-returns/filing, which reads a generator or a stream once.'
        : 'Put the lines in an array, even when there is only one.';
    refuseLines('lineItems is not an array', mend);
    return undefined;
  }
  if (lines.length > maxLines && !options.skipChecks) {
    refuseLines(
      `There are ${lines.length} lines, and one request holds ${maxLines}`,
      'File it with ir-returns/filing, which sends it in parts.',
    );
  }
  const lineItems = Array.from(lines, (line) => checker.line(line)).filter((line) => line !== undefined);
  checker.finish();
  return { ...checker.header, lineItems };
}

/** Finds, offline, every fault for which IR would refuse this as one request, short of those that need its records. */
export function checkReturn(taxReturn: unknown, options?: Nullable<CheckOptions> | null): CheckResult {
  const problems: Problem[] = [];
  checkRequest(taxReturn, { custodian: options?.custodian ?? undefined, now: options?.now ?? undefined }, problems);
  return { ok: !problems.some(isError), problems };
}

/** The return as it goes on the wire, with any warnings. Throws ValidationError with every error. */
export function prepareReturn(
  input: unknown,
  options: CheckerOptions = {},
  { headerOnly = false } = {},
): { taxReturn: CheckedReturn; warnings: Problem[] } {
  const problems: Problem[] = [];
  const taxReturn = checkRequest(input, options, problems, headerOnly);
  if (!taxReturn || problems.some(isError)) throw new ValidationError(problems.filter(isError));
  return { taxReturn, warnings: problems };
}

/** As `prepareReturn`, for a read. Other keys are passed over, so that a whole return can serve as its own query. */
export function prepareQuery(
  input: unknown,
  operation: 'RetrieveStatus' | 'RetrieveReturn',
  { now = new Date(), skipChecks = false }: CheckerOptions = {},
): ReturnQuery<FormName, string> {
  if (!isRecord(input) || !isFormName(input.form)) throw new ValidationError([formProblem(input)]);
  const problems: Problem[] = [];
  const validator = new InputValidator({
    bounds: !skipChecks,
    report: (path, message, mend) => problems.push(problemFor(21, { path, message, mend })),
  });
  const fields = Object.fromEntries(QUERY_TABLE.fields.map(({ name }) => [name, input[name]]));
  const query = validator.record(fields, QUERY_TABLE) as unknown as ReturnQuery<FormName, string>;
  if (!skipChecks) {
    problems.push(...checkPeriod(query, newZealandDate(now)));
    const { unlisted } = FORMS[query.form];
    if (unlisted && operation === 'RetrieveStatus') problems.push(problemFor(140, { path: 'form' }));
    else if (unlisted && query.submissionKey === undefined) problems.push(problemFor(1003, { path: 'submissionKey' }));
  }
  if (problems.length > 0) throw new ValidationError(problems);
  return query;
}
