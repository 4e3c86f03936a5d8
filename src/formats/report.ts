import type { Problem } from '../common/problem.js';
import { formatCount } from '../common/text.js';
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
  /** The column's title in a myIR layout, its heading in a plain table, or the field's path in JSON. */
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

/** How a plain table was read. */
export interface ReportedTable {
  /** The row of headings. */
  location: FileLocation;
  /** Each column that has a heading. `field` is null for one that is ignored. */
  columns: { column: number; heading: string; field: string | null }[];
  /** What was given once for all rows, by field. */
  values: Record<string, string>;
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
  /** Present where the file has a plain table. */
  tables?: ReportedTable[];
}

const LONGEST_VALUE = 100;
const ROWS_NAMED = 10;

/** One slip, made on many rows. */
interface Group {
  first: FileProblem;
  count: number;
  rows: number[];
}

function describeRepeats({ count, rows }: Group): string {
  return ` (${formatCount(count)} times: rows ${rows.join(', ')}${count > rows.length ? ' and more' : ''})`;
}

/** Counts every problem and keeps the first ones. A warning that recurs in a column is one problem. */
export class ProblemList {
  readonly counts = { error: 0, warning: 0 };
  readonly #listed: Record<FileProblem['severity'], FileProblem[]> = { error: [], warning: [] };
  readonly #groups = new Map<string, Group>();

  add(problem: FileProblem, { alwaysListed = false } = {}): void {
    const { file, sheet, row, field = '' } = problem.location;
    // A warning with a code is an error that was excused, and each needs its own mend.
    if (problem.severity === 'error' || problem.code !== null || row === undefined) {
      this.#list(problem, alwaysListed);
      return;
    }
    const key = `${file}\n${sheet}\n${field.replace(/\[\d+\]/g, '')}\n${problem.message}\n${problem.mend}`;
    const group = this.#groups.get(key);
    if (group) {
      if (++group.count <= ROWS_NAMED) group.rows.push(row);
      return;
    }
    const first = this.#list(problem, false);
    if (first) this.#groups.set(key, { first, count: 1, rows: [row] });
  }

  /** Call it once, at the end. With `strict`, warnings become errors. */
  report(returns: ReportedReturn[], strict = false): FileReport {
    for (const group of this.#groups.values()) if (group.count > 1) group.first.message += describeRepeats(group);
    const { error, warning } = this.counts;
    const problems = [...this.#listed.error, ...this.#listed.warning];
    if (strict) for (const problem of problems) problem.severity = 'error';
    const [errorCount, warningCount] = strict ? [error + warning, 0] : [error, warning];
    return { ok: errorCount === 0, returns, problems, errorCount, warningCount };
  }

  #list(problem: FileProblem, alwaysListed: boolean): FileProblem | undefined {
    if (++this.counts[problem.severity] > LIMITS.listedProblems && !alwaysListed) return undefined;
    const { severity, code, message, mend, location, value, appliesTo } = problem;
    const shown = value && value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE - 1)}…` : value;
    const listed = { severity, code, message, mend, location, value: shown || undefined, appliesTo };
    // A copy without the absent fields. It also frees the block of the file that the value was cut from.
    const copy: FileProblem = JSON.parse(JSON.stringify(listed));
    this.#listed[severity].push(copy);
    return copy;
  }
}

/** `march.csv, row 3, column 5 (date of birth)`. */
export function describeLocation({ file, sheet, row, column, field }: FileLocation): string {
  const parts = [file, sheet && `sheet ${sheet}`, row && `row ${row}`, column && `column ${column}`];
  return parts.filter(Boolean).join(', ') + (field ? ` (${field})` : '');
}
