import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shortestDecimal } from '../../src/contract/decimal.js';
import { inputTables } from '../../src/returns/input-tables.js';
import { fromUnits } from '../../src/returns/money.js';
import { arbitraryRecord } from '../support/arbitrary-records.js';
import { irdNumber, PIE_FILER } from '../support/returns.js';
import { runs } from '../support/size.js';
import { read, write } from './support.js';

const units = (places, min, max) => fc.bigInt({ min, max }).map((count) => fromUnits(count, places));
const money = units(2, -(10n ** 12n), 10n ** 13n - 1n);
const positive = units(2, 1n, 10n ** 13n - 1n);
const rate = units(2, 0n, 10_000n).map(shortestDecimal);
const text = (maxLength) =>
  fc
    .string({ unit: fc.constantFrom(...'aZ09 ,"\'=+-@&<ā🥝'), minLength: 1, maxLength })
    .map((value) => value.trim() || 'x');
const ird = fc.nat(500).map(irdNumber);
const date = fc.integer({ min: -20_000, max: 18_000 }).map((day) => new Date(day * 864e5).toISOString().slice(0, 10));
const email = fc.stringMatching(/^[a-z+=']{1,5}@example\.com$/);
const record = (required, optional = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const fixed = fc.constant;

const holders = (extra) =>
  fc.array(
    record(
      { irdNumber: ird, ...extra },
      { name: text(30), dateOfBirth: date, address: text(30), email, phone: text(15) },
    ),
    { minLength: 1, maxLength: 3 },
  );
const taxed = { grossAmount: money.filter((amount) => amount !== '0.00'), deductedAmount: money, rate };
const typed = (incomeType, extra) => record({ incomeType: fixed(incomeType), ...taxed, ...extra });
const dividend = (flag, extra) =>
  fc.oneof(
    record({ ...extra, ...taxed, imputationCredits: money, creditRatio: rate, [flag]: fixed(false) }),
    record({
      ...extra,
      ...taxed,
      imputationCredits: money,
      creditRatio: rate,
      [flag]: fixed(true),
      australianExchangeRate: units(4, 1n, 9999n).map(shortestDecimal),
    }),
  );
const DIVIDEND_DETAILS = {
  numberShares: fc.integer({ min: 1 }).map(String),
  paymentDate: fixed('2025-03-14'),
  dividendDeclaredDate: fixed('2025-03-03'),
  bonusIssue: fc.boolean(),
};
const someOf = (...incomes) => fc.tuple(...incomes).chain((all) => fc.subarray(all, { minLength: 1 }));
const line = (incomeInformation, required, optional) =>
  record(
    {
      externalID: text(15),
      primaryName: text(30),
      primaryIRD: ird,
      primaryAddress: text(30),
      incomeInformation,
      ...required,
    },
    { primaryDateOfBirth: date, primaryEmail: email, primaryPhone: text(15), accountHolders: holders(), ...optional },
  );
const country = fc.constantFrom('NZ', 'AU', 'XX');
const amountsOf = (type, skipped) =>
  Object.fromEntries(
    type.fields
      .filter(({ name, type }) => type.kind === 'decimal' && name !== skipped)
      .map(({ name }) => [name, positive]),
  );
const certificateIncome = inputTables('PIE-CER').line.fields.at(-1).type;

const LINES = {
  IPS: line(someOf(record(taxed))),
  AIL: line(someOf(record({ grossAmount: money, deductedAilAmount: positive, interestZeroRated: fixed('0.00') }))),
  DWT: line(someOf(dividend('australianDividendsPaid')), DIVIDEND_DETAILS),
  RWT: line(
    someOf(
      typed('DIVINT', { imputationCredits: money }),
      typed('MAORI', { maoriAuthorityCredits: money, creditRatio: rate }),
    ),
  ),
  NRT: fc.oneof(
    line(someOf(typed('NRINT'), typed('COPYRT'), typed('ROYALT')), {}, { primaryCountry: country }),
    line(fc.tuple(typed('NRINT'), dividend('australianDividend', { incomeType: fixed('NRDIV') })), DIVIDEND_DETAILS),
  ),
  'PIE-CER': record(
    {
      issuerIRD: fixed(PIE_FILER),
      certPeriodEndDate: fixed('2025-03-31'),
      investorName: text(30),
      investorIRD: ird,
      investorCertID: text(10),
      country,
      incomeInformation: someOf(
        record({
          ...amountsOf(certificateIncome, 'rate'),
          rate: fc.constantFrom('0', '10.5', '28'),
          rateChanged: fc.boolean(),
        }),
      ),
    },
    { investorDOB: date, investorEmail: email, contactAddress: text(30), accountHolders: holders({ country }) },
  ).map((certificate) => ({ ...certificate, referenceId: 'R', jointInvestor: 'accountHolders' in certificate })),
};

const PERIOD = { identifier: PIE_FILER, periodEndDate: '2025-03-31' };
const withoutReferences = ({ lineItems, ...header }) => ({
  ...header,
  lineItems: lineItems?.map(({ referenceId, ...rest }) => rest),
});
const contentsOf = (form) =>
  LINES[form]
    ? record({ lineItems: fc.array(LINES[form], { minLength: 1, maxLength: 4 }) })
    : record({ ...amountsOf(inputTables(form).header), ...(form === 'PIE-ANN' && { totalCertificates: fixed('6') }) });

test.each([...Object.keys(LINES), 'PIE-PRD', 'PIE-ANN'])('reading the %s that we wrote gives the same return', (form) =>
  fc.assert(
    fc.asyncProperty(contentsOf(form), async (contents) => {
      const taxReturn = { form, ...PERIOD, ...contents };
      const fromCsv = await read((await write(taxReturn, { to: 'csv', keepText: true })).text);
      expect(fromCsv.map(withoutReferences)).toEqual([withoutReferences(taxReturn)]);
      expect(await read((await write(fromCsv, { to: 'json' })).text)).toEqual(fromCsv);
    }),
    { seed: 4, numRuns: runs(40) },
  ),
);

test.each(Object.keys(LINES))(
  "any %s line that the schema allows is refused, or written in myIR's characters with its totals",
  async (form) => {
    let written = 0;
    await fc.assert(
      fc.asyncProperty(arbitraryRecord(inputTables(form).line), async (given) => {
        const incomeType = { RWT: 'MAORI', NRT: 'NRDIV' }[form];
        const incomeInformation = given.incomeInformation.slice(0, 1).map(({ creditRatio, ...income }) => ({
          ...income,
          incomeType,
          ...(form === 'AIL' && { deductedAilAmount: '1' }),
        }));
        const lineItem = JSON.parse(
          JSON.stringify({ ...given, incomeInformation }, (key, value) =>
            /^(primaryC|c)ountry$/.test(key) ? 'AU' : value,
          ).replaceAll('🥝', 'é'),
        );
        const result = await write({ form, ...PERIOD, lineItems: [lineItem] }, { to: 'csv' }).catch((error) => error);
        if (result instanceof Error) {
          expect(result.code).toBe('CANNOT_CONVERT');
          return;
        }
        written++;
        expect(result.text).toMatch(/^(?:[ !#-Z^-~]+\r\n)+$/);
        const [{ lineItems }] = await read(result.text, { skipChecks: true });
        expect(shortestDecimal(lineItems[0].incomeInformation[0].grossAmount)).toBe(
          shortestDecimal(incomeInformation[0].grossAmount),
        );
      }),
      { seed: 4, numRuns: runs(40) },
    );
    expect(written).toBeGreaterThan(runs(5));
  },
);
