import * as v from 'valibot';
import { ENDPOINT, FAULT, FORM, OPERATION, STATUS } from './input-schemas.js';

/** What the control routes give. These only describe; a test holds the routes to them. */

const text = v.string();
const maybeText = v.optional(text);
const whole = v.pipe(v.number(), v.integer());

export const ERROR = v.strictObject({ error: v.strictObject({ code: text, message: text }) });
export const HEALTH = v.strictObject({ ok: v.literal(true) });
export const CLOCK = v.strictObject({ now: text, today: text });
export const TOKEN = v.strictObject({ accessToken: text, refreshToken: maybeText, expiresAt: text });
export const CERTIFICATE = v.strictObject({ cert: text, key: text });
export const INJECTED_FAULT = v.union(FAULT.options.map(({ entries }) => v.strictObject({ id: whole, ...entries })));

const PROBLEM = v.strictObject({
  severity: v.literal('error'),
  code: v.nullable(whole),
  message: text,
  mend: text,
  path: maybeText,
  lineIndex: v.optional(whole),
  referenceId: maybeText,
  lineNumber: maybeText,
});

export const REQUEST_SUMMARY = v.strictObject({
  id: whole,
  receivedAt: text,
  endpoint: ENDPOINT,
  operation: v.optional(OPERATION),
  logon: maybeText,
  form: v.optional(FORM),
  identifier: maybeText,
  periodEndDate: maybeText,
  isAmended: v.optional(v.boolean()),
  lineCount: v.optional(whole),
  submissionKey: maybeText,
  outcome: v.picklist(['pending', 'accepted', 'refused', 'faulted']),
  stored: v.boolean(),
  fault: maybeText,
  httpStatus: v.optional(whole),
  problems: v.array(PROBLEM),
});
export const REQUEST = v.strictObject({ ...REQUEST_SUMMARY.entries, requestXml: maybeText, responseXml: maybeText });

export const RETURN_SUMMARY = v.strictObject({
  form: FORM,
  identifier: text,
  periodEndDate: text,
  submissionKey: text,
  status: STATUS,
  code: maybeText,
  receivedDate: text,
  amendmentCount: whole,
  lineCount: whole,
  totals: v.strictObject({ grossAmount: text, deductedAmount: text }),
});
/** A form without lines has its figures beside the summary's fields. */
export const RETURN = v.looseObject({ ...RETURN_SUMMARY.entries, lineItems: v.optional(v.array(v.looseObject({}))) });
