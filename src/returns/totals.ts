import type { Cents, Form, LineItem } from './forms/form.js';
import { FORMS } from './forms/index.js';
import { toCents, toDollars } from './money.js';
import type { CheckedHeader, CheckedReturn, Totals } from './types.js';

/** Sums a return as its lines go by. */
export class RunningTotals implements Cents {
  gross: bigint;
  deducted: bigint;
  readonly #lines: Form['lines'];

  constructor(header: CheckedHeader) {
    const form = FORMS[header.form];
    ({ gross: this.gross, deducted: this.deducted } = form.totals?.(header) ?? { gross: 0n, deducted: 0n });
    this.#lines = form.lines;
  }

  add(line: LineItem): void {
    for (const income of line.incomeInformation) {
      this.gross += toCents(income.grossAmount);
      this.deducted += toCents(this.#lines?.deducted ? this.#lines.deducted(income) : income.deductedAmount);
    }
  }

  get inDollars(): Totals {
    return { grossAmount: toDollars(this.gross), deductedAmount: toDollars(this.deducted) };
  }
}

export function totalsOf(taxReturn: CheckedReturn): Totals {
  const totals = new RunningTotals(taxReturn);
  for (const line of taxReturn.lineItems ?? []) totals.add(line);
  return totals.inDollars;
}

export const NO_TOTALS: Totals = { grossAmount: '0.00', deductedAmount: '0.00' };

export function combine(a: Totals, sign: 1n | -1n, b: Totals): Totals {
  const of = (name: keyof Totals): string => toDollars(toCents(a[name]) + sign * toCents(b[name]));
  return { grossAmount: of('grossAmount'), deductedAmount: of('deductedAmount') };
}
