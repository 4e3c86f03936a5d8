import { describe, expect, test } from 'vitest';
import { at, check, read, workbookParts, zip } from './support.js';

const IPS = { form: 'IPS', identifier: '123752058', periodEndDate: '2026-02' };
const HEADINGS = 'Account,Name,Email,Gross interest,RWT';
const MERE = 'A1,Mere Tane,mere@example.com,100,33';
const OLIVER = 'A2,Oliver Chen,oli@example.com,200,66';
const table = (...rows) => `${rows.join('\r\n')}\r\n`;
const TWO = table(HEADINGS, MERE, OLIVER);

const linesOf = async (content, options) => (await read(content, { ...IPS, strict: true, ...options }))[0].lineItems;
const problemsOf = async (content, options) => (await check(content, { ...IPS, ...options })).problems;
const error = (row, column, message) => at(row, column, { severity: 'error', message });
const warning = (row, column, message) => at(row, column, { severity: 'warning', message });

describe('a heading', () => {
  const checkHeadings = (form, headings, columns) => check(table(`${headings},Gross,Email`), { ...IPS, form, columns });
  const refusalsOf = async (...given) =>
    (await checkHeadings(...given)).problems.filter(({ location }) => location.column);

  test.each([
    ['DWT', 'Imputation credits attached', 'imputationCredits'],
    ['DWT', 'Imputation credits @ 28%', 'imputationCredits'],
    ['DWT', 'RWT (5%)', 'deductedAmount'],
    ['IPS', 'RWT at 17.5%', 'deductedAmount'],
    ['AIL', 'Levy 2%', 'deductedAilAmount'],
    ['RWT', 'MA credits', 'maoriAuthorityCredits'],
    ['PIE-CER', 'Taxable income/(loss)', 'grossAmount'],
    ['IPS', 'Inland Revenue number', 'primaryIRD'],
  ])('of %s, %s, is %s', async (form, heading, field) => {
    const { tables } = await check(table(`${heading},Name,Email`), { ...IPS, form });
    expect(tables[0].columns[0].field).toBe(field);
  });

  test.each([
    ['DWT', 'Imp Cr', 'imputationCredits'],
    ['RWT', 'Māori auth. cr', 'maoriAuthorityCredits'],
    ['AIL', 'Levy payable', 'deductedAilAmount'],
    ['AIL', 'Exempt interest', 'interestZeroRated'],
    ['IPS', 'IRD/GST No', 'primaryIRD'],
    ['IPS', 'Name 2', 'accountHolders[0].name'],
    ['IPS', 'IRD 2', 'accountHolders[0].irdNumber'],
    ['IPS', 'Month', 'periodEndDate'],
  ])('of %s, %s, is not dropped while no column holds %s', async (form, heading, field) => {
    expect(await refusalsOf(form, `${heading},Name`)).toMatchObject([
      { severity: 'error', location: { column: 1 }, mend: expect.stringContaining(`'${heading}=${field}'`) },
    ]);
    expect(await refusalsOf(form, `${heading},Name`, { [heading]: 'ignore' })).toEqual([]);
    expect(await refusalsOf(form, `${heading},Name,Ours`, { Ours: field })).toEqual([]);
  });

  test.each([
    ['Surname,Initials', undefined, /only part of a name/],
    ['Company name,First name,Surname', undefined, /could be the investor's name/],
    ['Surname,Initials', { Initials: 'primaryName' }, /part of the name/],
    ['City,Name,Line one', { 'Line one': 'primaryAddress' }, /part of the address/],
  ])('among %s does not cost an investor part of their details', async (headings, columns, message) => {
    expect(await refusalsOf('IPS', headings, columns)).toMatchObject([error(1, 1, message)]);
  });

  test.each(['Imputation %', 'Imputation credit per share'])('%s is not offered as dollars', async (heading) => {
    expect(await refusalsOf('DWT', `${heading},Name`)).toEqual([]);
  });

  test("for one kind of a PIE's credits is not offered as all of them", async () => {
    expect(await refusalsOf('PIE-CER', 'Foreign tax credits,Name')).toMatchObject([at(1, 1, { mend: /sum of all/ })]);
    expect(await refusalsOf('PIE-CER', 'Foreign tax credits,Name,Tax credits used')).toEqual([]);
  });

  test('for tax at a second rate is not to be left out', async () => {
    const csv = table('Account,Name,Email,Gross,RWT 33%,RWT 17.5%', `${MERE},`);
    expect(await problemsOf(csv)).toMatchObject([at(1, 6, { severity: 'error', mend: /^Put .* in one column/ })]);
  });

  test('for a second income is refused', async () => {
    const csv = table('Account,Name,Email,Gross interest,NRWT,Dividend,Royalties', `${MERE},200,300`);
    expect(await problemsOf(csv, { form: 'NRT' })).toMatchObject([error(1, 6, /income/), error(1, 7, /income/)]);
  });

  test('may be any usual part of a name or an address', async () => {
    const csv = table(
      'Account,Given name(s),Surname,Street No,Street name,City,Country,Gross,RWT',
      'A1,Mere,Tane,14,Rimu St,Leeds,England,100,33',
    );
    expect(await linesOf(csv)).toMatchObject([
      { primaryName: 'Mere Tane', primaryAddress: '14 Rimu St Leeds', primaryCountry: 'GB' },
    ]);
    const columns = { Initials: 'primaryName', Surname: 'primaryName' };
    expect((await linesOf(csv.replace('Given name(s)', 'Initials'), { columns }))[0].primaryName).toBe('Mere Tane');
  });
});

test('a joint holder on a row of their own is not told to repeat the amounts', async () => {
  const csv = table(HEADINGS, MERE, 'A1,Jo Tane,jo@example.com,,');
  expect(await problemsOf(csv)).toMatchObject([at(3, undefined, { severity: 'error', mend: /Joint holder name/ })]);
});

describe('a row that sums the lines', () => {
  const values = { primaryAddress: 'PO Box 1, Nelson' };

  test.each(['All clients', 'Balance carried forward'])('is not filed as an investor called %s', async (name) => {
    expect(await problemsOf(`${TWO},${name},,300,99`, { values })).toMatchObject([error(4, undefined, /sum of/)]);
  });

  test('may be labelled with its group', async () => {
    const csv = table(HEADINGS, MERE, ',Total Nelson,,100,33', OLIVER, 'Sub-total Otago,,,200,66', 'Total,,,300,99');
    expect(await linesOf(csv)).toEqual(await linesOf(TWO));
  });

  test('is an investor if it says as much as the others', async () => {
    const csv = table('Name,Gross,RWT', 'Ana,100,33', 'Ben,100,33', 'Total Care,200,66');
    expect(await linesOf(csv, { values, strict: false })).toHaveLength(3);
  });
});

describe('what contradicts the return', () => {
  test.each([
    ['a currency', table(`${HEADINGS},Currency`, `${MERE},NZD`, `${OLIVER},USD`), error(3, 6, /currency/)],
    ['a tax', table(`${HEADINGS},Tax type`, `${MERE},RWT`, `${OLIVER},NRWT`), error(3, 6, /another form/)],
    ['a row of units', table(HEADINGS, ",,,$'000,", MERE), error(2, 4, /unit/)],
    ['a period lower down', table(HEADINGS, MERE, 'Period: March 2026', OLIVER), error(3, undefined, /differs/)],
    ['a title with a unit', `All amounts in AUD\r\n${TWO}`, warning(1, undefined, /unit/)],
    ['a title with a month', `Interest paid in January 2026\r\n${TWO}`, warning(1, undefined, /not the period's/)],
    ['a range of days', `Period:,1/1/2026 to 31/1/2026\r\n${TWO}`, warning(1, undefined, /not the period's/)],
  ])('is reported: %s', async (_name, csv, problem) => {
    expect(await problemsOf(csv)).toMatchObject([problem]);
  });

  test.each([
    'Printed 3 March 2026',
    'Final dividend of 12 cents a share for the year to June 2025',
    'Period: 1 December 2025 to 28 February 2026',
    'Series 2 bonds maturing June 2030',
  ])('is not found in "%s"', async (title) => {
    expect(await problemsOf(`${title}\r\n${TWO}`)).toEqual([]);
  });

  test('is not looked for in a column that is mapped to ignore', async () => {
    const csv = table(`${HEADINGS},Currency`, `${MERE},AUD`);
    expect(await problemsOf(csv, { columns: { Currency: 'ignore' } })).toEqual([]);
  });
});

describe('in a workbook', () => {
  const cell = (value) => ({ xml: `<v>${value}</v>`, attributes: 's="1"' });
  const book = (format, ...rows) => zip(workbookParts(rows, { formats: [format] }));
  const [headings, mere] = [HEADINGS.split(','), MERE.split(',')];

  test.each(['[$USD] #,##0.00', '[$€-2] #,##0.00', '&quot;US$&quot;0.00', '£0.00'])('%s is refused', async (format) => {
    expect(await problemsOf(book(format, headings, mere.with(3, cell(100))))).toMatchObject([error(2, 4, /currency/)]);
  });

  test.each(['[$NZD] #,##0.00', '[$$-1409]#,##0.00', '[$-409]0.00'])('%s is dollars', async (format) => {
    expect(await problemsOf(book(format, headings, mere.with(3, cell(100))))).toEqual([]);
  });

  test('a cell that is merged down a column that is read is warned of', async () => {
    const parts = workbookParts([['Interest'], headings, mere, OLIVER.split(',').with(4, '')]);
    const merges = ['A1:E1', 'E3:E4', 'F3:F4', 'A6:E8'].map((range) => `<mergeCell ref="${range}"/>`).join('');
    parts['xl/sheet.xml'] = parts['xl/sheet.xml'].replace('</sheetData>', `$&<mergeCells>${merges}</mergeCells>`);
    expect(await problemsOf(zip(parts))).toMatchObject([warning(3, 5, /merged/)]);
  });

  test('an account number that became a date is warned of', async () => {
    expect(await problemsOf(book('d-mmm', headings, mere.with(0, cell(46054))))).toMatchObject([warning(2, 1, /date/)]);
  });

  test('a month that was typed, and became its first day, is the period', async () => {
    const returns = await read(book('mmm-yy', ['Period', cell(46054)], headings, mere), {
      ...IPS,
      periodEndDate: undefined,
    });
    expect(returns[0].periodEndDate).toBe('2026-02-28');
  });
});
