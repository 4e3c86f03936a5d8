import { ENSURE, FILE, type Scenario } from '../scenario.js';

/** Rows that turn on the type of an income. */
export const INCOME_TYPE_SCENARIOS: Scenario[] = [
  {
    title: 'File an empty income type',
    rows: ['RWT 1.12', 'NRT1.10'],
    send: { action: 'file', set: { incomeType: '' }, refusal: 21 },
  },
  {
    title: 'File an income type that the form does not have',
    rows: ['AIL 1.41', 'DWT 1.46', 'RWT 1.45'],
    send: { action: 'file', set: { incomeType: 'RENT' }, refusal: 988 },
  },
  {
    title: 'File an income type that non-residents do not have',
    rows: ['NRT1.41'],
    // A dividend's details would be a second fault.
    incomeType: 'NRINT',
    send: { action: 'file', set: { incomeType: 'RENT' }, refusal: 988 },
  },
  {
    title: "File a royalty on a resident's return",
    rows: ['RWT 1.75'],
    send: { action: 'file', set: { incomeType: 'ROYALT' }, refusal: 988 },
  },
  {
    title: 'File levied interest and name its income type',
    rows: ['AIL 1.69'],
    send: { action: 'file', set: { incomeType: 'NZINT' } },
  },
  { title: 'File a Māori authority distribution', rows: ['RWT 1.76'], incomeType: 'MAORI', send: FILE },
  { title: "File a non-resident's royalty", rows: ['NRT1.76'], incomeType: 'ROYALT', send: FILE },
  { title: "File a non-resident's interest", rows: ['NRT1.77'], incomeType: 'NRINT', send: FILE },
  { title: "File a non-resident's dividend", rows: ['NRT1.78'], incomeType: 'NRDIV', send: FILE },
  { title: "File a non-resident's copyright royalty", rows: ['NRT1.79'], incomeType: 'COPYRT', send: FILE },
  {
    title: 'Amend levied interest without a key, and name its income type',
    rows: ['AIL 1.76'],
    payer: 'singleFiler',
    given: [ENSURE],
    send: { action: 'amend', key: 'none', set: { incomeType: 'NZINT' } },
  },
  {
    title: "Amend a non-resident's royalty without a key",
    rows: ['NRT1.85'],
    incomeType: 'ROYALT',
    payer: 'singleFiler',
    given: [ENSURE],
    send: { action: 'amend', key: 'none' },
  },
  {
    title: "Amend a non-resident's interest by its key",
    rows: ['NRT1.86'],
    incomeType: 'NRINT',
    given: [FILE],
    send: { action: 'amend' },
  },
  {
    title: "Amend a non-resident's dividend without a key",
    rows: ['NRT1.87'],
    incomeType: 'NRDIV',
    payer: 'singleFiler',
    given: [ENSURE],
    send: { action: 'amend', key: 'none' },
  },
  {
    title: "Amend a non-resident's copyright royalty without a key",
    rows: ['NRT1.88'],
    incomeType: 'COPYRT',
    payer: 'singleFiler',
    given: [ENSURE],
    send: { action: 'amend', key: 'none' },
  },
  {
    title: 'Retrieve a Māori authority distribution by its key',
    rows: ['RWT2.15'],
    incomeType: 'MAORI',
    given: [FILE],
    send: { action: 'retrieve' },
  },
  {
    title: "Retrieve a non-resident's royalty without a key",
    rows: ['NRT2.19'],
    incomeType: 'ROYALT',
    payer: 'singleFiler',
    given: [ENSURE],
    send: { action: 'retrieve', key: 'none' },
  },
  {
    title: "Retrieve a non-resident's interest by its key",
    rows: ['NRT2.20'],
    incomeType: 'NRINT',
    given: [FILE],
    send: { action: 'retrieve' },
  },
];
