import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { strToU8, zipSync } from 'fflate';
import { pack } from 'tar-stream';
import { expect } from 'vitest';
import { checkFile, readReturns, writeReturns } from '../../src/formats/index.js';

export const NOW = new Date('2026-05-01T00:00:00Z');

export const examplePath = (name) => fileURLToPath(new URL(`../../examples/files/${name}`, import.meta.url));
export const example = (name) => readFileSync(examplePath(name), 'utf8');

export const rowsOf = (csv) =>
  csv
    .trim()
    .split('\r\n')
    .map((row) => row.split(','));
export const csvOf = (rows, separator = ',') => rows.map((cells) => `${cells.join(separator)}\r\n`).join('');

/** The file with some cells replaced, each given as `[row, column, text]` and counted from 1. */
export function edit(csv, ...changes) {
  const rows = rowsOf(csv);
  for (const [row, column, text] of changes) rows[row - 1][column - 1] = text;
  return csvOf(rows);
}

export const check = (content, options) => checkFile(Buffer.from(content), { now: NOW, ...options });
export const read = (content, options) => readReturns(Buffer.from(content), { now: NOW, ...options });

export async function write(returns, options) {
  const stream = new PassThrough();
  const written = buffer(stream);
  const warnings = await writeReturns(returns, stream, options).finally(() => stream.end());
  const bytes = await written;
  return Object.defineProperty({ text: bytes.toString(), warnings }, 'bytes', { value: bytes });
}

/** A problem, as far as it is given. Its `message` and `mend` are patterns. */
export const like = ({ message, mend, ...rest }) => ({
  ...rest,
  ...(message && { message: expect.stringMatching(message) }),
  ...(mend && { mend: expect.stringMatching(mend) }),
});

export const at = (row, column, rest = {}) => like({ location: { row, ...(column && { column }) }, ...rest });

export const zip = (files, options) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, content]) => [
          name,
          typeof content === 'string' ? strToU8(content) : content,
        ]),
      ),
      { mtime: '2026-01-15', ...options },
    ),
  );

export function tar(files) {
  const archive = pack();
  for (const [name, content] of Object.entries(files)) {
    archive.entry({ name, mtime: NOW, ...content.header }, content.header ? '' : content);
  }
  archive.finalize();
  return buffer(archive);
}

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const relations = (targets) =>
  `<Relationships>${Object.entries(targets)
    .map(([kind, target]) => `<Relationship Id="${kind}" Type="${OFFICE}/${kind}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/** The parts of a one-sheet workbook. A cell is text, or `{ xml, attributes }` for what no library would write. */
export function workbookParts(rows, { strings = '', formats = [], properties = '' } = {}) {
  const cellOf = (cell) =>
    typeof cell === 'string'
      ? `<c t="inlineStr"><is><t>${cell}</t></is></c>`
      : `<c ${cell.attributes ?? ''}>${cell.xml}</c>`;
  const codes = formats.map((code, index) => `<numFmt numFmtId="${200 + index}" formatCode="${code}"/>`).join('');
  const styles = formats.map((_, index) => `<xf numFmtId="${200 + index}"/>`).join('');
  const sheetData = rows.map((cells) => `<row>${cells.map(cellOf).join('')}</row>`).join('');
  return {
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
    'xl/_rels/workbook.xml.rels': relations({
      worksheet: '/xl/sheet.xml',
      styles: 'styles.xml',
      sharedStrings: 's.xml',
    }),
    'xl/workbook.xml': `<workbook xmlns:r="${OFFICE}"><workbookPr ${properties}/><sheets><sheet name="One" r:id="worksheet"/></sheets></workbook>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes}</numFmts><cellXfs><xf numFmtId="0"/>${styles}</cellXfs></styleSheet>`,
    'xl/s.xml': `<sst>${strings}</sst>`,
    'xl/sheet.xml': `<worksheet><sheetData>${sheetData}</sheetData></worksheet>`,
  };
}
