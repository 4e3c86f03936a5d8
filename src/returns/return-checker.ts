import type { Problem } from '../common/problem.js';
import { isRecord } from '../common/type-guards.js';
import { InputValidator } from '../contract/input-validator.js';
import { newZealandDate } from './dates.js';
import type { LineItem } from './forms/form.js';
import { FORM_NAMES, FORMS, isFormName } from './forms/index.js';
import { checkAmendment, checkPeriod } from './header-rules.js';
import { type InputTables, inputTables } from './input-tables.js';
import { LineChecker, placeInLine } from './line-checker.js';
import { problemFor } from './response-codes.js';
import type { CheckedHeader } from './types.js';

/** What the offline checks cannot learn from the return itself. */
export interface CheckOptions {
  /** The payer is a custodian, who need not give a dividend's number of shares or exchange rate. */
  custodian?: boolean | undefined;
  /** The moment from which "the future" is judged. Default: now. */
  now?: Date | undefined;
}

export interface CheckerOptions extends CheckOptions {
  /** Leaves the bounds and rules to IR, and refuses only what cannot be written faithfully. */
  skipChecks?: boolean;
  /** The return is to correct a filed one, so the key that it was retrieved with is no slip. */
  isCorrection?: boolean;
}

export function formProblem(input: unknown): Problem {
  return problemFor(20, {
    path: 'form',
    message: isRecord(input) ? 'form is missing or is not a known form' : 'A return must be an object',
    mend: `Give an object whose form is one of ${FORM_NAMES.join(', ')}.`,
  });
}

/**
 * Checks a return of any size: the header first, then each line as it arrives. It gives back tidied copies, which are
 * fit to send only if no error was reported.
 */
export class ReturnChecker {
  readonly header: CheckedHeader;
  lineCount = 0;
  readonly #tables: InputTables;
  readonly #report: (problem: Problem) => void;
  readonly #validator: InputValidator;
  readonly #rules: LineChecker | undefined;
  /** The lines come from a generator or a stream, which gives nothing the second time. */
  readonly #isReadOnce: boolean;
  /** Held until the line is read, so that each can carry the line's reference. */
  readonly #invalidValues: { path: string; message: string; mend: string }[] = [];

  /** `input` is the return; its `lineItems` are not read. Undefined, after a report, if it names no known form. */
  static start(input: unknown, options: CheckerOptions, report: (problem: Problem) => void): ReturnChecker | undefined {
    if (isRecord(input) && isFormName(input.form))
      return new ReturnChecker(input, inputTables(input.form), options, report);
    report(formProblem(input));
    return undefined;
  }

  private constructor(
    input: Record<string, unknown>,
    tables: InputTables,
    { custodian = false, now = new Date(), skipChecks = false, isCorrection }: CheckerOptions,
    report: (problem: Problem) => void,
  ) {
    this.#tables = tables;
    this.#report = report;
    this.#isReadOnce = isRecord(input.lineItems) && ('next' in input.lineItems || 'pipe' in input.lineItems);
    this.#validator = new InputValidator({
      bounds: !skipChecks,
      report: (path, message, mend) => this.#invalidValues.push({ path, message, mend }),
    });
    const fields = tables.line ? { ...input, lineItems: undefined } : input;
    this.header = this.#validator.record(fields, tables.header) as unknown as CheckedHeader;
    for (const invalid of this.#invalidValues.splice(0)) report(problemFor(21, invalid));
    if (skipChecks) return;

    const today = newZealandDate(now);
    for (const problem of [...checkPeriod(this.header, today), ...checkAmendment(this.header, isCorrection)])
      report(problem);
    this.#rules = new LineChecker(this.header, { today, custodian }, report);
  }

  /** Undefined if the input is not a line at all. */
  line(input: unknown): LineItem | undefined {
    const index = this.lineCount++;
    if (!this.#tables.line) throw new TypeError(`${this.header.form} has no lines`);
    const line = this.#validator.record(input, this.#tables.line) as LineItem | undefined;
    if (this.#invalidValues.length > 0) {
      for (const { path, ...words } of this.#invalidValues.splice(0)) {
        this.#report(problemFor(21, { ...words, ...placeInLine(line, index, path) }));
      }
    }
    if (!line) return undefined;
    FORMS[this.header.form].lines?.complete?.(line);
    this.#rules?.check(line, index);
    return line;
  }

  /** Call after the last line. */
  finish(): void {
    if (!this.#rules || !this.#tables.line || this.lineCount > 0) return;
    const mend = this.#isReadOnce
      ? 'A generator or a stream can be read only once, and this one is empty or used up. Make a new one for each call.'
      : 'Add at least one line. A period with no payments needs no return.';
    this.#report(problemFor(21, { path: 'lineItems', message: 'The return has no lines', mend }));
  }
}
