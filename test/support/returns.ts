import { isValidIrdNumber } from '../../src/common/ird-number.js';

export const SOFTWARE = { provider: 'Example Software', platform: 'ExampleLedger', release: '1.0' };

/** IR's test identifiers. */
export const MULTI_FILERS = {
  IPS: '123752058',
  AIL: '123768566',
  DWT: '123769066',
  RWT: '123768736',
  NRT: '123768973',
};
export const SINGLE_FILER = '132145202';
export const PIE_FILER = '139125150';

export const WITHHOLDING_FORMS = Object.keys(MULTI_FILERS);

/** A different valid IRD number for each index. */
export function irdNumber(index) {
  for (let base = 2_000_000 + index * 3; ; base++) {
    for (let digit = 0; digit < 10; digit++) {
      const candidate = `${base}${digit}`.padStart(9, '0');
      if (isValidIrdNumber(candidate)) return candidate;
    }
  }
}

const DIVIDEND_DETAILS = { numberShares: '1200', paymentDate: '2025-03-14', dividendDeclaredDate: '2025-03-03' };

const EXTRAS = {
  IPS: [{}, { deductedAmount: '33.10', rate: '33' }],
  AIL: [{}, { interestZeroRated: '0.00' }],
  DWT: [
    DIVIDEND_DETAILS,
    { deductedAmount: '5.02', rate: '33', imputationCredits: '28.08', australianDividendsPaid: false },
  ],
  RWT: [{}, { incomeType: 'MAORI', deductedAmount: '17.55', rate: '17.5', maoriAuthorityCredits: '4.10' }],
  NRT: [{ primaryCountry: 'AU' }, { incomeType: 'NRINT', deductedAmount: '10.03', rate: '10' }],
};

/** A valid line, different for each index. */
export function sampleLine(form, index = 0, changes = {}) {
  const grossAmount = `${100 + index}.${String((30 + index) % 100).padStart(2, '0')}`;
  if (form === 'PIE-CER') {
    return {
      referenceId: `R${index}`,
      issuerIRD: PIE_FILER,
      investorName: `Investor ${index}`,
      investorIRD: irdNumber(index),
      investorCertID: `C${index}`,
      certPeriodEndDate: '2025-03-31',
      contactAddress: `${index + 1} Example Street Nelson`,
      country: 'NZ',
      incomeInformation: [{ grossAmount, deductedAmount: '28.08', rate: '28' }],
      ...changes,
    };
  }
  const [lineExtras, incomeExtras] = EXTRAS[form];
  return {
    referenceId: `R${index}`,
    externalID: `ACC-${index}`,
    primaryIRD: irdNumber(index),
    primaryName: `Investor ${index}`,
    primaryEmail: `investor${index}@example.com`,
    ...lineExtras,
    incomeInformation: [{ grossAmount, ...incomeExtras }],
    ...changes,
  };
}

const FIGURES = {
  'PIE-PRD': { totalInvestmentValue: '250000.00', grossIncome: '4200.50', taxLiability: '1176.14' },
  'PIE-ANN': { totalCertificates: '1', totalIncomeLoss: '100.30', netTaxPaidOnInvestorIncome: '28.08' },
};

/** A valid original for March 2025, from a multi-filer unless `identifier` says otherwise. */
export function sampleReturn(form, { lineCount = 1, ...changes } = {}) {
  const contents = FIGURES[form] ?? {
    lineItems: Array.from({ length: lineCount }, (_, index) => sampleLine(form, index)),
  };
  return { form, identifier: MULTI_FILERS[form] ?? PIE_FILER, periodEndDate: '2025-03-31', ...contents, ...changes };
}
