import type { Fields, RowLayout, RowValues, Warn } from '../myir/layout.js';
import { CERTIFICATE } from '../myir/pie-layouts.js';
import { AIL_LINE, isNothing, readDividend } from '../myir/withholding-layouts.js';
import type { TableForm } from './columns.js';

/** Turns a row's cells into the line that myIR's layout would give for the same payment. */

function dropZeros(income: Fields, fields: readonly string[]): void {
  for (const field of fields) if (isNothing(income[field])) income[field] = undefined;
}

/** A column may say what myIR's layout infers from the exchange rate. */
function completeDividend(fields: Fields, income: Fields, flag: string): void {
  const { [flag]: isAustralian, australianExchangeRate } = income;
  readDividend(fields, income, flag);
  if (isAustralian !== undefined) Object.assign(income, { [flag]: isAustralian, australianExchangeRate });
}

type Complete = (values: RowValues, income: Fields, warn: Warn) => void;

const COMPLETE: Readonly<Record<TableForm, Complete>> = {
  IPS: () => {},
  AIL(values, income, warn) {
    const isRateZero = values.notes.rate === '0' && income.interestZeroRated === undefined;
    if (isRateZero) AIL_LINE.afterRead?.(values, warn);
    income.interestZeroRated ??= '0.00';
  },
  DWT: ({ fields }, income) => completeDividend(fields, income, 'australianDividendsPaid'),
  RWT(_values, income) {
    dropZeros(income, income.incomeType === 'MAORI' ? ['imputationCredits'] : ['maoriAuthorityCredits', 'creditRatio']);
  },
  NRT({ fields, notes }, income) {
    if (income.incomeType === 'NRDIV') {
      completeDividend(fields, income, 'australianDividend');
      return;
    }
    // What is given once for the dividends must not reach the other rows.
    notes.paymentDate = fields.paymentDate;
    Object.assign(fields, { paymentDate: undefined, dividendDeclaredDate: undefined, bonusIssue: undefined });
    Object.assign(income, { australianDividend: undefined, australianExchangeRate: undefined });
    dropZeros(fields, ['numberShares']);
    dropZeros(income, ['imputationCredits', 'creditRatio']);
  },
  'PIE-CER'(values, _income, warn) {
    const { fields, notes } = values;
    const { certPeriodEndDate } = fields;
    [notes.homeTaxNumber, fields.homeCountryTaxFilerNumber] = [fields.homeCountryTaxFilerNumber, undefined];
    CERTIFICATE.afterRead?.(values, warn);
    fields.certPeriodEndDate = certPeriodEndDate;
  },
};

export function afterRead(form: TableForm): RowLayout['afterRead'] {
  const complete = COMPLETE[form];
  return (values, warn) => complete(values, values.incomes[0] as Fields, warn);
}
