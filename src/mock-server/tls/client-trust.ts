import { X509Certificate } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { TLSSocket } from 'node:tls';
import type { FastifyInstance } from 'fastify';
import { ConfigurationError, errorCode } from '../../common/errors.js';

/** What a client showed in its handshake. */
export interface ClientCertificate {
  commonName: string;
  issuerName: string;
  /** False if it comes from an authority that `clientCa` added, or from an unknown one. */
  isOurs: boolean;
}

const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;
const shown = new WeakMap<object, ClientCertificate>();

/** The certificates in a PEM or DER file, as PEM. Node itself passes over what it cannot read, in silence. */
export async function readAuthorities(path: string): Promise<string[]> {
  try {
    const bytes = await readFile(path);
    return (bytes.toString().match(PEM_CERTIFICATE) ?? [bytes]).map((one) => new X509Certificate(one).toString());
  } catch (cause) {
    const advice = "Give a PEM or DER file of the root authority's certificate.";
    const message = `The clientCa ${path} cannot be read as a certificate (${errorCode(cause)}). ${advice}`;
    throw new ConfigurationError('INVALID_OPTION', message, { cause });
  }
}

export function certificateOn(socket: object): ClientCertificate | undefined {
  return shown.get(socket);
}

/** Reads each connection's certificate before Node judges it, because Node closes a bad one before it tells anyone. */
export function watchCertificates({ server }: FastifyInstance, authorityPem: string): void {
  const { publicKey } = new X509Certificate(authorityPem);
  const watched = new WeakSet<TLSSocket>();
  const read = (socket: TLSSocket): void => {
    const { raw, subject, issuer } = socket.getPeerCertificate() ?? {};
    if (!raw) return;
    const isOurs = new X509Certificate(raw).verify(publicKey);
    shown.set(socket, { commonName: String(subject?.CN ?? ''), issuerName: String(issuer?.CN ?? ''), isOurs });
  };
  // No other event gives the socket while its handshake is under way.
  server.on('keylog', (_line: Buffer, socket: TLSSocket) => {
    if (!watched.has(socket)) socket.prependOnceListener('secure', () => read(socket));
    watched.add(socket);
  });
}
