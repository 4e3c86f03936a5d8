import type { Socket } from 'node:net';
import { scheduler } from 'node:timers/promises';
import type { TLSSocket } from 'node:tls';
import { buildConnector, Client, type Dispatcher, ProxyAgent } from 'undici';
import { skipInterimAnswers } from './interim-answers.js';
import { HUNG_UP } from './network-errors.js';
import type { ProxyAddress } from './proxy.js';
import type { TlsSettings } from './tls-credentials.js';

/**
 * A request written to a socket that the server has given up on has an unknown outcome. So a socket is used again only
 * this soon after its last request began. Timing from the answer's end would not do: a busy process may read it late.
 */
const REUSE_MS = 1000;
/** How long to wait for the verdict of a server that sends no session ticket. */
const VERDICT_MS = 1000;

export interface Route {
  origin: string;
  tls: TlsSettings;
  /** Its `tls` has the same authorities without the client certificate, which a proxy has no business seeing. */
  proxy?: ProxyAddress & { tls: TlsSettings };
}

/**
 * Under TLS 1.3 a server judges the client's certificate after the client has finished the handshake, and some refuse
 * it by hanging up. Had a return been written by then, its outcome would be unknown. So the socket is held back until
 * the server's session ticket, which follows acceptance. No wait here is one that a test's fake timers would stop.
 */
function awaitVerdict(socket: TLSSocket): Promise<void> {
  // A resumed session was accepted when it began, and may bring no new ticket.
  if (socket.getProtocol() !== 'TLSv1.3' || socket.isSessionReused()) return Promise.resolve();
  return new Promise((resolve, reject) => {
    const settle = (error?: Error): void => {
      socket.setTimeout(0).off('timeout', accept).off('session', accept).off('error', settle).off('close', hangUp);
      if (error) reject(error);
      else resolve();
    };
    // The event comes from inside OpenSSL's read, and what is written before that returns is never sent.
    const accept = (): unknown => scheduler.yield().then(() => settle());
    const hangUp = (): void => settle(Object.assign(new Error('The server hung up'), { code: HUNG_UP }));
    socket.setTimeout(VERDICT_MS).once('timeout', accept).once('session', accept);
    socket.on('error', settle).on('close', hangUp);
  });
}

/** One for each route, because it remembers the TLS session. */
const connectors = new WeakMap<Route, buildConnector.connector>();

/** One socket, for one request at a time. It neither follows redirects nor repeats requests. */
export class Connection {
  readonly route: Route;
  readonly dispatcher: Dispatcher;
  /** When the socket's last request began. Undefined while it has had none. */
  #usedAtMs: number | undefined;
  #expectAnswer: (() => void) | undefined;

  constructor(route: Route) {
    this.route = route;
    const { origin, tls, proxy } = route;
    const factory = (_: unknown, { connect }: { connect?: unknown }): Client =>
      new Client(origin, {
        connect: this.#watching(connect as buildConnector.connector),
        keepAliveTimeout: REUSE_MS,
        keepAliveMaxTimeout: REUSE_MS,
        // The caller times the whole attempt.
        headersTimeout: 0,
        bodyTimeout: 0,
      });
    if (proxy) {
      // A ProxyAgent ignores `connect`: the tunnelled connection takes `requestTls`.
      const [uri, token] = [proxy.url.href, proxy.authorization];
      this.dispatcher = new ProxyAgent({ factory, uri, token, requestTls: tls, proxyTls: proxy.tls });
      return;
    }
    const connect = connectors.get(route) ?? buildConnector(tls);
    connectors.set(route, connect);
    this.dispatcher = factory(origin, { connect });
  }

  /** Call at the last moment before a request is written. False if the socket may be stale, and must not be used. */
  begin(): boolean {
    // The wall clock, because the monotonic one stops while the machine sleeps.
    const nowMs = Date.now();
    if (Math.abs(nowMs - (this.#usedAtMs ?? nowMs)) > REUSE_MS) return false;
    this.#usedAtMs = nowMs;
    this.#expectAnswer?.();
    return true;
  }

  /** The socket goes at once. undici's promise is not awaited, because fake timers would hold it back. */
  destroy(): void {
    this.dispatcher.destroy().catch(() => {});
  }

  #watching(connect: buildConnector.connector): buildConnector.connector {
    const accept = async (socket: Socket, protocol: string): Promise<Socket> => {
      if (protocol === 'https:') {
        // Node reports a late alert without closing the socket, and undici would then blame the close that follows.
        socket.on('error', (alert) => socket.destroy(alert));
        await awaitVerdict(socket as TLSSocket);
      }
      this.#usedAtMs = undefined;
      this.#expectAnswer = skipInterimAnswers(socket);
      return socket;
    };
    return (options, callback) =>
      connect(options, (error, socket) => {
        if (error) return callback(error, null);
        accept(socket, options.protocol).then(
          (accepted) => callback(null, accepted),
          (refusal: Error) => callback(refusal, null),
        );
      });
  }
}
