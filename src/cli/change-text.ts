import { CanonicalText } from '../filing/canonical.js';
import type { AmendResult, Change } from '../filing/types.js';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { combine, NO_TOTALS } from '../returns/totals.js';
import { type Cell, count, formatTable } from './output.js';

/** The changes of an amendment, for a person to read. They name investors, so they never go in a log or JSON. */

type Fields = Record<string, unknown>;

const VERBS = { A: 'add', U: 'update', D: 'delete' };
const ENTRY_NAMES: Record<string, string> = { incomeInformation: 'payment', accountHolders: 'joint holder' };

function oldAndNew(name: string, before: unknown, after: unknown): string {
  return `${name}: ${before ?? '(none)'} -> ${after ?? '(none)'}`;
}

/** IR reorders a line's payments and holders, and respells their numbers, so they are compared by meaning. */
function describeList(form: FormName, name: string, before: Fields[] = [], after: Fields[] = []): string[] {
  const text = new CanonicalText(form);
  const meaningOf = (entry: Fields): string => text.of({ [name]: [entry] });
  const added = [...after];
  const removed = before.filter((entry) => {
    const index = added.findIndex((other) => meaningOf(other) === meaningOf(entry));
    return index === -1 || !added.splice(index, 1);
  });
  const label = ENTRY_NAMES[name] ?? name;
  const isLonePayment = name === 'incomeInformation' && before.length === 1 && after.length === 1;
  return Array.from({ length: Math.max(removed.length, added.length) }, (_, index) => {
    const [old = {}, now = {}] = [removed[index], added[index]];
    const place = added[index] ? `${label} ${after.indexOf(now) + 1}` : `removed ${label}`;
    return Object.keys({ ...old, ...now })
      .filter((field) => meaningOf({ [field]: old[field] }) !== meaningOf({ [field]: now[field] }))
      .map((field) => oldAndNew(isLonePayment ? field : `${place} ${field}`, old[field], now[field]));
  }).flat();
}

function describeValues(form: FormName, { amendType, fields, difference, before, after }: Change): string[] {
  const sums = (sign: 1n | -1n): string => {
    const { grossAmount, deductedAmount } = combine(NO_TOTALS, sign, difference);
    return `gross ${grossAmount}, deducted ${deductedAmount}`;
  };
  if (amendType !== 'U') return [sums(amendType === 'A' ? 1n : -1n)];
  if (fields.length === 0) return ['unchanged, but sent again to complete the amendment of the certificates'];
  // Otherwise an income type that IR fills in would look like a change.
  const [old, now] = [before, after].map((line) => FORMS[form].lines?.asRetrieved(line as LineItem) ?? line) as [
    Fields,
    Fields,
  ];
  return fields.flatMap((name) =>
    Array.isArray(old[name] ?? now[name])
      ? describeList(form, name, old[name] as Fields[], now[name] as Fields[])
      : oldAndNew(name, old[name], now[name]),
  );
}

function rowsOf(form: FormName, change: Change): Cell[][] {
  const { amendType, lineIndex, before, after } = change;
  const { externalID, investorCertID, primaryName, investorName } = (before ?? after) as Record<string, string>;
  const who = [
    VERBS[amendType],
    lineIndex === undefined ? '' : lineIndex + 1,
    externalID ?? investorCertID,
    primaryName ?? investorName,
  ];
  const [first, ...more] = describeValues(form, change);
  return [[...who, first], ...more.map((values) => ['', '', '', '', values])];
}

/** Lists the changes that have `before` or `after`, and counts the rest. */
export function describeChanges({ form, changes, totalsBefore, totalsAfter }: AmendResult): string {
  const listed = changes.filter(({ before, after }) => before ?? after);
  const totals = { Before: totalsBefore, Change: combine(totalsAfter, -1n, totalsBefore), After: totalsAfter };
  const unlisted = changes.length - listed.length;
  const table = formatTable(
    ['Change', 'Line', 'Account', 'Name', 'Values'],
    listed.flatMap((change) => rowsOf(form, change)),
  );
  return [
    unlisted > 0 ? `${table}\nand ${count(unlisted, 'more change')}; --json lists them all, without names.` : table,
    // Not "Totals": the period may have other submissions, and lines from other files, which are left alone.
    formatTable(
      ['Totals of the lines compared', 'Gross', 'Deducted'],
      Object.entries(totals).map(([name, { grossAmount, deductedAmount }]) => [name, grossAmount, deductedAmount]),
    ),
  ].join('\n\n');
}
