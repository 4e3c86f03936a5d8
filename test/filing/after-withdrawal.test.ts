import { describe, expect, test } from 'vitest';
import { withdrawReturn } from '../../src/filing/index.js';
import { SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';
import { summarise, useOffice, WHY, withGross } from './office.js';

const office = useOffice();
const MULTI_FILER = '123752058';

/** Each amount is paid to the account of its index. */
const fileOf = (identifier, amounts) =>
  sampleReturn('IPS', {
    identifier,
    lineItems: amounts.map((dollars, account) => withGross(sampleLine('IPS', account), `${dollars}.00`)),
  });
const inModeR = (taxReturn, submissionKey) => ({
  ...taxReturn,
  amendment: { ...WHY, reverseReplace: true, submissionKey },
});
const withdraw = ({ form, identifier, periodEndDate }, { submissions } = {}) =>
  withdrawReturn(
    office.client,
    { form, identifier, periodEndDate },
    { journal: office.journal, ...WHY, submissionKey: submissions?.[0].submissionKey },
  );
const expectHeld = async (...files) =>
  expect(await office.held()).toEqual(summarise(files.flatMap(({ lineItems }) => lineItems)));

describe.each([
  ['one submission', {}],
  ['several', { filer: 'multi', partSize: 2 }],
])('beside a filing of %s, the correction of a withdrawn file', (_, options) => {
  const [first, second, corrected] = [
    [1, 2, 3, 4],
    [1, 12, 13, 14],
    [1, 12, 13, 15],
  ].map((it) => fileOf(MULTI_FILER, it));

  test.each([
    ['amend', (taxReturn) => office.amend(taxReturn)],
    ['a reverse/replace', (taxReturn) => office.file(inModeR(taxReturn))],
  ])('does not replace it by %s, though they share a line', async (_, correct) => {
    await office.file(first, options);
    await withdraw(second, await office.file(second, { additional: true }));
    await expect(correct(corrected)).rejects.toThrow('was withdrawn');
    await expectHeld(first);
    await correct(fileOf(MULTI_FILER, [1, 2, 3, 5]));
    await expectHeld(fileOf(MULTI_FILER, [1, 2, 3, 5]));
  });
});

test("a single filer's withdrawn file does not overwrite the one that was filed again", async () => {
  const [first, second] = [
    [1, 2, 3, 4],
    [1, 12, 13, 14],
  ].map((it) => fileOf(SINGLE_FILER, it));
  await office.file(first);
  await office.file(second, { additional: true });
  await withdraw(first);
  const { submissions } = await office.file(first);
  await expect(office.amend(second)).rejects.toThrow('was withdrawn');
  await expect(office.amend(second, { submissionKey: submissions[0].submissionKey })).rejects.toThrow(
    'more than one file',
  );
  await expectHeld(first);
});

test('a reverse/replace of the only submission needs no key, though it was withdrawn', async () => {
  const taxReturn = fileOf(MULTI_FILER, [1, 2]);
  await office.file(taxReturn);
  await withdraw(taxReturn);
  await office.file(inModeR(taxReturn));
  await expectHeld(taxReturn);
});

test('a withdrawn dividend can be filed again beside an equal one, whose date IR hides', async () => {
  const paidOn = (paymentDate) =>
    sampleReturn('DWT', {
      lineItems: [0, 1].map((it) => sampleLine('DWT', it, { paymentDate, dividendDeclaredDate: '2025-03-01' })),
    });
  const [first, second] = ['2025-03-10', '2025-03-25'].map(paidOn);
  await office.file(first);
  await withdraw(second, await office.file(second, { additional: true }));
  await office.file(second, { additional: true });
  await expectHeld(first, second);
});

test('amend does not warn of fields that IR hides when there is no line to compare', async () => {
  const dividend = sampleReturn('DWT');
  await office.file(dividend);
  await withdraw(dividend);
  expect((await office.amend(dividend)).warnings).toEqual([]);
  await expectHeld(dividend);
});
