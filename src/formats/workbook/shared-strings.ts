import type { Spool } from '../../common/spool.js';
import { formatCount } from '../../common/text.js';
import type { ZipEntry } from '../bytes/zip.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { checkCellLength, readPart, unescapeText } from './parts.js';

/** Gives a text by its number, or undefined if there is none. */
export type SharedStrings = (index: number) => string | undefined;

/** A workbook keeps every cell's text in one table, which for a large one is too much to hold in memory. */
export async function readSharedStrings(part: ZipEntry | undefined, spool: Spool): Promise<SharedStrings> {
  let ends = new Uint32Array(1024);
  let count = 0;
  let pending = '';
  await readPart(part, {
    text(text, name, parent) {
      // Under rPh is a guide to pronunciation, which the cell does not show.
      if (name === 't' && parent !== 'rPh') pending += text;
      checkCellLength(pending.length);
    },
    close(name) {
      if (name !== 'si') return;
      if (count >= LIMITS.workbookStrings) {
        throw limitExceeded(
          `The workbook has more than ${formatCount(LIMITS.workbookStrings)} texts`,
          'Save the sheet as CSV.',
        );
      }
      if (count === ends.length) {
        const longer = new Uint32Array(Math.min(2 * count, LIMITS.workbookStrings));
        longer.set(ends);
        ends = longer;
      }
      if (pending) spool.append(unescapeText(pending));
      ends[count++] = spool.size;
      pending = '';
    },
  });
  return (index) => {
    if (!Number.isInteger(index) || index < 0 || index >= count) return undefined;
    const start = ends[index - 1] ?? 0;
    return spool.read(start, (ends[index] as number) - start).toString();
  };
}
