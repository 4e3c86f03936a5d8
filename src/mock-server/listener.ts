import type { Server, ServerOptions } from 'node:https';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import Fastify, { type FastifyInstance } from 'fastify';
import { ConfigurationError, errorCode } from '../common/errors.js';

/** IR's versions and suites. */
const IR_TLS: ServerOptions = {
  minVersion: 'TLSv1.2',
  maxVersion: 'TLSv1.3',
  ciphers: [
    'TLS_AES_256_GCM_SHA384',
    'TLS_AES_128_GCM_SHA256',
    'TLS_CHACHA20_POLY1305_SHA256',
    'ECDHE-ECDSA-AES256-GCM-SHA384',
    'ECDHE-ECDSA-AES128-GCM-SHA256',
    'ECDHE-ECDSA-CHACHA20-POLY1305',
  ].join(':'),
};

const TIMEOUT_CHECK_MS = 1000;

function neverCompiles(): never {
  throw new TypeError('No route of the mock has a Fastify schema');
}

/** Without compilers of our own, Fastify loads ajv and fast-json-stringify at the start. */
const NO_SCHEMAS = { compilersFactory: { buildValidator: neverCompiles, buildSerializer: neverCompiles } };

/** One port, with plain HTTP unless it is given TLS options. */
export class Listener {
  readonly app: FastifyInstance;
  /** Node's own list leaves out connections that are still in the TLS handshake. */
  readonly #sockets = new Set<Socket>();

  constructor(requestTimeoutMs: number, tls?: ServerOptions) {
    const timeouts = { requestTimeout: requestTimeoutMs, connectionsCheckingInterval: TIMEOUT_CHECK_MS };
    // IR's documents vary the case of these paths, and their trailing slash.
    const routerOptions = { caseSensitive: false, ignoreTrailingSlash: true };
    const common = { requestTimeout: requestTimeoutMs, routerOptions, schemaController: NO_SCHEMAS };
    this.app = tls
      ? (Fastify({
          ...common,
          // The recorder refuses a missing Host, as Node would without a trace.
          https: { ...IR_TLS, ...tls, ...timeouts, handshakeTimeout: requestTimeoutMs, requireHostHeader: false },
        }) as unknown as FastifyInstance)
      : Fastify({ ...common, http: timeouts });
    this.app.server.on('connection', (socket: Socket) => {
      this.#sockets.add(socket);
      socket.once('close', () => this.#sockets.delete(socket));
    });
  }

  /** Replaces the certificate for new connections. */
  setTls(tls: ServerOptions): void {
    (this.app.server as Server).setSecureContext({ ...IR_TLS, ...tls });
  }

  /** Gives the port that was taken. */
  async listen(host: string, port: number): Promise<number> {
    try {
      await this.app.listen({ host, port });
    } catch (cause) {
      const advice =
        errorCode(cause) === 'EADDRINUSE' ? 'Choose another port, or 0 for free ones.' : 'Check the host and the port.';
      const message = `The mock cannot listen on ${host} port ${port} (${errorCode(cause)}). ${advice}`;
      throw new ConfigurationError('INVALID_OPTION', message, { cause });
    }
    return (this.app.server.address() as AddressInfo).port;
  }

  async close(): Promise<void> {
    this.app.server.on('connection', (socket: Socket) => socket.destroy());
    for (const socket of this.#sockets) socket.destroy();
    // Not Fastify's `close`, which never ends under Jest's fake timers.
    await new Promise((resolve) => this.app.server.close(resolve));
  }
}

/** A loopback port that is free now, for the client's own listener. */
export function findFreePort(): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer().on('error', reject);
    server.listen(0, '127.0.0.1', () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => resolve(port));
    });
  });
}
