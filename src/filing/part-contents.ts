import { setImmediate } from 'node:timers/promises';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS } from '../returns/forms/index.js';
import { RunningTotals } from '../returns/totals.js';
import type { Totals } from '../returns/types.js';
import type { PartSource } from './findings.js';
import { PartDigest } from './input/staged-return.js';
import type { FilingState, PartState } from './journal/history.js';
import type { Task } from './task.js';

/** What the journal records about a part's contents. None of it depends on what IR holds. */
export interface PartSummary {
  digest: string;
  totals: Totals;
  /** The hash of each line that it adds or updates, or of its figures. */
  baseHashes: number[];
}

const PAGE_LINES = 250;
/** Few, because each of the many steps of a write to the journal or the socket waits for a pause. */
const LINES_BETWEEN_PAUSES = 25;

/** A part's lines, read afresh whenever they are needed. Any that waited for IR would be moved to V8's old space. */
export class PartContents {
  readonly filing: FilingState;
  readonly part: PartState;
  readonly partIndex: number;
  readonly source: PartSource;
  readonly #task: Task;
  #summary: Promise<PartSummary> | undefined;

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

  /** Worked out once, with pauses, so that it can be done while the part before is on its way. */
  summary(): Promise<PartSummary> {
    this.#summary ??= this.#sum();
    return this.#summary;
  }

  async #sum(): Promise<PartSummary> {
    const { staged, remote } = this.#task;
    const { header } = staged;
    const digest = new PartDigest(header.form);
    const totals = new RunningTotals(header);
    const baseHashes: number[] = [];
    if (!FORMS[header.form].lines) {
      digest.add(header);
      baseHashes.push(remote.comparison.baseHashOf(header));
    }
    for (let start = 0; ; start += PAGE_LINES) {
      const page = this.lines(start, start + PAGE_LINES);
      for (const [index, line] of page.entries()) {
        if (index % LINES_BETWEEN_PAUSES === LINES_BETWEEN_PAUSES - 1) await setImmediate();
        digest.add(line);
        totals.add(line);
        if (line.amendType !== 'D') baseHashes.push(remote.comparison.baseHashOf(line));
      }
      if (page.length < PAGE_LINES) break;
    }
    return { digest: digest.finish(), totals: totals.inDollars, baseHashes };
  }
}
