import { encodeRequest, type OperationName } from '../contract/encode.js';
import { OPERATIONS } from '../contract/generated/tables.js';
import type { FormSchema, RecordType } from '../contract/model.js';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { toFileRequest, toFormInfoRequest } from '../returns/payloads.js';
import type { CheckedReturn, ReturnQuery, Software } from '../returns/types.js';
import type { Fields, Step } from './scenario.js';

/** Requests are written without the client's checks, because the invalid ones must reach the server too. */

export type Query = ReturnQuery<FormName, string>;

/** A return's lines, or its figures. */
export type Contents = Fields & { lineItems?: readonly LineItem[] };

function setField(record: Fields, type: RecordType, name: string, value: unknown, schema: FormSchema): boolean {
  const { fields } = (type.abstract && schema.concreteTypes[type.name]) || type;
  const own = fields.find((field) => field.name === name);
  if (own) {
    // An element with attributes keeps them when its text changes.
    const hasAttributes = own.type.kind === 'record' && typeof value === 'string';
    record[name] = hasAttributes ? { ...(record[name] as Fields), value } : structuredClone(value);
    return true;
  }
  return fields.some((field) => {
    const [child] = [record[field.name]].flat();
    return field.type.kind === 'record' && child && setField(child as Fields, field.type, name, value, schema);
  });
}

/** Puts each value, valid or not, at the first place in the payload where the schema has a field of that name. */
function setFields(payload: object, type: RecordType, values: Fields, schema: FormSchema): void {
  for (const [name, value] of Object.entries(values)) {
    // A change that landed nowhere would leave a scenario testing nothing.
    if (!setField(payload as Fields, type, name, value, schema)) {
      throw new TypeError(`A request of ${schema.fileName} has no place for ${name}`);
    }
  }
}

export function readRequest(
  operation: Exclude<OperationName, 'File'>,
  query: Query,
  software: Software,
  set: Fields = {},
): string {
  const payload = toFormInfoRequest(query, software);
  setFields(payload, OPERATIONS[operation].request.payload?.type as RecordType, set, FORMS[query.form].schema);
  return encodeRequest(operation, payload);
}

/** The request, and the contents as they went into it. */
export function fileRequest(
  { submissionKey, ...period }: Query,
  given: Contents,
  software: Software,
  { action, reverseReplace, set = {}, refusal }: Step,
): { xml: string; contents: Contents } {
  const { schema, lines } = FORMS[period.form];
  const contents = structuredClone(given);
  const amendment = { reason: 'KEY', details: 'An onboarding scenario', submissionKey, reverseReplace } as const;
  const taxReturn: CheckedReturn = { ...period, ...contents, ...(action === 'amend' && { amendment }) };
  const payload = toFileRequest(taxReturn, software);

  const complete = (): void => contents.lineItems?.forEach((line) => void lines?.complete?.(line));
  // A computed amount follows a valid change, but cannot be worked out from an invalid one.
  if (refusal) complete();
  setFields(payload, schema.fileRequest.type as RecordType, set, schema);
  complete();
  return { xml: encodeRequest('File', payload, schema), contents };
}
