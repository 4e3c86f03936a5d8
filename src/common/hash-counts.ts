const MAX_LOAD = 0.7;

/**
 * Counts whole numbers below 2 ** 53 whose low bits are well spread, in a table with open addressing. A Map makes an
 * object of each, in a heap that V8 lets grow to four times what it holds.
 */
export class HashCounts {
  /** Each is stored as one more, because zero marks an empty slot. */
  #slots = new Float64Array(8);
  /** Beside `#slots`, once any has come twice. */
  #repeats: Uint32Array | undefined;
  #size = 0;

  /** Gives how many times it has now been added. */
  add(hash: number): number {
    const slot = this.#slotOf(hash + 1);
    if (this.#slots[slot] !== 0) {
      this.#repeats ??= new Uint32Array(this.#slots.length);
      return 1 + ++(this.#repeats[slot] as number);
    }
    this.#slots[slot] = hash + 1;
    if (++this.#size > this.#slots.length * MAX_LOAD) this.#grow();
    return 1;
  }

  /** Where it is, or else where it would go. */
  #slotOf(stored: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = stored & mask;
    while (slots[slot] !== 0 && slots[slot] !== stored) slot = (slot + 1) & mask;
    return slot;
  }

  #grow(): void {
    const [slots, repeats] = [this.#slots, this.#repeats];
    this.#slots = new Float64Array(2 * slots.length);
    this.#repeats = repeats && new Uint32Array(2 * slots.length);
    for (let from = 0; from < slots.length; from++) {
      const stored = slots[from] as number;
      if (stored === 0) continue;
      const to = this.#slotOf(stored);
      this.#slots[to] = stored;
      if (this.#repeats && repeats?.[from]) this.#repeats[to] = repeats[from] as number;
    }
  }
}
