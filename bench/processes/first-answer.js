// Starts the mock or bare Fastify, sends one File, and prints the milliseconds since this process began.
import { readFileSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

const [kind, dir, requestFile] = process.argv.slice(2);

async function startMock() {
  const { startMockServer } = await import('ir-returns/mock-server');
  const { connection, clientOptions, close } = await startMockServer();
  return { url: connection.cloudUrl, tls: clientOptions().tls, token: connection.accessToken, close };
}

async function startBare() {
  const { startEcho } = await import('./echo-server.js');
  const [ca, cert, key] = ['ca', 'client', 'client-key'].map((name) => readFileSync(join(dir, `${name}.pem`)));
  return { url: await startEcho(dir), tls: { ca, cert, key } };
}

const { url, tls, token, close } = await (kind === 'mock' ? startMock() : startBare());
const headers = { 'content-type': 'application/soap+xml', authorization: `Bearer ${token}` };
const answer = await new Promise((resolve) => {
  request(url, { method: 'POST', headers, ...tls }, (response) => resolve(text(response))).end(
    readFileSync(requestFile),
  );
});
console.log(performance.now());
await close?.();
process.exit(answer.includes(kind === 'mock' ? 'gatewayId' : 'lineItems') ? 0 : 1);
