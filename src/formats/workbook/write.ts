import { Zip, ZipDeflate } from 'fflate';

/**
 * Writes a plain .xlsx, a block at a time. write-excel-file is not used because it holds every cell in memory, and has
 * neither drop-downs nor formats for whole columns, which are what keep the zeros of a number yet to be typed.
 */

/** In the order of their styles. A heading's comes after them. */
const FORMATS = { number: 0, text: 49, money: 4, date: 164 } as const;
const STYLES = Object.keys(FORMATS);
const HEADING_STYLE = STYLES.length;

export const MAX_SHEET_ROWS = 1_048_576;

export interface SheetColumn {
  heading: string;
  format: keyof typeof FORMATS;
  width: number;
  choices?: readonly string[];
}

export interface SheetToWrite {
  name: string;
  /** Rows of text above the headings. */
  titles: readonly string[][];
  columns: readonly SheetColumn[];
  /** Numbers as plain decimals, and dates as YYYY-MM-DD. */
  rows: Iterable<string[]>;
  /** Keeps the headings in view. */
  freezes?: boolean;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const OPEN_XML = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`;
const RELATION = `${OPEN_XML}/officeDocument/2006/relationships`;
const BLOCK_CHARACTERS = 1 << 16;
/** Spreadsheets disagree on the count of days before this. */
const FIRST_COUNTED_DAY = '1900-03-01';
const EXACT_DIGITS = 15;

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');

const lettersOf = (index: number): string =>
  (index < 26 ? '' : lettersOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

function cellXml(
  text: string,
  reference: string,
  format: SheetColumn['format'],
  style = STYLES.indexOf(format),
): string {
  if (text === '') return '';
  const start = `<c r="${reference}" s="${style}"`;
  if (format === 'date' && text >= FIRST_COUNTED_DAY && text < '9000') {
    return `${start}><v>${(Date.parse(text) - Date.parse('1899-12-30')) / 86_400_000}</v></c>`;
  }
  const isNumber = (format === 'money' || format === 'number') && text.replace(/\D/g, '').length <= EXACT_DIGITS;
  return isNumber ? `${start}><v>${text}</v></c>` : `${start} t="inlineStr"><is><t>${escaped(text)}</t></is></c>`;
}

function* sheetXml({ titles, columns, rows, freezes }: SheetToWrite): Generator<string> {
  const headingRow = titles.length > 0 ? titles.length + 2 : 1;
  const rowXml = (cells: readonly string[], row: number, style?: number): string => {
    const formatOf = (index: number): SheetColumn['format'] => (row > headingRow && columns[index]?.format) || 'text';
    const xml = cells.map((text, index) => cellXml(text, lettersOf(index) + row, formatOf(index), style));
    return `<row r="${row}">${xml.join('')}</row>`;
  };
  const pane = `<pane ySplit="${headingRow}" topLeftCell="A${headingRow + 1}" activePane="bottomLeft" state="frozen"/>`;
  yield `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${freezes ? pane : ''}</sheetView></sheetViews><cols>`;
  for (const [index, { width, format }] of columns.entries()) {
    yield `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${STYLES.indexOf(format)}" customWidth="1"/>`;
  }
  yield `</cols><sheetData>${titles.map((cells, index) => rowXml(cells, index + 1)).join('')}`;
  yield rowXml(
    columns.map(({ heading }) => heading),
    headingRow,
    HEADING_STYLE,
  );
  let row = headingRow;
  for (const cells of rows) yield rowXml(cells, ++row);

  const lists = columns.flatMap(({ choices }, index) => {
    if (!choices) return [];
    const range = `${lettersOf(index)}${headingRow + 1}:${lettersOf(index)}${MAX_SHEET_ROWS}`;
    // A list offers its values, and bars no other: 17.5% is as good as 17.5.
    return `<dataValidation type="list" allowBlank="1" sqref="${range}"><formula1>"${escaped(choices.join())}"</formula1></dataValidation>`;
  });
  yield `</sheetData>${lists.length > 0 ? `<dataValidations count="${lists.length}">${lists.join('')}</dataValidations>` : ''}</worksheet>`;
}

function stylesXml(): string {
  const style = (format: number, font = 0): string =>
    `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
  const font = '<sz val="11"/><name val="Calibri"/>';
  return [
    `<styleSheet ${MAIN}><numFmts count="1"><numFmt numFmtId="${FORMATS.date}" formatCode="d\\ mmm\\ yyyy"/></numFmts>`,
    `<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>`,
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    `<cellXfs count="${HEADING_STYLE + 1}">${Object.values(FORMATS)
      .map((id) => style(id))
      .join('')}${style(FORMATS.text, 1)}</cellXfs>`,
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
  ].join('');
}

function partsOf(sheets: readonly SheetToWrite[]): [name: string, xml: Iterable<string>][] {
  const pathOf = (index: number): string => `worksheets/sheet${index + 1}.xml`;
  const inside: [string, string][] = [
    ...sheets.map((_, index): [string, string] => ['worksheet', pathOf(index)]),
    ['styles', 'styles.xml'],
  ];
  const relations = (targets: [string, string][]): string[] => [
    `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">`,
    ...targets.map(
      ([kind, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATION}/${kind}" Target="${path}"/>`,
    ),
    '</Relationships>',
  ];
  const types = [
    `<Types xmlns="${OPEN_XML}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    ...[['sheet.main', 'workbook.xml'], ...inside].map(
      ([kind, path]) =>
        `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
    ),
    '</Types>',
  ];
  const book = [
    `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets>`,
    ...sheets.map(
      ({ name }, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
    ),
    '</sheets></workbook>',
  ];
  return [
    ['[Content_Types].xml', types],
    ['_rels/.rels', relations([['officeDocument', 'xl/workbook.xml']])],
    ['xl/workbook.xml', book],
    ['xl/_rels/workbook.xml.rels', relations(inside)],
    ['xl/styles.xml', [stylesXml()]],
    ...sheets.map((sheet, index): [string, Iterable<string>] => [`xl/${pathOf(index)}`, sheetXml(sheet)]),
  ];
}

export function* writeWorkbook(sheets: readonly SheetToWrite[]): Generator<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, block) => {
    if (error) throw error;
    packed.push(block);
  });
  for (const [name, pieces] of partsOf(sheets)) {
    const part = new ZipDeflate(name);
    zip.add(part);
    let pending = DECLARATION;
    for (const piece of pieces) {
      pending += piece;
      if (pending.length < BLOCK_CHARACTERS) continue;
      part.push(Buffer.from(pending));
      pending = '';
      yield* packed.splice(0);
    }
    part.push(Buffer.from(pending), true);
  }
  zip.end();
  yield* packed;
}
