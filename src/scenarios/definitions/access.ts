import { FILE, type Scenario, type Step } from '../scenario.js';

const FILED_BY_INTERMEDIARY: Step = { action: 'file', token: 'intermediary' };

/** Tokens, and who may act for whom. */
export const ACCESS_SCENARIOS: Scenario[] = [
  {
    title: 'File without a token',
    rows: ['IPS1.73', 'MOCK-PIE-001'],
    send: { action: 'file', token: 'none', refusal: 2 },
  },
  {
    title: 'File with a token that is cut short',
    rows: ['IPS1.74'],
    send: { action: 'file', token: 'truncated', refusal: 1 },
  },
  {
    title: 'File with random letters for a token',
    rows: ['IPS1.75', 'MOCK-PIE-002'],
    send: { action: 'file', token: 'random', refusal: 1 },
  },
  {
    title: "File with an unrelated user's token",
    rows: ['IPS1.76'],
    send: { action: 'file', token: 'stranger', refusal: 4 },
  },
  { title: 'File with an expired token', rows: ['IPS1.77'], send: { action: 'file', token: 'expired', refusal: 1 } },
  {
    title: 'File for a payer who has no such account',
    rows: ['IPS1.63', 'IPS1.78'],
    payer: 'withoutAccount',
    send: { action: 'file', refusal: 4 },
  },
  {
    title: 'Retrieve for a payer who has no such account',
    rows: ['IPS2.20'],
    payer: 'withoutAccount',
    send: { action: 'retrieve', key: 'none', refusal: 4 },
  },
  {
    title: 'Ask for the status of a payer who has no such account',
    rows: ['IPS3.23'],
    payer: 'withoutAccount',
    send: { action: 'status', key: 'none', refusal: 4 },
  },
  {
    title: 'Retrieve for an IRD number that nobody holds',
    rows: ['IPS2.08', 'NRT2.09'],
    payer: 'unknown',
    send: { action: 'retrieve', key: 'none', refusal: 4 },
  },
  {
    title: 'Ask for the status of an IRD number that nobody holds',
    rows: ['IPS3.07'],
    payer: 'unknown',
    send: { action: 'status', key: 'none', refusal: 4 },
  },
  { title: 'File as an intermediary', rows: ['IPS1.17'], send: FILED_BY_INTERMEDIARY },
  {
    title: 'Amend what an intermediary filed',
    rows: ['IPS1.18'],
    given: [FILED_BY_INTERMEDIARY],
    send: { action: 'amend' },
  },
  {
    title: 'Retrieve what an intermediary filed',
    rows: ['IPS2.19'],
    given: [FILED_BY_INTERMEDIARY],
    send: { action: 'retrieve' },
  },
  {
    title: 'Ask for the status of what an intermediary filed',
    rows: ['IPS3.22'],
    given: [FILED_BY_INTERMEDIARY],
    send: { action: 'status' },
  },
  {
    title: 'As an intermediary, retrieve what it filed',
    rows: ['IPS2.18'],
    given: [FILED_BY_INTERMEDIARY],
    send: { action: 'retrieve', token: 'intermediary' },
  },
  {
    title: 'As an intermediary, ask for the status of what it filed',
    rows: ['IPS3.21'],
    given: [FILED_BY_INTERMEDIARY],
    send: { action: 'status', token: 'intermediary' },
  },
  {
    title: 'As an intermediary, ask for the status of what the payer filed',
    rows: ['IPS3.20'],
    given: [FILE],
    send: { action: 'status', token: 'intermediary' },
  },
  {
    title: 'As an intermediary, file for a client who has no such account',
    rows: ['IPS1.80'],
    payer: 'withoutAccount',
    send: { action: 'file', token: 'intermediary', refusal: 4 },
  },
  {
    title: 'As an intermediary, file for a payer who is not a client',
    rows: ['IPS1.81'],
    send: { action: 'file', token: 'unlinkedIntermediary', refusal: 4 },
  },
  {
    title: 'As an intermediary, retrieve for a payer who is not a client',
    rows: ['IPS2.21'],
    given: [FILE],
    send: { action: 'retrieve', token: 'unlinkedIntermediary', refusal: 4 },
  },
  {
    title: 'As an intermediary, ask for the status of a payer who is not a client',
    rows: ['IPS3.24'],
    given: [FILE],
    send: { action: 'status', token: 'unlinkedIntermediary', refusal: 4 },
  },
];
