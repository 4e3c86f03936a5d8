import { compareDecimals, isZero } from '../../contract/decimal.js';
import type * as Xsd from '../../contract/generated/types.js';
import { endOfMonth } from '../dates.js';
import type { LineContext } from './form.js';

type DividendDetails = Pick<
  Xsd.DwtLineItemType,
  'numberShares' | 'paymentDate' | 'dividendDeclaredDate' | 'bonusIssue'
>;

const FIRST_DECLARED_DATE = '2016-01-01';
/** IR's samples have payments up to four months before their period. */
const MONTHS_EARLY = 4;
const HIGHEST_EXCHANGE_RATE = '100';
/** How IR's own examples write a date that is not set. */
const NO_DATE = '9999-12-31';

/** IR treats a zero as a value that was not given. */
function isUnset(decimal: string | undefined): boolean {
  return decimal === undefined || (decimal !== '' && isZero(decimal));
}

export function checkDividendDetails(line: DividendDetails, context: LineContext, warnsOfLastMonth = true): void {
  const { numberShares, paymentDate: paid, dividendDeclaredDate: declared } = line;
  if (isUnset(numberShares) && !context.custodian) context.refuse(976, 'numberShares');

  if (declared === undefined) context.refuse(974, 'dividendDeclaredDate');
  else if (declared && (declared < FIRST_DECLARED_DATE || declared > context.today)) {
    context.refuse(973, 'dividendDeclaredDate');
  }

  if (paid === undefined) context.refuse(972, 'paymentDate');
  else if (paid && (paid < (declared ?? '') || (context.periodEndDate && paid > context.periodEndDate))) {
    context.refuse(971, 'paymentDate');
  } else if (paid && !context.periodEndDate.startsWith(paid.slice(0, 7))) {
    const isLastMonth = warnsOfLastMonth && endOfMonth(paid, 1) === context.periodEndDate;
    if (!isLastMonth && endOfMonth(paid, MONTHS_EARLY) >= context.periodEndDate) return;
    const mend = "Check the date and the period, and that these are not an earlier return's lines.";
    context.warn('paymentDate', 'The payment date is before the period', mend);
  }
}

/** Without a dividend, each detail may hold only its default. */
export function checkNoDividendDetails(line: DividendDetails, context: LineContext): void {
  if (line.numberShares && !isZero(line.numberShares)) context.refuse(975, 'numberShares');
  else if (line.paymentDate && line.paymentDate !== NO_DATE) context.refuse(975, 'paymentDate');
  else if (line.dividendDeclaredDate && line.dividendDeclaredDate !== NO_DATE)
    context.refuse(975, 'dividendDeclaredDate');
  else if (line.bonusIssue) context.refuse(975, 'bonusIssue');
}

export function checkExchangeRate(
  isAustralian: boolean | undefined,
  rate: string | undefined,
  index: number,
  context: LineContext,
): void {
  const field = `incomeInformation[${index}].australianExchangeRate`;
  if (isAustralian && isUnset(rate) && !context.custodian) context.refuse(982, field);
  if (rate && compareDecimals(rate, HIGHEST_EXCHANGE_RATE) > 0) context.refuse(996, field);
}
