import { IrReturnsError, OutcomeUnknownError, RefusedError, TransportError } from '../common/errors.js';
import { describeProblem, type Problem } from '../common/problem.js';
import type * as Xsd from '../contract/generated/types.js';
import { schemaOf } from '../contract/record-decoder.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { parseLineDescription } from '../returns/line-description.js';
import { meaningOf } from '../returns/response-codes.js';
import type { RetrievedReturn, ReturnQuery } from '../returns/types.js';
import type { AttemptFields } from './events.js';

/** IR's acknowledgement of a return. Keep both values. */
export interface FileResult {
  /** IR's id for the request, to quote to its technical support. */
  gatewayId: string;
  /** IR's key for the submission. Its schema lets it leave this out, though none of its samples does. */
  submissionKey?: string;
}

/** Where one submission stands; or, with no submission, the period. */
export interface ReturnStatus {
  /** IR's words, such as `Ontime-processing`. */
  status: string;
  /** Such as `OPRCG`. IR's list is open. */
  code?: string;
  submissionKey?: string;
  /** The day on which IR took the return, written YYYY-MM-DD. */
  receivedDate?: string;
  /** `PRD` or `ANN`, for a PIE. */
  minorFormType?: string;
}

interface Answer {
  statusMessage: readonly Xsd.MessageStatusType[];
}

/** IR failed part of the way through, so it may have made a return. */
const UNCERTAIN_CODES: readonly (number | null)[] = [-1, 101, 999];
const REJECTED_TOKEN_CODES = [1, 6];
const LONGEST_MESSAGE = 300;

function badResponse(fault: string): TransportError {
  return new TransportError('BAD_RESPONSE', `IR's response cannot be used: ${fault}.`);
}

/** Copies onto the error whichever of these details are known. */
export function withFacts<Thrown>(
  error: Thrown,
  facts: Pick<IrReturnsError, 'httpStatus' | 'retryAfterMs' | 'gatewayId'>,
): Thrown {
  const known = Object.entries(facts).filter(([, value]) => value !== undefined);
  return error instanceof IrReturnsError ? Object.assign(error, Object.fromEntries(known)) : error;
}

/** What a log may say of a payload. */
export function factsIn({ statusMessage, responseBody }: Answer & { responseBody?: unknown }): Partial<AttemptFields> {
  const { gatewayId, submissionKey } = (responseBody ?? {}) as Partial<Xsd.FileResponseBodyType>;
  return {
    responseCodes: [...new Set(statusMessage.map(({ statusCode }) => Number(statusCode)))],
    ...(gatewayId?.trim() && { gatewayId }),
    ...(submissionKey && { submissionKey }),
  };
}

export function outcomeUnknown(reason: string, cause?: unknown): OutcomeUnknownError {
  if (cause instanceof IrReturnsError) cause.safeToRepeat = false;
  const advice =
    "Look for it among the period's submissions before you send it again; ir-returns/filing does that for you.";
  return new OutcomeUnknownError(`IR may or may not have accepted the return. ${reason} ${advice}`, { cause });
}

function toProblem({ statusCode, errorMessage, errorDescription }: Xsd.MessageStatusType): Problem {
  const code = Number(statusCode);
  const meaning = meaningOf(code);
  const problem: Problem = {
    severity: 'error',
    code,
    message: errorMessage?.trim().slice(0, LONGEST_MESSAGE) || (meaning?.message ?? 'IR gave no message'),
    mend: meaning?.mend ?? 'This version of ir-returns does not know the code. Ask IR what it means.',
    ...parseLineDescription(errorDescription ?? ''),
  };
  // Hidden from loggers, because a schema error quotes the value at fault.
  return errorDescription ? Object.defineProperty(problem, 'errorDescription', { value: errorDescription }) : problem;
}

function hasCodes({ statusMessage }: Answer): boolean {
  return statusMessage.length > 0 && statusMessage.every(({ statusCode }) => /^-?\d{1,10}$/.test(statusCode));
}

function problemsIn({ statusMessage }: Answer): Problem[] {
  return statusMessage.filter(({ statusCode }) => Number(statusCode) !== 0).map(toProblem);
}

function throwIfRefused(answer: Answer): void {
  if (!hasCodes(answer)) throw badResponse('it has no status code');
  const problems = problemsIn(answer);
  if (problems.length > 0) throw new RefusedError(problems);
}

/** True when the answer says nothing but that the access token is no good. */
export function rejectsToken(answer: Answer & { responseBody?: unknown }): boolean {
  const hasBody = [answer.responseBody ?? []].flat().length > 0;
  const codes = answer.statusMessage.map(({ statusCode }) => Number(statusCode));
  return !hasBody && codes.length > 0 && codes.every((code) => REJECTED_TOKEN_CODES.includes(code));
}

export function toFileResult(answer: Xsd.FileResponseType): FileResult {
  if (!hasCodes(answer)) throw outcomeUnknown('Its response has no status code.');
  const { gatewayId, submissionKey } = answer.responseBody ?? {};
  const problems = problemsIn(answer);
  const [first] = problems;
  if (!first) {
    if (!gatewayId?.trim()) throw outcomeUnknown('Its response has no gatewayId.');
    return { gatewayId, ...(submissionKey && { submissionKey }) };
  }
  const refusal = new RefusedError(problems);
  const uncertain = problems.find(({ code }) => UNCERTAIN_CODES.includes(code));
  if (uncertain) throw outcomeUnknown(`It responded: ${describeProblem(uncertain)}`, refusal);
  if (gatewayId?.trim() || problems.length < answer.statusMessage.length) {
    throw outcomeUnknown(`Its response both accepts the return and gives code ${first.code}.`, refusal);
  }
  throw refusal;
}

export function toStatuses(answer: Xsd.RetrieveStatusResponseType): ReturnStatus[] {
  throwIfRefused(answer);
  // An empty list in its place would tell the caller that nothing was filed.
  if (!answer.responseBody) throw badResponse('it has no responseBody');
  return answer.responseBody.returnStatus.map(({ status, submissionKey, receivedDate, minorFormType }) => {
    if (!status) throw badResponse('a returnStatus has no status');
    return {
      status: status.value,
      ...(status.code && { code: status.code }),
      ...(submissionKey && { submissionKey }),
      ...(receivedDate && { receivedDate }),
      ...(minorFormType && { minorFormType }),
    };
  });
}

/** Joins the parts in which a long return comes, and never the parts of different submissions. */
export function toRetrievedReturn(
  answer: Xsd.RetrieveReturnResponseType,
  query: ReturnQuery<FormName, string>,
): RetrievedReturn {
  throwIfRefused(answer);
  let parts = ((answer.responseBody ?? []) as Partial<Xsd.IpsRetrieveReturnResponseBodyType>[]).map((body) => {
    // Only a body that was decoded from XML has a type.
    const schema = schemaOf(body);
    if (schema && schema !== FORMS[query.form].schema)
      throw badResponse(`it is not a return of the form ${query.form}`);
    if (!body.formFields) throw badResponse('a responseBody has no formFields');
    return body.formFields;
  });
  if (new Set(parts.map(({ submissionKey }) => submissionKey)).size > 1) {
    const isAmbiguous = !query.submissionKey || parts.some(({ submissionKey }) => !submissionKey);
    if (isAmbiguous) throw badResponse('it holds several submissions. Ask for one by its submissionKey');
    parts = parts.filter(({ submissionKey }) => submissionKey === query.submissionKey);
  }
  const [first] = parts;
  if (!first) throw badResponse('it does not hold the return that was asked for');

  const { isReverseReplace: _, ...fields } = first;
  if (!FORMS[query.form].lines) {
    if (parts.length > 1) throw badResponse(`it is not one ${query.form} return`);
    return { ...query, ...fields } as RetrievedReturn;
  }
  return { ...query, ...fields, lineItems: parts.flatMap((part) => part.lineItems) } as RetrievedReturn;
}
