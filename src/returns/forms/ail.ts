import { decimalPlaces } from '../../contract/decimal.js';
import { SCHEMAS } from '../../contract/generated/tables.js';
import type * as Xsd from '../../contract/generated/types.js';
import { percentOf, toCents, toDollars } from '../money.js';
import { mapIncomes, warnOfUnused, withholdingForm } from './withholding.js';

/** One payment in an AIL line. */
export interface AilIncome<N = string> extends Omit<Xsd.AilIncomeType<N>, 'deductedAilAmount'> {
  /** Always interest, so it may be left out. */
  incomeType?: 'NZINT';
  /** The levy, in dollars. Left out, it is 2% of the gross amount less the zero-rated part, half-cents away from zero. */
  deductedAilAmount?: N;
}

/** One account's line in an AIL return. */
export interface AilLine<N = string> extends Omit<Xsd.AilLineItemType<N>, 'incomeInformation'> {
  /** The interest paid to the account in the period: 1 to 10 entries. */
  incomeInformation: readonly AilIncome<N>[];
}

const LEVY_PERCENT = 2n;

/** Undefined if either amount is missing, or is finer than cents because the checks were skipped. */
function levyOn({ grossAmount, interestZeroRated }: AilIncome): bigint | undefined {
  if (![grossAmount, interestZeroRated].every((amount) => amount && decimalPlaces(amount) <= 2)) return undefined;
  return percentOf(toCents(grossAmount) - toCents(interestZeroRated), LEVY_PERCENT);
}

export const AIL = withholdingForm<AilLine>('AIL', 'Approved issuer levy', SCHEMAS.AIL, {
  incomeTypes: ['NZINT'],
  isForNonResidents: true,
  computed: ['deductedAilAmount'],
  complete(line) {
    for (const income of line.incomeInformation ?? []) {
      const levy = income.deductedAilAmount === undefined ? levyOn(income) : undefined;
      if (levy !== undefined) income.deductedAilAmount = toDollars(levy);
    }
  },
  check(line, context) {
    line.incomeInformation.forEach((income, index) => {
      warnOfUnused(income, index, ['deductedAmount', 'rate'], context);
      const levy = levyOn(income);
      if (levy === undefined || !income.deductedAilAmount || toCents(income.deductedAilAmount) === levy) return;
      context.warn(
        `incomeInformation[${index}].deductedAilAmount`,
        'The levy is not 2% of the gross amount less the zero-rated part',
        'Check the three amounts. The levy is sent as you gave it.',
      );
    });
  },
  deducted: (income) => income.deductedAilAmount,
  asRetrieved: (line) =>
    mapIncomes(line, ({ incomeType: _type, deductedAmount: _ignored, rate: _rate, ...kept }) => kept),
});
