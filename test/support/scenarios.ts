import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { selectRows } from '../../src/scenarios/catalogue.js';
import { runScenarios } from '../../src/scenarios/run.js';

/** Every result of a run. */
export async function runAgainst(client, { forms, ids, ...options } = {}) {
  const reports = await runScenarios({ client, rows: selectRows({ forms, ids }), ...options });
  return reports.flatMap(({ results }) => results);
}

export const idsWith = (wanted, results) => results.filter(({ outcome }) => outcome === wanted).map(({ id }) => id);

/**
 * A loopback server for the current test. `answer({ xml, token, operation })` gives the body, or `{ status, text }`,
 * or nothing to drop the connection.
 */
export async function startServer(answer) {
  const server = createServer(async (request, response) => {
    const xml = await text(request);
    const token = request.headers.authorization?.slice('Bearer '.length) ?? null;
    const given = await answer({ xml, token, operation: /\/(\w+)<\/a:Action>/.exec(xml)[1] });
    if (given === undefined) return request.socket.destroy();
    response.writeHead(given.status ?? 200, { 'content-type': 'application/soap+xml' }).end(given.text ?? given);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { server, url, environment: { returnsUrl: url, oauthUrl: url } };
}
