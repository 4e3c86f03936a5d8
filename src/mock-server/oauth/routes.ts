import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { type Answer, send, uncodedProblem } from '../answer.js';
import { answerWithFaults } from '../apply-faults.js';
import { MAX_OAUTH_BODY_BYTES } from '../limits.js';
import type { Recorder } from '../recorder.js';
import type { StateHolder } from '../state/state.js';
import type { RequestSummary } from '../types/controls.js';
import type { Fault, OAuthOperation } from '../types/fault.js';
import { authorize } from './authorize.js';
import { BACK_CHANNEL } from './back-channel.js';
import { invalidRequest, OAuthError } from './oauth-error.js';
import { PAGE_HEADERS } from './sign-in-page.js';
import { OAUTH_PATH, type Tokens } from './tokens.js';

/** Throws an OAuthError, or notes in the summary a refusal that is not sent as one. */
type Handler = (request: FastifyRequest, summary: RequestSummary) => Answer;

function queryOf({ url }: FastifyRequest): URLSearchParams {
  return new URLSearchParams(/\?.*/s.exec(url)?.[0]);
}

function formOf({ body }: FastifyRequest): URLSearchParams {
  return new URLSearchParams(body as string | undefined);
}

function json(status: number, value: unknown): Answer {
  if (value === undefined) return { status, body: '' };
  return { status, contentType: 'application/json; charset=utf-8', body: JSON.stringify(value) };
}

function errorFor(fault: Fault): Answer {
  if (fault.kind !== 'oauth-error') {
    return json(fault.kind === 'rate-limit' ? 429 : 500, { error: 'temporarily_unavailable' });
  }
  return json(fault.status ?? 400, { error: fault.error, error_description: fault.description ?? 'Injected fault' });
}

function noteRefusal(summary: RequestSummary, reason: string): void {
  summary.problems = [uncodedProblem(reason.replace(/\.$/, ''), 'Correct the request, or sign in again.')];
}

export function registerOAuth(app: FastifyInstance, recorder: Recorder, holder: StateHolder, tokens: Tokens): void {
  const signIn: Handler = (request, summary) => {
    // The page's form carries the parameters in its body; a script may leave them in the URL.
    const form = request.method === 'POST' ? formOf(request) : undefined;
    const parameters = queryOf(request);
    for (const [name, value] of form ?? []) parameters.set(name, value);
    const answer = authorize(parameters, form, holder.state.registry, tokens);
    if (answer.refusal) noteRefusal(summary, answer.refusal);
    if ('location' in answer) return { status: 302, headers: { location: answer.location }, body: '' };
    return { status: answer.status, headers: PAGE_HEADERS, body: answer.page };
  };

  async function serve(operation: OAuthOperation, handle: Handler, request: FastifyRequest, reply: FastifyReply) {
    const summary = Object.assign(recorder.begin('oauth', request.raw), { operation });
    const carryOut = (): Answer => {
      try {
        return handle(request, summary);
      } catch (thrown) {
        if (!(thrown instanceof OAuthError)) throw thrown;
        noteRefusal(summary, `${thrown.error}: ${thrown.message}`);
        return json(thrown.status, { error: thrown.error, error_description: thrown.message });
      }
    };
    const answer = await answerWithFaults(summary, holder.state, { carryOut, errorFor });
    recorder.finish(summary, answer?.status);
    return send(reply, answer && { ...answer, headers: { 'cache-control': 'no-store', ...answer.headers } });
  }

  app.register(async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser(
      'application/x-www-form-urlencoded',
      { parseAs: 'string', bodyLimit: MAX_OAUTH_BODY_BYTES },
      (_request, body, done) => done(null, body),
    );
    const unreadable: Handler = () => {
      throw invalidRequest(`Send a form-encoded body of at most ${MAX_OAUTH_BODY_BYTES} bytes.`);
    };
    const route = (operation: OAuthOperation, method: string[], handle: Handler): void =>
      void scope.route({
        method,
        url: OAUTH_PATH + operation,
        handler: (request, reply) => serve(operation, handle, request, reply),
        errorHandler(error: FastifyError, request, reply) {
          if ((error.statusCode ?? 500) >= 500 || request.socket.destroyed) throw error;
          return serve(operation, unreadable, request, reply);
        },
      });

    route('authorize', ['GET', 'POST'], signIn);
    for (const [operation, call] of Object.entries(BACK_CHANNEL)) {
      route(operation as OAuthOperation, ['POST'], (request) => {
        if (queryOf(request).size > 0) throw invalidRequest('Send the parameters in the body, not the query.');
        return json(200, call(formOf(request), request.headers.authorization, tokens));
      });
    }
  });
}
