import { addDays } from '../../returns/dates.js';

/** Every status in the build pack, with its code where one of IR's samples shows it. */
export const STATUS_CODES = {
  Expected: 'EXP',
  Overdue: 'OVERDU',
  Submitted: 'SUB',
  Processed: 'PRCD',
  'Ontime-processing': 'OPRCG',
  'Ontime-processed': 'OPRCD',
  'Late-processing': 'LPRCG',
  'Late-processed': 'LPRCD',
  'Ontime-received': undefined,
  'Late-received': undefined,
  'Submission received': undefined,
  'Interim-processing': undefined,
  'Interim return': undefined,
  'Under review': undefined,
  'Default assessment': undefined,
  Optional: undefined,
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
