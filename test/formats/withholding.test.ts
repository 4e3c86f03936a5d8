import { describe, expect, test } from 'vitest';
import { at, check, edit, example, read } from './support.js';

const INVESTOR = 'ACC-1,Mere Tane,136410132,19710412,14 Rimu Street,mere@example.com,021555010';
const fileOf = (header, ...rows) => [`${header},132145202,20260228,Ana,035550100,0,0,O,0001`, ...rows].join('\r\n');
const linesOf = async (csv, options) => (await read(csv, { ignoreHeaderTotals: true, ...options }))[0].lineItems;
const warningsOf = async (csv) => (await check(csv)).problems.filter(({ location }) => location.row > 1);
const referencesOf = async (csv, options) => (await linesOf(csv, options)).map(({ referenceId }) => referenceId);
const AMENDMENT = { amendment: { reason: 'KEY', details: 'Late accounts', submissionKey: 77 } };

describe('each column reaches its field', () => {
  test('IPS, with a joint holder', async () => {
    const csv = fileOf(
      'RWTI',
      `RWTP,${INVESTOR},T,2,10267,-5,1750`,
      'RWTC,Jo,49091850,19800102,1 Hill Rd,jo@example.com,03',
    );
    expect(await linesOf(csv)).toEqual([
      {
        referenceId: expect.stringMatching(/^[\da-f]{20}$/),
        externalID: 'ACC-1',
        primaryName: 'Mere Tane',
        primaryIRD: '136410132',
        primaryDateOfBirth: '1971-04-12',
        primaryAddress: '14 Rimu Street',
        primaryEmail: 'mere@example.com',
        primaryPhone: '021555010',
        accountHolders: [
          {
            name: 'Jo',
            irdNumber: '049091850',
            dateOfBirth: '1980-01-02',
            address: '1 Hill Rd',
            email: 'jo@example.com',
            phone: '03',
          },
        ],
        incomeInformation: [{ grossAmount: '102.67', deductedAmount: '-0.05', rate: '17.5' }],
      },
    ]);
  });

  test('DWT', async () => {
    const [line] = await linesOf(
      fileOf('DWTI', `DWTP,${INVESTOR},F,1,900,800,700,600,500,9123,40,20260220,20260205,T`),
    );
    expect(line).toMatchObject({
      numberShares: '40',
      paymentDate: '2026-02-20',
      dividendDeclaredDate: '2026-02-05',
      bonusIssue: true,
    });
    expect(line.incomeInformation).toEqual([
      {
        grossAmount: '9.00',
        deductedAmount: '8.00',
        rate: '7',
        imputationCredits: '6.00',
        creditRatio: '5',
        australianDividendsPaid: true,
        australianExchangeRate: '0.9123',
      },
    ]);
  });

  test('RWT', async () => {
    const [line] = await linesOf(fileOf('RWTD', `RWTP,${INVESTOR},F,1,900,800,700,600,500,400,300,200,100`));
    expect(line.incomeInformation).toEqual([
      { incomeType: 'DIVINT', grossAmount: '9.00', deductedAmount: '8.00', rate: '7', imputationCredits: '6.00' },
      {
        incomeType: 'MAORI',
        grossAmount: '5.00',
        deductedAmount: '4.00',
        rate: '3',
        maoriAuthorityCredits: '2.00',
        creditRatio: '1',
      },
    ]);
  });

  test('NRT', async () => {
    const amounts = '1500,1400,1300,1200,1100,1000,900,800,7000,600,500,400,300,200,100';
    const [line] = await linesOf(fileOf('NRWT', `NRTP,${INVESTOR},au,F,1,${amounts},40,20260220,20260205,F`));
    expect(line).toMatchObject({
      primaryCountry: 'AU',
      numberShares: '40',
      paymentDate: '2026-02-20',
      dividendDeclaredDate: '2026-02-05',
    });
    expect(line.incomeInformation).toEqual([
      { incomeType: 'NRINT', grossAmount: '15.00', deductedAmount: '14.00', rate: '13' },
      {
        incomeType: 'NRDIV',
        grossAmount: '12.00',
        deductedAmount: '11.00',
        rate: '10',
        imputationCredits: '9.00',
        creditRatio: '8',
        australianDividend: true,
        australianExchangeRate: '0.7',
      },
      { incomeType: 'COPYRT', grossAmount: '6.00', deductedAmount: '5.00', rate: '4' },
      { incomeType: 'ROYALT', grossAmount: '3.00', deductedAmount: '2.00', rate: '1' },
    ]);
  });

  test('AIL: no rate and no levy is zero-rated, with a warning', async () => {
    const csv = fileOf('AILI', `AILP,${INVESTOR},F,1,10000,200,200`, `AILP,${INVESTOR},F,1,5000,0,0`);
    expect((await linesOf(csv)).map((line) => line.incomeInformation)).toEqual([
      [{ grossAmount: '100.00', deductedAilAmount: '2.00', interestZeroRated: '0.00' }],
      [{ grossAmount: '50.00', deductedAilAmount: '0.00', interestZeroRated: '50.00' }],
    ]);
    expect(await warningsOf(csv)).toMatchObject([at(3, 13, { severity: 'warning', message: /zero-rated/ })]);
  });
});

test.each(['0', '10000'])('an exchange rate of %s is not an Australian dividend', async (rate) => {
  const [{ incomeInformation }] = await linesOf(edit(example('dwt.csv'), [2, 16, rate]));
  expect(incomeInformation[0].australianDividendsPaid).toBe(false);
  expect(incomeInformation[0]).not.toHaveProperty('australianExchangeRate');
});

test('a group with no money is absent, and a stray rate in it is a warning', async () => {
  const csv = edit(example('nrt.csv'), [2, 20, '9100']);
  expect((await linesOf(csv))[0].incomeInformation).toHaveLength(1);
  expect(await warningsOf(csv)).toMatchObject([at(2, 20, { severity: 'warning', message: /ignored/ })]);
});

test('a row that is all zero is still a line', async () => {
  const lines = await linesOf(
    fileOf('RWTD', `RWTP,${INVESTOR},F,1,0,0,0,0,0,0,0,0,0`, `RWTP,${INVESTOR},F,1,0,0,0,0,0,0,1750,0,0`),
  );
  expect(lines.map(({ incomeInformation }) => incomeInformation)).toMatchObject([
    [{ incomeType: 'DIVINT', grossAmount: '0.00' }],
    [{ incomeType: 'MAORI', grossAmount: '0.00' }],
  ]);
});

test('only a custodian may give no shares', async () => {
  const csv = edit(example('dwt.csv'), [2, 17, '0'], [2, 20, '']);
  expect((await check(csv)).problems).toMatchObject([at(2, 17, { code: 976, value: '0' })]);
  expect((await check(csv, { custodian: true })).problems).toEqual([]);
});

test('text that myIR allows and the gateway does not is an error that says so', async () => {
  const csv = edit(example('dwt.csv'), [2, 2, 'x'.repeat(31)], [3, 3, 'x'.repeat(253)], [4, 6, 'x'.repeat(256)]);
  const { problems } = await check(csv);
  expect(problems).toMatchObject([
    at(2, 2, { message: /31 characters; the gateway allows 30/, appliesTo: 'gateway' }),
    at(3, 3, { message: /gateway allows 250/, appliesTo: 'gateway' }),
    at(4, 6, { severity: 'error' }),
  ]);
  expect(problems[2].appliesTo).toBeUndefined();
});

test("a rule's problem is placed at the child's row, and in the income's own columns", async () => {
  expect((await check(edit(example('ips.csv'), [8, 3, '136410133']))).problems).toMatchObject([at(8, 3, { code: 22 })]);
  const csv = edit(example('nrt.csv'), [4, 24, '100']);
  expect(await warningsOf(csv)).toMatchObject([at(4, 25, { message: /more than the gross/ })]);
});

describe('header totals that differ', () => {
  const cutOff = example('ips.csv').split('\r\n').slice(0, 3).join('\r\n');

  test('are a warning in a check', async () => {
    expect(await check(cutOff)).toMatchObject({
      ok: true,
      problems: [at(1, 6, { severity: 'warning' }), at(1, 7, { message: /16915.99, but the lines sum to 1302.34/ })],
    });
  });

  test('stop a read for filing, unless overridden', async () => {
    await expect(read(cutOff)).rejects.toMatchObject({
      code: 'INVALID_RETURN',
      message: expect.stringMatching(/cut off/),
    });
    await expect(read(cutOff, { skipChecks: true })).rejects.toThrow(/cut off/);
    expect(await linesOf(cutOff)).toHaveLength(2);
  });
});

describe('modes', () => {
  const inMode = (mode) => edit(example('ips.csv'), [1, 8, mode]);

  test.each(['A', 'R'])('mode %s needs a reason to be filed, but not to be checked', async (mode) => {
    expect((await check(inMode(mode))).problems).toEqual([]);
    await expect(read(inMode(mode))).rejects.toMatchObject({ problems: [{ code: 109 }] });
  });

  test('A adds lines, R replaces them, and O stays an original', async () => {
    const [[added], [replaced], [original]] = await Promise.all(
      ['A', 'R', 'O'].map((mode) => read(inMode(mode), AMENDMENT)),
    );
    expect(added.amendment).toEqual({ reason: 'KEY', details: 'Late accounts', submissionKey: '77' });
    expect(added.lineItems.map(({ amendType }) => amendType).join('')).toBe('AAAAAAAA');
    expect(replaced.amendment).toEqual({ ...added.amendment, reverseReplace: true });
    expect(replaced.lineItems).toEqual(original.lineItems);
    expect(original).not.toHaveProperty('amendment');
  });
});

describe('references', () => {
  const row = (account, gross = 100) => `RWTP,${INVESTOR.replace('ACC-1', account)},F,1,${gross},0,0`;

  test('are the digests that earlier filings hold', async () => {
    const csv = fileOf('RWTI', row('ACC-1'), row('ACC-1'));
    expect(await referencesOf(csv)).toEqual(['8485047502448ce4dfc6', '0725f6220cbad95e3d98']);
    expect(await referencesOf(edit(csv, [1, 8, 'A']), AMENDMENT)).toEqual([
      '24c845e8c2f25a249723',
      'e23614fd8082ae89a66c',
    ]);
  });

  test('name the same lines in a corrected, reordered file', async () => {
    const [a, b, secondA] = await referencesOf(fileOf('RWTI', row('A'), row('B'), row('A')));
    const corrected = await referencesOf(fileOf('RWTI', row('C'), row('B', 7), row('A', 8), row('A', 9)));
    expect(corrected.slice(1)).toEqual([b, a, secondA]);
    expect(new Set(corrected).size).toBe(4);
  });

  test("of added lines collide with neither the original's nor another addition's", async () => {
    const additions = [100, 200].map((gross) =>
      referencesOf(edit(fileOf('RWTI', row('A', gross)), [1, 8, 'A']), AMENDMENT),
    );
    const references = await Promise.all([referencesOf(fileOf('RWTI', row('A'))), ...additions]);
    expect(new Set(references.flat()).size).toBe(3);
  });
});

test('a file may hold several returns, and one that repeats is a warning', async () => {
  const { returns, problems } = await check(example('ips.csv') + example('rwt.csv') + example('ips.csv'));
  expect(returns.map(({ form, lineCount }) => `${form} ${lineCount}`)).toEqual(['IPS 8', 'RWT 4', 'IPS 8']);
  expect(problems).toMatchObject([at(18, 3, { severity: 'warning', mend: /twice/ })]);
});
