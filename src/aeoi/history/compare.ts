import { child } from '../element.js';
import type { Entry } from '../record-index.js';
import type { Scan } from '../scan.js';
import { acceptedHistory } from './accepted.js';
import type { HistoryBatch, Submission } from './file.js';
import { MessageComparison } from './message-comparison.js';
import { RecordComparison } from './record-comparison.js';
import { timeOf } from './submission.js';

/** The files that come before the one being checked. */
export interface EarlierFiles {
  read(): AsyncIterable<HistoryBatch>;
  /** False if they are only the other files of the same check, so that a record may be missing from them. */
  hasHistory: boolean;
}

const NEED_A_HISTORY = ['correction-unknown', 'resend-unknown', 'corr-message-ref-id-unknown'];

/** Of the accepted files that share a MessageRefId, the one with the latest Timestamp has replaced the others. */
async function latestById(batches: AsyncIterable<HistoryBatch>): Promise<Map<string, Submission>> {
  const latest = new Map<string, Submission>();
  for await (const { submission, isStart } of batches) {
    if (!isStart || submission.outcome !== 'accepted') continue;
    const rival = latest.get(submission.messageRefId);
    if (!(timeOf(rival?.timestamp) > timeOf(submission.timestamp))) latest.set(submission.messageRefId, submission);
  }
  return latest;
}

/** Applies the rules that depend on what was submitted before. The history streams past the file's ids. */
export async function compareWithHistory(
  file: Submission,
  { context, checked, problems }: Scan,
  earlierFiles: EarlierFiles,
): Promise<void> {
  if (!context || !checked) return;
  const { profile, records } = checked;
  if (!earlierFiles.hasHistory) problems.rules = problems.rules.filter(({ id }) => !NEED_A_HISTORY.includes(id));

  let latest: Map<string, Submission> | undefined;
  async function* read(): AsyncGenerator<HistoryBatch> {
    for await (const batch of earlierFiles.read()) {
      const { authority, regime, outcome, messageRefId, digest } = batch.submission;
      const isReplaced = latest && outcome === 'accepted' && latest.get(messageRefId)?.digest !== digest;
      if (authority === file.authority && regime === file.regime && !isReplaced) yield batch;
    }
  }
  if (profile.mayReplaceFile) latest = await latestById(read());
  const replaced = profile.mayReplaceFile?.(context) ? latest?.get(file.messageRefId) : undefined;
  if (replaced) {
    latest?.delete(file.messageRefId);
    const message = 'An earlier file has this MessageRefId, so this file replaces the whole of it.';
    const mend = 'Make sure that it holds every account of that file. To add accounts, use a new MessageRefId.';
    problems.add('message-replaces-file', child(context.header, 'MessageRefId') ?? { line: 1 }, message, mend);
  }

  const files: Submission[] = [];
  const messages = new MessageComparison(context.header, records, problems);
  const ids = new RecordComparison(file, records, problems, replaced !== undefined);
  for await (const { submission, entries, isStart } of read()) {
    if (isStart) messages.seeSubmission(submission);
    if (isStart && submission.outcome === 'accepted') files.push(submission);
    for (const earlier of entries) {
      if (submission.outcome === 'rejected') {
        ids.seeRejected(earlier);
      } else {
        messages.seeAccepted(earlier, submission);
        ids.seeAccepted(earlier, submission);
      }
    }
  }
  messages.end();
  ids.end();

  async function eachReplacedRecord(visit: (entry: Entry) => void): Promise<void> {
    if (!replaced) return;
    for await (const { submission, entries } of earlierFiles.read()) {
      if (submission.digest === replaced.digest) entries.forEach(visit);
    }
  }
  const known = { file, current: records, files, replaced: replaced ? [replaced] : [], eachReplacedRecord };
  const history = acceptedHistory(known, read);
  for (const rule of profile.rules) problems.addFaults(rule, await rule.checkHistory?.(history, context));
}
