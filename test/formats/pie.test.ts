import { describe, expect, test } from 'vitest';
import { at, check, csvOf, edit, example, read, rowsOf } from './support.js';

const YEAR = example('pie-year.csv');
const PERIODIC = example('pie-periodic.csv');

/** Each amount is its own position, so a field in the wrong place shows. */
const positions = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => `${first + index}.00`).join();
const from = (first, names) =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name, index) => [name, `${first + index}.00`])
      .filter(([name]) => name !== '-'),
  );

const PERIOD = { identifier: '139125150', periodEndDate: '2025-03-31' };
const PERIODIC_FIGURES = from(
  6,
  `totalInvestmentValue grossIncome deductibleExpenses netLossIncome netLossLandIncome combinedLossIncome formationLoss
  landLossBroughtForward landLossCarryForward landLossClaimed totalIncome totalLoss incomeRetained incomeExitedInvestors
  investorExpenses totalIncomeToAttribute totalLossToAttribute incomeAttributedZero lossAttributedZero
  incomeAttributedLow lossAttributedLow incomeAttributedMid lossAttributedMid incomeAttributedTop lossAttributedTop
  taxLiability taxPaymentExitedInvestors - foreignTaxCredit otherTaxCredit imputationCredit residentWithholdingTax`,
);
const LOW_AND_MIDDLE = 'taxableIncomeLowMid netTaxPaidOnInvestorIncomeLowMid totalTaxCreditOnInvestorIncomeLowMid';
const ZERO_RATED = `zeroRateTotalForeignTaxCredits zeroRateTotalOtherTaxCredits zeroRateTotalICTaxCredits
  zeroRateTotalRWTTaxCredits zeroRateTaxPaymentExitedInvestors`;

describe('each position reaches its element', () => {
  test('IR852, version 0003', async () => {
    const csv = `IR852,0003,Fund,139125150,20250331,${positions(6, 37)}`;
    expect(await read(csv)).toEqual([{ form: 'PIE-PRD', ...PERIOD, ...PERIODIC_FIGURES }]);
    expect((await check(csv)).problems).toMatchObject([at(1, 33, { severity: 'warning', message: /give 63.00/ })]);
  });

  test('IR852, version 0004', async () => {
    expect(await read(`IR852,0004,Fund,139125150,20250331,${positions(6, 39)}`)).toEqual([
      { form: 'PIE-PRD', ...PERIOD, ...PERIODIC_FIGURES, ...from(38, 'incomeAttributedNFI taxPaidNFI') },
    ]);
  });

  test.each(['0003', '0004'])('IR853, version %s', async (version) => {
    const names = `totalIncomeLoss totalTaxCreditOnInvestorIncome netTaxPaidOnInvestorIncome ${LOW_AND_MIDDLE}
      zeroExitedTaxableIncome ${ZERO_RATED}`;
    expect(await read(`IR853,${version},Fund,139125150,20250331,6,${positions(7, 18)}`)).toEqual([
      { form: 'PIE-ANN', ...PERIOD, totalCertificates: '6', ...from(7, names) },
    ]);
  });

  test('IR854, with a joint investor', async () => {
    const csv = `PIEC,IR854,0005,Fund,139125150,20250331,Mere,136410132,C-9,17.50,Y,${positions(12, 23)},19710412,1 Hill Rd,GB,mere@example.com,028,AB29,30.00
      PIEJ,Jo,49091850,19800102,5 Dale St,AU,jo@example.com,08`;
    const names = `grossAmount totalTaxCredits deductedAmount ${LOW_AND_MIDDLE} zeroRateExitedTaxableIncome ${ZERO_RATED}`;
    const certificate = {
      referenceId: expect.stringMatching(/^[\da-f]{20}$/),
      issuerIRD: '139125150',
      certPeriodEndDate: '2025-03-31',
      investorName: 'Mere',
      investorIRD: '136410132',
      investorCertID: 'C-9',
      investorDOB: '1971-04-12',
      contactAddress: '1 Hill Rd',
      country: 'GB',
      investorEmail: 'mere@example.com',
      investorPhone: '028',
      homeCountryTaxFilerNumber: 'AB29',
      jointInvestor: true,
      accountHolders: [
        {
          name: 'Jo',
          irdNumber: '049091850',
          dateOfBirth: '1980-01-02',
          address: '5 Dale St',
          country: 'AU',
          email: 'jo@example.com',
          phone: '08',
        },
      ],
      incomeInformation: [{ rate: '17.5', rateChanged: true, unitsAtYearEnd: '30.00', ...from(12, names) }],
    };
    expect(await read(csv)).toEqual([{ form: 'PIE-CER', ...PERIOD, lineItems: [certificate] }]);
  });
});

const firstCertificate = async (...changes) => (await read(edit(YEAR, ...changes)))[0].lineItems[0];

test.each([
  ['90.00', 'NFIDTA'],
  ['99.99', 'NFINONDTA'],
])('the rate %s marks a notified foreign investor', async (rate, nfidtaCountry) => {
  const certificate = await firstCertificate([1, 10, rate]);
  expect(certificate.nfidtaCountry).toBe(nfidtaCountry);
  expect(certificate.incomeInformation[0]).not.toHaveProperty('rate');
});

test('a home tax number of 0 is absent, a declaration is marked, and a blank IRD number is unknown', async () => {
  expect(await firstCertificate()).not.toHaveProperty('homeCountryTaxFilerNumber');
  const certificate = await firstCertificate([1, 29, 'declaration'], [1, 8, '']);
  expect(certificate).toMatchObject({ noTaxFileNumber: true, investorIRD: '000000000' });
  expect(certificate).not.toHaveProperty('homeCountryTaxFilerNumber');
});

test.each([
  ['"$1,842.20"', '1842.20'],
  ['"1.842,2"', '1842.20'],
  ['(1842.20)', '-1842.20'],
  ['1842.20-', '-1842.20'],
  ['.5', '0.50'],
  ['-0.00', '0.00'],
])('the amount %s is %s', async (cell, amount) => {
  expect((await firstCertificate([1, 12, cell])).incomeInformation[0].grossAmount).toBe(amount);
});

test.each(['1842.205', '1.500', '1.8E+03', '"1,84,2"', '--5'])('the amount %s is refused', async (cell) => {
  expect((await check(edit(YEAR, [1, 12, cell]))).problems[0]).toMatchObject(at(1, 12, { severity: 'error' }));
});

test('certificates are gathered by PIE and year, and a reconciliation is read after them', async () => {
  const [first, second, ...rest] = rowsOf(YEAR);
  const csv = csvOf([rest.pop(), first, second.with(4, '139125746'), ...rowsOf(PERIODIC), second, ...rest]);
  expect((await read(csv)).map(({ form, identifier, lineItems }) => [form, identifier, lineItems?.length])).toEqual([
    ['PIE-CER', '139125150', 6],
    ['PIE-CER', '139125746', 1],
    ['PIE-PRD', '139125150', undefined],
    ['PIE-PRD', '139125746', undefined],
    ['PIE-ANN', '139125150', undefined],
  ]);
  expect((await check(csv)).problems).toEqual([]);
});

test('a reconciliation that differs from the certificates beside it is a warning, in CSV and JSON', async () => {
  const csv = edit(YEAR, [8, 6, '7'], [8, 16, '1.00']);
  const expected = [/which number 6/, /which sum to 154.80/];
  expect(await check(csv)).toMatchObject({
    ok: true,
    problems: [at(8, 6, { message: expected[0] }), at(8, 16, { message: expected[1] })],
  });
  expect((await check(JSON.stringify(await read(csv)))).problems).toMatchObject(
    expected.map((message) => at(1, undefined, { message })),
  );
  expect((await check(csvOf(rowsOf(csv).slice(7)))).problems).toEqual([]);
});

test('a repeated certificate is a warning, and a repeated periodic return an error', async () => {
  const [first] = rowsOf(YEAR);
  expect((await check(csvOf([first, first]))).problems).toMatchObject([at(2, 9, { severity: 'warning' })]);
  expect((await check(PERIODIC + PERIODIC)).problems).toMatchObject([at(3, 5, { code: 107 }), at(4, 5, { code: 107 })]);
});

test("a corrected certificate keeps its reference, and another investor's with its identifier does not collide", async () => {
  const referenceOf = async (...changes) => (await firstCertificate(...changes)).referenceId;
  expect(await referenceOf([1, 12, '5.00'], [1, 7, 'M Tane'])).toBe('474b73692f6c44edfb29');
  const others = [
    [[1, 8, '136410132']],
    [[1, 8, '']],
    [
      [1, 8, ''],
      [1, 7, 'Jo'],
    ],
    [],
  ];
  expect(new Set(await Promise.all(others.map((changes) => referenceOf(...changes)))).size).toBe(4);
});

const CERTIFICATES = csvOf(rowsOf(YEAR).slice(2, 4));
const RECONCILIATION = csvOf(rowsOf(YEAR).slice(7));
const FILES = { certificate: CERTIFICATES, reconciliation: RECONCILIATION, periodic: PERIODIC };

test.each([
  ['certificate', 1, 7, 'x'.repeat(75), 'upload'],
  ['certificate', 1, 7, 'Tāne', 'upload'],
  ['certificate', 1, 25, '"1 Hill Rd, Nelson"', 'upload'],
  ['certificate', 1, 25, '', 'upload'],
  ['certificate', 1, 4, '', 'upload'],
  ['certificate', 1, 29, '', 'upload'],
  ['certificate', 2, 6, '', 'upload'],
  ['certificate', 2, 2, 'Jo ~', 'upload'],
  ['periodic', 1, 14, '-1.00', 'upload'],
  ['periodic', 1, 7, '100000000000.00', 'upload'],
  ['periodic', 1, 8, '', 'upload'],
  ['reconciliation', 1, 6, '0', 'upload'],
  ['certificate', 1, 13, '-5.00', 'gateway'],
  ['certificate', 1, 6, '20200331', 'gateway'],
  ['certificate', 2, 5, 'x'.repeat(255), 'gateway'],
  ['periodic', 1, 5, '20100531', 'gateway'],
  ['certificate', 1, 8, '136410133', undefined],
  ['certificate', 1, 10, '33.00', undefined],
  ['certificate', 2, 6, 'QQ', undefined],
  ['reconciliation', 1, 5, '20250430', undefined],
  ['periodic', 1, 5, '20251230', undefined],
  ['periodic', 1, 6, '-1.00', undefined],
  ['periodic', 1, 4, '000000000', undefined],
])('a %s with %i:%i as %j matters to: %s', async (kind, row, column, value, appliesTo) => {
  const { problems } = await check(edit(FILES[kind], [row, column, value]));
  expect(problems).toMatchObject([at(row, column, { severity: appliesTo === 'upload' ? 'warning' : 'error' })]);
  expect(problems[0].appliesTo).toBe(appliesTo);
});
