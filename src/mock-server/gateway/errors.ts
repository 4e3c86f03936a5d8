import type { Problem } from '../../common/problem.js';
import { problemFor, type ResponseCode } from '../../returns/response-codes.js';
import { uncodedProblem } from '../answer.js';

/** A request that breaks one of IR's rules. It is thrown by a check, and sent as HTTP 200 with a status message for each problem. */
export class ResponseCodeError {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    this.problems = problems;
  }
}

/** `message` is the particular cause. Only the request log shows it, since IR sends the standard message alone. */
export function responseCodeError(code: ResponseCode, message?: string): ResponseCodeError {
  return new ResponseCodeError([problemFor(code, message ? { message } : undefined)]);
}

/** Thrown for a request that is not a usable SOAP message. It has no response code, and is sent as text or a fault. */
export class ProtocolError {
  readonly status: number;
  readonly problem: Problem;
  readonly faultCode: 'Sender' | 'MustUnderstand' | 'VersionMismatch' | undefined;
  /** Of the message that a fault answers. */
  readonly messageId: string | undefined;

  constructor(
    status: number,
    message: string,
    mend: string,
    faultCode?: ProtocolError['faultCode'],
    messageId?: string,
  ) {
    this.status = status;
    this.problem = uncodedProblem(message, mend);
    this.faultCode = faultCode;
    this.messageId = messageId;
  }
}
