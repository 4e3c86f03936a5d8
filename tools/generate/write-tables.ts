import type { RecordType, ValueType } from '../../src/contract/model.js';
import { type Contract, namespaceName, recordTypes } from './read-contract.js';

const LINE_WIDTH = 150;

function isType(value: object): value is RecordType | ValueType {
  return 'kind' in value;
}

function constantName(type: RecordType | ValueType): string | undefined {
  return type.kind === 'record' ? `${namespaceName(type.namespace)}_${type.name}` : type.name;
}

/** Source text for a value, on one line where it fits. Named types and namespaces become references. */
function literal(value: unknown, indent: string, expand = false): string {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string' && value.startsWith('urn:')) return namespaceName(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const reference = !expand && isType(value) && constantName(value);
  if (reference) return reference;

  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(([key, item]) => (isList ? '' : `${key}: `) + literal(item, inner));
  const oneLine = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (oneLine.length + indent.length <= LINE_WIDTH && !oneLine.includes('\n')) return oneLine;
  return `${isList ? '[' : '{'}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${isList ? ']' : '}'}`;
}

export function writeTables(contract: Contract): string {
  const records = recordTypes(contract);
  const fieldTypes = records.flatMap(({ fields }) => fields.map(({ type }) => type));
  const values = new Map(
    fieldTypes.flatMap((type) => (type.kind !== 'record' && type.name ? [[type.name, type]] : [])),
  );
  const namespaces = new Set(records.flatMap((type) => [type, ...type.fields].map(({ namespace }) => namespace)));
  namespaces.delete('');
  const declare = (annotation: string, type: RecordType | ValueType): string =>
    `const ${constantName(type)}: ${annotation} = ${literal(type, '', true)};`;
  const union = (record: object): string => `'${Object.keys(record).join("' | '")}'`;

  return [
    "import type { FormSchema, Operation, RecordType, ValueType } from '../model.js';",
    [...namespaces].map((namespace) => `const ${namespaceName(namespace)} = ${JSON.stringify(namespace)};`).join('\n'),
    [...values.values()].map((type) => declare('ValueType', type)).join('\n'),
    ...records.map((type) => declare('RecordType', type)),
    `export const OPERATIONS: Record<${union(contract.operations)}, Operation> = ${literal(contract.operations, '')};`,
    `export const SCHEMAS: Record<${union(contract.forms)}, FormSchema> = ${literal(contract.forms, '')};`,
  ].join('\n\n');
}
