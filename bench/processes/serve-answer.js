import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { Readable } from 'node:stream';

/** Answers every request with one file, over mutual TLS, with the certificates that a mock left in `dir`. */
const [dir, path] = process.argv.slice(2);
const [ca, cert, key] = ['ca', 'server', 'server-key'].map((name) => readFileSync(join(dir, `${name}.pem`)));
const answer = readFileSync(path);
/** Given all at once, Node would encrypt it all before it sent any, and the client would be timed waiting. */
const PIECE_BYTES = 256 * 1024;
const pieces = Array.from({ length: Math.ceil(answer.length / PIECE_BYTES) }, (_, index) =>
  answer.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
);
const server = createServer({ ca, cert, key, requestCert: true }, (request, response) => {
  response.setHeader('content-type', 'application/soap+xml; charset=utf-8');
  response.setHeader('content-length', answer.length);
  request.resume().on('end', () => Readable.from(pieces).pipe(response));
});
server.listen(0, '127.0.0.1', () => console.log(JSON.stringify(`https://127.0.0.1:${server.address().port}/`)));
