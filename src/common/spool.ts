import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, storageFailed } from './errors.js';

/** Bytes that can be read in any order, and more than once. */
export interface Bytes {
  readonly size: number;
  /** Shorter than `length` only at the end. */
  read(position: number, length: number): Buffer;
}

export const BLOCK_BYTES = 64 * 1024;
const MEMORY_BYTES = 16 * 1024 * 1024;

export function* blocksOf(bytes: Bytes, start = 0, end = bytes.size): Generator<Buffer> {
  for (let position = start; position < end; position += BLOCK_BYTES) {
    yield bytes.read(position, Math.min(BLOCK_BYTES, end - position));
  }
}

export function readAt(descriptor: number, position: number, length: number): Buffer {
  const block = Buffer.allocUnsafe(length);
  let filled = 0;
  for (let count = -1; count !== 0 && filled < length; filled += count) {
    count = readSync(descriptor, block, filled, length - filled, position + filled);
  }
  return block.subarray(0, filled);
}

/** Holds bytes in memory, and past a limit in a private temporary file that has no name, so no crash can leave it. */
export class Spool implements Bytes {
  #tail = Buffer.allocUnsafe(1024);
  #tailSize = 0;
  #descriptor: number | undefined;
  #fileSize = 0;
  #isClosed = false;
  #memoryBytes: number;

  constructor(memoryBytes = MEMORY_BYTES) {
    this.#memoryBytes = memoryBytes;
  }

  get size(): number {
    return this.#fileSize + this.#tailSize;
  }

  append(data: Uint8Array | string): void {
    const needed = this.#tailSize + Buffer.byteLength(data);
    if (needed > this.#memoryBytes) {
      this.#spill(this.#tail.subarray(0, this.#tailSize));
      this.#tailSize = 0;
      this.#spill(typeof data === 'string' ? Buffer.from(data) : data);
      // Once there is a file, memory serves only to gather short writes.
      this.#memoryBytes = Math.min(this.#memoryBytes, BLOCK_BYTES);
      if (this.#tail.length > BLOCK_BYTES) this.#tail = Buffer.allocUnsafe(BLOCK_BYTES);
      return;
    }
    if (needed > this.#tail.length) {
      this.#tail = Buffer.concat([this.#tail.subarray(0, this.#tailSize)], Math.min(2 * needed, this.#memoryBytes));
    }
    if (typeof data === 'string') this.#tail.write(data, this.#tailSize);
    else this.#tail.set(data, this.#tailSize);
    this.#tailSize = needed;
  }

  read(position: number, length: number): Buffer {
    if (this.#isClosed) throw new InputError('UNREADABLE_INPUT', "Read a return's lines inside the loop that gave it.");
    const end = Math.min(position + length, this.size);
    const inTail = (offset: number): number => Math.max(0, offset - this.#fileSize);
    const held = this.#tail.subarray(inTail(position), inTail(end));
    if (this.#descriptor === undefined || position >= this.#fileSize) return Buffer.from(held);
    const stored = readAt(this.#descriptor, position, Math.min(end, this.#fileSize) - position);
    return held.length === 0 ? stored : Buffer.concat([stored, held]);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
    this.#isClosed = true;
  }

  #spill(block: Uint8Array): void {
    try {
      if (this.#descriptor === undefined) {
        const path = join(tmpdir(), `ir-returns-${randomUUID()}`);
        this.#descriptor = openSync(path, 'wx+', 0o600);
        unlinkSync(path);
      }
      writeFileSync(this.#descriptor, block);
      this.#fileSize += block.length;
    } catch (cause) {
      throw storageFailed(`write a temporary file in ${tmpdir()}`, cause, 'Make room, or set TMPDIR.');
    }
  }
}

export async function withSpool<Result>(work: (spool: Spool) => Promise<Result>): Promise<Result> {
  const spool = new Spool();
  try {
    return await work(spool);
  } finally {
    spool.close();
  }
}
