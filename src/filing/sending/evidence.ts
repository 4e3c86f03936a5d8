import type { LineItem } from '../../returns/forms/form.js';
import type { CheckedReturn } from '../../returns/types.js';
import { Comparison } from '../meaning.js';

/** How much of a request shows in a retrieved submission. IR takes a request whole, so `some` is never ours to settle. */
export type Match = 'all' | 'some' | 'none';

function tally(shown: number, touched: number, sent: number): Match {
  if (shown === sent) return 'all';
  return touched === 0 ? 'none' : 'some';
}

/** Finds the held line that a sent line names. A held line with no reference can only be told by its meaning. */
function lineFinder(held: readonly LineItem[], comparison: Comparison): (sent: LineItem) => LineItem | undefined {
  const byReference = new Map<string | undefined, LineItem>();
  const byNumber = new Map<string | undefined, LineItem>();
  const unnamed = new Map<string, LineItem[]>();
  for (const line of held) {
    if (line.lineNumber) byNumber.set(line.lineNumber, line);
    if (line.referenceId) byReference.set(line.referenceId, line);
    else {
      const meaning = comparison.meaningOf(line);
      if (!unnamed.get(meaning)?.push(line)) unnamed.set(meaning, [line]);
    }
  }
  return (sent) => {
    const named = byReference.get(sent.referenceId);
    if (sent.amendType === 'U' || sent.amendType === 'D') return named ?? byNumber.get(sent.lineNumber);
    return named ?? (byReference.size > 0 ? undefined : unnamed.get(comparison.meaningOf(sent))?.pop());
  };
}

/** Whether the submission is the request and nothing else, as after an original or a replacement. */
export function matchWhole(sent: CheckedReturn, held: CheckedReturn): Match {
  if (!sent.lineItems) {
    const comparison = new Comparison(sent.form, [held]);
    return comparison.meaningOf(sent) === comparison.meaningOf(held) ? 'all' : 'some';
  }
  const match = matchChanges(sent, held);
  return match === 'all' && held.lineItems?.length !== sent.lineItems.length ? 'some' : match;
}

/** Whether the submission shows what the request's lines add, update and delete. */
export function matchChanges({ form, lineItems: sent = [] }: CheckedReturn, held: CheckedReturn): Match {
  const comparison = new Comparison(form, held.lineItems);
  const find = lineFinder(held.lineItems ?? [], comparison);
  let shown = 0;
  let touched = 0;
  for (const line of sent) {
    const found = find(line);
    const isSame = found !== undefined && comparison.meaningOf(found) === comparison.meaningOf(line);
    if (line.amendType === 'D' ? !found : isSame) shown++;
    // An update may have changed nothing, so one that shows proves nothing by itself.
    if (line.amendType === 'D' ? !found : found && line.amendType !== 'U') touched++;
  }
  return tally(shown, touched, sent.length);
}

/** True if the request has values that IR does not give back, so that a change to them alone would not show. */
export function hasHiddenValues(sent: CheckedReturn, held: CheckedReturn): boolean {
  const comparison = new Comparison(sent.form, held.lineItems ?? [held]);
  return (sent.lineItems ?? [sent]).some((record) => comparison.hiddenFields(record).length > 0);
}
