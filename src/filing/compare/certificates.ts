import { FORMS } from '../../returns/forms/index.js';
import type { History, PartState } from '../journal/history.js';
import type { Task } from '../task.js';

/** After a PIE's certificates are amended, an amended reconciliation completes the amendment, even with the same figures. */

export function amendmentsOfCertificates(certificates: History): PartState[] {
  return certificates.live.flatMap(({ kind, parts }) =>
    parts.filter(
      ({ status, action, found }) => status === 'filed' && !found && (kind !== 'original' || action === 'add'),
    ),
  );
}

/** For a reconciliation: how many requests have amended the certificates, and whether any has since it was last sent. */
export async function reconciliationState(
  task: Task,
  history: History,
): Promise<{ certificateAmendments?: number; isDue: boolean }> {
  if (!FORMS[task.staged.period.form].follows) return { isDue: false };
  const amendments = amendmentsOfCertificates(await task.earlierFormHistory());
  const last = history.live.findLast(({ status, parts }) => status === 'filed' && !parts[0]?.found);
  // Version 1 of the journal has only the times.
  const reconciled =
    last?.certificateAmendments ??
    amendments.filter(({ filedAt }) => last && (filedAt as string) <= last.startedAt).length;
  return { certificateAmendments: amendments.length, isDue: task.followsChange || amendments.length > reconciled };
}
