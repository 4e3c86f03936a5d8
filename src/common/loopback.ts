import { isIPv4 } from 'node:net';

/** Takes a host as a URL writes it, or as a server listens on it: IPv6 with or without its brackets. */
export function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host) || (isIPv4(host) && host.startsWith('127.'));
}
