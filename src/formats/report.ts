import type { Problem } from '../common/problem.js';
import type { FormName } from '../returns/forms/index.js';
import type { Totals } from '../returns/types.js';
import { LIMITS } from './limits.js';

/** A place in a file. Rows and columns count from 1; in JSON they are the line and the character. */
export interface FileLocation {
  /** The path as given, followed by the entry's name for a file in an archive. */
  file: string;
  sheet?: string;
  row?: number;
  column?: number;
  /** The column's title in a myIR layout, or the field's path in JSON. */
  field?: string;
}

/** One fault in a file. Only `value` may hold an investor's details. */
export interface FileProblem extends Pick<Problem, 'severity' | 'code' | 'message' | 'mend'> {
  location: FileLocation;
  /** What the file holds there, cut to 100 characters. */
  value?: string;
  /** Set where the problem matters only to filing through the gateway, or only to uploading the file in myIR. */
  appliesTo?: 'gateway' | 'upload';
}

/** One return in a file. */
export interface ReportedReturn {
  form: FormName;
  identifier: string;
  periodEndDate: string;
  lineCount: number;
  totals: Totals;
}

/** What a file holds, and what is wrong with it. */
export interface FileReport {
  /** True when there is no error. There may be warnings. */
  ok: boolean;
  returns: ReportedReturn[];
  /** The first 1,000 errors, then the first 1,000 warnings. */
  problems: FileProblem[];
  /** How many errors there are, listed or not. */
  errorCount: number;
  /** How many warnings there are, listed or not. */
  warningCount: number;
}

const LONGEST_VALUE = 100;

/** Counts every problem and keeps the first ones. */
export class ProblemList {
  readonly counts = { error: 0, warning: 0 };
  readonly #listed: Record<FileProblem['severity'], FileProblem[]> = { error: [], warning: [] };

  add(problem: FileProblem, { alwaysListed = false } = {}): void {
    if (++this.counts[problem.severity] > LIMITS.listedProblems && !alwaysListed) return;
    const { severity, code, message, mend, location, value, appliesTo } = problem;
    const shown = value && value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE - 1)}…` : value;
    const listed = { severity, code, message, mend, location, value: shown || undefined, appliesTo };
    // A copy without the absent fields. It also frees the block of the file that the value was cut from.
    this.#listed[severity].push(JSON.parse(JSON.stringify(listed)));
  }

  report(returns: ReportedReturn[]): FileReport {
    const { error: errorCount, warning: warningCount } = this.counts;
    const problems = [...this.#listed.error, ...this.#listed.warning];
    return { ok: errorCount === 0, returns, problems, errorCount, warningCount };
  }
}

/** `march.csv, row 3, column 5 (date of birth)`. */
export function describeLocation({ file, sheet, row, column, field }: FileLocation): string {
  const parts = [file, sheet && `sheet ${sheet}`, row && `row ${row}`, column && `column ${column}`];
  return parts.filter(Boolean).join(', ') + (field ? ` (${field})` : '');
}
