import type { TLSSocket } from 'node:tls';
import { errorCode } from '../../common/errors.js';
import { certificateOn } from './client-trust.js';

type Reason = [message: string, mend: string];

const SEND_CERTIFICATE =
  "Send the mock's client certificate, or start the mock with --client-ca and your certificate's root authority.";
const TRUST_THE_MOCK =
  "Make the client trust the mock's certificate authority (ca.pem), and use a host name that is in the mock's certificate.";

/** Some clients, such as curl, judge the server's name only once the handshake is over. */
export const SENT_NOTHING: Reason = ['The client hung up after the handshake, and sent no request', TRUST_THE_MOCK];

/** By OpenSSL's name for the failure. */
const REASONS: [RegExp, ...Reason][] = [
  [
    /PEER_DID_NOT_RETURN/,
    'The client sent no certificate',
    `${SEND_CERTIFICATE} Java sends no certificate unless the mock trusts its issuer.`,
  ],
  [/HTTP_REQUEST|PROXY_REQUEST/, 'The client used plain HTTP', 'Use an https URL, with no proxy.'],
  [/UNSUPPORTED_PROTOCOL|VERSION_TOO_LOW/, 'The client offered an old version of TLS', 'Use TLS 1.2 or 1.3.'],
  [/NO_SHARED/, "The client offered none of IR's cipher suites", 'Offer TLS 1.3, or ECDHE-ECDSA with AES-GCM.'],
  [/ALERT_(?:UNKNOWN_CA|.*CERTIFICATE)/, "The client refused the mock's certificate", TRUST_THE_MOCK],
  [/HANDSHAKE_TIMEOUT/, 'The handshake did not finish in time', 'Check that the client uses TLS.'],
];

export function whyHandshakeFailed(error: Error, socket: TLSSocket): Reason {
  const certificate = certificateOn(socket);
  if (certificate && socket.authorizationError) {
    const which = `The client certificate ${certificate.commonName}, issued by ${certificate.issuerName},`;
    return [`${which} is not accepted (${socket.authorizationError})`, SEND_CERTIFICATE];
  }
  const code = String(errorCode(error));
  const [, ...reason] = REASONS.find(([pattern]) => pattern.test(code)) ?? [];
  return reason.length > 0 ? (reason as Reason) : [`The client broke off the handshake (${code})`, TRUST_THE_MOCK];
}
