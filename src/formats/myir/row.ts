import type { Problem } from '../../common/problem.js';
import { InvalidValue } from '../../contract/input-value.js';
import { suggestedPercent } from '../../returns/warnings/amounts.js';
import type { Origin } from '../collector.js';
import type { FileLocation, FileProblem } from '../report.js';
import { CENTS, PERCENT, spreadsheetFault } from './cells.js';
import type { Column, Fields, RowLayout, RowValues } from './layout.js';

/** Where a row's first cell is. */
export type RowStart = Pick<FileLocation, 'file' | 'sheet'> & { row: number; column: number };

type Words = Omit<FileProblem, 'location'>;

const BLANK = new InvalidValue('is blank', 'Fill it in.');
/** What is left of a letter that the file's encoding could not hold. */
const LOST_LETTER = /\uFFFD|[a-z]\?[a-z]/i;

/** One record, read by its layout. A cell that cannot be read becomes '', which the rules pass over. */
export class Row implements RowValues, Origin {
  readonly layout: RowLayout;
  /** Trimmed, with the indicator first. */
  readonly cells: readonly string[];
  readonly start: RowStart;
  readonly fields: Fields = {};
  readonly notes: Fields = {};
  readonly incomes: (Fields | undefined)[];
  readonly holders: Row[] = [];
  /** What reading the cells found. */
  problems: FileProblem[] = [];
  /** Its columns cannot be trusted, so nothing more is said about them. */
  isBroken = false;
  /** The header's total, in dollars, to show how amounts are read. */
  statedGross: string | undefined;
  /** The columns that have an error, so that one fault is reported once. */
  #faulty: Column[] = [];
  #warned: Column[] | undefined;

  constructor(layout: RowLayout, cells: readonly string[], start: RowStart) {
    this.layout = layout;
    this.cells = cells;
    this.start = start;
    this.incomes = layout.incomeTypes?.map((incomeType) => (incomeType ? { incomeType } : {})) ?? [];
    let position = 1;
    for (const column of layout.columns) this.#read(column, cells[position++] ?? '');
    layout.afterRead?.(this, (field, into, message, mend) => {
      this.problems.push(this.at(this.#column(field, into), { severity: 'warning', code: null, message, mend }));
    });
  }

  get faultCount(): number {
    return this.#faulty.length;
  }

  get hasUnreadableAmount(): boolean {
    return this.isBroken || this.#faulty.some(({ kind }) => kind.isMoney);
  }

  /** True once a rule has warned of the field. */
  hasWarningOn(field: string): boolean {
    return this.#warned?.some((column) => column.field === field) ?? false;
  }

  /** The line as the gateway has it. */
  toLine(): Fields {
    this.fields.incomeInformation = this.incomes.filter(Boolean);
    if (this.holders.length > 0) this.fields.accountHolders = this.holders.map(({ fields }) => fields);
    return this.fields;
  }

  /** A problem at a column, or at the whole row. */
  at(column: Column | undefined, words: Words): FileProblem {
    const { file, sheet, row } = this.start;
    if (!column) return { ...words, location: { file, sheet, row } };
    const index = this.layout.columns.indexOf(column) + 1;
    const { position = this.start.column + index, title } = column;
    const place = position > 0 ? { column: position, field: title } : { field: `${title}, given for the whole table` };
    return { ...words, value: this.cells[index], location: { file, sheet, row, ...place } };
  }

  place({ severity, code, message, mend }: Omit<Problem, 'path'>, path: string): FileProblem | undefined {
    const [, list, index, field = ''] = /^(?:(\w+)\[(\d+)\]\.)?(\w*)/.exec(path) ?? [];
    if (list === 'accountHolders') return this.holders[Number(index)]?.place({ severity, code, message, mend }, field);
    const income = list && this.incomes.filter(Boolean)[Number(index)];
    const column = this.#column(field, income ? this.incomes.indexOf(income) : undefined);
    if (this.isBroken || (column && this.#faulty.includes(column))) return undefined;
    if (!column) return this.at(column, { severity, code, message, mend });
    const titled = message.startsWith(`${field} `) ? `The ${column.title}${message.slice(field.length)}` : message;
    if (severity === 'warning') {
      this.#warned = [...(this.#warned ?? []), column];
      return this.at(column, { severity, code, message: titled, mend: this.#inHundredths(column, mend) ?? mend });
    }

    this.#faulty.push(column);
    const isBound = code === 104 || (code === 21 && /gateway/.test(message + mend));
    const appliesTo = isBound && column.upload && !column.upload(this.#valueOf(column)) ? 'gateway' : undefined;
    return this.at(column, { severity, code, message: titled, mend, appliesTo });
  }

  /** What only a myIR upload would refuse. Call it after the gateway's rules. */
  reportUploadProblems(report: (problem: FileProblem) => void): void {
    if (this.isBroken) return;
    let position = 1;
    for (const column of this.layout.columns) {
      const text = this.cells[position++] ?? '';
      if (!column.upload || this.#faulty.includes(column)) continue;
      const invalid = column.upload(column.kind.isText ? text : this.#valueOf(column));
      if (invalid) report(this.at(column, { ...wordsFor(column, invalid, 'warning', null), appliesTo: 'upload' }));
    }
    for (const holder of this.holders) holder.reportUploadProblems(report);
  }

  /** A mend that suggests a percentage, as a column of hundredths would have it. */
  #inHundredths(column: Column, mend: string): string | undefined {
    const meant = column.kind === PERCENT && suggestedPercent(mend);
    if (!meant) return undefined;
    const read = this.#valueOf(column);
    const advice = `${PERCENT.write(read)} here is ${read}%; write ${PERCENT.write(meant)} for ${meant}%.`;
    if (Number(read) >= 1 || column.field !== 'rate') return advice;
    // Whoever types a whole percentage may be typing whole dollars too.
    const total = this.statedGross
      ? `, so the total gross of ${CENTS.write(this.statedGross)} is $${this.statedGross}`
      : '';
    return `${advice} Check the amounts too: they are read as cents${total}.`;
  }

  #read(column: Column, text: string): void {
    if (text === '' && !column.required) return;
    const value = text === '' ? BLANK : column.kind.read(text);
    if (value instanceof InvalidValue) {
      this.#faulty.push(column);
      const cause = spreadsheetFault(text) ?? value;
      this.problems.push(this.at(column, wordsFor(column, cause, 'error', column.into === 'notes' ? null : 21)));
    } else if (column.kind.isText && LOST_LETTER.test(text)) {
      const invalid = new InvalidValue(
        'seems to have lost a letter, such as a macron',
        'Export it again as CSV UTF-8.',
      );
      this.problems.push(this.at(column, wordsFor(column, invalid, 'warning', null)));
    }
    this.#target(column)[column.field] = value instanceof InvalidValue ? '' : value;
  }

  #target({ into }: Column): Fields {
    if (into === undefined) return this.fields;
    return into === 'notes' ? this.notes : (this.incomes[into] ?? {});
  }

  #valueOf(column: Column): string {
    const text = this.cells[this.layout.columns.indexOf(column) + 1];
    return String(this.#target(column)[column.field] ?? text ?? '');
  }

  #column(field: string, into: Column['into']): Column | undefined {
    const name = this.layout.sources?.[field] ?? field;
    return this.layout.columns.find((each) => each.field === name && (into === undefined || each.into === into));
  }
}

function wordsFor(
  { title }: Column,
  { message, mend }: InvalidValue,
  severity: Words['severity'],
  code: Words['code'],
): Words {
  return { severity, code, message: `The ${title} ${message}`, mend };
}
