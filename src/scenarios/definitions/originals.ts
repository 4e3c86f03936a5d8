import { JOINT_HOLDERS } from '../samples.js';
import { ENSURE, FILE, type Scenario } from '../scenario.js';

const TRANSFER = {
  transferIRD: '049091850',
  transferAccountType: 'INC',
  transferFilingPeriod: '2025-03-31',
  associatedCustomer: false,
  transferAmount: '50.00',
};

/** Original returns as a whole. */
export const ORIGINAL_SCENARIOS: Scenario[] = [
  { title: 'File for a period that is not yet due', rows: ['IPS1.16'], period: 'current', send: FILE },
  {
    title: 'File for a period that has ended',
    rows: ['IPS1.02', 'AIL 1.65', 'DWT 1.73', 'RWT 1.73', 'NRT1.74'],
    send: FILE,
  },
  {
    title: 'File a second original for a multi-filer',
    rows: ['IPS1.04', 'AIL 1.67', 'DWT 1.75', 'RWT 1.77', 'NRT1.80'],
    given: [FILE],
    send: FILE,
  },
  {
    title: 'File a second original for a single filer',
    rows: ['IPS1.57', 'AIL 1.56', 'DWT 1.58', 'RWT 1.60'],
    payer: 'singleFiler',
    given: [ENSURE],
    send: { action: 'file', refusal: 107 },
  },
  {
    title: 'File only what is required',
    rows: ['IPS1.15', 'AIL 1.17', 'DWT 1.18', 'RWT 1.21', 'NRT1.17'],
    send: { action: 'file', bare: true },
  },
  {
    title: 'File every field that applies',
    rows: ['AIL 1.66', 'DWT 1.74', 'RWT 1.74', 'NRT1.75'],
    send: { action: 'file', set: { primaryDateOfBirth: '1971-08-23', accountHolders: JOINT_HOLDERS.slice(0, 1) } },
  },
  {
    title: 'File an account with several joint holders',
    rows: ['IPS1.01', 'AIL 1.64', 'DWT 1.72', 'RWT 1.72', 'NRT1.73'],
    send: { action: 'file', set: { accountHolders: JOINT_HOLDERS } },
  },
  {
    title: 'File no lines',
    rows: ['IPS1.53', 'AIL 1.44', 'DWT 1.48', 'RWT 1.48', 'NRT1.42'],
    send: { action: 'file', set: { lineItems: [] }, refusal: 21 },
  },
  {
    title: 'File two lines with one reference',
    rows: ['IPS1.54', 'AIL 1.45', 'DWT 1.49', 'RWT 1.49', 'NRT1.43'],
    send: { action: 'file', lines: [{ investor: 1 }, { investor: 1 }], refusal: 998 },
  },
  {
    title: 'File with an empty amendment flag',
    rows: ['IPS1.27', 'AIL 1.09', 'DWT 1.09', 'RWT 1.09', 'NRT1.07'],
    send: { action: 'file', set: { isAmended: '' }, refusal: 21 },
  },
  {
    title: 'File with an amendment flag that is neither true nor false',
    rows: ['IPS1.40', 'AIL 1.23', 'DWT 1.24', 'RWT 1.27', 'NRT1.23'],
    send: { action: 'file', set: { isAmended: 'perhaps' }, refusal: 21 },
  },
  {
    title: 'File a line with an unknown kind of change',
    rows: ['AIL 1.42', 'RWT 1.46'],
    send: { action: 'file', set: { amendType: 'X' }, refusal: 21 },
  },
  {
    title: 'File with a credit transfer',
    rows: ['IPS1.59', 'AIL 1.58', 'DWT 1.60', 'RWT 1.62', 'NRT1.58'],
    send: { action: 'file', set: { creditTransferRequest: [TRANSFER] }, refusal: 150 },
  },
  {
    title: 'File with three credit transfers',
    rows: ['IPS1.60', 'AIL 1.59', 'DWT 1.61', 'RWT 1.63', 'NRT1.59'],
    send: { action: 'file', set: { creditTransferRequest: [TRANSFER, TRANSFER, TRANSFER] }, refusal: 150 },
  },
];
