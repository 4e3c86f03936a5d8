import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { text } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { ReturnsClient } from '../../src/index.js';
import { SOFTWARE } from './returns.js';

/** Listens on loopback until the test ends, and keeps count of the sockets. */
export async function listen(server, { port = 0, protocol = 'http' } = {}) {
  const sockets = { open: new Set(), total: 0 };
  server.on('connection', (socket) => {
    sockets.total++;
    sockets.open.add(socket.on('close', () => sockets.open.delete(socket)));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    for (const socket of sockets.open) socket.destroy();
  };
  onTestFinished(close);
  return { url: `${protocol}://127.0.0.1:${server.address().port}`, port: server.address().port, sockets, close };
}

/** A loopback port that nothing listens on. */
export async function closedPort() {
  const { port, close } = await listen(createServer());
  close();
  return port;
}

export const reply =
  (status, body = '', headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body);

/**
 * Gives each request the next answer in the script, and repeats the last. An answer is the body of an HTTP 200, or a
 * function of the response and the request as it was recorded.
 */
export async function scriptedServer(script, { tls, port } = {}) {
  const requests = [];
  const handle = async (incoming, response) => {
    const body = await text(incoming).catch(() => undefined);
    const { url, headers, socket } = incoming;
    const request = { url, headers, body, peer: socket.getPeerCertificate?.().subject?.CN, atMs: performance.now() };
    const answer = script[Math.min(requests.push(request), script.length) - 1];
    (typeof answer === 'function' ? answer : reply(200, answer))(response, request);
  };
  const server = tls ? createTlsServer(tls, handle) : createServer(handle);
  return { ...(await listen(server, { port, protocol: tls ? 'https' : 'http' })), requests };
}

export const environmentAt = (url, oauthUrl = url) => ({ returnsUrl: `${url}/gateway/gws/returns/`, oauthUrl });

/** A client of the server at `url` that does not wait between repeats, closed when the test ends. */
export function clientOf({ url }, options = {}) {
  const defaults = { environment: environmentAt(url), software: SOFTWARE, auth: 'secret-token', retryDelayMs: 0 };
  const client = new ReturnsClient({ ...defaults, ...options });
  onTestFinished(() => client.close());
  return client;
}

/** A scripted server and a client of it. */
export async function scripted(script, options) {
  const server = await scriptedServer(script);
  return { ...server, client: clientOf(server, options) };
}

/** The error that the promise rejects with. */
export function failureOf(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, but got ${JSON.stringify(value)}`)),
    (error) => error,
  );
}

/** Cuts short each wait of five seconds or more, other than the default timeout, and gives the list of them. */
export function skipWaits() {
  const [waits, realTimer] = [[], setTimeout];
  const spy = vi.spyOn(globalThis, 'setTimeout').mockImplementation((callback, delayMs, ...rest) => {
    const isWait = delayMs >= 5000 && delayMs !== 120_000;
    if (isWait) waits.push(delayMs);
    return realTimer(callback, isWait ? 0 : delayMs, ...rest);
  });
  onTestFinished(() => spy.mockRestore());
  return waits;
}
