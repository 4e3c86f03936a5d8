import { createHash, type Hash } from 'node:crypto';
import type { FormName } from '../returns/forms/index.js';
import { CanonicalText } from './canonical.js';

/** Text is hashed in blocks: one call for each line is slow, and so is joining a very long string. */
const BLOCK_LENGTH = 16_000;

/** SHA-256 of many short texts, and of each run of them. */
export class Digest {
  /** Only this one has text waiting. Thousands of returns may be open at once, and each text holds on to its file. */
  static #latest: Digest | undefined;
  readonly #whole = createHash('sha256');
  #run: Hash | undefined;
  #waiting = '';

  add(text: string): void {
    if (Digest.#latest !== this) {
      if (Digest.#latest) Digest.#latest.#flush();
      Digest.#latest = this;
    }
    this.#waiting += text;
    if (this.#waiting.length >= BLOCK_LENGTH) this.#flush();
  }

  startRun(): void {
    this.#flush();
    this.#run = createHash('sha256');
  }

  /** The digest of the texts since `startRun`; undefined if no run is open. */
  endRun(): string | undefined {
    if (!this.#run) return undefined;
    this.#flush();
    const digest = this.#run.digest('hex');
    this.#run = undefined;
    return digest;
  }

  finish(): string {
    this.#flush();
    return this.#whole.digest('hex');
  }

  #flush(): void {
    if (!this.#waiting) return;
    const bytes = Buffer.from(this.#waiting);
    this.#whole.update(bytes);
    this.#run?.update(bytes);
    this.#waiting = '';
  }
}

/** It leaves out `amendType`, so that it does not depend on the plan. */
export class PartDigest {
  readonly #text: CanonicalText;
  readonly #digest = new Digest();

  constructor(form: FormName) {
    this.#text = new CanonicalText(form, ['amendType']);
  }

  add(record: object): void {
    this.#digest.add(this.#text.of(record));
  }

  finish(): string {
    return this.#digest.finish();
  }
}

export function partDigest(form: FormName, records: readonly object[]): string {
  const digest = new PartDigest(form);
  for (const record of records) digest.add(record);
  return digest.finish();
}
