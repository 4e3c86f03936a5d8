import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import * as v from 'valibot';
import { parseOptions } from '../../common/options.js';
import type { MockConnection } from '../types/server.js';
import { HOSTNAME, PORTS } from './input-schemas.js';

/** Supplies the connection details to a caller that cannot read the mock's folder. */
export interface ConnectionSource {
  connection(): MockConnection;
  /** Makes the server's certificate valid for one more name, until the mock stops. */
  addHostname(hostname: string): void;
}

const FILES = ['ca', 'cert', 'key', 'pfx', 'trustStore'] as const;

/** The details as seen from outside: `host` is the caller's Host header, and each path becomes a URL. */
export function connectionFor(host: string, query: unknown, source: ConnectionSource): MockConnection {
  const { cloudPort, desktopPort } = parseOptions(PORTS, query, 'Invalid ports');
  const connection = source.connection();
  const origin = URL.canParse(`http://${host}`) ? new URL(`http://${host}`) : undefined;
  const given = { Host: origin?.hostname.replace(/^\[|\]$/g, '') };
  source.addHostname(parseOptions(v.object({ Host: HOSTNAME }), given, 'Invalid header').Host);
  const { hostname, href } = new URL('/', origin);
  const moved = (url: string, port?: number): string =>
    Object.assign(new URL(url), { hostname }, port && { port }).href;
  return {
    ...connection,
    cloudUrl: moved(connection.cloudUrl, cloudPort),
    desktopUrl: moved(connection.desktopUrl, desktopPort),
    oauthUrl: moved(connection.oauthUrl, desktopPort),
    controlUrl: href,
    ...Object.fromEntries(FILES.map((name) => [name, `${href}files/${basename(connection[name])}`])),
  };
}

/** Only the files that the connection details name, so never the authority's or the server's key. */
export async function connectionFile(name: string, source: ConnectionSource): Promise<Buffer | undefined> {
  const connection = source.connection();
  const path = FILES.map((field) => connection[field]).find((candidate) => basename(candidate) === name);
  return path === undefined ? undefined : readFile(path);
}
