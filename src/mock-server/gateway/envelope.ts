import type { XmlDocument, XmlElement, XmlXPath } from 'libxml2-wasm';
import type { OperationName } from '../../contract/encode.js';
import { OPERATIONS } from '../../contract/generated/tables.js';
import { MAX_FIELD_LENGTH } from '../../contract/lexical.js';
import { ADDRESSING_NAMESPACE, SOAP_NAMESPACE } from '../../contract/model.js';
import { ProtocolError } from './errors.js';
import type { Schemas } from './schemas.js';

const OPERATION_NAMES = Object.keys(OPERATIONS) as OperationName[];
const SEND_SOAP = `Send an Envelope in the namespace ${SOAP_NAMESPACE}, with a Header and a Body.`;

const IS_SOAP = 'self::s:Envelope[count(*) = 1 or count(*) = 2 and *[1][self::s:Header]]/*[last()][self::s:Body]';
const MUST_UNDERSTAND = '@s:mustUnderstand[normalize-space() = "1" or normalize-space() = "true"]';
/** Each query gives facts about the root, a line each. That costs a fraction of walking the tree from JavaScript. */
const FACTS = {
  outline: [
    `boolean(${IS_SOAP})`,
    'text()[normalize-space()] or */text()[normalize-space()]',
    'normalize-space(s:Header/a:Action)',
    'count(s:Header/*)',
  ],
  headers: [
    `local-name(s:Header/*[not(self::a:*)][${MUST_UNDERSTAND}])`,
    'normalize-space(s:Header/a:MessageID)',
    `local-name(${['Action', 'MessageID', 'To'].map((name) => `s:Header/a:${name}[2]`).join(' | ')})`,
  ],
};

export interface Envelope {
  operation: OperationName;
  /** WS-Addressing clients expect it back as RelatesTo. */
  messageId: string | undefined;
  /** Undefined unless the body holds the operation's wrappers, and one element inside them. */
  payload: XmlElement | undefined;
}

const queries: Partial<Record<keyof typeof FACTS | OperationName, XmlXPath>> = {};

function factsAbout(root: XmlElement, topic: keyof typeof FACTS, { libxml }: Schemas): string[] {
  queries[topic] ??= libxml.XmlXPath.compile(`concat(${FACTS[topic].join(', "\n", ')})`, {
    s: SOAP_NAMESPACE,
    a: ADDRESSING_NAMESPACE,
  });
  return String(root.eval(queries[topic])).split('\n');
}

function payloadQuery(operation: OperationName, { libxml }: Schemas): XmlXPath {
  const { wrappers } = OPERATIONS[operation].request;
  const steps = ['s:Body', ...wrappers.map(({ name }, depth) => `w${depth}:${name}`)];
  const prefixes = Object.fromEntries(wrappers.map(({ namespace }, depth) => [`w${depth}`, namespace]));
  const path = `/*/${steps.map((step) => `${step}[count(*) = 1]`).join('/')}/*`;
  return libxml.XmlXPath.compile(path, { s: SOAP_NAMESPACE, ...prefixes });
}

/** `httpAction` is the content type's `action` parameter. */
export function readEnvelope(document: XmlDocument, httpAction: string | undefined, schemas: Schemas): Envelope {
  const { root } = document;
  const [isSoap, hasText, action, headerCount] = factsAbout(root, 'outline', schemas);
  const [unknownHeader, id, repeated] = action && headerCount === '1' ? [] : factsAbout(root, 'headers', schemas);
  const messageId = id?.slice(0, MAX_FIELD_LENGTH) || undefined;
  const senderFault = (message: string, mend: string): ProtocolError =>
    new ProtocolError(400, message, mend, 'Sender', messageId);
  if (isSoap !== 'true') {
    throw root.name === 'Envelope' && root.namespaceUri !== SOAP_NAMESPACE
      ? new ProtocolError(500, 'The envelope is not SOAP 1.2', SEND_SOAP, 'VersionMismatch')
      : new ProtocolError(400, 'The XML is not a SOAP message', SEND_SOAP);
  }
  if (hasText === 'true') throw senderFault("The envelope has text between SOAP's elements", 'Remove it.');
  if (unknownHeader) {
    const message = `The header ${unknownHeader} is not understood`;
    throw new ProtocolError(500, message, 'Send only WS-Addressing 1.0 headers.', 'MustUnderstand', messageId);
  }
  if (repeated) throw senderFault(`The WS-Addressing ${repeated} header is repeated`, 'Send it once.');
  const operation = OPERATION_NAMES.find((name) => OPERATIONS[name].request.action === action);
  if (!operation) {
    const message = `The WS-Addressing Action header ${action ? 'names no operation of these returns' : 'is missing'}`;
    throw senderFault(message, `Send one such as ${OPERATIONS.File.request.action}.`);
  }
  if (httpAction && httpAction !== action) {
    throw senderFault("The content type's action differs from the Action header", `Give ${action} in both.`);
  }
  queries[operation] ??= payloadQuery(operation, schemas);
  const payload = root.get(queries[operation]) as XmlElement | null;
  return { operation, messageId, payload: payload ?? undefined };
}
