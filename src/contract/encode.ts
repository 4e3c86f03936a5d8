import { decodeUtf8, FixedText, TextBuilder } from '../common/text-builder.js';
import { OPERATIONS } from './generated/tables.js';
import { escapeXml } from './lexical.js';
import {
  ADDRESSING_NAMESPACE,
  type Field,
  type FormSchema,
  fieldAt,
  type Message,
  type RecordType,
  SOAP_NAMESPACE,
  XSI_NAMESPACE,
} from './model.js';

/** The Return Service's operations. */
export type OperationName = keyof typeof OPERATIONS;

export const SOAP_CONTENT_TYPE = 'application/soap+xml; charset=utf-8';

type Fields = Record<string, unknown>;
type Writer = (value: unknown, xml: TextBuilder) => void;

const END_OF_TAG = '>'.charCodeAt(0);
/** For each ASCII character, 0 if it stands for itself. */
const NEEDS_ESCAPE = Uint8Array.from({ length: 0x80 }, (_, code) => escapeXml(String.fromCharCode(code)).length - 1);

export function writeText(value: unknown, xml: TextBuilder): void {
  const text = typeof value === 'string' ? value : String(value);
  if (!xml.addIfPlain(text, NEEDS_ESCAPE)) xml.add(escapeXml(text));
}

/**
 * A form's own elements take the prefix `r` and the common ones switch the default namespace.
 * Tags are worked out once for each field, so writing a line is little more than copying bytes.
 */
function compileElement(field: Field, schema: FormSchema | undefined, inherited: string, declarations = ''): Writer {
  const isFormElement = field.namespace === schema?.namespace;
  const tag = isFormElement ? `r:${field.name}` : field.name;
  const namespace = isFormElement ? inherited : field.namespace;
  const start = `<${tag}${namespace === inherited ? '' : ` xmlns="${namespace}"`}${declarations}`;
  const end = new FixedText(`</${tag}>`);
  if (field.type.kind !== 'record') {
    const [open, empty] = [new FixedText(`${start}>`), new FixedText(`${start}/>`)];
    return (value, xml) => {
      if (value === '') return xml.addFixed(empty);
      xml.addFixed(open);
      writeText(value, xml);
      xml.addFixed(end);
    };
  }

  const type = concreteType(field.type, schema);
  const typed = new FixedText(type === field.type ? start : `${start} xsi:type="r:${type.name}"`);
  const attributes = type.fields.filter(({ place }) => place === 'attribute');
  const children = type.fields
    .filter(({ place }) => place !== 'attribute')
    .map((child) => ({
      name: child.name,
      write: child.place ? writeText : compileElement(child, schema, namespace),
    }));
  return (value, xml) => {
    if (value instanceof Uint8Array) return xml.addBytes(value);
    const record = value as Fields;
    xml.addFixed(typed);
    for (const { name } of attributes) {
      if (record[name] !== undefined) xml.add(` ${name}="${escapeXml(String(record[name]))}"`);
    }
    xml.addByte(END_OF_TAG);
    for (const { name, write } of children) {
      const child = record[name];
      if (child === undefined) continue;
      if (Array.isArray(child)) for (const item of child) write(item, xml);
      else write(child, xml);
    }
    xml.addFixed(end);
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

function compileMessage(message: Message, schema: FormSchema | undefined): Writer {
  const write = compilePayload(message, schema);
  const starts = message.wrappers.map(({ namespace, name }) => `<${name} xmlns="${namespace}">`);
  const ends = message.wrappers.map(({ name }) => `</${name}>`).reverse();
  const start = new FixedText(
    `<s:Envelope xmlns:s="${SOAP_NAMESPACE}" xmlns:a="${ADDRESSING_NAMESPACE}">` +
      `<s:Header><a:Action s:mustUnderstand="1">${message.action}</a:Action></s:Header><s:Body>${starts.join('')}`,
  );
  const end = new FixedText(`${ends.join('')}</s:Body></s:Envelope>`);
  return (payload, xml) => {
    xml.addFixed(start);
    write(payload, xml);
    xml.addFixed(end);
  };
}

const lineWriters = new Map<FormSchema, Writer>();

/** Writes one line of a File request. As a payload's `lineItems`, the bytes stand for the lines that were written. */
export function lineWriter(schema: FormSchema): Writer {
  const { type, namespace } = fieldAt(schema.fileRequest.type, 'fileBody', 'formFields');
  const lines = fieldAt(concreteType(type as RecordType, schema), 'lineItems');
  const write = lineWriters.get(schema) ?? compileElement(lines, schema, namespace);
  lineWriters.set(schema, write);
  return write;
}

const requestWriters = new Map<string, Writer>();

export function requestWriter(operation: OperationName, schema?: FormSchema): Writer {
  const key = `${operation} ${schema?.namespace}`;
  const write = requestWriters.get(key) ?? compileMessage(OPERATIONS[operation].request, schema);
  requestWriters.set(key, write);
  return write;
}

const builder = new TextBuilder();

/** The bytes are overwritten by the next request. */
function writeRequest(operation: OperationName, payload: object, schema?: FormSchema): Buffer {
  // The last request may have thrown half way.
  builder.length = 0;
  requestWriter(operation, schema)(payload, builder);
  return builder.take();
}

/** Writes the payload's fields in schema order, as they are: it checks nothing. A File request needs `schema`. */
export function encodeRequest(operation: OperationName, payload: object, schema?: FormSchema): string {
  return decodeUtf8(writeRequest(operation, payload, schema));
}

/** As `encodeRequest`, ready for the socket. Node keeps a long string outside the heap, until a full collection. */
export function encodeRequestBytes(operation: OperationName, payload: object, schema?: FormSchema): Buffer {
  return Buffer.from(writeRequest(operation, payload, schema));
}
