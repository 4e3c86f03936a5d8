import type { ErrorDetail, XmlElement } from 'libxml2-wasm';
import type { OperationName } from '../../contract/encode.js';
import { OPERATIONS } from '../../contract/generated/tables.js';
import type * as Xsd from '../../contract/generated/types.js';
import type { Field, QualifiedName } from '../../contract/model.js';
import { FORM_NAMES, FORMS, type FormName } from '../../returns/forms/index.js';
import { problemFor } from '../../returns/response-codes.js';
import { readEnvelope } from './envelope.js';
import { ResponseCodeError, responseCodeError } from './errors.js';
import { extractPayload } from './extract.js';
import { parseXml } from './parse-xml.js';
import type { Schemas } from './schemas.js';

const LONGEST_SCHEMA_ERROR = 600;
const ASKS_FOR_REVERSE_REPLACE = '*/*/*[local-name()="isReverseReplace"][.="true" or .="1"]';

export interface SoapRequest {
  operation: OperationName;
  messageId: string | undefined;
  /** For a File request, the form whose payload it is. */
  form?: FormName;
  /** An error in the payload is kept here and not thrown, because the token must be checked first. */
  payload: ResponseCodeError | { header: Xsd.FormInfoRequestType; file?: Xsd.FileRequestType };
}

/** libxml2's words, without the value that it quotes, which may be an investor's. */
function describeSchemaError({ message, line, xpath = '' }: ErrorDetail): string {
  const isAboutStructure = /not expected|Missing child|not allowed/.test(message);
  const words = message
    .trim()
    .replace(/The value '.*' (?=is not accepted by|is not an element|is less|is greater|must be|has )/s, 'The value ')
    .replace(/: '.*' is not a valid value/s, ': The value is not a valid value');
  const [lineItem] = /lineItems\[\d+\]/.exec(xpath) ?? [];
  const place = `Line ${line}${lineItem ? `, ${lineItem}` : ''}`;
  const text = `${place}: ${isAboutStructure ? words : words.replace(/\{urn:[^}]*\}/g, '')}`;
  return [...text.slice(0, 2 * LONGEST_SCHEMA_ERROR)].slice(0, LONGEST_SCHEMA_ERROR).join('').replace(/\.$/, '');
}

function validate(payload: XmlElement, form: FormName | undefined, schemas: Schemas): ResponseCodeError | undefined {
  // Every form's XSD imports the one that declares the read request.
  const { schema, lines } = FORMS[form ?? (FORM_NAMES[0] as FormName)];
  const errors = schemas.validate(payload, schema.fileName);
  if (errors.length === 0) return undefined;
  const problems = errors.map((error) => problemFor(21, { message: describeSchemaError(error) }));
  // The XSD of a form without lines lacks the element, so this code can only ever come beside 21.
  if (form && !lines && payload.get(ASKS_FOR_REVERSE_REPLACE)) problems.push(problemFor(1001));
  return new ResponseCodeError(problems);
}

function decode(body: Buffer, operation: OperationName, form: FormName | undefined): SoapRequest['payload'] {
  const { wrappers, payload } = OPERATIONS[operation].request;
  const schema = form && FORMS[form].schema;
  const names = wrappers.map(({ name }) => name);
  const values = extractPayload(body, names, schema?.fileRequest ?? (payload as Field), schema);
  const file = values as Xsd.FileRequestType;
  return form ? { header: file.fileHeader, file } : { header: values as Xsd.FormInfoRequestType };
}

/** libxml2 validates the request against the XSDs. The package's own tables only take the values out afterwards. */
export function readRequest(body: Buffer, schemas: Schemas, httpAction?: string): SoapRequest {
  const document = parseXml(body, schemas);
  try {
    const { operation, messageId, payload } = readEnvelope(document, httpAction, schemas);
    const [name, namespace] = [payload?.name, payload?.namespaceUri];
    const isPayload = (element: QualifiedName): boolean => element.name === name && element.namespace === namespace;
    const expected = OPERATIONS[operation].request.payload;
    const form = expected ? undefined : FORM_NAMES.find((candidate) => isPayload(FORMS[candidate].schema.fileRequest));
    if (!payload || !(expected ? isPayload(expected) : form)) {
      const wrappers = OPERATIONS[operation].request.wrappers.map(({ name }) => name).join('/');
      const message = `The body does not hold one ${expected?.name ?? 'fileRequest'} in ${wrappers}, each in its correct namespace`;
      return { operation, messageId, payload: responseCodeError(20, message) };
    }
    return { operation, messageId, form, payload: validate(payload, form, schemas) ?? decode(body, operation, form) };
  } finally {
    document.dispose();
  }
}
