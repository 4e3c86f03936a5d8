import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Environment, returnsUrlOf } from '../client/environment.js';
import { TransportError } from '../common/errors.js';
import type { MockConnection, MockControls } from '../mock-server/index.js';

/** The controls that scenarios use. */
export type Controls = Pick<MockControls, 'seed' | 'snapshot' | 'restore' | 'issueToken' | 'getClock' | 'setClock'>;

const TIMEOUT_MS = 60_000;

/** A mock in another process, by way of its control routes. */
function remoteControls({ controlUrl, controlToken }: Pick<MockConnection, 'controlUrl' | 'controlToken'>): Controls {
  const headers = {
    'content-type': 'application/json',
    ...(controlToken && { authorization: `Bearer ${controlToken}` }),
  };

  async function call<Result>(method: string, route: string, body?: object): Promise<Result> {
    const url = new URL(route, controlUrl);
    let response: Response;
    let text: string;
    try {
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      response = await fetch(url, { method, headers, body: body && JSON.stringify(body), redirect: 'error', signal });
      text = await response.text();
    } catch (cause) {
      throw new TransportError(
        'UNREACHABLE',
        `The mock is not responding at ${url}. Start it with \`ir-returns mock\`.`,
        { cause },
      );
    }
    try {
      if (response.ok) return (text ? JSON.parse(text) : undefined) as Result;
    } catch {
      // Not JSON, so not a mock: reported below.
    }
    const said = `HTTP ${response.status} from ${url}: ${text.slice(0, 500)}`;
    throw new TransportError(
      'HTTP_ERROR',
      `The mock could not be set up for the scenarios. Restart it, and run again. ${said}`,
    );
  }

  return {
    seed: (seed) => call('POST', 'seed', seed),
    snapshot: () => call('GET', 'snapshot'),
    restore: (snapshot) => call('PUT', 'snapshot', snapshot),
    issueToken: (request) => call('POST', 'tokens', request),
    getClock: () => call('GET', 'clock'),
    setClock: (now) => call('PUT', 'clock', { now }),
  };
}

/** `ir-returns mock` writes connection.json beside its config and its certificates. Any other file is ignored. */
async function readConnection(dir: string, returnsUrl: URL): Promise<MockConnection | undefined> {
  try {
    const connection = JSON.parse(await readFile(join(dir, 'connection.json'), 'utf8')) as MockConnection;
    const isThisEndpoint = [connection.cloudUrl, connection.desktopUrl].some(
      (url) => new URL(url).origin === returnsUrl.origin,
    );
    return isThisEndpoint && new URL(connection.controlUrl).hostname === returnsUrl.hostname ? connection : undefined;
  } catch {
    return undefined;
  }
}

/** The controls of the environment's mock, if a connection.json beside one of the files shows that it is one. */
export async function findControls(environment: Environment, files: readonly string[]): Promise<Controls | undefined> {
  for (const file of files) {
    const connection = await readConnection(dirname(file), returnsUrlOf(environment));
    if (connection) return remoteControls(connection);
  }
  return undefined;
}
