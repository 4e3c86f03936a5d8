import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { writeTemplate } from '../../src/formats/index.js';
import { LAYOUTS } from '../../src/formats/myir/layouts.js';
import { COLUMNS, columnsOf, holderColumns, TABLE_FORMS } from '../../src/formats/table/columns.js';
import { neededFields } from '../../src/formats/table/plan.js';
import { toDollars } from '../../src/returns/money.js';
import { sampleLine, sampleReturn } from '../support/returns.js';
import { runs } from '../support/size.js';
import { check, example, like, read, write, zip } from './support.js';

const EXAMPLES = { IPS: 'ips', AIL: 'ail', DWT: 'dwt', RWT: 'rwt', NRT: 'nrt', 'PIE-CER': 'pie-year' };
const exampleOf = async (form) => (await read(example(`${EXAMPLES[form]}.csv`)))[0];
const incomesOf = ({ lineItems }) => lineItems.flatMap(({ incomeInformation }) => incomeInformation);

describe.each(['table', 'xlsx'])('as %s', (to) => {
  const again = async (taxReturn) => (await read((await write(taxReturn, { to })).bytes))[0];

  test.each(TABLE_FORMS)('the example of %s reads back the same, with a row for each income', async (form) => {
    const taxReturn = await exampleOf(form);
    const back = await again(taxReturn);
    expect(incomesOf(back)).toEqual(incomesOf(taxReturn));
    if (form === 'NRT') expect(back.lineItems.toSpliced(2, 2)).toEqual(taxReturn.lineItems.toSpliced(2, 1));
    else expect(back).toEqual(taxReturn);
  });

  test("any text and amount reads back the same, with the payer's own references", async () => {
    const unit = fc.constantFrom(...'aā0 ,"\'=+@<&-', '_x0041_');
    const text = fc.string({ unit, minLength: 1, maxLength: 6 }).map((each) => `${each.trim()}a`);
    const dollars = fc.bigInt(-(10n ** 13n) + 1n, 10n ** 15n - 1n).map(toDollars);
    const born = fc.date({ min: new Date('1890-01-01'), max: new Date('2020-01-01'), noInvalidDate: true });
    const property = fc.asyncProperty(text, text, dollars, born, async (externalID, name, grossAmount, date) => {
      const accountHolders = [{ name }, { dateOfBirth: date.toISOString().slice(0, 10) }];
      const line = sampleLine('IPS', 0, { externalID, accountHolders, incomeInformation: [{ grossAmount }] });
      expect((await again(sampleReturn('IPS', { lineItems: [line] }))).lineItems).toEqual([line]);
    });
    await fc.assert(property, { seed: 9, numRuns: runs(40) });
  });
});

test('a CSV table guards a formula, and a workbook holds it as text', async () => {
  const taxReturn = sampleReturn('IPS', { lineItems: [sampleLine('IPS', 0, { primaryName: '=1+1' })] });
  expect(await write(taxReturn, { to: 'table' })).toMatchObject({
    text: expect.stringContaining(",'=1+1,"),
    warnings: [like({ message: /formula/ })],
  });
  const sheet = strFromU8(unzipSync((await write(taxReturn, { to: 'xlsx' })).bytes)['xl/worksheets/sheet1.xml']);
  expect(sheet).toContain('t="inlineStr"><is><t>=1+1</t>');
});

test.each([
  ['two returns', [sampleReturn('IPS'), sampleReturn('AIL')]],
  ['figures alone', sampleReturn('PIE-PRD')],
  ['changes to a return', sampleReturn('IPS', { amendment: { reason: 'KEY', details: 'Late' } })],
])('a table of %s is refused', async (_name, returns) => {
  await expect(write(returns, { to: 'table' })).rejects.toMatchObject({ code: 'CANNOT_CONVERT' });
});

async function template(form, to) {
  const stream = new PassThrough();
  const bytes = buffer(stream);
  await writeTemplate(form, stream, { to }).finally(() => stream.end());
  return bytes;
}

test.each(TABLE_FORMS)('the template of %s, filled in, is read with no mapping', async (form) => {
  const { lineItems, ...naming } = await exampleOf(form);
  const first = { ...naming, lineItems: lineItems.slice(0, 1) };
  const row = (await write(first, { to: 'table' })).text.split('\r\n')[5];
  expect(await read(`${await template(form, 'table')}${row}`, { ...naming, strict: true })).toEqual([first]);

  const parts = unzipSync(await template(form, 'xlsx'));
  const cells = row.split(',').map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`);
  const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']).replace('</sheetData>', `<row>${cells.join('')}</row>$&`);
  const filled = zip({ ...parts, 'xl/worksheets/sheet1.xml': sheet });
  expect(await read(filled, naming)).toEqual([first]);
  expect((await check(filled, naming)).tables[0].columns.filter(({ field }) => !field)).toEqual([]);
});

test("a template's identifiers are text, and its choices are drop-downs", async () => {
  const parts = unzipSync(await template('NRT', 'xlsx'));
  const [sheet, styles, notes] = ['worksheets/sheet1', 'styles', 'worksheets/sheet2'].map((name) =>
    strFromU8(parts[`xl/${name}.xml`]),
  );
  const formats = [...styles.split('<cellXfs')[1].matchAll(/numFmtId="(\d+)"/g)].map(([, id]) => id);
  const formatOf = (column) => formats[new RegExp(`<col min="${column}"[^>]* style="(\\d)"`).exec(sheet)[1]];
  expect([1, 3, 7].map(formatOf)).toEqual(['49', '49', '49']);
  expect(sheet).toContain('"Interest,Dividend,Royalty,Copyright royalty"');
  expect(notes).toContain('accountHolders[0].irdNumber');
});

test('the manual lists the columns that are read; `vitest -u` rewrites it', async () => {
  const rowsOf = (cells) => cells.map((each) => `| ${each.join(' | ')} |`).join('\n');
  const plain = new Map();
  for (const form of TABLE_FORMS) {
    for (const { title, field, help, names } of columnsOf(form)) {
      const key = JSON.stringify([title, `\`${field}\``, help, names.join(', ')]);
      plain.set(key, [...(plain.get(key) ?? []), neededFields(form).includes(field) ? `**${form}**` : form]);
    }
  }
  const plainRows = [...plain].map(([key, forms]) => JSON.parse(key).toSpliced(2, 0, forms.join(', ')));
  const records = LAYOUTS.flatMap(({ form, ...rows }) =>
    [rows.header, rows.widerHeader, rows.line, rows.holder]
      .filter(Boolean)
      .map(({ indicator, columns }) => [
        form,
        `\`${indicator}\``,
        columns.map(({ title }, index) => `${index + 2} ${title}`).join('; '),
      ]),
  );
  const holders = holderColumns('PIE-CER').map(({ field }) => `\`${field}\``);
  expect(Object.keys(COLUMNS)).toEqual(TABLE_FORMS);
  await expect(`# Columns

This page is generated from the tables that read the files, by \`test/formats/table-write.test.ts\`.

## Plain tables

A [plain table](tables.md) must have the columns in which its form is bold. A field's own name is a heading too.

| Heading | Field | Forms | Holds | Also headed |
|---|---|---|---|---|
${rowsOf(plainRows)}

A joint holder's fields are ${holders.join(', ')} (the last for a PIE only), as in \`accountHolders[0].name\`.

## myIR's layouts

Column 1 is the record's kind. In the five withholding forms, money is in cents, rates and ratios in hundredths of a
percent, and the exchange rate in ten-thousandths. A [PIE](pie.md)'s records have dollars and percentages.

| Form | Record | Columns |
|---|---|---|
${rowsOf(records)}
`).toMatchFileSnapshot('../../docs/columns.md');
});
