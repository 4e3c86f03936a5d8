import { isLoopback } from '../common/loopback.js';

/** IR's test or production service, or the addresses of another, such as the mock. */
export type Environment = 'test' | 'production' | { returnsUrl: string; oauthUrl: string };

/** The cloud endpoint demands a client certificate; the desktop endpoint does not. */
export type Endpoint = 'cloud' | 'desktop';

const IR_HOSTS = { test: 'test5.services.ird.govt.nz', production: 'services.ird.govt.nz' };
const RETURNS_PATHS = { cloud: ':4046/gateway/gws/returns/', desktop: '/gateway2/gws/returns/' };

export function returnsUrlOf(environment: Environment, endpoint: Endpoint = 'cloud'): URL {
  if (typeof environment !== 'string') return new URL(environment.returnsUrl);
  return new URL(`https://${IR_HOSTS[environment]}${RETURNS_PATHS[endpoint]}`);
}

/** Ends in a slash, so that `token` and its siblings resolve beneath it. */
export function oauthUrlOf(environment: Environment): URL {
  if (typeof environment === 'string') return new URL(`https://${IR_HOSTS[environment]}/gateway3/oauth/`);
  const url = new URL(environment.oauthUrl);
  if (!url.pathname.endsWith('/')) url.pathname += '/';
  return url;
}

/** `production`, `test`, `loopback` or the host. IR's own addresses keep their names when written out in full. */
export function environmentNameOf(environment: Environment): string {
  const url = returnsUrlOf(environment);
  if (isLoopback(url.hostname)) return 'loopback';
  const host = url.hostname.replace(/\.$/, '');
  return Object.entries(IR_HOSTS).find(([, irHost]) => irHost === host)?.[0] ?? host;
}
