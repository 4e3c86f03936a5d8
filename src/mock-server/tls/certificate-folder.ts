import { createPrivateKey, X509Certificate } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { join, resolve } from 'node:path';
import { ConfigurationError, errorCode } from '../../common/errors.js';
import type { IssuedCertificate } from '../types/controls.js';
import {
  AUTHORITY_NAME,
  CLIENT_COMMON_NAME,
  createAuthority,
  issueClientCertificate,
  issueServerCertificate,
} from './certificates.js';

/** A certificate is remade this long before it expires, so that it does not lapse during a run. */
const RENEW_AHEAD_MS = 30 * 86_400_000;
/** Java's customary one. The key that it guards lies beside it in the clear. */
export const PFX_PASSPHRASE = 'changeit';
const PRIVATE = 0o600;
/** The client's key opens only this mock, and other containers on a shared volume run as other users. */
const SHARED = 0o644;

export interface Certificates {
  authority: IssuedCertificate;
  server: IssuedCertificate;
  client: IssuedCertificate;
  paths: { ca: string; cert: string; key: string; pfx: string; trustStore: string };
}

type CertificateTest = (certificate: X509Certificate) => boolean;

function parseCertificate(pem: string): X509Certificate | undefined {
  try {
    return new X509Certificate(pem);
  } catch {
    return undefined;
  }
}

function isUsable(certificate: X509Certificate, key: string): boolean {
  const now = Date.now();
  if (Date.parse(certificate.validFrom) > now || Date.parse(certificate.validTo) < now + RENEW_AHEAD_MS) return false;
  try {
    return certificate.checkPrivateKey(createPrivateKey(key));
  } catch {
    return false;
  }
}

async function keepOrMake(
  stem: string,
  keyMode: number,
  isSuitable: CertificateTest,
  make: () => IssuedCertificate,
): Promise<IssuedCertificate> {
  const [certFile, keyFile] = [`${stem}.pem`, `${stem}-key.pem`];
  // If the folder itself is at fault, writing will say so.
  const read = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');
  const [cert, key] = await Promise.all([read(certFile), read(keyFile)]);
  const certificate = cert ? parseCertificate(cert) : undefined;
  if (certificate ? certificate.issuer !== `CN=${AUTHORITY_NAME}` : key) {
    const found = `${certificate ? certFile : keyFile} may not be the mock's own, so it is not replaced`;
    throw new ConfigurationError('INVALID_OPTION', `${found}. Remove it, or choose another folder.`);
  }
  if (certificate && isUsable(certificate, key) && isSuitable(certificate)) return { cert, key };
  const made = make();
  await writeFile(certFile, made.cert);
  await writeFile(keyFile, made.key, { mode: keyMode });
  return made;
}

/** A store holds its certificate in the clear, which tells whether it is current. */
async function keepOrMakeStore(path: string, kind: 'keyStore' | 'trustStore', of: IssuedCertificate): Promise<string> {
  const kept = await readFile(path).catch(() => undefined);
  if (!kept?.includes(new X509Certificate(of.cert).raw)) {
    const stores = await import('./key-stores.js');
    await writeFile(path, stores[kind](of, PFX_PASSPHRASE), { mode: SHARED });
  }
  return path;
}

function namesExactly(certificate: X509Certificate, hostnames: readonly string[]): boolean {
  return (
    certificate.subjectAltName?.split(', ').length === hostnames.length &&
    hostnames.every((name) => (isIP(name) ? certificate.checkIP(name) : certificate.checkHost(name)))
  );
}

/** Reads the folder's certificates, and makes those that are missing, near expiry or for other names. */
export async function openCertificates(dir: string, hostnames: readonly string[]): Promise<Certificates> {
  const folder = resolve(dir);
  try {
    await mkdir(folder, { recursive: true });
    const authority = await keepOrMake(join(folder, 'ca'), PRIVATE, ({ ca }) => ca, createAuthority);
    const isOurs: CertificateTest = (certificate) => certificate.verify(new X509Certificate(authority.cert).publicKey);
    const server = await keepOrMake(
      join(folder, 'server'),
      PRIVATE,
      (certificate) => isOurs(certificate) && namesExactly(certificate, hostnames),
      () => issueServerCertificate(authority, hostnames),
    );
    const client = await keepOrMake(join(folder, 'client'), SHARED, isOurs, () =>
      issueClientCertificate(authority, CLIENT_COMMON_NAME),
    );
    const paths = {
      ca: join(folder, 'ca.pem'),
      cert: join(folder, 'client.pem'),
      key: join(folder, 'client-key.pem'),
      pfx: await keepOrMakeStore(join(folder, 'mock-client.p12'), 'keyStore', client),
      trustStore: await keepOrMakeStore(join(folder, 'mock-trust.p12'), 'trustStore', authority),
    };
    return { authority, server, client, paths };
  } catch (cause) {
    if (cause instanceof ConfigurationError) throw cause;
    const message = `Cannot keep the mock's certificates in ${folder} (${errorCode(cause)}). Choose a writable folder.`;
    throw new ConfigurationError('INVALID_OPTION', message, { cause });
  }
}
