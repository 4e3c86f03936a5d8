import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { IrReturnsError } from '../../common/errors.js';
import { type Bytes, blocksOf } from '../../common/spool.js';
import { formatCount } from '../../common/text.js';
import { inGibibytes, LIMITS, limitExceeded, UnreadableFileError } from '../limits.js';

const [STORED, DEFLATED] = [0, 8];

/** Counts what one input unpacks to, over all its entries. */
export class UnpackingBudget {
  #bytes = 0;
  #entries = 0;

  spend({ bytes = 0, entries = 0 }): void {
    this.#bytes += bytes;
    this.#entries += entries;
    if (this.#bytes > LIMITS.unpackedBytes) {
      throw limitExceeded(`The file unpacks to more than ${inGibibytes(LIMITS.unpackedBytes)}`);
    }
    if (this.#entries > LIMITS.archiveEntries) {
      throw limitExceeded(`The archive has more than ${formatCount(LIMITS.archiveEntries)} entries`);
    }
  }
}

/** Any failure of an unpacking library means the same to a user. */
export function asDamaged(cause: unknown): IrReturnsError {
  if (cause instanceof IrReturnsError) return cause;
  return new UnreadableFileError(
    'The archive or workbook is damaged, cut off or in several parts',
    'Make it again, as one file.',
  );
}

export interface ZipEntry {
  name: string;
  read(): AsyncIterable<Buffer>;
}

/** yauzl checks neither the sum nor, as it is used here, the size; a changed digit must not pass. */
async function* unpack(zip: ZipFile, entry: Entry, bytes: Bytes): AsyncGenerator<Buffer> {
  if (entry.isEncrypted())
    throw new UnreadableFileError('The archive has a password', 'Unpack it, and give the files in it.');
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED) {
    throw new UnreadableFileError(
      'The archive uses an uncommon compression method',
      'Zip it again with Deflate, or unpack it.',
    );
  }
  let [size, sum] = [0, 0];
  try {
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = Readable.from(blocksOf(bytes, fileDataStart, fileDataStart + entry.compressedSize));
    const blocks = entry.compressionMethod === STORED ? packed : pipeline(packed, createInflateRaw(), () => {});
    for await (const block of blocks) {
      size += block.length;
      if (size > entry.uncompressedSize) break;
      sum = crc32(block, sum);
      yield block;
    }
  } catch (cause) {
    throw asDamaged(cause);
  }
  if (size !== entry.uncompressedSize || sum !== entry.crc32) throw asDamaged(undefined);
}

/** The files in a zip. Their stated sizes are held to the budget before anything is unpacked. */
export async function listZip(bytes: Bytes, budget: UnpackingBudget): Promise<ZipEntry[]> {
  const { default: yauzl } = await import('yauzl');
  const reader = Object.assign(new (yauzl.RandomAccessReader as unknown as new () => never)(), {
    _readStreamForRange: (start: number, end: number) =>
      Readable.from(blocksOf(bytes, start, Math.min(end, bytes.size)), { objectMode: false }),
  });
  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(reader, bytes.size, { autoClose: false });
    budget.spend({ entries: zip.entryCount });
    const entries: ZipEntry[] = [];
    for await (const entry of zip.eachEntry()) {
      budget.spend({ bytes: entry.uncompressedSize });
      if (!entry.fileName.endsWith('/')) entries.push({ name: entry.fileName, read: () => unpack(zip, entry, bytes) });
    }
    return entries;
  } catch (cause) {
    throw asDamaged(cause);
  }
}
