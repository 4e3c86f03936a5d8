import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Fastify from 'fastify';

/** Bare Fastify over mutual TLS, with the certificates that a mock left in `dir`. */
export async function startEcho(dir) {
  const [ca, cert, key] = ['ca', 'server', 'server-key'].map((name) => readFileSync(join(dir, `${name}.pem`)));
  const app = Fastify({ https: { ca, cert, key, requestCert: true } });
  app.addContentTypeParser('application/soap+xml', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  app.post('/', async (request) => request.body);
  return app.listen({ host: '127.0.0.1', port: 0 });
}
