import { once } from 'node:events';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { createInterface } from 'node:readline';
import { AuthError, errorCode } from '../common/errors.js';
import { isLoopback } from '../common/loopback.js';
import { note } from './output.js';

const LONGEST_WAIT_MS = 15 * 60_000;

function answerBrowser(response: ServerResponse, status: number, text: string): Promise<void> {
  return new Promise((resolve) => {
    if (response.closed) return resolve();
    response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' });
    response.on('close', resolve).end(`${text}\n`);
  });
}

/** Empty unless the redirect URI is plain http on loopback and its port is free. */
async function listenAt(redirect: URL, onRequest: RequestListener): Promise<Server[]> {
  if (redirect.protocol !== 'http:' || !isLoopback(redirect.hostname)) return [];
  // A browser may take `localhost` to mean either address.
  const hosts = redirect.hostname === 'localhost' ? ['127.0.0.1', '::1'] : [redirect.hostname.replace(/[[\]]/g, '')];
  const servers: Server[] = [];
  for (const host of hosts) {
    const server = createServer(onRequest).listen(Number(redirect.port || 80), host);
    try {
      await once(server, 'listening');
      servers.push(server);
    } catch (error) {
      if (servers.length > 0) break;
      note(
        `Cannot listen on ${redirect.host} (${errorCode(error)}), so you will need to paste the address from the browser.`,
      );
      return [];
    }
  }
  return servers;
}

/**
 * Shows the sign-in address, and gives `finish` the address that IR sends the browser back to: from a listener at the
 * redirect URI or pasted on standard input, whichever comes first.
 */
export async function awaitCallback(
  { url, state }: { url: string; state: string },
  redirectUri: string,
  finish: (callbackUrl: string) => Promise<void>,
): Promise<void> {
  let arrive: (callback: { address: string; browser?: ServerResponse } | AuthError) => void = () => {};
  const arrival = new Promise<Parameters<typeof arrive>[0]>((resolve) => {
    arrive = resolve;
  });
  const giveUp = (message: string): void => arrive(new AuthError('SIGN_IN_FAILED', `${message} Sign in again.`));

  const servers = await listenAt(new URL(redirectUri), ({ url: address = '' }, browser) => {
    // A favicon request, or an old tab, must not end this sign-in.
    if (new URLSearchParams(address.split('?')[1]).get('state') === state) arrive({ address, browser });
    else answerBrowser(browser, 404, 'This is not the sign-in that ir-returns is waiting for.');
  });
  note(`Open this address in a browser and sign in to myIR:\n\n${url}\n`);
  const lead = servers.length > 0 ? 'Waiting for the browser. If it is on another machine,' : 'Then';
  note(`${lead} paste here the whole address that the browser ends up at, even if that page does not load.`);
  const lines = createInterface({ input: process.stdin })
    .on('line', (line) => line.trim() && arrive({ address: line.trim() }))
    .on('close', () => servers.length === 0 && giveUp('No address was pasted.'));
  const timer = setTimeout(() => giveUp('The sign-in was not finished within 15 minutes.'), LONGEST_WAIT_MS);

  let browser: ServerResponse | undefined;
  let verdict: [status: number, text: string] = [400, 'The sign-in failed. The terminal says why.'];
  try {
    const callback = await arrival;
    if (callback instanceof AuthError) throw callback;
    browser = callback.browser;
    await finish(callback.address);
    verdict = [200, 'You are signed in. You can close this page.'];
  } finally {
    if (browser) await answerBrowser(browser, ...verdict);
    clearTimeout(timer);
    lines.close();
    process.stdin.destroy();
    for (const server of servers) server.close().closeAllConnections();
  }
}
