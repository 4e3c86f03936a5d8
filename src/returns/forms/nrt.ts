import { SCHEMAS } from '../../contract/generated/tables.js';
import type * as Xsd from '../../contract/generated/types.js';
import { checkDividendDetails, checkExchangeRate, checkNoDividendDetails } from './dividends.js';
import { mapIncomes, warnOfUnused, withholdingForm } from './withholding.js';

const INCOME_TYPES = ['NRINT', 'NRDIV', 'ROYALT', 'COPYRT'] as const;
/** The law's rate is 15%, or 30% on a dividend, and a treaty may lower it. */
const RATES = [5, 10, 15];

/** One payment in an NRT line. */
export interface NrtIncome<N = string> extends Xsd.NrtIncomeType<N> {
  /** Interest (NRINT), a dividend (NRDIV), a royalty (ROYALT) or a copyright royalty (COPYRT, retrieved as ROYALT). */
  incomeType: (typeof INCOME_TYPES)[number];
}

/** One account's line in an NRT return. */
export interface NrtLine<N = string> extends Xsd.NrtLineItemType<N> {
  /** What was paid to the account in the period: 1 to 10 entries. */
  incomeInformation: readonly NrtIncome<N>[];
}

function hasDividend(line: NrtLine): boolean {
  return line.incomeInformation.some(({ incomeType }) => incomeType === 'NRDIV');
}

export const NRT = withholdingForm<NrtLine>('NRT', 'Payments to non-residents', SCHEMAS.NRT, {
  incomeTypes: INCOME_TYPES,
  rates: { NRINT: RATES, NRDIV: [...RATES, 30], ROYALT: RATES, COPYRT: RATES },
  isForNonResidents: true,
  check(line, context) {
    // IR's sample reports a dividend in the month after its payment.
    if (hasDividend(line)) checkDividendDetails(line, context, false);
    else checkNoDividendDetails(line, context);
    line.incomeInformation.forEach((income, index) => {
      checkExchangeRate(income.australianDividend, income.australianExchangeRate, index, context);
      if (income.incomeType !== 'NRDIV') warnOfUnused(income, index, ['imputationCredits'], context);
    });
  },
  asRetrieved(line) {
    const {
      numberShares: _shares,
      paymentDate: _paid,
      dividendDeclaredDate: _declared,
      bonusIssue: _bonus,
      ...rest
    } = line;
    return mapIncomes(hasDividend(line) ? line : rest, (income) =>
      income.incomeType === 'COPYRT' ? { ...income, incomeType: 'ROYALT' } : income,
    );
  },
});
