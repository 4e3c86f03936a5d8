/** The shape of the tables that `npm run generate` writes from the WSDL and XSDs, and the standard namespaces. */

export const SOAP_NAMESPACE = 'http://www.w3.org/2003/05/soap-envelope';
export const ADDRESSING_NAMESPACE = 'http://www.w3.org/2005/08/addressing';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

export interface QualifiedName {
  namespace: string;
  name: string;
}

/** An XSD simple type, with the facets of all its ancestors merged. */
export interface ValueType {
  kind: 'string' | 'decimal' | 'integer' | 'date' | 'boolean';
  name?: string;
  /** What XSD does to a string's white space. Absent, it is kept. */
  whiteSpace?: 'replace' | 'collapse';
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  enumeration?: readonly string[];
  minInclusive?: string;
  minExclusive?: string;
  maxInclusive?: string;
  fractionDigits?: number;
  /** Not from XSD: a hook for reading a value as people write it, before the facets apply. */
  tidy?: (text: string) => string;
}

/** An XSD complex type, with its ancestors' fields first. */
export interface RecordType extends QualifiedName {
  kind: 'record';
  abstract?: boolean;
  fields: readonly Field[];
}

export interface Field extends QualifiedName {
  type: ValueType | RecordType;
  minOccurs: number;
  maxOccurs: number;
  nillable?: boolean;
  /** Absent for a child element. */
  place?: 'attribute' | 'text';
}

export interface Message {
  /** The WS-Addressing action. */
  action: string;
  /** The elements between the SOAP body and the payload, outermost first. */
  wrappers: readonly QualifiedName[];
  /** Absent for a File request, whose payload is its form's `fileRequest`. */
  payload?: Field;
}

export interface Operation {
  request: Message;
  response: Message;
}

/** What one form's XSD adds to the common ones. */
export interface FormSchema {
  fileName: string;
  namespace: string;
  fileRequest: Field;
  /** The form's stand-in for each abstract type, by that type's name. */
  concreteTypes: Readonly<Record<string, RecordType>>;
}

/** The field at the end of a path of field names. */
export function fieldAt(type: Field['type'], ...path: [string, ...string[]]): Field {
  const [name, next, ...rest] = path;
  const field = type.kind === 'record' ? type.fields.find((candidate) => candidate.name === name) : undefined;
  if (!field) throw new TypeError(`The contract's ${type.name} has no field ${name}`);
  return next === undefined ? field : fieldAt(field.type, next, ...rest);
}
