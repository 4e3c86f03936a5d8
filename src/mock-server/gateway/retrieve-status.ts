import type * as Xsd from '../../contract/generated/types.js';
import { FORMS } from '../../returns/forms/index.js';
import type { State } from '../state/state.js';
import type { Period, Submission } from '../state/submission.js';
import { refusal } from './refusal.js';

export function findByKey(key: string, periods: readonly Period[], { ledger }: State): Submission {
  const submission = periods.map((period) => ledger.find(key, period)).find(Boolean);
  if (!submission) throw refusal(986);
  return submission;
}

function describe(period: Period, submission: Submission | undefined, state: State): Xsd.ReturnStatusType {
  const { status, code } = state.statusOf(period, submission);
  const { accountType, minorFormType } = FORMS[period.form];
  return {
    status: { value: status, code },
    receivedDate: submission?.receivedDate,
    submissionKey: submission?.key,
    // IR's samples name the form only where an account has several.
    minorFormType: minorFormType === accountType ? undefined : minorFormType,
  };
}

/** A period with nothing filed has one status, with no key. */
export function retrieveStatus(
  key: string | undefined,
  periods: readonly Period[],
  state: State,
): Xsd.StatusResponseBodyType {
  if (key !== undefined) {
    const submission = findByKey(key, periods, state);
    return { returnStatus: [describe(submission.period, submission, state)] };
  }
  const returnStatus = periods.flatMap((period) => {
    const held = state.ledger.submissionsIn(period);
    return (held.length > 0 ? held : [undefined]).map((submission) => describe(period, submission, state));
  });
  return { returnStatus };
}
