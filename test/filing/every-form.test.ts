import { describe, expect, test } from 'vitest';
import { FileJournal, verifyJournal, withdrawReturn } from '../../src/filing/index.js';
import { SINGLE_FILER, sampleLine, sampleReturn, WITHHOLDING_FORMS } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';
import { linesOf, summarise, useOffice, WHY } from './office.js';

const office = useOffice();

const withdraw = ({ form, identifier, periodEndDate }, options) =>
  withdrawReturn(office.client, { form, identifier, periodEndDate }, { journal: office.journal, ...WHY, ...options });
const otherComputer = () => ({ journal: new FileJournal(tempDir()) });
const messagesOf = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

describe.each([...WITHHOLDING_FORMS, 'PIE-CER'])('%s', (form) => {
  const returnOf = (...indexes) => sampleReturn(form, { lineItems: linesOf(form, indexes) });

  test('is filed, amended, withdrawn and filed again', async () => {
    await office.file(returnOf(0, 1, 2, 3));
    await office.amend(returnOf(0, 1, 2, 4), { scope: 'filing' });
    expect(await office.held()).toEqual(summarise(returnOf(0, 1, 2, 4).lineItems));
    expect(await withdraw(returnOf())).toMatchObject({ deleted: 4 });
    expect(await office.held()).toEqual([]);
    await office.file(returnOf(5, 6));
    expect(await office.held()).toEqual(summarise(returnOf(5, 6).lineItems));
    expect(await verifyJournal(office.client, { journal: office.journal })).toMatchObject([{ ok: true }]);
  });
});

describe('withdrawn certificates', () => {
  const year = sampleReturn('PIE-CER', { lineCount: 2 });
  const UNSEEN = /no call that lists PIE certificates/;

  test('the whole period is only the batches that the journal has, and it says so', async () => {
    await office.file(year);
    await office.file({ ...year, lineItems: linesOf('PIE-CER', [7]) }, otherComputer());
    expect(messagesOf(await withdraw(year, { scope: 'period' }))).toMatch(UNSEEN);
    expect(await office.held()).toHaveLength(1);
  });

  test('nothing left to withdraw is not taken as proof that IR holds none', async () => {
    await office.file(year);
    expect(messagesOf(await withdraw(year))).not.toMatch(UNSEEN);
    await office.file(year, otherComputer());
    expect(messagesOf(await withdraw(year))).toMatch(UNSEEN);
  });
});

describe('a finished filing that is run again', () => {
  const returnOf = (...indexes) =>
    sampleReturn('IPS', { identifier: SINGLE_FILER, lineItems: linesOf('IPS', indexes) });
  const ELSEWHERE = /changed from elsewhere/;

  test('stops if it was amended here, and then withdrawn from elsewhere', async () => {
    await office.file(returnOf(0, 1));
    await office.amend(returnOf(0, 2));
    await withdraw(returnOf(), otherComputer());
    await expect(office.file(returnOf(0, 1))).rejects.toThrow('no longer shows all the lines');
  });

  test.each([
    ['unchanged', [0, 1]],
    ['amended', [0, 2]],
  ])('warns of lines added from elsewhere, if %s here', async (_, indexes) => {
    await office.file(returnOf(0, 1));
    await office.amend(returnOf(...indexes));
    expect(messagesOf(await office.file(returnOf(0, 1)))).not.toMatch(ELSEWHERE);
    await office.amend(returnOf(...indexes, 3), otherComputer());
    expect(messagesOf(await office.file(returnOf(0, 1)))).toMatch(ELSEWHERE);
  });
});

describe('an NRT return whose dividends come after interest', () => {
  const {
    incomeInformation: [income],
    ...details
  } = sampleLine('DWT');
  const dividend = (referenceId, paymentDate) => ({
    ...details,
    referenceId,
    paymentDate,
    primaryCountry: 'AU',
    incomeInformation: [{ incomeType: 'NRDIV', grossAmount: income.grossAmount, deductedAmount: '15.05', rate: '15' }],
  });
  const returnOf = (...dividends) => sampleReturn('NRT', { lineItems: [sampleLine('NRT', 5), ...dividends] });

  test('warns when one of two equal dividends is deleted', async () => {
    await office.file(returnOf(dividend('A', '2025-03-14'), dividend('B', '2025-03-21')));
    expect(messagesOf(await office.amend(returnOf(dividend('A', '2025-03-14'))))).toMatch(/cannot be told apart/);
  });
});
