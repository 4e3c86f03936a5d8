import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import {
  type ConnectionOptions,
  checkServerIdentity,
  createSecureContext,
  type DetailedPeerCertificate,
  type SecureContext,
} from 'node:tls';
import { ConfigurationError, errorCode } from '../../common/errors.js';
import type { TlsOptions } from '../options.js';
import { bareCause } from './network-errors.js';

const CONTENTS_NOT_PATH = "In a program, give the file's contents and not its path.";
const PASSPHRASE_SOURCES = 'tls.passphrase, or IR_RETURNS_TLS_PASSPHRASE on the command line';
const PEM_CERTIFICATE = /-----BEGIN [A-Z0-9 ]*CERTIFICATE-----[^-]+-----END [A-Z0-9 ]+-----/g;

function invalid(message: string, cause?: unknown): ConfigurationError {
  return new ConfigurationError('INVALID_TLS_CREDENTIALS', message, cause ? { cause: bareCause(cause) } : undefined);
}

function passphraseFault(name: string, passphrase: string | undefined, cause: unknown): ConfigurationError {
  const fault = passphrase ? `The passphrase of ${name} is wrong. Correct` : `${name} needs a passphrase. Set`;
  return invalid(`${fault} ${PASSPHRASE_SOURCES}.`, cause);
}

/** The first certificate in the PEM text. */
function readCertificate(name: string, pem: string | Buffer): X509Certificate {
  try {
    // As text, because X509Certificate takes DER bytes and TLS does not.
    return new X509Certificate(Buffer.from(pem).toString());
  } catch (cause) {
    const mend = 'Save it as UTF-8, or convert a DER file with `openssl x509 -inform der -in FILE -out cert.pem`.';
    throw invalid(`${name} holds no PEM certificate. ${mend} ${CONTENTS_NOT_PATH}`, cause);
  }
}

function readKey(key: string | Buffer, passphrase: string | undefined): KeyObject {
  try {
    return createPrivateKey({ key, passphrase });
  } catch (cause) {
    if (Buffer.from(key).includes('ENCRYPTED')) throw passphraseFault('tls.key', passphrase, cause);
    throw invalid(`tls.key holds no PEM private key. Give a .pfx or .p12 file as tls.pfx. ${CONTENTS_NOT_PATH}`, cause);
  }
}

function pfxFault(passphrase: string | undefined, cause: unknown): ConfigurationError {
  const words = `${errorCode(cause)} ${(cause as Error).message}`;
  if (/mac verify/i.test(words)) return passphraseFault('tls.pfx', passphrase, cause);
  if (/unsupported/i.test(words)) {
    return invalid(
      'tls.pfx uses legacy encryption (RC2), which Node cannot read. Export it again with AES-256, or run ' +
        '`openssl pkcs12 -legacy -in FILE -out client.pem` and give client.pem as both tls.cert and tls.key.',
      cause,
    );
  }
  return invalid(
    'tls.pfx is not a PKCS #12 file with a certificate and its key. Give PEM as tls.cert and tls.key.',
    cause,
  );
}

/** Names what is wrong with the credentials now, in place of the bare OpenSSL error that a handshake would give. */
export function secureContextFor({ cert, key, pfx, passphrase, ca }: TlsOptions = {}): SecureContext {
  // Node ignores an authority that it cannot read, and then trusts nothing.
  for (const authority of [ca ?? []].flat()) readCertificate('tls.ca', authority);
  if (pfx && (cert || key)) throw invalid('Give either tls.pfx, or tls.cert and tls.key, but not both.');
  if (!cert !== !key) throw invalid(`tls.${cert ? 'key' : 'cert'} is missing. A certificate and its key go together.`);
  // OpenSSL does not notice a mismatch between keys of different algorithms.
  if (cert && key && !readCertificate('tls.cert', cert).checkPrivateKey(readKey(key, passphrase))) {
    throw invalid(
      "tls.key is not the key of tls.cert. Give the key that made the certificate's signing request, " +
        'and put your own certificate first in tls.cert, before its intermediates.',
    );
  }
  try {
    return createSecureContext({ cert, key, pfx, passphrase, ca, minVersion: 'TLSv1.2' });
  } catch (cause) {
    if (pfx) throw pfxFault(passphrase, cause);
    throw invalid(
      `TLS cannot use tls.cert and tls.key (${errorCode(cause)}). Have the certificate issued again.`,
      cause,
    );
  }
}

export type TlsSettings = Pick<ConnectionOptions, 'secureContext' | 'rejectUnauthorized' | 'checkServerIdentity'>;

/** True if the server's certificate leads to one of the authorities, signature by signature. */
function leadsTo(authorities: readonly X509Certificate[], server: DetailedPeerCertificate): boolean {
  const seen = new Set<DetailedPeerCertificate>();
  for (let link = server; !seen.has(link); link = link.issuerCertificate) {
    seen.add(link);
    const certificate = new X509Certificate(link.raw);
    if (authorities.some(({ raw, publicKey }) => raw.equals(link.raw) || certificate.verify(publicKey))) return true;
    const issuer = link.issuerCertificate && new X509Certificate(link.issuerCertificate.raw);
    if (!issuer?.ca || !certificate.verify(issuer.publicKey)) return false;
  }
  return false;
}

/**
 * Given a PFX that holds issuers, Node trusts those for servers too, and may forget NODE_EXTRA_CA_CERTS. This undoes
 * both, so that a certificate's format does not change which servers are trusted.
 */
export function tlsSettingsFor(tls: TlsOptions = {}): TlsSettings {
  // Stated outright so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn it off.
  const settings = { secureContext: secureContextFor(tls), rejectUnauthorized: true };
  if (!tls.pfx) return settings;
  if (!tls.ca) {
    // What createSecureContext itself calls when it is given no `ca`. It replaces the authorities.
    settings.secureContext.context.addRootCerts();
    return settings;
  }
  const blocks = [tls.ca].flat().flatMap((pem) => Buffer.from(pem).toString().match(PEM_CERTIFICATE) ?? []);
  const authorities = blocks.map((pem) => readCertificate('tls.ca', pem));
  return {
    ...settings,
    checkServerIdentity: (host, certificate) =>
      leadsTo(authorities, certificate as DetailedPeerCertificate)
        ? checkServerIdentity(host, certificate)
        : Object.assign(new Error('No authority in tls.ca issued the certificate'), { code: 'CERT_UNTRUSTED' }),
  };
}
