import type { Problem } from '../../common/problem.js';
import { type OperationName, SOAP_CONTENT_TYPE } from '../../contract/encode.js';
import { escapeXml } from '../../contract/lexical.js';
import { describeLine } from '../../returns/line-description.js';
import { meaningOf } from '../../returns/response-codes.js';
import { type Answer, textAnswer } from '../answer.js';
import type { Fault } from '../types/fault.js';
import type { ProtocolError } from './errors.js';
import type { RetrievedBodies } from './retrieve-return.js';
import { writeBody, writeEnd, writeFault, writeStart } from './write-answer.js';

const SUCCESS = [{ statusCode: '0', errorMessage: '' }];
/** The codes whose particular cause goes on the wire. */
const DESCRIBED: readonly (number | null)[] = [-1, 20, 21];

function soap(body: string, status = 200): Answer {
  return { status, contentType: SOAP_CONTENT_TYPE, body };
}

const startsOfSuccess: Partial<Record<OperationName, string>> = {};

function startOfSuccess(operation: OperationName): string {
  startsOfSuccess[operation] ??= writeStart(operation, SUCCESS);
  return startsOfSuccess[operation];
}

export function successAnswer(operation: OperationName, responseBody: object): Answer {
  return soap(startOfSuccess(operation) + writeBody(operation, responseBody) + writeEnd(operation));
}

/** Each further body is sent as it is made, so memory stays flat. */
export function retrievedAnswer({ schema, count, body }: RetrievedBodies): Answer {
  const write = (index: number): string =>
    writeBody('RetrieveReturn', body(index), schema) + (index === count - 1 ? writeEnd('RetrieveReturn') : '');
  function* more(): Iterable<string> {
    for (let index = 1; index < count; index++) yield write(index);
  }
  return { ...soap(startOfSuccess('RetrieveReturn') + write(0)), ...(count > 1 && { more: more() }) };
}

function statusAnswer(operation: OperationName, messages: readonly object[]): Answer {
  return soap(writeStart(operation, messages) + writeEnd(operation));
}

function descriptionOf(problem: Problem): string | undefined {
  if (problem.lineIndex !== undefined) return describeLine(problem);
  return DESCRIBED.includes(problem.code) ? problem.message : undefined;
}

function statusMessage(code: number, errorDescription?: string, message = meaningOf(code)?.message): object {
  return { statusCode: String(code), errorMessage: message ?? 'Injected fault', errorDescription };
}

export function responseCodeAnswer(operation: OperationName, problems: readonly Problem[]): Answer {
  const messages = problems.map((problem) => statusMessage(problem.code as number, descriptionOf(problem)));
  return statusAnswer(operation, messages);
}

export function protocolErrorAnswer({ status, problem, faultCode, messageId }: ProtocolError): Answer {
  const text = `${problem.message}. ${problem.mend}`;
  return faultCode ? relatedTo(messageId, soap(writeFault(faultCode, text), status)) : textAnswer(status, text);
}

/** IR gives the one reason both for too many requests and for a technical fault. */
export function unauthorisedFault(status: 429 | 500): Answer {
  return soap(writeFault(status === 429 ? 'Sender' : 'Receiver', 'UnAuthorised'), status);
}

/** What an injected fault sends as the gateway's own error. */
export function errorAnswer(fault: Fault, operation: OperationName): Answer {
  if (fault.kind === 'soap-fault') return unauthorisedFault(500);
  if (fault.kind === 'rate-limit') return unauthorisedFault(429);
  const status =
    fault.kind === 'code' ? statusMessage(fault.code, fault.description, fault.message) : statusMessage(-1);
  return statusAnswer(operation, [status]);
}

/** WS-Addressing has an answer name the message that it answers. */
export function relatedTo(messageId: string | undefined, answer: Answer): Answer {
  if (!messageId || answer.contentType !== SOAP_CONTENT_TYPE) return answer;
  const header = `<wsa:RelatesTo>${escapeXml(messageId)}</wsa:RelatesTo>`;
  return { ...answer, body: answer.body.replace('</s:Header>', (end) => header + end) };
}
