import type { Field, RecordType, ValueType } from '../../src/contract/model.js';
import { type Contract, namespaceName, recordTypes } from './read-contract.js';

/** `LineItemType` of `ReturnIPS.v1` gives `IpsLineItemType`; the common types keep their names. */
function interfaceName({ namespace, name }: RecordType): string {
  const form = namespaceName(namespace).replace(/^Return|Common$/g, '');
  if (!form) return name;
  return form.charAt(0) + form.slice(1).toLowerCase() + name.replace(/^[A-Z]{3}(?=[A-Z])/, '');
}

function isNumeric(type: Field['type']): boolean {
  if (type.kind === 'record') return type.fields.some((field) => isNumeric(field.type));
  return type.kind === 'decimal' || type.kind === 'integer' || type.name === 'IRDNumberType';
}

/** The values of an enumeration, or of a pattern such as `[AUD]`. */
function choicesOf({ enumeration, pattern }: ValueType): readonly string[] | undefined {
  return enumeration ?? pattern?.match(/^\[([A-Z]+)\]$/)?.[1]?.split('');
}

function typeText(type: Field['type']): string {
  if (type.kind === 'record') return interfaceName(type) + (isNumeric(type) ? '<N>' : '');
  if (type.kind === 'boolean') return 'boolean';
  if (isNumeric(type)) return 'N';
  const choices = choicesOf(type);
  return choices ? `'${choices.join("' | '")}'` : 'string';
}

function boundsText({ type, maxOccurs }: Field): string {
  if (maxOccurs > 1) return Number.isFinite(maxOccurs) ? `At most ${maxOccurs.toLocaleString('en')}.` : '';
  if (type.kind === 'record') return '';
  if (type.kind === 'date') return 'Written YYYY-MM-DD.';
  if (type.fractionDigits) return `At most ${type.fractionDigits} decimal places.`;
  return type.maxLength && type.maxLength !== type.minLength ? `At most ${type.maxLength} characters.` : '';
}

export function writeTypes(contract: Contract): string {
  const comment = (item: Field | RecordType, indent: string, bounds = ''): string => {
    const fallback = 'fields' in item ? `${item.name} of IR's ${namespaceName(item.namespace)} schema.` : '';
    const text = `${contract.descriptions.get(item) ?? fallback} ${bounds}`.trim().replaceAll('*/', '* /');
    return text ? `${indent}/** ${text} */\n` : '';
  };
  const property = (field: Field): string => {
    const optional = field.minOccurs === 0 || field.nillable ? '?' : '';
    const text = field.maxOccurs > 1 ? `readonly ${typeText(field.type)}[]` : typeText(field.type);
    return `${comment(field, '  ', boundsText(field))}  ${field.name}${optional}: ${text};\n`;
  };
  const declare = (type: RecordType): string =>
    `${comment(type, '')}export interface ${interfaceName(type)}${isNumeric(type) ? '<N = string>' : ''} {\n` +
    `${type.fields.map(property).join('')}}`;

  return [
    '// N is the type of amounts, keys and IRD numbers: string in results, `Numeric` in input.',
    ...recordTypes(contract).map(declare),
  ].join('\n\n');
}
