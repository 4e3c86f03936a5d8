import type { Entry, RecordIndex } from '../record-index.js';
import type { HistoryBatch, Submission } from './file.js';

/** What a rule sees of the history: the accepted files of this authority and regime that no other has replaced. */
export interface AcceptedHistory {
  /** The file that is being checked, and its records. */
  file: Submission;
  current: RecordIndex;
  /** In the order in which they were recorded, which need not be the order in which they were sent. */
  files: readonly Submission[];
  /** The accepted files that this one replaces, by having their MessageRefId. They are not among `files`. */
  replaced: readonly Submission[];
  /** Each call reads the history again, so a rule first looks at whether it needs to. */
  eachRecord(visit: (entry: Entry, file: Submission) => void): Promise<void>;
  /** The same, for the records of `replaced`. */
  eachReplacedRecord(visit: (entry: Entry) => void): Promise<void>;
  /** The same, for every file that was ever replaced, `replaced` included. */
  eachDroppedRecord(visit: (entry: Entry) => void): Promise<void>;
  /** The DocRefIds of the wanted records that no file, this one included, has corrected or deleted. */
  standing(isWanted: (entry: Entry, file: Submission) => boolean): Promise<Set<string>>;
}

export function acceptedHistory(
  known: Omit<AcceptedHistory, 'eachRecord' | 'standing'>,
  read: () => AsyncIterable<HistoryBatch>,
): AcceptedHistory {
  const eachRecord: AcceptedHistory['eachRecord'] = async (visit) => {
    for await (const { submission, entries } of read()) {
      if (submission.outcome === 'accepted') for (const entry of entries) visit(entry, submission);
    }
  };
  const standing: AcceptedHistory['standing'] = async (isWanted) => {
    // Two passes, because files need not have been recorded in the order that they were sent.
    const ids = new Set<string>();
    await eachRecord((entry, file) => {
      const stands = entry.action !== 'deleted' && !known.current.byCorrDocRefId.has(entry.docRefId);
      if (stands && isWanted(entry, file)) ids.add(entry.docRefId);
    });
    if (ids.size > 0) await eachRecord(({ corrDocRefId }) => ids.delete(corrDocRefId ?? ''));
    return ids;
  };
  return { ...known, eachRecord, standing };
}
