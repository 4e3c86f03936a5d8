import type { FormName } from '../../returns/forms/index.js';

/** An endpoint of the OAuth2 service. */
export type OAuthOperation = 'authorize' | 'token' | 'introspect' | 'revoke';

/** A failure to inject into the requests that match it. */
export type Fault = {
  /** Default: any of the gateway's three. An OAuth2 operation is affected only when it is named. */
  operation?: 'File' | 'RetrieveStatus' | 'RetrieveReturn' | OAuthOperation;
  form?: FormName;
  /** The payer's IRD number. */
  identifier?: string;
  /** How many matching requests to let through first. Default: 0. */
  skip?: number;
  /** How many requests it affects. Default: 1. */
  count?: number | 'always';
  /** Carry the request out, storing a valid return, before the fault happens. Default: true for `truncate` alone. */
  afterStoring?: boolean;
  /** How long to wait before the fault happens. */
  delayMs?: number;
  /** The answer's `Retry-After` header: seconds, or text such as an HTTP date. */
  retryAfter?: number | string;
} & (
  | {
      /** A response code, with its standard message unless `message` is given. */
      kind: 'code';
      code: number;
      message?: string;
      description?: string;
    }
  | {
      /** An OAuth2 error such as `invalid_grant`, by default with HTTP 400. It needs an OAuth2 `operation`. */
      kind: 'oauth-error';
      error: string;
      description?: string;
      status?: number;
    }
  | {
      /** An HTTP error with a plain-text body (default 503), or an HTML page such as a proxy sends (default 502). */
      kind: 'http-error' | 'html-page';
      status?: number;
    }
  | {
      /** The usual answer, late. */
      kind: 'delay';
      delayMs: number;
    }
  | {
      /** IR's technical fault; HTTP 429; half an answer; or the connection closed with no answer. */
      kind: 'soap-fault' | 'rate-limit' | 'truncate' | 'drop';
    }
);

/** A fault that has not been used up. `skip` and `count` are what is left of them. */
export type InjectedFault = Fault & { id: number; skip: number; count: number | 'always'; afterStoring: boolean };
