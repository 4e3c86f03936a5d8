import { LIMITS } from '../limits.js';

/** A view of a long text that always holds the next row or token whole, so that parsers need not stop mid-way. */
export class TextWindow {
  text = '';
  position = 0;
  /** How many characters came before `text`. */
  #passed = 0;
  #blocks: Iterator<string> | undefined;

  constructor(blocks: Iterable<string>) {
    this.#blocks = blocks[Symbol.iterator]();
  }

  /** How far into the whole text `position` is. */
  get offset(): number {
    return this.#passed + this.position;
  }

  /** Looks further ahead than the longest row. False at the end of the text. */
  fill(): boolean {
    while (this.#blocks && this.text.length - this.position <= LIMITS.rowCharacters + 3) {
      const next = this.#blocks.next();
      if (next.done) this.#blocks = undefined;
      this.#passed += this.position;
      this.text = this.text.slice(this.position) + (next.value ?? '');
      this.position = 0;
    }
    return this.position < this.text.length;
  }

  /** Moves past what a sticky pattern matches here, and gives it. */
  take(pattern: RegExp): string | undefined {
    const start = this.position;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }
}
