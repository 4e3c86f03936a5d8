import { InputError } from '../common/errors.js';
import { decodeResponse, type ResponsePayloads } from '../contract/decode.js';
import type { OperationName } from '../contract/encode.js';
import type * as Xsd from '../contract/generated/types.js';
import { RESPONSE_CODES } from '../returns/response-codes.js';
import { isUnfiled } from '../returns/unfiled.js';
import { STATUS_NAMES, type Step } from './scenario.js';

/** Reads a response, decides whether it passes, and puts both into the report's words. */

export interface Answer<Name extends OperationName> {
  text: string;
  /** Empty when the answer is no response of the Return Service. */
  codes: number[];
  body?: ResponsePayloads[Name]['responseBody'];
}

export interface Verdict {
  outcome: 'pass' | 'fail' | 'skip';
  /** What came back, or why nothing was sent. */
  actual: string;
}

export const passed = (actual: string): Verdict => ({ outcome: 'pass', actual });
export const failed = (actual: string): Verdict => ({ outcome: 'fail', actual });
export const skipped = (reason: string): Verdict => ({ outcome: 'skip', actual: reason });

export function describeExpected({ action, refusal, status }: Step): string {
  if (refusal) return `Code ${refusal}: ${RESPONSE_CODES[refusal].message}`;
  if (action === 'status') return `Code 0, status ${status ? STATUS_NAMES[status] : 'of each return asked for'}`;
  return action === 'retrieve' ? 'Code 0, with the return as filed' : 'Code 0, and the return reads back as sent';
}

export function readAnswer<Name extends OperationName>(operation: Name, status: number, xml: string): Answer<Name> {
  let decoded: ReturnType<typeof decodeResponse<Name>>;
  try {
    decoded = decodeResponse(operation, xml);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { text: `HTTP ${status}, not a ${operation} response. ${error.message}`, codes: [] };
  }
  const { fault, payload } = decoded;
  if (fault) return { text: `HTTP ${status}, SOAP fault: ${fault.reason}`, codes: [] };
  const said = payload.statusMessage.map(({ statusCode, errorMessage }) =>
    errorMessage ? `Code ${statusCode}: ${errorMessage}` : `Code ${statusCode}`,
  );
  const text = [...new Set(said)].join('; ') || 'No status code';
  if (status !== 200) return { text: `HTTP ${status}, ${text}`, codes: [] };
  return { text, codes: payload.statusMessage.map(({ statusCode }) => Number(statusCode)), body: payload.responseBody };
}

/** Any other code beside the right one would mean that the request had a second fault. */
export function hasOnlyCode({ codes }: { codes: number[] }, code: number): boolean {
  return codes.length > 0 && codes.every((given) => given === code);
}

/** Passes only the refusal that the step expects. */
export function judgeRefusal({ refusal }: Step, answer: Answer<OperationName>): Verdict {
  if (!refusal || !hasOnlyCode(answer, refusal)) return failed(answer.text);
  const hasBody = [answer.body ?? []].flat().length > 0;
  return hasBody ? failed(`${answer.text}, but with a responseBody`) : passed(answer.text);
}

/** The schema makes a status's code optional, so its name counts too. */
function hasStatus({ status }: Xsd.ReturnStatusType, code: keyof typeof STATUS_NAMES): boolean {
  return status?.code ? status.code === code : status?.value?.toLowerCase() === STATUS_NAMES[code].toLowerCase();
}

export function isFiled({ status }: Xsd.ReturnStatusType): boolean {
  return !isUnfiled({ code: status?.code, status: status?.value });
}

/** What is wrong with a status answer that should cover these submissions, or with none, the period. */
export function findStatusFault(
  entries: readonly Xsd.ReturnStatusType[],
  keys: readonly string[],
  step: Step,
): { covered: Xsd.ReturnStatusType[]; fault?: string } {
  const covered = entries.filter(({ submissionKey = '' }) => keys.length === 0 || keys.includes(submissionKey));
  const unlisted = keys.find((key) => !covered.some(({ submissionKey }) => submissionKey === key));
  const { status } = step;
  let fault: string | undefined;
  if (unlisted) fault = `submission ${unlisted} is not listed`;
  else if (covered.length === 0) fault = 'no status is listed';
  else if (step.key !== 'none' && entries.length > 1) fault = 'other submissions are listed besides the one asked for';
  else if (!covered.every((entry) => (status ? hasStatus(entry, status) : isFiled(entry))))
    fault = 'that is the wrong status';
  return { covered, fault };
}
