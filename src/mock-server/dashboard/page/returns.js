/** @import { HeldReturn, HeldReturnSummary } from '../../types/controls.js' */
import { element, facts, grouped, quiet, table } from './elements.js';

/**
 * What the table shows of a line of any form.
 * @typedef {Partial<Record<'lineNumber' | 'referenceId' | 'primaryName' | 'investorName', string>>
 *   & { incomeInformation: readonly Income[] }} Line
 * @typedef {{ grossAmount: string, deductedAmount?: string, deductedAilAmount?: string }} Income
 */

export const LINES_A_PAGE = 50;

/** @param {HeldReturnSummary[]} returns Newest first. */
export function returnList(returns) {
  if (returns.length === 0) return quiet('Nothing has been filed.');
  return table(
    [
      ['Form', (held) => held.form],
      ['Payer', (held) => held.identifier],
      ['Period', (held) => held.periodEndDate],
      ['Key', (held) => held.submissionKey],
      ['Status', (held) => held.status],
      ['Lines', (held) => grouped(held.lineCount), 'figure'],
      ['Gross', (held) => grouped(held.totals.grossAmount), 'figure'],
      ['Deducted', (held) => grouped(held.totals.deductedAmount), 'figure'],
    ],
    returns,
    (held) => `returns/${held.submissionKey}`,
  );
}

/** @param {Line} line @param {(income: Income) => string | undefined} amountOf */
function amounts(line, amountOf) {
  return line.incomeInformation.map((income) => grouped(amountOf(income) ?? '')).join('\n');
}

/** @param {readonly Line[]} lines */
function lineTable(lines) {
  return table(
    [
      ['Line', (line) => line.lineNumber],
      ['Reference', ({ referenceId = '' }) => element('span', { title: referenceId }, referenceId), 'reference'],
      ['Name', (line) => line.primaryName ?? line.investorName, 'prose'],
      ['Gross', (line) => amounts(line, (income) => income.grossAmount), 'figure'],
      ['Deducted', (line) => amounts(line, (income) => income.deductedAilAmount ?? income.deductedAmount), 'figure'],
    ],
    lines,
  );
}

/** @param {HeldReturnSummary} held @param {number} offset */
function pager({ submissionKey, lineCount }, offset) {
  const last = Math.min(offset + LINES_A_PAGE, lineCount);
  /** @param {string} label @param {number} to @param {boolean} disabled */
  const button = (label, to, disabled) =>
    element('button', { disabled, onclick: () => location.assign(`#returns/${submissionKey}/${to}`) }, label);
  return element(
    'div',
    { className: 'pager' },
    button('Previous', Math.max(0, offset - LINES_A_PAGE), offset === 0),
    button('Next', last, last === lineCount),
    quiet(`Lines ${grouped(offset + 1)} to ${grouped(last)} of ${grouped(lineCount)}`),
  );
}

/** @param {HeldReturn} held @param {number} offset The index of the first line that it holds. */
export function returnDetails(held, offset) {
  const lines = 'lineItems' in held ? /** @type {readonly Line[]} */ (held.lineItems) : undefined;
  const everyField = element('pre', {}, JSON.stringify(held, null, 2));
  return element(
    'div',
    {},
    element('h2', {}, `${held.form} return of ${held.identifier} for ${held.periodEndDate}`),
    facts({
      Key: held.submissionKey,
      Status: held.status,
      Received: held.receivedDate,
      Amendments: held.amendmentCount,
    }),
    facts({ 'Total gross': grouped(held.totals.grossAmount), 'Total deducted': grouped(held.totals.deductedAmount) }),
    lines && lineTable(lines),
    held.lineCount > LINES_A_PAGE && pager(held, offset),
    element('details', { open: !lines }, element('summary', {}, 'Every field'), everyField),
  );
}
