import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Field, FormSchema, Message, Operation, RecordType } from '../../src/contract/model.js';
import { childNamed, childrenNamed, readXmlTree, referenceIn, requiredAttribute, type XmlNode } from './xml-tree.js';
import { XsdReader } from './xsd-reader.js';

export interface Contract {
  operations: Record<string, Operation>;
  /** By the name in the schema's namespace: `IPS`, `PIEc`. */
  forms: Record<string, FormSchema>;
  descriptions: Map<Field | RecordType, string>;
}

const WRAPPER_DEPTH = 3;

/** `urn:…/ReturnIPS.v1` gives `ReturnIPS`. */
export function namespaceName(namespace: string): string {
  return namespace.replace(/^.*\/|\.v\d+$/g, '');
}

function childFields(field: Field): readonly Field[] {
  if (field.type.kind !== 'record') throw new Error(`${field.name} should wrap the payload, but holds text`);
  return field.type.fields;
}

function readMessage(wsdl: XmlNode, use: XmlNode | undefined, reader: XsdReader): [Message, readonly Field[]] {
  const { name } = referenceIn(use, 'message');
  const message = childrenNamed(wsdl, 'message').find((node) => node.attributes.name === name);
  let fields: readonly Field[] = [reader.element(referenceIn(childNamed(message, 'part'), 'element'))];
  const wrappers = Array.from({ length: WRAPPER_DEPTH }, () => {
    const wrapper = fields[0] as Field;
    fields = childFields(wrapper);
    return { namespace: wrapper.namespace, name: wrapper.name };
  });
  return [{ action: requiredAttribute(use, 'Action'), wrappers }, fields];
}

function sortedByKey<Value>(record: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Reads every WSDL and XSD in the folders. IR has one WSDL for each form, and we have one for all. */
export function readContract(folders: string[]): Contract {
  const paths = folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name))).sort();
  const xsds = paths.filter((path) => path.endsWith('.xsd')).map((path) => ({ path, tree: readXmlTree(path) }));
  const wsdls = paths.filter((path) => path.endsWith('.wsdl')).map(readXmlTree);
  if (wsdls.length === 0) throw new Error(`No .wsdl file in ${folders.join(' or ')}`);

  const operations: Record<string, Operation> = {};
  const forms: Record<string, FormSchema> = {};
  const descriptions: Contract['descriptions'] = new Map();

  for (const wsdl of wsdls) {
    const reader = new XsdReader([
      ...childrenNamed(childNamed(wsdl, 'types'), 'schema'),
      ...xsds.map(({ tree }) => tree),
    ]);
    const addForm = (fileRequest: Field): void => {
      const { namespace } = fileRequest;
      const path = xsds.find(({ tree }) => tree.attributes.targetNamespace === namespace)?.path ?? '';
      const form = { fileName: basename(path), namespace, fileRequest, concreteTypes: reader.concreteTypes(namespace) };
      forms[namespaceName(namespace).replace(/^Return/, '')] = form;
    };
    const toMessage = (use: XmlNode | undefined): Message => {
      const [message, payloads] = readMessage(wsdl, use, reader);
      if (payloads[0]?.name !== 'fileRequest') return { ...message, payload: payloads[0] };
      payloads.forEach(addForm);
      return message;
    };

    for (const node of childrenNamed(childNamed(wsdl, 'portType'), 'operation')) {
      const name = requiredAttribute(node, 'name');
      const operation = {
        request: toMessage(childNamed(node, 'input')),
        response: toMessage(childNamed(node, 'output')),
      };
      operations[name] ??= operation;
      if (!isDeepStrictEqual(operations[name], operation)) throw new Error(`The WSDLs disagree about ${name}`);
    }
    for (const [item, text] of reader.descriptions) descriptions.set(item, text);
  }
  return { operations: sortedByKey(operations), forms: sortedByKey(forms), descriptions };
}

/** The payloads and the forms' own types: everything else is reached from these. */
function rootTypes({ operations, forms }: Contract): Field['type'][] {
  const messages = Object.values(operations).flatMap(({ request, response }) => [request, response]);
  return [
    ...messages.flatMap(({ payload }) => (payload ? [payload.type] : [])),
    ...Object.values(forms).flatMap((form) => [form.fileRequest.type, ...Object.values(form.concreteTypes)]),
  ];
}

/** Every record type that the contract reaches, once each, with a type's parts before the type. */
export function recordTypes(contract: Contract): RecordType[] {
  const found = new Map<string, RecordType>();
  const visit = (type: Field['type']): void => {
    if (type.kind !== 'record') return;
    for (const field of type.fields) visit(field.type);
    const key = `${type.namespace} ${type.name}`;
    if (!found.has(key)) found.set(key, type);
  };
  rootTypes(contract).forEach(visit);
  return [...found.values()];
}
