import { decodeUtf8, FixedText, TextBuilder } from '../../common/text-builder.js';
import { type OperationName, writeText } from '../../contract/encode.js';
import { OPERATIONS } from '../../contract/generated/tables.js';
import { escapeXml } from '../../contract/lexical.js';
import {
  ADDRESSING_NAMESPACE,
  type Field,
  type FormSchema,
  fieldAt,
  type QualifiedName,
  SOAP_NAMESPACE,
  XSI_NAMESPACE,
} from '../../contract/model.js';

/** Answers have the prefixes of IR's samples, declared where IR declares them, so that clients meet both in testing. */

type Writer = (value: unknown, xml: TextBuilder) => void;

const payloadOf = (operation: OperationName): Field => OPERATIONS[operation].response.payload as Field;
const declare = (prefix: string, namespace: string): string => ` xmlns${prefix && `:${prefix}`}="${namespace}"`;

const STATUS = fieldAt(payloadOf('File').type, 'statusMessage');
const [COMMON, RETURN_COMMON] = [STATUS.namespace, payloadOf('File').namespace];
const PREFIXES = { [COMMON]: 'cmn', [RETURN_COMMON]: 'rc' };
const IN_PAYLOAD = declare('', RETURN_COMMON);
const END_OF_ENVELOPE = '</s:Body></s:Envelope>';

const builder = new TextBuilder();
const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

function textOf(write: Writer, value: unknown): string {
  // The last one may have thrown half way.
  builder.length = 0;
  write(value, builder);
  return decodeUtf8(builder.take());
}

/** `scope` is the declarations in force. Within a retrieved return, which has a `schema`, every child has a prefix. */
function compile(field: Field, prefix: string, scope: string, schema?: FormSchema, markup = ''): Writer {
  const tag = prefix ? `${prefix}:${field.name}` : field.name;
  const declaration = declare(prefix, field.namespace);
  const start = `<${tag}${scope.includes(declaration) ? '' : declaration}${markup}`;
  const [open, close, empty] = [new FixedText(`${start}>`), new FixedText(`</${tag}>`), new FixedText(`${start}/>`)];
  if (field.type.kind !== 'record') {
    return (value, xml) => {
      if (value === '') return xml.addFixed(empty);
      xml.addFixed(open);
      writeText(value, xml);
      xml.addFixed(close);
    };
  }
  const { fields } = (field.type.abstract && schema?.concreteTypes[field.type.name]) || field.type;
  const inner = schema ? scope + declaration + markup : declaration;
  const beforeAttributes = new FixedText(start);
  const attributes = fields.filter(({ place }) => place === 'attribute');
  const children = fields
    .filter(({ place }) => place !== 'attribute')
    .map((part) => ({
      name: part.name,
      write: part.place ? writeText : compile(part, schema ? (PREFIXES[part.namespace] ?? 'r') : '', inner, schema),
    }));
  return (value, xml) => {
    const record = value as Record<string, unknown>;
    xml.addFixed(beforeAttributes);
    for (const { name } of attributes) {
      if (record[name] !== undefined) xml.add(` ${name}="${escapeXml(String(record[name]))}"`);
    }
    xml.add('>');
    for (const { name, write } of children) {
      const child = record[name];
      if (child === undefined) continue;
      if (isList(child)) for (const item of child) write(item, xml);
      else write(child, xml);
    }
    xml.addFixed(close);
  };
}

function compileBody(operation: OperationName, schema: FormSchema | undefined): Writer {
  const field = fieldAt(payloadOf(operation).type, 'responseBody');
  if (!schema) return compile(field, '', IN_PAYLOAD);
  // Only PIE returns declare the common prefixes once. The others declare them on each element that has one.
  const form = declare('r', schema.namespace);
  const prefixes = /ReturnPIE/.test(form) ? declare('cmn', COMMON) + form + declare('rc', RETURN_COMMON) : form;
  const markup = `${prefixes}${declare('xsi', XSI_NAMESPACE)} xsi:type="r:RetrieveReturnResponseBodyType"`;
  return compile(field, '', IN_PAYLOAD, schema, markup);
}

function startOfEnvelope(action: string): string {
  return (
    `<s:Envelope${declare('s', SOAP_NAMESPACE)}><s:Header${declare('wsa', ADDRESSING_NAMESPACE)}>` +
    `<wsa:Action${declare('env', SOAP_NAMESPACE)} env:mustUnderstand="1">${action}</wsa:Action></s:Header><s:Body>`
  );
}

type Wrappers = [response: QualifiedName, result: QualifiedName, wrapper: QualifiedName];

const writeStatus = compile(STATUS, '', IN_PAYLOAD);
const bodyWriters = new Map<FormSchema | OperationName, Writer>();

/** An answer up to its first `responseBody`. */
export function writeStart(operation: OperationName, statusMessages: readonly object[]): string {
  const { action, wrappers } = OPERATIONS[operation].response;
  const [response, result, wrapper] = wrappers as Readonly<Wrappers>;
  return (
    `${startOfEnvelope(action)}<${response.name}${declare('', response.namespace)}>` +
    `<${result.name}${declare('d4p1', wrapper.namespace)}${declare('i', XSI_NAMESPACE)}><d4p1:${wrapper.name}>` +
    `<${payloadOf(operation).name}${IN_PAYLOAD}>${statusMessages.map((status) => textOf(writeStatus, status)).join('')}`
  );
}

/** One `responseBody`. That of a retrieved return needs `schema`. A list may be any iterable. */
export function writeBody(operation: OperationName, body: object, schema?: FormSchema): string {
  const write = bodyWriters.get(schema ?? operation) ?? compileBody(operation, schema);
  bodyWriters.set(schema ?? operation, write);
  return textOf(write, body);
}

export function writeEnd(operation: OperationName): string {
  const [response, result, wrapper] = OPERATIONS[operation].response.wrappers as Readonly<Wrappers>;
  return `</${payloadOf(operation).name}></d4p1:${wrapper.name}></${result.name}></${response.name}>${END_OF_ENVELOPE}`;
}

/** `code` is one of SOAP 1.2's: Sender, Receiver, MustUnderstand or VersionMismatch. */
export function writeFault(code: string, reason: string): string {
  return (
    `${startOfEnvelope(`${ADDRESSING_NAMESPACE}/soap/fault`)}<s:Fault><s:Code><s:Value>s:${code}</s:Value></s:Code>` +
    `<s:Reason><s:Text xml:lang="en">${escapeXml(reason)}</s:Text></s:Reason></s:Fault>${END_OF_ENVELOPE}`
  );
}
