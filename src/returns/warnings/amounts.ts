import type * as Xsd from '../../contract/generated/types.js';
import type { LineContext } from '../forms/form.js';

/** Rates and tax that IR would accept, but that are probably slips. Doubles serve, as nothing here is filed. */

type Income = Xsd.Income & { imputationCredits?: string; maoriAuthorityCredits?: string; creditRatio?: string };

/** Tax is far from the rate past both of these, which a month of rounded payments does not reach. */
const TOLERANCE = { share: 0.1, dollars: 0.1 };

const FACTORS = [
  [0.01, 'a hundredth of', 'Check that the tax and the gross amount are in the same unit, dollars or cents.'],
  [0.1, 'a tenth of', 'Look for a digit missing from the tax, or one too many in the gross amount.'],
  [10, 'ten times', 'Look for a digit too many in the tax, or one missing from the gross amount.'],
] as const;

const isNear = (amount: number, wanted: number, scale = wanted): boolean =>
  Math.abs(amount - wanted) <= Math.max(TOLERANCE.dollars, Math.abs(scale) * TOLERANCE.share);

const writeInstead = (percent: number): string => `If ${percent}% is meant, write ${percent}.`;

/** The percentage that a warning's mend suggests, for a reader whose layout spells it in another unit. */
export function suggestedPercent(mend: string): string | undefined {
  return /^If ([\d.]+)% is meant/.exec(mend)?.[1];
}

/** Credits stand in for tax, and payers differ on whether the gross amount includes them. */
function fitsRate(gross: number, tax: number, credits: number, rate: number): boolean {
  const full = (gross * rate) / 100;
  if (isNear(tax, full)) return true;
  if (credits === 0) return false;
  const [within, besides] = [full - credits, full + (credits * rate) / 100 - credits];
  return isNear(tax, Math.max(0, within), full) || isNear(tax, Math.max(0, besides), full);
}

/** Rates lie as close as 28 and 30, so tax that is exactly at another is a slip, however near. */
function otherRate(
  gross: number,
  tax: number,
  credits: number,
  rate: number,
  rates: readonly number[],
): number | undefined {
  const gap = (percent: number): number => Math.abs((gross * percent) / 100 - credits - tax);
  const isAtRate = Math.min(gap(rate), Math.abs((gross * rate) / 100 - tax)) <= TOLERANCE.dollars;
  return isAtRate ? undefined : rates.find((each) => gap(each) <= 0.01);
}

function explainTax(gross: number, tax: number, credits: number, rate: number, rates: readonly number[]): string[] {
  const basis = `the gross amount times the rate${credits > 0 ? ', less the credits' : ''}`;
  if (tax === 0) return ['There is a rate, but no tax', 'Give the tax deducted, or a rate of 0 if none was.'];
  const wanted = (gross * rate) / 100 - credits;
  const factor = FACTORS.find(([times]) => Math.abs(tax / wanted / times - 1) < TOLERANCE.share);
  if (factor) return [`The tax is about ${factor[1]} ${basis}`, factor[2]];
  const other = otherRate(gross, tax, credits, rate, rates);
  if (other) return [`The tax is at ${other}%, which is not the rate given`, 'Correct the rate or the tax.'];
  if (Math.abs(((gross + tax) * rate) / 100 - credits - tax) < 0.02) {
    return ['The tax fits the rate only if the gross amount is net of tax', 'Give the amount before tax.'];
  }
  return [`The tax is far from ${basis}`, 'Check the gross amount, the tax and the rate.'];
}

/** `rates` are the percentages that the law has for this kind of income. */
export function warnOfAmounts(income: Income, index: number, rates: readonly number[], context: LineContext): void {
  const warn = (field: string, message = '', mend = ''): void =>
    context.warn(`incomeInformation[${index}].${field}`, message, mend);
  const { grossAmount, deductedAmount = '0', imputationCredits = '0', maoriAuthorityCredits = '0' } = income;
  const sign = grossAmount[0] === '-' ? -1 : 1;
  const gross = sign * Number(grossAmount);
  const tax = sign * Number(deductedAmount);
  const credits = sign * (Number(imputationCredits) + Number(maoriAuthorityCredits));
  const rate = Number(income.rate ?? 0);
  const ratio = Number(income.creditRatio ?? 0);

  if (ratio > 0 && ratio < 1 && credits > (gross * ratio) / 10) {
    const meant = Number((ratio * 100).toPrecision(4));
    warn(
      'creditRatio',
      'The credit ratio is under 1%, but the credits show that it should be far higher',
      writeInstead(meant),
    );
  }
  // A dividend's rate may be given net of its credits, as 5 for 33 less 28.
  const isNet = credits > 0 && isNear(tax, (gross * rate) / 100) && fitsRate(gross, tax, credits, 33);
  if (rate !== 0 && !rates.includes(rate) && !isNet) {
    const meant = rates.find((each) => [rate * 100, rate / 100].some((scaled) => Math.abs(scaled - each) < 1e-9));
    if (meant) warn('rate', `The rate is ${rate}%, which is not a rate for this income`, writeInstead(meant));
    else
      warn('rate', `The rate is not one of the rates for this income: ${rates.join('%, ')}%`, 'Give the rate of tax.');
    return;
  }
  if (!grossAmount || !deductedAmount || !imputationCredits || !maoriAuthorityCredits) return;
  // Tax above the gross amount has a warning of its own.
  if (Math.abs(tax) > gross) return;
  if (tax < 0) {
    const mend = 'Give tax deducted as a positive amount. In a reversal, both are negative.';
    warn('deductedAmount', 'The tax and the gross amount have opposite signs', mend);
    return;
  }
  // A rate of 0 also stands for one that is not known.
  if (rate !== 0 && (!fitsRate(gross, tax, credits, rate) || otherRate(gross, tax, credits, rate, rates))) {
    warn('deductedAmount', ...explainTax(gross, tax, credits, rate, rates));
  } else if (rate === 0 && tax > 0 && tax + credits < gross / 100) {
    warn('deductedAmount', 'The tax is under 1% of the gross amount, which is below any rate', FACTORS[0][2]);
  }
}
