import type { Problem } from '../../common/problem.js';
import { FORMS } from '../../returns/forms/index.js';
import type { Findings } from '../findings.js';
import { type FilingState, type History, isWithdrawal } from '../journal/history.js';
import type { IrSubmission } from '../remote-state.js';
import type { Task } from '../task.js';
import { fewerLinesWarning, replacedAgainWarning } from '../warnings.js';
import { additionsTo } from './source-files.js';

/** What a reverse/replace would undo, whether it is sent as one or as the differences. */

function warnOfOtherFiles(
  { staged }: Task,
  history: History,
  chain: FilingState[],
  replaced: IrSubmission[],
): Problem[] {
  const heldCount = replaced.reduce((sum, { checksum }) => sum + (checksum?.lineCount ?? 0), 0);
  const mayLoseFile = staged.lines.length < heldCount && additionsTo(history, chain, replaced).length > 0;
  return mayLoseFile ? [fewerLinesWarning(heldCount, staged.lines.length)] : [];
}

/**
 * A reverse/replace that is sent again undoes all that came after it. That is plainly meant if the last change was
 * another reverse/replace or a withdrawal. After any other, it may only be a script that has run twice.
 */
export function checkReplacement(
  task: Task,
  history: History,
  chain: FilingState[],
  keys: readonly string[],
): Findings {
  const { staged, remote } = task;
  const warnings = warnOfOtherFiles(
    task,
    history,
    chain,
    keys.flatMap((key) => remote.get(key) ?? []),
  );
  const replaces = (filing: FilingState): boolean => filing.isReplacement ?? filing.parts[0]?.action === 'replace';
  const sent = chain.findLast((each) => replaces(each) && each.status === 'filed' && each.digest === staged.digest);
  const latest = sent && history.after(sent).at(-1);
  if (!latest || !FORMS[staged.period.form].lines || isWithdrawal(latest)) return { warnings };
  if (!replaces(latest)) return { undone: sent, warnings };
  if (latest.digest !== staged.digest) warnings.push(replacedAgainWarning(sent, latest));
  return { warnings };
}
