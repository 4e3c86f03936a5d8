import { type Entry, type Ledger, placeOfEntry } from '../ledger.js';
import type { ProblemList } from '../problem-list.js';
import type { HistoryBatch, Submission } from './file.js';

type EachAccepted = (visit: (entry: Entry, submission: Submission) => void) => Promise<void>;

const IDS_IN_MESSAGE = 3;

/** The accounts that would still stand under an institution's record, or under any earlier form of it. */
async function accountsLeftUnder(docRefId: string, ledger: Ledger, eachAccepted: EachAccepted): Promise<Set<string>> {
  const institutions: { entry: Entry; file: string }[] = [];
  await eachAccepted((entry, { digest }) => {
    if (entry.element === 'ReportingFI') institutions.push({ entry, file: digest });
  });
  const forms = new Set([docRefId]);
  const files = new Set<string>();
  for (const form of forms) {
    for (const { entry, file } of institutions.filter((it) => it.entry.docRefId === form)) {
      files.add(file);
      if (entry.corrDocRefId) forms.add(entry.corrDocRefId);
    }
  }

  // Two passes, because files need not have been recorded in the order that they were submitted.
  const left = new Set<string>();
  await eachAccepted(({ element, action, docRefId }, { digest }) => {
    const stands = element === 'AccountReport' && action !== 'deleted' && !ledger.byCorrDocRefId.has(docRefId);
    if (stands && files.has(digest)) left.add(docRefId);
  });
  if (left.size > 0) await eachAccepted(({ corrDocRefId }) => left.delete(corrDocRefId ?? ''));
  return left;
}

/** A ReportingFI can be deleted only with, or after, all of its accounts. */
export async function checkDeletedInstitution(
  ledger: Ledger,
  history: () => AsyncIterable<HistoryBatch>,
  problems: ProblemList,
): Promise<void> {
  // The first record is the ReportingFI. This rule reads the history again, so it is skipped when it can be.
  const [institution] = ledger.byDocRefId.values();
  if (institution?.element !== 'ReportingFI' || institution.action !== 'deleted' || !institution.corrDocRefId) return;
  if (problems.codes['deletion-leaves-accounts'] === undefined) return;

  const left = await accountsLeftUnder(institution.corrDocRefId, ledger, async (visit) => {
    for await (const { submission, entries } of history()) {
      if (submission.regime !== ledger.regime || submission.outcome !== 'accepted') continue;
      for (const entry of entries) visit(entry, submission);
    }
  });
  if (left.size === 0) return;
  const more = left.size > IDS_IN_MESSAGE ? ` and ${left.size - IDS_IN_MESSAGE} more` : '';
  const ids = [...left].slice(0, IDS_IN_MESSAGE).join(', ');
  const message = `The ReportingFI is deleted while it still has accounts: ${ids}${more}.`;
  const mend = 'Delete those too, or resend the ReportingFI instead of deleting it.';
  problems.add('deletion-leaves-accounts', placeOfEntry(institution), message, mend);
}
