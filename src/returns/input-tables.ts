import { tidyIrdNumber } from '../common/ird-number.js';
import { OPERATIONS } from '../contract/generated/tables.js';
import { type Field, fieldAt, type RecordType } from '../contract/model.js';
import type { Form } from './forms/form.js';
import { FORMS, type FormName } from './forms/index.js';
import { IDENTIFIER_TYPES } from './types.js';

/** The contract's tables, rearranged into the shape in which callers give a return. */
export interface InputTables {
  /** Everything but `lineItems`. */
  header: RecordType;
  /** Absent for a form of figures alone. */
  line?: RecordType;
  /** How many lines one request holds; 0 for a form of figures alone. */
  maxLines: number;
}

const FORM_INFO = OPERATIONS.RetrieveStatus.request.payload?.type as RecordType;

function field(name: string, type: Field['type'], minOccurs = 1): Field {
  return { name, namespace: '', type, minOccurs, maxOccurs: 1 };
}

function record(name: string, fields: readonly Field[]): RecordType {
  return { kind: 'record', name, namespace: '', fields };
}

function tidyIdentifier(text: string): string {
  return /[a-z]/i.test(text) ? text.replace(/[\s-]/g, '').toUpperCase() : tidyIrdNumber(text);
}

const PERIOD_FIELDS = [
  field('form', { kind: 'string' }),
  field('identifier', { ...fieldAt(FORM_INFO, 'identifier', 'value').type, kind: 'string', tidy: tidyIdentifier }),
  field('identifierType', { kind: 'string', enumeration: IDENTIFIER_TYPES }, 0),
  fieldAt(FORM_INFO, 'periodEndDate'),
];

export const QUERY_TABLE = record('ReturnQuery', [...PERIOD_FIELDS, fieldAt(FORM_INFO, 'submissionKey')]);

/** Lets IRD numbers be written as people write them, and computed fields be left out. */
function asInput(original: Field, computed: readonly string[]): Field {
  let { type } = original;
  if (type.kind === 'record') type = { ...type, fields: type.fields.map((child) => asInput(child, computed)) };
  else if (type.name === 'IRDNumberType') type = { ...type, tidy: tidyIrdNumber };
  return { ...original, type, minOccurs: computed.includes(original.name) ? 0 : original.minOccurs };
}

function arrange({ schema, lines }: Form): InputTables {
  const formFields = schema.concreteTypes.FormFieldsType as RecordType;
  const request = fieldAt(schema.fileRequest.type, 'fileBody', 'standardFields', 'amendmentRequest').type;
  // The reason and details are optional here so that the rules can give IR's own code for them.
  const amendment = record('Amendment', [
    field('reason', { kind: 'string' }, 0),
    field('details', fieldAt(request, 'amendDetails').type, 0),
    fieldAt(formFields, 'submissionKey'),
    field('reverseReplace', { kind: 'boolean' }, 0),
  ]);
  const own = formFields.fields.filter(({ name }) => name !== 'isReverseReplace' && name !== 'lineItems');
  const header = record('Return', [...PERIOD_FIELDS, field('amendment', amendment, 0), ...own]);
  if (!lines) return { header, maxLines: 0 };
  const lineItems = asInput(fieldAt(formFields, 'lineItems'), lines.computed ?? []);
  return { header, line: lineItems.type as RecordType, maxLines: lineItems.maxOccurs };
}

const arranged = new Map<FormName, InputTables>();

export function inputTables(name: FormName): InputTables {
  const tables = arranged.get(name) ?? arrange(FORMS[name]);
  arranged.set(name, tables);
  return tables;
}
