import { describe, expect, test } from 'vitest';
import { amendReturn, FileJournal, verifyJournal, withdrawReturn } from '../../src/filing/index.js';
import { SINGLE_FILER, sampleLine, sampleReturn, WITHHOLDING_FORMS } from '../support/returns.js';
import { tempDir } from '../support/temp-dir.js';
import { linesOf, summarise, useOffice, WHY } from './office.js';

const office = useOffice();

const withdraw = ({ form, identifier, periodEndDate }, options) =>
  withdrawReturn(office.client, { form, identifier, periodEndDate }, { journal: office.journal, ...WHY, ...options });
const INTEREST = { incomeType: 'NRINT', grossAmount: '100.00', deductedAmount: '15.00', rate: '15' };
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

describe.each([
  ['ROYALT', 'COPYRT'],
  ['COPYRT', 'ROYALT'],
])('a royalty that is corrected from %s to %s, which IR gives back alike', (filed, corrected) => {
  const UNSEEN = /difference between ROYALT and COPYRT/;
  const returnWith = (incomeType) => {
    const incomeInformation = [{ incomeType, grossAmount: '100.00', deductedAmount: '15.00', rate: '15' }];
    return sampleReturn('NRT', { lineItems: [sampleLine('NRT', 0), sampleLine('NRT', 1, { incomeInformation })] });
  };

  test('is not passed over in silence by amend', async () => {
    await office.file(returnWith(filed));
    expect(messagesOf(await office.amend(returnWith(filed)))).not.toMatch(UNSEEN);
    expect(messagesOf(await office.amend(returnWith(corrected)))).toMatch(UNSEEN);
  });

  test('may be mistaken for an equal one, and amend says so', async () => {
    const line = (incomeType) => ({ ...returnWith(incomeType).lineItems[1], referenceId: undefined });
    const amend = async (...lineItems) =>
      messagesOf(await office.amend(sampleReturn('NRT', { lineItems }), { dryRun: true }));
    await office.file(sampleReturn('NRT', { lineItems: [line(filed), line(corrected)] }));
    expect(await amend(line(corrected))).toMatch(/cannot be told apart/);
    expect(await amend({ ...line(filed), primaryName: 'Renamed' }, line(corrected))).toMatch(/cannot be told apart/);
  });

  test('is not taken by file for what was filed', async () => {
    await office.file(returnWith(filed));
    await expect(office.file(returnWith(corrected))).rejects.toMatchObject({ name: 'StateError' });
    expect(messagesOf(await office.file(returnWith(corrected), otherComputer()))).toMatch(UNSEEN);
    expect(await office.held()).toHaveLength(2);
  });
});

test('file says that a country could not be compared, whichever line has it', async () => {
  const returnWith = (primaryCountry) =>
    sampleReturn('IPS', { lineItems: [sampleLine('IPS', 0), sampleLine('IPS', 1, { primaryCountry })] });
  await office.file(returnWith('AU'));
  expect(messagesOf(await office.file(returnWith('GB'), otherComputer()))).toMatch(/leaves out primaryCountry/);
});

describe.each([
  ['AIL', 'primaryCountry', { primaryCountry: 'DE' }],
  ['DWT', 'bonusIssue', { bonusIssue: true }],
  ['NRT', 'imputationCredits', { incomeInformation: [{ ...INTEREST, imputationCredits: '1.00' }] }],
  ['NRT', 'COPYRT', { incomeInformation: [{ ...INTEREST, incomeType: 'COPYRT' }] }],
])('when the only %s line with %s loses it', (form, name, fields) => {
  const plain = { primaryCountry: undefined, bonusIssue: undefined, ...(form === 'NRT' && { primaryCountry: 'AU' }) };
  const without = { incomeInformation: [{ ...INTEREST, incomeType: name === 'COPYRT' ? 'ROYALT' : 'NRINT' }] };
  const returnWith = (changes) => sampleReturn(form, { lineItems: [sampleLine(form, 0, { ...plain, ...changes })] });
  const [filed, corrected] = [returnWith(fields), returnWith(form === 'NRT' ? without : {})];
  const DROPPED = new RegExp(`was filed with ${name}, which this file does not have`);

  test('amend says so, until a reverse/replace has removed it', async () => {
    await office.file(filed);
    expect(messagesOf(await office.amend(corrected))).toMatch(DROPPED);
    await office.file({ ...corrected, amendment: { ...WHY, reverseReplace: true } });
    const renamed = { ...corrected, lineItems: [{ ...corrected.lineItems[0], primaryName: 'Renamed' }] };
    expect(messagesOf(await office.amend(renamed))).not.toMatch(DROPPED);
  });
});

test('a retrieved return that is edited warns of what an update would remove, and not of its key', async () => {
  const filed = sampleReturn('IPS', { lineItems: linesOf('IPS', [0, 1], { primaryCountry: 'DE' }) });
  const [{ submissionKey }] = (await office.file(filed)).submissions;
  const retrieved = await office.client.retrieveReturn({ ...filed, submissionKey });
  expect(messagesOf(await office.file({ ...retrieved, submissionKey: undefined }))).toMatch(
    /leaves out primaryCountry/,
  );
  retrieved.lineItems[0].primaryName = 'Renamed';
  const messages = messagesOf(await amendReturn(office.client, retrieved, { journal: office.journal, ...WHY }));
  expect(messages).toMatch(/was filed with primaryCountry/);
  expect(messages).not.toMatch(/new original/);
});
