import { InputError } from '../common/errors.js';
import type { OperationName } from './encode.js';
import { OPERATIONS } from './generated/tables.js';
import type * as Xsd from './generated/types.js';
import type { Field, FormSchema, Message, QualifiedName, RecordType } from './model.js';
import { SOAP_NAMESPACE } from './namespaces.js';
import { type Decoding, startDecoding } from './record-decoder.js';

export interface RequestPayloads {
  File: Xsd.FileRequestType;
  RetrieveStatus: Xsd.FormInfoRequestType;
  RetrieveReturn: Xsd.FormInfoRequestType;
}

export interface ResponsePayloads {
  File: Xsd.FileResponseType;
  RetrieveStatus: Xsd.RetrieveStatusResponseType;
  RetrieveReturn: Xsd.RetrieveReturnResponseType;
}

export interface SoapFault {
  /** Without its prefix: `Sender`, `Receiver`. */
  code: string;
  reason: string;
}

/** The envelope is described by the same tables as the payload, so that one decoder reads both. */
function element({ namespace, name }: QualifiedName, ...fields: Field[]): Field {
  const type: Field['type'] = fields.length > 0 ? { kind: 'record', namespace, name, fields } : { kind: 'string' };
  return { namespace, name, type, minOccurs: 0, maxOccurs: 1 };
}

function soap(name: string, ...fields: Field[]): Field {
  return element({ namespace: SOAP_NAMESPACE, name }, ...fields);
}

const FAULT = soap('Fault', soap('Code', soap('Value')), soap('Reason', { ...soap('Text'), maxOccurs: 100 }));

interface SoapBody {
  Fault?: { Code?: { Value?: string }; Reason?: { Text: string[] } };
}

function documentOf(message: Message, payload: Field): RecordType {
  const wrapped = message.wrappers.reduceRight<Field>((inner, wrapper) => element(wrapper, inner), payload);
  return soap('document', soap('Envelope', soap('Body', wrapped, FAULT))).type as RecordType;
}

function bodyOf(document: { Envelope?: { Body?: SoapBody } }): SoapBody | undefined {
  return document.Envelope?.Body;
}

function payloadOf(body: SoapBody | undefined, message: Message, field: Field): unknown {
  const path = [...message.wrappers, field];
  const payload = path.reduce<unknown>((outer, { name }) => (outer as Record<string, unknown>)?.[name], body);
  if (payload) return payload;
  throw new InputError('UNREADABLE_INPUT', `The XML is not a SOAP 1.2 message that holds ${field.name}.`);
}

function decodeWhole<Result>(decoding: Decoding<Result>, xml: string): Result {
  decoding.write(xml);
  return decoding.end();
}

/** Reads a request's payload without checking the schema's bounds. A File request needs `schema`. */
export function decodeRequest<Name extends OperationName>(
  operation: Name,
  xml: string,
  schema?: FormSchema,
): RequestPayloads[Name] {
  const message = OPERATIONS[operation].request;
  const field = message.payload ?? schema?.fileRequest;
  if (!field) throw new TypeError("A File request needs its form's schema");
  const body = decodeWhole(startDecoding(documentOf(message, field), bodyOf), xml);
  return payloadOf(body, message, field) as RequestPayloads[Name];
}

export type DecodedResponse<Name extends OperationName> =
  { payload: ResponsePayloads[Name]; fault?: undefined } | { payload?: undefined; fault: SoapFault };

/** Reads a response's payload or its SOAP fault, and throws InputError for anything else. Required fields may be absent. */
export function startResponse<Name extends OperationName>(operation: Name): Decoding<DecodedResponse<Name>> {
  const message = OPERATIONS[operation].response;
  const field = message.payload as Field;
  return startDecoding(documentOf(message, field), (document) => {
    const body = bodyOf(document);
    if (!body?.Fault) return { payload: payloadOf(body, message, field) as ResponsePayloads[Name] };
    const { Code, Reason } = body.Fault;
    return { fault: { code: Code?.Value?.trim().split(':').pop() ?? '', reason: Reason?.Text[0]?.trim() ?? '' } };
  });
}

/** As `startResponse`, for a response that is all at hand. */
export function decodeResponse<Name extends OperationName>(operation: Name, xml: string): DecodedResponse<Name> {
  return decodeWhole(startResponse(operation), xml);
}
