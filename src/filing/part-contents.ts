import { setImmediate } from 'node:timers/promises';
import { EncodedLines } from '../returns/encoded-lines.js';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS } from '../returns/forms/index.js';
import { RunningTotals } from '../returns/totals.js';
import { PartDigest } from './digest.js';
import type { PartSource } from './findings.js';
import { addToChecksum, checksumOf } from './fingerprint.js';
import type { PartSummary } from './input/staged-return.js';
import type { FilingState, PartState } from './journal/history.js';
import type { Task } from './task.js';

const PAGE_LINES = 250;
/** Few, because each of the many steps of a write to the journal or the socket waits for a pause. */
const LINES_BETWEEN_PAUSES = 25;

/** A part's lines, read afresh whenever they are needed. Objects that waited for IR would be moved to V8's old space. */
export class PartContents {
  readonly filing: FilingState;
  readonly part: PartState;
  readonly partIndex: number;
  readonly source: PartSource;
  readonly #task: Task;
  #summary: Promise<PartSummary> | undefined;
  #encoded: EncodedLines | undefined;

  constructor(task: Task, filing: FilingState, part: PartState, source: PartSource) {
    this.#task = task;
    this.filing = filing;
    this.part = part;
    this.partIndex = filing.parts.indexOf(part);
    this.source = source;
  }

  /** As they are sent. None for a form of figures. */
  lines(start?: number, end?: number): LineItem[] {
    if (!FORMS[this.filing.form].lines) return [];
    const lines = this.source.linesOf(this.filing, this.partIndex, start, end);
    if (this.part.action === 'add') for (const line of lines) line.amendType = 'A';
    return lines;
  }

  /** The lines that `summary` encoded, if it did. They are given only once. */
  takeEncoded(): EncodedLines | undefined {
    const encoded = this.#encoded;
    this.#encoded = undefined;
    return encoded;
  }

  /** Sums and encodes the lines, once and with pauses, so that it can be done while the part before is on its way. */
  summary(): Promise<PartSummary> {
    this.#summary ??= this.#sum();
    return this.#summary;
  }

  async #sum(): Promise<PartSummary> {
    const { staged, remote } = this.#task;
    const { header } = staged;
    const known = this.source.knownSummary?.(this.filing, this.partIndex);
    const digest = new PartDigest(header.form);
    const totals = new RunningTotals(header);
    const added = checksumOf([]);
    if (!FORMS[header.form].lines) {
      digest.add(header);
      addToChecksum(added, remote.comparison.baseHashOf(header));
    }
    // Changes are left for the client to check. Any other part has only the input's lines, which were checked as new.
    const isChecked = this.part.action !== 'change' && this.part.lineCount > 0;
    const encoded = isChecked && FORMS[header.form].lines ? new EncodedLines(header.form) : undefined;
    for (let start = 0; ; start += PAGE_LINES) {
      const page = this.lines(start, start + PAGE_LINES);
      for (const [index, line] of page.entries()) {
        if (index % LINES_BETWEEN_PAUSES === LINES_BETWEEN_PAUSES - 1) await setImmediate();
        encoded?.add(line);
        if (known) continue;
        digest.add(line);
        totals.add(line);
        if (line.amendType !== 'D') addToChecksum(added, remote.comparison.baseHashOf(line));
      }
      if (page.length < PAGE_LINES) break;
    }
    this.#encoded = encoded;
    return known ?? { digest: digest.finish(), totals: totals.inDollars, added };
  }
}
