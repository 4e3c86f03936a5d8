import { setImmediate } from 'node:timers/promises';
import { NumberList } from '../../common/number-list.js';
import { BLOCK_BYTES, Spool } from '../../common/spool.js';
import { decodeUtf8, TextBuilder } from '../../common/text-builder.js';
import type { LineItem } from '../../returns/forms/form.js';
import { LineText } from './line-text.js';

/** Some 50,000 lines, so that most returns never touch the disk. */
const MEMORY_BYTES = 8 * 1024 * 1024;
/** Few enough to stay in the processor's cache, and to be garbage before V8 would move them to its old space. */
const PAGE_LINES = 250;

/** Keeps lines out of the heap, where any can be read again by its place. */
export class LineSpool {
  readonly #bytes = new Spool(MEMORY_BYTES);
  readonly #starts = new NumberList();
  readonly #text = new LineText();
  /** The last lines, until there is a block of them. */
  readonly #waiting = new TextBuilder();

  /** Gives the line's place. */
  add(line: LineItem): number {
    this.#starts.push(this.#bytes.size + this.#waiting.length);
    this.#text.write(line, this.#waiting);
    if (this.#waiting.length >= BLOCK_BYTES) this.#bytes.append(this.#waiting.take());
    return this.#starts.length - 1;
  }

  /** Fresh copies of the lines. Neighbouring places are read together. */
  read(places: readonly number[]): LineItem[] {
    if (this.#waiting.length > 0) this.#bytes.append(this.#waiting.take());
    const lines: LineItem[] = [];
    for (let start = 0, end = 1; start < places.length; start = end++) {
      const first = places[start] as number;
      while (places[end] === first + end - start && end - start < PAGE_LINES) end++;
      lines.push(...(this.#text.read(this.#textOf(first, first + end - start)) as unknown as LineItem[]));
    }
    return lines;
  }

  close(): void {
    this.#bytes.close();
  }

  #textOf(first: number, end: number): string {
    const position = this.#starts.at(first);
    const next = end < this.#starts.length ? this.#starts.at(end) : this.#bytes.size;
    return decodeUtf8(this.#bytes.read(position, next - position));
  }
}

/** A list of lines that live in a spool. */
export class SpooledLines {
  readonly spool: LineSpool;
  /** Lines are mostly added one after another, so only the places from the first gap on are listed. */
  readonly #run = { first: 0, length: 0 };
  readonly #laterPlaces = new NumberList();

  constructor(spool: LineSpool) {
    this.spool = spool;
  }

  get length(): number {
    return this.#run.length + this.#laterPlaces.length;
  }

  push(line: LineItem): void {
    const place = this.spool.add(line);
    if (this.length === 0) this.#run.first = place;
    if (place === this.#run.first + this.#run.length) this.#run.length++;
    else this.#laterPlaces.push(place);
  }

  slice(start: number, end: number): LineItem[] {
    const places: number[] = [];
    for (let index = start; index < Math.min(end, this.length); index++) places.push(this.#placeOf(index));
    return this.spool.read(places);
  }

  pick(indexes: readonly number[]): LineItem[] {
    return this.spool.read(indexes.map((index) => this.#placeOf(index)));
  }

  /** Visits every line, letting timers and signals run between pages: a lock that is not renewed is lost. */
  async visit(visitor: (line: LineItem, index: number) => void, signal?: AbortSignal): Promise<void> {
    for (let start = 0; start < this.length; start += PAGE_LINES) {
      if (start > 0) await setImmediate();
      signal?.throwIfAborted();
      for (const [offset, line] of this.slice(start, start + PAGE_LINES).entries()) visitor(line, start + offset);
    }
  }

  #placeOf(index: number): number {
    const { first, length } = this.#run;
    return index < length ? first + index : this.#laterPlaces.at(index - length);
  }
}
