import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { writeReturns } from '../../src/formats/index.js';
import { prepareReturn } from '../../src/returns/check.js';
import { encodeFileRequest } from '../../src/returns/payloads.js';
import { SOFTWARE, sampleLine, sampleReturn } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';
import { edit, example, like, NOW, read, write } from './support.js';

const CSV = { to: 'csv', contactName: 'Accounts Team', contactPhone: '035550100', pieName: 'Example Balanced Fund' };
const withLine = (form, changes, header) =>
  sampleReturn(form, {
    lineItems: [sampleLine(form, 0, { referenceId: form === 'PIE-CER' ? 'R' : undefined, ...changes })],
    ...header,
  });
const AMENDMENT = { reason: 'KEY', details: 'Late' };

test.each(['ips.csv', 'ail.csv', 'dwt.csv', 'rwt.csv', 'nrt.csv', 'pie-year.csv'])(
  '%s is written back byte for byte, with no warning',
  async (name) => {
    expect(await write(await read(example(name)), CSV)).toEqual({ text: example(name), warnings: [] });
  },
);

test('a periodic return is written in the version that holds its figures', async () => {
  const csv = example('pie-periodic.csv').replace('Example Global Bond Fund', CSV.pieName);
  expect(await write(await read(csv), CSV)).toEqual({ text: csv, warnings: [] });
});

test('a name that myIR asks for and a return lacks is a warning that names its flag', async () => {
  const { warnings } = await write([sampleReturn('PIE-ANN')], { to: 'csv' });
  expect(warnings).toMatchObject([like({ mend: /--pie-name/ })]);
  expect((await write(withLine('IPS'), { to: 'csv' })).warnings).toMatchObject([like({ mend: /--contact-name/ })]);
});

test.each(['A', 'R'])('mode %s is kept, with a warning for the reason', async (mode) => {
  const csv = edit(example('ips.csv'), [1, 8, mode]);
  const written = await write(await read(csv, { amendment: AMENDMENT }), CSV);
  expect(written).toMatchObject({ text: csv, warnings: [{ path: 'amendment' }] });
});

describe('what a CSV cannot hold', () => {
  const income = { grossAmount: '10.00', deductedAmount: '1.00' };

  test.each([
    ['a reference', withLine('IPS', { referenceId: 'Mine' }), 'lineItems[0].referenceId'],
    ['a line number', withLine('IPS', { lineNumber: 4 }), 'lineItems[0].lineNumber'],
    ['a country', withLine('IPS', { primaryCountry: 'NZ' }), 'lineItems[0].primaryCountry'],
    ['a submission key', withLine('IPS', {}, { submissionKey: 9 }), 'submissionKey'],
    ['an account id', withLine('IPS', {}, { identifier: '123752058IPS001', identifierType: 'ACC' }), 'identifierType'],
    ['padding', withLine('IPS', { primaryName: ' Mere' }), 'lineItems[0].primaryName'],
    [
      "a holder's macron",
      withLine('IPS', { accountHolders: [{ name: 'Tāne' }] }),
      'lineItems[0].accountHolders[0].name',
    ],
    ['two incomes', withLine('IPS', { incomeInformation: [income, income] }), 'lineItems[0].incomeInformation'],
    [
      'a part that is zero-rated',
      withLine('AIL', { incomeInformation: [{ grossAmount: '10', interestZeroRated: '4' }] }),
      'lineItems[0].incomeInformation.interestZeroRated',
    ],
    [
      'an exchange rate of 1',
      withLine('DWT', {
        incomeInformation: [{ ...income, australianDividendsPaid: true, australianExchangeRate: '1' }],
      }),
      'lineItems[0].incomeInformation.australianExchangeRate',
    ],
    ['a March return for the whole year', sampleReturn('PIE-PRD', { includeAprilToFeb: true }), 'includeAprilToFeb'],
    ["a PIE's amendment", sampleReturn('PIE-ANN', { amendment: AMENDMENT }), 'amendment'],
    ['no country', withLine('PIE-CER', { country: undefined }), 'lineItems[0].country'],
  ])('is a warning: %s', async (_name, taxReturn, path) => {
    expect((await write(taxReturn, CSV)).warnings.map((warning) => warning.path)).toContain(path);
  });

  test.each([
    [
      'an update',
      withLine('IPS', { amendType: 'U', referenceId: 'R' }, { amendment: AMENDMENT }),
      /not update or delete/,
    ],
    [
      'a name with no ASCII form',
      withLine('IPS', { primaryName: '王芳' }),
      /characters that myIR's layout cannot hold/,
    ],
    ['an identifier that looks damaged', withLine('IPS', { externalID: '1.2E+5' }), /scientific notation/],
    [
      'a ratio finer than hundredths',
      withLine('RWT', { incomeInformation: [{ ...income, incomeType: 'MAORI', creditRatio: '1.005' }] }),
      /finer/,
    ],
    ['an income of no type', withLine('NRT', { incomeInformation: [income] }), /type is missing/],
    ['a certificate with two incomes', withLine('PIE-CER', { incomeInformation: [income, income] }), /one income/],
    ['a formula after a semicolon', withLine('IPS', { primaryName: 'Mere;=1+1' }), /formula/],
  ])('is an error, and nothing is written: %s', async (_name, taxReturn, message) => {
    const path = join(tempDir(), 'out.csv');
    await expect(writeReturns([sampleReturn('DWT'), taxReturn], path, CSV)).rejects.toMatchObject(
      like({ code: 'CANNOT_CONVERT', message }),
    );
    expect(existsSync(path)).toBe(false);
  });

  test('is counted, not repeated', async () => {
    const { warnings } = await write(sampleReturn('IPS', { lineCount: 1200 }), CSV);
    expect(warnings).toMatchObject([like({ path: 'lineItems[0].referenceId', message: /1,200 times/ })]);
  });

  test('keeps every cent of a line that becomes several rows', async () => {
    const incomeInformation = ['1.01', '2.02', '4.04'].map((grossAmount, index) => ({
      incomeType: index ? 'NRINT' : 'ROYALT',
      grossAmount,
    }));
    const [{ lineItems }] = await read((await write(withLine('NRT', { incomeInformation }), CSV)).text);
    expect(lineItems.map((line) => line.incomeInformation.map(({ grossAmount }) => grossAmount))).toEqual([
      ['2.02', '1.01'],
      ['4.04'],
    ]);
  });
});

test("text is fitted to myIR's characters with a warning, or kept if asked", async () => {
  const taxReturn = withLine('IPS', { primaryName: 'Tāne, "Mere" [Søn]' });
  const plain = await write(taxReturn, CSV);
  expect(plain.text).toContain(",Tane 'Mere' (Son),");
  expect(plain.warnings).toMatchObject([{ path: 'lineItems[0].primaryName' }]);
  const kept = await write(taxReturn, { ...CSV, keepText: true });
  expect(kept.warnings).toEqual([]);
  expect((await read(kept.text))[0].lineItems[0].primaryName).toBe('Tāne, "Mere" [Søn]');
});

describe.each([false, true])('with keepText %s', (keepText) => {
  test.each(['=1+1', '+SUM(A1)', '-2+3', '@A1', "'=1", '\t=1', '+64 21 555'])(
    '%j runs as no formula, warns, and reads back',
    async (value) => {
      const options = { ...CSV, contactName: value, keepText };
      const { text, warnings } = await write(withLine('IPS', { externalID: value, primaryPhone: value }), options);
      expect(
        parse(text, { bom: true, relax_column_count: true })
          .flat()
          .filter((cell) => /^\s*[=+@-]/.test(cell)),
      ).toEqual([]);
      expect(warnings.filter(({ message }) => /apostrophe/.test(message))).toHaveLength(3);
      expect((await read(text))[0].lineItems[0]).toMatchObject({
        externalID: value.trim(),
        primaryPhone: value.trim(),
      });
    },
  );
});

test('a negative amount and a phone of digits after a plus are numbers, so they stay as they are', async () => {
  const { text, warnings } = await write(
    withLine('IPS', { primaryPhone: '+6421555', incomeInformation: [{ grossAmount: -1.5 }] }),
    CSV,
  );
  expect(text).toContain(',+6421555,F,1,-150,');
  expect(warnings).toEqual([]);
});

test('JSON is always an array, written to a path or a stream', async () => {
  const path = join(tempDir(), 'out.json');
  const returns = [sampleReturn('DWT', { lineCount: 2 }), sampleReturn('PIE-PRD')];
  expect(await writeReturns(returns, path, { to: 'json' })).toEqual([]);
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(returns);
  expect(JSON.parse((await write(returns[1], { to: 'json' })).text)).toEqual([returns[1]]);
});

test('XML is the request that the client would send', async () => {
  const taxReturn = sampleReturn('NRT', { lineCount: 2 });
  const request = encodeFileRequest(prepareReturn(taxReturn, { now: NOW }).taxReturn, SOFTWARE);
  expect(await write(taxReturn, { to: 'xml', software: SOFTWARE })).toEqual({ text: `${request}\n`, warnings: [] });
  expect((await write(taxReturn, { to: 'xml' })).warnings).toMatchObject([{ path: 'software' }]);
  await expect(write(sampleReturn('IPS', { lineCount: 5001 }), { to: 'xml' })).rejects.toThrow(
    /one request holds 5,000/,
  );
  await expect(write({ ...taxReturn, amendment: {} }, { to: 'xml' })).rejects.toThrow(/reason/);
});

test('a value that does not fit the schema, a wrong option and a missing folder are refused', async () => {
  const inexact = withLine('IPS', { incomeInformation: [{ grossAmount: 0.1 + 0.2 }] });
  await expect(write(inexact, CSV)).rejects.toMatchObject({
    problems: [{ path: 'lineItems[0].incomeInformation[0].grossAmount' }],
  });
  await expect(write([], { to: 'pdf' })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  await expect(writeReturns([], join(tempDir(), 'no', 'out'), CSV)).rejects.toMatchObject({ code: 'STORAGE_FAILED' });
});

test('empty text in place of the lines is refused, not written as a nil return', async () => {
  await expect(write(sampleReturn('IPS', { lineItems: '' }), { to: 'json' })).rejects.toMatchObject({
    problems: [{ path: 'lineItems', message: 'lineItems is not an array' }],
  });
});
