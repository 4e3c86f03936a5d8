import { OutcomeUnknownError, StateError } from '../../common/errors.js';
import type { LineItem } from '../../returns/forms/form.js';
import { FORMS } from '../../returns/forms/index.js';
import type { Amendment } from '../../returns/types.js';
import { type FilingState, type History, type PartState, rootOf } from '../journal/history.js';
import type { Recorder } from '../journal/recorder.js';
import type { PartPlan } from '../journal/records.js';
import { keysOfChain } from '../plan.js';
import { refuseIfInDoubt } from '../precedent.js';
import { type PartSource, partDigest, Sender } from '../sending/sender.js';
import type { Task } from '../task.js';
import { combine, compareFigures, compareLines, type Differences, type Edit, NO_TOTALS } from './differences.js';

/**
 * Brings what IR holds into line with a corrected return. The lines to send are never stored: a rerun works them out
 * again from what IR then holds, and gets the parts that are left.
 */

export interface Scope {
  /** The filing to correct, and what has amended it. Empty if the journal does not have it. */
  chain: FilingState[];
  /** Limits the comparison to one submission. */
  only?: string;
  /** The key by which the user chose the chain. */
  chosenBy?: string;
  explanation: Pick<Amendment, 'reason' | 'details'>;
}

interface Step extends PartPlan {
  edits: Edit[];
}

/** Certificates whose key was lost cannot be retrieved, but unchanged they can be told by their part's digest. */
function withoutUnkeyed({ staged }: Task, { lines }: Differences, additions: Edit[], chain: FilingState[]): Edit[] {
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
      if (end === -1) {
        throw new StateError(
          'FILING_CONFLICT',
          `The key of part ${partIndex + 1} of filing ${filing.filingId} was lost with IR's answer, and this return ` +
            'changes or reorders its lines. Get the key from myIR or IR, then record it with: ' +
            `ir-returns journal settle ${filing.filingId} --part ${partIndex + 1} --filed --key KEY.`,
        );
      }
      rest = rest.toSpliced(end + 1 - lineCount, lineCount);
    }
  }
  return rest;
}

async function planSteps(task: Task, found: Differences, { chain, only }: Scope): Promise<Step[]> {
  const { lines, originals, unlisted } = FORMS[task.staged.period.form];
  if (!lines)
    return found.edits.map((edit) => ({ action: 'replace', lineCount: 0, target: found.keys[0], edits: [edit] }));
  const steps: Step[] = [];
  const cut = (edits: Edit[], action: PartPlan['action'], target?: string): void => {
    for (let start = 0; start < edits.length; start += task.partSize) {
      const some = edits.slice(start, start + task.partSize);
      steps.push({ action, lineCount: some.length, target, edits: some });
    }
  };
  const byKey = new Map<string | undefined, Edit[]>([undefined, ...found.keys].map((key) => [key, []]));
  for (const edit of found.edits) byKey.get(edit.submissionKey)?.push(edit);
  const additions = withoutUnkeyed(task, found, byKey.get(undefined) ?? [], only || !unlisted ? [] : chain);

  // Additions go first, so that a submission is never empty on the way.
  if (originals !== 'many' || only) {
    for (const edit of additions) edit.submissionKey = found.keys[0];
    cut(additions, 'add', found.keys[0]);
  } else if (additions.length > 0) cut(additions, (await task.holdings.isClosed()) ? 'add' : 'original');
  for (const key of found.keys) cut(byKey.get(key) ?? [], 'change', key);
  return steps;
}

/** A file of one submission's lines, taken for the whole filing, would delete all the others. */
function checkIsWholeFiling({ keys, keptKeys, edits }: Differences, { chosenBy, only }: Scope): void {
  if (only || !chosenBy || keys.length < 2 || [...keptKeys].some((key) => key !== chosenBy)) return;
  if (!edits.some(({ submissionKey }) => submissionKey && submissionKey !== chosenBy)) return;
  throw new StateError(
    'FILING_CONFLICT',
    `Submission ${chosenBy} is one of ${keys.length} that make up a filing, and this return would delete every line ` +
      'of the others. If that is meant, leave out the key. To correct this submission alone, give JSON with its ' +
      'submissionKey, as retrieve writes it.',
  );
}

function isSameShape(parts: readonly PartState[], steps: readonly Step[]): boolean {
  const shapeOf = ({ action, lineCount, target }: PartPlan): string => `${action} ${lineCount} ${target}`;
  return parts.map(shapeOf).join() === steps.map(shapeOf).join();
}

/** The unfinished correction of which these steps are the rest, if there is one. */
async function takeUp(
  earlier: FilingState,
  steps: Step[],
  digestOf: (step: Step) => string,
  recorder: Recorder,
): Promise<FilingState | undefined> {
  const left = earlier.parts.filter(({ status }) => status !== 'filed');
  const [next] = left;
  if (next?.status !== 'unknown') return isSameShape(left, steps) ? earlier : undefined;
  if (steps[0] && isSameShape(left, steps) && digestOf(steps[0]) === next.digest) return earlier;
  if (!next.target || !isSameShape(left.slice(1), steps)) {
    throw new OutcomeUnknownError('What IR holds is neither what it held before that part nor what would follow it.');
  }
  const about = { filingId: earlier.filingId, partIndex: earlier.parts.indexOf(next) };
  return recorder.record({
    type: 'filed',
    ...about,
    gatewayId: null,
    submissionKey: next.target,
    confirmedBy: 'retrieval',
  });
}

export async function correct(
  task: Task,
  scope: Scope,
  history: History,
  recorder?: Recorder,
): Promise<{ found: Differences; edits: Edit[]; plan: PartPlan[] }> {
  const { chain, only, chosenBy, explanation } = scope;
  const { header, digest } = task.staged;
  const last = chain.at(-1);
  const isRerun = last?.kind === 'correction' && last.digest === digest && last.status !== 'filed';
  const earlier = isRerun ? last : undefined;
  for (const filing of history.live) if (filing !== earlier) refuseIfInDoubt(filing);
  // So that a failure from here on owns up to what the earlier run sent.
  if (recorder) task.filing = earlier;

  const hasLines = FORMS[header.form].lines !== undefined;
  const known = keysOfChain(chain);
  const isKnown = known.length > 0 || (chain.length > 0 && FORMS[header.form].unlisted);
  const keys = only || !isKnown ? [only ?? chosenBy] : known;
  const found = hasLines ? await compareLines(task, keys, history) : await compareFigures(task, keys[0]);
  checkIsWholeFiling(found, scope);
  const steps = await planSteps(task, found, scope);
  const plan = steps.map(({ edits: _edits, ...part }) => part);
  const outcome = { found, edits: steps.flatMap(({ edits }) => edits), plan };
  if (!recorder) return outcome;

  const linesOf = ({ edits }: Step): LineItem[] => found.lines.pick(edits.map(({ place }) => place));
  const digestOf = (step: Step): string => partDigest(header.form, hasLines ? linesOf(step) : [header]);
  task.filing = earlier && (await takeUp(earlier, steps, digestOf, recorder));
  // A correction that sends nothing is still recorded if it puts an end to an unfinished filing.
  if (!task.filing && steps.length === 0 && !chain.some(({ status }) => status === 'unfinished')) return outcome;
  const amends = chain[0] ? rootOf(chain[0]) : null;
  task.filing ??= await task.begin(recorder, { kind: 'correction', amends, comparedKeys: found.keys, parts: plan });
  const { filing } = task;

  const left = filing.parts.flatMap(({ status }, partIndex) => (status === 'filed' ? [] : partIndex));
  const stepOf = (partIndex: number): Step => steps[left.indexOf(partIndex)] as Step;
  const source: PartSource = {
    linesOf: (partIndex) => linesOf(stepOf(partIndex)),
    lineIndexOf: (partIndex, index) => stepOf(partIndex).edits[index]?.lineIndex,
    explain: () => explanation,
  };
  await new Sender(task, recorder, filing, source).sendAll();
  return outcome;
}
