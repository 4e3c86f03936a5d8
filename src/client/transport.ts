import pLimit, { type LimitFunction } from 'p-limit';
import { ConfigurationError } from '../common/errors.js';
import { SOAP_CONTENT_TYPE } from '../contract/encode.js';
import { abortError, watchSignal } from './abort.js';
import { returnsUrlOf } from './environment.js';
import type { HttpAnswer, HttpRequest } from './http/attempt.js';
import { Connections } from './http/connections.js';
import type { Failure } from './http/network-errors.js';
import type { ReturnsClientOptions } from './options.js';

const DEFAULT_MAX_CONCURRENCY = 4;

export type TransportOptions = Pick<
  ReturnsClientOptions,
  'environment' | 'endpoint' | 'tls' | 'proxy' | 'timeoutMs' | 'maxConcurrency'
>;

interface PostOptions extends Pick<HttpRequest, 'signal' | 'reader'> {
  /** Without one, the request has no Authorization header. */
  accessToken?: string;
}

/** Carries XML to the Return Service, a few requests at a time. It checks nothing and repeats nothing. */
export class Transport {
  readonly #url: URL;
  readonly #connections: Connections;
  readonly #limit: LimitFunction;

  constructor(options: TransportOptions) {
    const { environment, endpoint = 'cloud', tls, maxConcurrency = DEFAULT_MAX_CONCURRENCY } = options;
    this.#url = returnsUrlOf(environment, endpoint);
    this.#connections = new Connections(this.#url, options);
    this.#limit = pLimit(maxConcurrency);
    if (typeof environment === 'string' && endpoint === 'cloud' && !tls?.cert && !tls?.pfx) {
      throw new ConfigurationError(
        'INVALID_TLS_CREDENTIALS',
        "IR's cloud endpoint needs a client certificate. Give tls.cert and tls.key, or tls.pfx; " +
          'desktop software sets endpoint to "desktop".',
      );
    }
  }

  get timeoutMs(): number {
    return this.#connections.timeoutMs;
  }

  /** Gives whatever the server answers, and throws TransportError if no whole answer comes. */
  async post(xml: string, options: PostOptions = {}): Promise<{ status: number; body: string }> {
    const outcome = await this.attempt(xml, options);
    if (outcome.error) throw outcome.error;
    return { status: outcome.status, body: outcome.body };
  }

  /** As `post`, but a failure is a result that says whether the server may have taken the request. */
  attempt(xml: string, { accessToken, signal, reader }: PostOptions): Promise<HttpAnswer | Failure> {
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

  /** Makes a connection, with its TLS handshake, and sends nothing. */
  async connect(): Promise<void> {
    const { error } = await this.#connections.post({ url: this.#url, headers: {} });
    if (error) throw error;
  }

  close(): Promise<void> {
    return this.#connections.close();
  }
}
