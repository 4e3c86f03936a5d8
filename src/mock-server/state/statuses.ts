import { addDays } from '../../returns/dates.js';

/** Every status in IR's build packs, with its code where one is published. The last five names are ours. */
export const STATUS_CODES = {
  Expected: 'EXP',
  Overdue: 'OVERDU',
  Submitted: 'SUB',
  Processed: 'PRCD',
  'Ontime-processing': 'OPRCG',
  'Ontime-processed': 'OPRCD',
  'Late-processing': 'LPRCG',
  'Late-processed': 'LPRCD',
  'Ontime-received': 'ORCVD',
  'Late-received': 'LRCVD',
  'Submission received': undefined,
  'Interim-processing': 'IPRCG',
  'Interim return': 'IPRCD',
  'Under review': 'REV',
  'Default assessment': 'EST',
  Optional: 'NRQD',
  Amended: 'AMN',
  New: 'NEW',
  Processing: 'PRCG',
  Posted: 'POST',
  Converted: 'CONV',
  Draft: 'DRAFT',
} as const;

interface Timing {
  today: string;
  dueDate: string;
  /** Absent while nothing is filed. */
  receivedDate: string | undefined;
  isMultiFiler: boolean;
}

export function statusByClock({ today, dueDate, receivedDate, isMultiFiler }: Timing): keyof typeof STATUS_CODES {
  if (!receivedDate) return today > dueDate ? 'Overdue' : 'Expected';
  const processedDate = isMultiFiler && receivedDate < dueDate ? dueDate : addDays(receivedDate, 1);
  return `${receivedDate > dueDate ? 'Late' : 'Ontime'}-${today < processedDate ? 'processing' : 'processed'}`;
}
