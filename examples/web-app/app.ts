import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { AuthError, type AuthorizationRequest, IrReturnsError, type OAuthClient, type ReturnsClient } from 'ir-returns';
import { fileReturn, type Journal } from 'ir-returns/filing';
import { readReturns } from 'ir-returns/formats';

/** Each customer of the software. A real program would take the tenant from its own signed-in session. */
export const TENANTS = new Map([
  ['bank', { identifier: '123752058', file: 'examples/files/ips.csv' }],
  ['registry', { identifier: '123769066', file: 'examples/files/dwt.csv' }],
]);

const HOME = `<!doctype html><title>Filing example</title>${[...TENANTS.keys()]
  .map(
    (tenant) => `<h2>${tenant}</h2><p><a href="/connect?tenant=${tenant}">Connect to myIR</a>
      <form method="post" action="/file?tenant=${tenant}"><button>File February's return</button></form>`,
  )
  .join('')}`;

/** One OAuth client, one returns client and one journal serve every tenant. */
export function createApp(oauth: OAuthClient, client: ReturnsClient, journal: Journal): RequestListener {
  const signIns = new Map<string, { tenant: string; request: AuthorizationRequest }>();

  async function connect(tenant: string, response: ServerResponse): Promise<void> {
    const request = await oauth.authorizationRequest();
    // The cookie ties the callback to the browser that began the sign-in.
    const id = randomUUID();
    signIns.set(id, { tenant, request });
    response.writeHead(302, { location: request.url, 'set-cookie': `signIn=${id}; HttpOnly; SameSite=Lax` }).end();
  }

  async function callback({ url = '', headers }: IncomingMessage): Promise<object> {
    const id = /\bsignIn=([\w-]+)/.exec(headers.cookie ?? '')?.[1] ?? '';
    const signIn = signIns.get(id);
    if (!signIn) throw new AuthError('SIGN_IN_FAILED', 'No sign-in was started in this browser. Connect again.');
    signIns.delete(id);
    await oauth.exchangeCode(signIn.tenant, url, signIn.request);
    return { connected: signIn.tenant };
  }

  async function file(tenant: string, path: string): Promise<object> {
    const [taxReturn] = await readReturns(path);
    if (!taxReturn) throw new Error(`${path} holds no return`);
    // The journal makes a second click harmless.
    const { totals, submissions } = await fileReturn(client, taxReturn, { journal, auth: oauth.tokenProvider(tenant) });
    return { totals, submissions };
  }

  return async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
    const tenant = searchParams.get('tenant') ?? '';
    const path = TENANTS.get(tenant)?.file;
    const send = (status: number, body: object): void => {
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body, null, 2));
    };
    try {
      if (pathname === '/callback') send(200, await callback(request));
      else if (pathname === '/connect' && path) await connect(tenant, response);
      else if (pathname === '/file' && path && request.method === 'POST') send(200, await file(tenant, path));
      else response.writeHead(200, { 'content-type': 'text/html' }).end(HOME);
    } catch (error) {
      if (!(error instanceof IrReturnsError)) throw error;
      send(error instanceof AuthError ? 401 : 422, { code: error.code, message: error.message });
    }
  };
}
