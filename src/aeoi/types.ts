/** Whose rules apply: a country's code, in lower case. `us` is the IRS's general guide to FATCA 1.1. */
export type DisclosureAuthority =
  'nz' | 'at' | 'be' | 'bn' | 'fi' | 'gb' | 'hr' | 'id' | 'md' | 'se' | 'sg' | 'si' | 'sm' | 'us';

/** `combined` is HMRC's own schema, which holds both. */
export type DisclosureRegime = 'CRS' | 'FATCA' | 'combined';

/** A CRS or FATCA file, plain or in gzip or zip: its path, its bytes, or a stream of its bytes. */
export type DisclosureSource = string | Uint8Array | AsyncIterable<Uint8Array>;

/** One fault in a disclosure. It never quotes an account holder's details. */
export interface DisclosureProblem {
  /** The authority would reject the file for an error. A warning is for what its guide advises or leaves in doubt. */
  severity: 'error' | 'warning';
  /** The rule's stable id, such as `doc-ref-id-format`. */
  code: string;
  message: string;
  /** What to do about it. */
  mend: string;
  /** The authority's own code for the rule, if it has one. For IR, it is the heading in its document. */
  authorityCode?: string;
  /** The DocRefId of the record that holds the fault. */
  docRefId?: string;
  location: {
    /** The path that was given, if the source was one. */
    file?: string;
    /** The line, from 1. */
    row: number;
    /** The element, such as `AccountReport/AccountHolder/Individual/TIN`. */
    field?: string;
  };
}

/** What `checkDisclosure` found. */
export interface DisclosureReport {
  /** True when no problem is an error. */
  ok: boolean;
  /** In the order of their lines. */
  problems: DisclosureProblem[];
  /** Only with the `summary` option, and for a file that could be read to its end. */
  summary?: DisclosureSummary;
}

/** What a file reports. Accounts that it deletes are counted only in `deletedAccounts`. */
export interface DisclosureSummary {
  /** Such as `CRS 2.0`. */
  schema: string;
  institutions: { name?: string; number?: string }[];
  /** `YYYY-MM-DD`. */
  period?: string;
  /** Account reports. A joint account usually has one for each holder, each with the whole balance. */
  accounts: number;
  deletedAccounts: number;
  /** Accounts that are reported only as a pool. Their balances are in the totals. */
  pooledAccounts: number;
  /** An account counts once for each country in which its holder or one of its controlling persons is resident. */
  accountsByCountry: Record<string, number>;
  /** Exact sums, as decimal text. */
  totalsByCurrency: Record<string, { balances: string; payments: string }>;
  /** How many amounts break the schema, and so are missing from the totals. */
  unreadableAmounts: number;
}

/** Options of `checkDisclosure` and `checkDisclosures`. */
export interface CheckDisclosureOptions {
  /** Default: `nz`. */
  authority?: DisclosureAuthority;
  /** The day of sending, as `YYYY-MM-DD`, for rules that depend on it. Default: today. */
  asOf?: string;
  /** The name under which bytes or a stream will be uploaded, for authorities that prescribe it. */
  fileName?: string;
  /** The file that `recordDisclosure` writes. If it does not exist yet, nothing has been submitted. */
  history?: string;
  /** Makes every warning an error. */
  strict?: boolean;
  /** Adds `summary` to the report. */
  summary?: boolean;
  signal?: AbortSignal;
}

/** What `disclosureRules` gives. */
export interface DisclosureRuleList {
  authority: DisclosureAuthority;
  name: string;
  /** The guides that the rules come from, with their dates. */
  guides: string;
  /** The versions that the authority takes, such as `CRS 2.0`. */
  schemas: string[];
  rules: {
    regime: DisclosureRegime;
    /** Those of `schemas` to which the rule applies. */
    schemas: string[];
    /** As in a problem. Rules of one kind share it. */
    code: string;
    severity: 'error' | 'warning';
    authorityCodes: string[];
    /** When the rule is broken. */
    description: string;
  }[];
  /** The guides' rules that cannot be judged offline. */
  notChecked: string[];
}

/** What the authority did with a submitted file. */
export type DisclosureOutcome = 'accepted' | 'rejected';

/** Options of `recordDisclosure`. */
export interface RecordDisclosureOptions {
  /** Default: `nz`. */
  authority?: DisclosureAuthority;
  /** The history's file, which is created if need be. */
  history: string;
  outcome: DisclosureOutcome;
  signal?: AbortSignal;
}

/** What `recordDisclosure` added to the history. */
export interface RecordedDisclosure {
  messageRefId: string;
  outcome: DisclosureOutcome;
  /** The outcome that this one replaces, if the same file was recorded before. */
  previousOutcome?: DisclosureOutcome;
  /** How many records, the institution's included, have a DocRefId. */
  recordCount: number;
  /** Set if no authority was named, and the file looks like this one's. It was still recorded as New Zealand's. */
  likelyAuthority?: DisclosureAuthority;
}
