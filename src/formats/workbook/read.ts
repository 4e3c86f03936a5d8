import { posix } from 'node:path';
import { withSpool } from '../../common/spool.js';
import { asDamaged, type ZipEntry } from '../bytes/zip.js';
import type { Collector } from '../collector.js';
import { LIMITS, UnreadableFileError } from '../limits.js';
import type { ScanOptions } from '../options.js';
import { FIRST_ROWS, layoutOf, type RowReader } from '../row-reader.js';
import { tidyCells } from '../tidy-cells.js';
import { readNumberFormats } from './number-formats.js';
import { readPart } from './parts.js';
import { readSharedStrings } from './shared-strings.js';
import { type CellTables, sheetRows } from './sheet.js';

interface Sheet {
  name: string;
  isHidden: boolean;
  part: ZipEntry;
}

interface Relation {
  id: string;
  /** The last word of its type, such as `styles`. */
  kind: string;
  part: ZipEntry;
}

interface MergedCell {
  row: number;
  column: number;
}

/** Enough to warn of each column. */
const MAX_MERGED = 10_000;
const FIX = 'Name one with --sheet.';

/** True for the zip of any office document. */
export function isDocument(entries: readonly ZipEntry[]): boolean {
  return entries.some(({ name }) => name === '[Content_Types].xml' || name === 'mimetype');
}

/** The parts that a part points to. The package itself is ''. */
async function relationsOf(partName: string, entries: readonly ZipEntry[]): Promise<Relation[]> {
  const { dir, base } = posix.parse(partName);
  const parts = new Map(entries.map((entry) => [`/${entry.name.toLowerCase()}`, entry]));
  const find = (target: string): ZipEntry | undefined => parts.get(posix.resolve('/', dir, target).toLowerCase());
  const relations: Relation[] = [];
  await readPart(find(`_rels/${base}.rels`), {
    open(name, { Id: id = '', Type: type = '', Target: target = '' }) {
      const part = name === 'Relationship' ? find(target) : undefined;
      if (part && relations.push({ id, kind: posix.basename(type), part }) > LIMITS.archiveEntries) {
        throw asDamaged(undefined);
      }
    },
  });
  return relations;
}

async function readIndex(book: ZipEntry, relations: Relation[]): Promise<{ sheets: Sheet[]; countsFrom1904: boolean }> {
  const sheets: Sheet[] = [];
  let countsFrom1904 = false;
  await readPart(book, {
    open(name, attributes, parent) {
      if (name === 'workbookPr' && parent === 'workbook')
        countsFrom1904 = /^(?:1|true)$/.test(attributes.date1904 ?? '');
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = relations.find((relation) => relation.id === id)?.part;
      if (!part || sheets.some((sheet) => sheet.part === part)) throw asDamaged(undefined);
      sheets.push({
        name: (attributes.name ?? '').slice(0, 100),
        isHidden: /hidden/i.test(attributes.state ?? ''),
        part,
      });
    },
  });
  return { sheets, countsFrom1904 };
}

async function firstRowsOf({ part }: Sheet, tables: CellTables): Promise<string[][]> {
  const filled: string[][] = [];
  for await (const rows of sheetRows(part, tables)) {
    for (const { cells } of rows) if (tidyCells(cells) && filled.push(cells) === FIRST_ROWS) return filled;
  }
  return filled;
}

const namesOf = (sheets: Sheet[]): string => sheets.map(({ name }) => `"${name}"`).join(', ');

async function chooseSheet(sheets: Sheet[], options: ScanOptions, tables: CellTables): Promise<Sheet> {
  const wanted = options.sheet;
  if (wanted !== undefined) {
    const isNamed = ({ name }: Sheet): boolean => name.trim().toLowerCase() === String(wanted).trim().toLowerCase();
    const sheet = (typeof wanted === 'string' && sheets.find(isNamed)) || sheets[Number(wanted) - 1];
    if (sheet) return sheet;
    throw new UnreadableFileError(`The workbook has no sheet "${wanted}"; it has ${namesOf(sheets)}`, FIX);
  }
  const holding = { records: [] as Sheet[], table: [] as Sheet[] };
  for (const sheet of sheets) {
    const layout = sheet.isHidden ? undefined : layoutOf(await firstRowsOf(sheet, tables), options);
    if (layout) holding[layout].push(sheet);
  }
  // A table beside myIR's records is likely to be the working from which they were made.
  const candidates = holding.records.length > 0 ? holding.records : holding.table;
  if (candidates.length > 1) throw new UnreadableFileError(`Several sheets hold records: ${namesOf(candidates)}`, FIX);
  // With no candidate, reading the first sheet shows what is wrong with it.
  const chosen = candidates[0] ?? sheets.find(({ isHidden }) => !isHidden);
  if (chosen) return chosen;
  throw new UnreadableFileError('The workbook has no visible sheet', FIX);
}

/** Merging is listed after the rows, which is too late to give its value to each. */
function warnOfMerged(merged: MergedCell[], place: { file: string; sheet: string }, collector: Collector): void {
  const table = collector.tables.find(({ location }) => location.file === place.file && location.sheet === place.sheet);
  for (const { row, column } of merged) {
    const read = table?.columns.find((each) => each.column === column && each.field);
    if (!read || row <= (table?.location.row ?? 0)) continue;
    const message = 'The cell is merged with those below it, and is read for its first row alone';
    const mend = 'Unmerge it, and give each row its own value.';
    collector.report({
      severity: 'warning',
      code: null,
      message,
      mend,
      location: { ...place, row, column, field: read.heading },
    });
  }
}

/** Reads one sheet of an .xlsx workbook, laid out as a CSV is. */
export async function readWorkbook(
  entries: readonly ZipEntry[],
  file: string,
  reader: RowReader,
  collector: Collector,
): Promise<void> {
  const book = (await relationsOf('', entries)).find(({ kind }) => kind === 'officeDocument')?.part;
  if (!book?.name.endsWith('.xml') || book.name.startsWith('word/')) {
    throw new UnreadableFileError('The file is a document, but not an .xlsx workbook', 'Save it as .xlsx or CSV.');
  }
  const relations = await relationsOf(book.name, entries);
  const partOf = (kind: string): ZipEntry | undefined => relations.find((relation) => relation.kind === kind)?.part;
  const { sheets, countsFrom1904 } = await readIndex(book, relations);
  const formats = await readNumberFormats(partOf('styles'), countsFrom1904);
  await withSpool(async (spool) => {
    const tables = { formats, strings: await readSharedStrings(partOf('sharedStrings'), spool) };
    const sheet = await chooseSheet(sheets, collector.options, tables);
    reader.start({ file, sheet: sheet.name });
    const merged: MergedCell[] = [];
    const onMerged = (row: number, column: number): void => {
      if (merged.length < MAX_MERGED) merged.push({ row, column });
    };
    for await (const rows of sheetRows(sheet.part, tables, onMerged)) {
      for (const { cells, number, isHidden } of rows) reader.read(cells, number, isHidden);
      await collector.pause();
    }
    reader.end();
    warnOfMerged(merged, { file, sheet: sheet.name }, collector);
  });
}
