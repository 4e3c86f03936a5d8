import { UNKNOWN_IRD_NUMBER } from '../../common/ird-number.js';
import { plainDecimal, shortestDecimal } from '../../contract/decimal.js';
import { InvalidValue } from '../../contract/input-value.js';
import type { ConversionProblems } from '../conversion-problems.js';
import { tidyCells, withoutInvisible } from '../tidy-cells.js';
import { FORMULA } from './cells.js';
import type { Column, Fields, RowLayout, RowValues } from './layout.js';
import { Row } from './row.js';

/** Printable ASCII, less the quotation mark, comma, square brackets and backslash. */
const NOT_PLAIN = /[^ !#-+\--Z^-~]/;
const REPLACEMENTS: readonly (readonly [RegExp | string, string])[] = [
  [/\p{M}/gu, ''],
  [/["\u2018\u2019\u201c\u201d\u02bb]/g, "'"],
  [/[\u2010-\u2015]/g, '-'],
  [/\s*,\s*|\s/g, ' '],
  ...'[( ]) \\/ ßss æae ÆAe œoe ŒOe øo ØO łl ŁL đd ĐD ıi'
    .split(' ')
    .map((pair) => [pair.charAt(0), pair.slice(1)] as const),
];
/** IR's layout allows a plus before a phone's digits. A spreadsheet reads that as a number, and runs nothing. */
const SIGNED_DIGITS = /^\+\d+$/;
/** Values that mean the same as none. */
const DEFAULTS: readonly unknown[] = [undefined, false, '0', UNKNOWN_IRD_NUMBER, 'NFINONE', 'IRD'];

const copyOf = ({ fields, notes, incomes }: RowValues): RowValues => ({
  fields: { ...fields },
  notes: { ...notes },
  incomes: incomes.map((income) => income && { ...income }),
});

/** Keeps a spreadsheet that opens a CSV from running a text. */
export function guardFormula(text: string, title: string, path: string, problems: ConversionProblems): string {
  // Where a spreadsheet splits at semicolons, what follows one starts a cell, quoted or not.
  if (/;[\s"]*(?:[=@]|[+-].*[(!|])/.test(text)) {
    problems.refuse(path, `Part of the ${title} could run as a spreadsheet formula`, 'Remove its semicolon.');
  }
  if (!FORMULA.test(text) || SIGNED_DIGITS.test(text)) return text;
  const message = `The ${title} would run as a spreadsheet formula, so an apostrophe is put before it`;
  problems.warn(path, message, 'ir-returns drops the apostrophe when it reads the file; myIR would keep it.');
  return `'${text}`;
}

/** Writes rows, and reads each back to find what it lost, so that no loss can go unreported. */
export class RowWriter {
  readonly #problems: ConversionProblems;
  readonly #keepText: boolean;
  /** The fields of this row whose change has been reported. */
  #changed: string[] = [];

  constructor(problems: ConversionProblems, { keepText = false }) {
    this.#problems = problems;
    this.#keepText = keepText;
  }

  /** `prefix` starts the path of each field in a warning. */
  write(layout: RowLayout, given: RowValues, prefix = ''): { text: string; readBack: Row } {
    const values = copyOf(given);
    layout.beforeWrite?.(values);
    this.#changed = [];
    const cells = [layout.indicator, ...layout.columns.map((column) => this.#cell(column, values, prefix))];
    const tidied = cells.map(withoutInvisible);
    tidyCells(tidied);
    const readBack = new Row(layout, tidied, { file: '', row: 1, column: 1 });
    const fault = readBack.problems.find(({ severity }) => severity === 'error');
    if (fault) this.#problems.refuse(prefix.slice(0, -1), `${fault.message} when it is read back`, 'Convert to JSON.');

    if (!this.#keepText)
      readBack.reportUploadProblems(({ message, mend, location }) => {
        const isPieName = layout.columns[(location.column ?? 0) - 2]?.field === 'pieName';
        this.#problems.warn('', message, isPieName ? 'Give it with --pie-name.' : mend);
      });
    this.#compare(layout, given.fields, readBack.fields, prefix);
    given.incomes.forEach((income, index) => {
      if (income) this.#compare(layout, income, readBack.incomes[index] ?? {}, 'incomeInformation.');
    });
    const quoted = (cell: string): string => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    return { text: `${(this.#keepText ? cells.map(quoted) : cells).join()}\r\n`, readBack };
  }

  #cell(column: Column, { fields, notes, incomes }: RowValues, prefix: string): string {
    const { into, field, kind, title } = column;
    const value = (into === undefined ? fields : into === 'notes' ? notes : incomes[into])?.[field];
    if (value === undefined) return kind.absent;
    const path = prefix + field;
    const text = kind.write(String(value));
    if (text instanceof InvalidValue) this.#problems.refuse(path, `The ${title} ${text.message}`, text.mend);
    if (kind.isNumber) return text;

    const fitted = (this.#keepText ? text.replace(/\p{Cc}/gu, ' ') : this.#plain(text, column, path)).trim();
    if (fitted === '' && into !== 'notes') {
      this.#problems.refuse(path, `The ${title} would be blank`, 'Correct it, or convert to JSON.');
    }
    return guardFormula(fitted, title, path, this.#problems);
  }

  #plain(text: string, { title, field }: Column, path: string): string {
    if (!NOT_PLAIN.test(text)) return text;
    const plain = REPLACEMENTS.reduce(
      (each, [pattern, replacement]) => each.replaceAll(pattern, replacement),
      text.normalize('NFD'),
    );
    const mend = 'Use --keep-text, or JSON, unless the file is for myIR.';
    if (NOT_PLAIN.test(plain)) {
      this.#problems.refuse(path, `The ${title} has characters that myIR's layout cannot hold`, mend);
    }
    this.#problems.warn(path, `The ${title} is changed to plain ASCII, without commas or quotation marks`, mend);
    this.#changed.push(field);
    return plain;
  }

  #compare(layout: RowLayout, given: Fields, readBack: Fields, prefix: string): void {
    const report = (field: string): void => {
      const [before, after] = [given[field], readBack[field]];
      if (before === after || this.#changed.includes(field) || this.#changed.includes(layout.sources?.[field] ?? ''))
        return;
      const isText = layout.columns.some((column) => column.field === field && column.kind.isText);
      if (!isText && meaningOf(before) === meaningOf(after)) return;
      const outcome = after === undefined ? 'is left out' : before === undefined ? 'gets its default' : 'is changed';
      const message = `myIR's layout cannot hold ${field} as it stands, so it ${outcome}`;
      this.#problems.warn(prefix + field, message, 'Use JSON to keep it.');
    };
    for (const field in given) report(field);
    for (const field in readBack) if (!(field in given)) report(field);
  }
}

function meaningOf(value: unknown): unknown {
  const plain = typeof value === 'string' && plainDecimal(value) === value ? shortestDecimal(value) : value;
  return DEFAULTS.includes(plain) ? undefined : plain;
}
