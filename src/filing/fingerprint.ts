import { hash } from 'node:crypto';
import type { LineItem } from '../returns/forms/form.js';
import type { Comparison } from './meaning.js';

/** Lines as numbers, so that a million can be compared in memory. The journal stores sums of them: they must not change. */

/** Hex digits such that the sum of two is still exact. */
const DIGITS = 13;
const MODULUS = 16 ** DIGITS;

export function fingerprintOf(text: string): number {
  return Number.parseInt(hash('sha256', text).slice(0, DIGITS), 16);
}

export function addSums(a: number, b: number): number {
  return (a + b) % MODULUS;
}

/** A line, or the figures of a form that has none. */
export interface Fingerprint {
  /** Of what every retrieval shows of it. */
  core: number;
  /** Of all that this IR shows of it. Two lines are the same if these are equal. */
  meaning: number;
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
  const [text, extras] = [comparison.coreOf(record), comparison.extrasOf(record)];
  const core = fingerprintOf(text);
  return {
    core,
    meaning: extras ? fingerprintOf(text + extras) : core,
    reference: referenceId ? fingerprintOf(referenceId) : undefined,
    account: fingerprintOf(accountOf(record)),
    lineNumber: lineNumber ? Number(lineNumber) : undefined,
    amendType,
    index,
  };
}

/** All that a submission holds, in any order and under any references. */
export interface Checksum {
  lineCount: number;
  sum: number;
}

export function checksumOf(added: readonly number[], removed: readonly number[] = [], start?: Checksum): Checksum {
  const sum = removed.reduce((all, core) => addSums(all, MODULUS - core), added.reduce(addSums, start?.sum ?? 0));
  return { lineCount: (start?.lineCount ?? 0) + added.length - removed.length, sum };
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
