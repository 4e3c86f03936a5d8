import { createHmac, createPrivateKey, randomBytes, X509Certificate } from 'node:crypto';
import forge from 'node-forge';
import type { IssuedCertificate } from '../types/controls.js';
import * as der from './der.js';

/**
 * PKCS#12 files in the old algorithms, triple DES and SHA-1, because Mono and older Windows read no others. node-forge
 * does the cryptography. Its own writer takes only RSA keys, and cannot mark a certificate as trusted for Java.
 */

/** The passphrase is published, so stretching it would only slow the start. */
const ITERATIONS = 1;
const SHA1_BYTES = 20;
const MAC_KEY = 3;

const ID = {
  data: '1.2.840.113549.1.7.1',
  encryptedKeyBag: '1.2.840.113549.1.12.10.1.2',
  certificateBag: '1.2.840.113549.1.12.10.1.3',
  x509Certificate: '1.2.840.113549.1.9.22.1',
  friendlyName: '1.2.840.113549.1.9.20',
  localKeyId: '1.2.840.113549.1.9.21',
  trustedByJava: '2.16.840.1.113894.746875.1.1',
  anyUsage: '2.5.29.37.0',
  sha1: '1.3.14.3.2.26',
};

const typed = (id: string, value: Buffer, ...rest: Buffer[]): Buffer =>
  der.sequence(der.objectId(id), der.tagged(0xa0, value), ...rest);
const attribute = (id: string, value: Buffer): Buffer => der.sequence(der.objectId(id), der.set(value));
const alias = (name: string): Buffer =>
  attribute(ID.friendlyName, der.tagged(0x1e, Buffer.from(name, 'utf16le').swap16()));

function certificateBag(pem: string, attributes: Buffer): Buffer {
  return typed(ID.certificateBag, typed(ID.x509Certificate, der.octetString(new X509Certificate(pem).raw)), attributes);
}

function keyBag(pem: string, passphrase: string, attributes: Buffer): Buffer {
  const plain = forge.asn1.fromDer(createPrivateKey(pem).export({ type: 'pkcs8', format: 'der' }).toString('binary'));
  const encrypted = forge.pki.encryptPrivateKeyInfo(plain, passphrase, { algorithm: '3des', count: ITERATIONS });
  return typed(ID.encryptedKeyBag, Buffer.from(forge.asn1.toDer(encrypted).getBytes(), 'binary'), attributes);
}

function store(bags: Buffer[], passphrase: string): Buffer {
  const contents = der.sequence(...bags.map((bag) => typed(ID.data, der.octetString(der.sequence(bag)))));
  const salt = randomBytes(SHA1_BYTES);
  const forgeSalt = forge.util.createBuffer(salt.toString('binary'));
  const key = forge.pkcs12.generateKey(passphrase, forgeSalt, MAC_KEY, ITERATIONS, SHA1_BYTES);
  const mac = createHmac('sha1', Buffer.from(key.getBytes(), 'binary')).update(contents).digest();
  const digest = der.sequence(der.sequence(der.objectId(ID.sha1), der.NULL), der.octetString(mac));
  const seal = der.sequence(digest, der.octetString(salt), der.integer(Buffer.of(ITERATIONS)));
  return der.sequence(der.integer(Buffer.of(3)), typed(ID.data, der.octetString(contents)), seal);
}

export function keyStore({ cert, key }: IssuedCertificate, passphrase: string): Buffer {
  const attributes = der.set(attribute(ID.localKeyId, der.octetString(Buffer.of(1))), alias('client'));
  return store([certificateBag(cert, attributes), keyBag(key, passphrase, attributes)], passphrase);
}

export function trustStore({ cert }: IssuedCertificate, passphrase: string): Buffer {
  const attributes = der.set(alias('mock'), attribute(ID.trustedByJava, der.objectId(ID.anyUsage)));
  return store([certificateBag(cert, attributes)], passphrase);
}
