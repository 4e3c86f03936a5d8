import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { checkFile, readReturns, streamReturns, writeReturns, writeTemplate } from '../../src/formats/index.js';
import { examplePath, write } from './support.js';

const PATH = examplePath('interest.csv');
const IPS = { form: 'IPS', identifier: '123752058', periodEndDate: '2026-02' } as const;

test.each([null, undefined])('an option that is %s is not given', async (none) => {
  const common = { sheet: none, encoding: none, name: none, signal: none, strict: none, custodian: none, now: none };
  const options = { ...IPS, ...common, columns: none, values: none };
  const returns = await readReturns(PATH, IPS);
  expect(await checkFile(PATH, options)).toEqual(await checkFile(PATH, IPS));
  expect(await readReturns(PATH, { ...options, amendment: none, skipChecks: none })).toEqual(returns);
  expect(await readReturns(PATH, { ...IPS, columns: { Name: none }, values: { rate: none } })).toEqual(returns);

  const [myir, unnamed] = [examplePath('ips.csv'), { form: none, identifier: none, periodEndDate: none }];
  expect(await readReturns(myir, unnamed)).toEqual(await readReturns(myir, none));
  const amendment = { reason: none, details: none, submissionKey: none };
  const streamed = streamReturns(myir, { ...unnamed, amendment, ignoreHeaderTotals: none });
  await writeReturns(streamed, new PassThrough().resume(), { to: 'json', software: none });

  const details = { contactName: none, contactPhone: none, pieName: none, keepText: none };
  expect(await write(returns, { to: 'csv', ...details })).toEqual(await write(returns, { to: 'csv' }));
  await expect(writeTemplate('IPS', new PassThrough(), { to: none })).rejects.toThrow('format is not known');
});
