import 'reflect-metadata';
import { KeyObject, webcrypto } from 'node:crypto';
import * as x509 from '@peculiar/x509';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const DAY_MS = 86_400_000;

export const ASSIGNED_NAME = '0123456789abcdef0123456789abcdef.irdgws.example.com';

/** A certificate and its key in PEM. Without an `issuer` it is self-signed; `days` counts from now. */
export async function issue(name, { issuer, isAuthority = false, usage = 'clientAuth', days = [-1, 365], ip } = {}) {
  const keys = await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
  const certificate = await x509.X509CertificateGenerator.create({
    subject: `CN=${name}`,
    issuer: `CN=${issuer?.name ?? name}`,
    notBefore: new Date(Date.now() + days[0] * DAY_MS),
    notAfter: new Date(Date.now() + days[1] * DAY_MS),
    signingAlgorithm: ALGORITHM,
    publicKey: keys.publicKey,
    signingKey: issuer?.privateKey ?? keys.privateKey,
    extensions: [
      new x509.BasicConstraintsExtension(isAuthority, undefined, true),
      ...(isAuthority ? [] : [new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage[usage]])]),
      ...(ip
        ? [
            new x509.SubjectAlternativeNameExtension([
              { type: 'ip', value: ip },
              { type: 'dns', value: 'localhost' },
            ]),
          ]
        : []),
    ],
  });
  const key = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' });
  return { name, privateKey: keys.privateKey, cert: `${certificate.toString('pem')}\n`, key };
}

/** An authority, with the TLS options of a loopback server that demands a certificate and of a client that has one. */
export async function mutualTls() {
  const root = await issue('Test Root', { isAuthority: true, days: [-100, 3650] });
  const server = await issue('Test Server', { issuer: root, usage: 'serverAuth', ip: '127.0.0.1' });
  const client = await issue(ASSIGNED_NAME, { issuer: root });
  return {
    root,
    server: { cert: server.cert, key: server.key, ca: root.cert, requestCert: true, rejectUnauthorized: true },
    client: { cert: client.cert, key: client.key, ca: root.cert },
  };
}
