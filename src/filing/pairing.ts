import { addSums, type Fingerprint } from './fingerprint.js';

/** Finding one list's lines in another. */

type Lines = readonly Fingerprint[];

/** Two lines pair if this gives the same number for both. */
export type Likeness = (line: Fingerprint) => number | undefined;

export const byMeaning: Likeness = ({ meaning }) => meaning;
export const byReference: Likeness = ({ reference }) => reference;
export const byAccount: Likeness = ({ account }) => account;
export const byBoth: Likeness = ({ reference, meaning }) =>
  reference === undefined ? undefined : addSums(reference, meaning);

const NONE = -1;

export type Sides = Record<'wanted' | 'held', Fingerprint[]>;

/**
 * Gives each line of `wanted` at most one partner in `held`, trying each likeness on what is left. Equals pair in order.
 * Partners have the same place in the two lists of `pairs`.
 */
export function findPairs(wanted: Lines, held: Lines, ...likenesses: Likeness[]): { pairs: Sides; unpaired: Sides } {
  const pairs: Sides = { wanted: [], held: [] };
  const isTaken = new Uint8Array(held.length);
  const isPaired = new Uint8Array(wanted.length);
  for (const likeness of likenesses) {
    if (pairs.wanted.length === Math.min(wanted.length, held.length)) break;
    // A hash table whose chains are linked by position. A Map would make an object of every number.
    const mask = 2 ** Math.ceil(Math.log2(held.length)) - 1;
    const first = new Int32Array(mask + 1).fill(NONE);
    const next = new Int32Array(held.length);
    const names = new Float64Array(held.length);
    for (let at = held.length - 1; at >= 0; at--) {
      const name = isTaken[at] ? undefined : likeness(held[at] as Fingerprint);
      if (name === undefined) continue;
      names[at] = name;
      next[at] = first[name & mask] as number;
      first[name & mask] = at;
    }
    wanted.forEach((line, index) => {
      const name = isPaired[index] ? undefined : likeness(line);
      if (name === undefined) return;
      let before = NONE;
      let at = first[name & mask] as number;
      for (; at !== NONE && names[at] !== name; at = next[at] as number) before = at;
      if (at === NONE) return;
      if (before === NONE) first[name & mask] = next[at] as number;
      else next[before] = next[at] as number;
      pairs.wanted.push(line);
      pairs.held.push(held[at] as Fingerprint);
      isTaken[at] = isPaired[index] = 1;
    });
  }
  const unpaired = { wanted: wanted.filter((_, at) => !isPaired[at]), held: held.filter((_, at) => !isTaken[at]) };
  return { pairs, unpaired };
}

/** As `findPairs`, but gives each paired line's partner. */
export function pairLines(wanted: Lines, held: Lines, ...likenesses: Likeness[]): Map<Fingerprint, Fingerprint> {
  const { pairs } = findPairs(wanted, held, ...likenesses);
  return new Map(pairs.wanted.map((line, at) => [line, pairs.held[at] as Fingerprint]));
}

/** Lines to be looked for in many submissions, at a cost that depends only on each submission's length. */
export class LineBag {
  size: number;
  readonly #likeness: Likeness;
  readonly #lines = new Map<number | undefined, Fingerprint[]>();

  constructor(lines: Lines, likeness = byMeaning) {
    this.size = lines.length;
    this.#likeness = likeness;
    for (const line of lines) {
      const name = likeness(line);
      if (name !== undefined && !this.#lines.get(name)?.push(line)) this.#lines.set(name, [line]);
    }
  }

  /** The bag's lines that `held` has too. Each held line stands for one. */
  foundIn(held: Lines): Fingerprint[] {
    const used = new Map<number | undefined, number>();
    return held.flatMap((line) => {
      const name = this.#likeness(line);
      const count = used.get(name) ?? 0;
      const found = this.#lines.get(name)?.[count];
      if (found) used.set(name, count + 1);
      return found ?? [];
    });
  }

  /** As `foundIn`, and removes them. */
  take(held: Lines): Fingerprint[] {
    const taken = held.flatMap((line) => this.#lines.get(this.#likeness(line))?.pop() ?? []);
    this.size -= taken.length;
    return taken;
  }

  hasAllOf(held: Lines): boolean {
    return held.length <= this.size && this.foundIn(held).length === held.length;
  }
}

export const isAddition = ({ amendType }: Fingerprint): boolean => amendType !== 'U' && amendType !== 'D';

/** Finds the held line that a line of an amendment names. A line number wins over a reference, as at IR. */
export function lineFinder(held: Lines): (sent: Fingerprint) => Fingerprint | undefined {
  const references = new Map(held.map((line) => [line.reference, line]));
  const numbers = new Map(held.map((line) => [line.lineNumber, line]));
  return (sent) => {
    if (sent.lineNumber !== undefined && !isAddition(sent)) return numbers.get(sent.lineNumber);
    return sent.reference === undefined ? undefined : references.get(sent.reference);
  };
}

/** How much `held` shows of what the lines add, update and delete. IR takes a request whole or not at all. */
export function showsChanges(sent: Lines, held: Lines): 'all' | 'some' | 'none' {
  const find = lineFinder(held);
  // If IR gives back no references, an added line can only be told by its meaning.
  const hasReferences = held.some(({ reference }) => reference !== undefined);
  const unnamed = pairLines(sent.filter(isAddition), hasReferences ? [] : held, byMeaning);
  let shown = 0;
  let touched = 0;
  for (const line of sent) {
    const found = find(line) ?? unnamed.get(line);
    if (line.amendType === 'D' ? !found : found?.meaning === line.meaning) shown++;
    // An update may have changed nothing, so one that shows proves nothing by itself.
    if (line.amendType === 'D' ? !found : found && isAddition(line)) touched++;
  }
  if (shown === sent.length) return 'all';
  return touched === 0 ? 'none' : 'some';
}
