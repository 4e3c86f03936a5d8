import 'reflect-metadata';
import { KeyObject, webcrypto } from 'node:crypto';
import { X509CertificateGenerator } from '@peculiar/x509';

/** An RSA key and its self-signed certificate, in PEM. */
export async function receiptKey(modulusLength = 2048) {
  const publicExponent = new Uint8Array([1, 0, 1]);
  const signingAlgorithm = { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256', modulusLength, publicExponent };
  const keys = await webcrypto.subtle.generateKey(signingAlgorithm, true, ['sign', 'verify']);
  const cert = await X509CertificateGenerator.createSelfSigned({ name: 'CN=Receipts', keys, signingAlgorithm });
  return { key: KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' }), cert: cert.toString('pem') };
}
