import type { Problem } from '../../common/problem.js';
import type { FormName } from '../../returns/forms/index.js';
import type { Numeric, RetrievedReturn, Totals } from '../../returns/types.js';
import type { Fault, InjectedFault } from './fault.js';
import type { Seed, Snapshot, StatusName, StatusSetting } from './seed.js';

/** The mock's time. */
export interface ClockReading {
  /** An ISO 8601 instant in UTC. */
  now: string;
  /** The date in New Zealand. */
  today: string;
}

/** Whom a token is for. */
export interface TokenRequest {
  /** Default: the built-in logon. */
  logon?: string;
  /** Default: the built-in cloud client. */
  clientId?: string;
  /** The access token's life by the mock's clock. Default: 8 hours. With 0 it has already expired. */
  lifetimeMs?: number;
}

/** The tokens that a sign-in would give. */
export interface IssuedToken {
  accessToken: string;
  /** Absent for a desktop client. */
  refreshToken?: string;
  /** An ISO 8601 instant, by the mock's clock. */
  expiresAt: string;
}

/** A client certificate from the mock's authority, and its key, as PEM text. */
export interface IssuedCertificate {
  cert: string;
  key: string;
}

/** Narrows a list of returns. */
export interface ReturnFilter {
  form?: FormName;
  /** The payer's IRD number. */
  identifier?: string;
  periodEndDate?: string;
  /** Keeps the newest this many. */
  limit?: number;
}

/** One submission that the mock holds, with its amendments applied. */
export interface HeldReturnSummary {
  form: FormName;
  identifier: string;
  periodEndDate: string;
  submissionKey: string;
  status: StatusName;
  /** The status's code, where IR has published one. */
  code?: string;
  receivedDate: string;
  amendmentCount: number;
  lineCount: number;
  totals: Totals;
}

/** A submission with its figures, or a page of its lines, as they were filed. */
export type HeldReturn = HeldReturnSummary & RetrievedReturn;

/** One request, or one failed attempt to make one. It never holds a token. */
export interface RequestSummary {
  /** Counts from 1. */
  id: number;
  /** An ISO 8601 instant, by the mock's clock. */
  receivedAt: string;
  /** The port. OAuth2 shares the desktop endpoint's. The control port's own routes are not logged. */
  endpoint: 'cloud' | 'desktop' | 'control';
  /** `handshake` is a failed one. `other` is a wrong path, or what never became a whole request. */
  kind: 'gateway' | 'oauth' | 'wsdl' | 'handshake' | 'other';
  method?: string;
  /** Without the query, which may hold a secret. */
  path?: string;
  /** Of the client certificate. */
  commonName?: string;
  /** This and the next few fields are absent if the request could not be read that far. */
  operation?: Fault['operation'];
  logon?: string;
  form?: FormName;
  identifier?: string;
  periodEndDate?: string;
  isAmended?: boolean;
  lineCount?: number;
  /** The key that the request made or named. */
  submissionKey?: string;
  /** `faulted` means that an injected fault took the place of the answer. */
  outcome: 'pending' | 'accepted' | 'refused' | 'faulted';
  /** Whether the request changed the returns held. */
  stored: boolean;
  /** The kind of injected fault that affected it. */
  fault?: Fault['kind'];
  /** Absent if no answer was sent. */
  httpStatus?: number;
  /** The reasons for a refusal. */
  problems: Problem[];
}

/** Narrows a list of requests. */
export interface RequestFilter extends Partial<Pick<RequestSummary, 'kind' | 'operation' | 'form' | 'outcome'>> {
  /** The payer's IRD number. */
  identifier?: string;
  /** Keeps the newest this many. */
  limit?: number;
}

/** A request with its headers and, for the gateway, its bodies. The log lets go of old bodies, and keeps no very long answer. */
export interface ReceivedRequest extends RequestSummary {
  /** By lower-case name, with credentials masked. */
  headers?: Record<string, string>;
  requestXml?: string;
  responseXml?: string;
}

/** Controls a mock. Each method is also a control route. Bad input throws a ConfigurationError and changes nothing. */
export interface MockControls {
  /** Adds to the present state. */
  seed(seed: Seed): Promise<void>;
  /** Goes back to the starting state and empties the request log. Tokens stay valid. */
  reset(): Promise<void>;
  /** The whole state, except for tokens and the request log. */
  snapshot(): Promise<Snapshot>;
  /** Replaces the state with a snapshot's, and empties the request log. */
  restore(snapshot: Snapshot): Promise<void>;
  /** Signs in without a browser. */
  issueToken(request?: TokenRequest): Promise<IssuedToken>;
  /** A certificate that passes the TLS handshake, and gets code 5 unless a vendor has enrolled its name. */
  issueCertificate(request: { commonName: string }): Promise<IssuedCertificate>;
  getClock(): Promise<ClockReading>;
  /** Takes an instant with its offset, or a date. The clock runs on from there. */
  setClock(now: string | Date): Promise<ClockReading>;
  advanceClock(byMs: number): Promise<ClockReading>;
  injectFault(fault: Fault): Promise<InjectedFault>;
  listFaults(): Promise<InjectedFault[]>;
  /** Gives the fault, or undefined if it is not waiting. */
  removeFault(id: number): Promise<InjectedFault | undefined>;
  clearFaults(): Promise<void>;
  /** Oldest first. `limit` keeps the newest. */
  listRequests(filter?: RequestFilter): Promise<RequestSummary[]>;
  /** Empties the request log, and changes nothing else. */
  clearRequests(): Promise<void>;
  /** Undefined if the log does not hold it. */
  getRequest(id: number): Promise<ReceivedRequest | undefined>;
  /** Oldest first. */
  listReturns(filter?: ReturnFilter): Promise<HeldReturnSummary[]>;
  /** Undefined for an unknown key. Without a page, it gives every line. */
  getReturn(submissionKey: Numeric, page?: { offset?: number; limit?: number }): Promise<HeldReturn | undefined>;
  /** Overrides the status that the clock gives. */
  setStatus(setting: StatusSetting): Promise<void>;
}
