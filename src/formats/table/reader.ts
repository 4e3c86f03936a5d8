import { InvalidValue } from '../../contract/input-value.js';
import type { Collector } from '../collector.js';
import type { FormLayout, RowLayout } from '../myir/layout.js';
import { LAYOUTS } from '../myir/layouts.js';
import { Row, type RowStart } from '../myir/row.js';
import { Section } from '../myir/section.js';
import type { FileProblem } from '../report.js';
import { AmbiguousValues } from './ambiguous-values.js';
import { MONEY } from './cells.js';
import { afterRead } from './complete-line.js';
import { CrossChecks } from './cross-checks.js';
import { Planner, type Source } from './plan.js';
import { CsvShape } from './row-shape.js';
import type { NumberedRow } from './titles.js';
import { BARE_LABEL, isGroupLabel, isTotalsLabel, Totals } from './totals.js';

export interface TableStart extends Pick<RowStart, 'file' | 'sheet'> {
  /** Undefined for a workbook. */
  separator: string | undefined;
  /** The titles, then the headings. */
  top: readonly NumberedRow[];
  /** Some of the rows below. */
  sample: readonly string[][];
}

/** The fields that tell an investor's row from totals or a note. */
const IDENTITY = /^(?:primary|investor)|^(?:externalID|contactAddress|referenceId)$/;

const NO_AMOUNTS = 'If it is a payment, complete it. A joint holder goes in columns such as "Joint holder name".';

/** Some of a table's columns, arranged so that a Row can read them. */
interface Part {
  sources: readonly Source[];
  layout: RowLayout;
}

function partOf(sources: readonly Source[], rest?: Partial<RowLayout>): Part {
  return { sources, layout: { indicator: '', columns: sources.map(({ column }) => column), fewestFields: 0, ...rest } };
}

function cellsOf({ sources }: Part, cells: readonly string[]): string[] {
  const picked = [''];
  for (const { indexes, takesFirst, once } of sources) {
    let text = '';
    for (const index of indexes) {
      const cell = cells[index];
      if (cell && !(takesFirst && text)) text = text ? `${text} ${cell}` : cell;
    }
    picked.push(text || once);
  }
  return picked;
}

/** Reads the rows under a plain table's headings. */
export class TableReader {
  readonly #start: TableStart;
  readonly #collector: Collector;
  readonly #headings: NumberedRow;
  readonly #layout: FormLayout;
  readonly #returnKey: Part;
  readonly #line: Part;
  readonly #holders: Part[];
  readonly #identity: number[];
  readonly #hasReferences: boolean;
  readonly #needsAmounts: boolean;
  readonly #isOneReturn: boolean;
  readonly #shape: CsvShape | undefined;
  readonly #ambiguousValues: AmbiguousValues;
  readonly #totals: Totals;
  readonly #crossChecks: CrossChecks;
  /** How many of its investor's details the last line had. */
  #lastDetails = 0;
  /** By payer and period, which may have columns of their own. */
  readonly #sections = new Map<string, Section>();
  #last: { texts: string[]; section: Section; identifier: string; periodEndDate: string } | undefined;

  constructor(start: TableStart, collector: Collector) {
    const { file, sheet, separator, top, sample } = start;
    const plan = new Planner({ file, sheet }, top, collector).plan();
    const { form, returnKey, line, holders } = plan;
    this.#start = start;
    this.#collector = collector;
    this.#headings = top.at(-1) as NumberedRow;
    this.#layout = { form, nameOf: LAYOUTS.find((layout) => layout.form === form)?.nameOf };
    for (const { column } of returnKey) column.required = true;
    this.#returnKey = partOf(returnKey);
    this.#isOneReturn = returnKey.every(({ indexes }) => indexes.length === 0);
    this.#line = partOf(line, { incomeTypes: [undefined], afterRead: afterRead(form) });
    this.#holders = holders.map((sources) => partOf(sources));
    const identity = line.filter(({ column }) => IDENTITY.test(column.field) && column.field !== 'primaryCountry');
    this.#identity = identity.flatMap(({ indexes }) => indexes);
    this.#hasReferences = line.some(({ column }) => column.field === 'referenceId');
    this.#needsAmounts = line.some(
      ({ column, indexes, once }) => column.field === 'grossAmount' && indexes.length > 0 && !once,
    );
    this.#shape = separator ? new CsvShape(separator, this.#headings.cells, sample, line) : undefined;
    this.#ambiguousValues = new AmbiguousValues(separator);
    this.#totals = new Totals(this.#line.layout.columns, collector);
    this.#crossChecks = new CrossChecks({ file, sheet }, this.#headings.cells, plan, collector);
    this.#crossChecks.inTitles(top.slice(0, -1));
    for (const { cells, number } of top.slice(0, -1)) this.#checkTitle(cells, number);
  }

  /** `cells` are tidied, and not all blank. */
  read(cells: string[], number: number): void {
    if (this.#headings.cells.every((heading, index) => heading === (cells[index] ?? ''))) return;
    let details = 0;
    let isTotals = false;
    for (const index of this.#identity) {
      const cell = cells[index];
      if (cell) details++;
      if (cell && cell.length < 14 && BARE_LABEL.test(cell)) isTotals = true;
    }
    if ((details < 2 || isTotals) && this.#readOther(cells, number, details)) return;

    this.#lastDetails = details;
    const row = new Row(this.#line.layout, cellsOf(this.#line, cells), this.#at(number));
    const invalid = this.#shape?.faultOf(cells);
    row.isBroken = invalid !== undefined;
    this.#totals.add(row);
    if (invalid) this.#report('error', number, invalid.message, invalid.mend);
    else if (this.#needsAmounts && this.#totals.isBlank(cells))
      this.#report('error', number, 'The row has no amounts', NO_AMOUNTS);
    else this.#readLine(row, cells);
  }

  endTable(): void {
    this.#totals.finish();
    for (const problem of this.#ambiguousValues.problems) this.#collector.report(problem);
    if (this.#last || this.#collector.problems.counts.error > 0) return;
    const mend = 'Add a row for each payment. A period with no payments needs no return.';
    this.#report('error', this.#headings.number, 'The table has no lines under its headings', mend);
  }

  #readLine(row: Row, cells: readonly string[]): void {
    const { section, identifier, periodEndDate } = this.#returnOf(cells, row.start);
    this.#take(row, periodEndDate);
    this.#crossChecks.inLine(cells, row.start.row);
    if (!this.#shape && /^\d{4}-\d\d-\d\d$/.test(String(row.fields.externalID))) {
      const mend = 'If the spreadsheet turned it into a date, set the column to Text and type it again.';
      const words = { severity: 'warning', code: null, message: 'The account number is a date', mend } as const;
      this.#collector.report(row.place(words, 'externalID'));
    }
    for (const part of this.#holders) {
      const own = cellsOf(part, cells);
      if (!own.some(Boolean)) continue;
      const holder = new Row(part.layout, own, row.start);
      this.#take(holder, periodEndDate);
      row.holders.push(holder);
      if (!/^(?:yes|no|y|n|true|false|\d+)$/i.test(String(holder.fields.name))) continue;
      const mend = "Give the holder's name, or map the column to ignore.";
      const words = {
        severity: 'error',
        code: null,
        message: "The joint holder's name is yes, no or a number",
        mend,
      } as const;
      this.#collector.report(holder.place(words, 'name'));
    }
    if (this.#layout.form === 'PIE-CER') {
      row.fields.issuerIRD = identifier.slice(0, 9) || undefined;
      row.fields.certPeriodEndDate ??= periodEndDate;
    }
    section.add(row, row.holders.length, this.#hasReferences);
    // A table is often last time's, reused, so it is held closer to its period than the rules hold a return.
    const paid = (row.notes.paymentDate ?? row.fields.paymentDate) as string | undefined;
    if (paid && periodEndDate && !periodEndDate.startsWith(paid.slice(0, 7)) && !row.hasWarningOn('paymentDate')) {
      const mend = "Check the date and the period, and that these are not another month's lines.";
      const words = {
        severity: 'warning',
        code: null,
        message: 'The payment date is outside the period',
        mend,
      } as const;
      this.#collector.report(row.place(words, 'paymentDate'));
    }
  }

  #returnOf(
    cells: readonly string[],
    start: RowStart,
  ): { section: Section; identifier: string; periodEndDate: string } {
    const last = this.#last;
    if (last && this.#isOneReturn) return last;
    const texts = cellsOf(this.#returnKey, cells);
    if (last && texts[1] === last.texts[1] && texts[2] === last.texts[2]) return last;
    const row = new Row(this.#returnKey.layout, texts, start);
    this.#take(row, '');
    const { identifier, periodEndDate } = row.notes as { identifier: string; periodEndDate: string };
    if (identifier.length > 9) row.notes.identifierType = 'ACC';
    const key = `${identifier} ${periodEndDate}`;
    const section = this.#sections.get(key) ?? new Section(this.#layout, row, this.#collector);
    this.#sections.set(key, section);
    this.#last = { texts, section, identifier, periodEndDate };
    return this.#last;
  }

  #take(row: Row, periodEndDate: string): void {
    this.#ambiguousValues.note(row, periodEndDate);
    for (const problem of row.problems) {
      // An error with no column is a lack, which has been reported once for all rows.
      if (problem.location.column || problem.severity === 'warning') this.#collector.report(problem);
    }
  }

  /** False if the row must be read as a line after all. */
  #readOther(cells: string[], number: number, details: number): boolean {
    const filled = cells.filter(Boolean);
    if (filled.some((cell) => this.#shape?.holdsRows(cell))) return false;
    const isLabelled = (details === 0 ? filled : this.#identity.map((index) => cells[index] ?? '')).some(isTotalsLabel);
    const hasMoney = this.#totals.hasMoney(cells);
    const location = { file: this.#start.file, sheet: this.#start.sheet, row: number };
    if (hasMoney && (isLabelled || (details === 0 && this.#identity.length > 0))) {
      this.#totals.read({ cells, location, isLabelled });
      return true;
    }
    // Totals may go by any name, but say less of an investor than the lines do.
    const isGroup = filled.some(isGroupLabel);
    if (hasMoney && details < this.#lastDetails && this.#totals.isSum(cells, isGroup ? 1 : 2)) {
      const mend = "If it is the totals, label it Total. If it is a payment, give more of the investor's details.";
      if (!isGroup) this.#report('error', number, "The row's amounts are the sum of the lines above it", mend);
      this.#totals.read({ cells, location, isLabelled: true });
      return true;
    }
    if (!hasMoney && this.#crossChecks.inNote(cells, number)) return true;
    if (hasMoney || (details > 0 && filled.length > 1 && !isLabelled)) return false;
    // Formulas that were filled down leave rows of zeros.
    if (details > 0 || filled.some((cell) => /\p{L}/u.test(cell))) {
      this.#report('warning', number, 'The row has no amounts, so it is skipped', NO_AMOUNTS);
    }
    return true;
  }

  /** Sorting a sheet can put lines above its headings. */
  #checkTitle(cells: readonly string[], number: number): void {
    const gross = this.#line.sources.find(({ column }) => column.field === 'grossAmount')?.indexes[0] ?? -1;
    const hasAmount = !(MONEY.read(cells[gross] || 'none') instanceof InvalidValue);
    if (!hasAmount || this.#identity.filter((index) => cells[index]).length < 2) return;
    this.#report(
      'error',
      number,
      'The row looks like a payment, but is above the headings',
      'Move the headings above it.',
    );
  }

  #at(row: number): RowStart {
    return { file: this.#start.file, sheet: this.#start.sheet, row, column: 1 };
  }

  #report(severity: FileProblem['severity'], row: number, message: string, mend: string): void {
    const { file, sheet } = this.#start;
    this.#collector.report({ severity, code: null, message, mend, location: { file, sheet, row } });
  }
}
