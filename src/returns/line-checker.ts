import { irdNumberOf } from '../common/ird-number.js';
import type { Problem } from '../common/problem.js';
import { TextMap } from '../common/text-map.js';
import { endOfMonth } from './dates.js';
import type { Form, LineContext, LineItem } from './forms/form.js';
import { FORMS } from './forms/index.js';
import { isValidPeriod } from './header-rules.js';
import { problemFor, type ResponseCode } from './response-codes.js';
import type { CheckedHeader } from './types.js';
import { warnOfAmounts } from './warnings/amounts.js';
import { warnOfDetails } from './warnings/details.js';
import { RepeatedLines } from './warnings/repeated-lines.js';

export interface RuleOptions {
  /** In New Zealand, as YYYY-MM-DD. */
  today: string;
  custodian: boolean;
  /** Saves the work of looking for what IR would accept. */
  errorsOnly?: boolean;
}

/**
 * Hears of each kind of warning once, at its first line. That problem's message then counts the later lines, so keep
 * the object and not a copy. A reporter that `groupsWarnings` itself hears of every line.
 */
export type Reporter = ((problem: Problem) => void) & { groupsWarnings?: boolean };

const AMEND_TYPES = ['A', 'U', 'D'] as const;

/** The fields that place a problem at a line. */
export function placeInLine(line: Partial<LineItem> | undefined, lineIndex: number, field: string): Partial<Problem> {
  return {
    path: `lineItems[${lineIndex}]${field && `.${field}`}`,
    lineIndex,
    ...(line?.referenceId && { referenceId: line.referenceId }),
    ...(line?.lineNumber && { lineNumber: line.lineNumber }),
  };
}

/** Applies to a return's lines, one after another, every rule that needs no knowledge of what IR holds. */
export class LineChecker implements LineContext {
  readonly periodEndDate: string;
  readonly payerIrdNumber: string;
  readonly today: string;
  readonly custodian: boolean;
  readonly #header: CheckedHeader;
  readonly #form: Form;
  readonly #report: Reporter;
  readonly #errorsOnly: boolean;
  readonly #warnings = new Map<string, { problem: Problem; count: number }>();
  #seen: RepeatedLines | undefined;
  /** What earlier lines did to each reference and line number. */
  readonly #references = new TextMap(AMEND_TYPES);
  readonly #lineNumbers = new TextMap(AMEND_TYPES);
  #line: LineItem | undefined;
  #index = 0;
  #isRefused = false;

  constructor(header: CheckedHeader, options: RuleOptions, report: Reporter) {
    this.periodEndDate = header.periodEndDate;
    this.payerIrdNumber = irdNumberOf(header);
    this.today = options.today;
    this.custodian = options.custodian;
    this.#header = header;
    this.#form = FORMS[header.form];
    this.#report = report;
    this.#errorsOnly = options.errorsOnly ?? false;
    if (!this.#errorsOnly) this.#warnOfPeriod();
  }

  check(line: LineItem, index: number): void {
    this.#line = line;
    this.#index = index;
    this.#isRefused = false;
    const { amendment } = this.#header;
    if (amendment && !amendment.reverseReplace) this.#checkChange(line);
    else this.#checkNewLine(line);
    this.#form.lines?.check(line, this);
    // A slip in a line that is being deleted is being put right.
    if (!this.#errorsOnly && line.amendType !== 'D') this.#warnOfLikelyMistakes(line);
  }

  refuse(code: ResponseCode, field: string): void {
    this.#isRefused = true;
    const incomeTypes = code === 988 && this.#form.lines?.incomeTypes;
    const details = incomeTypes ? { mend: `Use ${incomeTypes.join(', ')}.` } : undefined;
    this.#report(problemFor(code, { ...details, ...placeInLine(this.#line, this.#index, field) }));
  }

  warn(field: string, message: string, mend: string): void {
    if (this.#errorsOnly) return;
    const earlier = this.#warnings.get(message);
    if (earlier) {
      earlier.problem.message = `${message} (${++earlier.count} times; this is the first)`;
      return;
    }
    const place = placeInLine(this.#line, this.#index, field);
    const problem: Problem = { severity: 'warning', code: null, message, mend, ...place };
    if (!this.#report.groupsWarnings) this.#warnings.set(message, { problem, count: 1 });
    this.#report(problem);
  }

  #warnOfPeriod(): void {
    const { periodEndDate, today } = this;
    if (periodEndDate <= endOfMonth(today, this.#form.yearEnd ? 11 : 0)) return;
    if (!isValidPeriod(this.#form, periodEndDate, today)) return;
    const words = { message: 'The period has not begun', mend: 'Check its month and year.' };
    this.#report({ severity: 'warning', code: null, path: 'periodEndDate', ...words });
  }

  #warnOfLikelyMistakes(line: LineItem): void {
    const { rates, incomeTypes, isForNonResidents } = this.#form.lines ?? {};
    warnOfDetails(line, !isForNonResidents, this);
    // A certificate's tax is worked out daily, at rates that may change, and its reference shows a repeat.
    if (!incomeTypes) return;
    line.incomeInformation.forEach((income, index) => {
      const legal = rates?.[income.incomeType ?? (incomeTypes[0] as string)];
      if (Array.isArray(legal)) warnOfAmounts(income, index, legal, this);
    });
    this.#seen ??= new RepeatedLines();
    if (this.#seen.repeats(line) && !this.#isRefused) {
      this.warn('', 'An earlier line has the same account and amounts', 'Remove it, unless it is a second payment.');
    }
  }

  #checkNewLine({ referenceId, amendType }: LineItem): void {
    if (referenceId && this.#references.get(referenceId)) this.refuse(998, 'referenceId');
    else if (referenceId) this.#references.set(referenceId, 'A');
    if (amendType === 'U' || amendType === 'D') {
      const message = 'amendType is ignored on an original or a reverse/replace, so this line is added';
      this.warn('amendType', message, 'Send a plain amendment to update or delete lines.');
    }
  }

  #checkChange({ referenceId, lineNumber, amendType }: LineItem): void {
    if (amendType === undefined) this.refuse(987, 'amendType');
    if (referenceId === undefined && lineNumber === undefined) this.refuse(992, 'referenceId');
    if (!amendType) return;

    const byReference = referenceId ? this.#references.get(referenceId) : undefined;
    const earlier = byReference ?? (lineNumber ? this.#lineNumbers.get(lineNumber) : undefined);
    if (earlier) {
      const code = this.#form.lines?.repeatedTargetCode ?? (earlier === amendType ? 990 : 991);
      this.refuse(code, byReference ? 'referenceId' : 'lineNumber');
    }
    if (referenceId) this.#references.set(referenceId, amendType);
    if (lineNumber) this.#lineNumbers.set(lineNumber, amendType);

    const needsKey = this.#form.originals === 'many' && amendType !== 'A';
    if (needsKey && !this.#header.amendment?.submissionKey && !this.#header.submissionKey)
      this.refuse(997, 'amendType');
  }
}
