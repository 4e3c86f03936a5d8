import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { errorCode, StateError } from '../../common/errors.js';
import type { LineItem } from '../../returns/forms/form.js';

const BUFFER_BYTES = 1 << 20;

/** Outside the heap, which V8 lets grow to four times what it holds before it collects. */
class NumberList {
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

  slice(start: number, end: number): ArrayLike<number> {
    return this.#numbers.subarray(start, Math.min(end, this.length));
  }
}

/** Keeps lines out of memory, in a temporary file that has no name, so that it ends with the process however that ends. */
export class Spool {
  #file: number | undefined;
  readonly #starts = new NumberList();
  #bytes = 0;
  /** The lines after those in the file. A small return never leaves here. */
  #buffered: string[] = [];
  #bytesInFile = 0;

  /** Gives the line's place, by which to read it. */
  add(line: LineItem): number {
    const json = `${JSON.stringify(line)},`;
    this.#buffered.push(json);
    this.#starts.push(this.#bytes);
    this.#bytes += Buffer.byteLength(json);
    if (this.#bytes - this.#bytesInFile >= BUFFER_BYTES) this.#flush();
    return this.#starts.length - 1;
  }

  /** Fresh copies of the lines. Neighbouring places are read together. */
  read(places: ArrayLike<number>): LineItem[] {
    const runs: string[] = [];
    for (let start = 0, end = 1; start < places.length; start = end++) {
      const first = places[start] as number;
      while (places[end] === first + end - start) end++;
      runs.push(this.#textOf(first, first + end - start));
    }
    return JSON.parse(`[${runs.join('').slice(0, -1)}]`);
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  #textOf(first: number, end: number): string {
    if (this.#file === undefined) return this.#buffered.slice(first, end).join('');
    if (this.#buffered.length > 0) this.#flush();
    const offset = this.#starts.at(first);
    const bytes = Buffer.allocUnsafe((end < this.#starts.length ? this.#starts.at(end) : this.#bytes) - offset);
    this.#withFile((file) => {
      if (readSync(file, bytes, 0, bytes.length, offset) !== bytes.length) throw new RangeError('A short read');
    });
    return bytes.toString();
  }

  #flush(): void {
    this.#withFile((file) => writeFileSync(file, this.#buffered.join('')));
    this.#buffered = [];
    this.#bytesInFile = this.#bytes;
  }

  #withFile(use: (file: number) => void): void {
    try {
      if (this.#file === undefined) {
        const path = join(tmpdir(), `ir-returns-${randomUUID()}`);
        this.#file = openSync(path, 'wx+', 0o600);
        unlinkSync(path);
      }
      use(this.#file);
    } catch (cause) {
      const mend = 'Make room there, or set TMPDIR to another folder.';
      const message = `Cannot keep the lines in a temporary file in ${tmpdir()} (${errorCode(cause)}). ${mend}`;
      throw new StateError('STORAGE_FAILED', message, { cause });
    }
  }
}

const PAGE_LINES = 2000;

/** A list of lines that live in a spool. */
export class SpooledLines {
  readonly spool: Spool;
  readonly #places = new NumberList();

  constructor(spool: Spool) {
    this.spool = spool;
  }

  get length(): number {
    return this.#places.length;
  }

  push(line: LineItem): void {
    this.#places.push(this.spool.add(line));
  }

  slice(start: number, end: number): LineItem[] {
    return this.spool.read(this.#places.slice(start, end));
  }

  pick(indexes: readonly number[]): LineItem[] {
    return this.spool.read(indexes.map((index) => this.#places.at(index)));
  }

  /** Visits every line, letting timers and signals run between pages: a lock that is not renewed is lost. */
  async visit(visitor: (line: LineItem, index: number) => void, signal?: AbortSignal): Promise<void> {
    for (let start = 0; start < this.length; start += PAGE_LINES) {
      if (start > 0) await setImmediate();
      signal?.throwIfAborted();
      for (const [offset, line] of this.slice(start, start + PAGE_LINES).entries()) visitor(line, start + offset);
    }
  }
}
