import type { Field, RecordType, ValueType } from '../../src/contract/model.js';
import { FORM_NAMES, FORMS, type FormName } from '../../src/returns/forms/index.js';
import { inputTables } from '../../src/returns/input-tables.js';
import { AMEND_REASONS } from '../../src/returns/types.js';
import { type Contract, recordTypes } from './read-contract.js';

type JsonSchema = Record<string, unknown>;

function numericSchema({ kind, fractionDigits, minInclusive, maxInclusive }: ValueType): JsonSchema {
  const sign = minInclusive?.startsWith('-') ? '-?' : '';
  const fraction = kind === 'integer' ? '' : `(\\.\\d${fractionDigits ? `{1,${fractionDigits}}0*` : '+'})?`;
  return {
    type: ['string', kind === 'integer' ? 'integer' : 'number'],
    pattern: `^${sign}\\d+${fraction}$`,
    minimum: minInclusive && Number(minInclusive),
    maximum: maxInclusive && Number(maxInclusive),
  };
}

function valueSchema(type: ValueType): JsonSchema {
  if (type.kind === 'boolean') return { type: 'boolean' };
  if (type.kind === 'date') return { type: 'string', pattern: '^\\d{4}-\\d{2}-\\d{2}$' };
  if (type.kind !== 'string') return numericSchema(type);
  if (type.name === 'IRDNumberType')
    return { type: ['string', 'integer'], pattern: '^\\d{2,3}[- ]?\\d{3}[- ]?\\d{3}$' };
  const { minLength, maxLength, enumeration, pattern, tidy } = type;
  return {
    type: tidy ? ['string', 'integer'] : 'string',
    minLength,
    maxLength,
    enum: enumeration,
    pattern: pattern && `^(?:${pattern})$`,
  };
}

function formSchema(name: FormName, describe: (owner: RecordType, field: Field) => string | undefined): JsonSchema {
  const { title, lines, schema } = FORMS[name];
  const { header, line, maxLines } = inputTables(name);
  /** What the rules add to the XSD's bounds. */
  const refinements: Record<string, JsonSchema & { needed?: boolean }> = {
    form: { const: name },
    reason: { enum: AMEND_REASONS, needed: true },
    details: { minLength: 1, needed: true },
    incomeType: { enum: lines?.incomeTypes, needed: (lines?.incomeTypes?.length ?? 0) > 1 },
  };

  const recordSchema = (type: RecordType, describedAs = type): JsonSchema => {
    const properties = type.fields.map((field): [string, JsonSchema] => {
      const { needed: _needed, ...refinement } = refinements[field.name] ?? {};
      const one =
        field.type.kind === 'record' ? recordSchema(field.type) : { ...valueSchema(field.type), ...refinement };
      const many = { type: 'array', minItems: field.minOccurs, maxItems: field.maxOccurs, items: one };
      return [field.name, { description: describe(describedAs, field), ...(field.maxOccurs > 1 ? many : one) }];
    });
    const required = type.fields.filter((field) => field.minOccurs > 0 || refinements[field.name]?.needed);
    return {
      type: 'object',
      required: required.map((field) => field.name),
      additionalProperties: false,
      properties: Object.fromEntries(properties),
    };
  };

  const whole = recordSchema(header, schema.concreteTypes.FormFieldsType);
  const description = `Any number of lines. They are sent in parts of ${maxLines.toLocaleString('en')}.`;
  const lineItems = line && { description, type: 'array', minItems: 1, items: recordSchema(line) };
  return {
    title,
    ...whole,
    required: [...(whole.required as string[]), ...(line ? ['lineItems'] : [])],
    properties: { $schema: { type: 'string' }, ...(whole.properties as object), lineItems },
  };
}

/** The schema of a JSON input file. It holds the structure and bounds; `check` adds the rules between fields. */
export function writeJsonSchema(contract: Contract): string {
  const keyOf = (owner: RecordType, field: Field): string => `${owner.namespace} ${owner.name} ${field.name}`;
  const descriptions = new Map(
    recordTypes(contract).flatMap((type) =>
      type.fields.map((field) => [keyOf(type, field), contract.descriptions.get(field)]),
    ),
  );
  const describe = (owner: RecordType, field: Field): string | undefined => descriptions.get(keyOf(owner, field));
  const anyReturn = { $ref: '#/definitions/return' };
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'One return, or an array of returns, for ir-returns',
    if: { type: 'array' },
    // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
    then: { type: 'array', minItems: 1, items: anyReturn },
    else: anyReturn,
    definitions: {
      // Chosen by `form`, so that an editor reports the faults of that form alone.
      return: {
        type: 'object',
        required: ['form'],
        properties: { form: { enum: FORM_NAMES } },
        allOf: FORM_NAMES.map((name) => ({
          if: { required: ['form'], properties: { form: { const: name } } },
          // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
          then: { $ref: `#/definitions/${name}` },
        })),
      },
      ...Object.fromEntries(FORM_NAMES.map((name) => [name, formSchema(name, describe)])),
    },
  };
  return JSON.stringify(schema, null, 2);
}
