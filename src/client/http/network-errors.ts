import type { IncomingHttpHeaders } from 'node:http';
import { types } from 'node:util';
import { errorCode, TransportError } from '../../common/errors.js';

/** Why an attempt got no usable answer. */
export interface Failure {
  error: TransportError;
  /** False only when it is certain that the server did not act on the request. */
  mayBeTaken: boolean;
  /** The least wait before a repeat. Absent when repeating the request would not help. */
  repeatAfterMs?: number;
  /** These are present if an answer had begun. */
  status?: number;
  headers?: IncomingHttpHeaders;
  /** What came of the answer, unless a reader took it. */
  partialBody?: string;
}

/** The server, as errors speak of it. */
export interface Peer {
  /** With any proxy, but not the proxy's password. */
  name: string;
  wantsCertificate: boolean;
}

/** A library's error with only its words and code. Its other fields may hold the bytes of a request or an answer. */
export function bareCause(error: unknown): Error {
  // Under Jest, Node's own errors are no instances of the `Error` that is in scope.
  const { name, message } = types.isNativeError(error) || error instanceof Error ? error : new Error('Unknown failure');
  return Object.assign(new Error(message), { name, code: errorCode(error) });
}

/** The code for a server that hung up before our first byte, at the end of the handshake or just after. */
export const HUNG_UP = 'HUNG_UP';

const CLIENT_CERTIFICATE_MEND =
  'Check that tls holds the certificate registered for this environment, with its intermediates, and that it has ' +
  'not expired. `ir-returns doctor` checks each.';

/**
 * Alerts that only a handshake can end in. Under TLS 1.3 they come after the client has finished its side, so the
 * request may have been written, but the server never read it.
 */
const CERTIFICATE_ALERT =
  /ALERT_(?:CERTIFICATE_|BAD_CERTIFICATE|UNSUPPORTED_CERTIFICATE|UNKNOWN_CA|ACCESS_DENIED|HANDSHAKE_FAILURE)/;

const NO_COMMON_CIPHER =
  "the server takes none of the ciphers that Node offers. Check for a --tls-cipher-list in NODE_OPTIONS, Node's " +
  'OpenSSL settings, and a proxy that inspects traffic.';

type Faults = readonly (readonly [code: RegExp, explanation: string])[];

const CLIENT_CERTIFICATE_FAULTS: Faults = [
  // TLS 1.2 has one alert for both causes.
  [
    /ALERT_HANDSHAKE_FAILURE/,
    `the server did not accept the client certificate, or got none. ${CLIENT_CERTIFICATE_MEND} If they pass, ${NO_COMMON_CIPHER}`,
  ],
  [
    new RegExp(HUNG_UP),
    `the server hung up, as it does on an untrusted client certificate. ${CLIENT_CERTIFICATE_MEND}`,
  ],
];

const TLS_FAULTS: Faults = [
  [/ALERT_(?:HANDSHAKE_FAILURE|INSUFFICIENT_SECURITY)|NO_CIPHERS|NO_SHARED_CIPHER/, NO_COMMON_CIPHER],
  [CERTIFICATE_ALERT, `the server did not accept the client certificate, or got none. ${CLIENT_CERTIFICATE_MEND}`],
  [
    new RegExp(HUNG_UP),
    'the server hung up, as it may when it is restarting or has no cipher in common with Node. Check the address, ' +
      'and any firewall or proxy.',
  ],
  [/ALTNAME/, "the server's certificate is for another name. Check the address, and whether a proxy is in the way."],
  [/^CERT_(?:HAS_EXPIRED|NOT_YET)/, "the server's certificate is out of date. Check this machine's clock."],
  [
    /CERT|UNABLE_TO_VERIFY|INVALID_CA|INVALID_PURPOSE/,
    "the server's certificate is not trusted. For the mock, or a proxy that inspects traffic, give its authority as tls.ca.",
  ],
  [/^ERR_(?:SSL|TLS)_|^EPROTO$/, 'the server does not speak TLS 1.2 or 1.3 there. Check the address and its port.'],
];

const NETWORK_FAULTS: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'the connection was refused. Check the address, and that the server is running.',
  ENOTFOUND: "the name was not found. Check the address and this machine's DNS.",
  UND_ERR_CONNECT_TIMEOUT: 'connecting timed out. Check that the firewall allows this port, or set a proxy.',
};

/** Explains an error from the socket. `sent` says whether any of the request was written. */
export function networkFailure(thrown: unknown, { name: place, wantsCertificate }: Peer, sent: boolean): Failure {
  const cause = bareCause(thrown);
  const code = cause.message.includes('before secure TLS connection') ? HUNG_UP : (errorCode(thrown) ?? cause.name);
  const fail = (kind: TransportError['code'], message: string): TransportError =>
    new TransportError(kind, message, { cause });

  if (sent && !CERTIFICATE_ALERT.test(code)) {
    const message = `The connection to ${place} broke before a whole answer came (${code}).`;
    return { error: fail('CONNECTION_LOST', message), mayBeTaken: true, repeatAfterMs: 0 };
  }
  const faults = wantsCertificate ? [...CLIENT_CERTIFICATE_FAULTS, ...TLS_FAULTS] : TLS_FAULTS;
  const tlsFault = faults.find(([pattern]) => pattern.test(code))?.[1];
  if (tlsFault) {
    const error = fail('TLS_FAILED', `TLS to ${place} failed (${code}): ${tlsFault}`);
    // A server that is restarting hangs up in the same way.
    return { error, mayBeTaken: false, repeatAfterMs: code === HUNG_UP ? 0 : undefined };
  }
  const proxyStatus = /^Proxy response \((\d+)\)/.exec(cause.message)?.[1];
  const explanation = proxyStatus
    ? `the proxy answered HTTP ${proxyStatus}. Check its user name and password, and that it allows this port.`
    : (NETWORK_FAULTS[code] ?? 'the connection failed. Check the network, the firewall and any proxy.');
  const error = fail('UNREACHABLE', `Cannot reach ${place} (${code}): ${explanation}`);
  return { error, mayBeTaken: false, repeatAfterMs: proxyStatus?.startsWith('4') ? undefined : 0 };
}
