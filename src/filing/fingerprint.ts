import type { LineItem } from '../returns/forms/form.js';
import type { Comparison } from './comparison.js';

/** Lines as numbers, so that a million can be compared in memory. The journal stores sums of them: they must not change. */

/** Small enough that the sum of two hashes is still an exact number. */
const MODULUS = 2 ** 52;
const WORD = 2 ** 32;

/**
 * A hash of 52 bits. `seed` is an earlier hash to go on from. It guards against chance and not against an attacker,
 * and is written here because a call to node:crypto or WebAssembly takes longer than hashing a whole line.
 */
export function fingerprintOf(text: string, seed = 0): number {
  const { length } = text;
  let low = seed ^ 0x243f6a88;
  let high = (seed / WORD) ^ 0x13198a2e;
  // Two characters a round, then three rounds of the length, which spread the last of them over every bit.
  for (let at = 0; at < length + 6; at += 2) {
    const pair = at < length ? text.charCodeAt(at) | (at + 1 < length ? text.charCodeAt(at + 1) << 16 : 0) : length;
    const mixed = Math.imul(low ^ pair, 0x9e3779b1);
    low = Math.imul(high ^ mixed ^ (mixed >>> 15), 0x85ebca6b);
    low ^= low >>> 13;
    high = mixed;
  }
  return (high >>> 12) * WORD + (low >>> 0);
}

export function addSums(a: number, b: number): number {
  return a + b < MODULUS ? a + b : a + b - MODULUS;
}

/** A line, or the figures of a form that has none. */
export interface Fingerprint {
  /** A hash of the fields that IR always gives back. */
  baseHash: number;
  /** A hash of all the fields that IR was seen to give back. Two lines have the same values if these are equal. */
  valuesHash: number;
  reference: number | undefined;
  account: number;
  lineNumber: number | undefined;
  amendType: LineItem['amendType'];
  /** Its index in the input; or, for a line that IR holds, in the spooled copies. */
  index: number;
}

function accountOf(line: object): string {
  const { externalID, investorCertID, primaryIRD, primaryName } = line as Record<string, string | undefined>;
  return externalID?.trim() ?? investorCertID?.trim() ?? `${primaryIRD ?? ''}\x01${primaryName}`;
}

export function fingerprintLine(record: object, index: number, comparison: Comparison): Fingerprint {
  const { referenceId, lineNumber, amendType } = record as LineItem;
  const baseHash = comparison.baseHashOf(record);
  return {
    baseHash,
    valuesHash: addSums(baseHash, comparison.optionalHashOf(record)),
    reference: referenceId ? fingerprintOf(referenceId) : undefined,
    account: fingerprintOf(accountOf(record)),
    lineNumber: lineNumber ? Number(lineNumber) : undefined,
    amendType,
    index,
  };
}

/** Sums up a submission's lines. It does not depend on their order or their references. */
export interface Checksum {
  lineCount: number;
  sum: number;
}

export function checksumOf(baseHashes: readonly number[]): Checksum {
  return { lineCount: baseHashes.length, sum: baseHashes.reduce(addSums, 0) };
}

export function addToChecksum(checksum: Checksum, baseHash: number): void {
  checksum.lineCount++;
  checksum.sum = addSums(checksum.sum, baseHash);
}

export function checksumAfter(before: Checksum, added: Checksum, removed: Checksum): Checksum {
  return {
    lineCount: before.lineCount + added.lineCount - removed.lineCount,
    sum: addSums(addSums(before.sum, added.sum), MODULUS - removed.sum),
  };
}

/** False if either is not known. */
export function isSameChecksum(a: Checksum | undefined, b: Checksum | undefined): boolean {
  return a !== undefined && a.lineCount === b?.lineCount && a.sum === b.sum;
}

const STORED_BYTES = 6;
const shorten = (reference: number): number => reference % 256 ** STORED_BYTES;

/** References as the journal keeps them. */
export function packReferences(lines: readonly Pick<Fingerprint, 'reference'>[]): string {
  const bytes = Buffer.alloc(lines.length * STORED_BYTES);
  lines.forEach(({ reference = 0 }, index) => {
    bytes.writeUIntBE(shorten(reference), index * STORED_BYTES, STORED_BYTES);
  });
  return bytes.toString('base64');
}

/** A test of whether a line has one of the packed references. */
export function unpackReferences(pack: string): (line: Fingerprint) => boolean {
  const references = new Set<number>();
  const bytes = Buffer.from(pack, 'base64');
  for (let at = 0; at + STORED_BYTES <= bytes.length; at += STORED_BYTES)
    references.add(bytes.readUIntBE(at, STORED_BYTES));
  return ({ reference }) => reference !== undefined && references.has(shorten(reference));
}
