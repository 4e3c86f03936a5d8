import { formatCount } from '../../common/text.js';
import type { ConversionProblems } from '../conversion-problems.js';
import { MAX_SHEET_ROWS, type SheetColumn, type SheetToWrite, writeWorkbook } from '../workbook/write.js';
import { DAY, UNSENT_DATE } from './cells.js';
import { COLUMNS, type TableColumn } from './columns.js';
import { neededFields } from './plan.js';
import { keepApostrophe, type Table } from './write.js';

function sheetColumn({ title, kind, choices }: TableColumn): SheetColumn {
  const isDate = kind === DAY || kind === UNSENT_DATE;
  const format = isDate ? 'date' : kind.isMoney ? 'money' : kind.isNumber ? 'number' : 'text';
  const isLong = /name|address|email|type/i.test(title);
  return { heading: title, format, width: Math.max(isLong ? 30 : 14, title.length + 3), choices };
}

function notesOn({ form, columns }: Table): SheetToWrite {
  const needed = neededFields(form);
  const rows = columns.map(({ title, field, help }, index) => {
    const holder = /^Joint holder (\d*)/.exec(title);
    const name = holder ? `accountHolders[${Number(holder[1] || 1) - 1}].${field}` : field;
    return [title, needed.includes(field) && index < COLUMNS[form].length ? 'Yes' : '', help, name];
  });
  const advice = [
    `Fill in the sheet ${form}, with one row for each ${form === 'PIE-CER' ? 'certificate' : 'payment'}. Columns that are not needed may be blank or deleted.`,
    form !== 'PIE-CER' && 'Each row needs an address, an email address or a phone number.',
    form === 'NRT' && 'A dividend also needs its shares, payment date and declared date.',
    'For more joint holders, add columns headed "Joint holder 2 name", "Joint holder 2 IRD number" and so on.',
    'A last row labelled Total is compared with the rows above it.',
    `To check it: ir-returns check FILE --form ${form} --identifier PAYER --period YYYY-MM`,
  ].filter((each) => each !== false);
  const widths = { Column: 44, Needed: 10, 'What to put in it': 80, Field: 36 };
  return {
    name: 'Notes',
    titles: advice.map((each) => [each]),
    columns: Object.entries(widths).map(([heading, width]) => ({ heading, width, format: 'text' })),
    rows,
  };
}

/** The table on one sheet, and notes on its columns on another. */
export function writeTableWorkbook(table: Table, problems: ConversionProblems): Iterable<Uint8Array> {
  function* rows(): Generator<string[]> {
    let count = table.titles.length + 2;
    for (const cells of table.rows) {
      if (++count > MAX_SHEET_ROWS)
        problems.refuse('', `A sheet holds ${formatCount(MAX_SHEET_ROWS)} rows`, 'Use --to table.');
      yield cells.map(keepApostrophe);
    }
  }
  const sheet = { name: table.form, titles: table.titles, columns: table.columns.map(sheetColumn), rows: rows() };
  return writeWorkbook([{ ...sheet, freezes: true }, notesOn(table)]);
}
