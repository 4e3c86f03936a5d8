import { InvalidValue } from '../../contract/input-value.js';
import type { Collector } from '../collector.js';
import { UnreadableFileError } from '../limits.js';
import type { FileLocation } from '../report.js';
import type { FormLayout, RowLayout } from './layout.js';
import { INDICATORS } from './layouts.js';
import { Row, type RowStart } from './row.js';
import { checkShape, isColumnNames, isTitle } from './row-shape.js';
import { MAX_HOLDERS, Section } from './section.js';

/** A file whose first record comes later than this is taken to have none. */
export const MAX_TITLE_ROWS = 50;

const NO_RECORDS_FIX = 'Each row must start with its record type, such as RWTI for a header or PIEC for a certificate.';

export function startsRecord(cells: readonly string[]): boolean {
  return INDICATORS.has(cells.find(Boolean)?.toUpperCase() ?? '');
}

/** Reads rows in myIR's layouts, from CSV files and sheets alike. A PIE's certificates may span an archive's files. */
export class RecordReader {
  readonly #collector: Collector;
  readonly #certificates = new Map<string, Section>();
  #table: Pick<FileLocation, 'file' | 'sheet'> = { file: '' };
  #hasRecords = false;
  #titleRows = 0;
  /** The return whose header came last. */
  #section: Section | undefined;
  /** The last parent, held until its children have been read. It has no section if it had no header. */
  #parent: { row: Row; layout: FormLayout; section?: Section; childCount: number } | undefined;

  constructor(collector: Collector) {
    this.#collector = collector;
  }

  startTable(table: Pick<FileLocation, 'file' | 'sheet'>): void {
    this.#table = table;
    this.#hasRecords = false;
    this.#titleRows = 0;
    this.#section = undefined;
    this.#parent = undefined;
  }

  /** `given` is tidied, and not blank. */
  read(given: string[], rowNumber: number): void {
    const offset = given.findIndex(Boolean);
    const cells = offset === 0 ? given : given.slice(offset);
    const start = { file: this.#table.file, sheet: this.#table.sheet, row: rowNumber, column: offset + 1 };
    const indicator = (cells[0] as string).toUpperCase();
    const known = INDICATORS.get(indicator);
    if (!known) {
      this.#readOther(cells, start);
      return;
    }
    this.#hasRecords = true;
    if (known.role === 'holder') this.#readChild(indicator, cells, start);
    else {
      this.#endParent();
      if (known.role === 'header') this.#readHeader(known.layout, cells, start);
      else this.#readParent(known.layout, cells, start);
    }
  }

  endTable(): void {
    if (!this.#hasRecords) {
      throw new UnreadableFileError(
        "The file has no row of recognised headings, and is neither JSON nor in one of myIR's layouts",
        "Give a table headings such as Name and Gross, or map yours with --column. In myIR's layout, start each row with its record type, such as RWTI.",
      );
    }
    this.#endParent();
    this.#section?.close();
  }

  #readHeader(layout: FormLayout, cells: string[], start: RowStart): void {
    this.#section?.close();
    const version = layout.widerHeader?.columns[0]?.kind.read(cells[1] ?? '');
    const header = version === undefined || version instanceof InvalidValue ? layout.header : layout.widerHeader;
    this.#section = new Section(layout, this.#row(header as RowLayout, cells, start), this.#collector);
  }

  #readParent(named: FormLayout, cells: string[], start: RowStart): void {
    const line = named.line as RowLayout;
    if (!named.header) {
      const row = this.#row(line, cells, start);
      this.#parent = { row, layout: named, section: this.#certificatesOf(named, row), childCount: 0 };
      return;
    }
    const section = this.#section;
    if (section?.layout.line?.indicator === line.indicator) {
      this.#parent = {
        row: this.#row(section.layout.line, cells, start),
        layout: section.layout,
        section,
        childCount: 0,
      };
      return;
    }
    const message = section
      ? `${line.indicator} records do not belong under this header, which is for ${section.layout.form}`
      : `This ${line.indicator} record has no header above it`;
    this.#refuse(cells, start, message, "Put the form's header record above its lines.");
    this.#parent = { row: new Row(line, cells, start), layout: named, childCount: 0 };
  }

  #certificatesOf(layout: FormLayout, row: Row): Section | undefined {
    if (row.isBroken) return undefined;
    const key = `${row.notes.identifier} ${row.notes.periodEndDate}`;
    const section = this.#certificates.get(key) ?? new Section(layout, row, this.#collector);
    this.#certificates.set(key, section);
    return section;
  }

  #readChild(indicator: string, cells: string[], start: RowStart): void {
    const parent = this.#parent;
    if (parent?.layout.holder?.indicator !== indicator) {
      const message = `This ${indicator} record is for a joint holder, but has no account's row above it`;
      this.#refuse(
        cells,
        start,
        message,
        "Put it straight after its account's row. If the rows were sorted, joint holders are no longer under their account.",
      );
      return;
    }
    const row = this.#row(parent.layout.holder, cells, start);
    if (++parent.childCount <= MAX_HOLDERS) parent.row.holders.push(row);
  }

  #readOther(cells: string[], start: RowStart): void {
    if (!this.#hasRecords && ++this.#titleRows > MAX_TITLE_ROWS) this.endTable();
    if (isColumnNames(cells) || (!this.#hasRecords && isTitle(cells))) return;
    const mend = `${NO_RECORDS_FIX} Correct it, give each field a cell of its own, or remove the row.`;
    this.#refuse(cells, start, "The row is not a record of myIR's layouts", mend);
  }

  #endParent(): void {
    const parent = this.#parent;
    this.#parent = undefined;
    parent?.section?.add(parent.row, parent.childCount);
  }

  #row(layout: RowLayout, cells: string[], start: RowStart): Row {
    const row = new Row(layout, cells, start);
    const misshapen = checkShape(row, { isWorkbook: start.sheet !== undefined });
    row.isBroken = misshapen !== undefined;
    for (const problem of misshapen ? [misshapen] : row.problems) this.#collector.report(problem);
    return row;
  }

  #refuse(cells: string[], location: RowStart, message: string, mend: string): void {
    this.#collector.report({ severity: 'error', code: null, message, mend, location, value: cells[0] });
  }
}
