import type { DecimalLike, Nullable } from '../common/nullable.js';
import type { LineItem } from './forms/form.js';
import type { FormContents, FormName } from './forms/index.js';

/** An amount, key or IRD number as input. A number is taken only where it is exact. */
export type Numeric = string | number | bigint | DecimalLike;

export const IDENTIFIER_TYPES = ['IRD', 'ACCIRD', 'ACC'] as const;
/** What kind of number or id `identifier` is. */
export type IdentifierType = (typeof IDENTIFIER_TYPES)[number];

export const AMEND_REASONS = ['KEY', 'MATH', 'TRNSPO', 'OTHER'] as const;
/** Why a return is being amended. */
export type AmendReason = (typeof AMEND_REASONS)[number];

/** Names one payer's period for one form. */
export interface ReturnPeriod<F extends FormName = FormName, N = string | number> {
  form: F;
  /** The payer's IRD number, with or without dashes; or an account id such as `123752058IPS001`. */
  identifier: N;
  /** IRD (the default) is a customer's number, ACCIRD an account's, and ACC an account id. */
  identifierType?: IdentifierType;
  /** The period's last day, written YYYY-MM-DD. */
  periodEndDate: string;
}

/** What to ask IR about. */
export interface ReturnQuery<F extends FormName = FormName, N = string | number> extends ReturnPeriod<F, N> {
  /** Picks one of the period's submissions. */
  submissionKey?: N;
}

/** Why, and how, a return that IR holds is to change. */
export interface Amendment<N = string | number> {
  /** KEY: a wrong amount. MATH: a miscalculation. TRNSPO: transposed digits. OTHER: anything else. */
  reason: AmendReason;
  /** What was wrong, in at most 1,000 characters. */
  details: string;
  /** The submission to change. A multi-filer must give it. */
  submissionKey?: N;
  /** Replace every line that the submission holds with these. */
  reverseReplace?: boolean;
}

/** What every return has, whatever its form. */
export interface ReturnHeader<F extends FormName = FormName, N = string | number> extends ReturnPeriod<F, N> {
  /** Makes this a change to a return that IR holds. */
  amendment?: Amendment<N>;
  /** Comes with a retrieved return. An amendment without a key of its own uses it; an original ignores it. */
  submissionKey?: N;
}

/** A return to file. `form` selects the type of the rest. */
export type TaxReturn<F extends FormName = FormName, N = string | number> = {
  [Name in F]: ReturnHeader<Name, N> & FormContents<N>[Name];
}[F];

/** A `TaxReturn` as it may be given: with bigints and decimals, and with null or undefined in any optional field. */
export type ReturnInput<F extends FormName = FormName> = {
  [Name in F]: Nullable<ReturnHeader<Name, Numeric> & FormContents<Numeric>[Name]>;
}[F];

/** A `ReturnQuery` as it may be given, with the same freedom as a `ReturnInput`. */
export interface QueryInput<F extends FormName = FormName> extends Nullable<ReturnQuery<FormName, Numeric>> {
  form: F;
}

/** A return as IR holds it. Amounts, keys and IRD numbers are strings. */
export type RetrievedReturn<F extends FormName = FormName> = TaxReturn<F, string> & { submissionKey: string };

/** The software's names, as registered with IR. */
export interface Software {
  provider: string;
  platform: string;
  release: string;
}

/** Sums in dollars, with two decimal places. */
export interface Totals {
  grossAmount: string;
  deductedAmount: string;
}

/** A checked return of any form, less its lines. A form of figures alone has its figures here too. */
export type CheckedHeader = ReturnHeader<FormName, string>;

/** A checked return of any form, for code that treats all forms alike. */
export interface CheckedReturn extends CheckedHeader {
  lineItems?: readonly LineItem[];
}
