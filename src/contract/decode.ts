import { InputError } from '../common/errors.js';
import type { OperationName } from './encode.js';
import { OPERATIONS } from './generated/tables.js';
import type * as Xsd from './generated/types.js';
import { type Field, type Message, type QualifiedName, type RecordType, SOAP_NAMESPACE } from './model.js';
import { type Decoding, type DecodingOptions, type LineReplacer, startDecoding } from './record-decoder.js';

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

type Decoded<Payload> = { payload: Payload; fault?: undefined } | { payload?: undefined; fault: SoapFault };

export type DecodedResponse<Name extends OperationName> = Decoded<ResponsePayloads[Name]>;

/** Reads a message's payload or its SOAP fault, and throws InputError for anything else. Required fields may be absent. */
export function startMessage<Payload>(
  { wrappers }: Message,
  field: Field,
  options?: DecodingOptions,
): Decoding<Decoded<Payload>> {
  const wrapped = wrappers.reduceRight<Field>((inner, wrapper) => element(wrapper, inner), field);
  const document = soap('document', soap('Envelope', soap('Body', wrapped, FAULT))).type as RecordType;
  const finish = ({ Envelope }: { Envelope?: { Body?: SoapBody } }): Decoded<Payload> => {
    const body = Envelope?.Body;
    if (body?.Fault) {
      const { Code, Reason } = body.Fault;
      return { fault: { code: Code?.Value?.trim().split(':').pop() ?? '', reason: Reason?.Text[0]?.trim() ?? '' } };
    }
    const path = [...wrappers, field];
    const payload = path.reduce<unknown>((outer, { name }) => (outer as Record<string, unknown>)?.[name], body);
    if (payload) return { payload: payload as Payload };
    throw new InputError('UNREADABLE_INPUT', `The XML is not a SOAP 1.2 message that holds ${field.name}.`);
  };
  return startDecoding(document, finish, options);
}

/** Skipping one of these could lose a line or a submission. A File's receipt is worth having whatever stands beside it. */
const NEVER_SKIPPED: Record<OperationName, readonly string[]> = {
  File: [],
  RetrieveStatus: ['returnStatus'],
  RetrieveReturn: ['responseBody', 'lineItems', 'incomeInformation', 'accountHolders'],
};

export function startResponse<Name extends OperationName>(
  operation: Name,
  replaceLine?: LineReplacer,
): Decoding<DecodedResponse<Name>> {
  const message = OPERATIONS[operation].response;
  return startMessage(message, message.payload as Field, { replaceLine, neverSkipped: NEVER_SKIPPED[operation] });
}

/** As `startResponse`, for a response that is all at hand. */
export function decodeResponse<Name extends OperationName>(operation: Name, xml: string): DecodedResponse<Name> {
  const decoding = startResponse(operation);
  decoding.write(xml);
  return decoding.end();
}
