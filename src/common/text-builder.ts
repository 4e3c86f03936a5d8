import { isAscii } from 'node:buffer';

const WORD_BYTES = 8;

/**
 * Text that is added many times, such as a tag, ready to be copied eight bytes at a time. A double keeps its bits
 * unless it is NaN, which no eight bytes of UTF-8 are.
 */
export class FixedText {
  readonly length: number;
  readonly words: number[];

  constructor(text: string) {
    this.length = Buffer.byteLength(text);
    const padded = Buffer.from(text + ' '.repeat(WORD_BYTES));
    const length = Math.ceil(this.length / WORD_BYTES);
    this.words = Array.from({ length }, (_, index) => padded.readDoubleLE(WORD_BYTES * index));
  }
}

const FIRST_BYTES = 16 * 1024;
/** Room for a request of the most lines. A larger buffer is not kept for the next use. */
const KEPT_BYTES = 8 * 1024 * 1024;
const MAX_BYTES_PER_CHARACTER = 3;

export function decodeUtf8(bytes: Buffer): string {
  // The same text, several times sooner.
  return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
}

/**
 * Gathers many short texts as UTF-8. Joining strings takes three times as long, because V8 keeps each piece as an object
 * until the whole is read, and so does a call to `Buffer.write` for each.
 */
export class TextBuilder {
  length = 0;
  #bytes = Buffer.allocUnsafeSlow(FIRST_BYTES);
  #view = new DataView(this.#bytes.buffer);

  addByte(byte: number): void {
    this.#reserve(1);
    this.#bytes[this.length++] = byte;
  }

  addBytes(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  addFixed({ length, words }: FixedText): void {
    this.#reserve(WORD_BYTES * words.length);
    const view = this.#view;
    const start = this.length;
    for (let index = 0; index < words.length; index++)
      view.setFloat64(start + WORD_BYTES * index, words[index] as number, true);
    this.length = start + length;
  }

  /** Adds the text if it is ASCII and `marked` has 0 for each of its characters. It saves searching the text first. */
  addIfPlain(text: string, marked: Uint8Array): boolean {
    const { length } = text;
    this.#reserve(length);
    const bytes = this.#bytes;
    const start = this.length;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80 || marked[code] !== 0) return false;
      bytes[start + index] = code;
    }
    this.length = start + length;
    return true;
  }

  add(text: string): void {
    const { length } = text;
    this.#reserve(MAX_BYTES_PER_CHARACTER * length);
    const bytes = this.#bytes;
    const start = this.length;
    let allBits = 0;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      allBits |= code;
      bytes[start + index] = code;
    }
    this.length = start + (allBits < 0x80 ? length : bytes.write(text, start));
  }

  /** Empties it. What it gives is overwritten by the next addition. */
  take(): Buffer {
    const taken = this.#bytes.subarray(0, this.length);
    this.length = 0;
    if (this.#bytes.length > KEPT_BYTES) this.#moveTo(FIRST_BYTES);
    return taken;
  }

  #reserve(more: number): void {
    if (this.length + more > this.#bytes.length) this.#moveTo(Math.max(this.length + more, 2 * this.#bytes.length));
  }

  #moveTo(size: number): void {
    const bytes = Buffer.allocUnsafeSlow(size);
    this.#bytes.copy(bytes, 0, 0, this.length);
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }
}
