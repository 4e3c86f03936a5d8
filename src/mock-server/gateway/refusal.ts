import type { Problem } from '../../common/problem.js';
import { problemFor, type ResponseCode } from '../../returns/response-codes.js';
import { uncodedProblem } from '../answer.js';

/** Thrown by a check, and sent as HTTP 200 with a status message for each problem. */
export class Refusal {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    this.problems = problems;
  }
}

/** `message` is the particular cause. Only the request log shows it, since IR sends the standard message alone. */
export function refusal(code: ResponseCode, message?: string): Refusal {
  return new Refusal([problemFor(code, message ? { message } : undefined)]);
}

/** Thrown for a request that is not a usable SOAP message. It has no response code, and is sent as text or a fault. */
export class Rejection {
  readonly status: number;
  readonly problem: Problem;
  readonly faultCode: 'Sender' | 'MustUnderstand' | 'VersionMismatch' | undefined;
  /** Of the message that a fault answers. */
  readonly messageId: string | undefined;

  constructor(status: number, message: string, mend: string, faultCode?: Rejection['faultCode'], messageId?: string) {
    this.status = status;
    this.problem = uncodedProblem(message, mend);
    this.faultCode = faultCode;
    this.messageId = messageId;
  }
}
