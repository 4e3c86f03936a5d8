import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify';
import { ConfigurationError } from '../../common/errors.js';
import { uncodedProblem } from '../answer.js';
import { registerDashboard } from '../dashboard/index.js';
import { MAX_SEED_BYTES } from '../limits.js';
import type { Recorder } from '../recorder.js';
import type { MockControls } from '../types/controls.js';
import { accessFailure, type ControlAccess, type ControlFailure } from './access.js';
import type { ConnectionSource } from './connection.js';
import { ROUTES } from './route-table.js';

const NOT_FOUND = {
  status: 404,
  code: 'NOT_FOUND',
  message: 'No such route or item was found. /openapi.json lists the routes.',
};

const NO_ROUTE = uncodedProblem('This is not a control route', 'The gateway and OAuth2 are on the other two ports.');

function fail(reply: FastifyReply, { status, ...error }: ControlFailure): FastifyReply {
  return reply.code(status).send({ error });
}

function failureOf(error: FastifyError | ConfigurationError): ControlFailure {
  if (error instanceof ConfigurationError) return { status: 400, code: error.code, message: error.message };
  const status = error.statusCode ?? 500;
  if (status === 413) return { status, code: 'LIMIT_EXCEEDED', message: `The body is over ${MAX_SEED_BYTES} bytes.` };
  if (status >= 500)
    return {
      status,
      code: 'MOCK_FAILED',
      message: `The mock failed unexpectedly. Please report this: ${error.message}`,
    };
  return { status, code: 'UNREADABLE_INPUT', message: 'Send valid JSON with Content-Type: application/json.' };
}

/** A query string has only text. */
function withNumbers(query: unknown): object {
  const isCount = (name: string, value: string): boolean =>
    /^(?:limit|offset)$|Port$/.test(name) && /^\d+$/.test(value);
  return Object.fromEntries(
    Object.entries(query as object).map(([name, value]) => [name, isCount(name, value) ? Number(value) : value]),
  );
}

interface ControlPort {
  controls: MockControls;
  access: ControlAccess;
  source: ConnectionSource;
}

export function registerControlRoutes(
  app: FastifyInstance,
  recorder: Recorder,
  { controls, access, source }: ControlPort,
): void {
  // A web page can send plain text anywhere without asking first, so only JSON is read.
  app.removeAllContentTypeParsers();
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser('application/json', { parseAs: 'string' }, (request, body: string, done) =>
    body === '' ? done(null, undefined) : parseJson(request, body, done),
  );
  app.setErrorHandler((error: FastifyError, _request, reply) => fail(reply, failureOf(error)));
  app.addHook('onRequest', (request, reply, done) => {
    if (!request.is404) return done();
    recorder.refuse('other', request.raw, NO_ROUTE, NOT_FOUND.status);
    fail(reply, NOT_FOUND);
  });

  app.get('/health', async () => ({ ok: true }));
  app.get('/openapi.json', async () => (await import('./openapi.js')).describeControlRoutes());
  registerDashboard(app);

  for (const { method, path, body, result, call } of Object.values(ROUTES)) {
    app.route({
      method,
      url: path,
      bodyLimit: MAX_SEED_BYTES,
      async onRequest(request, reply) {
        reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
        const failure = accessFailure(request.headers, access);
        return failure && fail(reply, failure);
      },
      async handler(request, reply) {
        const [id = ''] = Object.values(request.params as Record<string, string>);
        const given = body ? request.body : withNumbers(request.query);
        const answer = await call(controls, given as never, { id, host: request.host, source });
        if (!result) return reply.code(204).send();
        return answer ?? fail(reply, NOT_FOUND);
      },
    });
  }
}
