import type { Cents, LineItem } from '../returns/forms/form.js';
import { RunningTotals } from '../returns/totals.js';
import type { CheckedHeader, Totals } from '../returns/types.js';
import type { Comparison } from './comparison.js';
import { type Fingerprint, fingerprintLine } from './fingerprint.js';
import type { SpooledLines } from './input/line-spool.js';

/** All that stays in memory of a retrieved line. */
class LineSummary implements Cents {
  readonly fingerprint: Fingerprint;
  readonly gross: bigint;
  readonly deducted: bigint;

  constructor(fingerprint: Fingerprint, { gross, deducted }: Cents) {
    this.fingerprint = fingerprint;
    this.gross = gross;
    this.deducted = deducted;
  }
}

/**
 * Sums up a submission's lines as they arrive, so that a long one is never in memory. It keeps no count or total on the
 * way, because the client may drop lines that it has decoded: those of a broken answer, or of another submission.
 */
export class LineSummaries {
  readonly #header: CheckedHeader;
  readonly #comparison: Comparison;
  readonly #copies: SpooledLines | undefined;
  #failure: { error: unknown } | undefined;

  constructor(header: CheckedHeader, comparison: Comparison, copies: SpooledLines | undefined) {
    this.#header = header;
    this.#comparison = comparison;
    this.#copies = copies;
  }

  /** What the client keeps in the line's place. An error waits for `finish`, or it would pass for a fault in the answer. */
  readonly replaceLine = (line: object): object => {
    try {
      return this.#failure ? line : this.#summaryOf(line as LineItem);
    } catch (error) {
      this.#failure = { error };
      return line;
    }
  };

  /** Takes the retrieved return's `lineItems`, whether or not they were replaced. */
  finish(lineItems: readonly object[]): { lines: Fingerprint[]; totals: Totals } {
    if (this.#failure) throw this.#failure.error;
    const totals = new RunningTotals(this.#header);
    const lines = lineItems.map((item, index) => {
      const { fingerprint, gross, deducted } = item instanceof LineSummary ? item : this.#summaryOf(item as LineItem);
      totals.gross += gross;
      totals.deducted += deducted;
      if (!this.#copies) fingerprint.index = index;
      return fingerprint;
    });
    return { lines, totals: totals.inDollars };
  }

  #summaryOf(line: LineItem): LineSummary {
    const totals = new RunningTotals(this.#header);
    totals.add(line);
    const index = this.#copies?.length ?? 0;
    this.#copies?.push(line);
    this.#comparison.observe(line);
    return new LineSummary(fingerprintLine(line, index, this.#comparison), totals);
  }
}
