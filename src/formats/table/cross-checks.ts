import type { Collector } from '../collector.js';
import { OTHER_CURRENCY, OTHER_UNIT } from '../other-currencies.js';
import type { FileLocation, FileProblem } from '../report.js';
import { normaliseWords } from './cells.js';
import { columnsOf, IGNORE, inSentence, type TableForm } from './columns.js';
import { mappedField } from './headings.js';
import { flagFor } from './mapping.js';
import type { Plan, Source } from './plan.js';
import { labelledValues, monthsIn, type NumberedRow } from './titles.js';

/** A column that is not sent, but may show that a row does not belong in the return. */
interface CheckedColumn {
  heading: RegExp;
  isWrong(cell: string, form: TableForm): boolean;
  message: string;
  mend: string;
}

const FORMS_OF_TAX = new Map([
  ['RWT', ['IPS', 'DWT', 'RWT']],
  ['NRWT', ['NRT']],
  ['AIL', ['AIL']],
]);

const CHECKED_COLUMNS: readonly CheckedColumn[] = [
  {
    heading: /^(?:currency|ccy|curr)(?: code)?$/,
    isWrong: (cell) => !/^(?:nz|new zealand|\$$)/i.test(cell),
    message: 'The row is in another currency',
    mend: 'Give New Zealand dollars. If the amounts are already in New Zealand dollars',
  },
  {
    heading: /^(?:(?:tax|withholding|withholding tax|deduction) )?type$|^tax (?:code|status)$/,
    isWrong: (cell, form) => FORMS_OF_TAX.get(cell.toUpperCase())?.includes(form) === false,
    message: "The row's tax belongs on another form",
    mend: 'Move it to a table for that form. If it does belong here',
  },
];

const UNIT_IN_TITLE = new RegExp(
  String.raw`(?:\b(?:in|currency:?) |\()(?:cents(?! (?:per|a) )|thousands|${OTHER_CURRENCY.source})|\$ ?['’]?000`,
  'i',
);
const UNIT = 'names a unit other than New Zealand dollars';

/** Looks in the cells that are not sent for signs that the lines are of another period, form or currency. */
export class CrossChecks {
  readonly #place: Pick<FileLocation, 'file' | 'sheet'>;
  readonly #collector: Collector;
  readonly #form: TableForm;
  readonly #sources: Source[];
  readonly #checkedColumns: { index: number; heading: string; check: CheckedColumn }[];

  constructor(place: Pick<FileLocation, 'file' | 'sheet'>, headings: string[], plan: Plan, collector: Collector) {
    this.#place = place;
    this.#collector = collector;
    this.#form = plan.form;
    this.#sources = [...plan.returnKey, ...plan.line];
    this.#checkedColumns = headings.flatMap((heading, index) => {
      const check = CHECKED_COLUMNS.find((each) => each.heading.test(normaliseWords(heading.slice(0, 100))));
      return check && !mappedField(heading, collector.options.columns) ? { index, heading, check } : [];
    });
  }

  inTitles(titles: readonly NumberedRow[]): void {
    for (const { cells, number } of titles) {
      if (!UNIT_IN_TITLE.test(cells.filter(Boolean).join(' '))) continue;
      this.#report('warning', `The title ${UNIT}`, 'Check the amounts: they are read as dollars.', { row: number });
    }
    const period = this.#givenOnce('periodEndDate');
    if (typeof period !== 'string' || this.#form === 'PIE-CER') return;
    const dated = titles.map(({ cells, number }) => ({ months: monthsIn(cells), number }));
    const first = dated.find(({ months }) => months.length > 0);
    if (!first || dated.some(({ months }) => months.includes(period.slice(0, 7)))) return;
    const mend = "Check the period, and that these are not another month's lines.";
    this.#report('warning', "The title names a month that is not the period's", mend, { row: first.number });
  }

  inLine(cells: readonly string[], row: number): void {
    for (const { index, heading, check } of this.#checkedColumns) {
      const cell = cells[index];
      if (!cell || !check.isWrong(cell, this.#form)) continue;
      const mend = `${check.mend}, give ${flagFor(heading, IGNORE)}.`;
      this.#report('error', check.message, mend, { row, column: index + 1, field: heading });
    }
  }

  /** For a row with no amounts. True if it found any. */
  inNote(cells: string[], row: number): boolean {
    const { column } =
      this.#sources.find(
        ({ column, indexes }) => column.kind.isMoney && OTHER_UNIT.test(cells[indexes[0] ?? -1] ?? ''),
      ) ?? {};
    if (column) {
      const place = { row, column: column.position, field: column.title };
      this.#report('error', `The row ${UNIT}`, 'Convert the column, and remove the row.', place);
      return true;
    }
    for (const { field, text } of labelledValues([{ cells, number: row }])) {
      const known = columnsOf(this.#form).find((each) => each.field === field);
      const given = this.#givenOnce(field);
      if (!known || given === undefined || given === known.kind.read(text)) continue;
      const message = `The ${inSentence(known.title)} here differs from the one that is given for all rows`;
      this.#report('error', message, `Give each row its own, in a column headed "${known.title}".`, { row });
      return true;
    }
    return false;
  }

  #givenOnce(field: string): unknown {
    const source = this.#sources.find(({ column, indexes }) => column.field === field && indexes.length === 0);
    return source?.once ? source.column.kind.read(source.once) : undefined;
  }

  #report(severity: FileProblem['severity'], message: string, mend: string, at: Partial<FileLocation>): void {
    this.#collector.report({ severity, code: null, message, mend, location: { ...this.#place, ...at } });
  }
}
