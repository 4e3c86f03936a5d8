import * as v from 'valibot';
import { parseOptions } from '../common/options.js';
import type { CheckOptions } from '../returns/return-checker.js';
import type { Amendment } from '../returns/types.js';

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

export interface ScanOptions extends ReadOptions {
  /** Nothing will be filed, so modes A and R need no reason. */
  reasonOptional?: boolean;
}

const READ_OPTIONS = v.strictObject({
  sheet: v.optional(v.union([v.string(), v.number()])),
  encoding: v.optional(v.string()),
  name: v.optional(v.string()),
  signal: v.optional(v.instance(AbortSignal)),
  custodian: v.optional(v.boolean()),
  now: v.optional(v.date()),
  amendment: v.optional(v.looseObject({})),
  ignoreHeaderTotals: v.optional(v.boolean()),
  skipChecks: v.optional(v.boolean()),
});

/** @internal */
export function checkReadOptions(options: ReadOptions): void {
  parseOptions(READ_OPTIONS, options, 'The options for reading a file');
}
