import { HashCounts } from './hash-counts.js';

/** Remembers lists of texts by a hash of 53 bits. Use it only where a rare collision costs no more than a warning. */
export class RepeatFinder {
  readonly #hashes = new HashCounts();
  #low = 1;
  #high = 2;

  /** Adds a text to the current list. */
  add(text = ''): void {
    let low = this.#low;
    let high = this.#high;
    // One past the end, which separates this text from the next.
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : 0;
      low = Math.imul(low ^ code, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high ^ code, 0x85ebca6b);
      high ^= high >>> 13;
    }
    this.#low = low;
    this.#high = high;
  }

  /** Ends the current list. True if an earlier list was the same. */
  endList(): boolean {
    const hash = (this.#high >>> 11) * 2 ** 32 + (this.#low >>> 0);
    this.#low = 1;
    this.#high = 2;
    return this.#hashes.add(hash) > 1;
  }
}
