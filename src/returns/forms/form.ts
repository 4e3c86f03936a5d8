import type * as Xsd from '../../contract/generated/types.js';
import type { FormSchema } from '../../contract/model.js';
import type { ResponseCode } from '../response-codes.js';

/** What the lines of every form have in common. */
export interface LineItem {
  lineNumber?: string;
  referenceId?: string;
  amendType?: 'A' | 'U' | 'D';
  accountHolders?: readonly Xsd.Recipient[];
  incomeInformation: readonly Xsd.Income[];
}

/**
 * What a line's rules may know, and how they report. `field` is a path within the line. A field that failed the
 * schema's checks reaches the rules as '': present, but not to be reasoned from.
 */
export interface LineContext {
  readonly periodEndDate: string;
  readonly payerIrdNumber: string;
  /** In New Zealand. */
  readonly today: string;
  readonly custodian: boolean;
  refuse(code: ResponseCode, field: string): void;
  warn(field: string, message: string, mend: string): void;
}

export interface Cents {
  gross: bigint;
  deducted: bigint;
}

/** Everything about a form that its schema does not say. */
export interface Form<Line extends LineItem = LineItem, Figures = object> {
  title: string;
  schema: FormSchema;
  /** Also the major form type. */
  accountType: string;
  minorFormType: string;
  firstPeriod: string;
  /** Set where only one day of the year ends a period, as `MM-DD`. */
  yearEnd?: string;
  dueDate(periodEndDate: string): string;
  /** How many originals a period takes: one, many (each with its own key), or whichever kind the payer is. */
  originals: 'one' | 'many' | 'by-payer';
  /** The form that must be on file for the period first. */
  follows?: string;
  /** The form that closes the period. After it, new lines come as an amendment without a key, and get a new one. */
  closedBy?: string;
  /** Set where a status call is refused, so that nothing lists the period's keys and every read needs one. */
  unlisted?: boolean;
  /** Absent for a form of figures alone. */
  lines?: LineRules<Line>;
  /** The totals of a form of figures alone. */
  totals?(figures: Figures): Cents;
}

export interface LineRules<Line extends LineItem = LineItem> {
  /** Absent where IR ignores the income type. With more than one, the caller must give it. */
  incomeTypes?: readonly string[];
  /** The percentages at which the law taxes each type of income, other than 0. Any other draws a warning. */
  rates?: Readonly<Record<string, readonly number[]>>;
  isForNonResidents?: boolean;
  /** Income fields that the schema requires and `complete` works out when the caller leaves them out. */
  computed?: readonly string[];
  complete?(line: Line): void;
  check(line: Line, context: LineContext): void;
  /** The code for a line named twice in an amendment, where it is not 990 or 991. */
  repeatedTargetCode?: ResponseCode;
  /** The tax taken from one income, where it is not `deductedAmount`. */
  deducted?(income: Line['incomeInformation'][number]): string | undefined;
  /** The line as IR's documents say it comes back. IR's samples differ from what was filed in further ways. */
  asRetrieved(line: Line): Line;
}
