import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { at, check, example, like, read, rowsOf, workbookParts, zip } from './support.js';

const [IPS, DWT] = [example('ips.csv'), example('dwt.csv')];
const book = (sheets) => writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

/** The example with one cell of its first line replaced by raw XML. */
function withCell(column, cell, options, csv = IPS) {
  const rows = rowsOf(csv);
  rows[1][column - 1] = cell;
  return zip(workbookParts(rows, options));
}
const number = (value) => ({ attributes: 's="1"', xml: `<v>${value}</v>` });

test('numeric, date and boolean cells read as the CSV does', async () => {
  const typed = (cell, index) => {
    const [, year, month, day] = /^(19\d\d|20\d\d)(\d\d)(\d\d)$/.exec(cell) ?? [];
    if (year) return { value: new Date(Date.UTC(year, month - 1, day)), type: Date, format: 'mm/dd/yy' };
    if (cell === 'T' || cell === 'F') return cell === 'T';
    return /^\d+$/.test(cell) && index !== 7 ? Number(cell) : cell || null;
  };
  const bytes = await book({
    Notes: [['Read me']],
    March: [['Dividends'], [], ...rowsOf(DWT).map((row) => row.map(typed))],
  });
  expect(await read(bytes)).toEqual(await read(DWT));
});

test('where several sheets hold records, one must be picked, by name or number', async () => {
  const bytes = await book({ Notes: [['Read me']], Interest: rowsOf(IPS), Dividends: rowsOf(DWT) });
  expect((await check(bytes)).problems).toMatchObject([like({ message: /"Interest", "Dividends"/, mend: /--sheet/ })]);
  expect(await read(bytes, { sheet: 'dividends' })).toEqual(await read(DWT));
  expect(await read(bytes, { sheet: '2' })).toEqual(await read(IPS));
  expect((await check(bytes, { sheet: 'April' })).problems).toMatchObject([
    like({ message: /no sheet "April"; it has "Notes"/ }),
  ]);
});

test('a problem names the sheet, row and column', async () => {
  const rows = rowsOf(IPS).map((cells) => [null, ...cells]);
  rows[2][11] = 231.5;
  const { problems } = await check(await book({ March: [[], ...rows] }), { name: 'a.xlsx' });
  expect(problems).toMatchObject([
    { value: '231.5', location: { file: 'a.xlsx', sheet: 'March', row: 4, column: 12 } },
  ]);
});

test.each([
  ['a date', 5, number(26035), { formats: ['[$-1409]d mmmm yyyy;@'] }, { primaryDateOfBirth: '1971-04-12' }],
  [
    'a date counted from 1904',
    5,
    number(24573),
    { formats: ['d/m/yy'], properties: 'date1904="1"' },
    { primaryDateOfBirth: '1971-04-12' },
  ],
  ['YYYYMMDD in a date cell', 5, number(19710412), { formats: ['d/m/yy'] }, { primaryDateOfBirth: '1971-04-12' }],
  [
    'an ISO date cell',
    5,
    { attributes: 't="d"', xml: '<v>1971-04-12T00:00:00Z</v>' },
    {},
    { primaryDateOfBirth: '1971-04-12' },
  ],
  ['a number of 15 digits', 2, number('1.23456789012345E+14'), {}, { externalID: '123456789012345' }],
  [
    'a number shown through a mask',
    2,
    number(123450001),
    { formats: ['00\\-0000\\-0000'] },
    { externalID: '01-2345-0001' },
  ],
  [
    "a formula's result, less binary noise",
    11,
    { xml: '<f>1070.84*100</f><v>107083.99999999999</v>' },
    {},
    { incomeInformation: [{ grossAmount: '1070.84' }] },
  ],
  [
    'rich text',
    3,
    { attributes: 't="s"', xml: '<v>1</v>' },
    { strings: '<si><t/></si><si><r><t>Mere_x000A_</t></r><r><t>Tāne &amp; Co</t></r><rPh><t>no</t></rPh></si>' },
    { primaryName: 'Mere Tāne & Co' },
  ],
])('%s is read', async (_name, column, cell, options, expected) => {
  expect((await read(withCell(column, cell, options)))[0].lineItems[0]).toMatchObject(expected);
});

test.each([
  ['a number of 16 digits', 2, number('1234567890123450'), [], /Excel has lost its digits/],
  ['dollars in a cents column', 11, number(1070), ['&quot;$&quot;#,##0'], /\$ sign/],
  ['a whole number shown with decimals', 11, number(1070), ['0.00'], /decimal point/],
  ['a percentage', 13, number(0.33), ['0%'], /% sign/],
  ['a date with a time', 5, number(26035.5), ['d/m/yy h:mm'], /time of day/],
  ['an error', 3, { attributes: 't="e"', xml: '<v>#N/A</v>' }, [], /spreadsheet error/],
  ['a formula that was never calculated', 6, { xml: '<f>A1</f>' }, [], /no result/],
])('%s is refused', async (_name, column, cell, formats, message) => {
  expect((await check(withCell(column, cell, { formats }))).problems).toMatchObject([at(2, column, { message })]);
});

test("a PIE's rate may be a percentage cell", async () => {
  const [{ lineItems }] = await read(withCell(10, number(0.175), { formats: ['0.00%'] }, example('pie-year.csv')));
  expect(lineItems[1].incomeInformation[0].rate).toBe('17.5');
});

const parts = workbookParts(rowsOf(IPS));

test.each([
  ['a DOCTYPE', { ...parts, 'xl/s.xml': '<!DOCTYPE sst [<!ENTITY a "b">]><sst/>' }, /DOCTYPE/],
  ['a sheet that is cut off', { ...parts, 'xl/sheet.xml': parts['xl/sheet.xml'].slice(0, -30) }, /not well-formed/],
  ['a byte that is not UTF-8', { ...parts, 'xl/s.xml': Buffer.from('<sst>T\xe9ne</sst>', 'latin1') }, /not UTF-8/],
  ['half a character at its end', { ...parts, 'xl/s.xml': Buffer.from('<sst/>\xc4', 'latin1') }, /not UTF-8/],
  ['a missing text', workbookParts([[{ attributes: 't="s"', xml: '<v>3</v>' }]]), /damaged/],
  ['another kind of document', { mimetype: 'application/vnd.oasis.opendocument.spreadsheet' }, /not an \.xlsx/],
])('a workbook with %s is refused', async (_name, files, message) => {
  expect((await check(zip(files))).problems).toMatchObject([like({ message })]);
});

test.each(['utf8', 'utf16le', 'utf16be'])(
  'a sheet in %s with a byte-order mark reads as the CSV does',
  async (codec) => {
    const sheet = iconv.encode(parts['xl/sheet.xml'], codec, { addBOM: true });
    expect(await read(zip({ ...parts, 'xl/sheet.xml': sheet }))).toEqual(await read(IPS));
  },
);
