import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Bytes, blocksOf, withSpool } from '../../common/spool.js';
import { UnreadableFileError } from '../limits.js';
import { asDamaged, type UnpackingBudget, type ZipEntry } from './zip.js';

const TAR_BLOCK = 512;

/** What macOS and Windows add to a folder that is packed. */
const CLUTTER = /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

const UNSUPPORTED = [
  ['d0cf11e0', 'an old .xls workbook, or one with a password', 'Save it as .xlsx with no password, or as CSV.'],
  ['25504446', 'a PDF', 'Export the return as CSV, .xlsx or JSON.'],
  ['377abcaf', 'a 7z archive', 'Unpack it, or use zip.'],
  ['52617221', 'a RAR archive', 'Unpack it, or use zip.'],
] as const;

/** How the bytes are packed, by their content. Undefined for anything else, which should be text. */
export function packingOf(bytes: Bytes): 'zip' | 'gzip' | 'tar' | undefined {
  const start = bytes.read(0, TAR_BLOCK);
  const magic = start.toString('hex', 0, 4);
  const unsupported = UNSUPPORTED.find(([mark]) => mark === magic);
  if (unsupported) throw new UnreadableFileError(`The file is ${unsupported[1]}`, unsupported[2]);
  if (/^504b(?:0304|0506|0708)/.test(magic)) return 'zip';
  if (magic.startsWith('1f8b')) return 'gzip';
  return start.toString('latin1', 257, 262) === 'ustar' && start.includes(0) ? 'tar' : undefined;
}

export function isClutter({ name }: ZipEntry): boolean {
  return CLUTTER.test(name);
}

/** Stores what a stream unpacks to, so that it can be read like any file. */
export function withUnpacked(blocks: AsyncIterable<Buffer>, work: (bytes: Bytes) => Promise<void>): Promise<void> {
  return withSpool(async (spool) => {
    try {
      for await (const block of blocks) spool.append(block);
    } catch (cause) {
      throw asDamaged(cause);
    }
    await work(spool);
  });
}

/** Measures before it unpacks, so that a file past the limit is refused without filling the disk. */
export async function* gunzip(bytes: Bytes, budget: UnpackingBudget): AsyncGenerator<Buffer> {
  const unpack = (): Readable =>
    pipeline(Readable.from(blocksOf(bytes)), createGunzip({ chunkSize: 1 << 18 }), () => {});
  for await (const block of unpack()) budget.spend({ bytes: block.length });
  yield* unpack();
}

/** Each entry must be read, or passed over, before the next is asked for. */
export async function* tarEntries(bytes: Bytes, budget: UnpackingBudget): AsyncGenerator<ZipEntry> {
  // A tar that is cut between two files is otherwise whole, so look for the zeros that end it.
  const end = bytes.read(Math.max(0, bytes.size - TAR_BLOCK), TAR_BLOCK);
  if (bytes.size % TAR_BLOCK !== 0 || end.some(Boolean)) throw asDamaged(undefined);
  const { extract } = await import('tar-stream');
  const entries = extract();
  pipeline(Readable.from(blocksOf(bytes)), entries, () => {});
  try {
    for await (const entry of entries) {
      budget.spend({ entries: 1 });
      const { name, type } = entry.header;
      if (type !== 'file' && type !== 'directory') {
        throw new UnreadableFileError('The archive holds a link or a special file', 'Pack the files themselves.');
      }
      // A failure reaches this loop too.
      entry.on('error', () => {});
      if (type === 'file') yield { name, read: () => entry };
      entry.resume();
    }
  } catch (cause) {
    throw asDamaged(cause);
  }
}
