import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkReturn } from '../../src/returns/check.js';
import { LineChecker } from '../../src/returns/line-checker.js';
import { RepeatedLines } from '../../src/returns/warnings/repeated-lines.js';
import { sampleLine, sampleReturn } from '../support/returns.js';

const now = new Date('2025-04-15T00:00:00Z');
const withLines = (form, ...lines) => sampleReturn(form, { lineItems: lines });
const withLine = (form, changes) => withLines(form, sampleLine(form, 0, changes));
const paying = (form, grossAmount, deductedAmount, rate, rest) => {
  const kind = { DWT: { australianDividendsPaid: false }, RWT: { incomeType: 'MAORI' }, NRT: { incomeType: 'NRINT' } };
  return withLine(form, { incomeInformation: [{ ...kind[form], grossAmount, deductedAmount, rate, ...rest }] });
};
const problemsOf = (input) => checkReturn(input, { now }).problems;

test.each([
  ['rate', /0\.33%.*If 33% is meant, write 33\./, paying('IPS', 100, 33, 0.33)],
  ['rate', /If 17\.5% is meant/, paying('IPS', 100, 17.5, 1750)],
  ['rate', /not one of the rates for this income: 10\.5%, 17\.5%/, paying('IPS', 100, 4.5, 4.5)],
  ['rate', /not one of the rates for this income: 5%, 10%, 15%/, paying('NRT', 100, 30, 30)],
  ['creditRatio', /If 28% is meant/, paying('DWT', 100, 5, 33, { imputationCredits: 28, creditRatio: 0.28 })],
  ['deductedAmount', /about a tenth/, paying('IPS', 1070.84, 35.33, 33)],
  ['deductedAmount', /about a hundredth.*same unit/, paying('IPS', 107084, 353.38, 33)],
  ['deductedAmount', /under 1%.*same unit/, paying('DWT', 50000, 25, undefined, { imputationCredits: 140 })],
  ['deductedAmount', /at 30%, which is not the rate given/, paying('IPS', 1000, 300, 33)],
  ['deductedAmount', /net of tax/, paying('IPS', 670, 330, 33)],
  ['deductedAmount', /a rate, but no tax/, paying('IPS', 100, undefined, 33)],
  ['deductedAmount', /opposite signs/, paying('IPS', 100, -33, undefined)],
  ['deductedAmount', /far from.*less the credits/, paying('DWT', 100, 20, 33, { imputationCredits: 28 })],
  ['primaryAddress', /no value/, withLine('IPS', { primaryAddress: 'NULL' })],
  ['accountHolders[0].name', /no value/, withLine('IPS', { accountHolders: [{ name: '\\N' }] })],
  ['contactAddress', /no value/, withLine('PIE-CER', { contactAddress: '(null)' })],
  ['primaryPhone', /leading zero/, withLine('IPS', { primaryPhone: '215550142' })],
  ['primaryPhone', /leading zero/, withLine('DWT', { primaryPhone: '35550100' })],
  ['externalID', /no identifier/, withLine('IPS', { externalID: undefined, referenceId: undefined })],
  [
    'paymentDate',
    /before the period/,
    withLine('DWT', { paymentDate: '2025-02-28', dividendDeclaredDate: '2025-02-01' }),
  ],
  ['certPeriodEndDate', /last day/, withLine('PIE-CER', { certPeriodEndDate: '2024-09-29' })],
  [
    'lineItems[1]',
    /same account and amounts/,
    withLines('AIL', sampleLine('AIL'), sampleLine('AIL', 0, { referenceId: 'B' })),
  ],
  ['periodEndDate', /not begun/, sampleReturn('PIE-PRD', { periodEndDate: '2025-05-31' })],
])('%s draws the warning %s', (field, words, input) => {
  const { ok, problems } = checkReturn(input, { now });
  expect([ok, problems.length, problems[0].path.slice(-field.length)]).toEqual([true, 1, field]);
  expect(`${problems[0].message}. ${problems[0].mend}`).toMatch(words);
  expect(problems[0].message + problems[0].mend).not.toMatch(/Investor|ACC-|555|1070|670/);
});

test.each([
  ['an unknown rate', paying('IPS', 100, 33, 0)],
  ['a reversal of a dividend', paying('DWT', -100, -5, 33, { imputationCredits: -28 })],
  ['a dividend stated without its credits', paying('DWT', 72, 5, 33, { imputationCredits: 28 })],
  ['a rate that is net of credits', paying('DWT', 100, 5, 5, { imputationCredits: 28 })],
  ['credits that cover the tax', paying('RWT', 100, 0, 17.5, { maoriAuthorityCredits: 17.5 })],
  ['tax that rounds to nothing', paying('IPS', 0.04, 0, 10.5)],
  ['an investor called Nan', withLine('IPS', { primaryName: 'Nan' })],
  ['a phone number abroad', withLine('NRT', { primaryPhone: '2125550142' })],
  ['a certificate for a quarter', withLine('PIE-CER', { certPeriodEndDate: '2024-09-30' })],
  ['this month', sampleReturn('IPS', { periodEndDate: '2025-04-30' })],
  ["a PIE's current year", sampleReturn('PIE-ANN', { periodEndDate: '2026-03-31' })],
  [
    'the deletion of a slip',
    { ...withLine('IPS', { amendType: 'D', primaryAddress: 'NULL' }), amendment: { reason: 'KEY', details: 'Wrong' } },
  ],
])('%s draws none', (_name, input) => {
  expect(problemsOf(input)).toEqual([]);
});

test('tax at a legal rate, rounded either way, draws none', () => {
  const rates = fc.constantFrom(10.5, 17.5, 28, 30, 33, 39, 45);
  fc.assert(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      rates,
      fc.constantFrom(Math.floor, Math.ceil),
      (cents, rate, round) => {
        expect(problemsOf(paying('IPS', cents / 100, round((cents * rate) / 100) / 100 + 0, rate))).toEqual([]);
      },
    ),
    { seed: 7 },
  );
});

test('one slip on many lines is one warning, at the first', () => {
  const slip = { incomeInformation: [{ grossAmount: '100', deductedAmount: '33', rate: '0.33' }] };
  const lines = Array.from({ length: 500 }, (_, index) => sampleLine('IPS', index, index > 1 ? slip : {}));
  expect(problemsOf(withLines('IPS', ...lines))).toMatchObject([
    { lineIndex: 2, message: expect.stringContaining('(498 times') },
  ]);
});

test('a checker of errors alone reports no slip', () => {
  const found = [];
  const taxReturn = { ...paying('IPS', '100', '333', '0.33'), periodEndDate: '2025-09-30' };
  const checker = new LineChecker(taxReturn, { today: '2025-04-15', errorsOnly: true }, (each) => found.push(each));
  checker.check({ ...taxReturn.lineItems[0], primaryIRD: '136410133' }, 0);
  expect(found).toMatchObject([{ code: 22 }]);
});

test('among many lines that differ by a digit, only true repeats are found', () => {
  const seen = new RepeatedLines();
  const repeats = () =>
    Array.from({ length: 50_000 }, (_, index) => ({
      externalID: String(index % 250),
      incomeInformation: [{ grossAmount: String(Math.floor(index / 250)) }],
    })).filter((line) => seen.repeats(line)).length;
  expect([repeats(), repeats()]).toEqual([0, 50_000]);
});
