import { InvalidValue } from '../../contract/input-value.js';
import { toCents, toDollars } from '../../returns/money.js';
import type { Collector } from '../collector.js';
import { spreadsheetFault } from '../myir/cells.js';
import type { Column } from '../myir/layout.js';
import type { Row } from '../myir/row.js';
import type { FileLocation } from '../report.js';

/** Narrow, because `Total Energy Ltd` is an investor. */
const LABEL =
  /^(?:(?:grand|sub|overall)[ -]?)?(?:totals?|sum)(?:\s*[:(].*| (?:for|of|to|paid|gross|amounts?|interest|dividends?|\d+)\b.*)?$|.\btotals?:?$/is;

/** This much marks totals even beside other text, such as a count of investors. */
export const BARE_LABEL = /^(?:grand |sub[ -]?)?totals?:?$/i;

export const isTotalsLabel = (cell: string): boolean => LABEL.test(cell);

/** As in `Total Nelson`, which is a label only on a row that does sum the lines. */
export const isGroupLabel = (cell: string): boolean =>
  /^(?:sub[ -]?)?totals?\b/i.test(cell) && !/\b(?:ltd|limited|trust|inc|lp)\b/i.test(cell);

interface TotalsRow {
  cells: readonly string[];
  location: FileLocation;
  isLabelled: boolean;
}

/** Sums each column of money, and compares rows of totals with the lines above them. */
export class Totals {
  readonly #collector: Collector;
  /** In cents: of all lines, and of those before the last row of totals. */
  readonly #sums: { column: Column; all: bigint; earlier: bigint }[];
  /** Totals above the first line are for all of the lines. */
  #leading: TotalsRow | undefined;
  #lineCount = 0;
  #linesTotalled = 0;
  /** False once a row's amounts could not be read, when the totals are sure to differ. */
  #allAmountsRead = true;

  constructor(columns: readonly Column[], collector: Collector) {
    this.#collector = collector;
    this.#sums = columns
      .filter(({ kind, position }) => kind.isMoney && position)
      .map((column) => ({ column, all: 0n, earlier: 0n }));
  }

  /** True if a cell under a heading for money holds anything but zero. */
  hasMoney(cells: readonly string[]): boolean {
    return this.#sums.some(({ column }) => /[1-9#]/.test(cells[(column.position as number) - 1] ?? ''));
  }

  /** True if nothing, not even a zero, stands under any heading for money. */
  isBlank(cells: readonly string[]): boolean {
    return this.#sums.length > 0 && this.#sums.every(({ column }) => !cells[(column.position as number) - 1]);
  }

  /** True if a row's amounts are the sum of all the lines, or of those since the last totals: `fewest` or more. */
  isSum(cells: readonly string[], fewest: number): boolean {
    const agrees = (expected: (sum: { all: bigint; earlier: bigint }) => bigint): boolean =>
      this.#sums.every((sum) => {
        const value = cells[(sum.column.position as number) - 1];
        const stated = value && sum.column.kind.read(value);
        return !stated || (!(stated instanceof InvalidValue) && toCents(stated as string) === expected(sum));
      });
    return (
      (this.#lineCount >= fewest && agrees(({ all }) => all)) ||
      (this.#lineCount - this.#linesTotalled >= fewest && agrees(({ all, earlier }) => all - earlier))
    );
  }

  add(row: Row): void {
    this.#lineCount++;
    if (row.hasUnreadableAmount) this.#allAmountsRead = false;
    if (!this.#allAmountsRead) return;
    for (const sum of this.#sums) {
      // Each has been read to exactly two decimal places.
      const dollars = row.incomes[0]?.[sum.column.field] as string | undefined;
      if (dollars) sum.all += BigInt(dollars.slice(0, -3) + dollars.slice(-2));
    }
  }

  read(row: TotalsRow): void {
    if (this.#lineCount === 0 && !this.#leading) this.#leading = row;
    else this.#compare(row);
  }

  finish(): void {
    if (this.#leading) this.#compare(this.#leading);
  }

  #compare({ cells, location, isLabelled }: TotalsRow): void {
    if (!this.#allAmountsRead) return;
    // A row with no name and no label may be a line that lacks its details, which must never be dropped.
    const severity = isLabelled && this.#collector.options.ignoreHeaderTotals ? 'warning' : 'error';
    const mend = isLabelled
      ? 'A row may be missing. Export the table again, correct the total, or file with --ignore-header-totals.'
      : "If it is a payment, give the investor's details. If it is the totals, correct them.";
    let agrees = true;
    for (const sum of this.#sums) {
      const { column, all, earlier } = sum;
      sum.earlier = all;
      const value = cells[(column.position as number) - 1];
      if (!value) continue;
      const stated = column.kind.read(value);
      if (!(stated instanceof InvalidValue) && [all, all - earlier].includes(toCents(stated as string))) continue;
      agrees = false;
      const subject = isLabelled ? 'The total' : 'The row has no name, so it is read as a row of totals. Its amount';
      const fault = stated instanceof InvalidValue ? (spreadsheetFault(value) ?? stated) : undefined;
      const words = fault
        ? { message: `${subject} ${fault.message}`, mend: fault.mend }
        : { message: `${subject} differs from the lines, which sum to ${toDollars(all)}`, mend };
      const place = { ...location, column: column.position, field: column.title };
      this.#collector.report({ severity, code: null, ...words, value, location: place });
    }
    if (agrees && !isLabelled && this.#lineCount - this.#linesTotalled === 1) {
      const message = 'The row has no name and repeats the amounts above it, so it is read as a row of totals';
      this.#collector.report({
        severity: 'warning',
        code: null,
        message,
        mend: "Label it Total or, if it is a payment, give the investor's details.",
        location,
      });
    }
    this.#linesTotalled = this.#lineCount;
  }
}
