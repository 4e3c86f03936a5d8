import type { Problem } from '../common/problem.js';
import type { LineItem } from '../returns/forms/form.js';
import type { Amendment } from '../returns/types.js';
import type { PartSummary } from './input/staged-return.js';
import type { FilingState, History, PartState } from './journal/history.js';
import type { Entry } from './journal/records.js';
import type { IrSubmission } from './remote-state.js';
import type { Change } from './types.js';

/** What comparing the input with the journal and with IR gives. Comparing decides nothing: `decide.ts` does. */

/** The lines of the input that a submission holds. */
export interface Overlap {
  key: string;
  submissionLineCount: number;
  lineIndexes: number[];
}

/** How a new filing is split into requests, and what the journal is to remember of it. */
export type Plan = Pick<
  Entry<'begun'>,
  | 'kind'
  | 'amends'
  | 'parts'
  | 'comparedKeys'
  | 'repeatsLines'
  | 'renamesReferences'
  | 'addedReferences'
  | 'isReplacement'
  | 'keepsAddedLines'
  | 'standsFor'
  | 'certificateAmendments'
>;

/** Where the parts' contents come from. They are asked for one at a time, to keep memory flat. */
export interface PartSource {
  /** Fresh copies, the same each time: all of the part's lines, or those from `start` to `end`. */
  linesOf(filing: FilingState, partIndex: number, start?: number, end?: number): LineItem[];
  /** The part's summary, if it is known without reading the lines. */
  knownSummary?(filing: FilingState, partIndex: number): PartSummary | undefined;
  /** The index in the user's `lineItems` of a part's line, for IR's refusals. */
  lineIndexOf(filing: FilingState, partIndex: number, index: number): number | undefined;
  /** The reason and details of the parts that are amendments. They are not in the journal, being free text. */
  explain(filing: FilingState, partIndex: number): Pick<Amendment, 'reason' | 'details'>;
}

export interface Findings {
  /** The journal's filing of this input, to report or to resume. */
  earlier?: FilingState;
  /**
   * The keys of the filing that would be corrected, if the input would change most of its lines, and so may instead be
   * the file of a filing that was withdrawn.
   */
  besideWithdrawn?: string[];
  /** Submissions that repeat lines which the filing already has. */
  heldTwice?: Overlap[];
  /** Submissions that no longer hold what the filing sent to them. */
  changedKeys?: string[];
  /** IR holds all of the input already. This is how the journal is to record that; with no parts, it need not. */
  alreadyHeld?: Plan;
  /** An unfinished filing of these lines that this input cannot resume. */
  abandoned?: FilingState;
  /** A filing of this amendment, which later changes have partly undone. */
  undone?: FilingState;
  otherUnfinished?: FilingState;
  otherFiled?: FilingState;
  /** Submissions that hold some of the lines to be sent. */
  overlaps?: Overlap[];
  /** As `overlaps`, where they plainly are this very file's lines and not further payments. */
  sameFile?: Overlap[];
  /** A submission that the journal does not know, and IR does not give back. */
  unreadable?: IrSubmission;
  /** The reconciliation has closed the year to more original certificates. */
  isClosed?: boolean;
  /** Certificates that must be finished before this reconciliation. */
  certificatesFirst?: FilingState;
  /** How many lines that came from another file would be deleted. */
  foreignDeletions?: number;
  /** The file looks like one submission of several, and these others would lose lines. */
  emptiedKeys?: string[];
  /** For a correction: what differs. */
  changes?: Change[];
  /** For a new filing. */
  plan?: Plan;
  source?: PartSource;
  warnings: Problem[];
}

/** One kind of work: an original, a list of changes, a reverse/replace, or a correction. */
export interface Job {
  /** The journal's filing of this input, before IR is asked. */
  earlier(history: History): FilingState | undefined;
  /** False if the work is safe although IR does not yet show all that it has acknowledged. */
  needsIrUpToDate(history: History): boolean;
  /** True if, when IR cannot be reached, it is enough that the journal has the filing as finished. */
  isRerunOffline: boolean;
  /** Keys that the caller named. */
  keys: (string | undefined)[];
  /** For a job whose parts follow from the input alone. */
  source?: PartSource;
  /** For any other job: whether IR shows a part of its own filing, where checksums cannot tell. */
  showsPart?(history: History, filing: FilingState, part: PartState): Promise<boolean | undefined>;
  /** `behindKeys` are the submissions that do not yet show all that IR has acknowledged. */
  compare(history: History, behindKeys: readonly string[]): Promise<Findings>;
}
