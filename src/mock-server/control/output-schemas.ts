import * as v from 'valibot';
import { FAULT_KINDS, FORM, KIND, OPERATION, OUTCOME, STATUS } from './input-schemas.js';

/** What the control routes give. These only describe; a test holds the routes to them. */

const text = v.string();
const maybeText = v.optional(text);
const whole = v.pipe(v.number(), v.integer());

export const ERROR = v.strictObject({ error: v.strictObject({ code: text, message: text }) });
export const HEALTH = v.strictObject({ ok: v.literal(true) });
export const CLOCK = v.strictObject({ now: text, today: text });
export const TOKEN = v.strictObject({ accessToken: text, refreshToken: maybeText, expiresAt: text });
export const CERTIFICATE = v.strictObject({ cert: text, key: text });
export const INJECTED_FAULT = v.union(
  Object.values(FAULT_KINDS).map(({ entries }) => v.strictObject({ id: whole, ...entries })),
);

export const CONNECTION = v.strictObject({
  version: v.literal(1),
  ...v.entriesFromList(['cloudUrl', 'desktopUrl', 'oauthUrl', 'controlUrl'], text),
  controlToken: maybeText,
  ...v.entriesFromList(['ca', 'cert', 'key', 'pfx', 'trustStore', 'pfxPassphrase', 'accessToken'], text),
  ...v.entriesFromList(['clientId', 'desktopClientId', 'clientSecret', 'redirectUri'], text),
});

export const PROBLEM = v.strictObject({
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
  endpoint: v.picklist(['cloud', 'desktop', 'control']),
  kind: KIND,
  method: maybeText,
  path: maybeText,
  commonName: maybeText,
  operation: v.optional(OPERATION),
  logon: maybeText,
  form: v.optional(FORM),
  identifier: maybeText,
  periodEndDate: maybeText,
  isAmended: v.optional(v.boolean()),
  lineCount: v.optional(whole),
  submissionKey: maybeText,
  outcome: OUTCOME,
  stored: v.boolean(),
  fault: maybeText,
  httpStatus: v.optional(whole),
  problems: v.array(PROBLEM),
});
export const REQUEST = v.strictObject({
  ...REQUEST_SUMMARY.entries,
  headers: v.optional(v.record(text, text)),
  requestXml: maybeText,
  responseXml: maybeText,
});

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
