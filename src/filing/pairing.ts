import { addSums, type Fingerprint } from './fingerprint.js';

/** Finding one list's lines in another. */

type Lines = readonly Fingerprint[];

/** Two lines pair if this gives the same number for both. */
export type MatchKey = (line: Fingerprint) => number | undefined;

export const byValues: MatchKey = ({ valuesHash }) => valuesHash;
export const byReference: MatchKey = ({ reference }) => reference;
export const byAccount: MatchKey = ({ account }) => account;
export const byReferenceAndValues: MatchKey = ({ reference, valuesHash }) =>
  reference === undefined ? undefined : addSums(reference, valuesHash);

const NONE = -1;

export type Sides = Record<'wanted' | 'atIr', Fingerprint[]>;

/**
 * Gives each line of `wanted` at most one partner in `atIr`, trying each match key in turn on the lines still unpaired.
 * Lines with equal keys pair in order. Partners have the same index in the two lists of `pairs`.
 */
export function findPairs(wanted: Lines, atIr: Lines, ...matchKeys: MatchKey[]): { pairs: Sides; unpaired: Sides } {
  const pairs: Sides = { wanted: [], atIr: [] };
  const isTaken = new Uint8Array(atIr.length);
  const isPaired = new Uint8Array(wanted.length);
  for (const matchKey of matchKeys) {
    if (pairs.wanted.length === Math.min(wanted.length, atIr.length)) break;
    // A hash table whose chains are linked by position. A Map would make an object of every number.
    const mask = 2 ** Math.ceil(Math.log2(atIr.length)) - 1;
    const first = new Int32Array(mask + 1).fill(NONE);
    const next = new Int32Array(atIr.length);
    const names = new Float64Array(atIr.length);
    for (let at = atIr.length - 1; at >= 0; at--) {
      const name = isTaken[at] ? undefined : matchKey(atIr[at] as Fingerprint);
      if (name === undefined) continue;
      names[at] = name;
      next[at] = first[name & mask] as number;
      first[name & mask] = at;
    }
    wanted.forEach((line, index) => {
      const name = isPaired[index] ? undefined : matchKey(line);
      if (name === undefined) return;
      let before = NONE;
      let at = first[name & mask] as number;
      for (; at !== NONE && names[at] !== name; at = next[at] as number) before = at;
      if (at === NONE) return;
      if (before === NONE) first[name & mask] = next[at] as number;
      else next[before] = next[at] as number;
      pairs.wanted.push(line);
      pairs.atIr.push(atIr[at] as Fingerprint);
      isTaken[at] = isPaired[index] = 1;
    });
  }
  const unpaired = { wanted: wanted.filter((_, at) => !isPaired[at]), atIr: atIr.filter((_, at) => !isTaken[at]) };
  return { pairs, unpaired };
}

/** As `findPairs`, but gives each paired line's partner. */
export function pairLines(wanted: Lines, atIr: Lines, ...matchKeys: MatchKey[]): Map<Fingerprint, Fingerprint> {
  const { pairs } = findPairs(wanted, atIr, ...matchKeys);
  return new Map(pairs.wanted.map((line, at) => [line, pairs.atIr[at] as Fingerprint]));
}

/** A multiset of lines to be looked for in many submissions, at a cost that depends only on each submission's length. */
export class LineBag {
  size: number;
  readonly #matchKey: MatchKey;
  readonly #lines = new Map<number | undefined, Fingerprint[]>();

  constructor(lines: Lines, matchKey = byValues) {
    this.size = lines.length;
    this.#matchKey = matchKey;
    for (const line of lines) {
      const name = matchKey(line);
      if (name !== undefined && !this.#lines.get(name)?.push(line)) this.#lines.set(name, [line]);
    }
  }

  /** The bag's lines that `atIr` has too. Each line of `atIr` matches at most one. */
  foundIn(atIr: Lines): Fingerprint[] {
    const used = new Map<number | undefined, number>();
    return atIr.flatMap((line) => {
      const name = this.#matchKey(line);
      const count = used.get(name) ?? 0;
      const found = this.#lines.get(name)?.[count];
      if (found) used.set(name, count + 1);
      return found ?? [];
    });
  }

  /** As `foundIn`, and removes them. */
  take(atIr: Lines): Fingerprint[] {
    const taken = atIr.flatMap((line) => this.#lines.get(this.#matchKey(line))?.pop() ?? []);
    this.size -= taken.length;
    return taken;
  }

  hasAllOf(atIr: Lines): boolean {
    return atIr.length <= this.size && this.foundIn(atIr).length === atIr.length;
  }
}

export const isAddition = ({ amendType }: Fingerprint): boolean => amendType !== 'U' && amendType !== 'D';

/** Finds the line at IR that a line of an amendment refers to. A line number wins over a reference, as at IR. */
export function lineFinder(atIr: Lines): (sent: Fingerprint) => Fingerprint | undefined {
  const references = new Map(atIr.map((line) => [line.reference, line]));
  const numbers = new Map(atIr.map((line) => [line.lineNumber, line]));
  return (sent) => {
    if (sent.lineNumber !== undefined && !isAddition(sent)) return numbers.get(sent.lineNumber);
    return sent.reference === undefined ? undefined : references.get(sent.reference);
  };
}

/** How much `atIr` shows of what the lines add, update and delete. IR takes a request whole or not at all. */
export function showsChanges(sent: Lines, atIr: Lines): 'all' | 'some' | 'none' {
  const find = lineFinder(atIr);
  // If IR gives back no references, an added line can be recognised only by its values.
  const hasReferences = atIr.some(({ reference }) => reference !== undefined);
  const unnamed = pairLines(sent.filter(isAddition), hasReferences ? [] : atIr, byValues);
  let shown = 0;
  let touched = 0;
  for (const line of sent) {
    const found = find(line) ?? unnamed.get(line);
    if (line.amendType === 'D' ? !found : found?.valuesHash === line.valuesHash) shown++;
    // An update may have changed nothing, so one that shows proves nothing by itself.
    if (line.amendType === 'D' ? !found : found && isAddition(line)) touched++;
  }
  if (shown === sent.length) return 'all';
  return touched === 0 ? 'none' : 'some';
}
