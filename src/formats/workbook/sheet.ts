import type { ZipEntry } from '../bytes/zip.js';
import { asDamaged } from '../bytes/zip.js';
import { NO_RESULT } from '../myir/cells.js';
import { withoutInvisible } from '../tidy-cells.js';
import { type NumberFormat, plainNumber } from './number-formats.js';
import { checkCellLength, parsePart, unescapeText } from './parts.js';
import type { SharedStrings } from './shared-strings.js';

/** A cell further right than this is moved here: no layout is as wide, and a row need not take 16,384 places. */
export const LAST_COLUMN = 255;

export interface SheetRow {
  number: number;
  cells: string[];
  isHidden?: boolean;
}

export interface CellTables {
  strings: SharedStrings;
  formats: readonly NumberFormat[];
}

/** `AB12` is in column 27, counting from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let index = 0; index < 3 && reference.charCodeAt(index) >= 65; index++) {
    column = column * 26 + (reference.charCodeAt(index) & 31);
  }
  return column - 1;
}

function cellText(stored: string, { t: type = 'n', s: style }: Record<string, string>, tables: CellTables): string {
  if (stored === '') return '';
  if (type === 'b') return stored === '0' || stored === 'false' ? 'FALSE' : 'TRUE';
  if (type === 'd') return stored.replace(/Z$/, '');
  if (type === 'e') return stored.endsWith('!') ? stored : `${stored.replace(/[^#A-Z/0_]/g, '')}!`;
  if (type !== 's' && type !== 'n') return unescapeText(stored);
  const number = Number(stored);
  const format = tables.formats[Number(style ?? 0)] ?? plainNumber;
  const text = type === 's' ? tables.strings(number) : Number.isFinite(number) ? format(number) : undefined;
  if (text === undefined) throw asDamaged(undefined);
  return text;
}

/** A sheet's rows as text, a block at a time. `onMerged` gets the top of each cell that is merged down one column. */
export async function* sheetRows(
  part: ZipEntry,
  tables: CellTables,
  onMerged?: (row: number, column: number) => void,
): AsyncGenerator<SheetRow[]> {
  const finished: SheetRow[] = [];
  let row: SheetRow = { number: 0, cells: [] };
  let rowLength = 0;
  let cell = { attributes: {} as Record<string, string>, column: -1, stored: '', hasFormula: false, hasValue: false };

  const endCell = (): void => {
    const isUncalculated = cell.hasFormula && cell.stored === '' && !(cell.hasValue && cell.attributes.t === 'str');
    const text = isUncalculated ? NO_RESULT : withoutInvisible(cellText(cell.stored, cell.attributes, tables));
    if (text === '') return;
    rowLength += text.length;
    checkCellLength(rowLength, row.number);
    const column = Math.min(cell.column, LAST_COLUMN);
    if (column < 0 || (column < LAST_COLUMN && row.cells[column])) throw asDamaged(undefined);
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = text;
  };

  const blocks = parsePart(part, {
    open(name, attributes, parent) {
      if (name === 'c' && parent === 'row') {
        const column = attributes.r ? columnOf(attributes.r) : cell.column + 1;
        cell = { attributes, column, stored: '', hasFormula: false, hasValue: false };
      } else if (name === 'row' && parent === 'sheetData') {
        const isHidden = attributes.hidden === '1' || attributes.hidden === 'true';
        row = { number: Number(attributes.r) || row.number + 1, cells: [], isHidden };
        [rowLength, cell.column] = [0, -1];
      } else if (name === 'mergeCell') {
        const [, letters, top] = /^([A-Z]{1,3})(\d+):\1\d+$/.exec(attributes.ref ?? '') ?? [];
        if (letters) onMerged?.(Number(top), columnOf(letters) + 1);
      } else if (parent === 'c') {
        cell.hasFormula ||= name === 'f';
        cell.hasValue ||= name === 'v';
      }
    },
    text(text, name, parent) {
      if (name === 'v' || (name === 't' && parent !== 'rPh')) cell.stored += text;
      checkCellLength(cell.stored.length, row.number);
    },
    close(name, parent) {
      if (name === 'c' && parent === 'row') endCell();
      else if (name === 'row' && parent === 'sheetData') finished.push(row);
    },
  });
  for await (const _ of blocks) yield finished.splice(0);
}
