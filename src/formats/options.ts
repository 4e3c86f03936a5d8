import * as v from 'valibot';
import { ConfigurationError } from '../common/errors.js';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { InvalidValue } from '../contract/input-value.js';
import type { FormName } from '../returns/forms/index.js';
import type { CheckOptions } from '../returns/return-checker.js';
import type { Amendment } from '../returns/types.js';
import { checkFieldName, inSentence, RETURN_KEY_COLUMNS } from './table/columns.js';

/** A path, the file's bytes, or a stream of them such as `process.stdin`. */
export type FileSource = string | Uint8Array | AsyncIterable<Uint8Array | string>;

/** How to read a file of any format. */
export interface CheckFileOptions extends CheckOptions {
  /** The workbook's sheet, by name or by number from 1. Needed only where several sheets hold records. */
  sheet?: string | number;
  /** The text's encoding, such as `macintosh`. Unicode and Windows-1252 are found without it. */
  encoding?: string;
  /** What problems call the file. Default: its path, or `input`. */
  name?: string;
  signal?: AbortSignal;
  /** The form of a plain table. Like the next two, it is an error if the file says otherwise. */
  form?: FormName;
  /** The payer's IRD number, or an account id. */
  identifier?: string;
  /** The period's last day, or its month as YYYY-MM. */
  periodEndDate?: string;
  /** The field, or `ignore`, for headings of a plain table: `{ Payee: 'primaryName' }`. Absent ones are passed over. */
  columns?: Readonly<Record<string, string>>;
  /** What is the same on every row of a plain table, by field: `{ paymentDate: '2026-02-20' }`. It fills blanks. */
  values?: Readonly<Record<string, string>>;
  /** Warnings count as errors. */
  strict?: boolean;
}

/** How to read a file in order to file it. */
export interface ReadOptions extends CheckFileOptions {
  /** Completes the returns that the file marks as amendments, as modes A and R do. Originals stay originals. */
  amendment?: Partial<Omit<Amendment, 'reverseReplace'>>;
  /** Reads a file whose header totals differ from its lines, which often means that it was cut off. */
  ignoreHeaderTotals?: boolean;
  /** Reads a file that breaks IR's rules, provided that every value can be read and fits the schema. */
  skipChecks?: boolean;
}

/** Options as a caller gives them: null or undefined stands for any that is left out, or for one of its entries. */
export type GivenOptions<Options> =
  | (Nullable<Omit<Options, 'columns' | 'values'>> & {
      [Name in 'columns' | 'values']?: Readonly<Record<string, string | null | undefined>> | null | undefined;
    })
  | null;

export interface ScanOptions extends ReadOptions {
  /** Nothing will be filed, so modes A and R need no reason. */
  reasonOptional?: boolean;
  /** The returns are for `amend`. */
  isCorrection?: boolean;
  /** Those of `columns` that were meant for this very file, so that a table without one is a slip. */
  expectedHeadings?: readonly string[];
}

/** The options that name a return, and their flags. */
export const RETURN_KEY_FLAGS = { form: '--form', identifier: '--identifier', periodEndDate: '--period' } as const;

function withoutAbsent<Value>(record: Record<string, Value | null | undefined>): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter((entry): entry is [string, Value] => entry[1] != null));
}

const TEXTS = v.pipe(v.record(v.string(), v.nullish(v.string())), v.transform(withoutAbsent<string>));

const READ_OPTIONS = optionsObject({
  sheet: v.optional(v.union([v.string(), v.number()])),
  encoding: v.optional(v.string()),
  name: v.optional(v.string()),
  signal: v.optional(v.instance(AbortSignal)),
  form: v.optional(v.string()),
  identifier: v.optional(v.string()),
  periodEndDate: v.optional(v.string()),
  columns: v.optional(TEXTS),
  values: v.optional(TEXTS),
  strict: v.optional(v.boolean()),
  custodian: v.optional(v.boolean()),
  now: v.optional(v.date()),
  amendment: v.optional(v.pipe(v.looseObject({}), v.transform(withoutAbsent<unknown>))),
  ignoreHeaderTotals: v.optional(v.boolean()),
  skipChecks: v.optional(v.boolean()),
});

/** @internal */
export function parseReadOptions(options: GivenOptions<ReadOptions> | undefined): ReadOptions {
  return parseOptions(READ_OPTIONS, options ?? {}, 'The options for reading a file') as ReadOptions;
}

/** @internal Spells the form, payer and period as a return does, and refuses a field that no table has. */
export function tidyOptions(options: ScanOptions): ScanOptions {
  for (const field of Object.values(options.columns ?? {})) checkFieldName(field, 'column');
  for (const field of Object.keys(options.values ?? {})) checkFieldName(field, 'value');
  const named = RETURN_KEY_COLUMNS.map(({ field, kind, title }) => {
    const given = options[field as keyof typeof RETURN_KEY_FLAGS];
    const value = given === undefined ? undefined : kind.read(given.trim());
    if (!(value instanceof InvalidValue)) return [field, value];
    throw new ConfigurationError('INVALID_OPTION', `The ${inSentence(title)} ${value.message}. ${value.mend}`);
  });
  return { ...options, ...Object.fromEntries(named) };
}
