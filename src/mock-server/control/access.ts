import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { isLoopback } from '../../common/loopback.js';
import { bearerToken } from '../oauth/tokens.js';

export interface ControlAccess {
  controlToken?: string;
  /** The names by which the mock is known. */
  hostnames: readonly string[];
}

export interface ControlFailure {
  status: number;
  code: string;
  message: string;
}

function isSameSecret(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

/** Why a request may not use the control routes, if it may not. */
export function accessFailure(headers: IncomingHttpHeaders, access: ControlAccess): ControlFailure | undefined {
  const { host = '', origin, 'sec-fetch-site': site = 'none' } = headers;
  const isOwnOrigin = origin === undefined || origin.replace(/^https?:\/\//, '') === host;
  if (!isOwnOrigin || (site !== 'none' && site !== 'same-origin')) {
    return { status: 403, code: 'FORBIDDEN', message: 'Another web page cannot use the control routes.' };
  }
  if (access.controlToken !== undefined) {
    if (isSameSecret(bearerToken(headers.authorization) ?? '', access.controlToken)) return undefined;
    const message = 'Send the control token, which is in connection.json, as a Bearer header.';
    return { status: 401, code: 'TOKEN_REQUIRED', message };
  }
  // A page that points its own name at 127.0.0.1 counts as the same origin, but still sends that name as the host.
  const hostname = host
    .replace(/:\d+$/, '')
    .replace(/^\[|\]$/g, '')
    .toLowerCase();
  if (isLoopback(hostname) || access.hostnames.includes(hostname)) return undefined;
  const message =
    'The mock does not know this host name. Use 127.0.0.1, or add the name with --hostname (the hostnames option).';
  return { status: 403, code: 'FORBIDDEN', message };
}
