import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';

/** Answers every request with one file, over mutual TLS, with the certificates that a mock left in `dir`. */
const [dir, path] = process.argv.slice(2);
const [ca, cert, key] = ['ca', 'server', 'server-key'].map((name) => readFileSync(join(dir, `${name}.pem`)));
const answer = readFileSync(path);
const server = createServer({ ca, cert, key, requestCert: true }, (request, response) => {
  response.setHeader('content-type', 'application/soap+xml; charset=utf-8');
  request.resume().on('end', () => response.end(answer));
});
server.listen(0, '127.0.0.1', () => console.log(JSON.stringify(`https://127.0.0.1:${server.address().port}/`)));
