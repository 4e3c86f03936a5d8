import type { Dispatcher } from 'undici';
import { abortError } from '../abort.js';
import type { ConnectionOptions, TlsOptions } from '../options.js';
import { Attempt, type HttpAnswer, type HttpRequest } from './attempt.js';
import type { Route } from './dispatcher.js';
import type { Failure } from './network-errors.js';
import { secureContextFor } from './tls-credentials.js';

const DEFAULT_TIMEOUT_MS = 120_000;

/** The kept-alive connections to one server. */
export class Connections {
  readonly timeoutMs: number;
  /** The server as errors name it, without the proxy's password. */
  readonly #place: string;
  readonly #route: Route;
  #dispatcher: Promise<Dispatcher> | undefined;

  constructor(
    server: URL,
    { tls, proxy, timeoutMs }: Pick<ConnectionOptions, 'proxy' | 'timeoutMs'> & { tls?: TlsOptions },
  ) {
    this.timeoutMs = timeoutMs ?? DEFAULT_TIMEOUT_MS;
    this.#place = server.host;
    this.#route = { secureContext: secureContextFor(tls) };
    // Plain http is for loopback, and must not leave the machine by way of a proxy.
    if (proxy && server.protocol === 'https:') {
      this.#place += ` by way of the proxy ${new URL(proxy).host}`;
      this.#route.proxy = { uri: proxy, secureContext: secureContextFor({ ca: tls?.ca }) };
    }
  }

  /** Sends the request once. A failure is a result, not an exception, so that no caller can lose `mayBeTaken`. */
  async post(request: HttpRequest): Promise<HttpAnswer | Failure> {
    // Loaded late because undici takes longer to load than the rest of the library.
    this.#dispatcher ??= import('./dispatcher.js').then(({ createDispatcher }) => createDispatcher(this.#route));
    const dispatcher = await this.#dispatcher;
    const { url, headers, body, signal } = request;
    if (signal?.aborted) return { error: abortError(signal), mayBeTaken: false };
    return new Promise((resolve) => {
      dispatcher.dispatch(
        { origin: url.origin, path: url.pathname + url.search, method: 'POST', headers, body, idempotent: false },
        new Attempt(request, this.#place, this.timeoutMs, resolve),
      );
    });
  }

  /** Drops every socket. A later request opens new ones. */
  async close(): Promise<void> {
    const dispatcher = this.#dispatcher;
    this.#dispatcher = undefined;
    await (await dispatcher)?.destroy();
  }
}
