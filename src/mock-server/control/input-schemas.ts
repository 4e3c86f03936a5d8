import { isIP } from 'node:net';
import * as v from 'valibot';
import { isValidIrdNumber, tidyIrdNumber } from '../../common/ird-number.js';
import { isDate, NOT_XML_CHARACTER } from '../../contract/lexical.js';
import { FORM_NAMES, FORMS } from '../../returns/forms/index.js';
import { IDENTIFIER_TYPES } from '../../returns/types.js';
import { MAX_DELAY_MS } from '../limits.js';
import { STATUS_CODES } from '../state/statuses.js';
import type { StatusName } from '../types/seed.js';

/**
 * What the controls take, in process and over HTTP. The OpenAPI description is made from these, so metadata
 * says in JSON Schema what a check says as a function.
 */

const CENTURY_MS = 100 * 365 * 86_400_000;
const INSTANT = /^(?:19[7-9]\d|2\d{3})-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;

const whole = (least = 0, most = Number.MAX_SAFE_INTEGER) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const text = (longest: number) =>
  v.pipe(
    v.string(),
    v.nonEmpty('must not be empty'),
    v.maxLength(longest, `must be at most ${longest} characters`),
    v.check(
      (value) => !NOT_XML_CHARACTER.test(value) && !/[\t\n\r]/.test(value),
      'must not contain control characters',
    ),
    v.metadata({ pattern: '^[^\\u0000-\\u001F\\uFFFE\\uFFFF]*$' }),
  );
const list = <Item extends v.GenericSchema>(item: Item) => v.optional(v.array(item));

const date = v.pipe(v.string(), v.check(isDate, 'must be a date written YYYY-MM-DD'), v.metadata({ format: 'date' }));
export const IRD_NUMBER = v.pipe(
  v.union([v.string(), v.number()]),
  v.metadata({
    pattern: '^[\\s\\u2010-\\u2015-]*(?:\\d[\\s\\u2010-\\u2015-]*){8,9}$',
    type: ['string', 'integer'],
    minimum: 10_000_000,
    maximum: 200_000_000,
  }),
  v.transform((value) => tidyIrdNumber(String(value))),
  v.check(isValidIrdNumber, 'must be an IRD number with the right check digit'),
);
const accountType = v.optional(v.picklist([...new Set(FORM_NAMES.map((name) => FORMS[name].accountType))]));
const logon = text(100);

export const FORM = v.picklist(FORM_NAMES);
const GATEWAY_OPERATIONS = ['File', 'RetrieveStatus', 'RetrieveReturn'] as const;
const OAUTH_OPERATIONS = ['authorize', 'token', 'introspect', 'revoke'] as const;
export const OPERATION = v.picklist([...GATEWAY_OPERATIONS, ...OAUTH_OPERATIONS]);
export const KIND = v.picklist(['gateway', 'oauth', 'wsdl', 'handshake', 'other']);
export const OUTCOME = v.picklist(['pending', 'accepted', 'refused', 'faulted']);
const ENDPOINT = v.picklist(['cloud', 'desktop']);
export const STATUS = v.picklist(Object.keys(STATUS_CODES) as StatusName[]);

export const KEY = v.pipe(
  v.union([v.string(), v.number()]),
  v.metadata({ pattern: '^[1-9]\\d{0,9}$', type: ['string', 'integer'], minimum: 1, maximum: 2 ** 31 - 1 }),
  v.transform(String),
  v.check((key) => /^[1-9]\d*$/.test(key) && Number(key) < 2 ** 31, 'must be a whole number from 1 to 2147483647'),
);

const NOT_AN_INSTANT = 'must be a date, or a time with its offset such as 2026-04-20T09:00:00+12:00, from 1970 to 2999';
const instant = v.pipe(
  v.union([v.string(), v.date()], NOT_AN_INSTANT),
  v.check((value) => typeof value !== 'string' || (INSTANT.test(value) && isDate(value.slice(0, 10))), NOT_AN_INSTANT),
  v.metadata({ type: 'string', pattern: INSTANT.source }),
  v.transform((value) => new Date(value)),
  v.check((value) => value.getTime() >= 0 && value.getUTCFullYear() < 3000, NOT_AN_INSTANT),
);

export const CLOCK_SETTING = v.strictObject({ now: instant });
export const CLOCK_ADVANCE = v.strictObject({ byMs: whole(0, CENTURY_MS) });

const faultFields = {
  operation: v.optional(OPERATION),
  form: v.optional(FORM),
  identifier: v.optional(IRD_NUMBER),
  skip: v.optional(whole()),
  count: v.optional(v.union([whole(1), v.literal('always')])),
  afterStoring: v.optional(v.boolean()),
  delayMs: v.optional(whole(0, MAX_DELAY_MS)),
  retryAfter: v.optional(
    v.union([whole(), v.pipe(v.string(), v.regex(/^[ -~]{1,100}$/, 'must be one short line of ASCII'))]),
  ),
};

const gatewayFault = { ...faultFields, operation: v.optional(v.picklist(GATEWAY_OPERATIONS)) };
const status = v.optional(whole(200, 599));

export const FAULT_KINDS = {
  CodeFault: v.strictObject({
    kind: v.literal('code'),
    code: v.pipe(
      v.number(),
      v.safeInteger(),
      v.notValue(0, 'must not be 0, which means success'),
      v.metadata({ type: 'integer', not: { const: 0 } }),
    ),
    message: v.optional(text(1000)),
    description: v.optional(text(1000)),
    ...gatewayFault,
  }),
  SoapFault: v.strictObject({ kind: v.literal('soap-fault'), ...gatewayFault }),
  OAuthFault: v.strictObject({
    kind: v.literal('oauth-error'),
    error: text(100),
    description: v.optional(text(1000)),
    status,
    ...faultFields,
    operation: v.picklist(OAUTH_OPERATIONS),
  }),
  HttpFault: v.strictObject({ kind: v.picklist(['http-error', 'html-page']), status, ...faultFields }),
  DelayFault: v.strictObject({ kind: v.literal('delay'), ...faultFields, delayMs: whole(0, MAX_DELAY_MS) }),
  ConnectionFault: v.strictObject({ kind: v.picklist(['rate-limit', 'truncate', 'drop']), ...faultFields }),
};

export const FAULT = v.pipe(
  v.variant('kind', Object.values(FAULT_KINDS)),
  v.check(
    ({ operation, form, identifier }) => !(OAUTH_OPERATIONS.some((name) => name === operation) && (form || identifier)),
    'cannot match an OAuth2 call by form or identifier',
  ),
  v.metadata({
    not: {
      required: ['operation'],
      properties: { operation: { enum: OAUTH_OPERATIONS } },
      anyOf: [{ required: ['form'] }, { required: ['identifier'] }],
    },
  }),
);

export const STATUS_SETTING = v.strictObject({
  form: FORM,
  identifier: IRD_NUMBER,
  identifierType: v.optional(v.picklist(IDENTIFIER_TYPES)),
  periodEndDate: date,
  submissionKey: v.optional(KEY),
  status: v.nullable(STATUS),
});

const access = { identifier: IRD_NUMBER, accountType, rights: v.optional(v.picklist(['file', 'read'])) };
const redirectUri = v.pipe(v.string(), v.url(), v.regex(/^[!-~]+$/, 'must be percent-encoded'));

export const BEHAVIOUR = v.strictObject({
  listingDelayMs: v.optional(whole(0, CENTURY_MS)),
  processingMs: v.optional(whole(0, CENTURY_MS)),
  processingCode: v.optional(v.picklist([108, 144])),
  newKeyOnReplace: v.optional(v.boolean()),
  lossyRetrieval: v.optional(v.boolean()),
});

export const SEED_PARTS = {
  Vendor: v.strictObject({ provider: text(50), platform: text(50), commonName: v.optional(text(64)) }),
  Client: v.strictObject({
    clientId: text(200),
    clientSecret: text(200),
    redirectUris: v.array(redirectUri),
    endpoint: v.optional(ENDPOINT),
  }),
  Logon: v.strictObject({ logon, owns: list(IRD_NUMBER), grants: list(v.strictObject(access)) }),
  Account: v.strictObject({
    identifier: IRD_NUMBER,
    accountType,
    filer: v.optional(v.picklist(['single', 'multi'])),
    custodian: v.optional(v.boolean()),
    firstPeriod: v.optional(date),
    lastPeriod: v.optional(date),
  }),
  Link: v.strictObject({ intermediary: IRD_NUMBER, ...access }),
  // The rest of a return is checked as the client checks it.
  SeedReturn: v.looseObject({
    form: FORM,
    submissionKey: v.optional(KEY),
    receivedDate: v.optional(date),
    hold: v.optional(v.picklist(['overnight', 'error'])),
    filedElsewhere: v.optional(v.boolean()),
    amendmentCount: v.optional(whole()),
    lockedUntil: v.optional(instant),
    earlier: list(
      v.strictObject({ until: instant, shown: v.optional(v.looseObject({ submissionKey: v.optional(KEY) })) }),
    ),
  }),
};

const seedFields = {
  version: v.optional(v.literal(1, 'must be 1; a later version needs a newer ir-returns')),
  now: v.optional(instant),
  behaviour: v.optional(BEHAVIOUR),
  vendors: list(SEED_PARTS.Vendor),
  clients: list(SEED_PARTS.Client),
  logons: list(SEED_PARTS.Logon),
  accounts: list(SEED_PARTS.Account),
  links: list(SEED_PARTS.Link),
  returns: list(SEED_PARTS.SeedReturn),
  statuses: list(STATUS_SETTING),
  faults: list(FAULT),
};

const counters = v.strictObject({ filings: whole(0, 2 ** 30), lineNumber: whole(0, 9e12) });

/** A snapshot serves as a seed too. */
export const SEED = v.strictObject({ ...seedFields, counters: v.optional(counters) });
export const SNAPSHOT = v.strictObject({ ...seedFields, version: v.unwrap(seedFields.version), counters });
export type ParsedSeed = v.InferOutput<typeof SEED>;

export const TOKEN_REQUEST = v.strictObject({
  logon: v.optional(logon),
  clientId: v.optional(v.string()),
  lifetimeMs: v.optional(whole(0, CENTURY_MS)),
});
export const CERTIFICATE_REQUEST = v.strictObject({ commonName: text(64) });
export const CLIENT_REQUEST = v.strictObject({ endpoint: v.optional(ENDPOINT, 'cloud'), logon: v.optional(logon) });

const limit = v.optional(whole());
export const REQUEST_FILTER = v.strictObject({
  kind: v.optional(KIND),
  operation: v.optional(OPERATION),
  form: v.optional(FORM),
  identifier: v.optional(IRD_NUMBER),
  outcome: v.optional(OUTCOME),
  limit,
});
export const RETURN_FILTER = v.strictObject({
  form: v.optional(FORM),
  identifier: v.optional(IRD_NUMBER),
  periodEndDate: v.optional(date),
  limit,
});
export const PORTS = v.strictObject({
  cloudPort: v.optional(whole(1, 65_535)),
  desktopPort: v.optional(whole(1, 65_535)),
});
export const HOSTNAME = v.pipe(
  v.string(),
  v.toLowerCase(),
  v.check(
    (name) => /^[\w-]{1,63}(?:\.[\w-]{1,63}){0,10}$/.test(name) || (isIP(name) > 0 && !name.includes('%')),
    'must be a host name or an IP address, with no scheme or port',
  ),
);
export const PAGE = v.strictObject({ offset: v.optional(whole()), limit });
