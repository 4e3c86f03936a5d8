import type { Problem } from '../../common/problem.js';
import type { LineItem } from '../../returns/forms/form.js';
import { toCents, toDollars } from '../../returns/money.js';
import { totalsOf } from '../../returns/totals.js';
import type { Totals } from '../../returns/types.js';
import { SpooledLines } from '../input/line-spool.js';
import { referenceOf } from '../input/staged-return.js';
import type { History } from '../journal/history.js';
import { Comparison } from '../meaning.js';
import type { Task } from '../task.js';
import type { Change } from '../types.js';
import { type HeldLines, pairLines, retrieveLines } from './held-lines.js';

/** A change, and the place in `Differences.lines` of the line that makes it. */
export type Edit = Change & { place: number };

export interface Differences {
  /** Updates and deletions name their submission. Additions do not yet. */
  edits: Edit[];
  lines: SpooledLines;
  keys: string[];
  /** The submissions of which at least one line stays. */
  keptKeys: Set<string>;
  /** Fields that the corrected return has and IR does not give back. */
  hiddenFields: Set<string>;
}

export const NO_TOTALS: Totals = { grossAmount: '0.00', deductedAmount: '0.00' };

export function combine(a: Totals, sign: 1n | -1n, b: Totals): Totals {
  const of = (name: keyof Totals): string => toDollars(toCents(a[name]) + sign * toCents(b[name]));
  return { grossAmount: of('grossAmount'), deductedAmount: of('deductedAmount') };
}

export function warnOfHidden({ hiddenFields }: Differences): Problem[] {
  if (hiddenFields.size === 0) return [];
  const message = `IR does not give back ${[...hiddenFields].join(', ')}, so a change to that alone cannot be seen`;
  const mend = 'To correct only that, file an amendment that lists the lines with amendType U.';
  return [{ severity: 'warning', code: null, message, mend }];
}

export async function compareFigures({ staged, holdings }: Task, key: string | undefined): Promise<Differences> {
  const held = await holdings.retrieve(key);
  const comparison = new Comparison(held.form, [held]);
  const fields = comparison.differences(staged.header, held);
  const { submissionKey = key } = held;
  const difference = combine(staged.totals, -1n, totalsOf(held));
  return {
    edits: fields.length > 0 ? [{ amendType: 'U', submissionKey, fields, difference, place: 0 }] : [],
    lines: staged.lines,
    keys: submissionKey ? [submissionKey] : [],
    keptKeys: new Set(),
    hiddenFields: new Set(comparison.hiddenFields(staged.header)),
  };
}

/** Reads held lines a page at a time, since a corrected file is mostly in the order that IR holds. */
function pagedReader({ lines }: HeldLines): (index: number) => LineItem {
  let start = 0;
  let page: LineItem[] = [];
  return (index) => {
    if (index < start || index >= start + page.length) {
      page = lines.slice(index, index + (index === start + page.length ? 200 : 1));
      start = index;
    }
    return page[index - start] as LineItem;
  };
}

export async function compareLines(
  task: Task,
  keys: readonly (string | undefined)[],
  history: History,
): Promise<Differences> {
  const { staged, options } = task;
  const held = await retrieveLines(task, keys, history);
  const { heldIndexOf, isPaired } = await pairLines(task, held);
  const found: Differences = {
    edits: [],
    lines: new SpooledLines(staged.lines.spool),
    keys: held.keys,
    keptKeys: new Set(held.keyOfLine.filter((_, index) => isPaired[index])),
    hiddenFields: new Set(),
  };
  const sumOf = (line: LineItem): Totals => totalsOf({ ...staged.header, lineItems: [line] });
  const edit = (line: LineItem, change: Omit<Change, 'referenceId' | 'lineNumber'>): void => {
    const { referenceId, lineNumber } = line;
    const names = { ...(referenceId && { referenceId }), ...(lineNumber && { lineNumber }) };
    found.edits.push({ ...change, ...names, place: found.lines.length });
    found.lines.push({ ...line, amendType: change.amendType });
  };
  // A held line keeps its name, because IR does not let a reference change.
  const nameOf = ({ referenceId, lineNumber }: LineItem): Partial<LineItem> => ({
    referenceId,
    lineNumber: referenceId ? undefined : lineNumber,
  });

  const heldLine = pagedReader(held);
  await staged.lines.visit((line, lineIndex) => {
    const heldIndex = heldIndexOf[lineIndex] as number;
    if (heldIndex === -1) {
      const added = { ...line, referenceId: referenceOf(staged, line, lineIndex), lineNumber: undefined };
      return edit(added, { amendType: 'A', lineIndex, fields: [], difference: sumOf(line) });
    }
    const before = heldLine(heldIndex);
    if (held.comparison.meaningOf(line) === held.comparison.meaningOf(before)) {
      for (const name of held.comparison.hiddenFields(line)) found.hiddenFields.add(name);
      return;
    }
    const fields = held.comparison.differences(line, before);
    const difference = combine(sumOf(line), -1n, sumOf(before));
    const submissionKey = held.keyOfLine[heldIndex];
    edit({ ...line, ...nameOf(before) }, { amendType: 'U', lineIndex, submissionKey, fields, difference });
  }, options.signal);

  if (!isPaired.includes(0)) return found;
  await held.lines.visit((line, index) => {
    if (isPaired[index]) return;
    const [submissionKey, difference] = [held.keyOfLine[index], combine(NO_TOTALS, -1n, sumOf(line))];
    edit({ ...line, ...nameOf(line) }, { amendType: 'D', submissionKey, fields: [], difference });
  }, options.signal);
  return found;
}
