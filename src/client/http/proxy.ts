import { unescape as decodeLeniently } from 'node:querystring';
import { ConfigurationError } from '../../common/errors.js';
import type { ConnectionOptions } from '../options.js';

export interface ProxyAddress {
  /** Without the user name and password. */
  url: URL;
  authorization?: string;
}

/** As curl reads them: the lower-case name first. */
function variable(name: string): string {
  return (process.env[name.toLowerCase()] || process.env[name] || '').trim();
}

/** Not undici's EnvHttpProxyAgent, which hides its choice from our errors and fails on a `%` in a password. */
function isExempt({ hostname, port }: URL): boolean {
  const bare = (host: string): string => host.replace(/^\*?\.|^\[|\]$|\.$/g, '');
  return variable('NO_PROXY')
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const [, host = entry, onlyPort] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
      if (onlyPort && onlyPort !== (port || '443')) return false;
      return host === '*' || (host !== '' && `.${bare(hostname)}`.endsWith(`.${bare(host)}`));
    });
}

export const PROXY_FORM =
  'must be an http or https address, such as http://proxy.example:3128. ' +
  'In a user name or password, write \\ as %5C, / as %2F, ? as %3F and # as %23';

/** Any of those four characters ends the host early, so that the user name would be taken for the proxy's. */
export function isProxyAddress({ protocol, pathname, search, hash }: URL): boolean {
  return /^https?:$/.test(protocol) && !`${pathname}${search}${hash}`.includes('@');
}

function proxyInEnvironment(server: URL): string | undefined {
  const given = variable('HTTPS_PROXY');
  if (!given || isExempt(server)) return undefined;
  const address = given.includes('://') ? given : `http://${given}`;
  if (URL.canParse(address) && isProxyAddress(new URL(address))) return address;
  throw new ConfigurationError('INVALID_OPTION', `HTTPS_PROXY ${PROXY_FORM}.`);
}

/** The proxy to tunnel through, if any. */
export function proxyFor(
  server: URL,
  { proxy, proxyFromEnv }: Pick<ConnectionOptions, 'proxy' | 'proxyFromEnv'>,
): ProxyAddress | undefined {
  // Plain http is for loopback, and must not leave the machine by way of a proxy.
  if (server.protocol !== 'https:') return undefined;
  const address = proxy ?? (proxyFromEnv ? proxyInEnvironment(server) : undefined);
  if (!address) return undefined;
  const { origin, username, password } = new URL(address);
  // A `%` that begins no escape stands for itself.
  const credentials = Buffer.from(`${decodeLeniently(username)}:${decodeLeniently(password)}`).toString('base64');
  return { url: new URL(origin), ...((username || password) && { authorization: `Basic ${credentials}` }) };
}
