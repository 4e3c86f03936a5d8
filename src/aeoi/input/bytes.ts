import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { ConfigurationError, errorCode } from '../../common/errors.js';
import { untilAborted } from '../../common/reading-time.js';
import { FatalFault, figure } from '../problem-list.js';
import type { DisclosureSource } from '../types.js';

/** Small enough for the decoded text to die young, in V8's cheap collections. */
const CHUNK_BYTES = 32 * 1024;

export type Packing = 'none' | 'gzip' | 'zip';

/** What is known of the file itself. It is filled in as the file is read. */
export interface FileFacts {
  /** Without its folder. Unknown for bytes and streams, unless the caller gave it. */
  name?: string;
  packing: Packing;
  /** The name of the XML file in a zip archive. */
  nameInArchive?: string;
  /** The size of the file as it would be uploaded, and of the XML once it is unpacked. */
  bytes: number;
  xmlBytes: number;
  encoding: string;
  hasDeclaration: boolean;
  declaresEncoding: boolean;
  hasByteOrderMark: boolean;
}

export function unreadFile(name: string | undefined): FileFacts {
  const text = { encoding: 'UTF-8', hasDeclaration: false, declaresEncoding: false, hasByteOrderMark: false };
  return { name, packing: 'none', bytes: 0, xmlBytes: 0, ...text };
}

const PACKINGS: readonly [start: RegExp, packing: 'gzip' | 'zip'][] = [
  [/^1f8b/, 'gzip'],
  [/^504b0304/, 'zip'],
];

export const SPLIT_THE_FILE = 'Remove its indentation, or split its accounts among several disclosures.';

function wrongSource(): ConfigurationError {
  const mend = 'Give XML text as Buffer.from(xml), and a stream without an encoding.';
  return new ConfigurationError('INVALID_OPTION', `A disclosure must be a path, bytes or a stream of bytes. ${mend}`);
}

async function* fileChunks(path: string, checkSize: (bytes: number) => void): AsyncGenerator<Uint8Array> {
  if (/^\s*</.test(path)) throw wrongSource();
  try {
    const handle = await open(path);
    try {
      checkSize((await handle.stat()).size);
      yield* handle.createReadStream({ highWaterMark: 8 * CHUNK_BYTES, autoClose: false });
    } finally {
      await handle.close();
    }
  } catch (cause) {
    if (cause instanceof FatalFault) throw cause;
    const message = `Cannot read ${path} (${errorCode(cause)}). Check that it is the path of a file that you may read.`;
    throw new ConfigurationError('INVALID_OPTION', message, { cause });
  }
}

/** The first four bytes in hex, and all the chunks again. */
async function peek(chunks: AsyncGenerator<Uint8Array>): Promise<[string, AsyncGenerator<Uint8Array>]> {
  const first: Uint8Array[] = [];
  for (let size = 0; size < 4; ) {
    const next = await chunks.next();
    if (next.done) break;
    first.push(next.value);
    size += next.value.length;
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    yield* first;
    yield* chunks;
  }
  return [Buffer.concat(first.map((chunk) => chunk.subarray(0, 4))).toString('hex', 0, 4), all()];
}

/**
 * Hands on the XML's bytes in small chunks, unpacking it if need be. A file that is too large is refused as soon as its
 * size is known.
 */
export async function readBytes(
  source: DisclosureSource,
  { file, maxBytes, signal }: { file: FileFacts; maxBytes: number; signal: AbortSignal },
  onChunk: (chunk: Uint8Array) => void,
): Promise<void> {
  const checkSize = (bytes: number): void => {
    if (bytes <= maxBytes) return;
    const message = `The file${file.packing === 'none' ? '' : ', unpacked,'} is over the limit of ${figure(maxBytes)} bytes.`;
    throw new FatalFault('file-too-large', message, SPLIT_THE_FILE);
  };
  const given =
    typeof source === 'string'
      ? fileChunks(source, checkSize)
      : source instanceof Uint8Array
        ? Readable.from([source])
        : source;
  if (!(Symbol.asyncIterator in Object(given))) throw wrongSource();

  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of untilAborted(given, signal)) {
      if (!(chunk instanceof Uint8Array)) throw wrongSource();
      file.bytes += chunk.length;
      checkSize(file.bytes);
      yield chunk;
    }
  }
  const take = (chunk: Uint8Array): void => {
    signal.throwIfAborted();
    file.xmlBytes += chunk.length;
    checkSize(file.xmlBytes);
    for (let start = 0; start < chunk.length; start += CHUNK_BYTES) onChunk(chunk.subarray(start, start + CHUNK_BYTES));
  };

  const stream = measured();
  try {
    const [start, chunks] = await peek(stream);
    const packing = PACKINGS.find(([pattern]) => pattern.test(start))?.[1];
    if (packing) {
      file.packing = packing;
      const { unpack } = await import('./unpack.js');
      await unpack(chunks, file, take);
    } else {
      for await (const chunk of chunks) take(chunk);
    }
  } finally {
    await stream.return(undefined);
  }
}
