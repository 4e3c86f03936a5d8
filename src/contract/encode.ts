import { OPERATIONS } from './generated/tables.js';
import { escapeXml } from './lexical.js';
import type { Field, FormSchema, Message, RecordType } from './model.js';
import { ADDRESSING_NAMESPACE, SOAP_NAMESPACE, XSI_NAMESPACE } from './namespaces.js';

/** The Return Service's operations. */
export type OperationName = keyof typeof OPERATIONS;

export const SOAP_CONTENT_TYPE = 'application/soap+xml; charset=utf-8';

type Fields = Record<string, unknown>;
type Writer = (value: unknown) => string;

/**
 * As in IR's responses, a form's own elements take the prefix `r` and the common ones switch the default namespace.
 * Tags are worked out once for each field, so writing a line is little more than joining strings.
 */
function compileElement(field: Field, schema: FormSchema | undefined, inherited: string, declarations = ''): Writer {
  const isFormElement = field.namespace === schema?.namespace;
  const tag = isFormElement ? `r:${field.name}` : field.name;
  const namespace = isFormElement ? inherited : field.namespace;
  const start = `<${tag}${namespace === inherited ? '' : ` xmlns="${namespace}"`}${declarations}`;
  const end = `</${tag}>`;
  if (field.type.kind !== 'record') {
    const open = `${start}>`;
    return (value) => (value === '' ? `${start}/>` : open + escapeXml(String(value)) + end);
  }

  const type = concreteType(field.type, schema);
  const typed = type === field.type ? start : `${start} xsi:type="r:${type.name}"`;
  const attributes = type.fields.filter(({ place }) => place === 'attribute');
  const children = type.fields
    .filter(({ place }) => place !== 'attribute')
    .map((child) => ({
      name: child.name,
      write: child.place ? (text: unknown) => escapeXml(String(text)) : compileElement(child, schema, namespace),
    }));
  return (value) => {
    const record = value as Fields;
    let xml = typed;
    for (const { name } of attributes) {
      if (record[name] !== undefined) xml += ` ${name}="${escapeXml(String(record[name]))}"`;
    }
    xml += '>';
    for (const { name, write } of children) {
      const child = record[name];
      if (child === undefined) continue;
      if (Array.isArray(child)) for (const item of child) xml += write(item);
      else xml += write(child);
    }
    return xml + end;
  };
}

function concreteType(type: RecordType, schema: FormSchema | undefined): RecordType {
  return (type.abstract && schema?.concreteTypes[type.name]) || type;
}

function compilePayload(message: Message, schema: FormSchema | undefined): Writer {
  const payload = message.payload ?? schema?.fileRequest;
  if (payload?.type.kind !== 'record') throw new TypeError("A File request needs its form's schema");
  // Declared on the payload itself, because IR validates the payload apart from its envelope.
  const common = payload.type.namespace;
  const prefixes = schema ? ` xmlns:r="${schema.namespace}" xmlns:xsi="${XSI_NAMESPACE}"` : '';
  return compileElement(payload, schema, common, ` xmlns="${common}"${prefixes}`);
}

function envelope(action: string, body: string): string {
  return (
    `<s:Envelope xmlns:s="${SOAP_NAMESPACE}" xmlns:a="${ADDRESSING_NAMESPACE}">` +
    `<s:Header><a:Action s:mustUnderstand="1">${action}</a:Action></s:Header><s:Body>${body}</s:Body></s:Envelope>`
  );
}

const payloadWriters = new Map<string, Writer>();

function encodeMessage(message: Message, payload: object, schema: FormSchema | undefined): string {
  const key = `${message.action} ${schema?.namespace}`;
  const write = payloadWriters.get(key) ?? compilePayload(message, schema);
  payloadWriters.set(key, write);
  const body = message.wrappers.reduceRight(
    (inner, { namespace, name }) => `<${name} xmlns="${namespace}">${inner}</${name}>`,
    write(payload),
  );
  return envelope(message.action, body);
}

/** Writes the payload's fields in schema order, as they are: it checks nothing. A File request needs `schema`. */
export function encodeRequest(operation: OperationName, payload: object, schema?: FormSchema): string {
  return encodeMessage(OPERATIONS[operation].request, payload, schema);
}

/** As `encodeRequest`. A retrieved return needs `schema`. */
export function encodeResponse(operation: OperationName, payload: object, schema?: FormSchema): string {
  return encodeMessage(OPERATIONS[operation].response, payload, schema);
}

/** `code` is one of SOAP 1.2's: Sender, Receiver, MustUnderstand or VersionMismatch. */
export function encodeFault(code: string, reason: string): string {
  return envelope(
    `${ADDRESSING_NAMESPACE}/soap/fault`,
    `<s:Fault><s:Code><s:Value>s:${code}</s:Value></s:Code>` +
      `<s:Reason><s:Text xml:lang="en">${escapeXml(reason)}</s:Text></s:Reason></s:Fault>`,
  );
}
