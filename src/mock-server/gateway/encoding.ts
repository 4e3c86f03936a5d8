import { isAscii, isUtf8 } from 'node:buffer';
import type { IncomingHttpHeaders } from 'node:http';
import { ProtocolError } from './errors.js';

/** Checks a request's content headers and encoding. Each error says what arrived, and what to send instead. */

const SEND_SOAP = 'Send SOAP 1.2 as application/soap+xml; charset=utf-8.';
const SEND_PLAIN = 'Turn off the compression of requests, and send no Content-Encoding.';
const SEND_UTF8 = 'Encode the XML as UTF-8.';
const UTF8 = /^utf-?8$/i;
const ASCII_SUPERSET = /^(?:(?:us-)?ascii|iso-8859-\d+|windows-125\d)$/i;
const DECLARED_ENCODING = /^\uFEFF?<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]*)/;
const LONGEST_QUOTE = 60;

const MEDIA_TYPE_ADVICE = new Map([
  ['text/xml', `That is the content type of SOAP 1.1. ${SEND_SOAP}`],
  ['multipart/related', `Turn off MTOM and attachments. ${SEND_SOAP}`],
]);

export function parameterOf(contentType: string | undefined, name: 'charset' | 'action'): string | undefined {
  if (!contentType?.toLowerCase().includes(name)) return undefined;
  for (const [, key = '', quoted, bare] of contentType.matchAll(/;\s*([\w-]+)=(?:"([^"]*)"|([^;\s]*))/g)) {
    if (key.toLowerCase() === name) return quoted ?? bare;
  }
  return undefined;
}

export function checkContentHeaders({
  'content-type': contentType = '',
  'content-encoding': coding,
  'transfer-encoding': transfer,
}: IncomingHttpHeaders): void {
  const mediaType = contentType.replace(/;.*/, '').trim().toLowerCase().slice(0, LONGEST_QUOTE);
  if (mediaType !== 'application/soap+xml') {
    throw new ProtocolError(
      415,
      `The content type is ${mediaType || 'missing'}`,
      MEDIA_TYPE_ADVICE.get(mediaType) ?? SEND_SOAP,
    );
  }
  const charset = parameterOf(contentType, 'charset') ?? 'utf-8';
  if (!UTF8.test(charset)) throw new ProtocolError(415, `The charset is ${charset.slice(0, LONGEST_QUOTE)}`, SEND_SOAP);
  if (coding && coding.toLowerCase() !== 'identity') {
    throw new ProtocolError(415, `The Content-Encoding is ${coding.slice(0, LONGEST_QUOTE)}`, SEND_PLAIN);
  }
  if (transfer && transfer.toLowerCase() !== 'chunked') {
    throw new ProtocolError(415, `The Transfer-Encoding is ${transfer.slice(0, LONGEST_QUOTE)}`, SEND_PLAIN);
  }
}

export function checkEncoding(body: Buffer): void {
  const start = body.toString('hex', 0, 2);
  if (start === '1f8b') throw new ProtocolError(400, 'The body is compressed with gzip', SEND_PLAIN);
  if (['fffe', 'feff', '3c00', '003c'].includes(start)) throw new ProtocolError(400, 'The body is UTF-16', SEND_UTF8);
  if (!isUtf8(body)) throw new ProtocolError(400, 'The request is not UTF-8 text', SEND_UTF8);

  // HTTP lets the header's charset win, but a parser that is handed the bytes believes the declaration.
  const [, declared = 'utf-8'] = DECLARED_ENCODING.exec(body.toString('utf8', 0, body.indexOf('>'))) ?? [];
  if (UTF8.test(declared) || (ASCII_SUPERSET.test(declared) && isAscii(body))) return;
  const message = `The XML declares the encoding ${declared.slice(0, LONGEST_QUOTE)}, but is UTF-8`;
  throw new ProtocolError(
    400,
    message,
    'Declare utf-8, or no encoding. In .NET, write to a stream and not to a StringWriter.',
  );
}
