import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TLSSocket } from 'node:tls';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { MAX_REQUEST_BYTES } from '../limits.js';
import type { Tokens } from '../oauth/tokens.js';
import type { StateHolder } from '../state/state.js';
import { type Answer, rejectionAnswer, unauthorisedFault } from './answers.js';
import { answerExchange } from './exchange.js';
import { checkContentType } from './parse-xml.js';
import { readRequest } from './read-request.js';
import { Rejection } from './refusal.js';
import type { Schemas } from './schemas.js';

export const GATEWAY_PATHS = { cloud: '/gateway/gws/returns/', desktop: '/gateway2/gws/returns/' };
type Endpoint = keyof typeof GATEWAY_PATHS;

/** What the two endpoints share. */
export interface Gateway {
  holder: StateHolder;
  tokens: Tokens;
  schemas: Schemas;
  maxConcurrency: number;
  /** Requests whose headers have come and whose answer has not gone. */
  inProgress: number;
}

const NO_BODY = Buffer.alloc(0);
const TOO_MANY = new Rejection(429, 'Too many requests are in progress', 'Send fewer at once.');
const TOO_LARGE = new Rejection(413, `The request is over ${MAX_REQUEST_BYTES} bytes`, 'Send it in several parts.');
const WSDL_HELP = 'POST a SOAP request here, or GET ?wsdl or ?singleWsdl, with &form=IPS for one form alone.\n';

/** Of each cloud connection's certificate, read once, while the connection is sure to be open. */
const commonNames = new WeakMap<object, string>();

function* chunksOf({ body, more = [] }: Answer): Iterable<string> {
  yield body;
  yield* more;
}

function send(reply: FastifyReply, answer: Answer | undefined): FastifyReply {
  if (answer && !answer.isTruncated) {
    const body = answer.more ? Readable.from(chunksOf(answer), { objectMode: false }) : answer.body;
    return reply.code(answer.status).type(answer.contentType).send(body);
  }
  const { raw } = reply.hijack();
  if (answer) {
    const bytes = Buffer.from(answer.body);
    raw.writeHead(answer.status, { 'content-type': answer.contentType, 'content-length': bytes.length });
    raw.write(bytes.subarray(0, bytes.length >> 1), () => raw.socket?.end());
  } else {
    raw.destroy();
  }
  return reply;
}

/** Answers and logs one request. `rejection` is a verdict that was reached before the body was read. */
async function serve(
  request: FastifyRequest,
  endpoint: Endpoint,
  { holder: { state }, tokens, schemas }: Gateway,
  rejection?: Rejection,
): Promise<Answer | undefined> {
  const body = (request.body as Buffer | undefined) ?? NO_BODY;
  const summary = state.requests.begin(endpoint, state.clock.now);
  state.requests.keepBodies(summary.id, body);
  let answer: Answer | undefined;
  try {
    if (rejection) throw rejection;
    checkContentType(request.headers['content-type']);
    answer = await answerExchange({
      request: readRequest(body, schemas),
      authorization: request.headers.authorization,
      commonName: commonNames.get(request.socket),
      summary,
      state,
      tokens,
    });
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    summary.outcome = 'refused';
    summary.problems = [error.problem];
    answer = error === TOO_MANY ? unauthorisedFault(429) : rejectionAnswer(error);
  }
  summary.httpStatus = answer?.status;
  if (answer && !answer.more) state.requests.keepBodies(summary.id, body, answer.body);
  return answer;
}

export function registerGateway(app: FastifyInstance, endpoint: Endpoint, gateway: Gateway): void {
  const url = GATEWAY_PATHS[endpoint];
  const overLimit = new WeakSet<FastifyRequest>();
  const leave = (): void => void gateway.inProgress--;
  if (endpoint === 'cloud') {
    app.server.prependListener('secureConnection', (socket: TLSSocket) => {
      commonNames.set(socket, String(socket.getPeerCertificate()?.subject?.CN));
    });
  }
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));

  app.post(url, {
    bodyLimit: MAX_REQUEST_BYTES,
    onRequest(request, reply, done) {
      if (gateway.inProgress < gateway.maxConcurrency) {
        gateway.inProgress++;
        reply.raw.on('close', leave);
      } else {
        overLimit.add(request);
      }
      done();
    },
    async handler(request, reply) {
      // Requests that arrive together are read, then judged, then answered together. So they overlap, as at IR, and
      // each stage runs with warm caches, which is much faster.
      await nextTurn();
      const answer = await serve(request, endpoint, gateway, overLimit.has(request) ? TOO_MANY : undefined);
      await nextTurn();
      return send(reply, answer);
    },
    async errorHandler(error: FastifyError, request, reply) {
      // A content type that Fastify cannot even parse is refused by the gateway's own check.
      if (error.statusCode !== 413 && error.statusCode !== 415) throw error;
      return send(reply, await serve(request, endpoint, gateway, error.statusCode === 413 ? TOO_LARGE : undefined));
    },
  });

  app.get(url, async (request, reply) => {
    const { describeService } = await import('./wsdl.js');
    const xml = await describeService(request.query as object, `https://${request.host}${url}`, gateway.schemas);
    return xml ? reply.type('text/xml; charset=utf-8').send(xml) : reply.code(404).send(WSDL_HELP);
  });
}
