import type { OperationName } from '../../contract/encode.js';
import { OPERATIONS } from '../../contract/generated/tables.js';
import { escapeXml } from '../../contract/lexical.js';
import { type Field, type FormSchema, fieldAt, type QualifiedName } from '../../contract/model.js';
import { ADDRESSING_NAMESPACE, SOAP_NAMESPACE, XSI_NAMESPACE } from '../../contract/namespaces.js';

/** Answers have the prefixes of IR's samples, declared where IR declares them, so that clients meet both in testing. */

type Writer = (value: unknown) => string;

const payloadOf = (operation: OperationName): Field => OPERATIONS[operation].response.payload as Field;
const declare = (prefix: string, namespace: string): string => ` xmlns${prefix && `:${prefix}`}="${namespace}"`;

const STATUS = fieldAt(payloadOf('File').type, 'statusMessage');
const [COMMON, RETURN_COMMON] = [STATUS.namespace, payloadOf('File').namespace];
const PREFIXES = { [COMMON]: 'cmn', [RETURN_COMMON]: 'rc' };
const IN_PAYLOAD = declare('', RETURN_COMMON);
const END_OF_ENVELOPE = '</s:Body></s:Envelope>';

/** `scope` is the declarations in force. Within a retrieved return, which has a `schema`, every child has a prefix. */
function compile(field: Field, prefix: string, scope: string, schema?: FormSchema, markup = ''): Writer {
  const tag = prefix ? `${prefix}:${field.name}` : field.name;
  const declaration = declare(prefix, field.namespace);
  const start = `<${tag}${scope.includes(declaration) ? '' : declaration}${markup}`;
  const [open, close] = [`${start}>`, `</${tag}>`];
  if (field.type.kind !== 'record') {
    return (value) => (value === '' ? `${start}/>` : open + escapeXml(String(value)) + close);
  }
  const { fields } = (field.type.abstract && schema?.concreteTypes[field.type.name]) || field.type;
  const inner = schema ? scope + declaration + markup : declaration;
  const parts = fields.map((part) => ({
    name: part.name,
    isAttribute: part.place === 'attribute',
    write: part.place
      ? (text: unknown) => escapeXml(String(text))
      : compile(part, schema ? (PREFIXES[part.namespace] ?? 'r') : '', inner, schema),
  }));
  return (record) => {
    let [attributes, content] = ['', ''];
    for (const { name, isAttribute, write } of parts) {
      const value = (record as Record<string, unknown>)[name];
      if (value === undefined) continue;
      if (isAttribute) attributes += ` ${name}="${write(value)}"`;
      else if (Array.isArray(value)) for (const item of value) content += write(item);
      else content += write(value);
    }
    return (attributes ? `${start}${attributes}>` : open) + content + close;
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
    `<${payloadOf(operation).name}${IN_PAYLOAD}>${statusMessages.map(writeStatus).join('')}`
  );
}

/** One `responseBody`. That of a retrieved return needs `schema`. */
export function writeBody(operation: OperationName, body: object, schema?: FormSchema): string {
  const write = bodyWriters.get(schema ?? operation) ?? compileBody(operation, schema);
  bodyWriters.set(schema ?? operation, write);
  return write(body);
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
