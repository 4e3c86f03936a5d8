import { execFile } from 'node:child_process';
import { createServer } from 'node:http';
import { pipeline } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { TYPESCRIPT_LOADER } from '../support/cli.js';
import { failureOf, listen, reply, scripted, scriptedServer } from '../support/scripted-server.js';
import { FILED, line, PROCESSING, part, QUERY, retrieved } from '../support/soap-answers.js';

async function runFixture(name, nodeArguments, args) {
  const script = fileURLToPath(new URL(`fixtures/${name}.ts`, import.meta.url));
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [
    ...nodeArguments,
    ...TYPESCRIPT_LOADER,
    script,
    ...args,
  ]);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const endless =
  (start, piece, status = 200) =>
  (response) => {
    const block = piece.repeat(Math.ceil(65_536 / piece.length));
    function* body() {
      yield start;
      for (;;) yield block;
    }
    pipeline(body, response.writeHead(status), () => {});
  };

const [OPEN_RETURN] = retrieved(part('7001', '|')).split('|');
const ENTITIES = '<!DOCTYPE a [<!ENTITY b "bbbbbbbbbb"><!ENTITY c "&b;&b;&b;&b;&b;&b;">]><a>&c;</a>';

const HOSTILE = {
  text: [endless(`${OPEN_RETURN}<f:lineItems><f:primaryName>`, 'x'), /without a tag/],
  comment: [endless(`${OPEN_RETURN}<!--`, '<a> '), /without a tag/],
  attribute: [endless('<a b="', 'x'), /without a tag/],
  nesting: [endless('', '<a>'), /nest more than/],
  lines: [endless(OPEN_RETURN, line('A')), /occurs more often/],
  parts: [endless(retrieved('|').split('|')[0], part('7001', line('A'))), /occurs more often/],
  unknown: [endless(OPEN_RETURN, `<a>${'x'.repeat(1000)}</a>`), /over the limit/],
  entities: [reply(200, ENTITIES), /DOCTYPE/],
  errorPage: [endless('', 'x', 500), /over the limit of 16,000,000 bytes/],
  promise: [
    (response) => response.writeHead(200, { 'content-length': 1e10 }).write('<'),
    /over the limit of 500,000,000/,
  ],
  zipped: [
    reply(200, Buffer.concat([gzipSync(OPEN_RETURN), ...Array(200).fill(gzipSync(Buffer.alloc(10_000_000, 'x')))]), {
      'content-encoding': 'gzip',
    }),
    /without a tag/,
  ],
  zippedPage: [reply(500, gzipSync(Buffer.alloc(20_000_000)), { 'content-encoding': 'gzip' }), /over the limit/],
  headers: [reply(200, '', { 'x-long': 'x'.repeat(200_000) }), /HEADERS_OVERFLOW/],
};

test('every endless or explosive answer is refused, in a process with 96 MB of heap', async () => {
  const { url } = await scriptedServer([(response, request) => HOSTILE[request.url.slice(1)][0](response)]);
  const { outcomes, grownMb } = await runFixture(
    'hostile-calls',
    ['--max-old-space-size=96'],
    [url, ...Object.keys(HOSTILE)],
  );
  for (const [name, [, reason]] of Object.entries(HOSTILE)) {
    expect(outcomes[name], name).toEqual({
      file: expect.stringMatching(/^OUTCOME_UNKNOWN/),
      read: expect.stringMatching(reason),
    });
  }
  expect(grownMb).toBeLessThan(200);
});

test('an answer past a limit is not asked for again', async () => {
  const { client, requests } = await scripted([retrieved(part('7001', line('A').repeat(100))), HOSTILE.nesting[0]], {
    maxResponseBytes: 5000,
  });
  await expect(client.retrieveReturn(QUERY)).rejects.toThrow(/limit of 5,000 bytes/);
  await expect(client.retrieveStatus(QUERY)).rejects.toThrow(/nest more than/);
  expect(requests).toHaveLength(2);
});

test('an answer that drips for ever times out', async () => {
  const drip = (response) => {
    const timer = setInterval(() => response.write(' '), 10);
    response.on('close', () => clearInterval(timer));
  };
  const { client } = await scripted([drip], { timeoutMs: 300, retries: 0 });
  expect((await failureOf(client.retrieveStatus(QUERY))).code).toBe('TIMED_OUT');
});

test('memory, sockets and listeners stay flat over 10,000 calls, failures among them', {
  timeout: 600_000,
}, async () => {
  let served = 0;
  let mostSockets = 0;
  const server = createServer(async (request, response) => {
    const body = await text(request);
    mostSockets = Math.max(mostSockets, sockets.open.size);
    if (++served % 101 === 0) response.destroy();
    else reply(served % 103 === 0 ? 503 : 200, body.includes('fileRequest') ? FILED : PROCESSING)(response);
  });
  const { url, sockets } = await listen(server);
  const { samples, outcomes } = await runFixture('many-calls', ['--expose-gc'], [url, '10000']);
  expect(outcomes.answered).toBeGreaterThan(9800);
  expect(outcomes.OUTCOME_UNKNOWN).toBeGreaterThan(20);
  // 200 bytes kept from each call would fail this.
  expect(samples[4].bytes - samples[1].bytes).toBeLessThan(1_200_000);
  expect(samples[4].resources).toBeLessThanOrEqual(samples[0].resources + 4);
  expect(samples.map(({ listeners }) => listeners)).toEqual([0, 0, 0, 0, 0]);
  expect(mostSockets).toBeLessThanOrEqual(12);
});

test('importing the library leaves the heavy dependencies for the first call', async () => {
  const hook = `import { writeSync } from 'node:fs';
    export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context));`;
  const script = `import { register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    await import('${new URL('../../src/index.ts', import.meta.url)}');`;
  const { stdout } = await promisify(execFile)(process.execPath, [
    ...TYPESCRIPT_LOADER,
    '--input-type=module',
    '-e',
    script,
  ]);
  expect(stdout).toContain('oauth-client');
  expect(stdout).not.toMatch(/undici|openid-client|pino/);
});
