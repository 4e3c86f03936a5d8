import { formatCount } from '../../common/text.js';
import { InvalidValue } from '../../contract/input-value.js';
import type { LineItem } from '../../returns/forms/form.js';
import { FORMS } from '../../returns/forms/index.js';
import type { ConversionProblems } from '../conversion-problems.js';
import type { StoredReturn } from '../line-store.js';
import { FORMULA } from '../myir/cells.js';
import type { Fields, FormLayout } from '../myir/layout.js';
import { LAYOUTS } from '../myir/layouts.js';
import { CERTIFICATE } from '../myir/pie-layouts.js';
import { References } from '../myir/references.js';
import { guardFormula } from '../myir/write-row.js';
import { tidyCells, withoutInvisible } from '../tidy-cells.js';
import {
  COLUMNS,
  holderColumns,
  inSentence,
  REFERENCE,
  RETURN_KEY_COLUMNS,
  type TableColumn,
  type TableForm,
} from './columns.js';

/** A plain table, ready for a CSV or a workbook. */
export interface Table {
  form: TableForm;
  /** Labels and their values, for the rows above the headings. */
  titles: [string, string][];
  columns: TableColumn[];
  /** A text for each column. */
  rows: Iterable<string[]>;
}

/** With these, a table is as wide as a sheet that can be read. */
const MAX_HOLDERS = 30;
/** What the table says in other ways, or IR ignores. */
const IMPLIED =
  /^(?:referenceId|amendType|accountHolders|incomeInformation|incomeType|jointInvestor|issuerIRD|nfidtaCountry|noTaxFileNumber)$/;

/** The columns of the joint holder at `index`, from 0. */
export function jointColumns(form: TableForm, index: number): TableColumn[] {
  const joint = index === 0 ? 'Joint holder' : `Joint holder ${index + 1}`;
  return holderColumns(form).map((each) => ({
    ...each,
    title: `${joint} ${inSentence(each.title)}`,
  }));
}

function onlyReturn(returns: readonly StoredReturn[], problems: ConversionProblems): StoredReturn {
  const withLines = returns.filter(({ header }) => FORMS[header.form].lines);
  const [stored] = withLines;
  if (!stored || withLines.length > 1) {
    const message = `A plain table holds one return with lines, but there are ${formatCount(withLines.length)}`;
    problems.refuse('', message, "Convert each by itself, or to JSON or myIR's CSV.");
  }
  const { amendment, submissionKey } = stored.header;
  if (amendment && !amendment.reverseReplace) {
    problems.refuse('amendment', 'A plain table holds a whole return, and not changes to one', 'Convert to JSON.');
  }
  if (amendment || submissionKey) {
    const message = 'A plain table has no submission key or amendment, so it reads as an original';
    problems.warn('', message, 'To change what IR holds, give it to `ir-returns amend`.');
  }
  if (returns.length > 1) {
    problems.warn(
      '',
      "A PIE's periodic return or reconciliation has no lines, so it is left out",
      'Use JSON to keep it.',
    );
  }
  return stored;
}

function cellOf({ title, kind, field, required }: TableColumn, values: Fields, problems: ConversionProblems): string {
  const value = values[field] ?? (required ? '0' : undefined);
  if (value === undefined) return '';
  const text = kind.write(String(value));
  if (text instanceof InvalidValue) problems.refuse(field, `The ${title} ${text.message}`, text.mend);
  if (kind.isNumber) return text;
  const cells = [withoutInvisible(text).replace(/\p{Cc}/gu, ' ')];
  if (!tidyCells(cells)) problems.refuse(field, `The ${title} would be blank`, 'Correct it, or convert to JSON.');
  const [tidied] = cells as [string];
  const readBack = kind.read(tidied);
  if (readBack instanceof InvalidValue) {
    problems.refuse(field, `The ${title} ${readBack.message} when it is read back`, 'Convert to JSON.');
  }
  if (tidied !== text)
    problems.warn(field, `The ${title} loses the spaces or stray characters in it`, 'Use JSON to keep it as it is.');
  return tidied;
}

/** One return as a table, with a row for each income. */
export function tableOf(returns: readonly StoredReturn[], problems: ConversionProblems): Table {
  const { header, lines } = onlyReturn(returns, problems);
  const form = header.form as TableForm;
  const references = new References(LAYOUTS.find((each) => each.form === form) as FormLayout, { byContent: false });
  let [holderCount, hasOwnReferences] = [0, false];
  for (const line of lines()) {
    holderCount = Math.max(holderCount, line.accountHolders?.length ?? 0);
    const made = line.incomeInformation.map(() => references.next(line as unknown as Fields).referenceId);
    hasOwnReferences ||= line.referenceId !== undefined && line.referenceId !== made[0];
  }
  if (holderCount > MAX_HOLDERS) {
    problems.refuse('accountHolders', `A plain table is written for up to ${MAX_HOLDERS} joint holders`, 'Use JSON.');
  }
  const own = [...COLUMNS[form].filter(({ into }) => into !== 'notes'), ...(hasOwnReferences ? [REFERENCE] : [])];
  const joint = Array.from({ length: holderCount }, (_, index) => jointColumns(form, index));
  const held = new Set(own.map(({ field }) => field));

  function rowOf(line: LineItem, incomeIndex: number): string[] {
    const [fields, income, notes]: [Fields, Fields, Fields] = [
      { ...line },
      { ...line.incomeInformation[incomeIndex] },
      {},
    ];
    if (form === 'PIE-CER') {
      CERTIFICATE.beforeWrite?.({ fields, notes, incomes: [income] });
      fields.homeCountryTaxFilerNumber = notes.homeTaxNumber;
    }
    if (incomeIndex > 0) {
      const message = 'A row holds one income';
      if (form === 'PIE-CER') problems.refuse('incomeInformation', message, 'Sum them, or convert to JSON.');
      problems.warn(
        'incomeInformation',
        `${message}, so the line is written as several rows`,
        'Use JSON to keep it as one line.',
      );
      fields.referenceId &&= `${line.referenceId?.slice(0, 17)}~${incomeIndex + 1}`;
    }
    const values = { ...fields, ...income };
    for (const field in values) {
      if (values[field] === undefined || held.has(field) || IMPLIED.test(field)) continue;
      problems.warn(field, `A plain table has no column for ${field}, so it is left out`, 'Use JSON to keep it.');
    }
    return [
      ...own.map((column) => cellOf(column, values, problems)),
      ...joint.flatMap((columns, index) =>
        columns.map((each) => cellOf(each, { ...line.accountHolders?.[index] }, problems)),
      ),
    ];
  }

  function* rows(): Generator<string[]> {
    let lineIndex = 0;
    for (const line of lines()) {
      problems.place = `lineItems[${lineIndex++}]`;
      for (const index of line.incomeInformation.keys()) yield rowOf(line, index);
    }
  }
  const returnKey: Fields = { ...header };
  const titles = RETURN_KEY_COLUMNS.map((column): [string, string] => [
    column.title,
    cellOf(column, returnKey, problems),
  ]);
  return { form, titles, columns: [...own, ...joint.flat()], rows: rows() };
}

/** UTF-8, with the mark without which Excel reads it as Windows-1252. */
export function* writeTableCsv({ titles, columns, rows }: Table, problems: ConversionProblems): Generator<string> {
  const join = (cells: string[]): string =>
    `${cells.map((cell) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join()}\r\n`;
  yield `\uFEFF${titles.map(join).join('')}${titles.length > 0 ? '\r\n' : ''}${join(columns.map(({ title }) => title))}`;
  for (const cells of rows) {
    yield join(
      columns.map((column, index) =>
        column.kind.isNumber
          ? (cells[index] as string)
          : guardFormula(cells[index] as string, column.title, column.field, problems),
      ),
    );
  }
}

/** A workbook's text is never run, but reading drops one apostrophe from before a formula's sign. */
export const keepApostrophe = (text: string): string => (text[0] === "'" && FORMULA.test(text) ? `'${text}` : text);
