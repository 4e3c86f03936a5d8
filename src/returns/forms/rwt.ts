import { SCHEMAS } from '../../contract/generated/tables.js';
import type * as Xsd from '../../contract/generated/types.js';
import { INTEREST_RATES, warnOfUnused, withholdingForm } from './withholding.js';

const INCOME_TYPES = ['DIVINT', 'MAORI'] as const;

/** One payment in an RWT line. */
export interface RwtIncome<N = string> extends Xsd.RwtIncomeType<N> {
  /** DIVINT is a dividend treated as interest; MAORI is a Māori authority distribution. */
  incomeType: (typeof INCOME_TYPES)[number];
}

/** One account's line in an RWT return. */
export interface RwtLine<N = string> extends Xsd.RwtLineItemType<N> {
  /** What was paid to the account in the period: 1 to 10 entries. */
  incomeInformation: readonly RwtIncome<N>[];
}

export const RWT = withholdingForm<RwtLine>(
  'RWT',
  'Dividends treated as interest, and Māori authority distributions',
  SCHEMAS.RWT,
  {
    incomeTypes: INCOME_TYPES,
    rates: { DIVINT: INTEREST_RATES, MAORI: [17.5, 33, 39] },
    check(line, context) {
      line.incomeInformation.forEach((income, index) => {
        if (income.incomeType === 'MAORI') warnOfUnused(income, index, ['imputationCredits'], context);
        if (income.incomeType === 'DIVINT')
          warnOfUnused(income, index, ['maoriAuthorityCredits', 'creditRatio'], context);
      });
    },
  },
);
