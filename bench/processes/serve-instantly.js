import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';

/** Reads each request to its end over mutual TLS, then gives the answer that was recorded for its operation. */
const read = (name) => readFileSync(join(process.argv[2], name));
const [ca, cert, key] = ['ca', 'server', 'server-key'].map((name) => read(`${name}.pem`));
const answers = JSON.parse(read('answers.json'));

const server = createServer({ ca, cert, key, requestCert: true }, (request, response) => {
  let start = '';
  request.on('data', (chunk) => {
    if (start.length < 1000) start += chunk.toString('latin1', 0, 1000);
  });
  request.on('end', () => {
    response.setHeader('content-type', 'application/soap+xml; charset=utf-8');
    response.end(answers[/(\w+)<\/a:Action>/.exec(start)[1]]);
  });
});
server.listen(0, '127.0.0.1', () => console.log(JSON.stringify(`https://127.0.0.1:${server.address().port}/`)));
