import { type FileHandle, open } from 'node:fs/promises';
import { ConfigurationError, errorCode, IrReturnsError } from '../../common/errors.js';
import { untilAborted } from '../../common/reading-time.js';
import { type Bytes, readAt, withSpool } from '../../common/spool.js';
import { inGibibytes, LIMITS, limitExceeded, UnreadableFileError } from '../limits.js';
import type { FileSource } from '../options.js';

type Work = (bytes: Bytes) => Promise<void>;

function checkSize(size: number): void {
  if (size > LIMITS.fileBytes) throw limitExceeded(`The file is larger than ${inGibibytes(LIMITS.fileBytes)}`);
}

function missing(path: string, cause: unknown): ConfigurationError {
  return new ConfigurationError('INVALID_OPTION', `There is no file ${path}. Check the path.`, { cause });
}

function cannotRead(cause: unknown): UnreadableFileError {
  const code = errorCode(cause);
  if (code === 'EISDIR') return new UnreadableFileError('This is a folder', 'Name a file in it, or zip the files.');
  return new UnreadableFileError(
    `The file cannot be read${code ? ` (${code})` : ''}`,
    'Check that you may read all of it.',
  );
}

/** A stream is stored first: its encoding depends on all of it, and a zip's index is at its end. */
function withStream(stream: AsyncIterable<Uint8Array | string>, work: Work, signal: AbortSignal): Promise<void> {
  return withSpool(async (spool) => {
    try {
      for await (const block of untilAborted(stream, signal)) {
        spool.append(block);
        checkSize(spool.size);
      }
    } catch (cause) {
      if (cause instanceof IrReturnsError || signal.aborted) throw cause;
      throw errorCode(cause) === 'ENOENT'
        ? missing(String((cause as { path?: string }).path), cause)
        : cannotRead(cause);
    }
    await work(spool);
  });
}

async function withOpenFile(handle: FileHandle, work: Work, signal: AbortSignal): Promise<void> {
  const before = await handle.stat();
  if (!before.isFile()) return withStream(handle.createReadStream({ autoClose: false }), work, signal);
  checkSize(before.size);
  const read = (position: number, length: number): Buffer => {
    try {
      return readAt(handle.fd, position, Math.max(0, Math.min(length, before.size - position)));
    } catch (cause) {
      throw cannotRead(cause);
    }
  };
  await work({ size: before.size, read });
  const after = await handle.stat();
  if (after.size !== before.size || after.mtimeMs !== before.mtimeMs) {
    throw new UnreadableFileError('The file changed while it was being read', 'Let the export finish, then try again.');
  }
}

/** Gives `work` the source's bytes. Throws ConfigurationError if there is no such file. */
export async function withSource(source: FileSource, work: Work, signal: AbortSignal): Promise<void> {
  if (source instanceof Uint8Array) {
    checkSize(source.length);
    const buffer = Buffer.from(source.buffer, source.byteOffset, source.length);
    return work({ size: buffer.length, read: (position, length) => buffer.subarray(position, position + length) });
  }
  if (typeof source !== 'string') {
    if (typeof source?.[Symbol.asyncIterator] === 'function') return withStream(source, work, signal);
    throw new ConfigurationError('INVALID_OPTION', 'The file must be given as a path, as bytes or as a stream.');
  }
  if (source.includes('\n')) {
    throw new ConfigurationError('INVALID_OPTION', "A string is a path. Give a file's text as Buffer.from(text).");
  }
  const handle = await open(source).catch((cause: unknown) => {
    throw ['ENOENT', 'ENOTDIR'].includes(errorCode(cause) ?? '') ? missing(source, cause) : cannotRead(cause);
  });
  try {
    await withOpenFile(handle, work, signal);
  } finally {
    await handle.close();
  }
}
