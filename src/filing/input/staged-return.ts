import { hash as hashOnce } from 'node:crypto';
import type { Problem } from '../../common/problem.js';
import type { LineItem } from '../../returns/forms/form.js';
import { FORMS } from '../../returns/forms/index.js';
import { inputTables } from '../../returns/input-tables.js';
import { combine, RunningTotals } from '../../returns/totals.js';
import type { CheckedHeader, Totals } from '../../returns/types.js';
import { CanonicalText } from '../canonical.js';
import { Comparison } from '../comparison.js';
import { Digest } from '../digest.js';
import { addSums, addToChecksum, type Checksum, checksumOf, fingerprintOf } from '../fingerprint.js';
import { OptionalValueFinder } from '../optional-fields.js';
import type { FiledPeriod } from '../types.js';
import { type LineSpool, SpooledLines } from './line-spool.js';

/** A return that has passed the checks, summed and identified, with its lines in a spool. */
export interface StagedReturn {
  header: CheckedHeader;
  lines: SpooledLines;
  warnings: Problem[];
  period: FiledPeriod;
  /** Covers only its lines or figures, so that an amendment with other details or another key still counts as the same. */
  digest: string;
  /**
   * The summary of each part of the usual size, by the index of its first line, so that sending need not work it out
   * again. A part is missing unless its lines are sent as they were given.
   */
  partSummaries: Map<number, PartSummary>;
  /** The same for the same lines in any order. `references` is 0 if no line has its own. */
  unordered: { meanings: number; references: number };
  totals: Totals;
  /** Which of the values that a retrieval may not show it has. */
  optionalValues: string[];
  /** What an amendment's lines do. Empty for a whole return. */
  amendTypes: Set<LineItem['amendType']>;
}

/** What the journal records about a part's contents. None of it depends on what IR holds. */
export interface PartSummary {
  digest: string;
  totals: Totals;
  /** Of the lines that it adds or updates, or of its figures. */
  added: Checksum;
}

export type Purpose = 'file' | 'amend';

/** With a dash and an index in base 36, this fits IR's 20 characters. */
const REFERENCE_PREFIX_LENGTH = 12;
const REFERENCE_LENGTH = 20;

/** True for an amendment whose lines each say what to do, false for a whole return. */
export function listsChanges({ form, amendment }: CheckedHeader): boolean {
  return Boolean(FORMS[form].lines && amendment && !amendment.reverseReplace);
}

/** Spools, sums and digests a return's lines as they pass the checks. An amount with part of a cent is a RangeError. */
export class Stager {
  readonly #header: CheckedHeader;
  readonly #lines: SpooledLines;
  readonly #isWhole: boolean;
  readonly #text: CanonicalText;
  readonly #digest = new Digest();
  readonly #partSize: number;
  readonly #partSummaries: StagedReturn['partSummaries'] = new Map();
  /** Only where parts are summed up. */
  readonly #comparison: Comparison | undefined;
  readonly #totals: RunningTotals;
  readonly #optionalValues: OptionalValueFinder;
  readonly #unordered = { meanings: 0, references: 0 };
  readonly #amendTypes = new Set<LineItem['amendType']>();
  #part: { totalsBefore: Totals; added: Checksum } | undefined;

  /** Only filing sends the lines as they come, and so has a use for `partSummaries`. */
  constructor(header: CheckedHeader, spool: LineSpool, purpose: Purpose) {
    this.#header = header;
    this.#lines = new SpooledLines(spool);
    this.#partSize = inputTables(header.form).maxLines;
    this.#totals = new RunningTotals(header);
    this.#optionalValues = new OptionalValueFinder(header.form);
    this.#isWhole = !listsChanges(header);
    this.#comparison = this.#isWhole && purpose === 'file' ? new Comparison(header.form) : undefined;
    this.#text = new CanonicalText(header.form, this.#isWhole ? ['lineNumber', 'amendType'] : [], { withHash: true });
  }

  add(line: LineItem): void {
    if (this.#comparison && this.#lines.length % this.#partSize === 0) this.#startPart();
    this.#totals.add(line);
    // The reference that it will be sent with is made from the digest of all the lines.
    if (line.referenceId === undefined) this.#dropPart();
    this.#lines.push(line);
    this.#include(line);
    if (this.#part && this.#comparison)
      addToChecksum(this.#part.added, this.#comparison.finishBaseHash(line, this.#text.leadingHash));
    if (this.#lines.length % this.#partSize === 0) this.#endPart();
    const reference = line.referenceId?.trim();
    if (reference) this.#unordered.references = addSums(this.#unordered.references, fingerprintOf(reference));
    if (!this.#isWhole) this.#amendTypes.add(line.amendType);
  }

  finish(warnings: Problem[] = []): StagedReturn {
    const { form, identifier, periodEndDate } = this.#header;
    if (FORMS[form].lines) this.#endPart();
    else this.#include(this.#header);
    return {
      header: this.#header,
      lines: this.#lines,
      warnings,
      period: { form, identifier, periodEndDate },
      digest: this.#digest.finish(),
      partSummaries: this.#partSummaries,
      unordered: this.#unordered,
      totals: this.#totals.inDollars,
      optionalValues: this.#optionalValues.found,
      amendTypes: this.#amendTypes,
    };
  }

  #startPart(): void {
    this.#digest.startRun();
    this.#part = { totalsBefore: this.#totals.inDollars, added: checksumOf([]) };
  }

  #dropPart(): void {
    this.#digest.endRun();
    this.#part = undefined;
  }

  #endPart(): void {
    const digest = this.#digest.endRun();
    if (!digest || !this.#part) return;
    const { totalsBefore, added } = this.#part;
    const totals = combine(this.#totals.inDollars, -1n, totalsBefore);
    this.#partSummaries.set(this.#lines.length - added.lineCount, { digest, totals, added });
  }

  #include(record: object): void {
    this.#digest.add(this.#text.of(record));
    this.#unordered.meanings = addSums(this.#unordered.meanings, this.#text.hash);
    this.#optionalValues.add(record);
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

/** The submission that an amendment names. A retrieved return brings its key beside `form`. */
export function targetOf({ amendment, submissionKey }: CheckedHeader): string | undefined {
  return amendment && (amendment.submissionKey ?? submissionKey);
}
