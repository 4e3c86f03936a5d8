import type * as Xsd from '../../contract/generated/types.js';
import { FORMS } from '../../returns/forms/index.js';
import type { Listed, State } from '../state/state.js';
import type { Period } from '../state/submission.js';
import { responseCodeError } from './errors.js';

export function findByKey(key: string, periods: readonly Period[], state: State): Listed {
  const listed = periods.flatMap((period) => state.listed(period)).find(({ shown }) => shown.key === key);
  if (!listed) throw responseCodeError(986);
  return listed;
}

function describe(period: Period, listed: Listed | undefined, state: State): Xsd.ReturnStatusType {
  const submission = listed?.submission;
  if (submission?.hold === 'error') throw responseCodeError(145);
  const { status, code } = state.statusOf(period, submission);
  const { accountType, minorFormType } = FORMS[period.form];
  return {
    status: { value: status, code },
    receivedDate: submission?.receivedDate,
    submissionKey: listed?.shown.key,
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
    const listed = findByKey(key, periods, state);
    return { returnStatus: [describe(listed.submission.period, listed, state)] };
  }
  const returnStatus = periods.flatMap((period) => {
    const held = state.listed(period);
    return (held.length > 0 ? held : [undefined]).map((listed) => describe(period, listed, state));
  });
  return { returnStatus };
}
