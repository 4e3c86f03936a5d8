import type { IncomingHttpHeaders } from 'node:http';
import { TextDecoder } from 'node:util';
import type { Dispatcher } from 'undici';
import { TransportError } from '../../common/errors.js';
import { abortError, watchSignal } from '../abort.js';
import { type Failure, networkFailure } from './network-errors.js';

/** Far above any answer but a retrieved return. */
const MAX_ANSWER_BYTES = 16_000_000;

export interface HttpRequest {
  url: URL;
  headers: Record<string, string>;
  /** Without one, the connection is made and nothing is sent. */
  body?: string;
  signal?: AbortSignal;
  /** Takes an HTTP 200 answer as it arrives, in place of `HttpAnswer.body`. It stops the transfer by giving a failure. */
  reader?: { maxBytes?: number; write(text: string): Failure | undefined };
}

export interface HttpAnswer {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
  error?: undefined;
}

/** One POST. It is written against undici's lowest interface, which alone says when the first byte goes out. */
export class Attempt implements Dispatcher.DispatchHandler {
  readonly #request: HttpRequest;
  readonly #place: string;
  readonly #resolve: (outcome: HttpAnswer | Failure) => void;
  readonly #timer: NodeJS.Timeout;
  readonly #unwatch: () => void;
  readonly #answer: HttpAnswer = { status: 0, headers: {}, body: '' };
  /** Set once the request starts to be written. */
  #controller: Dispatcher.DispatchController | undefined;
  #reader: HttpRequest['reader'];
  #decoder: TextDecoder | undefined;
  #bytes = 0;
  #isSettled = false;

  constructor(
    request: HttpRequest,
    place: string,
    timeoutMs: number,
    resolve: (outcome: HttpAnswer | Failure) => void,
  ) {
    this.#request = request;
    this.#place = place;
    this.#resolve = resolve;
    this.#timer = setTimeout(() => {
      const message = `No whole answer came from ${place} within ${timeoutMs} ms. If it is only slow, raise timeoutMs.`;
      this.#stop(new TransportError('TIMED_OUT', message), 0);
    }, timeoutMs);
    this.#unwatch = watchSignal(request.signal, () => this.#stop(abortError(request.signal)));
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    // A second start would be undici writing the request again on a new socket.
    if (this.#controller) this.onResponseError(controller, new Error('The socket was replaced'));
    if (this.#request.body === undefined) this.#settle(this.#answer);
    if (this.#isSettled) controller.abort(new Error('The attempt is over'));
    else this.#controller = controller;
  }

  onResponseStart(_: Dispatcher.DispatchController, status: number, headers: IncomingHttpHeaders): void {
    Object.assign(this.#answer, { status, headers });
    this.#reader = status === 200 ? this.#request.reader : undefined;
    // Data must not be changed silently; an error page may be in any encoding.
    this.#decoder = new TextDecoder('utf-8', { fatal: status === 200 });
    this.#checkSize(Number(headers['content-length']));
  }

  onResponseData(_: Dispatcher.DispatchController, chunk: Buffer): void {
    this.#bytes += chunk.length;
    this.#checkSize(this.#bytes);
    this.#read(chunk);
  }

  onResponseEnd(): void {
    this.#read(undefined);
    this.#settle(this.#answer);
  }

  onResponseError(_: Dispatcher.DispatchController, error: Error): void {
    const failure = networkFailure(error, this.#place, this.#controller !== undefined);
    this.#settle(failure);
  }

  #checkSize(bytes: number): void {
    const maxBytes = this.#reader?.maxBytes ?? MAX_ANSWER_BYTES;
    if (!(bytes > maxBytes)) return;
    const message = `The answer from ${this.#place} is over the limit of ${maxBytes.toLocaleString('en')} bytes.`;
    this.#stop(new TransportError('BAD_RESPONSE', message));
  }

  #read(chunk: Buffer | undefined): void {
    if (this.#isSettled) return;
    let text: string;
    try {
      text = this.#decoder?.decode(chunk, { stream: chunk !== undefined }) ?? '';
    } catch {
      this.#stop(new TransportError('BAD_RESPONSE', `The answer from ${this.#place} is not UTF-8 text.`), 0);
      return;
    }
    if (!this.#reader) this.#answer.body += text;
    const failure = this.#reader?.write(text);
    if (failure) this.#stop(failure.error, failure.retryAfterMs);
  }

  #stop(error: TransportError, retryAfterMs?: number): void {
    if (this.#isSettled) return;
    this.#settle({ error, mayBeTaken: this.#controller !== undefined, retryAfterMs });
    this.#controller?.abort(new Error('The attempt is over'));
  }

  #settle(outcome: HttpAnswer | Failure): void {
    if (this.#isSettled) return;
    this.#isSettled = true;
    clearTimeout(this.#timer);
    this.#unwatch();
    const { status } = this.#answer;
    // A server that has begun to answer has read the request, whatever goes wrong next.
    this.#resolve(outcome.error && status ? { ...outcome, status, mayBeTaken: true } : outcome);
  }
}
