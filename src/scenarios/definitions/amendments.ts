import { JOINT_HOLDERS } from '../samples.js';
import { ENSURE, FILE, type Scenario } from '../scenario.js';

/** Changes to a return that IR holds. */
export const AMENDMENT_SCENARIOS: Scenario[] = [
  {
    title: 'Update a line in a period that has ended, by its key',
    rows: ['IPS1.07', 'AIL 1.71', 'AIL 1.75', 'DWT 1.77', 'DWT 1.81', 'RWT 1.79', 'RWT 1.82', 'NRT1.82'],
    given: [FILE],
    send: { action: 'amend' },
  },
  {
    title: "Update a single filer's line without a key",
    rows: ['IPS1.10', 'AIL 1.74', 'DWT 1.80', 'RWT 1.83'],
    payer: 'singleFiler',
    given: [ENSURE],
    send: { action: 'amend', key: 'none' },
  },
  {
    title: 'Update an account with several joint holders',
    rows: ['IPS1.05'],
    given: [{ action: 'file', set: { accountHolders: JOINT_HOLDERS } }],
    send: { action: 'amend', set: { accountHolders: JOINT_HOLDERS } },
  },
  {
    title: 'Add a line',
    rows: ['IPS1.08', 'AIL 1.73', 'DWT 1.79', 'RWT 1.81', 'NRT1.84'],
    given: [FILE],
    send: { action: 'amend', lines: [{ investor: 3, amendType: 'A' }] },
  },
  {
    title: 'Delete a line',
    rows: ['IPS1.09', 'AIL 1.72', 'DWT 1.78', 'RWT 1.80', 'NRT1.83'],
    given: [FILE],
    send: { action: 'amend', lines: [{ investor: 1, amendType: 'D' }] },
  },
  {
    title: 'Replace every line',
    rows: ['IPS1.06', 'AIL 1.70', 'DWT 1.76', 'RWT 1.78', 'NRT1.81'],
    given: [FILE],
    send: { action: 'amend', reverseReplace: true, lines: [{ investor: 3 }, { investor: 4 }] },
  },
  {
    title: "Amend one of a period's two submissions",
    rows: ['IPS1.11', 'AIL 1.77', 'DWT 1.82', 'RWT 1.84', 'NRT1.69'],
    given: [FILE, FILE],
    send: { action: 'amend' },
  },
  {
    title: 'Amend without a reason',
    rows: ['IPS1.32', 'AIL 1.14', 'DWT 1.14', 'RWT 1.15', 'NRT1.13'],
    given: [FILE],
    send: { action: 'amend', set: { amendReason: '' }, refusal: 109 },
  },
  {
    title: 'Amend with an unknown reason',
    rows: ['IPS1.52', 'AIL 1.40', 'DWT 1.45', 'RWT 1.44', 'NRT1.40'],
    given: [FILE],
    send: { action: 'amend', set: { amendReason: 'CAT' }, refusal: 109 },
  },
  {
    title: 'Amend with neither period nor key',
    rows: ['AIL 1.15', 'DWT 1.15', 'RWT 1.16', 'NRT1.14'],
    given: [FILE],
    send: { action: 'amend', key: 'none', set: { periodEndDate: undefined }, refusal: 21 },
  },
  {
    title: 'Amend with no identifier, period or key',
    rows: ['IPS1.33'],
    given: [FILE],
    send: { action: 'amend', key: 'none', set: { identifier: undefined, periodEndDate: undefined }, refusal: 21 },
  },
  {
    title: "Amend a multi-filer's return without a key",
    rows: ['IPS1.34', 'AIL 1.16', 'DWT 1.17', 'RWT 1.17', 'NRT1.16'],
    given: [FILE],
    send: { action: 'amend', key: 'none', refusal: 997 },
  },
  {
    title: "Amend with the key of another period's return",
    rows: ['IPS1.58', 'IPS1.82', 'AIL 1.49', 'AIL 1.57', 'DWT 1.53', 'DWT 1.59', 'RWT 1.53', 'RWT 1.61', 'NRT1.47'],
    given: [FILE, { action: 'file', period: 'current' }],
    send: { action: 'amend', key: 'second', refusal: 986 },
  },
  {
    title: 'Amend a period that has no return',
    rows: ['IPS1.65', 'AIL 1.50', 'DWT 1.64', 'RWT 1.54', 'NRT1.48'],
    payer: 'singleFiler',
    period: 'overdue',
    send: { action: 'amend', key: 'none', refusal: 103 },
  },
  {
    title: 'Amend a line with an unknown kind of change',
    rows: ['IPS1.61', 'DWT 1.54', 'NRT1.54'],
    given: [FILE],
    send: { action: 'amend', set: { amendType: 'X' }, refusal: 21 },
  },
  {
    title: 'Amend a line without saying how',
    rows: ['IPS1.62', 'AIL 1.43', 'RWT 1.47', 'NRT1.91'],
    given: [FILE],
    send: { action: 'amend', set: { amendType: undefined }, refusal: 987 },
  },
  {
    title: 'Update a line without naming it',
    rows: ['IPS1.83', 'AIL 1.78', 'DWT 1.83', 'NRT1.89'],
    given: [FILE],
    send: { action: 'amend', lines: [{ investor: 1, amendType: 'U', namedBy: 'nothing' }], refusal: 992 },
  },
  {
    title: 'Update one reference twice',
    rows: ['IPS1.66', 'AIL 1.51', 'DWT 1.65', 'RWT 1.55', 'NRT1.49'],
    given: [FILE],
    send: {
      action: 'amend',
      lines: [
        { investor: 1, amendType: 'U' },
        { investor: 1, amendType: 'U' },
      ],
      refusal: 990,
    },
  },
  {
    title: 'Update and delete one reference',
    rows: ['IPS1.67', 'AIL 1.52', 'DWT 1.66', 'RWT 1.56', 'NRT1.50'],
    given: [FILE],
    send: {
      action: 'amend',
      lines: [
        { investor: 1, amendType: 'U' },
        { investor: 1, amendType: 'D' },
      ],
      refusal: 991,
    },
  },
  {
    title: 'Update one line number twice',
    rows: ['IPS1.68', 'DWT 1.67', 'NRT1.51'],
    given: [FILE, { action: 'retrieve' }],
    send: {
      action: 'amend',
      lines: [
        { investor: 1, amendType: 'U', namedBy: 'lineNumber' },
        { investor: 1, amendType: 'U', namedBy: 'lineNumber' },
      ],
      refusal: 990,
    },
  },
  {
    title: 'Update and delete one line number',
    rows: ['IPS1.69', 'DWT 1.68', 'NRT1.52'],
    given: [FILE, { action: 'retrieve' }],
    send: {
      action: 'amend',
      lines: [
        { investor: 1, amendType: 'U', namedBy: 'lineNumber' },
        { investor: 1, amendType: 'D', namedBy: 'lineNumber' },
      ],
      refusal: 991,
    },
  },
  {
    title: 'Add a line whose reference is in use',
    rows: ['IPS1.70', 'AIL 1.55', 'DWT 1.57', 'RWT 1.59', 'NRT1.53'],
    given: [FILE],
    send: { action: 'amend', lines: [{ investor: 1, amendType: 'A' }], refusal: 993 },
  },
  {
    title: 'Update a reference that the return does not have',
    rows: ['IPS1.71', 'AIL 1.53', 'DWT 1.55', 'RWT 1.57', 'NRT1.55'],
    given: [FILE],
    send: { action: 'amend', lines: [{ investor: 3, amendType: 'U' }], refusal: 994 },
  },
  {
    title: 'Update a line number that the return does not have',
    rows: ['IPS1.72', 'AIL 1.54', 'DWT 1.56', 'RWT 1.58', 'NRT1.56'],
    given: [FILE],
    send: { action: 'amend', set: { referenceId: undefined, lineNumber: '9999999999999' }, refusal: 994 },
  },
];
