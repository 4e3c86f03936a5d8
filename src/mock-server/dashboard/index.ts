import { readFile } from 'node:fs/promises';
import type { FastifyInstance } from 'fastify';

const SCRIPTS = ['main', 'control', 'elements', 'returns', 'requests', 'faults', 'xml'];

const ASSETS: [route: string, file: string, type: string][] = [
  ['/', 'index.html', 'text/html'],
  ['/dashboard/style.css', 'style.css', 'text/css'],
  ...SCRIPTS.map((name): [string, string, string] => [`/dashboard/${name}.js`, `${name}.js`, 'text/javascript']),
];

/** Nothing inline and nothing from elsewhere runs, so filed text could not become script even if it became markup. */
const CONTENT_SECURITY_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** The page holds no data: it reads the control routes like any other client. */
export function registerDashboard(app: FastifyInstance): void {
  for (const [route, file, type] of ASSETS) {
    app.get(route, async (_request, reply) =>
      reply
        .type(`${type}; charset=utf-8`)
        .header('content-security-policy', CONTENT_SECURITY_POLICY)
        .header('x-content-type-options', 'nosniff')
        .send(await readFile(new URL(`page/${file}`, import.meta.url))),
    );
  }
}
