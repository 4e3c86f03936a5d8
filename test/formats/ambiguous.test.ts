import { expect, test } from 'vitest';
import { at, check, csvOf, edit, example, like, read, rowsOf } from './support.js';

const IPS = example('ips.csv');
const errorsOf = async (content) => (await check(content)).problems.filter(({ severity }) => severity === 'error');
const withRows = (change) => csvOf(change(rowsOf(IPS)));

test.each([
  [11, '1070.84', /decimal point, but this column holds cents/],
  [11, '107084.00', /decimal point/],
  [11, '$1070', /\$ sign/],
  [11, '1.07084E+05', /scientific notation/],
  [11, 'n/a', /not a number/],
  [11, '', /required/],
  [11, '9'.repeat(16), /out of range/],
  [13, '33%', /hundredths of a percent/],
  [2, '1.23457E+14', /Excel has lost its digits/],
  [8, '6.42156E+10', /Excel has lost its digits/],
  [4, '1.36E+08', /Excel has lost its digits/],
  [4, '1234', /not an IRD number/],
  [3, '#N/A', /spreadsheet error/],
  [3, 'Mere\vTane', /U\+000B/],
  [3, 'Mere\0Tane', /U\+0000/],
  [5, '12/04/71', /two-digit year/],
  [5, '12-Apr-71', /two-digit year/],
  [5, '710412', /six digits/],
  [5, '04/25/1971', /month before its day/],
  [5, '26035', /turned into a number/],
  [5, '1971-04-11T12:00:00Z', /time of day/],
  [5, '19710231', /not a real day/],
  [9, 'maybe', /neither true nor false/],
])('column %i holding %j is refused once, with the cause', async (column, value, message) => {
  expect(await errorsOf(edit(IPS, [2, column, value]))).toMatchObject([
    at(2, column, { message, ...(value && { value }) }),
  ]);
});

test('a decimal comma in a cents column is refused', async () => {
  expect(await errorsOf(edit(IPS, [2, 11, '"1070,84"']))).toMatchObject([at(2, 11, { message: /decimal point/ })]);
});

test.each([
  ['ips.csv', 2, 6, '14 Rimu Street, Nelson, 7010', /comma in the address shifts/],
  ['ips.csv', 2, 3, 'Tane, Mere', /comma in the name shifts/],
  ['ips.csv', 5, 5, '7 Kowhai Lane, Hamilton', /comma in the address/],
  ['nrt.csv', 2, 6, 'Gartenweg 12, Freiburg', /comma in the address shifts/],
  ['pie-year.csv', 1, 4, 'Example Fund, The', /comma in the PIE's name shifts/],
  ['ips.csv', 1, 4, 'Reid, Ana', /comma in the contact/],
])('an unquoted comma in %s, row %i, column %i is named', async (name, row, column, value, cause) => {
  const errors = await errorsOf(edit(example(name), [row, column, value]));
  expect(errors).toMatchObject([at(row)]);
  expect(`${errors[0].message} ${errors[0].mend}`).toMatch(cause);
});

test.each([
  ['an unquoted thousands separator', edit(IPS, [2, 11, '107,084']), at(2, undefined, { mend: /unquoted comma/ })],
  [
    'a child with no parent',
    withRows((rows) => rows.toSpliced(1, 0, rows[4])),
    at(2, 1, { message: /no account's row/ }),
  ],
  ['a missing child', withRows((rows) => rows.toSpliced(4, 1)), at(4, 10, { message: /does not match/ })],
  ['a child too many', withRows((rows) => rows.toSpliced(2, 0, rows[4])), at(2, 10, { message: /does not match/ })],
  ['children of an account that is not joint', edit(IPS, [4, 9, 'F']), at(4, 9, { message: /not marked as joint/ })],
  ["another form's row", edit(IPS, [2, 1, 'AILP']), at(2, 1, { message: /do not belong under this header/ })],
  ['a misspelt indicator', edit(IPS, [3, 1, 'RWPT']), at(3, 1, { message: /not a record/ })],
  ['a misspelt first record', edit(example('pie-year.csv'), [1, 1, 'PEIC']), at(1, 1, { message: /not a record/ })],
  ['a row of totals', `${IPS}Total,,,1691599`, at(13, 1, { message: /not a record/ })],
  ['a last row that is cut off', IPS.slice(0, -12), at(12, undefined, { mend: /cut off/ })],
  ['a stray quotation mark', edit(IPS, [2, 3, '"Mere'], [3, 3, 'Chen"']), at(2, 3, { message: /stray quotation/ })],
  ['an unknown version', edit(IPS, [1, 9, '0002']), at(1, 9, { mend: /0001/ })],
  ['an unknown mode', edit(IPS, [1, 8, 'X']), at(1, 8, { mend: /O or A or R/ })],
  ['a header alone', withRows((rows) => rows.slice(0, 1)), at(1, undefined, { message: /no lines/ })],
  ['no header', withRows((rows) => rows.slice(1, 2)), at(1, 1, { message: /no header/ })],
])('%s is refused once', async (_name, csv, problem) => {
  expect(await errorsOf(csv)).toMatchObject([problem]);
});

test.each([
  ['', /empty/],
  ['name,amount\nMere,12\n', /no row of recognised headings/],
  ['<?xml version="1.0"?><a/>', /XML/],
  ['%PDF-1.7', /PDF/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls/],
  [Buffer.from('89504e470d0a1a0a0000000d', 'hex'), /not text/],
])('the file %j is named for what it is', async (content, message) => {
  expect(await check(content)).toMatchObject({ ok: false, returns: [], problems: [like({ message })] });
  await expect(read(content)).rejects.toMatchObject({ name: 'InputError', code: 'UNREADABLE_INPUT' });
});

test("a thrown error gives the place, but none of the investor's details", async () => {
  const error = await read(edit(IPS, [2, 4, '136410133']), { name: 'march.csv' }).catch((thrown) => thrown);
  expect(error.message).toContain('march.csv, row 2, column 4 (IRD number)');
  expect(error.message + JSON.stringify(error)).not.toMatch(/136410133|Mere/);
});
