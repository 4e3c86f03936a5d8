import type { Problem } from '../common/problem.js';
import type { LineItem } from '../returns/forms/form.js';
import type { PieAnnualFigures, PieCertificate } from '../returns/forms/pie.js';
import { toCents, toDollars } from '../returns/money.js';

type CertificateIncome = PieCertificate['incomeInformation'][number];

/** Each figure of a reconciliation, and the certificates' amount that it sums. */
const SUMS = [
  ['totalIncomeLoss', 'grossAmount'],
  ['totalTaxCreditOnInvestorIncome', 'totalTaxCredits'],
  ['netTaxPaidOnInvestorIncome', 'deductedAmount'],
  ['taxableIncomeLowMid', 'taxableIncomeLowMid'],
  ['netTaxPaidOnInvestorIncomeLowMid', 'netTaxPaidOnInvestorIncomeLowMid'],
  ['totalTaxCreditOnInvestorIncomeLowMid', 'totalTaxCreditOnInvestorIncomeLowMid'],
  ['zeroExitedTaxableIncome', 'zeroRateExitedTaxableIncome'],
  ['zeroRateTotalForeignTaxCredits', 'zeroRateTotalForeignTaxCredits'],
  ['zeroRateTotalOtherTaxCredits', 'zeroRateTotalOtherTaxCredits'],
  ['zeroRateTotalICTaxCredits', 'zeroRateTotalICTaxCredits'],
  ['zeroRateTotalRWTTaxCredits', 'zeroRateTotalRWTTaxCredits'],
  ['zeroRateTaxPaymentExitedInvestors', 'zeroRateTaxPaymentExitedInvestors'],
] as const satisfies [keyof PieAnnualFigures, keyof CertificateIncome][];

/** Sums a PIE's certificates as they go by, for comparison with its reconciliation. */
export class CertificateSums {
  #count = 0;
  readonly #cents = SUMS.map(() => 0n);

  add(certificate: LineItem): void {
    this.#count++;
    for (const income of certificate.incomeInformation as CertificateIncome[]) {
      SUMS.forEach(([, field], index) => {
        if (income[field] !== '0.00') this.#cents[index] = (this.#cents[index] as bigint) + toCents(income[field]);
      });
    }
  }

  /** A warning for each figure that differs from the certificates of all the batches. */
  static compare(batches: CertificateSums[], reconciliation: object): Problem[] {
    const figures = reconciliation as PieAnnualFigures;
    const problems: Problem[] = [];
    const warn = (path: string, found: string): void => {
      const message = `The reconciliation differs from the certificates in the same file or archive, which ${found}`;
      const mend = 'Correct one or the other, unless the year has more certificates than these.';
      problems.push({ severity: 'warning', code: null, path, message, mend });
    };
    const count = batches.reduce((sum, batch) => sum + batch.#count, 0);
    const { totalCertificates } = figures;
    if (totalCertificates && Number(totalCertificates) !== count) warn('totalCertificates', `number ${count}`);
    SUMS.forEach(([field], index) => {
      const cents = batches.reduce((sum, batch) => sum + (batch.#cents[index] as bigint), 0n);
      if (figures[field] !== '' && toCents(figures[field]) !== cents) warn(field, `sum to ${toDollars(cents)}`);
    });
    return problems;
  }
}
