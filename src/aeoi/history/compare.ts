import { child } from '../element.js';
import { figure, type ProblemList } from '../problem-list.js';
import type { Entry } from '../record-index.js';
import type { Context } from '../rules/context.js';
import type { Scan } from '../scan.js';
import { acceptedHistory } from './accepted.js';
import type { HistoryBatch, Submission } from './file.js';
import { MessageComparison } from './message-comparison.js';
import { RecordComparison } from './record-comparison.js';
import { timeOf } from './submission.js';

/** The files that come before the one being checked. */
export interface EarlierFiles {
  read(): AsyncIterable<HistoryBatch>;
  /** Those of them that are not from the history, but earlier in the same check. */
  checkedBefore: readonly Submission[];
  /** False if there are only those, so that a record may be missing from them. */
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

function reportReplacement({ header, inFile }: Context, problems: ProblemList, isPart: boolean, before: number): void {
  const at = child(header, 'MessageRefId') ?? { line: 1 };
  if (isPart) {
    const message = 'Another of the files being checked has this MessageRefId, so this one would replace it.';
    const mend = 'Give each part of a report its own MessageRefId. Check a replacement on its own.';
    problems.add('message-ref-id-repeated', at, message, mend);
    return;
  }
  const counts = `The number of accounts goes from ${figure(before)} to ${figure(inFile.count('AccountReport'))}.`;
  const message = `An earlier file has this MessageRefId, so this file replaces the whole of it. ${counts}`;
  const mend = 'Make sure that it holds every account of that file. To add accounts, use a new MessageRefId.';
  problems.add('message-replaces-file', at, message, mend);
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
  const isOwn = ({ authority, regime }: Submission): boolean => authority === file.authority && regime === file.regime;
  const isDropped = ({ outcome, messageRefId, digest }: Submission): boolean =>
    latest !== undefined && outcome === 'accepted' && latest.get(messageRefId)?.digest !== digest;
  async function* read(): AsyncGenerator<HistoryBatch> {
    for await (const batch of earlierFiles.read())
      if (isOwn(batch.submission) && !isDropped(batch.submission)) yield batch;
  }
  const recordsOf =
    (isWanted: (earlier: Submission) => boolean) =>
    async (visit: (entry: Entry) => void): Promise<void> => {
      for await (const { submission, entries } of earlierFiles.read()) {
        if (isOwn(submission) && isWanted(submission)) entries.forEach(visit);
      }
    };

  if (profile.mayReplaceFile) latest = await latestById(read());
  const replaced = profile.mayReplaceFile?.(context) ? latest?.get(file.messageRefId) : undefined;
  const eachReplacedRecord = recordsOf(({ digest }) => digest === replaced?.digest);
  if (replaced) {
    latest?.delete(file.messageRefId);
    let accountCount = 0;
    await eachReplacedRecord(({ element }) => element === 'AccountReport' && accountCount++);
    const isPart = earlierFiles.checkedBefore.some((it) => isOwn(it) && it.messageRefId === file.messageRefId);
    reportReplacement(context, problems, isPart, accountCount);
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

  const known = {
    file,
    current: records,
    files,
    replaced: replaced ? [replaced] : [],
    eachReplacedRecord,
    eachDroppedRecord: recordsOf(isDropped),
  };
  const history = acceptedHistory(known, read);
  for (const rule of profile.rules) problems.addFaults(rule, await rule.checkHistory?.(history, context));
}
