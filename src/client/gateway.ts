import { ConfigurationError } from '../common/errors.js';
import type { ResponsePayloads } from '../contract/decode.js';
import type { OperationName } from '../contract/encode.js';
import type { LineReplacer } from '../contract/record-decoder.js';
import { pause, unlessAborted } from './abort.js';
import type { Reading } from './answer-reader.js';
import { accessTokenFrom } from './auth.js';
import { announce, type CallFields } from './events.js';
import type { Failure } from './http/network-errors.js';
import { retryAfterMsOf } from './http/retry-after.js';
import { MAX_RETURN_BYTES } from './option-schemas.js';
import type { CallOptions, SharedClientOptions } from './options.js';
import { factsIn, outcomeUnknown, rejectsToken, withFacts } from './results.js';
import { Transport } from './transport.js';

const DEFAULT_RETRIES = 3;
const DEFAULT_RETRY_DELAY_MS = 500;
const LONGEST_BACKOFF_MS = 30_000;
/** A longer wait is left to the caller, who finds it in the error's `retryAfterMs`. */
const LONGEST_RETRY_AFTER_MS = 300_000;

/** Loaded at the first call, to keep the library's load time short. */
let answerReader: Promise<typeof import('./answer-reader.js')> | undefined;

interface Request<Name extends OperationName, Result> {
  call: CallFields & { operation: Name };
  xml: string | Buffer;
  replaceLine?: LineReplacer;
  /** Turns IR's payload into the call's result, or throws its refusal. */
  interpret(payload: ResponsePayloads[Name]): Result;
}

/** Calls an operation until IR gives a payload. This is the one place that decides whether a request is repeated. */
export class Gateway {
  readonly transport: Transport;
  readonly #options: SharedClientOptions;

  constructor(options: SharedClientOptions) {
    this.#options = options;
    this.transport = new Transport(options);
  }

  async call<Name extends OperationName, Result>(
    request: Request<Name, Result>,
    { signal, auth = this.#options.auth }: CallOptions,
  ): Promise<Result> {
    if (!auth) {
      throw new ConfigurationError(
        'INVALID_OPTION',
        "This client was created without the auth option, so give auth in each call's options.",
      );
    }
    let accessToken = await unlessAborted(signal, () => accessTokenFrom(auth));
    let hasRefreshed = false;
    let repeats = 0;
    for (let attempt = 1; ; attempt++) {
      const call = { ...request.call, attempt };
      const reading = await this.#attempt(call, request, accessToken, signal);
      if (reading.error) {
        const delayMs = this.#delayOrThrow(call.operation, reading, repeats++);
        const event = { event: 'repeat', ...call, code: reading.error.code, delayMs } as const;
        announce(this.#options.logger, 'warn', event, 'Repeating a request');
        await pause(delayMs, signal);
        continue;
      }
      const sent = accessToken;
      if (!hasRefreshed && rejectsToken(reading.payload)) {
        accessToken = await unlessAborted(signal, () => accessTokenFrom(auth, sent));
        hasRefreshed = true;
      }
      if (accessToken !== sent) continue;
      try {
        return request.interpret(reading.payload);
      } catch (error) {
        throw withFacts(error, { httpStatus: reading.status, gatewayId: factsIn(reading.payload).gatewayId });
      }
    }
  }

  /** The wait before the next attempt. Throws if there is to be none. */
  #delayOrThrow(operation: OperationName, failure: Failure, repeats: number): number {
    const { error, mayBeTaken, repeatAfterMs, status, headers = {} } = failure;
    const { retries = DEFAULT_RETRIES, retryDelayMs = DEFAULT_RETRY_DELAY_MS } = this.#options;
    const askedMs = retryAfterMsOf(headers);
    const facts = { httpStatus: status, retryAfterMs: askedMs };
    withFacts(error, facts);
    // IR has no idempotency key: a second copy of a return that it took would be a second return.
    if (operation === 'File' && mayBeTaken) throw withFacts(outcomeUnknown(error.message, error), facts);
    if (repeatAfterMs === undefined || repeats >= retries || (askedMs ?? 0) > LONGEST_RETRY_AFTER_MS) throw error;
    const backoffMs = Math.min(retryDelayMs * 2 ** repeats, Math.max(retryDelayMs, LONGEST_BACKOFF_MS));
    // With up to a quarter added at random, so that calls which failed together do not return together.
    return Math.max(repeatAfterMs, askedMs ?? 0) + Math.ceil(backoffMs * (1 + Math.random() / 4));
  }

  async #attempt<Name extends OperationName>(
    call: CallFields & { operation: Name },
    { xml: request, replaceLine }: Request<Name, unknown>,
    accessToken: string,
    signal: AbortSignal | undefined,
  ): Promise<Reading<Name>> {
    const { onExchange, seeTheAnswer, maxResponseBytes = MAX_RETURN_BYTES } = this.#options;
    const maxBytes = call.operation === 'RetrieveReturn' ? maxResponseBytes : undefined;
    answerReader ??= import('./answer-reader.js');
    const { AnswerReader } = await answerReader;
    const keepsText = onExchange !== undefined;
    const reader = new AnswerReader(call.operation, { maxBytes, seeTheAnswer, keepsText, replaceLine });
    const startMs = performance.now();
    const outcome = await this.transport.attempt(request, { accessToken, signal, reader });
    const reading = outcome.error
      ? outcome
      : { ...reader.end(outcome), status: outcome.status, headers: outcome.headers };
    const result = reading.error ? { code: reading.error.code } : factsIn(reading.payload);
    this.transport.report(call, { request, outcome, startMs, streamed: reader.text }, result);
    return reading;
  }
}
