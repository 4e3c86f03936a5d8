import * as v from 'valibot';
import { ConfigurationError } from '../../common/errors.js';
import { parseOptions } from '../../common/options.js';
import { isRecord } from '../../common/type-guards.js';
import { FORM_NAMES } from '../../returns/forms/index.js';
import { IDENTIFIER_TYPES } from '../../returns/types.js';

/** The journal's stored format. It holds digests, counts, totals and keys: nothing that names an investor. */

/** Version 2 only adds to version 1, so a period may have records of both. */
export const JOURNAL_VERSION = 2;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const dollars = v.pipe(v.string(), v.regex(/^-?\d+\.\d\d$/));
const totals = v.object({ grossAmount: dollars, deductedAmount: dollars });
const checksum = v.object({ lineCount: count, sum: count });
const always = { version: v.picklist([1, JOURNAL_VERSION]), at: v.string(), filingId: v.string() };
const aboutPart = { ...always, partIndex: count };

const partPlan = v.object({
  action: v.picklist(['original', 'add', 'change', 'replace']),
  lineCount: count,
  /** The submission that it amends. */
  target: v.optional(v.string()),
  /** It amends whichever submission the first part makes. */
  followsFirst: v.optional(v.literal(true)),
  /** IR held it already, so it counts as filed and is never sent. */
  found: v.optional(v.object({ submissionKey: v.string(), digest: v.string(), after: checksum })),
});

const journalRecord = v.variant('type', [
  v.object({
    ...always,
    type: v.literal('begun'),
    environmentName: v.string(),
    form: v.picklist(FORM_NAMES),
    identifier: v.string(),
    identifierType: v.optional(v.picklist(IDENTIFIER_TYPES)),
    periodEndDate: v.string(),
    kind: v.picklist(['original', 'amendment', 'correction']),
    amends: v.nullable(v.string()),
    /** The submissions that a correction was compared with. */
    comparedKeys: v.optional(v.array(v.string())),
    /** The submissions that IR held when it began. */
    earlierKeys: v.optional(v.array(v.string())),
    digest: v.string(),
    /** Sums over the lines' values and their own references, which sorting the lines does not change. */
    unordered: v.optional(v.object({ meanings: count, references: count })),
    /** Which of the values that a retrieval may not show its input had. */
    optionalValues: v.optional(v.array(v.string())),
    /** Some of its lines were the same as others that IR held, and the caller said that this was meant. */
    repeatsLines: v.optional(v.boolean()),
    /** Its references were in use in the submission that it adds to, so others were derived from them. */
    renamesReferences: v.optional(v.boolean()),
    /** Short hashes of the references of the lines that it adds among another file's lines, in base 64. */
    addedReferences: v.optional(v.string()),
    /** True for a correction that stands in for a reverse/replace of several submissions. */
    isReplacement: v.optional(v.boolean()),
    /** True for a correction that left other files' added lines alone. */
    keepsAddedLines: v.optional(v.boolean()),
    /** The files that a correction was about, where there are several: `first`, or the filings that added them. */
    standsFor: v.optional(v.array(v.string())),
    /** For a PIE's reconciliation: how many requests had amended the year's certificates. */
    certificateAmendments: v.optional(count),
    /** Shared by the period's returns that came in one file, so that they do not stop each other. */
    batch: v.string(),
    lineCount: count,
    totals,
    parts: v.array(partPlan),
  }),
  v.object({
    ...aboutPart,
    type: v.literal('sending'),
    digest: v.string(),
    totals,
    /** The period's keys before an original was first sent. Certificates have none. */
    priorKeys: v.optional(v.array(v.string())),
    /** What its submission holds without it and with it, where that is known. */
    before: v.optional(checksum),
    after: v.optional(checksum),
  }),
  /** The attempt ended with no answer. The time that IR is given to show it runs from here. */
  v.object({ ...aboutPart, type: v.literal('unanswered') }),
  v.object({
    ...aboutPart,
    type: v.literal('filed'),
    gatewayId: v.nullable(v.string()),
    submissionKey: v.nullable(v.string()),
    confirmedBy: v.picklist(['response', 'retrieval', 'conflict', 'person']),
  }),
  /** IR said that it made a return in error. Such a return may not be listed, and must not be sent again. */
  v.object({ ...aboutPart, type: v.literal('in-error') }),
  v.object({
    ...aboutPart,
    type: v.literal('not-filed'),
    confirmedBy: v.picklist(['response', 'retrieval', 'person']),
  }),
]);

export type JournalRecord = v.InferOutput<typeof journalRecord>;
export type PartPlan = v.InferOutput<typeof partPlan>;

/** A record as its writer gives it. */
export type Entry<Type extends JournalRecord['type'] = JournalRecord['type']> = {
  [Each in Type]: Omit<Extract<JournalRecord, { type: Each }>, 'version' | 'at'>;
}[Type];

/** `place` starts the message of a refusal. */
export function parseRecord(stored: unknown, place: string): JournalRecord {
  if (isRecord(stored) && typeof stored.version === 'number' && stored.version > JOURNAL_VERSION) {
    const message = `${place} has version ${stored.version}, which a newer ir-returns wrote. Upgrade ir-returns.`;
    throw new ConfigurationError('UNREADABLE_STATE', message);
  }
  return parseOptions(journalRecord, stored, `${place} is damaged; restore it from a backup`, 'UNREADABLE_STATE');
}
