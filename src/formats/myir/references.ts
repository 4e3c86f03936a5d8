import { hash } from 'node:crypto';
import { HashCounts } from '../../common/hash-counts.js';
import type { Fields, FormLayout } from './layout.js';

const REFERENCE_LENGTH = 20;
/** Hex digits that a double holds exactly. A million numbers take far less memory than a million strings. */
const KEY_LENGTH = 13;

interface Reference {
  referenceId: string;
  occurrence: number;
}

/**
 * Makes the references that myIR's files lack, as digests. Stored filings depend on them: a change here would make
 * every line of a corrected file look new.
 */
export class References {
  readonly #layout: FormLayout;
  readonly #byContent: boolean;
  readonly #occurrences = new HashCounts();

  /** With `byContent`, a line added to an account that was filed before gets a reference of its own. */
  constructor(layout: FormLayout, { byContent }: { byContent: boolean }) {
    this.#layout = layout;
    this.#byContent = byContent;
  }

  /** `occurrence` counts from 1 the lines that have had this name. */
  next(line: Fields): Reference {
    return this.#nextFor(this.#nameOf(line));
  }

  /** As `next`, of the line as it is now, but worked out later. Call the results in the order of their lines. */
  later(line: Fields): () => string {
    const name = this.#nameOf(line);
    return () => this.#nextFor(name).referenceId;
  }

  #nameOf(line: Fields): string {
    return this.#byContent ? `added\n${contentOf(line)}` : `line\n${this.#layout.nameOf?.(line)}`;
  }

  #nextFor(name: string): Reference {
    const digest = hash('sha256', name);
    const occurrence = this.#occurrences.add(Number.parseInt(digest.slice(0, KEY_LENGTH), 16));
    const unique = occurrence === 1 ? digest : hash('sha256', `${digest}\n${occurrence}`);
    return { referenceId: unique.slice(0, REFERENCE_LENGTH), occurrence };
  }
}

/** The same text for the same values, in whatever order they were set. */
function contentOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  const members = entries.map(([key, each]) => `${key}:${contentOf(each)}`);
  return `{${members.sort().join()}}`;
}
