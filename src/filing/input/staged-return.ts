import { createHash, hash as hashOnce } from 'node:crypto';
import { ValidationError } from '../../common/errors.js';
import type { Problem } from '../../common/problem.js';
import type { LineItem } from '../../returns/forms/form.js';
import { FORMS, type FormName } from '../../returns/forms/index.js';
import { problemFor } from '../../returns/response-codes.js';
import { RunningTotals } from '../../returns/totals.js';
import type { CheckedHeader, Totals } from '../../returns/types.js';
import { canonicalHash, canonicalText } from '../canonical.js';
import { addSums, fingerprintOf } from '../fingerprint.js';
import type { FiledPeriod } from '../types.js';
import type { SpooledLines } from './line-spool.js';

/** A return that has passed the checks, with its lines in a spool. */
export interface CheckedInput {
  header: CheckedHeader;
  lines: SpooledLines;
  warnings: Problem[];
}

/** A checked return that has been summed and identified. */
export interface StagedReturn extends CheckedInput {
  period: FiledPeriod;
  /** Covers only its lines or figures, so that an amendment with other details or another key still counts as the same. */
  digest: string;
  /** The same for the same lines in any order. `references` is 0 if no line has its own. */
  unordered: { meanings: number; references: number };
  totals: Totals;
  /** What an amendment's lines do. Empty for a whole return. */
  amendTypes: Set<LineItem['amendType']>;
}

/** With a dash and an index in base 36, this fits IR's 20 characters. */
const REFERENCE_PREFIX_LENGTH = 12;
const REFERENCE_LENGTH = 20;

/** Text is hashed in blocks: one call for each line is slow, and so is joining a very long string. */
const DIGEST_BLOCK_LENGTH = 16_000;

/** SHA-256 of the canonical text of lines, or of a form's figures. */
class Digest {
  readonly #textOf: (record: object) => string;
  readonly #hash = createHash('sha256');
  #waiting = '';

  constructor(form: FormName, leftOut: readonly string[]) {
    this.#textOf = canonicalText(form, leftOut);
  }

  add(record: object): void {
    this.#waiting += this.#textOf(record);
    if (this.#waiting.length < DIGEST_BLOCK_LENGTH) return;
    this.#hash.update(this.#waiting);
    this.#waiting = '';
  }

  finish(): string {
    return this.#hash.update(this.#waiting).digest('hex');
  }
}

/** True for an amendment whose lines each say what to do, false for a whole return. */
export function listsChanges({ form, amendment }: CheckedHeader): boolean {
  return Boolean(FORMS[form].lines && amendment && !amendment.reverseReplace);
}

export async function stage(input: CheckedInput, signal?: AbortSignal): Promise<StagedReturn> {
  const { header, lines } = input;
  const { form, identifier, periodEndDate } = header;
  const isWhole = !listsChanges(header);
  const leftOut = isWhole ? ['lineNumber', 'amendType'] : [];
  const unnamedHashOf = canonicalHash(form, [...leftOut, 'referenceId']);
  const digest = new Digest(form, leftOut);
  const amendTypes = new Set<LineItem['amendType']>();
  try {
    const totals = new RunningTotals(header);
    const unordered = { meanings: 0, references: 0 };
    const include = (record: object, referenceId?: string): void => {
      digest.add(record);
      unordered.meanings = addSums(unordered.meanings, unnamedHashOf(record));
      const reference = referenceId?.trim();
      if (reference) unordered.references = addSums(unordered.references, fingerprintOf(reference));
    };
    if (!FORMS[form].lines) include(header);
    await lines.visit((line) => {
      include(line, line.referenceId);
      totals.add(line);
      if (!isWhole) amendTypes.add(line.amendType);
    }, signal);
    const period = { form, identifier, periodEndDate };
    return { ...input, period, digest: digest.finish(), unordered, totals: totals.inDollars, amendTypes };
  } catch (error) {
    // Only a client that skips the checks lets such an amount get this far.
    if (!(error instanceof RangeError)) throw error;
    throw new ValidationError([problemFor(21, { message: error.message, mend: 'Round it yourself.' })]);
  }
}

/** The line's own reference, or one that is the same on every run and is found in no other return. */
export function referenceOf({ digest }: StagedReturn, line: LineItem, index: number): string {
  return line.referenceId ?? `${digest.slice(0, REFERENCE_PREFIX_LENGTH)}-${index.toString(36)}`;
}

/** For a file whose references the submission already uses. It does not depend on the order of the lines. */
export function renamedReference({ unordered }: StagedReturn, reference: string): string {
  return hashOnce('sha256', `${unordered.meanings}\n${reference}`).slice(0, REFERENCE_LENGTH);
}

/** Lines as they are sent. Every new line has a reference, by which a retrieval can show it. */
export function linesToSend(staged: StagedReturn, start: number, count: number, renames = false): LineItem[] {
  const isWhole = !listsChanges(staged.header);
  return staged.lines.slice(start, start + count).map((line, offset) => {
    if (!isWhole && line.amendType !== 'A') return line;
    line.referenceId = referenceOf(staged, line, start + offset);
    if (renames) line.referenceId = renamedReference(staged, line.referenceId);
    if (isWhole && line.lineNumber) line.lineNumber = undefined;
    if (isWhole && line.amendType) line.amendType = undefined;
    return line;
  });
}

/** It leaves out `amendType`, so that it does not depend on the plan. */
export class PartDigest extends Digest {
  constructor(form: FormName) {
    super(form, ['amendType']);
  }
}

export function partDigest(form: FormName, records: readonly object[]): string {
  const digest = new PartDigest(form);
  for (const record of records) digest.add(record);
  return digest.finish();
}

/** The submission that an amendment names. A retrieved return brings its key beside `form`. */
export function targetOf({ amendment, submissionKey }: CheckedHeader): string | undefined {
  return amendment && (amendment.submissionKey ?? submissionKey);
}
