import { setImmediate as nextTurn } from 'node:timers/promises';
import type { FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { type Answer, send } from '../answer.js';
import { MAX_REQUEST_BYTES } from '../limits.js';
import type { Tokens } from '../oauth/tokens.js';
import type { Recorder } from '../recorder.js';
import type { StateHolder } from '../state/state.js';
import { certificateOn } from '../tls/client-trust.js';
import { protocolErrorAnswer, unauthorisedFault } from './answers.js';
import { checkContentHeaders, parameterOf } from './encoding.js';
import { ProtocolError } from './errors.js';
import { answerExchange } from './exchange.js';
import { readRequest } from './read-request.js';
import type { Schemas } from './schemas.js';

export const GATEWAY_PATHS = { cloud: '/gateway/gws/returns/', desktop: '/gateway2/gws/returns/' };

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
const TOO_MANY = new ProtocolError(429, 'Too many requests are in progress', 'Send fewer at once.');
const TOO_LARGE = new ProtocolError(413, `The request is over ${MAX_REQUEST_BYTES} bytes`, 'Send it in several parts.');
/** For a content type that Fastify cannot parse, if the gateway's own check has nothing more exact to say. */
const BAD_PARAMETERS = new ProtocolError(
  415,
  "The content type's parameters are not well formed",
  'Put the action in double quotes, with no spaces around the equals sign.',
);
const NO_WSDL = new ProtocolError(
  404,
  'The query does not ask for a WSDL or schema that the mock has',
  'POST a SOAP request here, or GET ?wsdl or ?singleWsdl, with &form=IPS for one form alone.',
);

/** Answers and logs one request. `protocolError` is an error that was found before the body was read. */
async function serve(
  request: FastifyRequest,
  recorder: Recorder,
  { holder: { state }, tokens, schemas }: Gateway,
  protocolError?: ProtocolError,
): Promise<Answer | undefined> {
  const body = (request.body as Buffer | undefined) ?? NO_BODY;
  const summary = recorder.begin('gateway', request.raw);
  state.requests.keepBodies(summary.id, body);
  let answer: Answer | undefined;
  try {
    if (protocolError && protocolError !== BAD_PARAMETERS) throw protocolError;
    checkContentHeaders(request.headers);
    if (protocolError) throw protocolError;
    answer = await answerExchange({
      request: readRequest(body, schemas, parameterOf(request.headers['content-type'], 'action')),
      authorization: request.headers.authorization,
      certificate: certificateOn(request.socket),
      summary,
      state,
      tokens,
    });
  } catch (error) {
    if (!(error instanceof ProtocolError)) throw error;
    summary.problems = [error.problem];
    answer = error === TOO_MANY ? unauthorisedFault(429) : protocolErrorAnswer(error);
  }
  recorder.finish(summary, answer?.status);
  if (answer && !answer.more) state.requests.keepBodies(summary.id, body, answer.body);
  return answer;
}

export function registerGateway(app: FastifyInstance, url: string, recorder: Recorder, gateway: Gateway): void {
  const overLimit = new WeakSet<FastifyRequest>();
  const leave = (): void => void gateway.inProgress--;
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
      const answer = await serve(request, recorder, gateway, overLimit.has(request) ? TOO_MANY : undefined);
      await nextTurn();
      return send(reply, answer);
    },
    async errorHandler(error: FastifyError, request, reply) {
      if (error.statusCode !== 413 && error.statusCode !== 415) throw error;
      return send(
        reply,
        await serve(request, recorder, gateway, error.statusCode === 413 ? TOO_LARGE : BAD_PARAMETERS),
      );
    },
  });

  app.get(url, async (request, reply) => {
    const { describeService } = await import('./wsdl.js');
    const xml = await describeService(request.query as object, `https://${request.host}${url}`, gateway.schemas);
    const summary = recorder.begin('wsdl', request.raw);
    if (!xml) summary.problems = [NO_WSDL.problem];
    const answer = xml
      ? { status: 200, contentType: 'text/xml; charset=utf-8', body: xml }
      : protocolErrorAnswer(NO_WSDL);
    recorder.finish(summary, answer.status);
    return send(reply, answer);
  });
}
