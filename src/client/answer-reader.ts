import { InputError, TransportError } from '../common/errors.js';
import { type DecodedResponse, type ResponsePayloads, type SoapFault, startResponse } from '../contract/decode.js';
import type { OperationName } from '../contract/encode.js';
import type { Decoding } from '../contract/record-decoder.js';
import type { HttpAnswer } from './http/attempt.js';
import { bareCause, type Failure } from './http/network-errors.js';

/** IR asks for this wait after its technical fault. */
const TECHNICAL_FAULT_WAIT_MS = 5000;
const LONGEST_RETRY_AFTER_MS = 60_000;
const SEE_THE_ANSWER = "The client's onExchange option shows the answer.";

export type Reading<Name extends OperationName> = { payload: ResponsePayloads[Name]; error?: undefined } | Failure;

function rateLimited({ headers }: HttpAnswer): Failure {
  const message = 'IR is handling too many of your requests at once (HTTP 429). Lower maxConcurrency, or try later.';
  const askedMs = Number(headers['retry-after']) * 1000;
  const retryAfterMs = askedMs > 0 ? Math.min(askedMs, LONGEST_RETRY_AFTER_MS) : 0;
  return { error: new TransportError('RATE_LIMITED', message), mayBeTaken: false, retryAfterMs };
}

function soapFault({ code, reason }: SoapFault, status: number): Failure {
  // Anything longer than one word, such as IR's "UnAuthorised", may be quoting the request.
  const words = [code, reason].filter((word) => /^[A-Za-z]{1,30}$/.test(word));
  const message =
    `IR answered with a SOAP fault (${[`HTTP ${status}`, ...words].join(', ')}), as it does for a technical fault. ` +
    'If it recurs, contact GatewayServices@ird.govt.nz.';
  return { error: new TransportError('SOAP_FAULT', message), mayBeTaken: true, retryAfterMs: TECHNICAL_FAULT_WAIT_MS };
}

function httpError(status: number): Failure {
  const fail = (explanation: string): TransportError =>
    new TransportError('HTTP_ERROR', `The Return Service answered HTTP ${status}: ${explanation}`);
  // A gateway may answer 408 when the server behind it is still at work.
  if (status >= 500 || status === 408) {
    return { error: fail('it is failing or down for maintenance.'), mayBeTaken: true, retryAfterMs: 0 };
  }
  if (status < 400) return { error: fail('redirects are not followed. Check the address.'), mayBeTaken: true };
  const mend = `Check the address, the endpoint and the client certificate. ${SEE_THE_ANSWER}`;
  return { error: fail(`it turned the request away. ${mend}`), mayBeTaken: false };
}

function unreadable(cause: unknown): Failure {
  const isOurs = cause instanceof InputError;
  const message =
    'The answer is not a SOAP message of the Return Service; it may be a maintenance or proxy page. ' +
    `${isOurs ? `${cause.message} ` : ''}${SEE_THE_ANSWER}`;
  return {
    error: new TransportError('BAD_RESPONSE', message, { cause: bareCause(cause) }),
    mayBeTaken: true,
    retryAfterMs: isOurs && cause.code === 'LIMIT_EXCEEDED' ? undefined : 0,
  };
}

/** Turns one HTTP answer into IR's payload, or into a failure that says whether IR may have acted. */
export class AnswerReader<Name extends OperationName> {
  readonly maxBytes: number | undefined;
  /** What `write` was given, if it was asked to keep it. */
  text = '';
  readonly #keepsText: boolean;
  readonly #decoding: Decoding<DecodedResponse<Name>>;

  constructor(operation: Name, { maxBytes, keepsText }: { maxBytes?: number; keepsText: boolean }) {
    this.maxBytes = maxBytes;
    this.#keepsText = keepsText;
    this.#decoding = startResponse(operation);
  }

  /** Decodes an HTTP 200 answer as it arrives, so that a bad one is refused before the rest of it comes. */
  write(text: string): Failure | undefined {
    if (this.#keepsText) this.text += text;
    try {
      this.#decoding.write(text);
      return undefined;
    } catch (cause) {
      return unreadable(cause);
    }
  }

  end(answer: HttpAnswer): Reading<Name> {
    const { status, body } = answer;
    if (status === 429) return rateLimited(answer);
    try {
      this.#decoding.write(body);
      const { payload, fault } = this.#decoding.end();
      if (fault) return soapFault(fault, status);
      return status < 300 || (status >= 400 && status < 500) ? { payload } : httpError(status);
    } catch (cause) {
      return status < 300 ? unreadable(cause) : httpError(status);
    }
  }
}
