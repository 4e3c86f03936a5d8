import type { LineItem } from '../../returns/forms/form.js';
import { FORMS } from '../../returns/forms/index.js';
import { combine, NO_TOTALS, totalsOf } from '../../returns/totals.js';
import type { CheckedReturn, Totals } from '../../returns/types.js';
import { type Fingerprint, fingerprintOf } from '../fingerprint.js';
import { SpooledLines } from '../input/line-spool.js';
import { referenceOf, renamedReference } from '../input/staged-return.js';
import { byAccount, byReference, byReferenceAndValues, byValues, findPairs, type Sides } from '../pairing.js';
import type { IrSubmission } from '../remote-state.js';
import type { Task } from '../task.js';
import type { Change } from '../types.js';

/** Finds the lines that differ, and turns them into the changes to send. */

/** A change, and the place in `Edits.lines` of the line that makes it. */
export type Edit = Change & { place: number };

export interface Edits {
  /** Updates and deletions name their submission. Additions do not yet. */
  edits: Edit[];
  lines: SpooledLines;
}

/** The corrected return's lines against those that IR holds. */
export interface Difference {
  additions: Fingerprint[];
  updates: [wanted: Fingerprint, atIr: Fingerprint][];
  deletions: Fingerprint[];
}

export interface Pairing extends Difference {
  pairs: Sides;
}

export function differenceOf(wanted: Fingerprint[], atIr: Fingerprint[]): Pairing {
  // Values are matched before references, because a file's references can depend on the order of its rows.
  const { pairs, unpaired } = findPairs(wanted, atIr, byReferenceAndValues, byValues, byReference, byAccount);
  const updates: Difference['updates'] = [];
  pairs.wanted.forEach((line, at) => {
    const partner = pairs.atIr[at] as Fingerprint;
    if (line.valuesHash !== partner.valuesHash) updates.push([line, partner]);
  });
  updates.sort(([a], [b]) => a.index - b.index);
  return { pairs, additions: unpaired.wanted, updates, deletions: unpaired.atIr };
}

export function sizeOf({ additions, updates, deletions }: Difference): number {
  return additions.length + updates.length + deletions.length;
}

/** True if it updates or deletes more of IR's lines than it leaves as they are, as the wrong file would. */
export function changesMost({ pairs, updates, deletions }: Pairing): boolean {
  return updates.length + deletions.length > pairs.wanted.length - updates.length;
}

/** True if at most `most` additions, updates and deletions would turn `atIr` into `wanted`. */
export function isWithinChanges(wanted: Fingerprint[], atIr: Fingerprint[], most: number): boolean {
  return Math.abs(atIr.length - wanted.length) <= most && sizeOf(differenceOf(wanted, atIr)) <= most;
}

/** IR gives a dividend back without its details, yet may ask for them on the line that deletes it. */
function withDividendDetails(line: LineItem, { staged, client }: Task): LineItem {
  const { form, periodEndDate } = staged.period;
  const isDividend = form === 'DWT' || line.incomeInformation.some(({ incomeType }) => incomeType === 'NRDIV');
  if (!isDividend) return line;
  // A day that is neither after the period nor, in any time zone, in the future.
  const yesterday = new Date((client.checkOptions().now ?? new Date()).getTime() - 86_400_000)
    .toISOString()
    .slice(0, 10);
  const [day] = [periodEndDate, yesterday].sort();
  const { numberShares, paymentDate, dividendDeclaredDate } = line as unknown as Record<string, string | undefined>;
  const given = (date: string | undefined): string | undefined => (date === '9999-12-31' ? undefined : date);
  const declared = given(dividendDeclaredDate) ?? given(paymentDate) ?? day;
  const details = { numberShares: Number(numberShares) > 0 ? numberShares : '1', dividendDeclaredDate: declared };
  return { ...line, ...details, paymentDate: given(paymentDate) ?? declared } as LineItem;
}

export function editsOfFigures({ staged, remote, options }: Task, submission: IrSubmission, isDue: boolean): Edits {
  const fields = remote.comparison.differences(staged.header, submission.figures as CheckedReturn);
  const difference = combine(staged.totals, -1n, submission.totals as Totals);
  const edit: Edit = { amendType: 'U', submissionKey: submission.key, fields, difference, place: 0 };
  if (options.withLines) Object.assign(edit, { before: submission.figures, after: staged.header });
  return { edits: fields.length > 0 || isDue ? [edit] : [], lines: staged.lines };
}

export function editsOfLines(task: Task, scope: readonly IrSubmission[], difference: Difference): Edits {
  const { staged, remote } = task;
  const found: Edits = { edits: [], lines: new SpooledLines(staged.lines.spool) };
  if (Object.values(difference).every(({ length }) => length === 0)) return found;
  const wantedLine = ({ index }: Fingerprint): LineItem => staged.lines.pick([index])[0] as LineItem;
  const lineAtIr = ({ index }: Fingerprint): LineItem => remote.copies?.pick([index])[0] as LineItem;
  const keyOf = ({ index }: Fingerprint): string | undefined =>
    scope.find(({ lines }) => index >= (lines[0]?.index ?? Number.NaN) && index <= (lines.at(-1)?.index ?? -1))?.key;
  const sumOf = (line: LineItem): Totals => totalsOf({ ...staged.header, lineItems: [line] });
  const counts = { A: 0, U: 0, D: 0 };
  const edit = (
    line: LineItem,
    change: Omit<Change, 'referenceId' | 'lineNumber'>,
    lines: Pick<Change, 'before' | 'after'>,
  ): void => {
    const { referenceId, lineNumber } = line;
    const names = { ...(referenceId && { referenceId }), ...(lineNumber && { lineNumber }) };
    const isShown = counts[change.amendType]++ < (task.options.withLines ?? 0);
    found.edits.push({ ...change, ...names, ...(isShown && lines), place: found.lines.length });
    found.lines.push({ ...line, amendType: change.amendType });
  };
  // A line at IR keeps its reference or number, because IR does not let a reference change.
  const nameOf = ({ referenceId, lineNumber }: LineItem): Partial<LineItem> => ({
    referenceId,
    lineNumber: referenceId ? undefined : lineNumber,
  });

  const holders = FORMS[staged.period.form].unlisted ? remote.submissions : scope;
  const inUse = new Set(
    difference.additions.length > 0 ? holders.flatMap(({ lines }) => lines.map((line) => line.reference)) : [],
  );
  for (const addition of difference.additions) {
    const line = wantedLine(addition);
    let referenceId = referenceOf(staged, line, addition.index);
    // Its reference may belong to a line at IR that was paired by its values, as when a row is put in above it.
    while (inUse.has(fingerprintOf(referenceId))) referenceId = renamedReference(staged, referenceId);
    const change = {
      amendType: 'A',
      lineIndex: addition.index,
      fields: [],
      difference: sumOf(line),
    } satisfies Partial<Change>;
    edit({ ...line, referenceId, lineNumber: undefined }, change, { after: line });
  }
  for (const [wanted, atIr] of difference.updates) {
    const [line, before] = [wantedLine(wanted), lineAtIr(atIr)];
    const fields = remote.comparison.differences(line, before);
    const change = { lineIndex: wanted.index, submissionKey: keyOf(atIr), fields };
    edit(
      { ...line, ...nameOf(before) },
      { amendType: 'U', ...change, difference: combine(sumOf(line), -1n, sumOf(before)) },
      { before, after: line },
    );
  }
  for (const atIr of difference.deletions) {
    const line = lineAtIr(atIr);
    const change = { submissionKey: keyOf(atIr), fields: [], difference: combine(NO_TOTALS, -1n, sumOf(line)) };
    edit({ ...withDividendDetails(line, task), ...nameOf(line) }, { amendType: 'D', ...change }, { before: line });
  }
  return found;
}
