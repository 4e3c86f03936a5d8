import * as v from 'valibot';
import { InputError, StateError } from '../common/errors.js';
import { withFileLock } from '../common/file-lock.js';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { AUTHORITIES, AUTHORITY_OPTION } from './authorities.js';
import { type HistoryLine, OUTCOMES, readHistory, type Submission, writeHistory } from './history/file.js';
import { submissionOf } from './history/submission.js';
import { likelyAuthority } from './other-authority.js';
import { FILE_RULES } from './rules/built-in.js';
import { type Scan, scan } from './scan.js';
import type { DisclosureOutcome, DisclosureSource, RecordDisclosureOptions, RecordedDisclosure } from './types.js';

const OPTIONS = optionsObject({
  authority: AUTHORITY_OPTION,
  history: v.pipe(v.string(), v.nonEmpty('must be a path')),
  outcome: v.picklist(OUTCOMES),
  signal: v.optional(v.instance(AbortSignal)),
});

function refuseIfClashing(earlier: Submission, { authority, regime, messageRefId, outcome }: Submission): void {
  if (earlier.authority !== authority || earlier.regime !== regime || earlier.messageRefId !== messageRefId) return;
  if (earlier.outcome !== 'accepted' || outcome !== 'accepted') return;
  const cause = `The history holds a different accepted file with the MessageRefId ${messageRefId}`;
  const mend = 'The authority accepts an id once: record the file that it did not accept as rejected.';
  throw new StateError('FILING_CONFLICT', `${cause}, so nothing was recorded. ${mend}`);
}

function notRecorded({ problems, checked }: Scan, advice: string): InputError {
  if (checked?.profile.regime === 'combined') {
    const message = "Nothing was recorded: the history does not cover HMRC's combined schema. Use `aeoi check` alone.";
    return new InputError('UNREADABLE_INPUT', message);
  }
  const fault = problems.report().problems.find(({ code }) => code in FILE_RULES);
  const cause = `Nothing was recorded, because the file is not a valid disclosure. Line ${fault?.location.row}:`;
  const isOverLimit = fault?.code === 'file-too-large' || fault?.code === 'limit-exceeded';
  return new InputError(isOverLimit ? 'LIMIT_EXCEEDED' : 'UNREADABLE_INPUT', `${cause} ${fault?.message} ${advice}`);
}

/**
 * Adds a file that was submitted, with its outcome, to a history of ids and digests, against which `checkDisclosure`
 * judges later files. Recording the same file again replaces its outcome and its authority.
 */
export async function recordDisclosure(
  source: DisclosureSource,
  options: Nullable<RecordDisclosureOptions>,
): Promise<RecordedDisclosure> {
  const { authority, history, outcome, signal } = parseOptions(OPTIONS, options, 'recordDisclosure');
  const scanned = await scan(source, { authority: AUTHORITIES[authority ?? 'nz'], needsDigests: true, signal });
  const { context, checked, isValid } = scanned;
  const likely = !authority && context ? likelyAuthority(context) : undefined;
  const submission = submissionOf(scanned, authority ?? 'nz', outcome);
  // The authority is the judge of its own rules, but cannot have accepted a file that breaks the schema.
  if (!submission || !checked || (outcome === 'accepted' && !isValid)) {
    const sameFile = `Give the very file that was uploaded${submission ? ', or record it as rejected' : ''}.`;
    throw notRecorded(scanned, likely ? `Try --authority ${likely}.` : sameFile);
  }

  const entries = checked.records.byDocRefId;
  const mayShareId = checked.profile.mayReplaceFile !== undefined;
  let previousOutcome: DisclosureOutcome | undefined;

  async function* withAdded(submission: Submission): AsyncGenerator<Iterable<HistoryLine>> {
    for await (const { submission: earlier, entries, isStart } of readHistory(history, signal)) {
      if (earlier.digest === submission.digest) {
        previousOutcome = earlier.outcome;
      } else {
        if (!mayShareId) refuseIfClashing(earlier, submission);
        yield isStart ? [earlier, ...entries] : entries;
      }
    }
    yield [submission];
    yield entries.values();
  }

  await withFileLock(history, (_lost, write) => writeHistory(history, withAdded(submission), write), { signal });
  return {
    messageRefId: submission.messageRefId,
    outcome,
    ...(previousOutcome && { previousOutcome }),
    recordCount: entries.size,
    ...(likely && { likelyAuthority: likely }),
  };
}
