import { StateError, ValidationError } from '../../common/errors.js';
import { prepareReturn } from '../../returns/check.js';
import type { LineItem } from '../../returns/forms/form.js';
import { FORMS } from '../../returns/forms/index.js';
import { combine, NO_TOTALS } from '../../returns/totals.js';
import type { Amendment } from '../../returns/types.js';
import { partDigest } from '../digest.js';
import type { Findings, Job, PartSource } from '../findings.js';
import { fingerprintOf, packReferences } from '../fingerprint.js';
import { SpooledLines } from '../input/line-spool.js';
import { type FilingState, type History, rootOf } from '../journal/history.js';
import type { PartPlan } from '../journal/records.js';
import { wordsFor } from '../messages.js';
import type { IrSubmission } from '../remote-state.js';
import type { Task } from '../task.js';
import { droppedFieldsWarning, hiddenFieldsWarning, RECONCILIATION_WARNING, remainingWarning } from '../warnings.js';
import { reconciliationState } from './certificates.js';
import { droppedFieldsOf, hiddenFieldsOf } from './common.js';
import { type Edit, type Edits, editsOfFigures, editsOfLines } from './differences.js';
import { compareLines, findScope, type Scope } from './scope.js';

/**
 * Works out the requests that bring IR into line with a corrected return; for a withdrawal, an empty one. Their lines
 * are never stored: a rerun works them out again from what IR then holds, and gets the parts that are left.
 */

export interface Correction {
  /** The key by which the caller chose what to correct. */
  key: string | undefined;
  explanation: Pick<Amendment, 'reason' | 'details'>;
  mayDeleteAnyLine: boolean;
}

interface Step extends PartPlan {
  edits: Edit[];
}

interface PlannedCorrection {
  scope: Scope;
  found: Edits;
  steps: Step[];
  findings: Findings;
  keepsAddedLines?: boolean;
  correctedFiles?: string[];
}

/** Certificates whose key was lost cannot be retrieved, but if unchanged they can be recognised by their part's digest. */
function withoutKeylessParts(
  { staged, options }: Task,
  history: History,
  { lines }: Edits,
  additions: Edit[],
  chain: FilingState[],
): Edit[] {
  // A batch that was amended under a key that the journal never had may be the one whose key was lost.
  const mayHaveChanged = history.chains.some(
    (each) => !each.includes(chain[0] as FilingState) && each.every(({ kind }) => kind !== 'original'),
  );
  let rest = additions;
  for (const filing of chain) {
    for (const [partIndex, { status, submissionKey, lineCount, totals, digest }] of filing.parts.entries()) {
      if (status !== 'filed' || submissionKey) continue;
      let sum = NO_TOTALS;
      const end = rest.findIndex(({ difference }, index) => {
        sum = combine(combine(sum, 1n, difference), -1n, rest[index - lineCount]?.difference ?? NO_TOTALS);
        if (index + 1 < lineCount || sum.grossAmount !== totals?.grossAmount) return false;
        const places = rest.slice(index + 1 - lineCount, index + 1).map(({ place }) => place);
        return partDigest(staged.period.form, lines.pick(places)) === digest;
      });
      if (end === -1 || mayHaveChanged) {
        throw new StateError(
          'FILING_CONFLICT',
          `IR's answer to part ${partIndex + 1} of filing ${filing.filingId} was lost, so its submission key is not known. ` +
            'The key is needed, because this amendment may change, reorder or delete lines of that part. Get the key from myIR or IR, then record it with ' +
            `${wordsFor(options).settle(filing.filingId, partIndex + 1, '--filed --key KEY')}.`,
        );
      }
      rest = rest.toSpliced(end + 1 - lineCount, lineCount);
    }
  }
  return rest;
}

function splitIntoSteps(
  task: Task,
  history: History,
  found: Edits,
  { chain, submissions, isWholeFiling }: Scope,
): Step[] {
  const { lines, unlisted } = FORMS[task.staged.period.form];
  const keys = submissions.map(({ key }) => key);
  if (!lines) return found.edits.map((edit) => ({ action: 'replace', lineCount: 0, target: keys[0], edits: [edit] }));
  const steps: Step[] = [];
  const addSteps = (edits: Edit[], action: PartPlan['action'], target?: string): void => {
    for (let start = 0; start < edits.length; start += task.partSize) {
      const some = edits.slice(start, start + task.partSize);
      steps.push({ action, lineCount: some.length, target, edits: some });
    }
  };
  const byKey = new Map<string | undefined, Edit[]>([undefined, ...keys].map((key) => [key, []]));
  for (const edit of found.edits) byKey.get(edit.submissionKey)?.push(edit);
  const isYear = unlisted && isWholeFiling;
  const additions = withoutKeylessParts(task, history, found, byKey.get(undefined) ?? [], isYear ? chain : []);

  // Additions go first, so that a submission is never empty on the way.
  if (isYear) addSteps(additions, task.remote.isClosed ? 'add' : 'original');
  else {
    for (const edit of additions) edit.submissionKey = keys[0];
    addSteps(additions, 'add', keys[0]);
  }
  for (const key of keys) addSteps(byKey.get(key) ?? [], 'change', key);
  return steps;
}

/** A step that our own checks refuse half way would leave an addition standing beside the line that it replaces. */
function checkSteps(
  { staged, client, options }: Task,
  steps: Step[],
  linesOf: (step: Step) => LineItem[],
  why: Correction['explanation'],
): void {
  const { submissionKey: _retrieved, ...header } = staged.header;
  for (const step of steps.filter(({ action }) => action === 'change')) {
    const amendment = { ...why, reverseReplace: false, submissionKey: step.target };
    try {
      prepareReturn({ ...header, amendment, lineItems: linesOf(step) }, client.checkOptions(options));
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      throw new ValidationError(
        error.problems.map(({ lineIndex, path, message, ...problem }) => ({
          ...problem,
          message: `A line is to be deleted from submission ${step.target}, but IR's copy of that line fails the checks. ${message}`,
          mend: 'Correct that line first, or send the whole return as a reverse/replace.',
          path: path?.replace(/^lineItems\[\d+\]\.?/, ''),
        })),
      );
    }
  }
}

function shapeOf(parts: readonly PartPlan[]): string {
  return parts.map(({ action, lineCount, target }) => `${action} ${lineCount} ${target}`).join();
}

function warnOfHidden(task: Task, chain: readonly FilingState[]): Findings['warnings'] {
  const { period, lines } = task.staged;
  const withdraws = FORMS[period.form].lines !== undefined && lines.length === 0;
  const [hidden, dropped] = [hiddenFieldsOf(task), withdraws ? [] : droppedFieldsOf(task, chain)];
  return [
    ...(hidden.length > 0 ? [hiddenFieldsWarning(hidden)] : []),
    ...(dropped.length > 0 ? [droppedFieldsWarning(dropped)] : []),
  ];
}

export function correctionJob(task: Task, { key, explanation, mayDeleteAnyLine }: Correction): Job {
  const { staged, remote } = task;
  const { form } = staged.period;
  const hasLines = FORMS[form].lines !== undefined;
  remote.copies = new SpooledLines(staged.lines.spool);

  async function planCorrection(history: History): Promise<PlannedCorrection> {
    const scope = await findScope(task, history, key);
    if (!hasLines) {
      const found = editsOfFigures(
        task,
        scope.submissions[0] as IrSubmission,
        (await reconciliationState(task, history)).isDue,
      );
      return { scope, found, steps: splitIntoSteps(task, history, found, scope), findings: { warnings: [] } };
    }
    const { difference, ...compared } = await compareLines(task, history, scope, mayDeleteAnyLine);
    // This stops the run, so planning is skipped: it could fail with an error about the wrong filing.
    if (compared.findings.besideWithdrawn)
      return { scope, found: { edits: [], lines: staged.lines }, steps: [], ...compared };
    const found = editsOfLines(task, scope.submissions, difference);
    return { scope, found, steps: splitIntoSteps(task, history, found, scope), ...compared };
  }

  return {
    keys: [key, staged.header.submissionKey],
    isRerunOffline: false,
    needsIrUpToDate: () => true,
    earlier(history) {
      const last = history.filings.at(-1);
      return last?.kind === 'correction' && last.digest === staged.digest && last.status !== 'filed' ? last : undefined;
    },
    async showsPart(history, { parts }, part) {
      const { scope, steps, findings } = await planCorrection(history);
      if (findings.besideWithdrawn) return undefined;
      if (!scope.submissions.some((submission) => submission.key === part.target)) return undefined;
      const editsIn = (list: readonly PartPlan[]): number =>
        list
          .filter(({ action, target }) => action === part.action && target === part.target)
          .reduce((sum, { lineCount }) => sum + Math.max(1, lineCount), 0);
      return editsIn(steps) <= editsIn(parts.slice(parts.indexOf(part) + 1));
    },
    async compare(history) {
      const { scope, found, steps, findings, keepsAddedLines, correctedFiles } = await planCorrection(history);
      if (findings.besideWithdrawn) return { ...findings, earlier: task.filing };
      const linesOf = ({ edits }: Step, start?: number, end?: number): LineItem[] =>
        found.lines.pick(edits.slice(start, end).map(({ place }) => place));
      checkSteps(task, steps, linesOf, explanation);

      const { filing } = task;
      const left = filing?.parts.filter(({ status }) => status !== 'filed') ?? [];
      const [next] = left;
      const isNextAsSent =
        next?.status !== 'unknown' ||
        (steps[0] && partDigest(form, hasLines ? linesOf(steps[0]) : [staged.header]) === next.digest);
      const earlier = filing && shapeOf(left) === shapeOf(steps) && isNextAsSent ? filing : undefined;
      const stepOf = (_filing: FilingState, partIndex: number): Step =>
        steps[partIndex - (earlier ? earlier.parts.length - left.length : 0)] as Step;
      const source: PartSource = {
        linesOf: (filing, partIndex, start, end) => linesOf(stepOf(filing, partIndex), start, end),
        lineIndexOf: (filing, partIndex, index) => stepOf(filing, partIndex).edits[index]?.lineIndex,
        explain: () => explanation,
      };

      const { chain, submissions } = scope;
      const { warnings } = findings;
      const holdsAny = !hasLines || submissions.some(({ lines }) => lines.length > 0);
      if (holdsAny && chain.at(-1)?.digest !== staged.digest) warnings.push(...warnOfHidden(task, chain));
      if (steps.length > 0 && remote.isClosed) warnings.push(RECONCILIATION_WARNING);
      const remaining = remote.submissions.filter(
        (submission) => !submissions.includes(submission) && submission.checksum?.lineCount !== 0,
      );
      if (hasLines && staged.lines.length === 0 && remaining.length > 0) warnings.push(remainingWarning(remaining));

      const changes = steps.flatMap(({ edits }) => edits.map(({ place: _place, ...change }) => change));
      // A resumed correction passed the safeguards before it began, and its first parts have since changed the comparison.
      if (earlier && earlier.status !== 'not-filed')
        return { earlier, changes, source, warnings, heldTwice: findings.heldTwice };
      const { certificateAmendments } = await reconciliationState(task, history);
      const parts = steps.map(({ edits: _edits, ...part }) => part);
      const comparedKeys = submissions.map((submission) => submission.key);
      const amends = chain[0] ? rootOf(chain[0]) : null;
      // A correction that sends nothing is still recorded if it puts an end to an unfinished filing.
      const isNeeded = steps.length > 0 || chain.some(({ status }) => status === 'unfinished');
      const added = changes.filter(({ amendType }) => amendType === 'A');
      const plan = {
        kind: 'correction',
        amends,
        comparedKeys,
        parts,
        keepsAddedLines: keepsAddedLines || undefined,
        standsFor: correctedFiles,
        addedReferences:
          correctedFiles &&
          packReferences(added.map(({ referenceId = '' }) => ({ reference: fingerprintOf(referenceId) }))),
        certificateAmendments,
      } as const;
      return { ...findings, earlier, changes, source, plan: isNeeded ? plan : undefined };
    },
  };
}
