import { Misfit } from '../../contract/conform-value.js';
import { endOfMonth } from '../../returns/dates.js';
import { NAMING_COLUMNS } from './columns.js';
import { meaningOf } from './headings.js';
import { plainWords } from './kinds.js';

export interface NumberedRow {
  cells: string[];
  number: number;
}

/** A value in the rows above the headings. */
export interface Labelled {
  field: string;
  text: string;
  row: number;
}

/** Above the headings, these words are about the return, and not about an investor. */
const NAMING_LABELS = new Map([
  ...['form', 'return'].map((label) => [label, 'form'] as const),
  ...['payer', 'ird', 'ird number', 'company ird number'].map((label) => [label, 'identifier'] as const),
  ...['period', 'month', 'month ended', 'year ended'].map((label) => [label, 'periodEndDate'] as const),
]);

/** Not the rate or a name: in a title, those are the deposit's and the payer's. */
const LABELLED_FIELDS = ['incomeType', 'paymentDate', 'dividendDeclaredDate', 'bonusIssue', 'australianExchangeRate'];

function fieldOf(label: string, text: string): string | undefined {
  const field = NAMING_LABELS.get(plainWords(label.slice(0, 100))) ?? meaningOf(label, 'NRT')?.column.field ?? '';
  if (LABELLED_FIELDS.includes(field)) return field;
  // `Payer: Acme Ltd` and `Period: 1 to 28 February` are mere titles.
  const value = NAMING_COLUMNS.find((column) => column.field === field)?.kind.read(text);
  if (value === undefined || value instanceof Misfit) return undefined;
  return field !== 'periodEndDate' || value === endOfMonth(value as string) ? field : undefined;
}

/** Finds `Label: value` in one cell, and a label with its value in the next. */
export function labelledValues(rows: readonly NumberedRow[]): Labelled[] {
  return rows.flatMap(({ cells, number }) => {
    const filled = cells.filter(Boolean).slice(0, 100);
    return filled.flatMap((cell, index) => {
      const [, label = cell, text = filled[index + 1]] = /^([^:]+):\s*(\S.*)$/s.exec(cell) ?? [];
      const field = text && fieldOf(label, text);
      return field ? [{ field, text, row: number }] : [];
    });
  });
}
