import type { FileProblem } from '../report.js';
import type { Column } from './layout.js';
import { SWALLOWED_RECORD } from './layouts.js';
import { Row } from './row.js';

/** An address seldom has more commas than this. */
const MAX_STRAY_COMMAS = 4;

const widthOf = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

/** The text column whose parts, joined up again, leave a row that reads without fault. */
function splitColumn({ layout, cells, start }: Row): Column | undefined {
  const width = layout.columns.length + 1;
  for (let commas = 1; commas <= Math.min(MAX_STRAY_COMMAS, cells.length - layout.fewestFields); commas++) {
    const found = layout.columns.findLast(({ kind }, index) => {
      if (!kind.isText || !cells[index + 1] || !cells[index + 2]) return false;
      const joined = cells.toSpliced(index + 2, commas);
      return widthOf(joined) <= width && new Row(layout, joined, start).faultCount === 0;
    });
    if (found) return found;
  }
  return undefined;
}

/** Why a row's cells are not in their columns, if they are not. A workbook's cells cannot shift or be cut off. */
export function checkShape(row: Row, { isWorkbook }: { isWorkbook: boolean }): FileProblem | undefined {
  const { cells, layout } = row;
  const width = layout.columns.length + 1;
  const refuse = (column: Column | undefined, message: string, mend: string): FileProblem =>
    row.at(column, { severity: 'error', code: null, message, mend });

  if (!isWorkbook && cells.some((cell) => cell.includes('\n') || cell.includes('\r'))) {
    const position = cells.findIndex((cell) => SWALLOWED_RECORD.test(cell));
    const message = 'A stray quotation mark joins the rows below to this one';
    if (position > 0) return refuse(layout.columns[position - 1], message, 'Remove the quotation mark.');
  }
  const hasSurplus = cells.length > width && widthOf(cells) > width;
  const maybeShifted = !isWorkbook && cells.length > width && row.faultCount > (hasSurplus ? 0 : 1);
  const split = maybeShifted ? splitColumn(row) : undefined;
  if (split) {
    const message = `An unquoted comma in the ${split.title} shifts the columns after it`;
    return refuse(split, message, 'Remove the comma, or put the field in quotation marks.');
  }
  if (hasSurplus) {
    const mend = isWorkbook
      ? 'Clear the cells past the last column.'
      : 'Look for an unquoted comma that shifts the columns.';
    return refuse(
      undefined,
      `The row has ${widthOf(cells)} fields, and this ${layout.indicator} record takes ${width}`,
      mend,
    );
  }
  if (!isWorkbook && cells.length < layout.fewestFields) {
    const message = `The row has ${cells.length} fields, and this ${layout.indicator} record takes ${width}`;
    return refuse(
      undefined,
      message,
      'Look for a missing comma, a line end inside a field, or a file that was cut off.',
    );
  }
  return undefined;
}

const FIGURE = /^-?\d[\d.,/-]*$/;

/** A row of column names may stand anywhere. */
export function isColumnNames(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  const namesFirstColumn = /record|indicator|type|field|column/i.test(filled[0] ?? '');
  return namesFirstColumn && filled.length > 3 && !filled.some((cell) => FIGURE.test(cell) || cell.includes('@'));
}

/** Above the first record, a row is a title unless it has a record's share of figures: then its indicator is wrong. */
export function isTitle(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  const hasRecords = filled.some((cell) => SWALLOWED_RECORD.test(`\n${cell}`));
  return !hasRecords && (filled.length < 7 || filled.filter((cell) => FIGURE.test(cell)).length < 3);
}
