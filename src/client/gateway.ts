import type { ResponsePayloads } from '../contract/decode.js';
import type { OperationName } from '../contract/encode.js';
import { pause, unlessAborted } from './abort.js';
import type { Reading } from './answer-reader.js';
import { accessTokenFrom } from './auth.js';
import { MAX_RETURN_BYTES } from './option-schemas.js';
import type { CallOptions, ReturnsClientOptions } from './options.js';
import { quietly } from './quietly.js';
import { outcomeUnknown, rejectsToken } from './results.js';
import { Transport } from './transport.js';

const DEFAULT_RETRIES = 3;
const DEFAULT_RETRY_DELAY_MS = 500;
const LONGEST_BACKOFF_MS = 30_000;

/** Loaded at the first call, because the XML parser is a quarter of the library's load time. */
let answerReader: Promise<typeof import('./answer-reader.js')> | undefined;

/** Calls an operation until IR gives a payload. This is the one place that decides whether a request is repeated. */
export class Gateway {
  readonly transport: Transport;
  readonly #options: ReturnsClientOptions;

  constructor(options: ReturnsClientOptions) {
    this.#options = options;
    this.transport = new Transport(options);
  }

  async call<Name extends OperationName>(
    operation: Name,
    xml: string,
    { signal, auth = this.#options.auth }: CallOptions,
  ): Promise<ResponsePayloads[Name]> {
    const { retries = DEFAULT_RETRIES, logger } = this.#options;
    let accessToken = await unlessAborted(signal, () => accessTokenFrom(auth));
    let hasRefreshed = false;
    let repeats = 0;
    for (;;) {
      const reading = await this.#attempt(operation, xml, accessToken, signal);
      if (!reading.error) {
        if (hasRefreshed || !rejectsToken(reading.payload)) return reading.payload;
        const rejected = accessToken;
        accessToken = await unlessAborted(signal, () => accessTokenFrom(auth, rejected));
        if (accessToken === rejected) return reading.payload;
        hasRefreshed = true;
        continue;
      }

      const { error, mayBeTaken, retryAfterMs } = reading;
      // IR has no idempotency key: a second copy of a return that it took would be a second return.
      if (operation === 'File' && mayBeTaken) throw outcomeUnknown(error.message, error);
      if (retryAfterMs === undefined || repeats >= retries) throw error;
      const delayMs = retryAfterMs + this.#backoffMs(repeats++);
      quietly(() => logger?.warn({ operation, code: error.code, delayMs }, 'Repeating a request'));
      await pause(delayMs, signal);
    }
  }

  /** With up to a quarter added at random, so that calls which failed together do not return together. */
  #backoffMs(repeats: number): number {
    const { retryDelayMs = DEFAULT_RETRY_DELAY_MS } = this.#options;
    const delayMs = Math.min(retryDelayMs * 2 ** repeats, Math.max(retryDelayMs, LONGEST_BACKOFF_MS));
    return Math.ceil(delayMs * (1 + Math.random() / 4));
  }

  async #attempt<Name extends OperationName>(
    operation: Name,
    request: string,
    accessToken: string,
    signal: AbortSignal | undefined,
  ): Promise<Reading<Name>> {
    const { logger, onExchange, maxResponseBytes = MAX_RETURN_BYTES } = this.#options;
    const maxBytes = operation === 'RetrieveReturn' ? maxResponseBytes : undefined;
    answerReader ??= import('./answer-reader.js');
    const { AnswerReader } = await answerReader;
    const reader = new AnswerReader(operation, { maxBytes, keepsText: onExchange !== undefined });
    const startMs = performance.now();
    const outcome = await this.transport.attempt(request, { accessToken, signal, reader });
    const durationMs = Math.round(performance.now() - startMs);
    const { status, error } = outcome;
    quietly(() => logger?.debug({ operation, status, code: error?.code, durationMs }, 'Called IR'));
    if (onExchange && (!outcome.error || outcome.mayBeTaken)) {
      const response = reader.text + (outcome.error ? '' : outcome.body);
      quietly(
        () => onExchange({ operation, request, ...(status !== undefined && { status, response }), durationMs }),
        () => logger?.warn({ operation }, 'onExchange threw'),
      );
    }
    return outcome.error ? outcome : reader.end(outcome);
  }
}
