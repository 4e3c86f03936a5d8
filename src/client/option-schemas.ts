import * as v from 'valibot';
import { isLoopback } from '../common/loopback.js';
import { optionsObject } from '../common/options.js';
import { NOT_XML_CHARACTER } from '../contract/lexical.js';
import type { Auth } from './auth.js';
import { isProxyAddress, PROXY_FORM } from './http/proxy.js';
import type { Logger } from './options.js';

/** Just under the longest string that Node can hold. */
export const MAX_RETURN_BYTES = 500_000_000;
/** The most that `maxResponseBytes` may be. IR's sample line, indented, 500,000 times is 1.75 GB. */
const HIGHEST_RETURN_LIMIT = 2_000_000_000;
const DAY_MS = 86_400_000;

function urlWhere(isValid: (url: URL) => boolean, message: string): v.GenericSchema<string> {
  return v.pipe(
    v.string(),
    v.check((text) => URL.canParse(text) && isValid(new URL(text)), message),
  );
}

function hasMethods<Shape>(methods: (keyof Shape & string)[], message: string): v.GenericSchema<Shape> {
  return v.custom<Shape>((input) => methods.every((name) => typeof (input as Shape)?.[name] === 'function'), message);
}

function wholeNumber(least: number, most: number): v.GenericSchema<number> {
  const message = `must be a whole number from ${least} to ${most.toLocaleString('en')}`;
  return v.custom<number>(
    (input) => Number.isInteger(input) && Number(input) >= least && Number(input) <= most,
    message,
  );
}

export const TEXT = v.pipe(v.string(), v.nonEmpty('must not be empty'));

const SERVICE_URL = urlWhere(
  (url) =>
    (url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url.hostname))) &&
    !url.username &&
    !url.password,
  'must be an https address without credentials (plain http is allowed only on loopback)',
);

const ENVIRONMENT = v.lazy((input) =>
  typeof input === 'object' && input !== null
    ? v.strictObject({ returnsUrl: SERVICE_URL, oauthUrl: SERVICE_URL })
    : v.picklist(['test', 'production'], 'must be "test", "production" or { returnsUrl, oauthUrl }'),
);

const SOFTWARE_NAME = v.pipe(
  TEXT,
  v.maxLength(50, 'must be at most 50 characters'),
  v.check((text) => !NOT_XML_CHARACTER.test(text), 'must not contain a control character'),
);

const CONNECTION_SETTINGS = {
  environment: ENVIRONMENT,
  proxy: v.optional(urlWhere(isProxyAddress, PROXY_FORM)),
  proxyFromEnv: v.optional(v.boolean()),
  timeoutMs: v.optional(wholeNumber(1, DAY_MS)),
};

/** The client's options that JSON can hold, and so a config file too. */
export const CLIENT_SETTINGS = {
  ...CONNECTION_SETTINGS,
  endpoint: v.optional(v.picklist(['cloud', 'desktop'])),
  software: v.strictObject({ provider: SOFTWARE_NAME, platform: SOFTWARE_NAME, release: SOFTWARE_NAME }),
  custodian: v.optional(v.boolean()),
  skipChecks: v.optional(v.boolean()),
  retries: v.optional(wholeNumber(0, 100)),
  retryDelayMs: v.optional(wholeNumber(0, DAY_MS)),
  maxConcurrency: v.optional(wholeNumber(1, 1000)),
  maxResponseBytes: v.optional(wholeNumber(1, HIGHEST_RETURN_LIMIT)),
};

export const OAUTH_SETTINGS = {
  clientId: v.pipe(TEXT, v.excludes(':', 'must not contain a colon')),
  redirectUri: urlWhere(({ hash }) => !hash, 'must be the whole address that is registered with IR'),
};

const CONTENTS = v.union([TEXT, v.instance(Uint8Array)], "must be a file's contents, as a string or a Buffer");

export const TLS = optionsObject({
  cert: v.optional(CONTENTS),
  key: v.optional(CONTENTS),
  pfx: v.optional(v.instance(Uint8Array, "must be the file's contents, as a Buffer")),
  passphrase: v.optional(v.string()),
  ca: v.optional(v.lazy((input) => (Array.isArray(input) ? v.array(CONTENTS) : CONTENTS))),
});

const SHARED_OPTIONS = {
  tls: v.optional(TLS),
  logger: v.optional(hasMethods<Logger>(['debug', 'warn'], "must have debug and warn methods, as pino's does")),
  now: v.optional(v.function()),
};

const AUTH_MESSAGE = 'must be an access token, a function that gives one, or a token provider';
const AUTH = v.union(
  [TEXT, v.function(), hasMethods<Extract<Auth, { refresh: unknown }>>(['getAccessToken', 'refresh'], AUTH_MESSAGE)],
  AUTH_MESSAGE,
);

export const CLIENT_OPTIONS = optionsObject({
  ...CLIENT_SETTINGS,
  ...SHARED_OPTIONS,
  auth: v.optional(AUTH),
  onExchange: v.optional(v.function()),
  seeTheAnswer: v.optional(TEXT),
});

export const CALL_OPTIONS = optionsObject({
  signal: v.optional(hasMethods<AbortSignal>(['addEventListener'], 'must be an AbortSignal')),
  auth: v.optional(AUTH),
  custodian: v.optional(v.boolean()),
  context: v.optional(v.custom<object>((input) => typeof input === 'object', 'must be an object')),
  filingId: v.optional(v.string()),
});

export const OAUTH_OPTIONS = optionsObject({
  ...CONNECTION_SETTINGS,
  ...OAUTH_SETTINGS,
  ...SHARED_OPTIONS,
  clientSecret: TEXT,
  store: v.optional(hasMethods<Record<string, unknown>>(['get', 'set', 'delete', 'withLock'], 'must be a token store')),
});
