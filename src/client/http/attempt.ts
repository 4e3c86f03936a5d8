import type { IncomingHttpHeaders } from 'node:http';
import type { Dispatcher } from 'undici';
import { TransportError } from '../../common/errors.js';
import { abortError, watchSignal } from '../abort.js';
import { AnswerBody } from './answer-body.js';
import type { Connection } from './connection.js';
import { type Failure, networkFailure, type Peer } from './network-errors.js';

/** Far above any answer but a retrieved return. */
const MAX_ANSWER_BYTES = 16_000_000;

export interface HttpRequest {
  url: URL;
  headers: Record<string, string>;
  /** Without one, the connection is made and nothing is sent. */
  body?: string | Buffer;
  signal?: AbortSignal;
  /** Takes an HTTP 200 answer as it arrives, in place of `HttpAnswer.body`. It stops the transfer by giving a failure. */
  reader?: { maxBytes?: number; isStrict: boolean; write(text: string): Failure | undefined };
}

export interface HttpAnswer {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
  error?: undefined;
}

interface AttemptOptions {
  connection: Connection;
  peer: Peer;
  timeoutMs: number;
  /** `stale` means that nothing was written, and that the request needs another connection. */
  resolve(outcome: HttpAnswer | Failure | 'stale'): void;
}

/** One POST. It is written against undici's lowest interface, which alone says when the first byte goes out. */
export class Attempt implements Dispatcher.DispatchHandler {
  readonly #request: HttpRequest;
  readonly #options: AttemptOptions;
  readonly #timer: NodeJS.Timeout;
  readonly #unwatch: () => void;
  readonly #answer: HttpAnswer = { status: 0, headers: {}, body: '' };
  /** Set once the request starts to be written. */
  #controller: Dispatcher.DispatchController | undefined;
  #reader: HttpRequest['reader'];
  #body: AnswerBody | undefined;
  #bytes = 0;
  #isSettled = false;

  constructor(request: HttpRequest, options: AttemptOptions) {
    this.#request = request;
    this.#options = options;
    const { peer, timeoutMs } = options;
    this.#timer = setTimeout(() => {
      const message = `No whole answer came from ${peer.name} within ${timeoutMs} ms. If it is only slow, raise timeoutMs.`;
      this.#stop(new TransportError('TIMED_OUT', message), 0);
    }, timeoutMs);
    this.#unwatch = watchSignal(request.signal, () => this.#stop(abortError(request.signal)));
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    // A second start would be undici writing the request again on a new socket.
    if (this.#controller) this.onResponseError(controller, new Error('The socket was replaced'));
    if (!this.#options.connection.begin()) this.#settle('stale');
    if (this.#request.body === undefined) this.#settle(this.#answer);
    if (this.#isSettled) controller.abort(new Error('The attempt is over'));
    else this.#controller = controller;
  }

  onResponseStart(_: Dispatcher.DispatchController, status: number, headers: IncomingHttpHeaders): void {
    Object.assign(this.#answer, { status, headers });
    this.#reader = status === 200 ? this.#request.reader : undefined;
    this.#body = new AnswerBody(headers, {
      isStrict: this.#reader?.isStrict ?? false,
      onSize: (bytes) => this.#checkSize(bytes),
      write: (text) => this.#read(text),
      end: () => this.#settle(this.#answer),
      // An error's status says enough without its page.
      fail: (fault) => (status < 300 ? this.#refuse(fault, 0) : this.#finish(this.#answer)),
    });
    this.#checkSize(Number(headers['content-length']));
  }

  onResponseData(_: Dispatcher.DispatchController, chunk: Buffer): void {
    this.#bytes += chunk.length;
    this.#checkSize(this.#bytes);
    if (!this.#isSettled) this.#body?.write(chunk);
  }

  onResponseEnd(): void {
    if (!this.#isSettled) this.#body?.end();
  }

  onResponseError(_: Dispatcher.DispatchController, error: Error): void {
    this.#settle(networkFailure(error, this.#options.peer, this.#controller !== undefined));
  }

  #checkSize(bytes: number): void {
    const maxBytes = this.#reader?.maxBytes ?? MAX_ANSWER_BYTES;
    if (bytes > maxBytes) this.#refuse(`is over the limit of ${maxBytes.toLocaleString('en')} bytes`);
  }

  #read(text: string): void {
    if (this.#isSettled) return;
    if (!this.#reader) this.#answer.body += text;
    const failure = this.#reader?.write(text);
    if (failure) this.#stop(failure.error, failure.repeatAfterMs);
  }

  #refuse(fault: string, repeatAfterMs?: number): void {
    const message = `The answer from ${this.#options.peer.name} ${fault}.`;
    this.#stop(new TransportError('BAD_RESPONSE', message), repeatAfterMs);
  }

  #stop(error: TransportError, repeatAfterMs?: number): void {
    this.#finish({ error, mayBeTaken: this.#controller !== undefined, repeatAfterMs });
  }

  /** Settles, and stops whatever is still to come. */
  #finish(outcome: HttpAnswer | Failure): void {
    if (this.#isSettled) return;
    this.#settle(outcome);
    this.#controller?.abort(new Error('The attempt is over'));
  }

  #settle(outcome: HttpAnswer | Failure | 'stale'): void {
    if (this.#isSettled) return;
    this.#isSettled = true;
    clearTimeout(this.#timer);
    this.#unwatch();
    this.#body?.destroy();
    const { status, headers, body: partialBody } = this.#answer;
    // A server that has begun to answer has read the request, whatever goes wrong next.
    const hasBegun = outcome !== 'stale' && outcome.error && status;
    this.#options.resolve(hasBegun ? { ...outcome, status, headers, partialBody, mayBeTaken: true } : outcome);
  }
}
