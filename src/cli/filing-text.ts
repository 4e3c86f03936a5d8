import { describePeriod } from '../filing/task.js';
import type { Filing } from '../filing/types.js';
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
