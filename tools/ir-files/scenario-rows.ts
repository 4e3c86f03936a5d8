import { DOMParser } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';

const WORD = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
const ID = /^(?:(?:AIL|DWT|IPS|NRT|RWT) ?\d+\.\d+(?: \(\w\))?|MOCK-PIE-\d+)$/;
const OPERATION = /^(?:ReturnFile|Retrieve ?(?:Return|Status)|File(?: \/ Amend)?|Authentication|Error handling)$/;
const TYPE = /^(?:Success|Error|Failure)$/;

const within = (parent: Document | Element, name: string): Element[] =>
  Array.from(parent.getElementsByTagNameNS(WORD, name));

/** Word cuts a paragraph into runs wherever its style or spelling marks change, even inside a word. */
function textOf(cell: Element): string {
  const pieces = within(cell, '*').map(({ localName, textContent }) => {
    if (localName === 't') return textContent;
    if (localName === 'noBreakHyphen') return '-';
    return ['p', 'br', 'tab'].includes(localName) ? ' ' : '';
  });
  return pieces.join('').replace(/\s+/g, ' ').trim();
}

const quoted = (value: string): string => (/[",]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);

/**
 * The scenarios in the tables of a test report template (.docx), as CSV. Cells are told apart by what they hold, so the
 * order of the columns does not matter. Libraries for Word give HTML or plain text, which would need parsing again.
 */
export function scenarioRowsOf(docx: Buffer): Buffer {
  const body = unzipSync(docx, { filter: ({ name }) => name === 'word/document.xml' })['word/document.xml'];
  if (!body) throw new Error('it is not a Word document');
  const rows: string[][] = [];
  let operation = '';
  for (const row of within(new DOMParser().parseFromString(strFromU8(body), 'text/xml'), 'tr')) {
    const cells = within(row, 'tc').map(textOf);
    // A cell that is merged over several rows has its text only in the first.
    operation = cells.find((cell) => OPERATION.test(cell)) ?? operation;
    const id = cells.find((cell) => ID.test(cell));
    if (!id) continue;
    const description = cells.reduce((longest, cell) => (cell.length > longest.length ? cell : longest));
    rows.push([id, operation, description, cells.find((cell) => TYPE.test(cell)) ?? '']);
  }
  if (rows.length === 0) throw new Error('no table in it has a scenario id, such as IPS1.01');
  const lines = [['id', 'operation', 'description', 'type'], ...rows].map((row) => `${row.map(quoted).join(',')}\n`);
  return Buffer.from(lines.join(''));
}
