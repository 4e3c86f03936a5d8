import type { OperationName } from '../contract/encode.js';
import type { Software } from '../returns/types.js';
import type { Auth } from './auth.js';
import type { Endpoint, Environment } from './environment.js';
import type { CallFields } from './events.js';

/** Contents, not paths, as in node:tls. */
export interface TlsOptions {
  /** The client certificate in PEM, followed by its intermediates. */
  cert?: string | Buffer | undefined;
  /** The certificate's private key in PEM. */
  key?: string | Buffer | undefined;
  /** The certificate and key as PKCS #12, in place of `cert` and `key`. */
  pfx?: Buffer | undefined;
  /** Unlocks `key` or `pfx`. */
  passphrase?: string | undefined;
  /** The authorities to trust, in PEM, in place of Node's own. */
  ca?: string | Buffer | (string | Buffer)[] | undefined;
}

/** The part of a pino logger that is used. Entries hold no secret and no investor's details. */
export interface Logger {
  debug(fields: object, message: string): void;
  warn(fields: object, message: string): void;
}

/** One request to the Return Service and its answer. The XML holds investors' details, but no token. */
export interface Exchange {
  operation: OperationName;
  request: string;
  /** The HTTP status. Absent, as `response` is, when no answer came. */
  status?: number;
  /** Cut short if the answer broke off or could not be read. */
  response?: string;
  /** Includes any wait for a turn under `maxConcurrency`. */
  durationMs: number;
}

/** What `ReturnsClient` and `OAuthClient` both take. */
export interface ConnectionOptions {
  environment: Environment;
  /** An HTTP or HTTPS proxy to tunnel through, such as `http://user:password@proxy.example:3128`. */
  proxy?: string | undefined;
  /** Without `proxy`, follows HTTPS_PROXY and NO_PROXY. Default: false. */
  proxyFromEnv?: boolean | undefined;
  /** The longest wait for one attempt, from connecting to the last byte of the answer. Default: 120,000. */
  timeoutMs?: number | undefined;
  logger?: Logger | undefined;
  /** Default: this machine's clock. */
  now?: (() => Date) | undefined;
}

/** How to reach the Return Service. */
export interface SharedClientOptions extends ConnectionOptions {
  /** Default: cloud. */
  endpoint?: Endpoint | undefined;
  software: Software;
  tls?: TlsOptions | undefined;
  /** Without it, each call must give its own. */
  auth?: Auth | undefined;
  /** The payer is a custodian, who need not give a dividend's number of shares or exchange rate. */
  custodian?: boolean | undefined;
  /** Skips the local checks of limits and rules, leaving them to IR. A value that cannot be sent exactly is still an error. */
  skipChecks?: boolean | undefined;
  /** How many times a call is repeated, where that is safe. Default: 3. */
  retries?: number | undefined;
  /** The wait before the first repeat; it doubles each time. Default: 500. */
  retryDelayMs?: number | undefined;
  /** How many requests may be in flight; the rest wait their turn. Default: 4. */
  maxConcurrency?: number | undefined;
  /** The size past which a retrieved return is refused. Default: 500,000,000. At most 2,000,000,000. */
  maxResponseBytes?: number | undefined;
  /** Receives the raw XML of every attempt that was sent. What it throws is logged and does not fail the call. */
  onExchange?: ((exchange: Exchange, call: CallFields) => void) | undefined;
  /** @internal How to see an odd answer, for a caller who cannot set `onExchange`. */
  seeTheAnswer?: string | undefined;
}

/** How to reach the Return Service, and as whom. */
export interface ReturnsClientOptions extends SharedClientOptions {
  auth: Auth;
}

/** The second argument of every call. */
export interface CallOptions {
  signal?: AbortSignal | undefined;
  /** Makes this call as another user, over the same connections. */
  auth?: Auth | undefined;
  /** Whether this call's payer is a custodian, in place of the client's setting. */
  custodian?: boolean | undefined;
  /** Your own fields, such as a tenant or a job id. Each log entry and event of the call carries them as `context`. */
  context?: object | undefined;
  /** @internal The filing that the call is part of, for log entries. */
  filingId?: string | undefined;
}
