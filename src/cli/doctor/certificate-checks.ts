import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { duplexPair } from 'node:stream';
import { connect, type DetailedPeerCertificate, rootCertificates, type SecureContext, TLSSocket } from 'node:tls';
import type { TlsOptions } from '../../client/options.js';
import { errorCode } from '../../common/errors.js';
import { newZealandDate } from '../../returns/dates.js';
import { certificateError, type Finding, passed, warning } from './report.js';

/** The client certificate, then its issuers. */
export type Chain = [X509Certificate, ...X509Certificate[]];

const RENEWAL_NOTICE_MS = 30 * 86_400_000;
const CLIENT_AUTHENTICATION = '1.3.6.1.5.5.7.3.2';
const ASSIGNED_NAME = /^[0-9a-f]{32}\.irdgws\.(?:[a-z0-9-]+\.)+[a-z0-9-]+$/i;
const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

/** The chain that these credentials present. Node opens a PFX only for TLS, so this is a handshake in memory. */
export async function presentedChain(secureContext: SecureContext): Promise<Chain> {
  const [near, far] = duplexPair();
  const presenter = new TLSSocket(far, { isServer: true, secureContext });
  const viewer = connect({ socket: near, rejectUnauthorized: false });
  presenter.on('error', (error) => viewer.destroy(error));
  try {
    await once(viewer, 'secureConnect');
    const links = new Set<DetailedPeerCertificate>();
    for (let link = viewer.getPeerCertificate(true); link && !links.has(link); link = link.issuerCertificate)
      links.add(link);
    return [...links].map(({ raw }) => new X509Certificate(raw)) as Chain;
  } catch (error) {
    throw certificateError(
      `TLS cannot use the certificate (${errorCode(error)}). Have it issued for an RSA or P-256 key.`,
    );
  } finally {
    viewer.destroy();
    presenter.destroy();
  }
}

function commonNameIn(distinguishedName = ''): string {
  return /^CN=(.*)$/m.exec(distinguishedName)?.[1] ?? '';
}

export function checkExpiry(chain: Chain, now: Date): Finding {
  const nameOf = (link: X509Certificate): string =>
    link === chain[0] ? 'The certificate' : `Its issuer "${commonNameIn(link.subject)}"`;
  const renew = 'Have a new certificate issued, and register it with IR.';
  const early = chain.find(({ validFrom }) => new Date(validFrom) > now);
  if (early) {
    const start = newZealandDate(new Date(early.validFrom));
    throw certificateError(`${nameOf(early)} is not valid until ${start}. Wait, or correct this machine's clock.`);
  }
  const first = chain.reduce((soonest, link) => (new Date(link.validTo) < new Date(soonest.validTo) ? link : soonest));
  const leftMs = Date.parse(first.validTo) - now.getTime();
  const day = newZealandDate(new Date(first.validTo));
  if (leftMs < 0) throw certificateError(`${nameOf(first)} expired on ${day}. ${renew}`);
  return leftMs < RENEWAL_NOTICE_MS
    ? warning(`${nameOf(first)} expires on ${day}. ${renew}`)
    : passed(`Valid until ${day}.`);
}

function isIssuedBy(certificate: X509Certificate, issuer: X509Certificate): boolean {
  return certificate.checkIssued(issuer) && certificate.verify(issuer.publicKey);
}

/** IR takes only public authorities, so give `privateAuthorities` only for another service. */
export function checkChain(chain: Chain, privateAuthorities: TlsOptions['ca']): Finding {
  const [own] = chain;
  if (own.subject === own.issuer && own.verify(own.publicKey)) {
    throw certificateError("The certificate is self-signed. Have it issued by a public authority on IR's list.");
  }
  // Node's `keyUsage` is the extended key usage.
  if (own.keyUsage && !own.keyUsage.includes(CLIENT_AUTHENTICATION)) {
    throw certificateError(
      'The certificate is not for client authentication. Have it issued with the clientAuth usage.',
    );
  }
  const pems = [...rootCertificates, ...([privateAuthorities].flat().join('\n').match(PEM_CERTIFICATE) ?? [])];
  const roots = pems.map((pem) => new X509Certificate(pem));
  let link = own;
  for (const next of [...chain.slice(1), undefined]) {
    const root = roots.find((candidate) => isIssuedBy(link, candidate));
    if (root) return passed(`The certificate chain leads to the trusted authority "${commonNameIn(root.subject)}".`);
    if (!next?.ca || !isIssuedBy(link, next)) break;
    link = next;
  }
  throw certificateError(
    `The chain stops at "${commonNameIn(link.issuer)}", which is not a trusted root. Put the intermediate certificates ` +
      "after your own, in tls.cert or the PFX. If none is missing, have the certificate issued by a public authority on IR's list.",
  );
}

export function checkCommonName([own]: Chain): Finding {
  const name = commonNameIn(own.subject);
  if (ASSIGNED_NAME.test(name)) return passed(name);
  throw certificateError(
    `The common name "${name}" is not of the form <32 hex digits>.irdgws.<your domain>. ` +
      'Have the certificate issued again, with the name that IR assigned.',
  );
}
