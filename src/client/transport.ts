import pLimit, { type LimitFunction } from 'p-limit';
import { ConfigurationError } from '../common/errors.js';
import { type OperationName, SOAP_CONTENT_TYPE } from '../contract/encode.js';
import { abortError, watchSignal } from './abort.js';
import { returnsUrlOf } from './environment.js';
import { type AttemptFields, announce, type CallFields, callHookSafely, newCall } from './events.js';
import type { HttpAnswer, HttpRequest } from './http/attempt.js';
import { Connections } from './http/connections.js';
import type { Failure } from './http/network-errors.js';
import type { SharedClientOptions, TlsOptions } from './options.js';

const DEFAULT_MAX_CONCURRENCY = 4;

export type TransportOptions = Pick<
  SharedClientOptions,
  | 'environment'
  | 'endpoint'
  | 'tls'
  | 'proxy'
  | 'proxyFromEnv'
  | 'timeoutMs'
  | 'maxConcurrency'
  | 'logger'
  | 'onExchange'
>;

interface Attempted {
  request: string | Buffer;
  outcome: HttpAnswer | Failure;
  startMs: number;
  /** The text that a reader took, in place of the outcome's `body`. */
  streamed?: string;
}

interface PostOptions extends Pick<HttpRequest, 'signal' | 'reader'> {
  /** Without one, the request has no Authorization header. */
  accessToken?: string;
}

/** Carries XML to the Return Service, a few requests at a time. It checks nothing and repeats nothing. */
export class Transport {
  readonly #options: TransportOptions;
  readonly #url: URL;
  readonly #connections: Connections;
  readonly #limit: LimitFunction;

  constructor(options: TransportOptions) {
    const { environment, endpoint = 'cloud', tls, maxConcurrency = DEFAULT_MAX_CONCURRENCY } = options;
    this.#options = options;
    this.#url = returnsUrlOf(environment, endpoint);
    this.#connections = new Connections(this.#url, { ...options, wantsCertificate: endpoint === 'cloud' });
    this.#limit = pLimit(maxConcurrency);
    this.#requireCertificate(tls);
  }

  get timeoutMs(): number {
    return this.#connections.timeoutMs;
  }

  /** Gives whatever the server answers, and throws TransportError if no whole answer comes. */
  async post(xml: string, options: PostOptions = {}): Promise<{ status: number; body: string }> {
    const startMs = performance.now();
    const outcome = await this.attempt(xml, options);
    const operation = (/\/(Retrieve\w+)<\/a:Action>/.exec(xml)?.[1] ?? 'File') as OperationName;
    this.report(newCall(operation, { attempt: 1 }), { request: xml, outcome, startMs }, { code: outcome.error?.code });
    if (outcome.error) throw outcome.error;
    return { status: outcome.status, body: outcome.body };
  }

  /** As `post`, but a failure is a result that says whether the server may have taken the request. */
  attempt(xml: string | Buffer, { accessToken, signal, reader }: PostOptions): Promise<HttpAnswer | Failure> {
    const headers = {
      'content-type': SOAP_CONTENT_TYPE,
      ...(accessToken && { authorization: `Bearer ${accessToken}` }),
    };
    return new Promise((resolve, reject) => {
      const giveUp = (): void => resolve({ error: abortError(signal), mayBeTaken: false });
      if (signal?.aborted) return giveUp();
      const leaveQueue = watchSignal(signal, giveUp);
      this.#limit(() => {
        leaveQueue();
        return this.#connections.post({ url: this.#url, headers, body: xml, signal, reader });
      }).then(resolve, reject);
    });
  }

  /** Tells the logger, the diagnostics channel and `onExchange` of one attempt. */
  report(
    call: CallFields,
    { request, outcome, startMs, streamed = '' }: Attempted,
    result: Partial<AttemptFields>,
  ): void {
    const { logger, onExchange } = this.#options;
    const durationMs = Math.round(performance.now() - startMs);
    const { status } = outcome;
    announce(logger, 'debug', { event: 'attempt', ...call, status, ...result, durationMs }, 'Called IR');
    if (!onExchange || (outcome.error && !outcome.mayBeTaken)) return;
    const answer = status !== undefined && { status, response: streamed + (outcome.error ? '' : outcome.body) };
    callHookSafely(
      () => onExchange({ operation: call.operation, request: request.toString(), ...answer, durationMs }, call),
      () => announce(logger, 'warn', { event: 'hook-failed', ...call }, 'onExchange threw'),
    );
  }

  setTls(tls: TlsOptions): void {
    this.#requireCertificate(tls);
    this.#connections.setTls(tls);
  }

  /** Makes a connection, with its TLS handshake, and sends nothing. */
  async connect(): Promise<void> {
    const { error } = await this.#connections.post({ url: this.#url, headers: {} });
    if (error) throw error;
  }

  close(): Promise<void> {
    return this.#connections.close();
  }

  #requireCertificate(tls: TlsOptions | undefined): void {
    const { environment, endpoint } = this.#options;
    if (typeof environment !== 'string' || endpoint === 'desktop' || tls?.cert || tls?.pfx) return;
    throw new ConfigurationError(
      'INVALID_TLS_CREDENTIALS',
      "IR's cloud endpoint needs a client certificate. Give tls.cert and tls.key, or tls.pfx; " +
        'desktop software sets endpoint to "desktop".',
    );
  }
}
