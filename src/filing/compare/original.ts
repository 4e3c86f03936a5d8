import type { Problem } from '../../common/problem.js';
import { endOfMonth } from '../../returns/dates.js';
import { FORMS } from '../../returns/forms/index.js';
import type { Findings, Job, Plan } from '../findings.js';
import { type Fingerprint, fingerprintOf, packReferences } from '../fingerprint.js';
import { referenceOf, renamedReference } from '../input/staged-return.js';
import { type FilingState, History, isWithdrawal, rootOf } from '../journal/history.js';
import { byAccount, byReference, byReferenceAndValues, LineBag, pairLines } from '../pairing.js';
import type { IrSubmission } from '../remote-state.js';
import type { Task } from '../task.js';
import { alreadyHeldWarning, sameCertificatesWarning, warning } from '../warnings.js';
import { amendmentsOfCertificates } from './certificates.js';
import {
  ADD_TO_FIRST_PART,
  checkFinished,
  checkResumed,
  droppedFieldsOf,
  duplicatesOf,
  hasOtherReferences,
  hiddenFieldsOf,
  hidesPaymentDates,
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

/** Compares an original with the journal and with IR. */

/** True for a filing of these lines, in this order or another. */
function hasSameLines({ staged, options }: Task, { digest, unordered }: FilingState): boolean {
  const { meanings, references } = staged.unordered;
  const isMeantAgain = options.additional === true && references !== 0 && references !== unordered?.references;
  return digest === staged.digest || (unordered?.meanings === meanings && !isMeantAgain);
}

function filingsOfSameLines(task: Task, history: History): FilingState[] {
  return history.filings.filter((filing) => hasSameLines(task, filing) && !history.isWithdrawn(filing));
}

function findEarlier(task: Task, history: History): FilingState | undefined {
  const same = filingsOfSameLines(task, history).filter((filing) => !history.since(filing).some(isWithdrawal));
  const canResume = (filing: FilingState): boolean =>
    filing.kind === 'original' &&
    filing.digest === task.staged.digest &&
    (filing.status === 'unknown' || filing.status === 'unfinished' || mayArriveLate(history, filing));
  return same.find(({ status }) => status === 'filed') ?? same.findLast(canResume);
}

/** Submissions that together hold exactly the input's lines, each with the lines that it holds. */
function findExactMatch(
  wanted: Fingerprint[],
  candidates: IrSubmission[],
): [IrSubmission, Fingerprint[]][] | undefined {
  const bag = new LineBag(wanted);
  const taken = new Map<IrSubmission, Fingerprint[]>();
  for (const submission of candidates.toSorted((a, b) => b.lines.length - a.lines.length)) {
    if (bag.hasAllOf(submission.lines)) taken.set(submission, bag.take(submission.lines));
  }
  if (bag.size > 0) return undefined;
  return candidates.flatMap((submission): [IrSubmission, Fingerprint[]][] =>
    taken.has(submission) ? [[submission, taken.get(submission) ?? []]] : [],
  );
}

/** Finds the whole input at IR, as submissions of its own. */
function findWhole(task: Task, history: History, wanted: Fingerprint[], others: IrSubmission[]): Findings | undefined {
  const { options, remote, staged } = task;
  const hidden = hiddenFieldsOf(task);
  const isSeparatePayments = hasOtherReferences(task, wanted);
  // Two dividends of the same amounts look alike at IR, but the journal knows their dates.
  const isOtherPayment = ({ key }: IrSubmission): boolean => {
    const chain = history.chainWith(key);
    const differs = ({ unordered }: FilingState): boolean =>
      !!unordered && unordered.meanings !== staged.unordered.meanings;
    return hidden.length > 0 && chain.length > 0 && chain.every(differs);
  };
  const candidates = others.filter(
    (submission) => !(options.additional && isSeparatePayments(submission)) && !isOtherPayment(submission),
  );
  const match = findExactMatch(wanted, candidates);
  if (!match) return undefined;

  const overlaps = match.map(([submission, found]) => overlapOf(submission, found));
  const unrecorded = remote.notInJournal(history);
  const isNewToJournal = match.some(([submission]) => unrecorded.includes(submission));
  if (options.additional && isNewToJournal && hidesPaymentDates(task)) return { sameFile: overlaps, warnings: [] };
  const unfinished = filingsOfSameLines(task, history).findLast(({ status }) => status !== 'not-filed');
  const partKeys = unfinished?.kind === 'original' ? history.keysOf(unfinished) : [];
  const beside = others.filter((submission) => !match.some(([each]) => each === submission));
  const rest = beside.filter((submission) => unrecorded.includes(submission) || partKeys.includes(submission.key));
  const dropped = match.flatMap(([{ key }]) => droppedFieldsOf(task, history.chainWith(key)));
  const plan = planOfAlreadyHeld(task, 'original', isNewToJournal || unfinished ? match : []);
  return {
    alreadyHeld: { ...plan, amends: unfinished ? rootOf(unfinished) : null },
    heldTwice: duplicatesOf(
      wanted,
      rest.filter((submission) => !isSeparatePayments(submission)),
    ),
    warnings: [
      alreadyHeldWarning(overlaps, [...hidden, ...dropped]),
      ...warnOfOtherSubmissions(rest, overlapsWith(new LineBag(wanted), beside)),
    ],
  };
}

/** A single filer has one submission, so further lines go into it, under references that it does not yet use. */
async function planAddition(
  task: Task,
  history: History,
  wanted: Fingerprint[],
  submission: IrSubmission,
): Promise<Findings> {
  const { staged, options } = task;
  const renamed: Fingerprint[] = [];
  await staged.lines.visit((line, index) => {
    const reference = fingerprintOf(renamedReference(staged, referenceOf(staged, line, index)));
    renamed.push({ ...(wanted[index] as Fingerprint), reference });
  }, options.signal);
  const heldRenamed = [...pairLines(renamed, submission.lines, byReference).keys()];
  const clashes = [...pairLines(wanted, submission.lines, byReference).keys()];
  const renamesReferences = clashes.length > 0;
  const addedReferences =
    submission.lines.length > 0 ? packReferences(renamesReferences ? renamed : wanted) : undefined;
  if (pairLines(renamed, submission.lines, byReferenceAndValues).size === wanted.length) {
    const alreadyHeld = {
      ...planOfAlreadyHeld(task, 'amendment', [[submission, wanted]]),
      addedReferences: packReferences(renamed),
    };
    return { alreadyHeld, warnings: [alreadyHeldWarning([overlapOf(submission, wanted)], [])] };
  }

  // Lines that the journal cannot account for may be an earlier run of this very file.
  const isAccountedFor = history.accountsFor(submission.key, submission.checksum);
  const same = new LineBag(wanted).foundIn(submission.lines);
  const isEarlierRun = !isAccountedFor && same.length > 0;
  const parts = splitIntoParts(task, { action: 'add', target: submission.key });
  return {
    sameFile: heldRenamed.length > 0 || isEarlierRun ? [overlapOf(submission, same)] : [],
    plan: { kind: 'original', amends: null, parts, renamesReferences, addedReferences },
    warnings: [],
  };
}

async function planOriginal(task: Task, history: History, wanted: Fingerprint[]): Promise<Findings> {
  const { staged, options, remote } = task;
  const { originals } = FORMS[staged.period.form];
  const plan = (parts: Plan['parts']): Plan => ({ kind: 'original', amends: null, parts });
  if (remote.isClosed) return { isClosed: true, plan: plan(splitIntoParts(task, { action: 'add' })), warnings: [] };

  const [only, ...more] = remote.submissions;
  const takesMore = only?.checksum && more.length === 0 && (options.additional || only.lines.length === 0);
  if (takesMore && originals === 'by-payer' && (await remote.askSingleFilersKey()).key && options.filer !== 'multi') {
    return planAddition(task, history, wanted.length > 0 ? wanted : await task.fingerprints(), only);
  }
  const areSeparate = originals === 'many' || options.filer === 'multi';
  return {
    plan: plan(splitIntoParts(task, { action: 'original' }, areSeparate ? undefined : ADD_TO_FIRST_PART)),
    warnings: [],
  };
}

/** Last month's export under this month's header. Fixed interest can repeat, so it is only a warning. */
async function warnIfSameAsLastMonth(task: Task): Promise<Problem[]> {
  const { period, digest, unordered, lines } = task.staged;
  const periodEndDate = endOfMonth(period.periodEndDate, -1);
  const { live } = lines.length > 0 ? await task.historyOf({ ...period, periodEndDate }) : new History();
  if (!live.some((filing) => filing.digest === digest || filing.unordered?.meanings === unordered.meanings)) return [];
  return [
    warning(
      `Exactly the same lines were filed for the month to ${periodEndDate}`,
      "Check that this is the right month's export.",
    ),
  ];
}

/** A certificate's reference changes with its investor's IRD number or name, and IR refuses only a repeated reference. */
function warnOfSameCertificates(task: Task, wanted: Fingerprint[], others: IrSubmission[]): Problem[] {
  if (!FORMS[task.staged.period.form].unlisted) return [];
  const overlaps = overlapsWith(new LineBag(wanted, byAccount), others);
  return overlaps.length > 0 ? [sameCertificatesWarning(task, overlaps)] : [];
}

async function compareNew(
  task: Task,
  history: History,
  wanted: Fingerprint[],
  others: IrSubmission[],
): Promise<Findings> {
  const { remote, batch } = task;
  const planned = await planOriginal(task, history, wanted);
  if (planned.alreadyHeld) return planned;
  const unrecorded = remote.notInJournal(history);
  const overlaps = overlapsWith(new LineBag(wanted), others);
  const isSeparatePayments = hasOtherReferences(task, wanted);
  const unrecordedRuns = overlapsWith(
    new LineBag(wanted),
    unrecorded.filter((submission) => !isSeparatePayments(submission)),
  );
  const standing = history.openChains.flat().filter((filing) => filing.batch !== batch && !history.isWithdrawn(filing));
  // A CSV's references depend on its mode, so other references do not show that these lines are meant again.
  const addsAsMany = ({ kind, parts, lineCount }: FilingState): boolean =>
    kind === 'amendment' && parts[0]?.action === 'add' && lineCount === wanted.length;
  // They may also have been withdrawn, and have come back as part of another file.
  const wasSent =
    overlaps.some(({ lineIndexes }) => lineIndexes.length === wanted.length) &&
    (standing.some(addsAsMany) ||
      (!hidesPaymentDates(task) && history.live.some((filing) => hasSameLines(task, filing))));
  const unfinishedKeys = history.keysOf(...standing.filter(({ status }) => status === 'unfinished'));
  const certificates = await task.earlierFormHistory();
  const certificateAmendments = FORMS[task.staged.period.form].follows
    ? amendmentsOfCertificates(certificates).length
    : undefined;
  return {
    ...planned,
    abandoned: filingsOfSameLines(task, history).findLast(({ status }) => status !== 'not-filed'),
    otherUnfinished: standing.find(({ status }) => status === 'unfinished'),
    otherFiled: standing[0],
    overlaps,
    sameFile: [
      ...(planned.sameFile ?? []),
      ...unrecordedRuns.filter(({ lineIndexes, submissionLineCount }) =>
        [submissionLineCount, wanted.length].includes(lineIndexes.length),
      ),
      ...overlaps.filter(({ key }) => wasSent || unfinishedKeys.includes(key)),
    ],
    unreadable: unreadableAmong(unrecorded),
    certificatesFirst: certificates.live.find(({ status }) => status === 'unknown' || status === 'unfinished'),
    plan: planned.plan && { ...planned.plan, repeatsLines: overlaps.length > 0 || undefined, certificateAmendments },
    warnings: [
      ...warnOfOtherSubmissions(unrecorded, overlaps),
      ...warnOfSameCertificates(task, wanted, others),
      ...(await warnIfSameAsLastMonth(task)),
    ],
  };
}

export function originalJob(task: Task): Job {
  const { staged, options, remote, batch } = task;
  return {
    keys: [],
    isRerunOffline: true,
    source: inputSource(task),
    earlier: (history) => findEarlier(task, history),
    needsIrUpToDate(history) {
      const { filing } = task;
      if (filing && filing.status !== 'not-filed') return filing.identifier !== staged.header.identifier;
      // Separate originals can go on beside others that IR does not yet show, unless it may be showing deleted lines.
      const areSeparate = options.filer === 'multi' || FORMS[staged.period.form].originals === 'many';
      return !areSeparate || history.live.some(({ kind }) => kind !== 'original');
    },
    async compare(history, behindKeys) {
      const earlier = task.filing ?? findEarlier(task, history);
      if (earlier?.status === 'filed') return checkFinished(task, history, earlier, behindKeys);
      const isResumed = earlier !== undefined && earlier.status !== 'not-filed';
      const resumed = isResumed ? await checkResumed(task, history, earlier, behindKeys) : undefined;
      if (resumed && [resumed.changedKeys, resumed.sameFile, resumed.overlaps].every((list) => !list?.length))
        return resumed;

      const siblings = history.live.filter((filing) => filing.batch === batch && filing.digest !== staged.digest);
      const siblingKeys = history.keysOf(...siblings);
      const others = remote.submissions.filter(({ key, lines }) => lines.length > 0 && !siblingKeys.includes(key));
      const wanted = others.length > 0 ? await task.fingerprints() : [];
      const whole = others.length > 0 ? findWhole(task, history, wanted, others) : undefined;
      return whole ?? resumed ?? withEarlierPlan(await compareNew(task, history, wanted, others), earlier);
    },
  };
}
