import { JOINT_HOLDERS } from '../samples.js';
import type { Scenario } from '../scenario.js';

const FAR_FUTURE = '2999-01-01';

/** The details of an account's holders. */
export const INVESTOR_SCENARIOS: Scenario[] = [
  {
    title: 'File an empty name',
    rows: ['IPS1.28', 'AIL 1.10', 'DWT 1.10', 'RWT 1.10', 'NRT1.08'],
    send: { action: 'file', set: { primaryName: '' }, refusal: 21 },
  },
  {
    title: 'File a phone number as the only contact',
    rows: ['IPS1.12', 'AIL 1.61', 'DWT 1.69', 'RWT 1.69', 'NRT1.70'],
    send: { action: 'file', set: { primaryEmail: undefined, primaryAddress: undefined } },
  },
  {
    title: 'File an email address as the only contact',
    rows: ['IPS1.13', 'AIL 1.62', 'DWT 1.70', 'RWT 1.70', 'NRT1.71'],
    send: { action: 'file', set: { primaryPhone: undefined, primaryAddress: undefined } },
  },
  {
    title: 'File a postal address as the only contact',
    rows: ['IPS1.14', 'AIL 1.63', 'DWT 1.71', 'RWT 1.71', 'NRT1.72'],
    send: { action: 'file', set: { primaryPhone: undefined, primaryEmail: undefined } },
  },
  {
    title: 'File no contact details',
    rows: ['IPS1.31', 'AIL 1.13', 'DWT 1.13', 'RWT 1.14', 'NRT1.12'],
    send: {
      action: 'file',
      set: { primaryPhone: undefined, primaryEmail: undefined, primaryAddress: undefined },
      refusal: 989,
    },
  },
  {
    title: "File an investor's IRD number without its leading zero",
    rows: ['IPS1.41', 'AIL 1.24', 'DWT 1.25', 'RWT 1.28', 'NRT1.24'],
    send: { action: 'file', set: { primaryIRD: '49091850' }, refusal: 21 },
  },
  {
    title: "File an investor's IRD number beyond those that IR issues",
    rows: ['IPS1.42', 'AIL 1.25', 'DWT 1.26', 'RWT 1.29', 'NRT1.25'],
    send: { action: 'file', set: { primaryIRD: '987654321' }, refusal: 22 },
  },
  {
    title: "File an investor's IRD number of 11 digits",
    rows: ['IPS1.43', 'AIL 1.26', 'DWT 1.27', 'RWT 1.30', 'NRT1.26'],
    send: { action: 'file', set: { primaryIRD: '12345678901' }, refusal: 21 },
  },
  {
    title: "File an investor's IRD number with a wrong check digit",
    rows: ['IPS1.44', 'AIL 1.27', 'DWT 1.28', 'RWT 1.31', 'NRT1.27'],
    send: { action: 'file', set: { primaryIRD: '049091851' }, refusal: 22 },
  },
  {
    title: 'File a date of birth written month first',
    rows: ['IPS1.45', 'AIL 1.28', 'DWT 1.29', 'RWT 1.32', 'NRT1.28'],
    send: { action: 'file', set: { primaryDateOfBirth: '08-23-1971' }, refusal: 21 },
  },
  {
    title: 'File a date of birth written day first',
    rows: ['IPS1.46', 'AIL 1.29', 'DWT 1.30', 'RWT 1.33', 'NRT1.29'],
    send: { action: 'file', set: { primaryDateOfBirth: '23/08/1971' }, refusal: 21 },
  },
  {
    title: 'File a date of birth in the future',
    rows: ['IPS1.47', 'AIL 1.30', 'DWT 1.31', 'RWT 1.34', 'NRT1.30'],
    send: { action: 'file', set: { primaryDateOfBirth: FAR_FUTURE }, refusal: 979 },
  },
  {
    title: "File a joint holder's date of birth in the future",
    rows: ['IPS1.48', 'AIL 1.31', 'DWT 1.32', 'RWT 1.35', 'NRT1.31', 'NRT1.39'],
    send: { action: 'file', set: { accountHolders: JOINT_HOLDERS, dateOfBirth: FAR_FUTURE }, refusal: 981 },
  },
  {
    title: 'File two letters that are not a country code',
    rows: ['IPS1.55', 'AIL 1.46', 'DWT 1.50', 'RWT 1.50', 'NRT1.44'],
    send: { action: 'file', set: { primaryCountry: 'QQ' }, refusal: 984 },
  },
  {
    title: 'File a country of three letters',
    rows: ['IPS1.56', 'AIL 1.47', 'DWT 1.51', 'RWT 1.51', 'NRT1.45'],
    send: { action: 'file', set: { primaryCountry: 'NZL' }, refusal: 21 },
  },
];
