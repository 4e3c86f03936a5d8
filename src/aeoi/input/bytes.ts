import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { ConfigurationError, errorCode } from '../../common/errors.js';
import { untilAborted } from '../../common/reading-time.js';
import { FatalFault } from '../problem-list.js';
import type { DisclosureSource } from '../types.js';

/** Small enough for the decoded text to die young, in V8's cheap collections. */
const CHUNK_BYTES = 32 * 1024;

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

/** The source's bytes in small chunks. One that is too large is refused as soon as its size is known. */
export async function* readBytes(
  source: DisclosureSource,
  maxBytes: number,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const checkSize = (bytes: number): void => {
    if (bytes <= maxBytes) return;
    const message = `The file is over the limit of ${maxBytes.toLocaleString('en-NZ')} bytes.`;
    throw new FatalFault('file-too-large', message, SPLIT_THE_FILE);
  };
  const chunks =
    typeof source === 'string'
      ? fileChunks(source, checkSize)
      : source instanceof Uint8Array
        ? Readable.from([source])
        : source;
  if (!(Symbol.asyncIterator in Object(chunks))) throw wrongSource();

  let total = 0;
  for await (const chunk of untilAborted(chunks, signal)) {
    if (!(chunk instanceof Uint8Array)) throw wrongSource();
    total += chunk.length;
    checkSize(total);
    for (let start = 0; start < chunk.length; start += CHUNK_BYTES) yield chunk.subarray(start, start + CHUNK_BYTES);
  }
}
