/** More than one request holds. Up to here a Map is quicker, and its size does not matter. */
const MAX_IN_HEAP = 10_000;
const MAX_LOAD = 0.7;
/** Ends a key. The byte after it is the key's value. */
const END = 0xff;
const MAX_BYTES_PER_CHARACTER = 3;

/** Texts as bytes, with a byte each. The hash only says where to look: keys are compared whole. */
class ByteTable {
  /** The first is unused, because zero marks an empty slot. */
  #bytes = new Uint8Array(1024);
  #length = 1;
  /** Where each key starts, with open addressing. */
  #slots = new Uint32Array(1024);
  #size = 0;

  get(key: string): number | undefined {
    const keyLength = this.#writeAtEnd(key);
    const start = this.#slots[this.#slotOf(this.#length)] as number;
    return start === 0 ? undefined : this.#bytes[start + keyLength];
  }

  set(key: string, value: number): void {
    const keyLength = this.#writeAtEnd(key);
    const slot = this.#slotOf(this.#length);
    const start = this.#slots[slot] || this.#length;
    this.#bytes[start + keyLength] = value;
    if (start < this.#length) return;
    this.#slots[slot] = start;
    this.#length += keyLength + 1;
    if (++this.#size > this.#slots.length * MAX_LOAD) this.#grow();
  }

  /** Spells the key where a new one would go, and gives its length with `END`. */
  #writeAtEnd(key: string): number {
    const needed = this.#length + MAX_BYTES_PER_CHARACTER * key.length + 2;
    if (needed > this.#bytes.length) {
      const larger = new Uint8Array(2 * needed);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    const bytes = this.#bytes;
    let at = this.#length;
    for (let index = 0; index < key.length; index++) {
      const code = key.charCodeAt(index);
      if (code < 0x80) bytes[at++] = code;
      else for (let shift = 12; shift >= 0; shift -= 6) bytes[at++] = 0x80 | ((code >> shift) & 0x3f);
    }
    bytes[at++] = END;
    return at - this.#length;
  }

  /** The slot of the key that is spelt at `start`, or else the one where it would go. */
  #slotOf(start: number): number {
    const [bytes, slots] = [this.#bytes, this.#slots];
    let hash = 0;
    for (let at = start; bytes[at] !== END; at++) {
      hash = Math.imul(hash ^ (bytes[at] as number), 0x9e3779b1) + 1;
      hash ^= hash >>> 15;
    }
    const mask = slots.length - 1;
    let slot = hash & mask;
    while (slots[slot] !== 0 && !this.#areSame(start, slots[slot] as number)) slot = (slot + 1) & mask;
    return slot;
  }

  #areSame(start: number, otherStart: number): boolean {
    const bytes = this.#bytes;
    let offset = 0;
    while (bytes[start + offset] === bytes[otherStart + offset]) if (bytes[start + offset++] === END) return true;
    return false;
  }

  #grow(): void {
    this.#slots = new Uint32Array(2 * this.#slots.length);
    for (let start = 1; start < this.#length; start = this.#bytes.indexOf(END, start) + 2) {
      this.#slots[this.#slotOf(start)] = start;
    }
  }
}

/**
 * A Map from texts to a few different values, for a million keys. Most are kept outside the heap, which V8 lets grow to
 * four times what it holds, and where a key cut from a file's text would keep all of that text.
 */
export class TextMap<Value> {
  readonly #values: readonly Value[];
  readonly #first = new Map<string, Value>();
  #rest: ByteTable | undefined;

  /** `values` are all that it may be given: at most 256. */
  constructor(values: readonly Value[]) {
    this.#values = values;
  }

  get(key: string): Value | undefined {
    const index = this.#rest?.get(key);
    return index === undefined ? this.#first.get(key) : this.#values[index];
  }

  set(key: string, value: Value): void {
    if (this.#first.size < MAX_IN_HEAP) this.#first.set(key, value);
    else {
      this.#rest ??= new ByteTable();
      this.#rest.set(key, this.#values.indexOf(value));
    }
  }
}
