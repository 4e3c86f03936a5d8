import { SCHEMAS } from '../../contract/generated/tables.js';
import type * as Xsd from '../../contract/generated/types.js';
import { checkDividendDetails, checkExchangeRate } from './dividends.js';
import { withholdingForm } from './withholding.js';

/** One payment in a DWT line. */
export interface DwtIncome<N = string> extends Xsd.DwtIncomeType<N> {
  /** Always a dividend, so it may be left out. */
  incomeType?: 'DIVIDN';
}

/** One account's line in a DWT return. */
export interface DwtLine<N = string> extends Xsd.DwtLineItemType<N> {
  /** The dividends paid to the account in the period: 1 to 10 entries. */
  incomeInformation: readonly DwtIncome<N>[];
}

export const DWT = withholdingForm<DwtLine>('DWT', 'Dividends', SCHEMAS.DWT, {
  incomeTypes: ['DIVIDN'],
  rates: { DIVIDN: [33] },
  check(line, context) {
    checkDividendDetails(line, context);
    line.incomeInformation.forEach((income, index) => {
      checkExchangeRate(income.australianDividendsPaid, income.australianExchangeRate, index, context);
    });
  },
});
