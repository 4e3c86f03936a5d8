import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import type { FastifyInstance } from 'fastify';
import { errorCode } from '../common/errors.js';
import type { Problem } from '../common/problem.js';
import { send, textAnswer, uncodedProblem } from './answer.js';
import type { StateHolder } from './state/state.js';
import { certificateOn } from './tls/client-trust.js';
import { SENT_NOTHING, whyHandshakeFailed } from './tls/handshake-failures.js';
import type { RequestSummary } from './types/controls.js';

const CUT_SHORT = 'The connection closed before the whole request arrived';
const SEND_HTTP = 'Send a whole HTTP/1.1 request.';

/** Undefined for an error of the connection, which is no fault in a request. */
function unreadable(error: Error & { rawPacket?: Buffer }): [status: number, problem: Problem] | undefined {
  const code = errorCode(error) ?? '';
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT')
    return [408, uncodedProblem('The request did not arrive in time', SEND_HTTP)];
  if (code === 'HPE_INVALID_EOF_STATE') return [400, uncodedProblem(CUT_SHORT, SEND_HTTP)];
  if (!code.startsWith('HPE_')) return undefined;
  const isTls = error.rawPacket?.[0] === 0x16;
  if (isTls) return [400, uncodedProblem('The client used TLS on the control port', 'Use an http URL for this port.')];
  return [code === 'HPE_HEADER_OVERFLOW' ? 431 : 400, uncodedProblem(`The request is unreadable (${code})`, SEND_HTTP)];
}

/** Puts what reaches one port in the request log. */
export class Recorder {
  readonly #endpoint: RequestSummary['endpoint'];
  readonly #holder: StateHolder;
  readonly #onRequest: ((summary: RequestSummary) => void) | undefined;
  /** The requests, and the failed connections, that have an entry. */
  readonly #recorded = new WeakSet<IncomingMessage | Socket>();

  constructor(
    endpoint: RequestSummary['endpoint'],
    holder: StateHolder,
    onRequest?: (summary: RequestSummary) => void,
  ) {
    this.#endpoint = endpoint;
    this.#holder = holder;
    this.#onRequest = onRequest;
  }

  begin(kind: RequestSummary['kind'], source: IncomingMessage | Socket): RequestSummary {
    const { requests, clock } = this.#holder.state;
    const request = 'rawHeaders' in source ? source : undefined;
    const summary = requests.begin(this.#endpoint, clock.now, kind, request);
    summary.commonName = certificateOn(request?.socket ?? source)?.commonName;
    this.#recorded.add(source);
    return summary;
  }

  finish(summary: RequestSummary, httpStatus: number | undefined): void {
    summary.httpStatus = httpStatus;
    if (summary.outcome === 'pending') summary.outcome = summary.problems.length > 0 ? 'refused' : 'accepted';
    const onRequest = this.#onRequest;
    // Apart from the request, so that a listener that throws cannot change the answer to a File that is stored.
    if (onRequest) queueMicrotask(() => onRequest({ ...summary, problems: [...summary.problems] }));
  }

  refuse(kind: RequestSummary['kind'], source: IncomingMessage | Socket, problem: Problem, httpStatus?: number): void {
    const summary = this.begin(kind, source);
    summary.problems = [problem];
    this.finish(summary, httpStatus);
  }

  /** Records failed handshakes, and bytes that are not a request. */
  watchConnections({ server }: FastifyInstance): void {
    server.prependListener('tlsClientError', (error: Error, socket: TLSSocket & { _parent?: Socket }) => {
      // A probe of the port says nothing, which only the socket under TLS can tell. A closing mock hangs up itself.
      if (socket._parent?.bytesRead === 0 || this.#holder.state.retired.signal.aborted) return;
      this.refuse('handshake', socket, uncodedProblem(...whyHandshakeFailed(error, socket)));
    });
    server.on('secureConnection', (socket: TLSSocket) => {
      const { state } = this.#holder;
      socket.once('close', () => {
        if (socket.bytesRead > 0 || this.#recorded.has(socket) || state.retired.signal.aborted) return;
        this.refuse('handshake', socket, uncodedProblem(...SENT_NOTHING));
      });
    });
    server.prependListener('clientError', (error: Error, socket: Socket) => {
      const [status, problem] = unreadable(error) ?? [];
      if (problem && !this.#recorded.has(socket)) this.refuse('other', socket, problem, status);
    });
    // Node turns these two away before any route sees them.
    server.on('checkExpectation', (request: IncomingMessage, response: ServerResponse) => {
      this.refuse(
        'other',
        request,
        uncodedProblem('The Expect header is unknown', 'Send Expect: 100-continue, or no Expect header.'),
        417,
      );
      response.writeHead(417).end();
    });
    server.on('connect', (request: IncomingMessage, socket: Socket) => {
      this.refuse('other', request, uncodedProblem('The mock is not a proxy', "Correct the client's proxy setting."));
      socket.destroy();
    });
  }

  /** Answers and records a wrong path or method, and records any request that ends without reaching its route. */
  watchRequests(app: FastifyInstance, served: string): void {
    app.addHook('onRequest', (request, reply, done) => {
      const lacksHost = request.raw.httpVersion === '1.1' && request.headers.host === undefined;
      if (!request.is404 && !lacksHost) return done();
      const [status, problem] = lacksHost
        ? [400, uncodedProblem('The request has no Host header', SEND_HTTP)]
        : [404, uncodedProblem('Nothing is served for this method and path', `This port serves ${served}.`)];
      this.refuse('other', request.raw, problem, status);
      send(reply, textAnswer(status, `${problem.message}. ${problem.mend}`));
    });
    app.server.prependListener('request', (request: IncomingMessage, response: ServerResponse) => {
      const { state } = this.#holder;
      response.once('close', () => {
        if (this.#recorded.has(request) || this.#recorded.has(request.socket) || state.retired.signal.aborted) return;
        // A whole request is carried out, and so recorded, even if its sender has gone.
        if (request.complete && !response.writableFinished) return;
        const status = request.complete ? response.statusCode : undefined;
        const message = status ? 'The request is unreadable' : CUT_SHORT;
        this.refuse('other', request, uncodedProblem(message, SEND_HTTP), status);
      });
    });
  }
}
