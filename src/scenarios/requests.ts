import { encodeRequest, type OperationName } from '../contract/encode.js';
import { OPERATIONS } from '../contract/generated/tables.js';
import type { RecordType } from '../contract/model.js';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { toFileRequest, toFormInfoRequest } from '../returns/payloads.js';
import type { CheckedReturn, ReturnQuery, Software } from '../returns/types.js';
import type { Fields, Step } from './scenario.js';
import { setFields } from './set-fields.js';

/** Requests are written without the client's checks, because the invalid ones must reach the server too. */

export type Query = ReturnQuery<FormName, string>;

/** A return's lines, or its figures. */
export type Contents = Fields & { lineItems?: readonly LineItem[] };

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
