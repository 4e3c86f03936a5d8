import { isError, type Problem } from '../../common/problem.js';
import type * as Xsd from '../../contract/generated/types.js';
import type { LineItem } from '../../returns/forms/form.js';
import { FORMS, type FormName } from '../../returns/forms/index.js';
import { checkAmendment } from '../../returns/header-rules.js';
import { LineChecker, placeInLine } from '../../returns/line-checker.js';
import { fromFileRequest } from '../../returns/payloads.js';
import { problemFor, type ResponseCode } from '../../returns/response-codes.js';
import type { Amendment, CheckedReturn } from '../../returns/types.js';
import { MAX_STATUS_MESSAGES } from '../limits.js';
import type { State } from '../state/state.js';
import { hasLineNumbers, type Period, type Submission } from '../state/submission.js';
import { ResponseCodeError } from './errors.js';
import { LineChanges } from './line-changes.js';

/** Codes which mean that a line does not name one target, so that looking it up would only add noise. */
const UNTARGETED: readonly (number | null)[] = [987, 990, 991, 992, 998];

/** Where a request lands: on a held submission, on a new one (neither field), or nowhere. */
interface Placement {
  target?: Submission;
  code?: ResponseCode;
}

function placeOriginal(period: Period, state: State): Placement {
  const { follows, closedBy } = FORMS[period.form];
  const isFiled = (form: string): boolean =>
    state.returnStore.submissionsIn({ ...period, form: form as FormName }).length > 0;
  if ((!state.takesMany(period) && isFiled(period.form)) || (closedBy && isFiled(closedBy))) return { code: 107 };
  return follows && !isFiled(follows) ? { code: 1002 } : {};
}

function placeAmendment(period: Period, { submissionKey, reverseReplace }: Amendment<string>, state: State): Placement {
  const held = state.returnStore.submissionsIn(period);
  if (held.some(({ filedElsewhere }) => filedElsewhere)) return { code: 1011 };
  if (submissionKey !== undefined) {
    const target = state.returnStore.find(submissionKey, period);
    return target ? { target } : { code: 986 };
  }
  // Certificates can be added without a key, and get a new one. The line rules refuse any other change.
  const addsSubmission = FORMS[period.form].originals === 'many' && !reverseReplace;
  if (state.takesMany(period) && !addsSubmission) return { code: 997 };
  if (held.length === 0) return { code: 103 };
  return addsSubmission ? {} : { target: held[0] };
}

function holdCode({ hold, receivedDate, lockedUntil }: Submission, state: State): ResponseCode | undefined {
  if (hold === 'error') return 145;
  if (hold === 'overnight' && state.clock.today <= receivedDate) return 144;
  return lockedUntil && state.clock.now < lockedUntil ? (state.behaviour.processingCode ?? 108) : undefined;
}

/** Starts the waits that follow a File. Call it before the submission changes. */
function startProcessing(submission: Submission, isNew: boolean, { clock: { now }, behaviour }: State): void {
  const { listingDelayMs, processingMs } = behaviour;
  const after = (ms: number): Date => new Date(now.getTime() + ms);
  if (processingMs) submission.lockedUntil = after(processingMs);
  if (listingDelayMs) {
    submission.showEarlier({ until: after(listingDelayMs), copy: isNew ? undefined : submission.copy() }, now);
  }
}

function checkLines(taxReturn: CheckedReturn, changes: LineChanges, state: State, problems: Problem[]): void {
  const { form, identifier, amendment, lineItems = [] } = taxReturn;
  const custodian = state.registry.account(identifier, FORMS[form].accountType)?.custodian ?? false;
  const found: Problem[] = [];
  const checker = new LineChecker(taxReturn, { today: state.clock.today, custodian, errorsOnly: true }, (problem) => {
    if (isError(problem)) found.push(problem);
  });
  const changesLines = amendment !== undefined && !amendment.reverseReplace;

  for (let index = 0; index < lineItems.length && problems.length < MAX_STATUS_MESSAGES; index++) {
    const line = lineItems[index] as LineItem;
    checker.check(line, index);
    const isNew = !changesLines || line.amendType === 'A';
    if (!found.some(({ code }) => UNTARGETED.includes(code))) {
      const conflict = isNew ? changes.add(line) : changes.change(line);
      if (conflict) found.push(problemFor(conflict.code, placeInLine(line, index, conflict.field)));
    }
    if (found.length === 0) continue;
    // IR gives a line's number only when an amendment is in error.
    const located = !isNew && hasLineNumbers(form) ? changes.locate(line)?.toString() : undefined;
    const lineNumber = amendment && (line.lineNumber ?? located);
    for (const problem of found.splice(0)) problems.push({ ...problem, lineNumber });
  }
}

/** Judges and stores in one synchronous step, so that of two requests for the one original only the first can pass. */
export function file(request: Xsd.FileRequestType, period: Period, state: State): Required<Xsd.FileResponseBodyType> {
  const { returnStore, clock } = state;
  const taxReturn = { ...fromFileRequest(period.form, request), ...period };
  const { amendment } = taxReturn;
  const { standardFields, formFields } = request.fileBody;

  const { target, code } = amendment ? placeAmendment(period, amendment, state) : placeOriginal(period, state);
  const codes = [code, target && holdCode(target, state)];
  if (!amendment && (formFields as Partial<Xsd.IpsFormFieldsType>).isReverseReplace) codes.push(132);
  if (standardFields.creditTransferRequest?.length) codes.push(150);
  const problems = codes.flatMap((found) => (found ? problemFor(found) : []));
  problems.push(...checkAmendment(taxReturn).filter(isError));

  const references = target?.references ?? (code ? undefined : returnStore.record(period)?.references);
  const changes = new LineChanges(target, references, amendment?.reverseReplace ?? false);
  checkLines(taxReturn, changes, state, problems);
  if (problems.length > 0) throw new ResponseCodeError(problems);

  const submission = target ?? returnStore.open(period, clock.today);
  startProcessing(submission, !target, state);
  if (target) target.amendmentCount++;
  if (amendment?.reverseReplace && state.behaviour.newKeyOnReplace) returnStore.replaceKey(submission);
  if (FORMS[period.form].lines) changes.applyTo(submission, returnStore);
  else submission.setFigures(taxReturn);
  return { gatewayId: returnStore.nextGatewayId(), submissionKey: submission.key };
}
