import { InvalidValue } from '../../contract/input-value.js';
import type { Source } from './plan.js';

const LINE_END = /[\r\n]/;

/** Finds CSV rows whose cells are not under their headings. A workbook's cells cannot shift or be cut off. */
export class CsvShape {
  readonly #separator: string;
  /** With any blank headings at the end, and without. */
  readonly #width: number;
  readonly #headedWidth: number;
  /** Some programs end each row but the headings with a separator. */
  readonly #usualWidth: number;
  readonly #amounts: number[];

  constructor(separator: string, headings: readonly string[], sample: readonly string[][], line: readonly Source[]) {
    this.#separator = separator;
    this.#width = headings.length;
    this.#headedWidth = headings.findLastIndex(Boolean) + 1;
    const widths = sample.map(({ length }) => length).filter((length) => length >= this.#width);
    this.#usualWidth = widths.length > 1 ? Math.min(...widths) : this.#width;
    this.#amounts = line.flatMap(({ column, indexes }) => (/^(?:gross|deducted)/.test(column.field) ? indexes : []));
  }

  /** Without a row's worth of separators, a line end in a cell is only part of an address. */
  holdsRows(cell: string): boolean {
    const parts = cell.split(/[,;|\t](?=\S)/);
    return parts.length >= Math.max(3, this.#headedWidth / 2) && parts.some((part) => /^"?\$?[\d.]+"?$/.test(part));
  }

  faultOf(cells: readonly string[]): InvalidValue | undefined {
    for (const cell of cells) {
      if (cell.length >= this.#headedWidth && LINE_END.test(cell) && this.holdsRows(cell)) {
        return new InvalidValue(
          'A stray quotation mark joins the rows below to this one',
          'Remove the quotation mark.',
        );
      }
    }
    const { length } = cells;
    const isShifted =
      length > this.#headedWidth &&
      (length > this.#usualWidth || cells.findLastIndex(Boolean) >= this.#headedWidth || this.#hasSplitAmount(cells));
    if (isShifted) {
      const mend = `Put a field that holds "${this.#separator}" in quotation marks, and give every column a heading.`;
      return new InvalidValue(`The row has ${length} fields, and there are ${this.#headedWidth} headings`, mend);
    }
    if (length >= this.#headedWidth || this.#amounts.every((index) => index < length)) return undefined;
    const mend = 'Look for a missing separator, a line end inside a field, or a file that was cut off.';
    return new InvalidValue(`The row has ${length} fields, and there are ${this.#headedWidth} headings`, mend);
  }

  /** Every row may be shifted alike, as by `1,200.50` or `200,50`. */
  #hasSplitAmount(cells: readonly string[]): boolean {
    if (this.#separator !== ',' || cells.length === this.#width) return false;
    return this.#amounts.some((index) =>
      /^\D*\d+,(?:\d{3}(?:\.\d\d?)?|\d\d)\)?$/.test(`${cells[index]},${cells[index + 1]}`),
    );
  }
}
