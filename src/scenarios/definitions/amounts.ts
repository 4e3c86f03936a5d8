import { FILE, type Scenario } from '../scenario.js';

const ABOVE_GROSS = '99000.10';

/** The amounts, credits and rates of an income. */
export const AMOUNT_SCENARIOS: Scenario[] = [
  {
    title: 'File an empty gross amount',
    rows: ['IPS1.29', 'AIL 1.11', 'DWT 1.11', 'RWT 1.11', 'NRT1.09'],
    send: { action: 'file', set: { grossAmount: '' }, refusal: 21 },
  },
  {
    title: 'File letters for a gross amount',
    rows: ['IPS1.49', 'AIL 1.38', 'DWT 1.33', 'RWT 1.36', 'NRT1.32'],
    send: { action: 'file', set: { grossAmount: 'ten' }, refusal: 21 },
  },
  {
    title: 'File a gross amount with more than two decimal places',
    rows: ['AIL 1.39', 'DWT 1.34', 'RWT 1.37', 'NRT1.33'],
    send: { action: 'file', set: { grossAmount: '1000.125' }, refusal: 21 },
  },
  {
    title: 'File a gross amount of zero',
    rows: ['IPS1.03', 'DWT 1.35', 'RWT 1.39', 'NRT1.35'],
    send: { action: 'file', set: { grossAmount: '0.00', deductedAmount: '0.00' } },
  },
  {
    title: 'File a negative gross amount',
    rows: ['IPS1.50', 'DWT 1.36', 'RWT 1.38', 'NRT1.34'],
    send: { action: 'file', set: { grossAmount: '-1000.10' } },
  },
  {
    title: 'File letters for a deduction',
    rows: ['DWT 1.37', 'RWT 1.40', 'NRT1.67'],
    send: { action: 'file', set: { deductedAmount: 'ten' }, refusal: 21 },
  },
  {
    title: 'File a deduction with more than two decimal places',
    rows: ['DWT 1.38', 'RWT 1.41', 'NRT1.68'],
    send: { action: 'file', set: { deductedAmount: '100.125' }, refusal: 21 },
  },
  {
    title: 'File a negative deduction',
    rows: ['IPS1.51'],
    send: { action: 'file', set: { deductedAmount: '-100.10' } },
  },
  {
    title: 'File a deduction of the whole gross amount',
    rows: ['IPS1.84', 'DWT 1.84', 'NRT1.90'],
    send: { action: 'file', set: { grossAmount: '500.10', deductedAmount: '500.10' } },
  },
  {
    title: 'File a deduction above the gross amount',
    rows: ['DWT 1.39', 'RWT 1.42', 'NRT1.36'],
    send: { action: 'file', set: { deductedAmount: ABOVE_GROSS } },
  },
  {
    title: 'Amend a deduction to above the gross amount',
    rows: ['AIL 1.60', 'DWT 1.62', 'RWT 1.64', 'NRT1.60'],
    given: [FILE],
    send: { action: 'amend', set: { deductedAmount: ABOVE_GROSS } },
  },
  {
    title: 'File letters for zero-rated interest',
    rows: ['AIL 1.32'],
    send: { action: 'file', set: { interestZeroRated: 'ten' }, refusal: 21 },
  },
  {
    title: 'File zero-rated interest with more than two decimal places',
    rows: ['AIL 1.33'],
    send: { action: 'file', set: { interestZeroRated: '100.125' }, refusal: 21 },
  },
  {
    title: 'File zero-rated interest of zero',
    rows: ['AIL 1.34', 'AIL 1.68'],
    send: { action: 'file', set: { interestZeroRated: '0.00' } },
  },
  {
    title: 'File negative zero-rated interest',
    rows: ['AIL 1.35'],
    send: { action: 'file', set: { interestZeroRated: '-100.10' } },
  },
  {
    title: 'File zero-rated interest above the gross amount',
    rows: ['AIL 1.37'],
    send: { action: 'file', set: { interestZeroRated: ABOVE_GROSS } },
  },
  {
    title: 'File a credit ratio above 100',
    rows: ['DWT 1.40', 'RWT 1.43', 'NRT1.37'],
    send: { action: 'file', set: { creditRatio: '100.5' }, refusal: 21 },
  },
  {
    title: 'File letters for imputation credits',
    rows: ['DWT 1.41', 'RWT 1.65', 'NRT1.62'],
    send: { action: 'file', set: { imputationCredits: 'ten' }, refusal: 21 },
  },
  {
    title: 'File imputation credits with more than two decimal places',
    rows: ['DWT 1.42', 'RWT 1.66', 'NRT1.63'],
    send: { action: 'file', set: { imputationCredits: '100.125' }, refusal: 21 },
  },
  {
    title: 'File imputation credits above the gross amount',
    rows: ['NRT1.38'],
    send: { action: 'file', set: { imputationCredits: ABOVE_GROSS } },
  },
  {
    title: 'File a dividend treated as interest without imputation credits',
    rows: ['RWT 1.18'],
    incomeType: 'DIVINT',
    send: { action: 'file', set: { imputationCredits: undefined } },
  },
  {
    title: 'File letters for Māori authority credits',
    rows: ['RWT 1.67'],
    incomeType: 'MAORI',
    send: { action: 'file', set: { maoriAuthorityCredits: 'ten' }, refusal: 21 },
  },
  {
    title: 'File Māori authority credits with more than two decimal places',
    rows: ['RWT 1.68'],
    incomeType: 'MAORI',
    send: { action: 'file', set: { maoriAuthorityCredits: '100.125' }, refusal: 21 },
  },
  {
    title: 'File a Māori authority distribution without its credits',
    rows: ['RWT 1.19'],
    incomeType: 'MAORI',
    send: { action: 'file', set: { maoriAuthorityCredits: undefined } },
  },
  {
    title: 'File a Māori authority distribution without a credit ratio',
    rows: ['RWT 1.20'],
    incomeType: 'MAORI',
    send: { action: 'file', set: { creditRatio: undefined } },
  },
  {
    title: 'File an Australian dividend without an exchange rate',
    rows: ['DWT 1.16', 'DWT 1.63'],
    send: { action: 'file', set: { australianDividendsPaid: true, australianExchangeRate: undefined }, refusal: 982 },
  },
  {
    title: "File a non-resident's Australian dividend without an exchange rate",
    rows: ['NRT1.15', 'NRT1.61'],
    send: { action: 'file', set: { australianDividend: true, australianExchangeRate: undefined }, refusal: 982 },
  },
  {
    title: 'File an Australian dividend flag that is neither true nor false',
    rows: ['DWT 1.47'],
    send: { action: 'file', set: { australianDividendsPaid: 'perhaps' }, refusal: 21 },
  },
  {
    title: "File a non-resident's Australian dividend flag that is neither true nor false",
    rows: ['NRT1.64'],
    send: { action: 'file', set: { australianDividend: 'perhaps' }, refusal: 21 },
  },
  {
    title: 'File letters for an exchange rate',
    rows: ['DWT 1.43', 'NRT1.65'],
    send: { action: 'file', set: { australianExchangeRate: 'par' }, refusal: 21 },
  },
  {
    title: 'File an exchange rate of four decimal places',
    rows: ['DWT 1.44', 'NRT1.66'],
    send: { action: 'file', set: { australianExchangeRate: '0.9123' } },
  },
];
