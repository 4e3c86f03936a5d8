/** The part of a document that has arrived and is not yet done with, and the reader's place in it. */
export class XmlWindow {
  /** Its line ends are all `\n`, as XML requires. */
  text = '';
  at = 0;
  /** How many characters came before `text`. */
  passed = 0;
  #hasBegun = false;
  #endedInReturn = false;
  /** Lines are counted only when asked for. These places are in the whole document. */
  #line = 1;
  #lineStart = 0;
  #searchedTo = 0;

  get line(): number {
    this.#countLines();
    return this.#line;
  }

  get column(): number {
    this.#countLines();
    return this.passed + this.at - this.#lineStart;
  }

  /** Also drops the text before `at`. */
  append(chunk: string): void {
    if (chunk === '') return;
    const isSkipped = this.#hasBegun ? this.#endedInReturn && chunk[0] === '\n' : chunk[0] === '\uFEFF';
    const added = isSkipped ? chunk.slice(1) : chunk;
    this.#hasBegun = true;
    this.#endedInReturn = chunk.endsWith('\r');
    this.#countLines();
    this.text = this.text.slice(this.at) + (added.includes('\r') ? added.replace(/\r\n?/g, '\n') : added);
    this.passed += this.at;
    this.at = 0;
  }

  /** Spares a search for line ends: there is one at `at`, and no other before `end`. */
  countOneLine(end: number): void {
    this.#countLines();
    this.#line++;
    this.#lineStart = this.passed + this.at + 1;
    this.#searchedTo = this.passed + end;
  }

  #countLines(): void {
    const { text, at, passed } = this;
    let from = this.#searchedTo - passed;
    while (from < at) {
      const end = text.indexOf('\n', from);
      from = end < 0 ? text.length : end;
      if (from >= at) break;
      this.#line++;
      this.#lineStart = passed + ++from;
    }
    this.#searchedTo = passed + from;
  }
}
