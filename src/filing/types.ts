import type { Auth } from '../client/auth.js';
import type { Problem } from '../common/problem.js';
import type { FormName } from '../returns/forms/index.js';
import type { AmendReason, Numeric, TaxReturn, Totals } from '../returns/types.js';
import type { Clock } from './clock.js';
import type { Journal } from './journal/journal.js';

/** A return of any size. Its `lineItems` may be any iterable or async iterable, which is read once. */
export type LargeReturn<Return = TaxReturn> = Return extends { lineItems: readonly (infer Line)[] }
  ? Omit<Return, 'lineItems'> & { lineItems: Iterable<Line> | AsyncIterable<Line> }
  : Return;

/** The payer's period that a result or an event is about. */
export interface FiledPeriod {
  form: FormName;
  identifier: string;
  periodEndDate: string;
}

/** Where a filing has got to. */
export interface FilingProgress extends FiledPeriod {
  /**
   * `checking` the input; `waiting-for-lock` behind another process; `retrieving` what IR holds; `sending` parts;
   * `settling` a part that got no answer; `waiting-for-ir`, which has the return locked or does not yet show it.
   */
  stage: 'checking' | 'waiting-for-lock' | 'retrieving' | 'sending' | 'settling' | 'waiting-for-ir';
  /** Lines checked or retrieved so far; from `sending` on, lines filed. */
  linesDone: number;
  /** Lines to send in all. Known from `sending` on. */
  lineCount?: number;
}

/** The options that filing and amending share. */
export interface SendOptions {
  /** Every process that files for a payer must use the same one. */
  journal: Journal;
  /** Works as another user, as a client's call can. */
  auth?: Auth;
  /** Whether the payer is a custodian, in place of the client's setting. */
  custodian?: boolean;
  /** Your own fields for the log entries of every call, as a client's call takes them. */
  context?: object;
  /** Checks and plans, but files nothing and records nothing. */
  dryRun?: boolean;
  /** How long a request with no answer may still take effect at IR. Default: the client's `timeoutMs`. */
  inFlightMs?: number;
  /**
   * How long IR may take to show what it has taken. Only after that does "not listed" mean "not filed". Default: 24
   * hours; for a mock on loopback, 10 seconds, or none if `inFlightMs` is 0.
   */
  listingDelayMs?: number;
  /** How long to wait for IR at any one point, before stopping with OutcomeUnknownError. Default: 10 minutes. */
  maxWaitMs?: number;
  /** Lines in each request. Default, and at most: what the form allows. */
  partSize?: number;
  onProgress?: (progress: FilingProgress) => void;
  /** Stops cleanly: a part on its way is answered and recorded, and no other is sent. */
  signal?: AbortSignal;
  /** @internal Advice in errors names flags and commands, in place of options and functions. */
  isCommandLine?: boolean;
  /** @internal */
  clock?: Clock;
}

/** The options of `fileReturn` and `fileReturns`. */
export interface FilingOptions extends SendOptions {
  /** The kind of filer that IR has the payer as. Left out, the plan is one that suits both. */
  filer?: 'single' | 'multi';
  /** Files this as well as what IR or the journal has for the period. The very same lines are still filed once. */
  additional?: boolean;
  /** How many of a multi-filer's originals are on their way at once. Default: 4. */
  maxConcurrency?: number;
}

/** The options of `amendReturn` and `amendReturns`. */
export interface AmendOptions extends SendOptions {
  reason: AmendReason;
  /** What was wrong, in at most 1,000 characters. */
  details: string;
  /** Any key of the filing to correct. Needed when the journal has several for the period, or a multi-filer's has none. */
  submissionKey?: Numeric;
  /**
   * What the return replaces: the one `submission` that the key names, its whole `filing`, or everything in the
   * `period`. Whatever else is in that scope is deleted. Left out, it is the filing, and lines that seem to belong to
   * another file or submission are never deleted.
   */
  scope?: 'submission' | 'filing' | 'period';
  /** Sends nothing if more lines than this would be deleted. */
  maxDeletions?: number;
  /** Up to this many changes of each kind get `before` and `after`, which hold investors' details. Default: 0. */
  withLines?: number;
}

/** One request that IR took. */
export interface Submission {
  /** Null if IR's answer was lost, and the part was found afterwards. */
  gatewayId: string | null;
  /** Null only for certificates whose answer was lost, because IR has no call that lists certificates. */
  submissionKey: string | null;
  lineCount: number;
}

/** One request of a filing. */
export interface PlannedPart {
  /** An `original`, or an amendment that will `add` lines, `change` them or `replace` everything. */
  action: 'original' | 'add' | 'change' | 'replace';
  lineCount: number;
}

/** What became of one return given to `fileReturn` or `fileReturns`. */
export interface FilingResult extends FiledPeriod {
  lineCount: number;
  totals: Totals;
  /** One for each part that IR holds, in order. */
  submissions: Submission[];
  /** For `createReceipt` and `settlePart`. Null in a dry run of a new filing. */
  filingId: string | null;
  /** The parts that were not yet filed when the call began. Empty if an earlier run had finished. */
  plan: PlannedPart[];
  warnings: Problem[];
}

/** One difference between what IR holds and the corrected return. By default it holds none of the investor's details. */
export interface Change {
  amendType: 'A' | 'U' | 'D';
  /** The line's index in the corrected `lineItems`. Absent for a deletion, and for a form of figures alone. */
  lineIndex?: number;
  referenceId?: string;
  lineNumber?: string;
  /** The submission that it goes to. Absent for a certificate that gets a new key. */
  submissionKey?: string;
  /** The names of the fields that an update changes. */
  fields: string[];
  /** What it adds to the totals. */
  difference: Totals;
  /** With `withLines`: the line, or the figures, as IR holds it and as it is to be. */
  before?: object;
  after?: object;
}

/** What became of one return given to `amendReturn` or `amendReturns`. */
export interface AmendResult extends FiledPeriod {
  added: number;
  updated: number;
  deleted: number;
  changes: Change[];
  totalsBefore: Totals;
  totalsAfter: Totals;
  /** The amendments that IR took. Empty in a dry run, and when nothing differs. */
  submissions: Submission[];
  /** Null when nothing was recorded. */
  filingId: string | null;
  warnings: Problem[];
}

/** A part as the journal has it. */
export interface FilingPart extends PlannedPart, Submission {
  /** `unknown` from just before it is sent until its outcome is recorded. */
  status: 'not-filed' | 'unknown' | 'filed';
  /** SHA-256 of its values, however they were spelled. Null until it is first sent. */
  digest: string | null;
  /** IR's `response`, a `retrieval`, a `conflict` of references on a resend, or a `person`. Null until it is filed. */
  confirmedBy: 'response' | 'retrieval' | 'conflict' | 'person' | null;
  /** When that was recorded, in ISO 8601. */
  filedAt: string | null;
}

/** One return or amendment, as the journal has it. */
export interface Filing extends FiledPeriod {
  filingId: string;
  /** `production`, `test`, `loopback` or a host's name. */
  environmentName: string;
  /** An `amendment` was sent as given; a `correction` was worked out from a corrected return. */
  kind: 'original' | 'amendment' | 'correction';
  /** `unfinished`: some parts are filed. `superseded`: it was unfinished, and a correction or a replacement followed. */
  status: 'not-filed' | 'unknown' | 'unfinished' | 'superseded' | 'filed';
  /** The id of the filing that this one changes, if the journal has it. */
  amends: string | null;
  /** SHA-256 of the input's values. For a correction, this and the next two describe the whole corrected return. */
  digest: string;
  lineCount: number;
  totals: Totals;
  /** In ISO 8601. */
  startedAt: string;
  parts: FilingPart[];
}
