import type { Column } from '../myir/layout.js';
import type { Row } from '../myir/row.js';
import type { FileProblem } from '../report.js';
import { DAY, EXCHANGE, UNSENT_DATE } from './cells.js';

const DAY_AND_MONTH = /^(\d\d?)[-/.](\d\d?)[-/.]\d{4}/;

/** Gathers the file's evidence for how it spells numbers and dates, as some cells can be read in two ways. */
export class AmbiguousValues {
  #hasDecimalPoint: boolean;
  #hasDecimalComma = false;
  #isDayFirst = false;
  /** The first cells that need the evidence. */
  #number: FileProblem | undefined;
  #date: FileProblem | undefined;

  /** Where commas are decimal, they do not separate fields. */
  constructor(separator: string | undefined) {
    this.#hasDecimalPoint = separator === ',';
  }

  note(row: Row, periodEndDate: string): void {
    let position = 1;
    for (const column of row.layout.columns) {
      const text = row.cells[position++];
      if (!text) continue;
      if (column.kind.isNumber && column.kind !== EXCHANGE) this.#noteNumber(text, row, column);
      else if (!this.#isDayFirst && (column.kind === DAY || column.kind === UNSENT_DATE)) {
        this.#noteDate(text, row, column, periodEndDate);
      }
    }
  }

  /** What the whole file leaves in doubt. */
  get problems(): FileProblem[] {
    const isNumberSure = this.#hasDecimalPoint && !this.#hasDecimalComma;
    return [isNumberSure ? undefined : this.#number, this.#isDayFirst ? undefined : this.#date].filter(
      (each) => !!each,
    );
  }

  #noteNumber(text: string, row: Row, column: Column): void {
    if (!text.includes(',')) this.#hasDecimalPoint ||= /\.\d\d?(?!\d)/.test(text);
    else if (/,\d{3}[.,]\d/.test(text)) this.#hasDecimalPoint = true;
    else if (!/,\d{3}(?!\d)/.test(text)) this.#hasDecimalComma = true;
    else {
      const message = `The ${column.title} has a comma that may separate thousands or decimals, and the rest of the file does not show which`;
      const mend = 'Write such numbers without a separator for thousands, or with their cents.';
      this.#number ??= row.at(column, { severity: 'error', code: 21, message, mend });
    }
  }

  #noteDate(text: string, row: Row, column: Column, periodEndDate: string): void {
    const [day = 0, month = 0] = DAY_AND_MONTH.exec(text)?.slice(1).map(Number) ?? [];
    // A month past 12 is an error already.
    if (day === month || month > 12) return;
    if (day > 12 || (column.field === 'paymentDate' && month === Number(periodEndDate.slice(5, 7)))) {
      this.#isDayFirst = true;
      return;
    }
    const message = 'Dates are read day first, but every date in this file could also be month first';
    const mend = 'Check that they are day first, or write them as YYYY-MM-DD.';
    this.#date ??= row.at(column, { severity: 'warning', code: null, message, mend });
  }
}
