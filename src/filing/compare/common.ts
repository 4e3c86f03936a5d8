import type { Problem } from '../../common/problem.js';
import { partDigest } from '../digest.js';
import type { Findings, Overlap, PartSource, Plan } from '../findings.js';
import { type Fingerprint, isSameChecksum } from '../fingerprint.js';
import { linesToSend } from '../input/staged-return.js';
import { type FilingState, type History, hasLostKey, isWithdrawal } from '../journal/history.js';
import type { PartPlan } from '../journal/records.js';
import { byValues, isAddition, LineBag, pairLines, showsChanges } from '../pairing.js';
import type { IrSubmission } from '../remote-state.js';
import type { Task } from '../task.js';
import { amendedSinceWarning, changedElsewhereWarning, otherSubmissionsWarning } from '../warnings.js';

/** What the comparisons of an original, a list of changes and a reverse/replace have in common. */

type Step = Pick<PartPlan, 'action' | 'target' | 'followsFirst'>;

export const ADD_TO_FIRST_PART: Step = { action: 'add', followsFirst: true };

export function splitIntoParts({ staged, partSize }: Task, first: Step, rest = first): PartPlan[] {
  const { length } = staged.lines;
  if (length === 0) return [{ ...first, lineCount: 0 }];
  return Array.from({ length: Math.ceil(length / partSize) }, (_, index) => ({
    ...(index === 0 ? first : rest),
    lineCount: Math.min(partSize, length - index * partSize),
  }));
}

function startOf({ parts }: FilingState, partIndex: number): number {
  return parts.slice(0, partIndex).reduce((sum, part) => sum + part.lineCount, 0);
}

/** The parts are consecutive runs of the input, of the lengths that the journal recorded. */
export function inputSource({ staged }: Task): PartSource {
  return {
    linesOf(filing, partIndex, start = 0, end = Number.POSITIVE_INFINITY) {
      const count = Math.min(end, filing.parts[partIndex]?.lineCount ?? 0) - start;
      return linesToSend(staged, startOf(filing, partIndex) + start, count, filing.renamesReferences);
    },
    knownSummary(filing, partIndex) {
      const known = filing.renamesReferences ? undefined : staged.partSummaries.get(startOf(filing, partIndex));
      return known?.added.lineCount === filing.parts[partIndex]?.lineCount ? known : undefined;
    },
    lineIndexOf: (filing, partIndex, index) => startOf(filing, partIndex) + index,
    explain({ parts }, partIndex) {
      const details = parts[partIndex]?.followsFirst
        ? `Part ${partIndex + 1} of ${parts.length} of a return that is too long for one request`
        : 'Further lines for the period';
      return staged.header.amendment ?? { reason: 'OTHER', details };
    },
  };
}

export function overlapOf({ key, lines }: IrSubmission, found: readonly Fingerprint[]): Overlap {
  return { key, submissionLineCount: lines.length, lineIndexes: found.map(({ index }) => index).sort((a, b) => a - b) };
}

export function overlapsWith(bag: LineBag, submissions: readonly IrSubmission[]): Overlap[] {
  return submissions
    .map((submission) => overlapOf(submission, bag.foundIn(submission.lines)))
    .filter((each) => each.lineIndexes.length > 0);
}

/** The fields of the input that IR leaves out when it gives a return back. */
export function hiddenFieldsOf({ staged, remote }: Task): string[] {
  return remote.comparison.hiddenAmong(staged.optionalValues);
}

/** The fields that these filings had, and that neither the input has nor IR shows. */
export function droppedFieldsOf({ staged, remote }: Task, chain: readonly FilingState[]): string[] {
  const start = chain.findLastIndex((filing) => filing.parts[0]?.action === 'replace' || isWithdrawal(filing));
  const filed = new Set(chain.slice(Math.max(0, start)).flatMap(({ optionalValues = [] }) => optionalValues));
  return remote.comparison.hiddenAmong([...filed].filter((name) => !staged.optionalValues.includes(name)));
}

/** Then two dividends of the same amounts look alike at IR. */
export function hidesPaymentDates(task: Task): boolean {
  return hiddenFieldsOf(task).includes('paymentDate');
}

/** Makes a test of whether a submission has only references other than the input's, which marks separate payments. */
export function hasOtherReferences(
  { staged }: Task,
  wanted: readonly Fingerprint[],
): (submission: IrSubmission) => boolean {
  if (staged.unordered.references === 0) return () => false;
  let references: Set<number | undefined> | undefined;
  return ({ lines }) => {
    references ??= new Set(wanted.map(({ reference }) => reference));
    return lines.every(({ reference }) => reference !== undefined && !references?.has(reference));
  };
}

/** The submissions that the journal does not know, and that were not there when the filing began. */
export function unrecordedSince({ remote }: Task, history: History, filing: FilingState): IrSubmission[] {
  const earlierKeys = filing.earlierKeys ?? filing.parts[0]?.priorKeys ?? [];
  return remote.notInJournal(history).filter(({ key }) => !earlierKeys.includes(key));
}

/** Those of the submissions whose lines are all copies of lines in `own`. */
export function duplicatesOf(own: readonly Fingerprint[], unrecorded: readonly IrSubmission[]): Overlap[] {
  const bag = new LineBag(unrecorded.length > 0 ? own : []);
  return overlapsWith(bag, unrecorded).filter(
    ({ lineIndexes, submissionLineCount }) => lineIndexes.length === submissionLineCount,
  );
}

/** One of the submissions that IR did not give back: if there is a choice, one that it may give back later. */
export function unreadableAmong(submissions: readonly IrSubmission[]): IrSubmission | undefined {
  return submissions.find(({ mayBeReadLater }) => mayBeReadLater) ?? submissions.find(({ failure }) => failure);
}

export function warnOfOtherSubmissions(unrecorded: readonly IrSubmission[], overlaps: readonly Overlap[]): Problem[] {
  const keys = new Set([...unrecorded.map(({ key }) => key), ...overlaps.map(({ key }) => key)]);
  return keys.size > 0 ? [otherSubmissionsWarning([...keys], overlaps)] : [];
}

/** How the journal records an input that IR holds already, as these submissions. */
export function planOfAlreadyHeld(
  task: Task,
  kind: Plan['kind'],
  matches: readonly [IrSubmission, Fingerprint[]][],
): Plan {
  const { header, lines } = task.staged;
  const parts = matches.map(([{ key, checksum }, found]): PartPlan => {
    const records = lines.length > 0 ? lines.pick(found.map(({ index }) => index).sort((a, b) => a - b)) : [header];
    const after = checksum as NonNullable<typeof checksum>;
    const action = kind === 'original' ? 'original' : 'change';
    const lineCount = Math.min(found.length, lines.length);
    return { action, lineCount, found: { submissionKey: key, digest: partDigest(header.form, records), after } };
  });
  return { kind, amends: null, parts };
}

/** The filing's submissions that are gone, or that do not hold just what the journal expects. */
function keysNotAsExpected(
  { remote }: Task,
  history: History,
  filing: FilingState,
  behindKeys: readonly string[],
): string[] {
  return history.keysOf(filing).filter((key) => {
    const submission = remote.get(key);
    if (behindKeys.includes(key) || history.partsUnder(key).length === 0) return false;
    return !submission || (submission.checksum !== undefined && !history.accountsFor(key, submission.checksum));
  });
}

/** For a whole return that the journal has as filed: does IR still hold it, and only once? */
export async function checkFinished(
  task: Task,
  history: History,
  earlier: FilingState,
  behindKeys: readonly string[],
): Promise<Findings> {
  const { remote } = task;
  const later = history.after(earlier);
  const amendment = later.findLast(
    ({ kind, parts }) => kind === 'correction' || parts.some(({ action }) => action !== 'add'),
  );
  const isAmended = amendment !== undefined && (amendment.digest !== earlier.digest || amendment.status !== 'filed');
  const warnings = isAmended ? [amendedSinceWarning(task, earlier, amendment)] : [];
  const ownKeys = history.keysOf(earlier, ...later);
  // An amendment explains other lines, but not an empty submission in which it left some.
  const unexpectedKeys = keysNotAsExpected(task, history, earlier, behindKeys).filter(
    (key) => !isAmended || (remote.get(key)?.checksum?.lineCount === 0 && history.expected(key)?.lineCount),
  );
  const touchedKeys = ownKeys.filter(
    (key) => !behindKeys.includes(key) && history.wasChangedElsewhere(key, remote.get(key)?.checksum),
  );
  // An unfinished amendment of our own may be what changed them.
  if (touchedKeys.length > 0 && later.every(({ status }) => status === 'filed'))
    warnings.push(changedElsewhereWarning(touchedKeys));
  // A filing that was found at IR may have taken over from an attempt whose parts IR did not show yet.
  const attempts = history.live.filter(
    ({ filingId, kind }) => earlier.kind === 'original' && kind === 'original' && filingId === earlier.amends,
  );
  const leftOver = history.keysOf(...attempts).flatMap((key) => (ownKeys.includes(key) ? [] : (remote.get(key) ?? [])));
  const unrecorded = [...unrecordedSince(task, history, earlier), ...leftOver.filter(({ lines }) => lines.length > 0)];
  if (unexpectedKeys.length === 0 && unrecorded.length === 0) return { earlier, warnings };

  const wanted = await task.fingerprints();
  const isKnowable =
    !hasLostKey(earlier) && ownKeys.every((key) => !behindKeys.includes(key) && remote.get(key)?.failure === undefined);
  const everything = remote.submissions.flatMap(({ lines }) => lines);
  const isSkipped = ownKeys.some((key) => remote.get(key) && !remote.get(key)?.checksum);
  const isMissing = isKnowable && !isSkipped && pairLines(wanted, everything, byValues).size < wanted.length;

  // If the filing's own copy is not to be seen, a submission that the journal lacks may be the only copy.
  const ownLines = ownKeys.flatMap((key) => remote.get(key)?.lines ?? []);
  const inOwn = isSkipped ? wanted : [...pairLines(wanted, ownLines, byValues).keys()];
  const isSeparatePayments = hasOtherReferences(task, wanted);
  const heldTwice = duplicatesOf(
    inOwn,
    unrecorded.filter((submission) => !isSeparatePayments(submission)),
  );
  warnings.push(...warnOfOtherSubmissions(unrecorded, overlapsWith(new LineBag(inOwn), unrecorded)));
  return { earlier, heldTwice, changedKeys: isMissing ? unexpectedKeys : [], warnings };
}

/** For a filing that stopped half way: does what it sent still stand, and has anyone else sent the rest? */
export async function checkResumed(
  task: Task,
  history: History,
  earlier: FilingState,
  behindKeys: readonly string[],
): Promise<Findings> {
  const { remote } = task;
  const isAsItLeftIt = (key: string): boolean =>
    isSameChecksum(remote.get(key)?.checksum, earlier.parts.findLast((part) => part.submissionKey === key)?.after);
  const hasSentTo = (key: string): boolean => earlier.parts.some((part) => part.submissionKey === key);
  const unexpectedKeys = keysNotAsExpected(task, history, earlier, behindKeys).filter(
    (key) => hasSentTo(key) && !isAsItLeftIt(key),
  );
  const unrecorded = unrecordedSince(task, history, earlier);
  if (unexpectedKeys.length === 0 && unrecorded.length === 0) return { earlier, warnings: [] };

  const wanted = await task.fingerprints();
  const bag = new LineBag(wanted.filter(isAddition));
  const changedKeys: string[] = [];
  const sameFile: Overlap[] = [];
  for (const key of unexpectedKeys) {
    const submission = remote.get(key);
    const sent = earlier.parts.flatMap(({ submissionKey, lineCount }, index) =>
      submissionKey === key ? wanted.slice(startOf(earlier, index), startOf(earlier, index) + lineCount) : [],
    );
    const found = bag.foundIn(submission?.lines ?? []);
    if (!submission || earlier.renamesReferences || showsChanges(sent, submission.lines) !== 'all')
      changedKeys.push(key);
    else if (found.length > sent.filter(isAddition).length) sameFile.push(overlapOf(submission, found));
  }
  const overlaps = overlapsWith(bag, unrecorded);
  sameFile.push(
    ...overlaps.filter(({ lineIndexes, submissionLineCount }) => lineIndexes.length === submissionLineCount),
  );
  const unreadable = unreadableAmong(unrecorded);
  return {
    earlier,
    changedKeys,
    sameFile,
    overlaps,
    unreadable,
    warnings: warnOfOtherSubmissions(unrecorded, overlaps),
  };
}

/** An attempt recorded as not filed may still arrive, and only its own filing's records can recognise it. */
export function mayArriveLate(history: History, filing: FilingState): boolean {
  return (
    filing.status === 'not-filed' &&
    filing === history.filings.at(-1) &&
    filing.parts.some((part) => part.wentUnanswered)
  );
}

/** Resumes a filing of which IR holds nothing, if its plan is still the one to follow. */
export function withEarlierPlan(findings: Findings, earlier: FilingState | undefined): Findings {
  const shapeOf = (plan: Plan | undefined): string =>
    JSON.stringify([!plan?.renamesReferences, plan?.parts.map((part) => [part.action, part.lineCount, part.target])]);
  return earlier && shapeOf(earlier) === shapeOf(findings.plan) ? { ...findings, earlier } : findings;
}
