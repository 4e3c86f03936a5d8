import type { FormName } from '../returns/forms/index.js';
import { percentOf, toDollars } from '../returns/money.js';
import type { Fields } from './scenario.js';

/** The made-up investors and amounts that scenarios file. */

export const JOINT_HOLDERS = [
  {
    irdNumber: '035901981',
    dateOfBirth: '1968-02-29',
    name: 'Test Holder Ngātahi',
    address: '2 Example Street, Nelson',
    phone: '035550102',
    email: 'holder.one@example.com',
  },
  { irdNumber: '136410132', dateOfBirth: '1994-11-05', name: "Test Holder O'Example & Co" },
];

export interface SampleOptions {
  identifier: string;
  periodEndDate: string;
  incomeType?: string;
  /** Leaves out every field that may be left out. */
  bare?: boolean;
  /** Sets the amounts. With a new one for each line, no stale answer can pass for a fresh one. */
  serial: number;
}

/** Fields that must be sent, then those that need not be. */
type Parts = [required: Fields, optional?: Fields];

function join([required, optional]: Parts, bare: boolean | undefined): Fields {
  return bare ? { ...required } : { ...required, ...optional };
}

/** A whole percentage of the gross amount that `serial` sets. */
function share(serial: number, percent: number): string {
  return toDollars(percentOf(100_007n + 1_111n * BigInt(serial), BigInt(percent)));
}

function taxed(serial: number, rate: number): Fields {
  return { deductedAmount: share(serial, rate), rate: String(rate) };
}

function imputed(serial: number): Fields {
  return { ...taxed(serial, 5), imputationCredits: share(serial, 28), creditRatio: '28' };
}

/** Each form's incomes, less the gross amount. The first is the default. */
const INCOMES: Partial<Record<FormName, Record<string, (serial: number) => Parts>>> = {
  IPS: { NZINT: (serial) => [{}, taxed(serial, 33)] },
  AIL: { NZINT: (serial) => [{ interestZeroRated: share(serial, 25) }] },
  DWT: { DIVIDN: (serial) => [{ australianDividendsPaid: false }, imputed(serial)] },
  RWT: {
    DIVINT: (serial) => [{ incomeType: 'DIVINT' }, { ...taxed(serial, 33), imputationCredits: share(serial, 10) }],
    MAORI: (serial) => [
      { incomeType: 'MAORI' },
      { ...taxed(serial, 33), maoriAuthorityCredits: share(serial, 10), creditRatio: '10' },
    ],
  },
  NRT: {
    NRDIV: (serial) => [{ incomeType: 'NRDIV' }, { ...imputed(serial), australianDividend: false }],
    NRINT: (serial) => [{ incomeType: 'NRINT' }, taxed(serial, 10)],
    ROYALT: (serial) => [{ incomeType: 'ROYALT' }, taxed(serial, 15)],
    COPYRT: (serial) => [{ incomeType: 'COPYRT' }, taxed(serial, 15)],
  },
  'PIE-CER': { PIE: (serial) => [{}, taxed(serial, 28)] },
};

const DIVIDENDS = ['DIVIDN', 'NRDIV'];

function account(investor: number, referenceId: string, { periodEndDate, incomeType = '' }: SampleOptions): Parts {
  const isDividend = DIVIDENDS.includes(incomeType);
  const dividend = {
    numberShares: '1200',
    // Before every valid period, and so never in the future.
    dividendDeclaredDate: '2019-03-01',
    paymentDate: `${periodEndDate.slice(0, 8)}01`,
  };
  return [
    {
      externalID: `TEST-${investor}`,
      primaryName: `Test Investor ${investor}`,
      primaryEmail: `investor${investor}@example.com`,
      ...(isDividend && dividend),
    },
    {
      referenceId,
      primaryIRD: '049091850',
      primaryPhone: '035550101',
      primaryCountry: incomeType.startsWith('NR') ? 'AU' : 'NZ',
      primaryAddress: '1 Example Street, Nelson',
      ...(isDividend && { bonusIssue: false }),
    },
  ];
}

function certificate(investor: number, referenceId: string, { identifier, periodEndDate }: SampleOptions): Parts {
  return [
    {
      referenceId,
      issuerIRD: identifier,
      investorName: `Test Investor ${investor}`,
      investorIRD: '049091850',
      investorCertID: referenceId,
      certPeriodEndDate: periodEndDate,
    },
    { contactAddress: '1 Example Street, Nelson', country: 'NZ' },
  ];
}

const LINE_DETAILS: Partial<Record<FormName, typeof account>> = { 'PIE-CER': certificate };

export function sampleLine(form: FormName, investor: number, referenceId: string, options: SampleOptions): Fields {
  const incomes = INCOMES[form] ?? {};
  const { bare, serial, incomeType = Object.keys(incomes)[0] ?? '' } = options;
  const income = incomes[incomeType];
  if (!income) throw new TypeError(`${form} has no sample of income type ${incomeType}`);
  return {
    ...join((LINE_DETAILS[form] ?? account)(investor, referenceId, { ...options, incomeType }), bare),
    incomeInformation: [{ grossAmount: share(serial, 100), ...join(income(serial), bare) }],
  };
}

const FIGURES: Partial<Record<FormName, (serial: number) => Fields>> = {
  'PIE-PRD': (serial) => ({
    totalInvestmentValue: '250000.00',
    grossIncome: share(serial, 100),
    taxLiability: share(serial, 28),
  }),
  'PIE-ANN': (serial) => ({
    totalCertificates: '2',
    totalIncomeLoss: share(serial, 100),
    netTaxPaidOnInvestorIncome: share(serial, 28),
  }),
};

/** Undefined for a form of lines. */
export function sampleFigures(form: FormName, serial: number): Fields | undefined {
  return FIGURES[form]?.(serial);
}
