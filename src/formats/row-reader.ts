import { formatCount } from '../common/text.js';
import type { Collector } from './collector.js';
import { LIMITS, limitExceeded } from './limits.js';
import { csvRows } from './myir/csv-rows.js';
import { recordSeparator } from './myir/layouts.js';
import { MAX_TITLE_ROWS, RecordReader, startsRecord } from './myir/reader.js';
import type { ScanOptions } from './options.js';
import type { FileLocation } from './report.js';
import { findHeadings } from './table/headings.js';
import { TableReader } from './table/reader.js';
import { tidyCells } from './tidy-cells.js';

/** How many filled rows tell a file's layout. */
export const FIRST_ROWS = MAX_TITLE_ROWS + 1;

const SEPARATORS = [',', ';', '\t', '|'];

/** NRWT is also a table's heading, or its title. */
function isRecord(cells: readonly string[]): boolean {
  if (!startsRecord(cells)) return false;
  return cells.find(Boolean)?.toUpperCase() !== 'NRWT' || cells.some((cell) => /^\d/.test(cell));
}

/** myIR's records win, as they may have column names above them. */
export function layoutOf(firstRows: string[][], options: ScanOptions): 'records' | 'table' | undefined {
  if (firstRows.some(isRecord)) return 'records';
  return findHeadings(firstRows, options) && 'table';
}

/** The one that follows the first record's kind, or else the one that gives the most known headings. */
export function findSeparator(start: string, options: ScanOptions): string {
  const scoreOf = (separator: string): number => {
    const filled: string[][] = [];
    for (const cells of csvRows([start.slice(0, LIMITS.rowCharacters)], separator)) {
      if (tidyCells(cells) && filled.push(cells) === FIRST_ROWS) break;
    }
    return findHeadings(filled, options)?.score ?? 0;
  };
  const ofRecords = recordSeparator(start);
  if (ofRecords) return ofRecords;
  const scores = SEPARATORS.map(scoreOf);
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

/** Gives the rows of each CSV file or sheet to the reader of its layout. */
export class RowReader {
  readonly #collector: Collector;
  readonly #records: RecordReader;
  #place: Pick<FileLocation, 'file' | 'sheet'> = { file: '' };
  #separator: string | undefined;
  /** Held until they show the layout. */
  #first: { cells: string[]; number: number }[] = [];
  #reader: RecordReader | TableReader | undefined;
  #rowCount = 0;

  constructor(collector: Collector) {
    this.#collector = collector;
    this.#records = new RecordReader(collector);
  }

  /** A workbook has no separator. */
  start(place: Pick<FileLocation, 'file' | 'sheet'>, separator?: string): void {
    this.#place = place;
    this.#separator = separator;
    this.#first = [];
    this.#reader = undefined;
  }

  read(cells: string[], number: number, isHidden = false): void {
    if (++this.#rowCount > LIMITS.rows) throw limitExceeded(`There are more than ${formatCount(LIMITS.rows)} rows`);
    if (!tidyCells(cells)) return;
    if (isHidden) {
      const mend = 'Delete it if it is not to be filed. A filter hides rows too.';
      const words = { message: 'The row is hidden, and is read like any other', mend };
      this.#collector.report({ severity: 'warning', code: null, ...words, location: { ...this.#place, row: number } });
    }
    if (this.#reader) this.#reader.read(cells, number);
    else if (this.#first.push({ cells, number }) === FIRST_ROWS || isRecord(cells)) this.#choose();
  }

  end(): void {
    (this.#reader ?? this.#choose()).endTable();
  }

  #choose(): RecordReader | TableReader {
    const rows = this.#first.splice(0);
    const cells = rows.map((row) => row.cells);
    const { options } = this.#collector;
    const headings = !cells.some(isRecord) && findHeadings(cells, options);
    if (headings) {
      const top = rows.splice(0, headings.index + 1);
      const table = { ...this.#place, separator: this.#separator, top, sample: cells.slice(top.length) };
      this.#reader = new TableReader(table, this.#collector);
    } else {
      this.#reader = this.#records;
      this.#records.startTable(this.#place);
    }
    for (const row of rows) this.#reader.read(row.cells, row.number);
    return this.#reader;
  }
}
