import type { XmlDocument } from 'libxml2-wasm';
import { MAX_REQUEST_NODES } from '../limits.js';
import { checkEncoding } from './encoding.js';
import { ProtocolError } from './errors.js';
import type { Schemas } from './schemas.js';

const SEND_XML = 'Send one well-formed XML document in UTF-8, with no DOCTYPE.';
const [OPEN, SLASH, EQUALS] = Buffer.from('</=');

/** A little over the number of elements and attributes, found without parsing. */
function countNodes(body: Buffer): number {
  let count = 0;
  for (let index = 0; index < body.length; index++) {
    const byte = body[index];
    if (byte === EQUALS || (byte === OPEN && body[index + 1] !== SLASH)) count++;
  }
  return count;
}

/** Looks only where one can stand, before the root, since the same letters may be someone's text. */
function hasDoctype(body: Buffer): boolean {
  for (let at = body.indexOf('<'); at >= 0; at = body.indexOf('<', at)) {
    const start = body.toString('latin1', at, at + '<!DOCTYPE'.length);
    const [opening, closing] = start.startsWith('<?') ? ['<?', '?>'] : ['<!--', '-->'];
    if (!start.startsWith(opening)) return start === '<!DOCTYPE';
    at = body.indexOf(closing, at + opening.length);
    if (at < 0) break;
  }
  return false;
}

/** The caller must dispose of the document. */
export function parseXml(body: Buffer, { libxml }: Schemas): XmlDocument {
  // No node is written in fewer than four bytes.
  if (body.length > 4 * MAX_REQUEST_NODES && countNodes(body) > MAX_REQUEST_NODES) {
    const message = `The request has over ${MAX_REQUEST_NODES.toLocaleString('en')} elements and attributes`;
    throw new ProtocolError(413, message, 'Send the lines in several requests.');
  }
  if (body.length === 0) throw new ProtocolError(400, 'The request has no body', SEND_XML);
  checkEncoding(body);
  if (hasDoctype(body)) throw new ProtocolError(400, 'The request has a DOCTYPE', SEND_XML);
  const { XML_PARSE_NO_XXE, XML_PARSE_BIG_LINES, XML_PARSE_COMPACT } = libxml.ParseOption;
  try {
    return libxml.XmlDocument.fromBuffer(body, {
      encoding: 'utf-8',
      option: XML_PARSE_NO_XXE | XML_PARSE_BIG_LINES | XML_PARSE_COMPACT,
    });
  } catch (error) {
    if (!(error instanceof libxml.XmlParseError)) throw error;
    const { line = 1, col = 1, message = '' } = error.details.find(({ level }) => level > 1) ?? {};
    const [reason = ''] = message.split('\n');
    const place = `line ${line}, column ${col}`;
    throw new ProtocolError(400, `The XML is not well-formed at ${place}: ${reason.slice(0, 200)}`, SEND_XML);
  }
}
