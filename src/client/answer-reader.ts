import { InputError, TransportError } from '../common/errors.js';
import { type DecodedResponse, type ResponsePayloads, type SoapFault, startResponse } from '../contract/decode.js';
import type { OperationName } from '../contract/encode.js';
import type { Decoding, LineReplacer } from '../contract/record-decoder.js';
import type { HttpAnswer } from './http/attempt.js';
import { bareCause, type Failure } from './http/network-errors.js';
import { retryAfterMsOf } from './http/retry-after.js';
import { MAX_RETURN_BYTES } from './option-schemas.js';

/** IR asks for this wait after HTTP 429, and after its technical fault. */
const LEAST_WAIT_MS = 5000;
const SEE_THE_ANSWER = "The client's onExchange option shows the answer.";

export type Reading<Name extends OperationName> =
  { payload: ResponsePayloads[Name]; status?: number; error?: undefined } | Failure;

interface ReaderOptions {
  maxBytes?: number;
  keepsText: boolean;
  seeTheAnswer?: string;
  replaceLine?: LineReplacer;
}

function rateLimited(): Failure {
  const message = 'IR is handling too many of your requests at once (HTTP 429). Lower maxConcurrency, or try later.';
  return { error: new TransportError('RATE_LIMITED', message), mayBeTaken: false, repeatAfterMs: LEAST_WAIT_MS };
}

function soapFault({ code, reason }: SoapFault, status: number): Failure {
  // Anything longer than one word, such as IR's "UnAuthorised", may be quoting the request.
  const words = [code, reason].filter((word) => /^[A-Za-z]{1,30}$/.test(word));
  const message =
    `IR answered with a SOAP fault (${[`HTTP ${status}`, ...words].join(', ')}), as it does for a technical fault. ` +
    'If it recurs, contact GatewayServices@ird.govt.nz.';
  return { error: new TransportError('SOAP_FAULT', message), mayBeTaken: true, repeatAfterMs: LEAST_WAIT_MS };
}

function httpError({ status, headers }: HttpAnswer, seeTheAnswer: string): Failure {
  const fail = (explanation: string): TransportError =>
    new TransportError('HTTP_ERROR', `The Return Service answered HTTP ${status}: ${explanation}`);
  // A gateway may answer 408 when the server behind it is still at work.
  if (status >= 500 || status === 408) {
    return { error: fail('it is failing or down for maintenance.'), mayBeTaken: true, repeatAfterMs: 0 };
  }
  if (status < 400) return { error: fail('redirects are not followed. Check the address.'), mayBeTaken: true };
  const mend = `Check the address, the endpoint and the client certificate. ${seeTheAnswer}`;
  // A server that says when to come back has refused only for now.
  const repeatAfterMs = retryAfterMsOf(headers) === undefined ? undefined : 0;
  return { error: fail(`it turned the request away. ${mend}`), mayBeTaken: false, repeatAfterMs };
}

function unreadable(cause: unknown, seeTheAnswer: string): Failure {
  const isOurs = cause instanceof InputError;
  const message =
    'The answer is not a SOAP message of the Return Service; it may be a maintenance or proxy page. ' +
    `${isOurs ? `${cause.message} ` : ''}${seeTheAnswer}`;
  return {
    error: new TransportError('BAD_RESPONSE', message, { cause: bareCause(cause) }),
    mayBeTaken: true,
    repeatAfterMs: isOurs && cause.code === 'LIMIT_EXCEEDED' ? undefined : 0,
  };
}

/** Turns one HTTP answer into IR's payload, or into a failure that says whether IR may have acted. */
export class AnswerReader<Name extends OperationName> {
  readonly maxBytes: number | undefined;
  /** Whether a byte that is not valid text fails the answer. Not for File, where that would hide IR's receipt. */
  readonly isStrict: boolean;
  /** With `keepsText`, the answer so far, cut off at the longest that a string may be. */
  text = '';
  readonly #keepsText: boolean;
  readonly #seeTheAnswer: string;
  readonly #decoding: Decoding<DecodedResponse<Name>>;
  #hasBegun = false;

  constructor(operation: Name, { maxBytes, keepsText, seeTheAnswer = SEE_THE_ANSWER, replaceLine }: ReaderOptions) {
    this.isStrict = operation !== 'File';
    this.#seeTheAnswer = seeTheAnswer;
    this.maxBytes = maxBytes;
    this.#keepsText = keepsText;
    this.#decoding = startResponse(operation, replaceLine);
  }

  /** Decodes an HTTP 200 answer as it arrives, so that a bad one is refused before the rest of it comes. */
  write(text: string): Failure | undefined {
    if (this.#keepsText) this.text += text.slice(0, MAX_RETURN_BYTES - this.text.length);
    try {
      this.#decode(text);
      return undefined;
    } catch (cause) {
      return unreadable(cause, this.#seeTheAnswer);
    }
  }

  end(answer: HttpAnswer): Reading<Name> {
    const { status, body } = answer;
    if (status === 429) return rateLimited();
    try {
      this.#decode(body);
      const { payload, fault } = this.#decoding.end();
      if (fault) return soapFault(fault, status);
      return status < 300 || (status >= 400 && status < 500) ? { payload } : httpError(answer, this.#seeTheAnswer);
    } catch (cause) {
      return status < 300 ? unreadable(cause, this.#seeTheAnswer) : httpError(answer, this.#seeTheAnswer);
    }
  }

  /** XML allows no blank line before its declaration, but some servers send one. */
  #decode(text: string): void {
    const rest = this.#hasBegun ? text : text.trimStart();
    this.#hasBegun ||= rest !== '';
    this.#decoding.write(rest);
  }
}
