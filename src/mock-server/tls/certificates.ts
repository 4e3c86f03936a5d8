import { createHash, createPublicKey, generateKeyPairSync, type KeyObject, randomBytes, sign } from 'node:crypto';
import { isIPv4, isIPv6 } from 'node:net';
import type { IssuedCertificate } from '../types/controls.js';
import * as der from './der.js';

/** In the form that IR assigns: 32 hex digits, `irdgws`, and the vendor's domain. */
export const CLIENT_COMMON_NAME = '0123456789abcdef0123456789abcdef.irdgws.example.com';
export const AUTHORITY_NAME = 'ir-returns mock authority';

const DAY_MS = 86_400_000;
const AUTHORITY_DAYS = 3650;
/** Apple's systems refuse a server certificate that lasts over 825 days. */
const LEAF_DAYS = 800;

const ID = {
  commonName: '2.5.4.3',
  ecdsaWithSha256: '1.2.840.10045.4.3.2',
  subjectKey: '2.5.29.14',
  keyUsage: '2.5.29.15',
  alternativeNames: '2.5.29.17',
  basicConstraints: '2.5.29.19',
  authorityKey: '2.5.29.35',
  extendedKeyUsage: '2.5.29.37',
  serverAuth: '1.3.6.1.5.5.7.3.1',
  clientAuth: '1.3.6.1.5.5.7.3.2',
};
const SIGNS_DATA = der.bitString(Buffer.of(0x80), 7);
const SIGNS_CERTIFICATES = der.bitString(Buffer.of(0x06), 1);

function name(commonName: string): Buffer {
  return der.sequence(der.set(der.sequence(der.objectId(ID.commonName), der.utf8String(commonName))));
}

function extension(id: string, value: Buffer, { critical = false } = {}): Buffer {
  return der.sequence(der.objectId(id), ...(critical ? [der.TRUE] : []), der.octetString(value));
}

function keyId(publicKey: Buffer): Buffer {
  return createHash('sha256').update(publicKey).digest().subarray(0, 20);
}

function publicKeyOf(privateKey: KeyObject | string): Buffer {
  return createPublicKey(privateKey).export({ type: 'spki', format: 'der' });
}

function ipv6Bytes(address: string): Buffer {
  // The URL parser rewrites every spelling as hex groups with at most one gap.
  const [head = [], tail = []] = new URL(`http://[${address}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((side) => side.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return Buffer.from(groups.map((group) => group.padStart(4, '0')).join(''), 'hex');
}

function alternativeName(hostname: string): Buffer {
  if (isIPv4(hostname)) return der.tagged(0x87, Buffer.from(hostname.split('.').map(Number)));
  return isIPv6(hostname) ? der.tagged(0x87, ipv6Bytes(hostname)) : der.tagged(0x82, Buffer.from(hostname));
}

/** Without an authority, the certificate signs itself. */
function issue(subject: string, days: number, extensions: Buffer[], authority?: IssuedCertificate): IssuedCertificate {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const signer = authority?.key ?? privateKey;
  const publicKey = publicKeyOf(privateKey);
  const algorithm = der.sequence(der.objectId(ID.ecdsaWithSha256));
  const keyIds = [
    extension(ID.subjectKey, der.octetString(keyId(publicKey))),
    extension(ID.authorityKey, der.sequence(der.tagged(0x80, keyId(publicKeyOf(signer))))),
  ];
  const version3 = der.tagged(0xa0, der.integer(Buffer.of(2)));
  const positiveSerial = der.integer(Buffer.concat([Buffer.of(1), randomBytes(15)]));
  const contents = der.sequence(
    version3,
    positiveSerial,
    algorithm,
    name(AUTHORITY_NAME),
    der.sequence(der.time(new Date(Date.now() - DAY_MS)), der.time(new Date(Date.now() + days * DAY_MS))),
    name(subject),
    publicKey,
    der.tagged(0xa3, der.sequence(...extensions, ...keyIds)),
  );
  const signed = der.sequence(contents, algorithm, der.bitString(sign('sha256', contents, signer)));
  const lines = signed.toString('base64').replace(/.{1,64}/g, '$&\n');
  return {
    cert: `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`,
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }) as string,
  };
}

function leafExtensions(purpose: string): Buffer[] {
  return [
    extension(ID.basicConstraints, der.sequence(), { critical: true }),
    extension(ID.keyUsage, SIGNS_DATA, { critical: true }),
    extension(ID.extendedKeyUsage, der.sequence(der.objectId(purpose))),
  ];
}

export function createAuthority(): IssuedCertificate {
  return issue(AUTHORITY_NAME, AUTHORITY_DAYS, [
    extension(ID.basicConstraints, der.sequence(der.TRUE), { critical: true }),
    extension(ID.keyUsage, SIGNS_CERTIFICATES, { critical: true }),
  ]);
}

export function issueServerCertificate(authority: IssuedCertificate, hostnames: readonly string[]): IssuedCertificate {
  const names = extension(ID.alternativeNames, der.sequence(...hostnames.map(alternativeName)));
  return issue('ir-returns mock', LEAF_DAYS, [...leafExtensions(ID.serverAuth), names], authority);
}

export function issueClientCertificate(authority: IssuedCertificate, commonName: string): IssuedCertificate {
  return issue(commonName, LEAF_DAYS, leafExtensions(ID.clientAuth), authority);
}
