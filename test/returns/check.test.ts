import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkReturn, prepareQuery, prepareReturn } from '../../src/returns/check.js';
import { FORM_NAMES } from '../../src/returns/forms/index.js';
import { toFileRequest } from '../../src/returns/payloads.js';
import { totalsOf } from '../../src/returns/totals.js';
import { SOFTWARE, sampleLine, sampleReturn } from '../support/returns.js';

/** Noon on 15 April 2025 in New Zealand. */
const now = new Date('2025-04-15T00:00:00Z');
const amendment = { reason: 'KEY', details: 'Corrected' };

const withLine = (form, changes, header) =>
  sampleReturn(form, { lineItems: [sampleLine(form, 0, changes)], ...header });
const withIncome = (form, changes) =>
  withLine(form, { incomeInformation: [{ ...sampleLine(form).incomeInformation[0], ...changes }] });
const amending = (form, ...lines) =>
  sampleReturn(form, { amendment, lineItems: lines.map((changes) => sampleLine(form, 0, changes)) });
const found = (input, options) =>
  checkReturn(input, { now, ...options }).problems.map(({ code, path }) => `${code} ${path?.replace('lineItems', '')}`);

test.each(FORM_NAMES)('a correct %s has no problems', (form) => {
  expect(checkReturn(sampleReturn(form), { now })).toEqual({ ok: true, problems: [] });
});

test.each([
  ['20 form', sampleReturn('IPS', { form: 'GST' })],
  ['4 identifier', sampleReturn('IPS', { identifier: '1234' })],
  ['4 identifier', sampleReturn('IPS', { identifierType: 'ACC' })],
  ['22 identifier', sampleReturn('IPS', { identifier: '136410133' })],
  ['22 identifier', sampleReturn('IPS', { identifier: '000000000' })],
  ['104 periodEndDate', sampleReturn('IPS', { periodEndDate: '2025-03-30' })],
  ['104 periodEndDate', sampleReturn('IPS', { periodEndDate: '2019-03-31' })],
  ['104 periodEndDate', sampleReturn('IPS', { periodEndDate: '2026-05-31' })],
  ['104 periodEndDate', sampleReturn('PIE-PRD', { periodEndDate: '2020-03-31' })],
  ['104 periodEndDate', sampleReturn('PIE-ANN', { periodEndDate: '2024-12-31' })],
  ['21 periodEndDate', sampleReturn('IPS', { periodEndDate: new Date(0) })],
  ['21 ', sampleReturn('IPS', { lineCount: 0 })],
  ['21 ', sampleReturn('AIL', { lineCount: 5001 })],
  ['21 ', sampleReturn('PIE-CER', { lineCount: 3001 })],
  ['21 ', sampleReturn('PIE-PRD', { lineItems: [] })],
  ['21 [0].primaryName', withLine('IPS', { primaryName: undefined })],
  ['21 [0].primaryName', withLine('IPS', { primaryName: 'A\u000Bb' })],
  ['21 [0].primaryName', withLine('IPS', { primaryName: 'half \uD83E' })],
  ['21 [0].primaryEmail', withLine('IPS', { primaryEmail: 'no at sign' })],
  ['21 [0].externalID', withLine('DWT', { externalID: 'x'.repeat(31) })],
  ['21 [0].externalID', withLine('AIL', { externalID: undefined })],
  ['21 [0].paymentDate', withLine('DWT', { paymentDate: '2025-02-29' })],
  ['21 [0].incomeInformation', withLine('IPS', { incomeInformation: Array(11).fill({ grossAmount: 1 }) })],
  ...[0.1 + 0.2, 1e21, Number.NaN, Number.POSITIVE_INFINITY, 1.005, '1,000', '', true].map((grossAmount) => [
    '21 [0].incomeInformation[0].grossAmount',
    withIncome('IPS', { grossAmount }),
  ]),
  ['21 [0].incomeInformation[0].creditRatio', withIncome('DWT', { creditRatio: 0.1 + 0.2 })],
  ['22 [0].primaryIRD', withLine('IPS', { primaryIRD: '136410133' })],
  ['22 [0].accountHolders[1].irdNumber', withLine('IPS', { accountHolders: [{}, { irdNumber: '136410133' }] })],
  ['109 amendment.reason', withLine('IPS', { amendType: 'A' }, { amendment: { reason: 'OOPS', details: 'x' } })],
  ['109 amendment.details', withLine('IPS', { amendType: 'A' }, { amendment: { reason: 'KEY' } })],
  ['971 [0].paymentDate', withLine('DWT', { paymentDate: '2025-03-02' })],
  ['971 [0].paymentDate', withLine('DWT', { paymentDate: '2025-04-01' })],
  ['972 [0].paymentDate', withLine('DWT', { paymentDate: undefined })],
  ['973 [0].dividendDeclaredDate', withLine('DWT', { dividendDeclaredDate: '2015-12-31' })],
  [
    '973 [0].dividendDeclaredDate',
    withLine('DWT', { dividendDeclaredDate: '2025-04-16', paymentDate: '2025-04-20' }, { periodEndDate: '2025-04-30' }),
  ],
  ['974 [0].dividendDeclaredDate', withLine('DWT', { dividendDeclaredDate: null })],
  ['975 [0].numberShares', withLine('NRT', { numberShares: 5 })],
  ['975 [0].bonusIssue', withLine('NRT', { bonusIssue: true })],
  ['976 [0].numberShares', withLine('DWT', { numberShares: undefined })],
  ['976 [0].numberShares', withLine('DWT', { numberShares: 0 })],
  ['979 [0].primaryDateOfBirth', withLine('IPS', { primaryDateOfBirth: '2025-04-16' })],
  ['981 [0].accountHolders[0].dateOfBirth', withLine('IPS', { accountHolders: [{ dateOfBirth: '2025-04-16' }] })],
  ['982 [0].incomeInformation[0].australianExchangeRate', withIncome('DWT', { australianDividendsPaid: true })],
  ['984 [0].primaryCountry', withLine('NRT', { primaryCountry: 'UK' })],
  ['987 [0].amendType', amending('IPS', {})],
  ['988 [0].incomeInformation[0].incomeType', withIncome('NRT', { incomeType: 'MAORI' })],
  ['988 [0].incomeInformation[0].incomeType', withIncome('RWT', { incomeType: undefined })],
  ['989 [0].primaryAddress', withLine('IPS', { primaryEmail: undefined, primaryPhone: ' ' })],
  ['990 [1].referenceId', amending('IPS', { amendType: 'U' }, { amendType: 'U' })],
  [
    '991 [1].lineNumber',
    amending('IPS', { amendType: 'U', lineNumber: 9 }, { amendType: 'D', lineNumber: '09', referenceId: undefined }),
  ],
  ['992 [0].referenceId', amending('IPS', { amendType: 'D', referenceId: undefined })],
  ['996 [0].incomeInformation[0].australianExchangeRate', withIncome('NRT', { australianExchangeRate: '100.0001' })],
  ['997 [0].amendType', amending('PIE-CER', { amendType: 'U' })],
  ['998 [1].referenceId', sampleReturn('IPS', { lineItems: [sampleLine('IPS'), sampleLine('IPS')] })],
  ['998 [1].referenceId', amending('PIE-CER', { amendType: 'A' }, { amendType: 'A' })],
  ['1001 amendment.reverseReplace', sampleReturn('PIE-PRD', { amendment: { ...amendment, reverseReplace: true } })],
  ['1004 [0].issuerIRD', withLine('PIE-CER', { issuerIRD: '139125746' })],
  ['1005 [0].investorIRD', withLine('PIE-CER', { investorIRD: '010000768' })],
  ['1006 [0].accountHolders[0].irdNumber', withLine('PIE-CER', { accountHolders: [{ irdNumber: '010000768' }] })],
  ['1007 [0].accountHolders[0].country', withLine('PIE-CER', { accountHolders: [{ country: 'ZZ' }] })],
  ['1008 [0].incomeInformation[0].rate', withIncome('PIE-CER', { rate: '33' })],
  ['1009 [0].jointInvestor', withLine('PIE-CER', { jointInvestor: true })],
  ['1010 [0].jointInvestor', withLine('PIE-CER', { jointInvestor: false, accountHolders: [{ name: 'B' }] })],
])('%s is found, and nothing else (case %#)', (expected, input) => {
  expect(found(input)).toEqual([expected]);
  expect(checkReturn(input, { now }).ok).toBe(false);
});

test.each([
  ['an unknown IRD number and country', withLine('NRT', { primaryIRD: '000000000', primaryCountry: 'XX' })],
  ['a birth today', withLine('IPS', { primaryDateOfBirth: '2025-04-15' })],
  ['a reversal', withIncome('IPS', { grossAmount: '-100.00', deductedAmount: '-33.00' })],
  ['default dividend details', withLine('NRT', { numberShares: 0, bonusIssue: false, paymentDate: '9999-12-31' })],
  ['a reverse/replace without amendType', sampleReturn('IPS', { amendment: { ...amendment, reverseReplace: true } })],
  ['an account id', sampleReturn('IPS', { identifier: '123-752-058-IPS001', identifierType: 'ACC' })],
  ['250 emoji', withLine('IPS', { primaryName: '🥝'.repeat(250) })],
])('%s is accepted', (_what, input) => {
  expect(found(input)).toEqual([]);
});

test.each([
  ['[0].incomeInformation[0].deductedAmount', withIncome('IPS', { deductedAmount: '100.31' })],
  ['[0].incomeInformation[0].deductedAilAmount', withIncome('AIL', { deductedAilAmount: '53' })],
  ['[0].incomeInformation[0].rate', withIncome('AIL', { rate: '2' })],
  ['[0].incomeInformation[0].maoriAuthorityCredits', withIncome('RWT', { incomeType: 'DIVINT' })],
  ['[0].amendType', withLine('IPS', { amendType: 'D' })],
  ['periodEndDate', sampleReturn('IPS', { periodEndDate: '2026-04-30' })],
  ['submissionKey', sampleReturn('IPS', { submissionKey: '7' })],
])('%s draws a warning that does not stop the return', (path, input) => {
  expect(found(input)).toEqual([`null ${path}`]);
  expect(checkReturn(input, { now }).ok).toBe(true);
});

test('a custodian need not give shares or an exchange rate', () => {
  const input = withLine('DWT', {
    numberShares: undefined,
    incomeInformation: [{ grossAmount: 1, australianDividendsPaid: true }],
  });
  expect(found(input)).toHaveLength(2);
  expect(found(input, { custodian: true })).toEqual([]);
});

test('an unknown key suggests the nearest name', () => {
  expect(checkReturn(withLine('IPS', { primaryIrd: '1' })).problems).toMatchObject([
    { code: 21, mend: 'Did you mean primaryIRD?' },
  ]);
});

test("all faults come at once, placed at their lines, without the investors' details", () => {
  const lineItems = [
    sampleLine('IPS', 0, { primaryEmail: 'secret address' }),
    sampleLine('IPS', 1),
    sampleLine('IPS', 2, { primaryIRD: '136410133', primaryName: 'Secret'.repeat(50) }),
  ];
  const error = thrownBy(() => prepareReturn(sampleReturn('IPS', { lineItems })));
  expect(error.problems).toMatchObject([
    { code: 21, lineIndex: 0, referenceId: 'R0' },
    { code: 21, lineIndex: 2, referenceId: 'R2' },
    { code: 22, lineIndex: 2, referenceId: 'R2' },
  ]);
  expect(inspect(error, { depth: null })).not.toMatch(/secret|136410133/i);
});

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

describe('what is sent', () => {
  test("values are tidied, the levy is worked out, and the caller's object is left alone", () => {
    const input = withLine(
      'AIL',
      { primaryIRD: 49_091_850, incomeInformation: [{ grossAmount: 100.25, interestZeroRated: '0' }] },
      { identifier: '123-768-566' },
    );
    const before = structuredClone(input);
    const { taxReturn } = prepareReturn(input);
    expect(taxReturn).toMatchObject({
      identifier: '123768566',
      lineItems: [
        { primaryIRD: '049091850', incomeInformation: [{ grossAmount: '100.25', deductedAilAmount: '2.01' }] },
      ],
    });
    expect(totalsOf(taxReturn)).toEqual({ grossAmount: '100.25', deductedAmount: '2.01' });
    expect(input).toEqual(before);
  });

  test('skipping the checks leaves bounds and rules to IR, but never drops or alters a value', () => {
    const skip = { skipChecks: true };
    expect(
      prepareReturn(withIncome('IPS', { grossAmount: '1.005' }), skip).taxReturn.lineItems[0].incomeInformation[0]
        .grossAmount,
    ).toBe('1.005');
    expect(prepareReturn(withLine('IPS', { primaryEmail: undefined }), skip).warnings).toEqual([]);
    expect(() => prepareReturn(withLine('IPS', { grossAmount: '1' }), skip)).toThrow(/grossAmount is not a field/);
    expect(() => prepareReturn(withIncome('IPS', { rate: 0.1 + 0.2 }), skip)).toThrow(/rate is not an exact number/);
  });

  test("a retrieved return's key serves its amendment, and never goes with an original", () => {
    const keyOf = (changes) =>
      toFileRequest(sampleReturn('IPS', { submissionKey: '7', ...changes }), SOFTWARE).fileBody.formFields
        .submissionKey;
    expect([keyOf({}), keyOf({ amendment }), keyOf({ amendment: { ...amendment, submissionKey: '8' } })]).toEqual([
      undefined,
      '7',
      '8',
    ]);
  });

  test('a whole return serves as a query, and certificates need a key and have no status', () => {
    expect(prepareQuery(sampleReturn('IPS', { submissionKey: 7 }), 'RetrieveReturn')).toEqual({
      form: 'IPS',
      identifier: '123752058',
      periodEndDate: '2025-03-31',
      submissionKey: '7',
    });
    expect(() => prepareQuery(sampleReturn('PIE-CER'), 'RetrieveReturn')).toThrow(/code 1003/);
    expect(() => prepareQuery(sampleReturn('PIE-CER'), 'RetrieveStatus')).toThrow(/code 140/);
  });
});

test('any value in any place gives problems, never a crash', () => {
  const placesIn = (value) =>
    Object.entries(value).flatMap(([key, child]) => [
      [value, key],
      ...(typeof child === 'object' ? placesIn(child) : []),
    ]);
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withSparseArray: true,
    withNullPrototype: true,
    maxDepth: 2,
  });
  const property = fc.property(
    fc.constantFrom(...FORM_NAMES),
    fc.nat(),
    anything,
    fc.boolean(),
    (form, pick, value, skipChecks) => {
      const input = sampleReturn(form, { amendment: { ...amendment, reverseReplace: true } });
      const places = placesIn(input);
      const [owner, key] = places[pick % places.length];
      owner[key] = value;
      try {
        expect(prepareReturn(input, { skipChecks }).taxReturn.form).toBe(form);
      } catch (error) {
        expect(error.code, error.stack).toBe('INVALID_RETURN');
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 4000 });
});
