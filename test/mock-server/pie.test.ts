import { expect, test } from 'vitest';
import { FORMS } from '../../src/returns/forms/index.js';
import { useMock } from '../support/mock.js';
import { sampleLine, sampleReturn } from '../support/returns.js';
import { schemaErrors } from '../support/xsd.js';

const { mock, wire } = useMock();
const amendment = { reason: 'MATH', details: 'Corrected' };
const certificates = (indexes, changes, amendType) =>
  sampleReturn('PIE-CER', {
    lineItems: indexes.map((index) => sampleLine('PIE-CER', index, { amendType })),
    ...changes,
  });
const codesOf = async (taxReturn) => (await wire.file(taxReturn)).codes;

test('certificates come in parts, the reconciliation closes the year, and later ones are an amendment', async () => {
  expect(await codesOf(certificates([0], { amendment }, 'A'))).toEqual([103]);
  const parts = [await wire.file(certificates([0, 1])), await wire.file(certificates([2]))];
  expect(await codesOf(sampleReturn('PIE-ANN'))).toEqual([0]);
  expect(await codesOf(sampleReturn('PIE-ANN'))).toEqual([107]);
  expect(await codesOf(certificates([3]))).toEqual([107]);
  parts.push(await wire.file(certificates([3], { amendment }, 'A')));

  const held = [];
  for (const { key } of parts) {
    const { lines, text } = await wire.retrieve({ ...certificates([]), submissionKey: key });
    expect(schemaErrors(text, 'xsd', FORMS['PIE-CER'].schema.fileName)).toEqual([]);
    held.push(lines.map(({ referenceId, incomeInformation }) => `${referenceId} ${incomeInformation[0].incomeType}`));
  }
  expect(held).toEqual([['R0 PIE', 'R1 PIE'], ['R2 PIE'], ['R3 PIE']]);
});

test('references are unique in the year, and a change needs the key of the part that holds the certificate', async () => {
  const [first, second] = [await wire.file(certificates([0])), await wire.file(certificates([1]))];
  const under = ({ key }, more) => ({ amendment: { ...amendment, submissionKey: key, ...more } });
  expect(await codesOf(certificates([0]))).toEqual([993]);
  expect(await codesOf(certificates([0], { periodEndDate: '2024-03-31' }))).toEqual([0]);
  expect(await codesOf(certificates([0], under(second), 'A'))).toEqual([993]);
  expect(await codesOf(certificates([0], under(second, { reverseReplace: true })))).toEqual([993]);
  expect(await codesOf(certificates([0], { amendment }, 'U'))).toEqual([997]);
  expect(await codesOf(certificates([0], { amendment: { ...amendment, reverseReplace: true } }))).toEqual([997]);
  expect(await codesOf(certificates([0], under(second), 'U'))).toEqual([994]);
  expect(await codesOf(certificates([0, 0], under(first), 'U'))).toEqual([998]);
  expect(await codesOf(certificates([1, 2], under(second, { reverseReplace: true })))).toEqual([0]);
  expect(await codesOf(certificates([0], under(first), 'D'))).toEqual([0]);
  expect(await codesOf(certificates([0], under(second), 'A'))).toEqual([0]);
  expect((await mock.listReturns({ periodEndDate: '2025-03-31' })).map(({ lineCount }) => lineCount)).toEqual([0, 3]);
});

test.each([
  ['PIE-PRD', 'grossIncome'],
  ['PIE-ANN', 'totalIncomeLoss'],
])('%s is amended and retrieved with or without its key', async (form, figure) => {
  await wire.file(certificates([0]));
  const { key } = await wire.file(sampleReturn(form));
  for (const [submissionKey, amount] of [
    [undefined, '1.10'],
    [key, '2.20'],
  ]) {
    const amended = sampleReturn(form, { amendment: { ...amendment, submissionKey }, [figure]: amount });
    expect((await wire.file(amended)).key).toBe(key);
    const { body, text } = await wire.retrieve({ ...amended, submissionKey });
    expect(body).toMatchObject([{ formFields: { submissionKey: key, [figure]: amount } }]);
    expect(schemaErrors(text, 'xsd', FORMS[form].schema.fileName)).toEqual([]);
    expect(await mock.getReturn(key)).toMatchObject({ [figure]: amount, totals: { grossAmount: amount } });
  }
});

test('a status call reports the minor form type, may filter by it, and is refused for certificates', async () => {
  const part = await wire.file(certificates([0]));
  const { key } = await wire.file(sampleReturn('PIE-PRD'));
  const changes = { minorFormType: undefined };
  const listed = async (query, options) =>
    (await wire.status(query, options)).statuses.map(({ minorFormType, status }) => `${minorFormType} ${status.code}`);
  expect(await listed(sampleReturn('PIE-ANN'))).toEqual(['ANN EXP']);
  expect(await listed(sampleReturn('PIE-ANN'), { changes })).toEqual(['PRD OPRCG', 'ANN EXP']);
  expect(await listed(sampleReturn('PIE-ANN', { periodEndDate: '2025-01-31' }), { changes })).toEqual(['PRD OVERDU']);
  expect((await wire.status(certificates([]))).codes).toEqual([140]);
  expect((await wire.status(sampleReturn('PIE-ANN', { submissionKey: part.key }), { changes })).codes).toEqual([986]);
  expect((await wire.retrieve(sampleReturn('PIE-ANN'), { changes })).codes).toEqual([140]);
  expect((await wire.retrieve(sampleReturn('PIE-ANN', { submissionKey: key }), { changes })).codes).toEqual([0]);
});

test('a yearly form takes only 31 March', async () => {
  expect(await codesOf(certificates([0], { periodEndDate: '2025-02-28' }))).toEqual([104]);
});

test('a return that is queued overnight can be amended the next day', async () => {
  await mock.seed({ returns: [sampleReturn('PIE-PRD', { hold: 'overnight' })] });
  expect(await codesOf(sampleReturn('PIE-PRD', { amendment }))).toEqual([144]);
  await mock.setClock('2025-04-11');
  expect(await codesOf(sampleReturn('PIE-PRD', { amendment }))).toEqual([0]);
});
