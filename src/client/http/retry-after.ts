import type { IncomingHttpHeaders } from 'node:http';

/** NaN unless it is one of HTTP's three forms of date. The oldest names no zone, and means GMT. */
function parseHttpDate(text = ''): number {
  return /^[A-Za-z]{3,9},? .*\d\d:\d\d:\d\d/.test(text) ? Date.parse(text.replace(/(?: GMT)?$/, ' GMT')) : Number.NaN;
}

/** The wait that an answer's Retry-After asks for, in seconds or as a date. Of several, the longest. */
export function retryAfterMsOf(headers: IncomingHttpHeaders): number | undefined {
  // By the server's own clock, so that ours need not agree with it.
  const nowMs = parseHttpDate(String(headers.date)) || Date.now();
  const waits = [headers['retry-after'] ?? []]
    .flat()
    .map((text) => text.trim())
    .map((text) => (/^\d+(?:\.\d+)?$/.test(text) ? Math.ceil(Number(text) * 1000) : parseHttpDate(text) - nowMs))
    .filter((waitMs) => !Number.isNaN(waitMs));
  return waits.length > 0 ? Math.min(Math.max(0, ...waits), Number.MAX_SAFE_INTEGER) : undefined;
}
