import type { FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { MAX_OAUTH_BODY_BYTES } from '../limits.js';
import type { StateHolder } from '../state/state.js';
import { authorize } from './authorize.js';
import { BACK_CHANNEL } from './back-channel.js';
import { invalidRequest, OAuthError } from './oauth-error.js';
import { PAGE_HEADERS } from './sign-in-page.js';
import { OAUTH_PATH, type Tokens } from './tokens.js';

function queryOf({ url }: FastifyRequest): URLSearchParams {
  return new URLSearchParams(/\?.*/s.exec(url)?.[0]);
}

function formOf({ body }: FastifyRequest): URLSearchParams {
  return new URLSearchParams(body as string | undefined);
}

export function registerOAuth(app: FastifyInstance, holder: StateHolder, tokens: Tokens): void {
  app.register(async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser(
      'application/x-www-form-urlencoded',
      { parseAs: 'string', bodyLimit: MAX_OAUTH_BODY_BYTES },
      (_request, body, done) => done(null, body),
    );
    scope.addHook('onRequest', async (_request, reply) => void reply.header('cache-control', 'no-store'));
    scope.setErrorHandler((thrown: FastifyError | OAuthError, _request, reply) => {
      const unreadable = `Send a form-encoded body of at most ${MAX_OAUTH_BODY_BYTES} bytes.`;
      if (!(thrown instanceof OAuthError) && (thrown.statusCode ?? 500) >= 500) throw thrown;
      const { status, error, message } = thrown instanceof OAuthError ? thrown : invalidRequest(unreadable);
      return reply.code(status).send({ error, error_description: message });
    });

    scope.route({
      method: ['GET', 'POST'],
      url: `${OAUTH_PATH}authorize`,
      async handler(request, reply) {
        // The page's form carries the parameters in its body; a script may leave them in the URL.
        const form = request.method === 'POST' ? formOf(request) : undefined;
        const parameters = queryOf(request);
        for (const [name, value] of form ?? []) parameters.set(name, value);
        const answer = authorize(parameters, form, holder.state.registry, tokens);
        if ('location' in answer) return reply.redirect(answer.location);
        return reply.code(answer.status).headers(PAGE_HEADERS).send(answer.page);
      },
    });

    for (const [name, call] of Object.entries(BACK_CHANNEL)) {
      scope.post(OAUTH_PATH + name, async (request, reply) => {
        if (queryOf(request).size > 0) throw invalidRequest('Send the parameters in the body, not the query.');
        return reply.send(call(formOf(request), request.headers.authorization, tokens));
      });
    }
  });
}
