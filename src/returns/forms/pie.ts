import { shortestDecimal } from '../../contract/decimal.js';
import { SCHEMAS } from '../../contract/generated/tables.js';
import type * as Xsd from '../../contract/generated/types.js';
import { endOfMonth, onOrNextWeekday } from '../dates.js';
import { toCents } from '../money.js';
import { checkCountry, checkIrdNumber } from './field-rules.js';
import type { Form, LineContext, LineItem } from './form.js';

/** One investor's certificate. */
export type PieCertificate<N = string> = Xsd.PiecLineItemType<N>;
/** The figures of a PIE's periodic return. */
export type PiePeriodicFigures<N = string> = Omit<Xsd.PiepFormFieldsType<N>, 'submissionKey'>;
/** The figures of a PIE's annual reconciliation. */
export type PieAnnualFigures<N = string> = Omit<Xsd.PieaFormFieldsType<N>, 'submissionKey'>;

const YEAR_END = '03-31';
export const PRESCRIBED_INVESTOR_RATES = ['0', '10.5', '17.5', '28'];

const YEARLY = {
  accountType: 'PIE',
  firstPeriod: '2021-03-31',
  yearEnd: YEAR_END,
  dueDate: (periodEndDate: string): string => onOrNextWeekday(`${periodEndDate.slice(0, 4)}-05-15`),
};

export const PIE_PRD: Form<LineItem, PiePeriodicFigures> = {
  title: 'PIE periodic return',
  schema: SCHEMAS.PIEp,
  accountType: 'PIE',
  minorFormType: 'PRD',
  firstPeriod: '2020-04-30',
  dueDate: (periodEndDate) => onOrNextWeekday(endOfMonth(periodEndDate, 1)),
  originals: 'one',
  totals: (figures) => ({
    gross: toCents(figures.grossIncome),
    deducted: toCents(figures.taxLiability) + toCents(figures.taxPaymentExitedInvestors),
  }),
};

export const PIE_ANN: Form<LineItem, PieAnnualFigures> = {
  ...YEARLY,
  title: 'PIE annual reconciliation',
  schema: SCHEMAS.PIEa,
  minorFormType: 'ANN',
  originals: 'one',
  follows: 'PIE-CER',
  totals: (figures) => ({
    gross: toCents(figures.totalIncomeLoss),
    deducted: toCents(figures.netTaxPaidOnInvestorIncome),
  }),
};

function checkCertificate(line: PieCertificate, context: LineContext): void {
  if (line.issuerIRD && context.payerIrdNumber && line.issuerIRD !== context.payerIrdNumber) {
    context.refuse(1004, 'issuerIRD');
  }
  checkIrdNumber(line.investorIRD, 1005, 'investorIRD', context);
  checkCountry(line.country, 984, 'country', context);
  if (line.certPeriodEndDate && line.certPeriodEndDate !== endOfMonth(line.certPeriodEndDate)) {
    context.warn(
      'certPeriodEndDate',
      "The certificate's period does not end on a month's last day",
      'Correct the date.',
    );
  }

  const holders = line.accountHolders ?? [];
  if (line.jointInvestor === true && holders.length === 0) context.refuse(1009, 'jointInvestor');
  if (line.jointInvestor === false && holders.length > 0) context.refuse(1010, 'jointInvestor');
  holders.forEach(({ irdNumber, country }, index) => {
    checkIrdNumber(irdNumber, 1006, `accountHolders[${index}].irdNumber`, context);
    checkCountry(country, 1007, `accountHolders[${index}].country`, context);
  });

  line.incomeInformation.forEach(({ rate }, index) => {
    if (rate && !PRESCRIBED_INVESTOR_RATES.includes(shortestDecimal(rate))) {
      context.refuse(1008, `incomeInformation[${index}].rate`);
    }
  });
}

export const PIE_CER: Form<PieCertificate> = {
  ...YEARLY,
  title: 'PIE investor certificates',
  schema: SCHEMAS.PIEc,
  minorFormType: 'CER',
  originals: 'many',
  closedBy: 'PIE-ANN',
  unlisted: true,
  lines: {
    check: checkCertificate,
    repeatedTargetCode: 998,
    asRetrieved: (line) => ({
      ...line,
      incomeInformation: line.incomeInformation.map((income) => ({
        ...income,
        incomeType: 'PIE',
        rate: income.rate ?? '0',
      })),
    }),
  },
};
