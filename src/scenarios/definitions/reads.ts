import { ENSURE, FILE, type Scenario } from '../scenario.js';

/** Retrieving returns and their statuses. */
export const READ_SCENARIOS: Scenario[] = [
  {
    title: 'Retrieve a return by its key',
    rows: ['IPS2.17', 'IPS2.23', 'AIL 2.14', 'DWT 2.15'],
    given: [FILE],
    send: { action: 'retrieve' },
  },
  {
    title: "Retrieve a single filer's return without a key",
    rows: ['IPS2.22', 'AIL 2.13', 'RWT2.14'],
    payer: 'singleFiler',
    given: [ENSURE],
    send: { action: 'retrieve', key: 'none' },
  },
  {
    title: "Retrieve one of a period's two submissions",
    rows: ['IPS2.24', 'AIL 2.15', 'DWT 2.16', 'RWT2.16'],
    given: [FILE, FILE],
    send: { action: 'retrieve' },
  },
  {
    title: "Retrieve a multi-filer's return without a key",
    rows: ['IPS2.06', 'AIL 2.04', 'DWT 2.04', 'RWT2.04', 'NRT2.07'],
    given: [FILE],
    send: { action: 'retrieve', key: 'none', refusal: 980 },
  },
  {
    title: "Ask for a single filer's status without a key",
    rows: ['AIL 3.13', 'DWT3.19', 'RWT3.13', 'NRT3.18'],
    payer: 'singleFiler',
    given: [ENSURE],
    send: { action: 'status', key: 'none' },
  },
  {
    title: "Ask for a single filer's status by its key",
    rows: ['RWT3.14'],
    payer: 'singleFiler',
    given: [ENSURE],
    send: { action: 'status' },
  },
  {
    title: "Ask for the status of one of a period's two submissions",
    rows: ['AIL 3.20', 'DWT3.20', 'RWT3.21', 'NRT3.19'],
    given: [FILE, FILE],
    send: { action: 'status' },
  },
  {
    title: "List a multi-filer's submissions",
    rows: ['AIL 3.21', 'DWT3.21', 'RWT3.22', 'NRT3.20'],
    given: [FILE, FILE],
    send: { action: 'status', key: 'none' },
  },
  {
    title: 'Ask for the status of an unfiled period that is past due',
    rows: ['IPS3.16', 'AIL 3.10', 'DWT3.10', 'RWT3.10', 'NRT3.08 (a)'],
    payer: 'singleFiler',
    period: 'overdue',
    send: { action: 'status', key: 'none', status: 'OVERDU' },
  },
  {
    title: 'Ask for the status of an unfiled period that is not yet due',
    rows: ['IPS3.17', 'AIL 3.14', 'DWT3.13', 'RWT3.15', 'NRT3.12'],
    payer: 'singleFiler',
    period: 'current',
    send: { action: 'status', key: 'none', status: 'EXP' },
  },
  {
    title: 'Ask for the status of a return just filed on time',
    rows: ['IPS3.18', 'AIL 3.15', 'AIL 3.17', 'DWT3.14', 'DWT3.16', 'RWT3.16', 'RWT3.18', 'NRT3.13', 'NRT3.15'],
    period: 'current',
    given: [FILE],
    send: { action: 'status', status: 'OPRCG' },
  },
  {
    title: 'Ask for the status of a return just filed late',
    rows: ['AIL 3.19', 'DWT3.18', 'RWT3.20', 'NRT3.17'],
    given: [FILE],
    send: { action: 'status', status: 'LPRCG' },
  },
  {
    title: 'Ask for the status of a return filed on time, once it is processed',
    rows: ['AIL 3.18', 'DWT3.17', 'RWT3.19', 'NRT3.16'],
    given: [FILE],
    received: 'onTime',
    send: { action: 'status', status: 'OPRCD' },
  },
  {
    title: 'Ask for the status of a return filed late, once it is processed',
    rows: ['IPS3.19', 'AIL 3.16', 'DWT3.15', 'RWT3.17', 'NRT3.14'],
    given: [FILE],
    received: 'late',
    send: { action: 'status', status: 'LPRCD' },
  },
];
