import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { csvRows } from '../../src/formats/myir/csv-rows.js';
import { at, check, csvOf, edit, example, like, read, rowsOf } from './support.js';

const mapCells = (csv, change) => csvOf(rowsOf(csv).map((cells) => cells.map((cell, index) => change(cell, index))));
const dates = (spelling) => (csv) => csv.replace(/(?<=,)(19\d\d|20\d\d)([01]\d)([0-3]\d)(?=[,\r])/g, spelling);
const flags = (yes, no) => (csv) => mapCells(csv, (cell) => ({ T: yes, Y: yes, F: no, N: no })[cell] ?? cell);
const monthName = (month) => 'JanFebMarAprMayJunJulAugSepOctNovDec'.substr(3 * month - 3, 3);

const WAYS = {
  'UTF-8 with a byte-order mark': (csv) => `\uFEFF${csv}`,
  'UTF-16, little-endian': (csv) => iconv.encode(`\uFEFF${csv}`, 'utf-16le'),
  'UTF-16, big-endian': (csv) => iconv.encode(`\uFEFF${csv}`, 'utf-16be'),
  'UTF-16 without a mark': (csv) => iconv.encode(csv, 'utf-16le'),
  'Windows-1252': (csv) => iconv.encode(csv, 'windows-1252'),
  'LF and no last line end': (csv) => csv.trim().replaceAll('\r', ''),
  CR: (csv) => csv.replaceAll('\n', ''),
  'mixed line ends': (csv) => csv.replace('\r\n', '\n').replace('\r\n', '\r\r\n'),
  semicolons: (csv) => csv.replaceAll(',', ';'),
  'semicolons with a sep line and decimal commas': (csv) =>
    `sep=;\r\n${csv.replaceAll(',', ';').replace(/(?<=\d)\.(?=\d\d[;\r])/g, ',')}`,
  tabs: (csv) => csv.replaceAll(',', '\t'),
  'quoted fields': (csv) => mapCells(csv, (cell) => `"${cell}"`),
  'padding spaces': (csv) => mapCells(csv, (cell, index) => (index % 2 ? ` ${cell}\u00a0` : ` "${cell}" `)),
  'trailing separators': (csv) => csv.replaceAll('\r\n', ',,,\r\n'),
  'no separators after the last value': (csv) => csv.replace(/,+\r/g, '\r'),
  'blank rows': (csv) => `\r\n${csv.replaceAll('\r\n', '\r\n,,,\r\n \r\n')}\x1a`,
  'an empty first column': (csv) => csv.replace(/^(?=\w)/gm, ','),
  'a title and column names': (csv) => `Return for 2026, draft; final\r\nRecord type,Number,Period,Name\r\n${csv}`,
  'lower case': (csv) => mapCells(csv, (cell) => (/^([A-Z]{1,4}|IR85\d)$/.test(cell) ? cell.toLowerCase() : cell)),
  'IRD numbers with dashes': (csv) => csv.replace(/,(12\d|13\d|044)(\d{3})(\d{3}),/g, ',$1-$2-$3,'),
  'numbers without their zeros': (csv) =>
    mapCells(csv, (cell) =>
      /^(000\d|000000000|0[4-9]\d{7}|-?\d+\.\d\d)$/.test(cell) && !/^075/.test(cell) ? Number(cell) : cell,
    ),
  'ISO dates': dates('$1-$2-$3'),
  'ISO dates at midnight': dates('$1-$2-$3 00:00:00'),
  'day-first dates': dates((_, year, month, day) => `${Number(day)}/${month}/${year}`),
  'dates with month names': dates((_, year, month, day) => `${day}-${monthName(month)}-${year}`),
  'true and false': flags('TRUE', 'false'),
  'Y and N': flags('y', 'No'),
};

describe.each(['ips.csv', 'ail.csv', 'dwt.csv', 'rwt.csv', 'nrt.csv', 'pie-year.csv', 'pie-periodic.csv'])(
  '%s',
  (name) => {
    const clean = example(name).replace(/Mere Tane|Lena Hoffmann/, 'Renée O’Neill');

    test.each(Object.keys(WAYS))('gives the same result with %s', async (way) => {
      const saved = WAYS[way](clean);
      expect(await read(saved)).toEqual(await read(clean));
      const [report, cleanReport] = [await check(saved), await check(clean)];
      expect([report.returns, report.warningCount]).toEqual([cleanReport.returns, cleanReport.warningCount]);
    });
  },
);

const IPS = example('ips.csv');
const firstLine = async (csv, options) => (await read(csv, options))[0].lineItems[0];

test('a CSV saved from Excel reads as the clean file, and its dates are day first', async () => {
  const saved = `\uFEFF${edit(IPS, [1, 9, '1'], [2, 4, '49091850'], [2, 5, '1/04/2026'])}`;
  expect(await read(saved)).toEqual(await read(edit(IPS, [2, 4, '049091850'], [2, 5, '20260401'])));
  expect(await firstLine(saved)).toMatchObject({ primaryIRD: '049091850', primaryDateOfBirth: '2026-04-01' });
});

test.each([
  ['Mere Tāne', 'Mere Tāne'],
  ['"Tāne, Mere ""M"""', 'Tāne, Mere "M"'],
  ['"Mere" Tane', '"Mere" Tane'],
  ['"Mere\r\nTane"', 'Mere Tane'],
  ['="007"', '007'],
  ['12E3', '12E3'],
])('the text %j is %j', async (cell, text) => {
  expect(await firstLine(edit(IPS, [2, 2, cell], [2, 3, cell]))).toMatchObject({ externalID: text, primaryName: text });
});

describe('the encoding', () => {
  const withLateName = (name) => `${IPS.replace(/(?=RWTP.*Hana)/, ' \r\n'.repeat(70_000)).replace('Hana Sato', name)}`;
  const lastName = async (bytes, options) => (await read(bytes, options))[0].lineItems.at(-1).primaryName;

  test('is judged from the whole file', async () => {
    expect(await lastName(iconv.encode(withLateName('Zoë €'), 'windows-1252'))).toBe('Zoë €');
    expect(await lastName(withLateName('Zoë Tāne'))).toBe('Zoë Tāne');
  });

  test('is still UTF-8 when a character spans two blocks', async () => {
    for (const padding of ['', ' ', '  ']) {
      const title = `${padding}${'ā€'.repeat(7000)}\r\n`;
      expect(await lastName(title + title + IPS.replace('Hana Sato', 'Tāne'))).toBe('Tāne');
    }
  });

  test('is refused where two are mixed', async () => {
    const [start, end] = IPS.replace('Tane', 'Tāne').split('Hana');
    const { problems } = await check(Buffer.concat([Buffer.from(start), Buffer.from(`Zoë${end}`, 'latin1')]));
    expect(problems).toMatchObject([at(12, undefined, { message: /mixes UTF-8/ })]);
  });

  test('can be named, where the guess looks wrong', async () => {
    const bytes = iconv.encode(IPS.replace('Hana Sato', 'Renée'), 'macintosh');
    expect((await check(bytes)).problems).toMatchObject([like({ severity: 'warning', mend: /--encoding/ })]);
    expect(await lastName(bytes, { encoding: 'macintosh' })).toBe('Renée');
    await expect(check(bytes, { encoding: 'klingon' })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  });

  test('may have turned a macron into a question mark, which is a warning', async () => {
    expect((await check(edit(IPS, [2, 3, 'Mere T?ne']))).problems).toMatchObject([
      at(2, 3, { message: /lost a letter/ }),
    ]);
  });
});

test('rows are split as csv-parse splits them, wherever the blocks end', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', 'ā', ',', '"', '\r\n', '\n', ' ', ';'), maxLength: 6 });
  const quoted = (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const rows = fc.array(fc.array(cell.map(quoted), { minLength: 2, maxLength: 5 }), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.nat(40), (cells, cut) => {
      const csv = csvOf(cells);
      expect([...csvRows([csv.slice(0, cut), csv.slice(cut)], ',')]).toEqual(parse(csv, { relax_column_count: true }));
    }),
    { seed: 4, numRuns: 300 },
  );
});
