import type { Ledger } from '../ledger.js';
import type { Context } from '../rules/context.js';
import { checkDeletedInstitution } from './deleted-institution.js';
import { readHistory } from './file.js';
import { MessageComparison } from './message-comparison.js';
import { RecordComparison } from './record-comparison.js';

/** Applies the rules that depend on what was submitted before. The history streams past the file's ids. */
export async function compareWithHistory(
  ledger: Ledger,
  path: string,
  context: Context,
  signal?: AbortSignal,
): Promise<void> {
  const messages = new MessageComparison(ledger, context.problems);
  const records = new RecordComparison(ledger, context);
  for await (const { submission, entries, isStart } of readHistory(path, signal)) {
    if (submission.regime !== ledger.regime) continue;
    if (isStart) messages.seeSubmission(submission);
    for (const earlier of entries) {
      if (submission.outcome === 'rejected') {
        records.seeRejected(earlier);
      } else {
        messages.seeAccepted(earlier, submission);
        records.seeAccepted(earlier, submission);
      }
    }
  }
  messages.end();
  records.end();
  await checkDeletedInstitution(ledger, () => readHistory(path, signal), context.problems);
}
