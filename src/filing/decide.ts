import type { Findings } from './findings.js';

/**
 * Every rule that keeps a line from being filed twice or deleted unasked, for `file`, `amend` and `withdraw` alike.
 * The first rule that applies gives the next step. Nothing here does I/O; `reconcile.ts` carries the steps out.
 */

/** What is known about a part that was sent, but whose outcome is unknown. */
export interface UnknownPartFacts {
  /** IR shows the `part`, `nothing` of it, or something `unclear`. It is `hidden` if IR cannot show it either way. */
  shows: 'part' | 'nothing' | 'unclear' | 'hidden';
  /** This run has its lines, and so could send it again. */
  isOwn: boolean;
  /** `inFlightMs` had not passed when IR was asked. */
  canStillArrive: boolean;
  /** `listingDelayMs` had passed as well. */
  wouldShowByNow: boolean;
  /** IR would refuse a second copy, or it would change nothing. */
  isSafeToRepeat: boolean;
  /** IR has said that it holds it: with code 999, or in an answer without a key. */
  isAdmitted: boolean;
  /** IR has refused a second copy as a duplicate. */
  wasRefusedAsRepeat: boolean;
}

export interface Facts {
  /** `stale` until IR is asked, and again after any wait or lost answer. */
  ir: 'stale' | 'read' | 'locked' | 'unreachable';
  /** IR does not yet show something that it has acknowledged. */
  isBehind: boolean;
  needsIrUpToDate: boolean;
  /** The journal has this input as filed, and no part of it could have been filed twice. */
  isFinishedCleanly: boolean;
  /** The next part to settle, if any has an unknown outcome. */
  part: UnknownPartFacts | undefined;
  /** Absent until the input is compared with what IR last showed. */
  findings: Findings | undefined;
  /** The filing that this run began or resumed. */
  filing: 'none' | 'open' | 'finished';
  hasAttemptsLeft: boolean;
  hasTimeLeft: boolean;
  dryRun: boolean;
  /** The caller said `additional`, or gave a `scope`. */
  hasOverride: boolean;
  hasScope: boolean;
  maxDeletions: number | undefined;
}

type Action =
  'look' | 'wait' | 'compare' | 'record-filed' | 'record-not-filed' | 'adopt' | 'begin' | 'send' | 'done' | 'stop';

const isSome = (list: readonly unknown[] | undefined): boolean => list !== undefined && list.length > 0;
const deletionsIn = (findings: Findings | undefined): number =>
  findings?.changes?.filter(({ amendType }) => amendType === 'D').length ?? 0;

function mayResend({ part, hasAttemptsLeft }: Facts): boolean {
  return part?.isOwn === true && part.isSafeToRepeat && !part.wasRefusedAsRepeat && hasAttemptsLeft;
}

function isProvedAbsent({ part, isBehind }: Facts): boolean {
  return part?.shows === 'nothing' && part.wouldShowByNow && !isBehind;
}

// biome-ignore format: a rule a line reads as a table
export const RULES = [
  // Ask IR.
  ['not-asked',          'look',             (f) => f.ir === 'stale'],
  ['offline-rerun',      'done',             (f) => f.ir !== 'read' && f.isFinishedCleanly],
  ['unreachable',        'stop',             (f) => f.ir === 'unreachable'],
  ['locked',             'wait',             (f) => f.ir === 'locked'],

  // Settle any part that got no answer.
  ['part-shown',         'record-filed',     (f) => f.part?.shows === 'part'],
  ['part-unclear',       'stop',             (f) => f.part?.shows === 'unclear' && !f.isBehind],
  ['part-in-flight',     'wait',             (f) => f.part?.canStillArrive],
  ['part-admitted',      'stop',             (f) => f.part?.isAdmitted && (f.part.wouldShowByNow || f.part.shows === 'hidden')],
  ['part-refused',       'stop',             (f) => f.part?.wasRefusedAsRepeat && isProvedAbsent(f)],
  ['part-absent',        'record-not-filed', (f) => isProvedAbsent(f)],
  ['part-hidden',        'stop',             (f) => f.part?.shows === 'hidden' && !mayResend(f)],
  ['part-not-shown-yet', 'wait',             (f) => f.part !== undefined && (f.part.isAdmitted || f.part.shows === 'unclear' || !mayResend(f))],

  // Compare the input with what IR holds.
  ['ir-behind',          'wait',             (f) => f.isBehind && f.needsIrUpToDate],
  ['not-compared',       'compare',          (f) => f.findings === undefined],
  ['other-withdrawn',    'stop',             (f) => f.findings?.besideWithdrawn !== undefined],
  ['part-not-resumed',   'wait',             (f) => f.part !== undefined && f.findings?.earlier === undefined],
  ['held-twice',         'stop',             (f) => isSome(f.findings?.heldTwice) && !f.hasScope],
  ['already-held',       'adopt',            (f) => f.findings?.alreadyHeld !== undefined],
  ['changed-at-ir',      'stop',             (f) => isSome(f.findings?.changedKeys)],
  ['abandoned',          'stop',             (f) => f.findings?.abandoned !== undefined],
  ['undone',             'stop',             (f) => f.findings?.undone !== undefined && !f.hasOverride],
  ['other-unfinished',   'stop',             (f) => f.findings?.otherUnfinished !== undefined && !f.hasOverride],
  ['other-filed',        'stop',             (f) => f.findings?.otherFiled !== undefined && !f.hasOverride],
  ['same-file',          'stop',             (f) => isSome(f.findings?.sameFile)],
  ['overlap',            'stop',             (f) => isSome(f.findings?.overlaps) && !f.hasOverride],
  ['read-failed',        'stop',             (f) => f.findings?.unreadable?.mayBeReadLater],
  ['unreadable',         'stop',             (f) => f.findings?.unreadable !== undefined && !f.hasOverride],
  ['year-closed',        'stop',             (f) => f.findings?.isClosed && !f.hasOverride],
  ['certificates-first', 'stop',             (f) => f.findings?.certificatesFirst !== undefined && !f.dryRun],
  ['foreign-lines',      'stop',             (f) => (f.findings?.foreignDeletions ?? 0) > 0],
  ['empties-others',     'stop',             (f) => isSome(f.findings?.emptiedKeys)],
  ['too-many-deletions', 'stop',             (f) => deletionsIn(f.findings) > (f.maxDeletions ?? Number.POSITIVE_INFINITY)],

  // Send what is left.
  ['dry-run',            'done',             (f) => f.dryRun],
  ['new-filing',         'begin',            (f) => f.filing === 'none' && f.findings?.plan !== undefined],
  ['no-answers',         'stop',             (f) => f.filing === 'open' && !f.hasAttemptsLeft],
  ['parts-left',         'send',             (f) => f.filing === 'open'],
  ['finished',           'done',             () => true],
] as const satisfies readonly (readonly [string, Action, (facts: Facts) => boolean | undefined])[];

type Rule = (typeof RULES)[number];

/** The rules that stop a run, at once or when the time to wait has run out. */
export type StopRule = Extract<Rule, readonly [string, 'stop' | 'wait', unknown]>[0];

export type Step =
  { action: 'stop' | 'wait'; rule: StopRule } | { action: Exclude<Action, 'stop' | 'wait'>; rule: Rule[0] };

export function decide(facts: Facts): Step {
  const [rule, action] = RULES.find(([, , applies]) => applies(facts)) as Rule;
  // A request that can still arrive is always waited for: the next run would have to start that wait again.
  const givesUp = action === 'wait' && !facts.hasTimeLeft && rule !== 'part-in-flight';
  return { rule, action: givesUp ? 'stop' : action } as Step;
}
