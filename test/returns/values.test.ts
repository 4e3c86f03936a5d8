import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isValidIrdNumber, tidyIrdNumber } from '../../src/common/ird-number.js';
import { compareDecimals, plainDecimal, shortestDecimal, withoutExponent } from '../../src/contract/decimal.js';
import { checkReturn, prepareReturn } from '../../src/returns/check.js';
import { endOfMonth, newZealandDate } from '../../src/returns/dates.js';
import { FORMS } from '../../src/returns/forms/index.js';
import { describeLine, parseLineDescription } from '../../src/returns/line-description.js';
import { percentOf, toCents, toDollars } from '../../src/returns/money.js';
import { ReturnChecker } from '../../src/returns/return-checker.js';
import { sampleLine, sampleReturn } from '../support/returns.js';

test.each([
  ['49-091-850', true],
  ['35 901 981', true],
  ['49098576', true],
  ['136410132', true],
  ['150000009', true],
  ['199999990', true],
  ['136410133', false],
  ['009125568', false],
  ['200000005', false],
  ['000000000', false],
  ['4909185O', false],
])('the IRD number %s is valid: %s', (text, valid) => {
  expect(isValidIrdNumber(tidyIrdNumber(text))).toBe(valid);
});

test('cents survive the trip through dollars, and order as the decimals do', () => {
  const cents = fc.bigInt({ min: -(10n ** 17n), max: 10n ** 17n });
  const near = fc.bigInt({ min: -1100n, max: 1100n });
  const property = fc.property(fc.oneof(cents, near), fc.oneof(cents, near), (a, b) => {
    expect(toCents(shortestDecimal(toDollars(a)))).toBe(a);
    expect(Math.sign(compareDecimals(toDollars(a), shortestDecimal(toDollars(b)))) + 0).toBe(Math.sign(Number(a - b)));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('an amount finer than a cent is never rounded', () => {
  expect(toCents('1.500')).toBe(150n);
  expect(() => toCents('1.005')).toThrow(RangeError);
});

test.each([
  ['+007.50', '7.50'],
  ['.5', '0.5'],
  ['5.', '5'],
  ['-0.00', '0.00'],
  ['-00.10', '-0.10'],
  ['.', undefined],
  ['1e3', undefined],
  ['1,000', undefined],
])('the decimal %s reads as %s', (text, plain) => {
  expect(plainDecimal(text)).toBe(plain);
});

test.each([
  [24n, 0n],
  [25n, 1n],
  [-24n, 0n],
  [-25n, -1n],
  [21_180n, 424n],
])('two percent of %s cents is %s', (cents, levy) => {
  expect(percentOf(cents, 2n)).toBe(levy);
});

test.each([
  ['2026-03-31T10:59:59Z', '2026-03-31'],
  ['2026-03-31T11:00:00Z', '2026-04-01'],
  ['2026-06-30T11:59:59Z', '2026-06-30'],
  ['2026-06-30T12:00:00Z', '2026-07-01'],
])('at %s it is %s in New Zealand', (instant, date) => {
  expect(newZealandDate(new Date(instant))).toBe(date);
});

test('month ends follow leap years and cross years', () => {
  expect([endOfMonth('2023-12-31', 2), endOfMonth('2100-02-01'), endOfMonth('2025-01-31', -1)]).toEqual([
    '2024-02-29',
    '2100-02-28',
    '2024-12-31',
  ]);
});

test('a return is due on the 20th of the next month, or the Monday after', () => {
  expect(['2025-12-31', '2026-05-31', '2026-08-31'].map(FORMS.IPS.dueDate)).toEqual([
    '2026-01-20',
    '2026-06-22',
    '2026-09-21',
  ]);
});

test("a line's description reads back whatever its reference holds", () => {
  const property = fc.property(fc.nat(4999), fc.string({ minLength: 1, maxLength: 20 }), (lineIndex, referenceId) => {
    const place = { lineIndex, referenceId, lineNumber: '54347125656' };
    expect(parseLineDescription(describeLine(place))).toEqual(place);
  });
  fc.assert(property, { seed: 2 });
  expect(parseLineDescription('[LineItemSequence: 2, LineItemReferenceID: , LineItemLineNumber: ]')).toEqual({
    lineIndex: 1,
  });
  expect(parseLineDescription('No line here')).toEqual({});
});

const decimal = (text) => ({ toFixed: () => 'rounded', toString: () => text });
const withLine = (fields) => sampleReturn('IPS', { lineItems: [sampleLine('IPS', 0, fields)] });
const withAmount = (grossAmount) => withLine({ incomeInformation: [{ grossAmount }] });

test.each([
  [decimal('99999999999.99'), '99999999999.99'],
  [decimal('1.07084e+3'), '1070.84'],
  [decimal('5e-2'), '0.05'],
  [1070n, '1070'],
  [Object(10.5), '10.5'],
])('the amount %s is taken as %s', (given, taken) => {
  expect(prepareReturn(withAmount(given)).taxReturn.lineItems[0].incomeInformation[0].grossAmount).toBe(taken);
});

test('an IRD number may be a bigint', () => {
  expect(prepareReturn(withLine({ primaryIRD: 49091850n })).taxReturn.lineItems[0].primaryIRD).toBe('049091850');
});

test('an exponent is written out exactly', () => {
  const property = fc.property(fc.integer(), (cents) => {
    const written = plainDecimal(withoutExponent(Number(toDollars(BigInt(cents))).toExponential()));
    expect(toCents(written)).toBe(BigInt(cents));
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [withAmount(decimal('0.30000000000000004')), /more than 2 decimal places/],
  [withAmount(decimal('NaN')), /not a number/],
  [withAmount(decimal('1e+999999999')), /not a number/],
  [withAmount(10n ** 30n), /out of range/],
  [withAmount({ cents: 5 }), /not a decimal.*Give a string/],
  [withLine({ primaryDateOfBirth: new Date() }), /time zone.*toISOString/],
  [withLine({ primaryDOB: '1980-01-01' }), /Did you mean primaryDateOfBirth/],
  [withLine({ primaryHeight: 40 }), /Remove it/],
  [withLine({ primaryIrd: '1' }), /Did you mean primaryIRD/],
  [{ ...sampleReturn('IPS'), lineItems: [].values() }, /Gather the lines into an array/],
])('a value that cannot be taken gets its true mend (%#)', (taxReturn, words) => {
  const errors = checkReturn(taxReturn).problems.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ message, mend }) => `${message}. ${mend}`)).toEqual([expect.stringMatching(words)]);
});

test('a generator that is used up is not taken for a period with no payments', () => {
  const problems = [];
  ReturnChecker.start({ ...sampleReturn('IPS'), lineItems: [].values() }, {}, (found) => problems.push(found)).finish();
  expect(problems).toMatchObject([{ mend: expect.stringContaining('can be read only once') }]);
});
