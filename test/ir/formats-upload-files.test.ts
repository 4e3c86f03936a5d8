import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { checkFile, readReturns } from '../../src/formats/index.js';
import { ReturnsClient } from '../../src/index.js';
import { startMockServer } from '../../src/mock-server/index.js';
import { toCents } from '../../src/returns/money.js';
import { totalsOf } from '../../src/returns/totals.js';
import { read, write } from '../formats/support.js';
import { irPath } from '../support/ir-files.js';

const pathOf = (name) => irPath('upload-files', name);
const NAMES = readdirSync(irPath('upload-files'));
const WITHHOLDING = NAMES.filter((name) => name.endsWith('.csv') && !name.startsWith('PIE'));
const PIE = NAMES.filter((name) => name.startsWith('PIE'));

const amountsOf = ({ lineItems }) =>
  lineItems.map(({ incomeInformation }) =>
    incomeInformation.map((income) =>
      [income.grossAmount, income.deductedAilAmount ?? income.deductedAmount].map(toCents),
    ),
  );

test("IR's samples are all here", () => {
  expect([WITHHOLDING.length, PIE.length]).toEqual([7, 7]);
});

test.each(WITHHOLDING)(
  "%s checks clean with its header's totals, files, and retrieves to the same amounts",
  async (name) => {
    const { ok, returns, problems } = await checkFile(pathOf(name));
    const [deducted, gross] = readFileSync(pathOf(name), 'ascii').split(',').slice(5, 7).map(BigInt);
    expect(ok).toBe(true);
    expect(problems.filter(({ message }) => !message.includes('income has no amounts'))).toEqual([]);
    expect(Object.values(returns[0].totals).map(toCents)).toEqual([gross, deducted]);

    const mock = await startMockServer();
    onTestFinished(() => mock.close());
    const client = new ReturnsClient(mock.clientOptions());
    onTestFinished(() => client.close());
    const [taxReturn] = await readReturns(pathOf(name));
    const { submissionKey } = await client.file(taxReturn);
    const retrieved = await client.retrieveReturn({ ...taxReturn, submissionKey });
    expect(amountsOf(retrieved)).toEqual(amountsOf(taxReturn));
    expect(totalsOf(retrieved)).toEqual(returns[0].totals);
  },
);

test.each(WITHHOLDING)('%s gives the same return by way of a plain table', async (name) => {
  const returns = await readReturns(pathOf(name));
  for (const to of ['table', 'xlsx']) {
    expect(await read((await write(returns, { to })).bytes)).toEqual(returns);
  }
});

test.each(PIE)(
  '%s reads and converts, and its only errors are an early period or one investor number',
  async (name) => {
    const options = { skipChecks: true };
    const returns = await readReturns(pathOf(name), options);
    for (const to of ['csv', 'json']) expect(await read((await write(returns, { to })).text, options)).toEqual(returns);
    expect((await write(returns, { to: 'xml' })).text.match(/<\/s:Envelope>/g)).toHaveLength(returns.length);

    const errors = (await checkFile(pathOf(name))).problems.filter(({ severity }) => severity === 'error');
    const isEarly = ({ code, appliesTo }) => code === 104 && appliesTo === 'gateway';
    expect(errors.filter(isEarly)).toHaveLength(
      returns.filter(({ periodEndDate }) => periodEndDate < '2020-04-30').length,
    );
    expect(errors.filter((error) => !isEarly(error))).toMatchObject(
      name.startsWith('PIE IC') ? [{ code: 1005, value: '010000768' }] : [],
    );
  },
);

test.each([
  ['IPS Example', 'IPS', 4],
  ['NRT Example', 'NRT', 7],
  ['DWT Example', 'DWT', 7],
])("the template's sheet %s is read, and only its dummy values are at fault", async (sheet, form, lineCount) => {
  const { returns, problems } = await checkFile(pathOf('csv_data_template.xlsx'), { sheet });
  expect(returns).toMatchObject([{ form, periodEndDate: '2020-04-30', lineCount }]);
  const dummies = ['999999999', '333333333', 'YYYYMMDD', 'joint holder31@gmail.com'];
  expect(problems.filter(({ value }) => !dummies.includes(value))).toEqual([]);
});
