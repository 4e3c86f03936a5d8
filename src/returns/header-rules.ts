import { irdNumberOf, isValidIrdNumber } from '../common/ird-number.js';
import type { Problem } from '../common/problem.js';
import { endOfMonth } from './dates.js';
import type { Form } from './forms/form.js';
import { FORMS, type FormName } from './forms/index.js';
import { problemFor } from './response-codes.js';
import { AMEND_REASONS, type CheckedHeader, type ReturnPeriod } from './types.js';

const MONTHS_AHEAD = 12;
const ACCOUNT_ID = /^\d{9}[A-Z]{3}\d{3}$/;

export function isValidPeriod(form: Form, periodEndDate: string, today: string): boolean {
  return (
    periodEndDate === endOfMonth(periodEndDate) &&
    periodEndDate.endsWith(form.yearEnd ?? '') &&
    periodEndDate >= form.firstPeriod &&
    periodEndDate <= endOfMonth(today, MONTHS_AHEAD)
  );
}

/** The rules for the payer's identifier and the period, which every operation shares. */
export function checkPeriod(period: ReturnPeriod<FormName, string>, today: string): Problem[] {
  const { identifier, identifierType, periodEndDate } = period;
  const form = FORMS[period.form];
  const problems: Problem[] = [];
  if (identifierType === 'ACC' && form.accountType === 'PIE') {
    const mend = "Give the PIE's IRD number, and leave out identifierType.";
    problems.push(problemFor(4, { path: 'identifierType', message: 'A PIE return takes no account id', mend }));
  } else if (identifier && !(identifierType === 'ACC' ? ACCOUNT_ID : /^\d{9}$/).test(identifier)) {
    const message = `The identifier is not ${identifierType === 'ACC' ? 'an account id' : 'an IRD number'}`;
    const mend = "Give the payer's 8 or 9 digits, or an id such as 123752058IPS001 with identifierType ACC.";
    problems.push(problemFor(4, { path: 'identifier', message, mend }));
  } else if (identifier && !isValidIrdNumber(irdNumberOf(period))) {
    problems.push(problemFor(22, { path: 'identifier', mend: "Correct the payer's IRD number." }));
  }
  if (periodEndDate && !isValidPeriod(form, periodEndDate, today)) {
    const day = form.yearEnd ? 'a 31 March' : "a month's last day";
    const mend = `Give ${day}, from ${form.firstPeriod} to ${MONTHS_AHEAD} months from now.`;
    problems.push(problemFor(104, { path: 'periodEndDate', mend }));
  }
  return problems;
}

export function checkAmendment({ form, amendment, submissionKey }: CheckedHeader, isCorrection = false): Problem[] {
  const problems: Problem[] = [];
  if (!amendment) {
    if (!submissionKey || isCorrection) return problems;
    const message = 'The return has a submission key but no amendment, so it would be filed as a new original';
    const mend = 'Add an amendment to change that submission, or remove the key.';
    return [{ severity: 'warning', code: null, path: 'submissionKey', message, mend }];
  }
  if (!AMEND_REASONS.includes(amendment.reason)) problems.push(problemFor(109, { path: 'amendment.reason' }));
  else if (!amendment.details?.trim()) problems.push(problemFor(109, { path: 'amendment.details' }));
  if (amendment.reverseReplace && !FORMS[form].lines)
    problems.push(problemFor(1001, { path: 'amendment.reverseReplace' }));
  return problems;
}
