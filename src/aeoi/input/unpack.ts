import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { errorCode } from '../../common/errors.js';
import { withSpool } from '../../common/spool.js';
import { isClutter } from '../../formats/bytes/archives.js';
import { asDamaged, listZip, UnpackingBudget } from '../../formats/bytes/zip.js';
import { UnreadableFileError } from '../../formats/limits.js';
import { FatalFault } from '../problem-list.js';
import type { FileFacts } from './bytes.js';

type Take = (chunk: Uint8Array) => void;

/** A zip's index is at its end, so the whole of it is stored first. */
function unzip(chunks: AsyncIterable<Uint8Array>, file: FileFacts, take: Take): Promise<void> {
  return withSpool(async (spool) => {
    for await (const chunk of chunks) spool.append(chunk);
    const entries = (await listZip(spool, new UnpackingBudget())).filter((entry) => !isClutter(entry));
    const [entry] = entries;
    if (!entry || entries.length > 1) {
      const isWorkbook = entries.some(({ name }) => name === '[Content_Types].xml');
      const message = `The file is ${isWorkbook ? 'a workbook' : `an archive that holds ${entries.length} files`}.`;
      throw new FatalFault('not-a-disclosure', message, 'Give the XML file, or an archive that holds it alone.');
    }
    file.nameInArchive = entry.name;
    for await (const block of entry.read()) take(block);
  });
}

async function gunzip(chunks: AsyncIterable<Uint8Array>, take: Take): Promise<void> {
  try {
    // A failure of either stream reaches the loop.
    for await (const block of pipeline(Readable.from(chunks), createGunzip(), () => {})) take(block);
  } catch (error) {
    throw errorCode(error)?.startsWith('Z_') ? asDamaged(error) : error;
  }
}

/** Hands on the bytes of the one XML file that a gzip or zip file holds. */
export async function unpack(chunks: AsyncIterable<Uint8Array>, file: FileFacts, take: Take): Promise<void> {
  try {
    await (file.packing === 'zip' ? unzip(chunks, file, take) : gunzip(chunks, take));
  } catch (error) {
    if (!(error instanceof UnreadableFileError)) throw error;
    const rule = error.code === 'LIMIT_EXCEEDED' ? 'file-too-large' : 'damaged-archive';
    throw new FatalFault(rule, `${error.reason}.`, error.mend);
  }
}
