import type { Problem } from '../../common/problem.js';
import { FORMS } from '../../returns/forms/index.js';
import type { Findings, Overlap } from '../findings.js';
import type { Fingerprint } from '../fingerprint.js';
import { type FilingState, type History, hasLostKey, isWithdrawal } from '../journal/history.js';
import { keyNeeded, wordsFor } from '../messages.js';
import { byAccount, byReference, byValues, LineBag, pairLines } from '../pairing.js';
import type { IrSubmission } from '../remote-state.js';
import type { Task } from '../task.js';
import { equalLinesWarning, heldElsewhereWarning, keptLinesWarning, unseenBatchesWarning } from '../warnings.js';
import {
  duplicatesOf,
  hasOtherReferences,
  hiddenFieldsOf,
  overlapOf,
  unreadableAmong,
  unrecordedSince,
} from './common.js';
import { changesMost, type Difference, isWithinChanges, sizeOf } from './differences.js';
import { differenceByFile } from './source-files.js';

/** Which of the lines that IR holds a corrected return replaces, and which of them differ from it. */

export interface Scope {
  /** The filing to correct, and what has amended it. Empty if the journal does not have it. */
  chain: FilingState[];
  submissions: IrSubmission[];
  /** False if it is one submission of the filing. */
  isWholeFiling: boolean;
  /** True if the caller gave a key. */
  isChosen: boolean;
}

async function findKeys(task: Task, history: History, chosen: string | undefined): Promise<(string | undefined)[]> {
  const { staged, remote, options } = task;
  const say = wordsFor(options);
  const { unlisted, originals } = FORMS[staged.period.form];
  const chains = chosen
    ? [history.chainWith(chosen)]
    : history.openChains.length > 0
      ? history.openChains
      : history.chains.slice(-1);
  if (chains.length > 1) {
    const choices = chains.map(
      (chain) => `${history.keysOf(...chain)[0] ?? 'none known'} (filing ${chain[0]?.filingId})`,
    );
    const choice = `Give ${say.key} with one of: ${choices.join(', ')}; or, for all of them, ${say.scope('period')}.`;
    throw keyNeeded(task, `The journal has ${chains.length} filings. ${choice}`);
  }
  const [chain = []] = chains;
  // A key that is gone was retired by someone else's reverse/replace.
  const keys = history.keysOf(...chain).filter((key) => remote.get(key));
  if (keys.length > 0 || (chain.length > 0 && unlisted)) return keys;
  if (chosen) return [chosen];
  if (unlisted)
    throw keyNeeded(
      task,
      `The journal has no record of these certificates, and IR has no call that lists them. Give ${say.key} with the key that IR gave for the certificates.`,
    );
  if (originals === 'one' || remote.submissions.length === 0) return [remote.submissions[0]?.key];
  const { key, isMultiFiler } = await remote.askSingleFilersKey();
  if (!isMultiFiler) return [key];
  const choice = `Give ${say.key} with one of: ${remote.listedKeys.join(', ')}; or, for all of them, ${say.scope('period')}.`;
  throw keyNeeded(
    task,
    `The payer is a multi-filer, and the journal has none of the submissions that IR holds. ${choice}`,
  );
}

export async function findScope(task: Task, history: History, given: string | undefined): Promise<Scope> {
  const { staged, remote, options } = task;
  const chosen = given && history.currentKey(given);
  // A retrieved return holds one submission's lines, and says which.
  const retrieved = staged.header.submissionKey && history.currentKey(staged.header.submissionKey);
  if (retrieved && chosen && retrieved !== chosen) {
    throw keyNeeded(task, `The return was retrieved from submission ${retrieved}, but the key given is ${chosen}.`);
  }
  const key = retrieved || chosen || undefined;
  const { scope = retrieved ? 'submission' : 'filing' } = options;
  if (scope === 'submission' && !key && remote.submissions.length > 1) {
    throw keyNeeded(
      task,
      `IR holds several submissions. Give ${wordsFor(options).key} with the key of the one that you mean.`,
    );
  }
  const isAll = scope === 'period' && remote.submissions.length > 0;
  const isOne = scope === 'submission' && key !== undefined;
  const keys = isAll
    ? remote.submissions.map((submission) => submission.key)
    : isOne
      ? [key]
      : await findKeys(task, history, key);

  const submissions: IrSubmission[] = [];
  for (const each of keys) {
    const submission = remote.get(each) ?? (await remote.throwNotFound(each));
    if (submission.failure) throw submission.failure;
    submissions.push(submission);
  }
  const chain = isAll ? history.live : keys.length > 0 ? history.chainWith(keys[0]) : (history.chains.at(-1) ?? []);
  return { chain, submissions, isWholeFiling: !isOne, isChosen: key !== undefined };
}

/** Drops additions that make up the whole of another submission, and reports any other overlap with one. */
function checkOthers(
  task: Task,
  history: History,
  scope: Scope,
  difference: Difference,
  hasNoUnchangedLine: boolean,
): Findings {
  const { remote } = task;
  const others = remote.submissions.filter((submission) => !scope.submissions.includes(submission));
  // The journal may only have added to a submission, and so not know the rest of it.
  const unrecorded = others.filter(({ key }) => !history.chainWith(key).some(({ kind }) => kind === 'original'));
  const bag = new LineBag(others.length > 0 ? difference.additions : []);
  const whole = others.flatMap((submission) =>
    submission.lines.length > 0 && bag.hasAllOf(submission.lines)
      ? overlapOf(submission, bag.take(submission.lines))
      : [],
  );
  const settled = new Set(whole.flatMap(({ lineIndexes }) => lineIndexes));
  difference.additions = difference.additions.filter(({ index }) => !settled.has(index));

  const sameFile: Overlap[] = [];
  // With no unchanged line and no key, nothing shows that the file is a correction of this filing.
  // And if the journal lacks the original, another submission may be the rest of it.
  const isAGuess = (hasNoUnchangedLine && !scope.isChosen) || !scope.chain.some(({ kind }) => kind === 'original');
  const overlaps = hasNoUnchangedLine && difference.deletions.length > 0 ? [...whole] : [];
  const updates = others.length > 0 ? difference.updates.map(([line]) => line) : [];
  const updated = new LineBag(updates);
  for (const submission of others.filter(({ key }) => !whole.some((each) => each.key === key))) {
    const same = bag.foundIn(submission.lines);
    const alike = [
      ...pairLines(
        isAGuess ? [...difference.additions, ...updates] : difference.additions,
        submission.lines,
        byReference,
        byAccount,
      ).keys(),
    ];
    const copied = updated.foundIn(submission.lines);
    if (same.length > 0) sameFile.push(overlapOf(submission, same));
    else if (alike.length > 0 && (unrecorded.includes(submission) || alike.length === submission.lines.length))
      overlaps.push(overlapOf(submission, alike));
    else if (copied.length > 0) overlaps.push(overlapOf(submission, copied));
  }
  const unreadable = difference.additions.length > 0 ? unreadableAmong(others) : undefined;
  return { sameFile, overlaps, unreadable, warnings: whole.length > 0 ? [heldElsewhereWarning(whole)] : [] };
}

/** If the file looks like just one submission of its filing, gives the keys of the others that would lose lines. */
function keysLeftOut({ chain, submissions }: Scope, wanted: Fingerprint[], difference: Difference): string[] {
  const deleted = new Set(difference.deletions);
  const losing = submissions.filter(({ lines }) => deleted.size > 0 && lines.some((line) => deleted.has(line)));
  const emptied = losing.filter(({ lines }) => lines.every((line) => deleted.has(line)));
  const standing = submissions.filter((submission) => submission.lines.length > 0 && !emptied.includes(submission));
  // Certificates whose key was lost are a submission too.
  if (emptied.length > 0 && (standing.length === 1 || (standing.length === 0 && chain.some(hasLostKey))))
    return emptied.map(({ key }) => key);
  const isCloser = (submission: IrSubmission): boolean =>
    losing.some((other) => other !== submission) && isWithinChanges(wanted, submission.lines, sizeOf(difference) - 1);
  const closer = submissions.find((submission) => !emptied.includes(submission) && isCloser(submission));
  return closer ? losing.filter((submission) => submission !== closer).map(({ key }) => key) : [];
}

/** Equal payments to one account pair in order, which may be wrong if IR hides what tells them apart. */
function warnOfEqualLines(task: Task, { additions, updates, deletions }: Difference, paired: Fingerprint[]): Problem[] {
  const hidden = hiddenFieldsOf(task);
  if (hidden.length === 0) return [];
  const { size } = pairLines([...additions, ...updates.map(([, line]) => line), ...deletions], paired, byValues);
  return size > 0 ? [equalLinesWarning(size, hidden)] : [];
}

/** `mayDeleteAnyLine` is for a withdrawal or a reverse/replace, which are themselves requests to delete lines. */
export async function compareLines(
  task: Task,
  history: History,
  scope: Scope,
  mayDeleteAnyLine: boolean,
): Promise<{ difference: Difference; findings: Findings; keepsAddedLines: boolean; correctedFiles?: string[] }> {
  const wanted = await task.fingerprints();
  const protectsOtherLines = !mayDeleteAnyLine && task.options.scope === undefined;
  const { pairs, keptCount, foreignDeletions, correctedFiles, ...difference } = differenceByFile(
    task,
    history,
    scope,
    wanted,
    protectsOtherLines,
  );
  const hasNoUnchangedLine = pairs.wanted.length === difference.updates.length;
  const findings: Findings = { ...checkOthers(task, history, scope, difference, hasNoUnchangedLine), foreignDeletions };
  const isUnaimed = !scope.isChosen && task.options.scope === undefined && wanted.length > 0;
  if (isUnaimed && history.live.some(isWithdrawal) && changesMost({ ...difference, pairs }))
    findings.besideWithdrawn = scope.submissions.map(({ key }) => key);
  const keepsAddedLines = keptCount > 0;
  if (keepsAddedLines) findings.warnings.push(keptLinesWarning(task, keptCount));

  findings.warnings.push(...warnOfEqualLines(task, difference, pairs.wanted));

  // IR lists no certificates, so only the journal can tell of the year's other batches.
  const knowsYear = history.live.some(({ kind }) => kind === 'original');
  const withdrawsNothing = wanted.length === 0 && difference.deletions.length === 0;
  const seemsComplete = !knowsYear || task.options.scope === 'period' || withdrawsNothing;
  if (FORMS[task.staged.period.form].unlisted && seemsComplete && scope.isWholeFiling) {
    findings.warnings.push(unseenBatchesWarning(scope.submissions, knowsYear));
  }

  if (protectsOtherLines) findings.emptiedKeys = keysLeftOut(scope, wanted, difference);

  const isSeparatePayments = hasOtherReferences(task, wanted);
  const [first] = scope.chain;
  const unrecorded = first ? unrecordedSince(task, history, first) : task.remote.notInJournal(history);
  const suspects = unrecorded.filter((each) => !scope.submissions.includes(each) && !isSeparatePayments(each));
  findings.heldTwice = duplicatesOf(pairs.wanted, suspects);
  return { difference, findings, keepsAddedLines, correctedFiles };
}
