import type { Problem } from '../../common/problem.js';
import type { Findings, Overlap, PartSource, Plan } from '../findings.js';
import { type Fingerprint, isSameChecksum } from '../fingerprint.js';
import { linesToSend, partDigest } from '../input/staged-return.js';
import { type FilingState, type History, hasLostKey } from '../journal/history.js';
import type { PartPlan } from '../journal/records.js';
import { byMeaning, isAddition, LineBag, pairLines, showsChanges } from '../pairing.js';
import type { HeldSubmission } from '../remote-state.js';
import type { Task } from '../task.js';
import { amendedSinceWarning, strangerWarning } from '../warnings.js';

/** What the comparisons of an original, a list of changes and a reverse/replace have in common. */

type Step = Pick<PartPlan, 'action' | 'target' | 'followsFirst'>;

export const FOLLOW_ON: Step = { action: 'add', followsFirst: true };

export function cut({ staged, partSize }: Task, first: Step, rest = first): PartPlan[] {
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
    lineIndexOf: (filing, partIndex, index) => startOf(filing, partIndex) + index,
    explain({ parts }, partIndex) {
      const details = parts[partIndex]?.followsFirst
        ? `Part ${partIndex + 1} of ${parts.length} of a return that is too long for one request`
        : 'Further lines for the period';
      return staged.header.amendment ?? { reason: 'OTHER', details };
    },
  };
}

export function overlapOf({ key, lines }: HeldSubmission, found: readonly Fingerprint[]): Overlap {
  return { key, heldLineCount: lines.length, lineIndexes: found.map(({ index }) => index).sort((a, b) => a - b) };
}

export function overlapsWith(bag: LineBag, submissions: readonly HeldSubmission[]): Overlap[] {
  return submissions
    .map((held) => overlapOf(held, bag.foundIn(held.lines)))
    .filter((each) => each.lineIndexes.length > 0);
}

/** The same payments under references of their own are the documented way to report them a second time. */
export function hasOtherReferences(
  { staged }: Task,
  wanted: readonly Fingerprint[],
): (held: HeldSubmission) => boolean {
  if (staged.unordered.references === 0) return () => false;
  let references: Set<number | undefined> | undefined;
  return ({ lines }) => {
    references ??= new Set(wanted.map(({ reference }) => reference));
    return lines.every(({ reference }) => reference !== undefined && !references?.has(reference));
  };
}

/** The submissions that the journal does not know, and that were not there when the filing began. */
export function strangersSince({ remote }: Task, history: History, filing: FilingState): HeldSubmission[] {
  const earlierKeys = filing.earlierKeys ?? filing.parts[0]?.priorKeys ?? [];
  return remote.strangers(history).filter(({ key }) => !earlierKeys.includes(key));
}

/** The strangers that are nothing but further copies of lines in `own`. */
export function doublesOf(own: readonly Fingerprint[], strangers: readonly HeldSubmission[]): Overlap[] {
  const bag = new LineBag(strangers.length > 0 ? own : []);
  return overlapsWith(bag, strangers).filter(({ lineIndexes, heldLineCount }) => lineIndexes.length === heldLineCount);
}

export function warnOfStrangers(strangers: readonly HeldSubmission[], overlaps: readonly Overlap[]): Problem[] {
  const keys = new Set([...strangers.map(({ key }) => key), ...overlaps.map(({ key }) => key)]);
  return keys.size > 0 ? [strangerWarning([...keys], overlaps)] : [];
}

/** How the journal records an input that IR holds already, as these submissions. */
export function planOfFound(task: Task, kind: Plan['kind'], held: readonly [HeldSubmission, Fingerprint[]][]): Plan {
  const { header, lines } = task.staged;
  const parts = held.map(([{ key, checksum }, found]): PartPlan => {
    const records = lines.length > 0 ? lines.pick(found.map(({ index }) => index).sort((a, b) => a - b)) : [header];
    const after = checksum as NonNullable<typeof checksum>;
    const action = kind === 'original' ? 'original' : 'change';
    const lineCount = Math.min(found.length, lines.length);
    return { action, lineCount, found: { submissionKey: key, digest: partDigest(header.form, records), after } };
  });
  return { kind, amends: null, parts };
}

/** The filing's submissions that are gone, or that do not hold just what the journal expects. */
function keysToDoubt({ remote }: Task, history: History, filing: FilingState, behindKeys: readonly string[]): string[] {
  return history.keysOf(filing).filter((key) => {
    const held = remote.get(key);
    if (behindKeys.includes(key) || history.partsUnder(key).length === 0) return false;
    return !held || (held.checksum !== undefined && !history.accountsFor(key, held.checksum));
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
  const warnings = isAmended ? [amendedSinceWarning(task, amendment)] : [];
  const ownKeys = history.keysOf(earlier, ...later);
  const doubted = isAmended ? [] : keysToDoubt(task, history, earlier, behindKeys);
  // A filing that was found at IR may have taken over from an attempt whose parts IR did not show yet.
  const attempts = history.live.filter(
    ({ filingId, kind }) => earlier.kind === 'original' && kind === 'original' && filingId === earlier.amends,
  );
  const leftOver = history.keysOf(...attempts).flatMap((key) => (ownKeys.includes(key) ? [] : (remote.get(key) ?? [])));
  const strangers = [...strangersSince(task, history, earlier), ...leftOver.filter(({ lines }) => lines.length > 0)];
  if (doubted.length === 0 && strangers.length === 0) return { earlier, warnings };

  const wanted = await task.fingerprints();
  const isKnowable =
    !hasLostKey(earlier) && ownKeys.every((key) => !behindKeys.includes(key) && remote.get(key)?.failure === undefined);
  const everything = remote.submissions.flatMap(({ lines }) => lines);
  const isSkipped = ownKeys.some((key) => remote.get(key) && !remote.get(key)?.checksum);
  const isMissing = isKnowable && !isSkipped && pairLines(wanted, everything, byMeaning).size < wanted.length;

  // If the filing's own copy is not to be seen, a stranger may be the only one.
  const ownLines = ownKeys.flatMap((key) => remote.get(key)?.lines ?? []);
  const inOwn = isSkipped ? wanted : [...pairLines(wanted, ownLines, byMeaning).keys()];
  const isRepeat = hasOtherReferences(task, wanted);
  const heldTwice = doublesOf(
    inOwn,
    strangers.filter((held) => !isRepeat(held)),
  );
  warnings.push(...warnOfStrangers(strangers, overlapsWith(new LineBag(inOwn), strangers)));
  return { earlier, heldTwice, changedKeys: isMissing ? doubted : [], warnings };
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
  const doubted = keysToDoubt(task, history, earlier, behindKeys).filter((key) => hasSentTo(key) && !isAsItLeftIt(key));
  const strangers = strangersSince(task, history, earlier);
  if (doubted.length === 0 && strangers.length === 0) return { earlier, warnings: [] };

  const wanted = await task.fingerprints();
  const bag = new LineBag(wanted.filter(isAddition));
  const changedKeys: string[] = [];
  const sameFile: Overlap[] = [];
  for (const key of doubted) {
    const held = remote.get(key);
    const sent = earlier.parts.flatMap(({ submissionKey, lineCount }, index) =>
      submissionKey === key ? wanted.slice(startOf(earlier, index), startOf(earlier, index) + lineCount) : [],
    );
    const found = bag.foundIn(held?.lines ?? []);
    if (!held || earlier.renamesReferences || showsChanges(sent, held.lines) !== 'all') changedKeys.push(key);
    else if (found.length > sent.filter(isAddition).length) sameFile.push(overlapOf(held, found));
  }
  const overlaps = overlapsWith(bag, strangers);
  sameFile.push(...overlaps.filter(({ lineIndexes, heldLineCount }) => lineIndexes.length === heldLineCount));
  const unreadable = strangers.find(({ failure }) => failure);
  return { earlier, changedKeys, sameFile, overlaps, unreadable, warnings: warnOfStrangers(strangers, overlaps) };
}

/** An attempt that was shown to be absent may yet turn up, and only its own record can recognise it. */
export function mayTurnUp(history: History, filing: FilingState): boolean {
  return (
    filing.status === 'not-filed' &&
    filing === history.filings.at(-1) &&
    filing.parts.some((part) => part.wentUnanswered)
  );
}

/** Carries on a filing of which IR holds nothing, if its plan is still the one to follow. */
export function withEarlierPlan(findings: Findings, earlier: FilingState | undefined): Findings {
  const shapeOf = (plan: Plan | undefined): string =>
    JSON.stringify([!plan?.renamesReferences, plan?.parts.map((part) => [part.action, part.lineCount, part.target])]);
  return earlier && shapeOf(earlier) === shapeOf(findings.plan) ? { ...findings, earlier } : findings;
}
