import * as v from 'valibot';
import type { Auth } from '../client/auth.js';
import { CALL_OPTIONS } from '../client/option-schemas.js';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { AMEND_REASONS } from '../returns/types.js';
import type { Clock } from './clock.js';
import type { Journal } from './journal/journal.js';
import type { AmendOptions, FilingOptions } from './types.js';

const DAY_MS = 86_400_000;

const wholeNumber = (least: number) => v.pipe(v.number(), v.safeInteger(), v.minValue(least));

export const submissionKeyOption = v.optional(
  v.pipe(
    v.union([v.string(), wholeNumber(0), v.bigint()]),
    v.transform(String),
    v.regex(/^\d+$/, 'must be digits'),
    v.transform((digits) => BigInt(digits).toString()),
  ),
);

export const SHARED_OPTIONS = {
  journal: v.custom<Journal>(
    (journal) => typeof (journal as Partial<Journal> | null)?.withLock === 'function',
    'must be a journal, such as a FileJournal',
  ),
  dryRun: v.optional(v.boolean()),
  inFlightMs: v.optional(v.pipe(wholeNumber(0), v.maxValue(DAY_MS))),
  listingDelayMs: v.optional(wholeNumber(0)),
  maxWaitMs: v.optional(wholeNumber(0)),
  partSize: v.optional(wholeNumber(1)),
  onProgress: v.optional(v.function()),
  custodian: v.optional(v.boolean()),
  context: CALL_OPTIONS.entries.context,
  isCommandLine: v.optional(v.boolean()),
  clock: v.optional(v.custom<Clock>(() => true)),
  signal: v.optional(
    v.custom<AbortSignal>(
      (signal) => typeof (signal as AbortSignal).throwIfAborted === 'function',
      'must be an AbortSignal',
    ),
  ),
  auth: v.optional(CALL_OPTIONS.entries.auth.wrapped as v.GenericSchema<Auth>),
};

const FILE_OPTIONS = optionsObject({
  ...SHARED_OPTIONS,
  filer: v.optional(v.picklist(['single', 'multi'])),
  additional: v.optional(v.boolean()),
  maxConcurrency: v.optional(wholeNumber(1)),
});

const AMEND_OPTIONS = optionsObject({
  ...SHARED_OPTIONS,
  reason: v.picklist(AMEND_REASONS),
  details: v.string(),
  submissionKey: submissionKeyOption,
  scope: v.optional(v.picklist(['submission', 'filing', 'period'])),
  withLines: v.optional(wholeNumber(0)),
  maxDeletions: v.optional(wholeNumber(0)),
});

export function parseFilingOptions(options: Nullable<FilingOptions>): FilingOptions {
  return parseOptions(FILE_OPTIONS, options, 'The options for filing');
}

export function parseAmendOptions(options: Nullable<AmendOptions>): AmendOptions & { submissionKey?: string } {
  return parseOptions(AMEND_OPTIONS, options, 'The options for amending');
}
