import { hash } from 'node:crypto';
import type { LineItem } from '../../returns/forms/form.js';
import { SpooledLines } from '../input/line-spool.js';
import { referenceOf } from '../input/staged-return.js';
import type { History } from '../journal/history.js';
import { Comparison } from '../meaning.js';
import type { Task } from '../task.js';

/** What IR holds under some keys. The lines are spooled, so that only one submission is in memory at a time. */
export interface HeldLines {
  lines: SpooledLines;
  /** The submission of each line. */
  keyOfLine: string[];
  keys: string[];
  comparison: Comparison;
}

/** An undefined key asks for a single filer's return. */
export async function retrieveLines(
  task: Task,
  keys: readonly (string | undefined)[],
  history: History,
): Promise<HeldLines> {
  const { header } = task.staged;
  const held: HeldLines = {
    lines: new SpooledLines(task.staged.lines.spool),
    keyOfLine: [],
    keys: [],
    comparison: new Comparison(header.form),
  };
  for (const key of keys) {
    task.report('retrieving', held.lines.length);
    const { lineItems = [], submissionKey = key as string } = await task.holdings.retrieve(
      key,
      history.linesUnder(key),
    );
    held.keys.push(submissionKey);
    for (const line of lineItems) {
      held.lines.push(line);
      held.keyOfLine.push(submissionKey);
      held.comparison.observe(line);
    }
  }
  return held;
}

/** For each line of the corrected return, the index of the held line that it stands for, or -1. */
export interface Pairing {
  heldIndexOf: Int32Array;
  /** 1 for each held line that has a partner. */
  isPaired: Uint8Array;
}

function accountOf(line: LineItem): string | undefined {
  const { externalID, investorCertID, primaryIRD, primaryName } = line as unknown as Record<string, string | undefined>;
  return externalID?.trim() ?? investorCertID?.trim() ?? `${primaryIRD ?? ''}\x01${primaryName}`;
}

/** Pairs lines by reference, then what is left by meaning, then by account. Equal candidates pair in order. */
export async function pairLines({ staged, options }: Task, held: HeldLines): Promise<Pairing> {
  const heldIndexOf = new Int32Array(staged.lines.length).fill(-1);
  const isPaired = new Uint8Array(held.lines.length);
  const tests: ((line: LineItem) => string | undefined)[] = [
    (line) => line.referenceId,
    (line) => hash('sha256', held.comparison.meaningOf(line), 'base64'),
    accountOf,
  ];
  for (const nameOf of tests) {
    if (!isPaired.includes(0) || !heldIndexOf.includes(-1)) break;
    // Candidates of one name are linked by index, which takes far less memory than a list for each name.
    const first = new Map<string, number>();
    const next = new Int32Array(held.lines.length).fill(-1);
    const last = new Int32Array(held.lines.length);
    await held.lines.visit((line, index) => {
      const name = isPaired[index] ? undefined : nameOf(line);
      if (name === undefined) return;
      const head = first.get(name);
      if (head === undefined) first.set(name, index);
      else next[last[head] as number] = index;
      last[head ?? index] = index;
    }, options.signal);
    await staged.lines.visit((line, index) => {
      line.referenceId = referenceOf(staged, line, index);
      const name = heldIndexOf[index] === -1 ? nameOf(line) : undefined;
      const candidate = name === undefined ? -1 : (first.get(name) ?? -1);
      if (candidate === -1) return;
      heldIndexOf[index] = candidate;
      isPaired[candidate] = 1;
      first.set(name as string, next[candidate] as number);
    }, options.signal);
  }
  return { heldIndexOf, isPaired };
}
