import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkFile, readReturns } from '../../src/formats/index.js';
import { at, example, examplePath, NOW, rowsOf } from './support.js';

const CLEAN = {
  'ips.csv': [['IPS', 8, '16915.99', '5491.81']],
  'ail.csv': [['AIL', 4, '19687.75', '393.76']],
  'dwt.csv': [['DWT', 5, '5187.50', '259.38']],
  'rwt.csv': [['RWT', 4, '4276.00', '657.50']],
  'nrt.csv': [['NRT', 4, '18458.20', '1242.02']],
  'ips.json': [['IPS', 3, '5343.92', '2024.94']],
  'dwt.xlsx': [['DWT', 5, '5187.50', '259.38']],
  'interest.csv': [['IPS', 5, '6265.20', '2235.20']],
  'shareholders.xlsx': [['DWT', 4, '9875.00', '493.75']],
  'pie-periodic.csv': [
    ['PIE-PRD', 0, '214600.33', '34666.18'],
    ['PIE-PRD', 0, '108331.90', '18096.08'],
  ],
  'pie-year.csv': [
    ['PIE-CER', 6, '19807.95', '2714.78'],
    ['PIE-ANN', 0, '19807.95', '2714.78'],
  ],
};

test.each(Object.entries(CLEAN))('%s checks clean', async (name, expected) => {
  const naming = name === 'interest.csv' && { form: 'IPS', identifier: '123752058', periodEndDate: '2026-02' };
  const { problems, returns } = await checkFile(examplePath(name), { now: NOW, ...naming });
  expect(problems).toEqual([]);
  expect(returns.map(({ form, lineCount, totals }) => [form, lineCount, ...Object.values(totals)])).toEqual(expected);
});

test('every example of a return is tested here', () => {
  const names = readdirSync(examplePath('')).filter((name) => !name.endsWith('.xml') && name !== 'aeoi');
  expect(names.toSorted()).toEqual([...Object.keys(CLEAN), 'mistakes.csv'].toSorted());
});

test('the workbook holds the same return as the CSV', async () => {
  const [workbook, csv] = await Promise.all(
    ['dwt.xlsx', 'dwt.csv'].map((name) => readReturns(examplePath(name), { now: NOW })),
  );
  expect(workbook).toEqual(csv);
});

test('mistakes.csv shows each mistake once, with its place and value', async () => {
  const { ok, problems } = await checkFile(examplePath('mistakes.csv'), { now: NOW });
  expect(ok).toBe(false);
  expect(problems).toMatchObject([
    at(2, 11, { code: 21, message: /decimal point/ }),
    at(3, 6, { code: null, message: /unquoted comma/ }),
    at(4, 4, { code: 22 }),
    at(6, 5, { code: 21, message: /two-digit year/ }),
    at(7, 10, { code: null, message: /number of holders/ }),
    at(9, 2, { code: 21, message: /Excel has lost its digits/ }),
    at(10, 6, { code: 989 }),
    at(11, 12, { severity: 'warning' }),
  ]);
  const rows = rowsOf(example('mistakes.csv'));
  for (const { location, value = '' } of problems) expect(value).toBe(rows[location.row - 1][location.column - 1]);
});
