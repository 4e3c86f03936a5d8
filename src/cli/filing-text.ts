import type { IrSubmission } from '../filing/remote-state.js';
import { describePeriod } from '../filing/task.js';
import type { FiledPeriod, Filing, Submission } from '../filing/types.js';
import { FORMS } from '../returns/forms/index.js';
import { count, formatTable } from './output.js';

/** A filing from the journal or a receipt, for a person to read. */
export function describeFiling(filing: Omit<Filing, 'status'>): string {
  const { filingId, kind, amends, environmentName, lineCount, totals, digest, startedAt, parts } = filing;
  const rows = parts.map(({ action, lineCount, status, submissionKey, gatewayId, confirmedBy, filedAt }, index) => [
    ...[index + 1, action, lineCount, status],
    ...[submissionKey, gatewayId, confirmedBy, filedAt],
  ]);
  return [
    `Filing: ${filingId} (${kind}${amends ? ` of ${amends}` : ''}), begun ${startedAt}`,
    `Return: ${describePeriod(filing)}, in ${environmentName}`,
    `Totals: ${count(lineCount, 'line')}, gross ${totals.grossAmount}, deducted ${totals.deductedAmount}`,
    `Digest: ${digest}\n`,
    formatTable(['Part', 'Action', 'Lines', 'Status', 'Submission key', 'Gateway id', 'Confirmed by', 'At'], rows),
  ].join('\n');
}

/** A key or an id is not known if IR's answer was lost, or went to whoever sent the lines first. */
export function formatSubmissions(submissions: readonly Submission[]): string {
  const rows = submissions.map(({ submissionKey, gatewayId, lineCount }, index) => [
    index + 1,
    submissionKey ?? '(not known)',
    gatewayId ?? '(not known)',
    lineCount,
  ]);
  return formatTable(['Part', 'Submission key', 'Gateway id', 'Lines'], rows);
}

/** What IR shows for a period. */
export function describeHeld(period: FiledPeriod, submissions: readonly IrSubmission[]): string {
  const caveat = FORMS[period.form].unlisted
    ? ' under the submission keys known here (IR has no call that lists PIE certificates)'
    : '';
  if (submissions.length === 0) return `IR shows no submissions for ${describePeriod(period)}${caveat}.`;
  const rows = submissions.map(({ key, lines, totals, figures }) =>
    totals
      ? [key, figures ? '' : lines.length, totals.grossAmount, totals.deductedAmount]
      : [key, '(could not be retrieved)'],
  );
  return `What IR holds for ${describePeriod(period)}${caveat}:\n${formatTable(['Submission key', 'Lines', 'Gross', 'Deducted'], rows)}`;
}
