/** A growing list of numbers, kept outside the heap, which V8 lets grow to four times what it holds before it collects. */
export class NumberList {
  length = 0;
  #numbers = new Float64Array(8);

  at(index: number): number {
    return this.#numbers[index] as number;
  }

  push(number: number): void {
    if (this.length === this.#numbers.length) {
      const full = this.#numbers;
      this.#numbers = new Float64Array(2 * full.length);
      this.#numbers.set(full);
    }
    this.#numbers[this.length++] = number;
  }
}
