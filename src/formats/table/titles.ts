import { InvalidValue } from '../../contract/input-value.js';
import { endOfMonth } from '../../returns/dates.js';
import { readPeriod } from '../myir/dates.js';
import { normaliseWords } from './cells.js';
import { RETURN_KEY_COLUMNS } from './columns.js';
import { meaningOf } from './headings.js';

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
const RETURN_KEY_LABELS = new Map([
  ...['form', 'return'].map((label) => [label, 'form'] as const),
  ...['payer', 'ird', 'ird number', 'company ird number'].map((label) => [label, 'identifier'] as const),
  ...['period', 'month', 'month ended', 'year ended'].map((label) => [label, 'periodEndDate'] as const),
]);

const PERIOD_LABEL = /^(?:period|month):?$/i;

/** Not the rate or a name: in a title, those are the deposit's and the payer's. */
const LABELLED_FIELDS = ['incomeType', 'paymentDate', 'dividendDeclaredDate', 'bonusIssue', 'australianExchangeRate'];

function fieldOf(label: string, text: string): string | undefined {
  const field =
    RETURN_KEY_LABELS.get(normaliseWords(label.slice(0, 100))) ?? meaningOf(label, 'NRT')?.column.field ?? '';
  if (LABELLED_FIELDS.includes(field)) return field;
  // `Payer: Acme Ltd` and `Period: 1 to 28 February` are mere titles.
  const value = RETURN_KEY_COLUMNS.find((column) => column.field === field)?.kind.read(text);
  if (value === undefined || value instanceof InvalidValue) return undefined;
  return field !== 'periodEndDate' || value === endOfMonth(value as string) ? field : undefined;
}

/** Finds `Label: value` in one cell, and a label with its value in the next. */
export function labelledValues(rows: readonly NumberedRow[]): Labelled[] {
  return rows.flatMap(({ cells, number }) => {
    const filled = cells.filter(Boolean).slice(0, 100);
    return filled.flatMap((cell, index) => {
      const [, label = cell, given = filled[index + 1]] = /^([^:]+):\s*(\S.*)$/s.exec(cell) ?? [];
      // A spreadsheet makes a typed month into its first day. With more after it, that may be the start of a range.
      const isMonth = PERIOD_LABEL.test(label) && !/^(?:to\b|[-\u2013\d])/i.test(filled[index + 2] ?? '');
      const text = isMonth ? given?.replace(/^(\d{4}-\d\d)-01$/, '$1') : given;
      const field = text && fieldOf(label, text);
      return field ? [{ field, text, row: number }] : [];
    });
  });
}

const DAY_OR_MONTH = /\d{4}-\d\d-\d\d|\d\d?\/\d\d?\/\d{4}|\b[a-z]{3,9} \d{4}\b/gi;
const PAID_IN = /(?<=(?:^|\b(?:in|for|of|interest)|[-\u2013:,]) ?)\b[a-z]{3,9} \d{4}\b/gi;

/** The months, as YYYY-MM, that a title seems to give for the payments. The day of printing is not one. */
export function monthsIn(cells: readonly string[]): string[] {
  const title = cells.filter(Boolean).join(' ').slice(0, 300);
  if (/\b(?:year|quarter|half|final|interim|matur|print|prepar)/i.test(title)) return [];
  const dates = title.match(/^(?:period|month)\b/i.test(title) ? DAY_OR_MONTH : PAID_IN) ?? [];
  return dates.map(readPeriod).flatMap((date) => (date instanceof InvalidValue ? [] : date.slice(0, 7)));
}
