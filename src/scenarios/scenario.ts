import type { FormName } from '../returns/forms/index.js';
import type { ResponseCode } from '../returns/response-codes.js';

/** The vocabulary in which scenarios are written. */

/** Values by their names in IR's schemas, unchecked. `''` is an empty element, and `undefined` is no element. */
export type Fields = Record<string, unknown>;

/** Who the return is for. A PIE stands in for both kinds of filer. */
type Payer = 'multiFiler' | 'singleFiler' | 'withoutAccount' | 'unknown';

/** A period of the identifiers file. `unused` is the first of a PIE's periods that has no return yet. */
export type Period = 'past' | 'overdue' | 'current' | 'openYear' | 'unused';

/** Tokens that only a mock can issue. */
export const MOCK_TOKENS = ['expired', 'stranger', 'intermediary', 'unlinkedIntermediary'] as const;
export type MockToken = (typeof MOCK_TOKENS)[number];
export type Token = MockToken | 'none' | 'truncated' | 'random';

export const STATUS_NAMES = {
  EXP: 'Expected',
  OVERDU: 'Overdue',
  OPRCG: 'Ontime-processing',
  OPRCD: 'Ontime-processed',
  LPRCG: 'Late-processing',
  LPRCD: 'Late-processed',
} as const;

export interface LineSpec {
  /** Within a scenario, the same number means the same investor and reference. */
  investor: number;
  amendType?: 'A' | 'U' | 'D';
  /** How an amendment names the line. Default: by its reference. */
  namedBy?: 'lineNumber' | 'nothing';
}

/** One request, valid but for what it says here, and the answer that it must get. */
export interface Step {
  /** `ensure` leaves a known return in a period that takes one original, whatever an earlier run left there. */
  action: 'file' | 'amend' | 'ensure' | 'retrieve' | 'status';
  /** Default: the form of the row. */
  form?: FormName;
  period?: Period;
  /** Default: the token of the signed-in user. */
  token?: Token;
  /** Whose key to send: the scenario's first submission (the default), its second, or none. */
  key?: 'second' | 'none';
  reverseReplace?: boolean;
  /** Default: two new lines, or for an amendment an update of the first. */
  lines?: readonly LineSpec[];
  /** Leaves out whatever the schema and the rules let it. */
  bare?: boolean;
  /** Changes to the request. A line's field changes in the first line, and in its first income or joint holder. */
  set?: Fields;
  /** The one code that must refuse the request. Without it the request must succeed. */
  refusal?: ResponseCode;
  status?: keyof typeof STATUS_NAMES;
}

export interface Scenario {
  title: string;
  /** The ids of the rows in IR's templates that this stands for, spelt as IR spells them. */
  rows: readonly string[];
  /** Default: the multi-filer. */
  payer?: Payer;
  /** Default: `past`. */
  period?: Period;
  /** Default: the form's first in `samples.ts`. */
  incomeType?: string;
  /** Requests that prepare for the test. */
  given?: readonly Step[];
  /** The given returns arrive on time or late, and then time passes until they are processed. Needs a mock's clock. */
  received?: 'onTime' | 'late';
  /** The test itself. A row that covers several forms has a step for each. */
  send: Step | readonly Step[];
}

export function stepsOf({ send }: Scenario): readonly Step[] {
  return 'action' in send ? [send] : send;
}

export const FILE: Step = { action: 'file' };
export const ENSURE: Step = { action: 'ensure' };
