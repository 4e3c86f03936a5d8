import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { at, check, edit, example, like, read, rowsOf, workbookParts, zip } from './support.js';

const IPS = example('ips.csv');
const [HEADER, FIRST] = IPS.split('\r\n');
const problemsOf = async (content, options) => (await check(content, options)).problems;
const warning = (row, column, words) => at(row, column, { severity: 'warning', ...words });

test('a rate typed as it is said is explained in the units of the layout, once for all rows', async () => {
  expect(await problemsOf(edit(IPS, [2, 13, '33'], [7, 13, '33']))).toMatchObject([
    warning(2, 13, { message: /2 times: rows 2, 7/, mend: /^33 here is 0\.33%; write 3300.*1691599 is \$16915\.99/ }),
  ]);
});

test('a placeholder is warned of, and kept', async () => {
  const csv = edit(IPS, [2, 6, 'NULL']);
  expect(await problemsOf(csv)).toMatchObject([warning(2, 6, { message: /^The address is a database's/ })]);
  expect((await read(csv))[0].lineItems[0].primaryAddress).toBe('NULL');
});

test.each([
  ['a repeated row', `${edit(HEADER, [1, 6, '70676'], [1, 7, '214168'])}${FIRST}\r\n${FIRST}`, warning(3)],
  ['a blank identifier', edit(IPS, [3, 2, '']), warning(3, 2, { message: /no identifier/ })],
  ['a period that has not begun', edit(IPS, [1, 3, '20260630']), warning(1, 3, { message: /not begun/ })],
  ['a payment ten years early', edit(example('nrt.csv'), [3, 28, '20160220'], [3, 29, '20160205']), warning(3, 28)],
  ['a blank total', edit(IPS, [1, 7, '']), warning(1, 7, { appliesTo: 'upload' })],
])('%s is a warning, which strict makes an error', async (_name, csv, problem) => {
  expect(await check(csv)).toMatchObject({ ok: true, problems: [problem] });
  expect(await read(csv)).toHaveLength(1);
  expect(await check(csv, { strict: true })).toMatchObject({ ok: false, errorCount: 1, warningCount: 0 });
  await expect(read(csv, { strict: true })).rejects.toMatchObject({ code: 'INVALID_RETURN' });
});

test('a slip in JSON is grouped too', async () => {
  const [taxReturn] = await read(IPS);
  for (const line of taxReturn.lineItems) line.primaryAddress = 'null';
  expect(await problemsOf(JSON.stringify(taxReturn, null, 1))).toMatchObject([like({ message: /8 times/ })]);
});

test('a hidden row is warned of, and read', async () => {
  const parts = workbookParts(rowsOf(IPS));
  const hidden = zip({
    ...parts,
    'xl/sheet.xml': parts['xl/sheet.xml'].replace('</row><row>', '</row><row hidden="1">'),
  });
  expect(await problemsOf(hidden)).toMatchObject([warning(2, undefined, { message: /hidden/ })]);
  expect(await read(hidden)).toEqual(await read(IPS));
});

test.each([
  ['Ctrl-Z straight after the last value', `${IPS.trim()}\x1a`],
  ['zeros after the last row', `${IPS}\0\0`],
  ['a byte-order mark before a quoted cell', edit(IPS, [2, 3, '\uFEFF"Mere Tane"'])],
  [
    'marks of no width',
    edit(IPS, [2, 2, 'TD-204110\u200b-00'], [3, 8, '\u202a0215550142\u202c'], [2, 11, '\u200e107084']),
  ],
  ['apostrophes that keep zeros', edit(IPS, [3, 8, "'0215550142"], [2, 5, "'19710412"])],
  ['a quoted formula that keeps zeros', edit(IPS, [3, 8, '"=""0215550142"""'])],
])('a file with %s reads as the clean one', async (_name, csv) => {
  expect(await read(csv)).toEqual(await read(IPS));
});

test('an apostrophe that starts a name stays', async () => {
  expect((await read(edit(IPS, [2, 3, "'Ana Fifita"])))[0].lineItems[0].primaryName).toBe("'Ana Fifita");
});

test.each([4, 5, 9, 12])('a formula with no result in column %i is named as the cause', async (column) => {
  const rows = rowsOf(IPS);
  rows[1][column - 1] = { xml: '<f>A1</f><v></v>' };
  expect(await problemsOf(zip(workbookParts(rows)))).toMatchObject([
    at(2, column, { message: /formula with no result/ }),
  ]);
});

test('JSON that a legacy code page has broken is blamed on the code page', async () => {
  const bytes = iconv.encode(example('ips.json').replace('Mere Tāne', '能'), 'shift_jis');
  expect((await problemsOf(bytes))[0]).toMatchObject(like({ message: /not UTF-8/, mend: /--encoding/ }));
  expect((await read(bytes, { encoding: 'shift_jis' }))[0].lineItems[0].primaryName).toBe('能');
});

test.each([
  [{ form: 'AIL' }, /for IPS, but --form says AIL/],
  [{ periodEndDate: '2026-03' }, /for 2026-02-28, but --period says 2026-03-31/],
  [{ identifier: '49-091-850' }, /--identifier says 049091850/],
  [{ values: { rate: '33' } }, /--set is for a plain table/],
])('a file that says otherwise than %j is refused', async (options, message) => {
  expect(await problemsOf(IPS, options)).toMatchObject([like({ severity: 'error', message })]);
});
