import { expect, test } from 'vitest';
import { STATUS_CODES } from '../../src/mock-server/state/statuses.js';
import { isUnfiled } from '../../src/returns/unfiled.js';
import { useMock } from '../support/mock.js';
import { MULTI_FILERS, SINGLE_FILER, sampleReturn } from '../support/returns.js';

const { mock, wire } = useMock();
/** Due on Monday 21 April, because the 20th is a Sunday. */
const period = { form: 'IPS', identifier: SINGLE_FILER, periodEndDate: '2025-03-31' };
const codesFor = async (query) => (await wire.status(query)).statuses.map(({ status }) => status.code ?? status.value);

test('an unfiled period is expected until its due date ends in New Zealand, and has no key', async () => {
  await mock.setClock('2025-04-21T11:58:00Z');
  expect((await wire.status(period)).statuses).toEqual([{ status: { code: 'EXP', value: 'Expected' } }]);
  expect(await mock.advanceClock(120_000)).toMatchObject({ today: '2025-04-22' });
  expect((await wire.status(period)).statuses).toEqual([{ status: { code: 'OVERDU', value: 'Overdue' } }]);
});

test.each([
  ['single', '2025-04-10', '2025-04-10', 'OPRCG', '2025-04-11', 'OPRCD'],
  ['single', '2025-04-21', '2025-04-21', 'OPRCG', '2025-04-22', 'OPRCD'],
  ['single', '2025-04-22', '2025-04-22', 'LPRCG', '2025-04-23', 'LPRCD'],
  ['multi', '2025-04-10', '2025-04-20', 'OPRCG', '2025-04-21', 'OPRCD'],
  ['multi', '2025-04-22', '2025-04-22', 'LPRCG', '2025-04-23', 'LPRCD'],
])("a %s filer's return of %s is on %s %s, and on %s %s", async (filer, receivedDate, day, code, nextDay, nextCode) => {
  const taxReturn = sampleReturn('IPS', { identifier: filer === 'multi' ? MULTI_FILERS.IPS : SINGLE_FILER });
  await mock.setClock(receivedDate);
  const { key } = await wire.file(taxReturn);
  await mock.setClock(day);
  expect((await wire.status(taxReturn)).statuses).toMatchObject([
    { status: { code }, receivedDate, submissionKey: key },
  ]);
  await mock.setClock(nextDay);
  expect(await codesFor(taxReturn)).toEqual([nextCode]);
});

test("each of the build packs' 22 statuses can be set on a period, and handed back to the clock", async () => {
  expect(Object.keys(STATUS_CODES)).toHaveLength(22);
  for (const status of Object.keys(STATUS_CODES)) {
    await mock.setStatus({ ...period, status });
    expect((await wire.status(period)).statuses[0].status.value).toBe(status);
  }
  await mock.setStatus({ ...period, status: null });
  expect(await codesFor(period)).toEqual(['EXP']);
});

test('six statuses mean that nothing is filed, by their code or their words', () => {
  const unfiled = ['Expected', 'Overdue', 'Default assessment', 'Optional', 'Converted', 'Draft'];
  const names = Object.keys(STATUS_CODES);
  expect(names.filter((status) => isUnfiled({ status }))).toEqual(unfiled);
  expect(names.filter((status) => isUnfiled({ code: STATUS_CODES[status] }))).toEqual(unfiled);
});

test('a status set with a key applies to that submission alone', async () => {
  const multi = { ...period, identifier: MULTI_FILERS.IPS };
  await wire.file(sampleReturn('IPS'));
  const { key } = await wire.file(sampleReturn('IPS'));
  await mock.setStatus({ ...multi, submissionKey: key, status: 'Under review' });
  expect(await codesFor(multi)).toEqual(['OPRCG', 'REV']);
  await expect(mock.setStatus({ ...period, submissionKey: key, status: 'Processed' })).rejects.toThrow(
    'no return with',
  );
});

test.each(['2025-04-10T09:00', '10/04/2025', '2025-02-30', new Date(Number.NaN), 1_744_000_000_000])(
  'the clock refuses %s',
  async (now) => {
    await expect(mock.setClock(now)).rejects.toThrow('now must be a date, or a time with its offset');
    expect((await mock.getClock()).today).toBe('2025-04-10');
  },
);
