import type { Scenario, Step } from '../scenario.js';

const PERIODIC = { form: 'PIE-PRD' } as const;
const ANNUAL = { form: 'PIE-ANN' } as const;
/** A reconciliation closes its year, so certificates go to a year that never gets one. */
const CERTIFICATES = { form: 'PIE-CER', period: 'openYear' } as const;

const FILE_CERTIFICATES: Step = { ...CERTIFICATES, action: 'file' };
const ENSURE_FIGURES: Step[] = [
  { ...PERIODIC, action: 'ensure' },
  { ...ANNUAL, action: 'ensure' },
];

function forFigures(step: Step): Step[] {
  return [
    { ...PERIODIC, ...step },
    { ...ANNUAL, ...step },
  ];
}

/** The three forms of a portfolio investment entity. */
export const PIE_SCENARIOS: Scenario[] = [
  { title: 'File a periodic return', rows: ['MOCK-PIE-003'], period: 'unused', send: { ...PERIODIC, action: 'file' } },
  {
    title: 'File an annual reconciliation after its certificates',
    rows: ['MOCK-PIE-004'],
    period: 'unused',
    given: [{ form: 'PIE-CER', action: 'file' }],
    send: { ...ANNUAL, action: 'file' },
  },
  { title: 'File investor certificates', rows: ['MOCK-PIE-005'], send: FILE_CERTIFICATES },
  {
    title: 'Amend a periodic return and a reconciliation without keys',
    rows: ['MOCK-PIE-006'],
    given: ENSURE_FIGURES,
    send: forFigures({ action: 'amend', key: 'none' }),
  },
  {
    title: 'Update a certificate by its reference',
    rows: ['MOCK-PIE-007'],
    given: [FILE_CERTIFICATES],
    send: { ...CERTIFICATES, action: 'amend' },
  },
  {
    title: 'Retrieve each of the three forms by its key',
    rows: ['MOCK-PIE-008'],
    given: [...ENSURE_FIGURES, FILE_CERTIFICATES],
    send: [...forFigures({ action: 'retrieve' }), { ...CERTIFICATES, action: 'retrieve' }],
  },
  {
    title: 'Retrieve a periodic return and a reconciliation without keys',
    rows: ['MOCK-PIE-009'],
    given: ENSURE_FIGURES,
    send: forFigures({ action: 'retrieve', key: 'none' }),
  },
  {
    title: 'Ask for the status of a periodic return and a reconciliation by their keys',
    rows: ['MOCK-PIE-010'],
    given: ENSURE_FIGURES,
    send: forFigures({ action: 'status' }),
  },
  {
    title: 'Ask for the status of a periodic return and a reconciliation without keys',
    rows: ['MOCK-PIE-011'],
    given: ENSURE_FIGURES,
    send: forFigures({ action: 'status', key: 'none' }),
  },
  {
    title: "File a certificate without the investor's name",
    rows: ['MOCK-PIE-012'],
    send: { ...FILE_CERTIFICATES, set: { investorName: undefined }, refusal: 21 },
  },
  {
    title: 'File with an identifier whose check digit is wrong',
    rows: ['MOCK-PIE-013'],
    send: { ...PERIODIC, action: 'file', set: { identifier: '049091851' }, refusal: 22 },
  },
  {
    title: 'File for a period from before the service began',
    rows: ['MOCK-PIE-014'],
    send: { ...PERIODIC, action: 'file', set: { periodEndDate: '2009-03-31' }, refusal: 104 },
  },
  {
    title: 'Add a certificate whose reference is in use',
    rows: ['MOCK-PIE-015'],
    given: [FILE_CERTIFICATES],
    send: { ...CERTIFICATES, action: 'amend', lines: [{ investor: 1, amendType: 'A' }], refusal: 993 },
  },
  {
    title: 'File two certificates with one reference',
    rows: ['MOCK-PIE-016'],
    send: { ...FILE_CERTIFICATES, lines: [{ investor: 1 }, { investor: 1 }], refusal: 998 },
  },
  {
    title: 'Ask for the status of certificates',
    rows: ['MOCK-PIE-017'],
    given: [FILE_CERTIFICATES],
    send: { ...CERTIFICATES, action: 'status', refusal: 140 },
  },
  {
    title: 'Retrieve certificates without a key',
    rows: ['MOCK-PIE-018'],
    given: [FILE_CERTIFICATES],
    send: { ...CERTIFICATES, action: 'retrieve', key: 'none', refusal: 1003 },
  },
];
