import type { XmlElement } from 'libxml2-wasm';
import type { OperationName } from '../../contract/encode.js';
import { OPERATIONS } from '../../contract/generated/tables.js';
import { MAX_FIELD_LENGTH } from '../../contract/lexical.js';
import type { QualifiedName } from '../../contract/model.js';
import { ADDRESSING_NAMESPACE, SOAP_NAMESPACE } from '../../contract/namespaces.js';
import { Rejection } from './refusal.js';
import type { Schemas } from './schemas.js';

const OPERATION_NAMES = Object.keys(OPERATIONS) as OperationName[];

export interface Envelope {
  operation: OperationName;
  /** WS-Addressing clients expect it back as RelatesTo. */
  messageId: string | undefined;
  /** Undefined unless the body holds the operation's wrappers, and one element inside them. */
  payload: XmlElement | undefined;
}

export function isNamed(element: XmlElement, { namespace, name }: QualifiedName): boolean {
  return element.name === name && element.namespaceUri === namespace;
}

export function childrenOf(parent: XmlElement | undefined, { libxml }: Schemas): XmlElement[] {
  const children: XmlElement[] = [];
  for (let node = parent?.firstChild; node; node = node.next) {
    if (node instanceof libxml.XmlElement) children.push(node);
  }
  return children;
}

function mustBeUnderstood(header: XmlElement): boolean {
  return header.attrs.some(
    ({ name, namespaceUri, value }) =>
      name === 'mustUnderstand' && namespaceUri === SOAP_NAMESPACE && ['1', 'true'].includes(value.trim()),
  );
}

function readHeaders(headers: XmlElement[]): Omit<Envelope, 'payload'> {
  const addressing = new Map<string, string>();
  for (const header of headers) {
    if (header.namespaceUri === ADDRESSING_NAMESPACE) {
      addressing.set(header.name, header.content.trim().slice(0, MAX_FIELD_LENGTH));
    } else if (mustBeUnderstood(header)) {
      const message = `The header ${header.name.slice(0, 100)} is not understood`;
      throw new Rejection(500, message, 'Send only WS-Addressing 1.0 headers.', 'MustUnderstand');
    }
  }
  const action = addressing.get('Action');
  const operation = OPERATION_NAMES.find((name) => OPERATIONS[name].request.action === action);
  if (operation) return { operation, messageId: addressing.get('MessageID') };
  const message = `The WS-Addressing Action header ${action ? 'names no operation of these returns' : 'is missing'}`;
  throw new Rejection(400, message, `Send one such as ${OPERATIONS.File.request.action}.`, 'Sender');
}

export function readEnvelope(root: XmlElement, schemas: Schemas): Envelope {
  const sendSoap = `Send an Envelope in the namespace ${SOAP_NAMESPACE}, with a Header and a Body.`;
  if (root.name === 'Envelope' && root.namespaceUri !== SOAP_NAMESPACE) {
    throw new Rejection(500, 'The envelope is not SOAP 1.2', sendSoap, 'VersionMismatch');
  }
  const parts = root.name === 'Envelope' ? childrenOf(root, schemas) : [];
  const shape = parts.map((part) => (part.namespaceUri === SOAP_NAMESPACE ? part.name : '?')).join();
  if (shape !== 'Header,Body' && shape !== 'Body') throw new Rejection(400, 'The XML is not a SOAP message', sendSoap);

  const headers = readHeaders(childrenOf(parts.at(-2), schemas));
  const onlyChild = (parent: XmlElement | undefined): XmlElement | undefined => {
    const children = childrenOf(parent, schemas);
    return children.length === 1 ? children[0] : undefined;
  };
  let element = onlyChild(parts.at(-1));
  for (const wrapper of OPERATIONS[headers.operation].request.wrappers) {
    element = element && isNamed(element, wrapper) ? onlyChild(element) : undefined;
  }
  return { ...headers, payload: element };
}
