import type { FormName } from '../../returns/forms/index.js';

/** Something to go wrong with the gateway requests that match. */
export type Fault = {
  operation?: 'File' | 'RetrieveStatus' | 'RetrieveReturn';
  form?: FormName;
  /** The payer's IRD number. */
  identifier?: string;
  /** How many matching requests to let through first. Default: 0. */
  skip?: number;
  /** How many requests it strikes. Default: 1. */
  count?: number | 'always';
  /** Carry the request out, storing a valid return, before the fault strikes. Default: true for `truncate` alone. */
  afterStoring?: boolean;
  /** How long to wait before it strikes. */
  delayMs?: number;
} & (
  | {
      /** A response code, with its standard message unless `message` is given. */
      kind: 'code';
      code: number;
      message?: string;
      description?: string;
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

/** A fault that is still to strike. `skip` and `count` are what is left of them. */
export type InjectedFault = Fault & { id: number; skip: number; count: number | 'always'; afterStoring: boolean };
