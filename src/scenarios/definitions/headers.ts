import type { ResponseCode } from '../../returns/response-codes.js';
import { FILE, type Fields, type Scenario } from '../scenario.js';

/** A fault in the header, which the three operations share, with the rows that try it on each. */
interface HeaderFault {
  fault: string;
  set: Fields;
  refusal: ResponseCode;
  file?: string[];
  retrieve?: string[];
  status?: string[];
}

const FAULTS: HeaderFault[] = [
  {
    fault: 'an empty software provider',
    set: { softwareProvider: '' },
    refusal: 21,
    file: ['IPS1.19', 'AIL 1.01', 'DWT 1.01', 'RWT 1.01'],
    retrieve: ['IPS2.01', 'NRT2.01'],
    status: ['IPS3.01'],
  },
  {
    fault: 'an empty software platform',
    set: { softwarePlatform: '' },
    refusal: 21,
    file: ['IPS1.20', 'AIL 1.02', 'DWT 1.02', 'RWT 1.02'],
    retrieve: ['IPS2.02', 'NRT2.02'],
    status: ['IPS3.02'],
  },
  {
    fault: 'an empty software release',
    set: { softwareRelease: '' },
    refusal: 21,
    file: ['IPS1.21', 'AIL 1.03', 'DWT 1.03', 'RWT 1.03', 'NRT1.01'],
    retrieve: ['IPS2.03', 'NRT2.03'],
    status: ['IPS3.03'],
  },
  {
    fault: 'an empty identifier',
    set: { identifier: '' },
    refusal: 21,
    file: ['IPS1.22', 'AIL 1.04', 'DWT 1.04', 'RWT 1.04', 'NRT1.02'],
  },
  // The schema lets this attribute be empty, so it is the identifier's check that refuses it.
  {
    fault: 'an empty identifier type',
    set: { IdentifierValueType: '' },
    refusal: 4,
    file: ['IPS1.30', 'AIL 1.12', 'DWT 1.12', 'RWT 1.13', 'NRT1.11'],
  },
  {
    fault: 'an identifier of 8 digits',
    set: { identifier: '49091850' },
    refusal: 4,
    retrieve: ['IPS2.07', 'NRT2.08'],
    status: ['IPS3.06'],
  },
  {
    fault: 'an identifier of 11 digits',
    set: { identifier: '12345678901' },
    refusal: 4,
    retrieve: ['IPS2.09', 'NRT2.10'],
    status: ['IPS3.08'],
  },
  {
    fault: 'an empty account type',
    set: { accountType: '' },
    refusal: 21,
    file: ['IPS1.23', 'AIL 1.05', 'DWT 1.05', 'RWT 1.05', 'NRT1.03'],
    retrieve: ['AIL 2.01', 'DWT 2.01', 'RWT2.01', 'NRT2.04'],
    status: ['AIL 3.02', 'DWT3.2', 'RWT3.02', 'NRT3.02'],
  },
  {
    fault: 'the account type of another tax',
    set: { accountType: 'GST' },
    refusal: 102,
    file: ['IPS1.35', 'AIL 1.18', 'DWT 1.19', 'RWT 1.22', 'NRT1.18'],
    retrieve: ['IPS2.10', 'AIL 2.05', 'DWT 2.05', 'RWT2.06', 'NRT2.11'],
    status: ['IPS3.09', 'AIL 3.04', 'DWT3.4', 'RWT3.04', 'NRT3.04'],
  },
  {
    fault: 'three letters that are not an account type',
    set: { accountType: 'XYZ' },
    refusal: 7,
    file: ['IPS1.36', 'AIL 1.19', 'DWT 1.20', 'RWT 1.23', 'NRT1.19'],
    retrieve: ['IPS2.11', 'AIL 2.06', 'DWT 2.06', 'RWT2.07', 'NRT2.12'],
    status: ['IPS3.10', 'AIL 3.05', 'DWT3.5', 'RWT3.05', 'NRT3.05'],
  },
  {
    fault: 'an account type that is too long',
    set: { accountType: 'INTEREST' },
    refusal: 21,
    file: ['IPS1.37', 'AIL 1.20', 'DWT 1.21', 'RWT 1.24', 'NRT1.20'],
    retrieve: ['IPS2.12', 'AIL 2.07', 'DWT 2.07', 'RWT2.08', 'NRT2.13'],
    status: ['IPS3.11', 'AIL 3.06', 'DWT3.6', 'RWT3.06', 'NRT3.06'],
  },
  {
    fault: 'an empty major form type',
    set: { majorFormType: '' },
    refusal: 21,
    file: ['IPS1.25', 'AIL 1.07', 'DWT 1.07', 'RWT 1.07', 'NRT1.05'],
    retrieve: ['IPS2.04', 'AIL 2.02', 'DWT 2.02', 'RWT2.02', 'NRT2.05'],
    status: ['IPS3.04', 'AIL 3.01', 'DWT3.1', 'RWT3.01', 'NRT3.01'],
  },
  {
    fault: "a major form type that is not the account's",
    set: { majorFormType: 'XYZ' },
    refusal: 106,
    file: ['IPS1.38', 'AIL 1.21', 'DWT 1.22', 'RWT 1.25', 'NRT1.21'],
    retrieve: ['IPS2.13', 'AIL 2.08', 'DWT 2.10', 'RWT2.09', 'NRT2.14'],
    status: ['IPS3.12', 'AIL 3.07', 'DWT3.7', 'RWT3.07', 'NRT3.07'],
  },
  {
    fault: 'an empty minor form type',
    set: { minorFormType: '' },
    refusal: 21,
    file: ['IPS1.26', 'AIL 1.08', 'DWT 1.08', 'RWT 1.08', 'NRT1.06'],
  },
  {
    fault: "a minor form type that is not the account's",
    set: { minorFormType: 'XYZ' },
    refusal: 140,
    file: ['IPS1.39', 'AIL 1.22', 'DWT 1.23', 'RWT 1.26', 'NRT1.22'],
  },
  {
    fault: 'an empty period',
    set: { periodEndDate: '' },
    refusal: 21,
    file: ['IPS1.24', 'AIL 1.06', 'DWT 1.06', 'RWT 1.06', 'NRT1.04'],
  },
  {
    fault: 'a period from before the service began',
    set: { periodEndDate: '2009-03-31' },
    refusal: 104,
    file: ['IPS1.64', 'AIL 1.48', 'DWT 1.52', 'RWT 1.52', 'NRT1.46'],
  },
  {
    fault: 'a period written month first',
    set: { periodEndDate: '03-31-2025' },
    refusal: 21,
    retrieve: ['IPS2.16', 'AIL 2.11', 'DWT 2.08', 'DWT 2.13', 'RWT2.12', 'NRT2.17'],
    status: ['IPS3.13', 'AIL 3.11', 'DWT3.11', 'RWT3.11', 'NRT3.10'],
  },
  {
    fault: 'a period written day first',
    set: { periodEndDate: '31/03/2025' },
    refusal: 21,
    retrieve: ['IPS2.15', 'AIL 2.12', 'DWT 2.09', 'DWT 2.14', 'RWT2.13', 'NRT2.18'],
    status: ['IPS3.14', 'AIL 3.12', 'DWT3.12', 'RWT3.12', 'NRT3.11'],
  },
  {
    fault: 'neither period nor key',
    set: { periodEndDate: undefined, submissionKey: undefined },
    refusal: 21,
    retrieve: ['IPS2.05', 'AIL 2.03', 'DWT 2.03', 'RWT2.03', 'RWT2.05', 'NRT2.06'],
    status: ['IPS3.05', 'AIL 3.03', 'DWT3.3', 'RWT3.03', 'NRT3.03'],
  },
  {
    fault: 'a key that was never issued',
    set: { submissionKey: '7' },
    refusal: 986,
    retrieve: ['IPS2.14', 'AIL 2.09', 'DWT 2.11', 'RWT2.10', 'NRT2.15'],
    status: ['IPS3.15', 'AIL 3.08', 'DWT3.8', 'RWT3.08', 'NRT3.08'],
  },
  {
    fault: 'letters for a key',
    set: { submissionKey: 'abcdef' },
    refusal: 21,
    retrieve: ['AIL 2.10', 'DWT 2.12', 'RWT2.11', 'NRT2.16'],
    status: ['AIL 3.09', 'DWT3.9', 'RWT3.09', 'NRT3.09'],
  },
];

const VERBS = [
  ['file', 'File'],
  ['retrieve', 'Retrieve'],
  ['status', 'Ask for a status'],
] as const;

export const HEADER_SCENARIOS: Scenario[] = FAULTS.flatMap(({ fault, set, refusal, ...rows }) =>
  VERBS.map(([action, verb]) => ({
    title: `${verb} with ${fault}`,
    rows: rows[action] ?? [],
    // A read asks for a return that exists, so that the fault is the only reason to refuse it.
    given: action === 'file' ? [] : [FILE],
    send: { action, set, refusal },
  })),
);
