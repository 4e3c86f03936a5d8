import type { SecureContext, TLSSocket } from 'node:tls';
import { Agent, buildConnector, type Dispatcher, Pool, ProxyAgent } from 'undici';
import { HUNG_UP } from './network-errors.js';

/** Short, because a File written to a socket that the server has just given up on has an unknown outcome. */
const KEEP_ALIVE_MS = 4000;
/** How long to wait for the verdict of a server that sends no session ticket. */
const VERDICT_MS = 1000;

/**
 * Under TLS 1.3 a server judges the client's certificate after the client has finished the handshake, and some refuse
 * it by hanging up. Had a return been written by then, its outcome would be unknown. So the socket is held back until
 * the server's session ticket, which follows acceptance.
 */
function awaitVerdict(socket: TLSSocket): Promise<void> {
  // A resumed session was accepted when it began, and may bring no new ticket.
  if (socket.getProtocol() !== 'TLSv1.3' || socket.isSessionReused()) return Promise.resolve();
  return new Promise((resolve, reject) => {
    const settle = (error?: Error): void => {
      clearTimeout(timer);
      socket.off('session', accept).off('error', settle).off('close', hangUp);
      if (error) reject(error);
      else resolve();
    };
    // The event comes from inside OpenSSL's read, and what is written before that returns is never sent.
    const accept = (): unknown => setImmediate(settle);
    const hangUp = (): void => settle(Object.assign(new Error('The server hung up'), { code: HUNG_UP }));
    const timer = setTimeout(accept, VERDICT_MS);
    socket.once('session', accept).on('error', settle).on('close', hangUp);
  });
}

function withVerdict(connect: buildConnector.connector): buildConnector.connector {
  return (options, callback) =>
    connect(options, (error, socket) => {
      if (error) return callback(error, null);
      if (options.protocol !== 'https:') return callback(null, socket);
      // Node reports a late alert without closing the socket, and undici would then blame the close that follows.
      (socket as TLSSocket).on('error', (alert) => socket.destroy(alert));
      awaitVerdict(socket as TLSSocket).then(
        () => callback(null, socket),
        (refusal: Error) => callback(refusal, null),
      );
    });
}

export interface Route {
  secureContext: SecureContext;
  /** The same authorities without the client certificate, which a proxy has no business seeing. */
  proxy?: { uri: string; secureContext: SecureContext };
}

/** Keeps connections alive, and neither follows redirects nor repeats requests. */
export function createDispatcher({ secureContext, proxy }: Route): Dispatcher {
  // Stated outright so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn it off.
  const tls = { secureContext, rejectUnauthorized: true };
  const factory = (origin: string | URL, { connect }: { connect?: unknown }): Pool =>
    new Pool(origin, {
      connect: withVerdict(connect as buildConnector.connector),
      keepAliveTimeout: KEEP_ALIVE_MS,
      keepAliveMaxTimeout: KEEP_ALIVE_MS,
      // The caller times the whole attempt.
      headersTimeout: 0,
      bodyTimeout: 0,
    });
  if (!proxy) return new Agent({ factory, connect: buildConnector(tls) });
  // A ProxyAgent ignores `connect`: the tunnelled connection takes `requestTls`.
  const proxyTls = { ...tls, secureContext: proxy.secureContext };
  return new ProxyAgent({ factory, uri: proxy.uri, requestTls: tls, proxyTls });
}
