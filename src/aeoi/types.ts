/** A CRS or FATCA file: its path, its bytes, or a stream of its bytes. */
export type DisclosureSource = string | Uint8Array | AsyncIterable<Uint8Array>;

/** One fault in a disclosure. It never quotes an account holder's details. */
export interface DisclosureProblem {
  /** IR would reject the file for an error. A warning is for what IR's documents leave in doubt. */
  severity: 'error' | 'warning';
  /** The rule's stable id, such as `doc-ref-id-format`. */
  code: string;
  message: string;
  /** What to do about it. */
  mend: string;
  /** What the authority calls the rule. IR publishes no numbers, so this is the heading in its document. */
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
}

/** Options of `checkDisclosure`. */
export interface CheckDisclosureOptions {
  /** The file that `recordDisclosure` writes. If it does not exist yet, nothing has been submitted. */
  history?: string;
  signal?: AbortSignal;
}

/** What IR did with a submitted file. */
export type DisclosureOutcome = 'accepted' | 'rejected';

/** Options of `recordDisclosure`. */
export interface RecordDisclosureOptions {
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
}
