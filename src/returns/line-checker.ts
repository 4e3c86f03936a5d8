import type { Problem } from '../common/problem.js';
import type { Form, LineContext, LineItem } from './forms/form.js';
import { FORMS } from './forms/index.js';
import { irdNumberOf } from './ird-number.js';
import { problemFor, type ResponseCode } from './response-codes.js';
import type { CheckedHeader } from './types.js';

export interface RuleOptions {
  /** In New Zealand, as YYYY-MM-DD. */
  today: string;
  custodian: boolean;
}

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
  readonly #report: (problem: Problem) => void;
  /** What earlier lines did to each reference and line number. */
  readonly #references = new Map<string, LineItem['amendType']>();
  readonly #lineNumbers = new Map<string, LineItem['amendType']>();
  #line: LineItem | undefined;
  #index = 0;

  constructor(header: CheckedHeader, options: RuleOptions, report: (problem: Problem) => void) {
    this.periodEndDate = header.periodEndDate;
    this.payerIrdNumber = irdNumberOf(header);
    this.today = options.today;
    this.custodian = options.custodian;
    this.#header = header;
    this.#form = FORMS[header.form];
    this.#report = report;
  }

  check(line: LineItem, index: number): void {
    this.#line = line;
    this.#index = index;
    const { amendment } = this.#header;
    if (amendment && !amendment.reverseReplace) this.#checkChange(line);
    else this.#checkNewLine(line);
    this.#form.lines?.check(line, this);
  }

  refuse(code: ResponseCode, field: string): void {
    const incomeTypes = code === 988 && this.#form.lines?.incomeTypes;
    const details = incomeTypes ? { mend: `Use ${incomeTypes.join(', ')}.` } : undefined;
    this.#report(problemFor(code, { ...details, ...placeInLine(this.#line, this.#index, field) }));
  }

  warn(field: string, message: string, mend: string): void {
    this.#report({ severity: 'warning', code: null, message, mend, ...placeInLine(this.#line, this.#index, field) });
  }

  #checkNewLine({ referenceId, amendType }: LineItem): void {
    if (referenceId && this.#references.has(referenceId)) this.refuse(998, 'referenceId');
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
