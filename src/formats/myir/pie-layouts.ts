import { UNKNOWN_IRD_NUMBER } from '../../common/ird-number.js';
import { decimalPlaces } from '../../contract/decimal.js';
import { toCents, toDollars } from '../../returns/money.js';
import { CODE, COUNT, DATE, DECIMAL_PERCENT, DOLLARS, EMAIL, flag, IRD_NUMBER, oneOf, TEXT } from './cells.js';
import { type Column, column, type Fields, type FormLayout, note, type RowLayout, type UploadRule } from './layout.js';
import * as upload from './upload-rules.js';

const { both, plainText, required } = upload;

const signed = (title: string, field: string): Column => column(title, DOLLARS, field, { upload: upload.signedAmount });
const positive = (title: string, field: string): Column =>
  column(title, DOLLARS, field, { upload: upload.positiveAmount });
const optionalText = (length: number): Partial<Column> => ({ upload: plainText(length) });
const requiredText = (length: number): Partial<Column> => ({ upload: both(required, plainText(length)) });

function payer(versions: [string, ...string[]], period: UploadRule): Column[] {
  return [
    note('version', oneOf(...versions), 'version', { required: true }),
    note("PIE's name", TEXT, 'pieName', requiredText(74)),
    note("PIE's IRD number", IRD_NUMBER, 'identifier'),
    note('period end', DATE, 'periodEndDate', { upload: period }),
  ];
}

/** Undefined if either part is unusable. */
function netTax({ taxLiability = '0', taxPaymentExitedInvestors = '0' }: Fields): string | undefined {
  const parts = [taxLiability, taxPaymentExitedInvestors] as string[];
  if (parts.some((part) => part === '' || decimalPlaces(part) > 2)) return undefined;
  return toDollars(parts.reduce((sum, part) => sum + toCents(part), 0n));
}

const PERIODIC: RowLayout = {
  indicator: 'IR852',
  columns: [
    ...payer(['0003', '0004'], upload.monthEnd),
    positive('value of investments', 'totalInvestmentValue'),
    signed('gross income', 'grossIncome'),
    signed('deductible expenses', 'deductibleExpenses'),
    signed('net income', 'netLossIncome'),
    signed('net land class income', 'netLossLandIncome'),
    signed('combined income', 'combinedLossIncome'),
    positive('formation loss used', 'formationLoss'),
    positive('land class loss brought forward', 'landLossBroughtForward'),
    positive('land class loss to carry forward', 'landLossCarryForward'),
    positive('land class loss claimed', 'landLossClaimed'),
    positive('taxable income', 'totalIncome'),
    positive('taxable loss', 'totalLoss'),
    signed('income not attributed', 'incomeRetained'),
    signed('income of exited investors', 'incomeExitedInvestors'),
    signed('investor expenses', 'investorExpenses'),
    positive('income to attribute', 'totalIncomeToAttribute'),
    positive('loss to attribute', 'totalLossToAttribute'),
    positive('income at the zero rate', 'incomeAttributedZero'),
    positive('loss at the zero rate', 'lossAttributedZero'),
    positive('income at the low rate', 'incomeAttributedLow'),
    positive('loss at the low rate', 'lossAttributedLow'),
    positive('income at the middle rate', 'incomeAttributedMid'),
    positive('loss at the middle rate', 'lossAttributedMid'),
    positive('income at the top rate', 'incomeAttributedTop'),
    positive('loss at the top rate', 'lossAttributedTop'),
    signed('tax liability', 'taxLiability'),
    positive('tax paid for exited investors', 'taxPaymentExitedInvestors'),
    { ...signed('net tax liability', 'netTax'), into: 'notes' },
    signed('foreign tax credits', 'foreignTaxCredit'),
    signed('foreign dividend and Māori authority credits', 'otherTaxCredit'),
    signed('imputation credits', 'imputationCredit'),
    signed('resident withholding tax', 'residentWithholdingTax'),
  ],
  fewestFields: 37,
  afterRead({ fields, notes }, warn) {
    const computed = netTax(fields);
    if (!computed || !notes.netTax || notes.netTax === computed) return;
    const message = `The net tax liability is not sent: IR adds the two amounts before it, which give ${computed}`;
    warn('netTax', 'notes', message, 'Check the three amounts.');
  },
  beforeWrite({ fields, notes }) {
    notes.netTax = netTax(fields);
  },
};

/** Version 0004 adds two columns, for a PIE with notified foreign investors. */
const PERIODIC_WITH_FOREIGN_INVESTORS: RowLayout = {
  ...PERIODIC,
  columns: [
    ...payer(['0004'], upload.monthEnd),
    ...PERIODIC.columns.slice(4),
    signed('income of notified foreign investors', 'incomeAttributedNFI'),
    signed('tax paid for notified foreign investors', 'taxPaidNFI'),
  ],
  fewestFields: 39,
};

/** A certificate and a reconciliation have these amounts in the same order, under names that differ a little. */
function yearAmounts(income: string, credits: string, tax: string, exitedIncome: string): Column[] {
  return [
    signed('total income', income),
    signed('tax credits used', credits),
    signed('tax paid', tax),
    signed('income at the low or middle rate', 'taxableIncomeLowMid'),
    signed('tax paid at the low or middle rate', 'netTaxPaidOnInvestorIncomeLowMid'),
    signed('tax credits at the low or middle rate', 'totalTaxCreditOnInvestorIncomeLowMid'),
    signed('zero-rated income on exit', exitedIncome),
    signed('zero-rated foreign tax credits', 'zeroRateTotalForeignTaxCredits'),
    signed('zero-rated foreign dividend and Māori authority credits', 'zeroRateTotalOtherTaxCredits'),
    signed('zero-rated imputation credits', 'zeroRateTotalICTaxCredits'),
    signed('zero-rated resident withholding tax', 'zeroRateTotalRWTTaxCredits'),
    positive('tax paid for the exit period', 'zeroRateTaxPaymentExitedInvestors'),
  ];
}

const ANNUAL: RowLayout = {
  indicator: 'IR853',
  columns: [
    ...payer(['0004', '0003'], upload.yearEnd),
    column('number of certificates', COUNT, 'totalCertificates', { upload: upload.certificateCount }),
    ...yearAmounts(
      'totalIncomeLoss',
      'totalTaxCreditOnInvestorIncome',
      'netTaxPaidOnInvestorIncome',
      'zeroExitedTaxableIncome',
    ),
  ],
  fewestFields: 18,
};

/** The rates that stand for a notified foreign investor. */
const FOREIGN_INVESTOR_RATES = [
  { rate: '90', nfidtaCountry: 'NFIDTA' },
  { rate: '99.99', nfidtaCountry: 'NFINONDTA' },
];
const DECLARATION = 'Declaration';
const COUNTRY = { ...CODE, absent: 'NZ' };

export const CERTIFICATE: RowLayout = {
  indicator: 'PIEC',
  columns: [
    note('return type', oneOf('IR854'), 'returnType', { required: true }),
    ...payer(['0005'], upload.yearEnd),
    column("investor's name", TEXT, 'investorName', requiredText(74)),
    column("investor's IRD number", IRD_NUMBER, 'investorIRD'),
    column('certificate identifier', TEXT, 'investorCertID', requiredText(20)),
    column('prescribed investor rate', DECIMAL_PERCENT, 'rate', { into: 0, required: true }),
    column('rate changed', flag('Y', 'N'), 'rateChanged', { into: 0, upload: required }),
    ...yearAmounts('grossAmount', 'totalTaxCredits', 'deductedAmount', 'zeroRateExitedTaxableIncome').map((amount) => ({
      ...amount,
      into: 0,
    })),
    column('date of birth', DATE, 'investorDOB'),
    column('address', TEXT, 'contactAddress', requiredText(255)),
    column('country', COUNTRY, 'country', { upload: required }),
    column('email', EMAIL, 'investorEmail', optionalText(255)),
    column('phone', TEXT, 'investorPhone', optionalText(30)),
    note('home tax number', { ...TEXT, absent: '0' }, 'homeTaxNumber', requiredText(20)),
    { ...positive('units held', 'unitsAtYearEnd'), into: 0 },
  ],
  fewestFields: 30,
  incomeTypes: [undefined],
  sources: { issuerIRD: 'identifier', certPeriodEndDate: 'periodEndDate', homeCountryTaxFilerNumber: 'homeTaxNumber' },
  afterRead({ fields, notes, incomes: [income = {}] }) {
    fields.issuerIRD = notes.identifier;
    fields.certPeriodEndDate = notes.periodEndDate;
    fields.investorIRD ??= UNKNOWN_IRD_NUMBER;
    const foreign = FOREIGN_INVESTOR_RATES.find(({ rate }) => rate === income.rate);
    if (foreign) [fields.nfidtaCountry, income.rate] = [foreign.nfidtaCountry, undefined];
    const number = String(notes.homeTaxNumber ?? '0');
    if (number.toUpperCase() === DECLARATION.toUpperCase()) fields.noTaxFileNumber = true;
    else if (number !== '0') fields.homeCountryTaxFilerNumber = number;
  },
  beforeWrite({ fields, notes, incomes: [income = {}] }) {
    const foreign = FOREIGN_INVESTOR_RATES.find(({ nfidtaCountry }) => nfidtaCountry === fields.nfidtaCountry);
    if (foreign) income.rate = foreign.rate;
    notes.homeTaxNumber = fields.homeCountryTaxFilerNumber ?? (fields.noTaxFileNumber ? DECLARATION : undefined);
  },
};

const JOINT_INVESTOR: RowLayout = {
  indicator: 'PIEJ',
  columns: [
    column('name', TEXT, 'name', optionalText(74)),
    column('IRD number', IRD_NUMBER, 'irdNumber'),
    column('date of birth', DATE, 'dateOfBirth'),
    column('address', TEXT, 'address', optionalText(255)),
    column('country', COUNTRY, 'country', { upload: required }),
    column('email', EMAIL, 'email', optionalText(255)),
    column('phone', TEXT, 'phone', optionalText(30)),
  ],
  fewestFields: 2,
};

/** A reference must be unique in the year, and a later file may number its certificates from the start again. */
function nameOf({ investorCertID, investorIRD, investorName }: Fields): string {
  return `${investorCertID}\n${investorIRD === UNKNOWN_IRD_NUMBER ? investorName : investorIRD}`;
}

export const PIE_LAYOUTS: readonly FormLayout[] = [
  { form: 'PIE-PRD', header: PERIODIC, widerHeader: PERIODIC_WITH_FOREIGN_INVESTORS },
  { form: 'PIE-CER', line: CERTIFICATE, holder: JOINT_INVESTOR, nameOf },
  { form: 'PIE-ANN', header: ANNUAL },
];
