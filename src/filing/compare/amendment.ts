import type { Problem } from '../../common/problem.js';
import { FORMS } from '../../returns/forms/index.js';
import type { Findings, Job } from '../findings.js';
import { type Fingerprint, packReferences } from '../fingerprint.js';
import { listsChanges, targetOf } from '../input/staged-return.js';
import { type FilingState, type History, hasLostKey, isWithdrawal, rootOf } from '../journal/history.js';
import {
  byAccount,
  byReference,
  byReferenceAndValues,
  byValues,
  isAddition,
  LineBag,
  pairLines,
  showsChanges,
} from '../pairing.js';
import type { Task } from '../task.js';
import { alreadyHeldWarning, identicalLinesWarning, noKeyWarning, partReplacedWarning } from '../warnings.js';
import { reconciliationState } from './certificates.js';
import {
  ADD_TO_FIRST_PART,
  checkFinished,
  checkResumed,
  duplicatesOf,
  inputSource,
  mayArriveLate,
  overlapOf,
  overlapsWith,
  planOfAlreadyHeld,
  splitIntoParts,
  unreadableAmong,
  warnOfOtherSubmissions,
  withEarlierPlan,
} from './common.js';
import { changesMost, differenceOf } from './differences.js';
import { checkReplacement } from './replacement.js';

/** Compares an amendment that is sent as given, a list of changes or a reverse/replace, with the journal and with IR. */

/** True for a filing of several submissions. Certificates whose answer was lost count, though they have no key. */
export function hasSeveralSubmissions(history: History, chain: readonly FilingState[]): boolean {
  return history.keysOf(...chain).length !== 1 || chain.some(hasLostKey);
}

function onlyAdds({ parts }: FilingState): boolean {
  return parts.every(({ action }) => action === 'add' || action === 'original');
}

/** True if the journal has a later filing that may have undone this one. */
function mayBeUndone(history: History, filing: FilingState): boolean {
  const keys = history.keysOf(filing);
  return history
    .after(filing)
    .filter((later) => history.keysOf(later).some((key) => keys.includes(key)))
    .some((later) => !onlyAdds(filing) || !onlyAdds(later));
}

/** The journal's last filing of this amendment. The same added lines are the same lines, whichever key they are sent to. */
function lastSent({ staged }: Task, history: History): FilingState | undefined {
  const given = targetOf(staged.header);
  const target = given && history.currentKey(given);
  const isAimedAlike = (filing: FilingState): boolean =>
    !target || staged.amendTypes.has('A') || history.keysOf(filing).includes(target);
  return history.filings.findLast(
    (filing) =>
      filing.kind === 'amendment' &&
      filing.digest === staged.digest &&
      isAimedAlike(filing) &&
      (filing.status !== 'not-filed' || mayArriveLate(history, filing)),
  );
}

function findEarlier(task: Task, history: History): FilingState | undefined {
  const last = lastSent(task, history);
  const isOver = last?.status === 'superseded' || (last?.status === 'filed' && mayBeUndone(history, last));
  return isOver ? undefined : last;
}

/** The submission to amend. With no key, it is the journal's only one if IR lists nothing else, or a single filer's. */
async function findTarget({ staged, remote }: Task, history: History): Promise<string | undefined> {
  const given = targetOf(staged.header);
  if (given) return history.currentKey(given);
  const { unlisted } = FORMS[staged.period.form];
  if (unlisted && listsChanges(staged.header)) return undefined;
  const [chain, ...others] = history.openChains.length > 0 ? history.openChains : history.chains;
  const [key] = chain && others.length === 0 && !hasSeveralSubmissions(history, chain) ? history.keysOf(...chain) : [];
  if (key && remote.get(key) && remote.notInJournal(history).length === 0) return key;
  return unlisted || remote.listedKeys.length !== 1 ? undefined : (await remote.askSingleFilersKey()).key;
}

/** Whether the submissions of a finished list of changes still show it; undefined if they cannot. */
function isStillShown(
  { remote }: Task,
  history: History,
  filing: FilingState,
  wanted: Fingerprint[],
  behindKeys: readonly string[],
): boolean | undefined {
  const keys = history.keysOf(filing);
  const isUnread = (key: string): boolean =>
    behindKeys.includes(key) || (!!remote.get(key) && !remote.get(key)?.checksum);
  if (hasLostKey(filing) || keys.some(isUnread)) return undefined;
  // A submission that is gone may have been replaced under another key.
  const submissions = keys.every((key) => remote.get(key))
    ? remote.submissions.filter(({ key }) => keys.includes(key))
    : remote.submissions;
  return (
    showsChanges(
      wanted,
      submissions.flatMap(({ lines }) => lines),
    ) === 'all'
  );
}

/** A reverse/replace gives lines other references, after which a rerun with no journal looks like further payments. */
function warnOfIdentical({ remote }: Task, additions: Fingerprint[]): Problem[] {
  const bag = new LineBag(additions);
  const holders = overlapsWith(bag, remote.submissions).filter(({ lineIndexes }) => lineIndexes.length === bag.size);
  return holders.length > 0 ? [identicalLinesWarning(holders)] : [];
}

function warnOfNoKey(task: Task, target: string | undefined): Problem[] {
  const { remote, staged } = task;
  const isNeeded = !target && !FORMS[staged.period.form].unlisted && remote.listedKeys.length > 1;
  return isNeeded ? [noKeyWarning(task, remote.listedKeys)] : [];
}

async function compareChanges(task: Task, history: History, behindKeys: readonly string[]): Promise<Findings> {
  const { staged, remote, batch } = task;
  const wanted = await task.fingerprints();
  const additions = wanted.filter(isAddition);
  const last = task.filing ?? lastSent(task, history);
  if (last?.status === 'filed') {
    const overtaken = mayBeUndone(history, last);
    const isShown = isStillShown(task, history, last, wanted, behindKeys);
    // Updates may change only what IR does not show.
    const isRepeatable = wanted.every(({ amendType }) => amendType === 'U');
    if (overtaken ? isShown && !isRepeatable : isShown !== false) return { earlier: last, warnings: [] };
    if (!overtaken && additions.length === 0) return { earlier: last, changedKeys: history.keysOf(last), warnings: [] };
  }

  const holder =
    additions.length > 0 &&
    remote.submissions.find(
      ({ lines }) =>
        showsChanges(wanted, lines) === 'all' && pairLines(additions, lines, byReferenceAndValues).size > 0,
    );
  const addedReferences = additions.length > 0 ? packReferences(additions) : undefined;
  if (holder) {
    const alreadyHeld = { ...planOfAlreadyHeld(task, 'amendment', [[holder, wanted]]), addedReferences };
    const mend = 'To report identical payments again, send them as JSON with references of their own.';
    return { alreadyHeld, warnings: [{ ...alreadyHeldWarning([overlapOf(holder, wanted)], []), mend }] };
  }

  const target = await findTarget(task, history);
  // A line that has a reference is known by it: mode A is the way to report an identical payment again.
  const unnamed = remote
    .notInJournal(history)
    .map((submission) => ({ ...submission, lines: submission.lines.filter(({ reference }) => !reference) }));
  const [first] = history.chainWith(target);
  const action = staged.amendTypes.size === 1 && additions.length > 0 ? 'add' : 'change';
  const findings: Findings = {
    undone: additions.length > 0 && last && last.status !== 'not-filed' ? last : undefined,
    otherUnfinished: history.live.find((filing) => filing.status === 'unfinished' && filing.batch !== batch),
    sameFile: overlapsWith(
      new LineBag(additions, byReferenceAndValues),
      remote.submissions.filter(({ key }) => key === target),
    ),
    overlaps: [
      ...overlapsWith(new LineBag(additions, byReferenceAndValues), remote.submissions),
      ...overlapsWith(new LineBag(additions), unnamed),
    ],
    plan: {
      kind: 'amendment',
      amends: first ? rootOf(first) : null,
      parts: splitIntoParts(task, { action, target }),
      addedReferences,
    },
    warnings: [...warnOfIdentical(task, additions), ...warnOfNoKey(task, target)],
  };
  return withEarlierPlan(findings, last?.status === 'not-filed' ? last : undefined);
}

async function compareReplacement(task: Task, history: History, behindKeys: readonly string[]): Promise<Findings> {
  const { remote } = task;
  const earlier = task.filing ?? findEarlier(task, history);
  const { certificateAmendments, isDue } = await reconciliationState(task, history);
  if (earlier?.status === 'filed' && !isDue) return checkFinished(task, history, earlier, behindKeys);

  // Putting a whole return in the place of one of its submissions would report the others' lines twice.
  const target = await findTarget(task, history);
  const chain = history.chainWith(target);
  const others = target ? remote.submissions.filter(({ key }) => key !== target) : [];
  const mayMeanAnother = !targetOf(task.staged.header) && history.chains.length > 1;
  const wanted = others.length > 0 || mayMeanAnother ? await task.fingerprints() : [];
  const kept = pairLines(wanted, remote.get(target)?.lines ?? [], byValues);
  const incoming = wanted.filter((line) => !kept.has(line));
  const siblings = others.filter(({ key }) => history.keysOf(...chain).includes(key));
  const byName = overlapsWith(new LineBag(incoming, byReference), siblings);
  // A submission that the journal lacks may be the rest of the return, and have a line that this changes.
  const unrecorded = remote.notInJournal(history).filter(({ key }) => key !== target);
  const difference = differenceOf(wanted, remote.get(target)?.lines ?? []);
  const isBesideWithdrawn = mayMeanAnother && history.live.some(isWithdrawal) && changesMost(difference);
  const overlaps = overlapsWith(new LineBag(incoming), others);
  const parts = splitIntoParts(task, { action: 'replace', target }, ADD_TO_FIRST_PART);
  const inSiblings = byName.length > 0 ? byName : overlapsWith(new LineBag(incoming), siblings);
  const { undone, warnings } = checkReplacement(task, history, chain, target ? [target] : []);
  const staying = siblings.filter(({ lines }) => lines.length > 0);
  if (staying.length > 0) warnings.push(partReplacedWarning(task, staying));
  const findings: Findings = {
    besideWithdrawn: target && isBesideWithdrawn ? [target] : undefined,
    sameFile: [...inSiblings, ...duplicatesOf(incoming, unrecorded)],
    overlaps: overlaps.length > 0 ? overlaps : overlapsWith(new LineBag(difference.additions, byAccount), unrecorded),
    unreadable: unreadableAmong(others),
    plan: { kind: 'amendment', amends: chain[0] ? rootOf(chain[0]) : null, parts, certificateAmendments },
    undone,
    warnings: [...warnings, ...warnOfOtherSubmissions([], overlaps), ...warnOfNoKey(task, target)],
  };
  return withEarlierPlan(findings, earlier?.status === 'not-filed' ? earlier : undefined);
}

export function amendmentJob(task: Task): Job {
  const isList = listsChanges(task.staged.header);
  return {
    keys: [targetOf(task.staged.header)],
    isRerunOffline: true,
    source: inputSource(task),
    earlier: (history) => findEarlier(task, history),
    needsIrUpToDate() {
      const status = task.filing?.status ?? 'not-filed';
      return status !== 'filed' && (isList || status === 'not-filed');
    },
    compare(history, behindKeys) {
      const { filing } = task;
      if (filing?.status === 'unknown' || filing?.status === 'unfinished')
        return checkResumed(task, history, filing, behindKeys);
      return (isList ? compareChanges : compareReplacement)(task, history, behindKeys);
    },
  };
}
