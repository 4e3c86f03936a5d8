import { scheduler } from 'node:timers/promises';
import { abortError } from '../abort.js';
import type { ConnectionOptions, TlsOptions } from '../options.js';
import type { HttpAnswer, HttpRequest } from './attempt.js';
import type { Connection, Route } from './connection.js';
import type { Failure, Peer } from './network-errors.js';
import { type ProxyAddress, proxyFor } from './proxy.js';
import { tlsSettingsFor } from './tls-credentials.js';

const DEFAULT_TIMEOUT_MS = 120_000;

interface Options extends Pick<ConnectionOptions, 'proxy' | 'proxyFromEnv' | 'timeoutMs'> {
  tls?: TlsOptions | undefined;
  /** The server asks for a client certificate, so a failed handshake may be its fault. */
  wantsCertificate?: boolean;
}

/** Loaded late because undici takes longer to load than the rest of the library. */
let modules: Promise<[typeof import('./connection.js'), typeof import('./attempt.js')]> | undefined;

/** undici waits on `setImmediate` before it reuses a socket, so under Jest's or Vitest's fake timers it never would. */
function hasFakeTimers(): boolean {
  return 'clock' in setImmediate || '_isMockFunction' in setImmediate;
}

/** The kept-alive connections to one server. Not undici's Pool, which cannot say how old a socket is. */
export class Connections {
  readonly timeoutMs: number;
  readonly #origin: string;
  readonly #peer: Peer;
  readonly #proxy: ProxyAddress | undefined;
  readonly #idle: Connection[] = [];
  readonly #busy = new Set<Connection>();
  #route: Route;

  constructor(server: URL, options: Options) {
    this.timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    this.#origin = server.origin;
    this.#proxy = proxyFor(server, options);
    this.#peer = {
      name: server.host + (this.#proxy ? ` by way of the proxy ${this.#proxy.url.host}` : ''),
      wantsCertificate: options.wantsCertificate ?? false,
    };
    this.#route = this.#routeWith(options.tls);
  }

  /** Requests in flight finish as they began. Nothing changes if the credentials cannot be used. */
  setTls(tls: TlsOptions): void {
    this.#route = this.#routeWith(tls);
    for (const connection of this.#idle.splice(0)) connection.destroy();
  }

  /** Sends the request once. A failure is a result, not an exception, so that no caller can lose `mayBeTaken`. */
  async post(request: HttpRequest): Promise<HttpAnswer | Failure> {
    modules ??= Promise.all([import('./connection.js'), import('./attempt.js')]);
    const [{ Connection }, { Attempt }] = await modules;
    // With undici's own turn of the event loop, this lets Node see a close that has already arrived.
    if (this.#idle.length > 0) await scheduler.yield();
    const { url, headers, body, signal } = request;
    for (;;) {
      if (signal?.aborted) return { error: abortError(signal), mayBeTaken: false };
      const connection = (hasFakeTimers() ? undefined : this.#idle.pop()) ?? new Connection(this.#route);
      this.#busy.add(connection);
      const outcome = await new Promise<HttpAnswer | Failure | 'stale'>((resolve) => {
        connection.dispatcher.dispatch(
          { origin: url.origin, path: url.pathname + url.search, method: 'POST', headers, body, idempotent: false },
          new Attempt(request, { connection, peer: this.#peer, timeoutMs: this.timeoutMs, resolve }),
        );
      });
      const isOpen = this.#busy.delete(connection) && connection.route === this.#route;
      if (isOpen && outcome !== 'stale' && !outcome.error && !hasFakeTimers()) this.#idle.push(connection);
      else connection.destroy();
      if (outcome !== 'stale') return outcome;
    }
  }

  /** Drops every socket. A later request opens new ones. */
  async close(): Promise<void> {
    for (const connection of [...this.#idle.splice(0), ...this.#busy]) connection.destroy();
    this.#busy.clear();
  }

  #routeWith(tls: TlsOptions | undefined): Route {
    return {
      origin: this.#origin,
      tls: tlsSettingsFor(tls),
      proxy: this.#proxy && { ...this.#proxy, tls: tlsSettingsFor({ ca: tls?.ca }) },
    };
  }
}
