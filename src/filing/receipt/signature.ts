import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { secureContextFor } from '../../client/http/tls-credentials.js';
import type { TlsOptions } from '../../client/options.js';
import { ConfigurationError } from '../../common/errors.js';
import { notAReceipt } from './document.js';

/** A key kept for receipts alone. Both values are PEM contents, not paths. */
export interface ReceiptSigning {
  /** An unencrypted RSA private key of at least 2,048 bits. */
  key: string | Buffer;
  cert: string | Buffer;
  /** The client's `tls` option, or `{}` if it has none. Its key proves who you are to IR, and is refused here. */
  tls: TlsOptions;
}

const SIGNATURE_NAMESPACE = 'http://www.w3.org/2000/09/xmldsig#';
const RSA_SHA256 = 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256';
const SHA256 = 'http://www.w3.org/2001/04/xmlenc#sha256';
const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const LEAST_KEY_BITS = 2048;

function unusable(message: string): ConfigurationError {
  return new ConfigurationError('INVALID_OPTION', message);
}

function readPem<Content>(read: () => Content, fault: string): Content {
  try {
    return read();
  } catch {
    throw unusable(`${fault} In a program, give the file's contents and not its path.`);
  }
}

/** Through a socket that is never connected, because nothing else in Node reads a PFX. */
function mutualTlsCertificate(tls: TlsOptions): X509Certificate | undefined {
  const socket = new TLSSocket(new Socket(), { secureContext: secureContextFor(tls) });
  try {
    const { raw } = (socket.getCertificate() ?? {}) as { raw?: Buffer };
    return raw && new X509Certificate(raw);
  } finally {
    socket.destroy();
  }
}

function checkSigning({ key, cert, tls }: ReceiptSigning): { privateKey: KeyObject; publicCert: string } {
  const privateKey = readPem(() => createPrivateKey(key), 'The signing key is not an unencrypted PEM private key.');
  const certificate = readPem(() => new X509Certificate(cert), 'The signing certificate is not a PEM certificate.');
  if (mutualTlsCertificate(tls)?.checkPrivateKey(privateKey)) {
    throw unusable(
      'The signing key is the mutual TLS key, which must not be used for anything else. Make a separate key for receipts.',
    );
  }
  if (
    privateKey.asymmetricKeyType !== 'rsa' ||
    (privateKey.asymmetricKeyDetails?.modulusLength ?? 0) < LEAST_KEY_BITS
  ) {
    throw unusable(`The signing key must be an RSA key of at least ${LEAST_KEY_BITS} bits.`);
  }
  if (!certificate.checkPrivateKey(privateKey)) throw unusable("The signing key is not the signing certificate's key.");
  return { privateKey, publicCert: certificate.toString() };
}

export async function sign(xml: string, signing: ReceiptSigning): Promise<string> {
  const { SignedXml } = await import('xml-crypto');
  const algorithms = { signatureAlgorithm: RSA_SHA256, canonicalizationAlgorithm: EXCLUSIVE };
  const signer = new SignedXml({ ...checkSigning(signing), ...algorithms });
  const transforms = [`${SIGNATURE_NAMESPACE}enveloped-signature`, EXCLUSIVE];
  signer.addReference({ xpath: '/*', isEmptyUri: true, transforms, digestAlgorithm: SHA256 });
  signer.computeSignature(xml);
  return `${signer.getSignedXml().trimEnd()}\n`;
}

/** The bytes that the certificate's holder signed. Nothing else in the document is to be believed. */
export async function signedContent(xml: string, cert: string | Buffer): Promise<string> {
  const publicCert = readPem(() => new X509Certificate(cert), 'The certificate to verify with is not PEM.').toString();
  const [{ SignedXml }, { DOMParser }] = await Promise.all([import('xml-crypto'), import('@xmldom/xmldom')]);
  const document = new DOMParser().parseFromString(xml, 'text/xml');
  const signatures = document.getElementsByTagNameNS(SIGNATURE_NAMESPACE, 'Signature');
  const signature = signatures.item(0);
  if (!signature) throw notAReceipt('it is not signed');
  if (signatures.length > 1) throw notAReceipt('it has more than one signature');

  // Anyone can put a certificate of their own in a document.
  const verifier = new SignedXml({ publicCert, getCertFromKeyInfo: () => null });
  let isIntact: boolean;
  try {
    verifier.loadSignature(signature);
    const [reference, ...others] = verifier.getReferences();
    const isOurs = verifier.signatureAlgorithm === RSA_SHA256 && reference?.digestAlgorithm === SHA256;
    isIntact = isOurs && others.length === 0 && verifier.checkSignature(xml);
  } catch {
    throw notAReceipt("its signature was not made with that certificate's key");
  }
  const [content] = verifier.getSignedReferences();
  if (!isIntact || content === undefined) throw notAReceipt('it has been changed since it was signed');
  return content;
}
