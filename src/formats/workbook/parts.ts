import { TextDecoder } from 'node:util';
import { formatCount } from '../../common/text.js';
import { type XmlHandler, XmlReader } from '../../contract/xml-reader.js';
import type { ZipEntry } from '../bytes/zip.js';
import { LIMITS, limitExceeded, UnreadableFileError } from '../limits.js';

/** As XmlHandler, by local name alone: a workbook's two dialects differ only in their namespaces. */
export interface PartHandler {
  open?(name: string, attributes: Record<string, string>, parent: string | undefined): void;
  text?(text: string, name: string | undefined, parent: string | undefined): void;
  close?(name: string | undefined, parent: string | undefined): void;
}

/** By the first byte of the byte-order mark. A workbook's parts may be only in these or in UTF-8. */
const MARKED_ENCODINGS: Record<number, string> = { 255: 'utf-16le', 254: 'utf-16be' };

/** No block ends the text. */
function decode(decoder: TextDecoder, block?: Uint8Array): string {
  try {
    return decoder.decode(block, { stream: block !== undefined });
  } catch {
    const message = `The workbook has text that is not ${decoder.encoding.toUpperCase()}, so letters would be lost`;
    throw new UnreadableFileError(message, 'Export it again, as .xlsx or as CSV.');
  }
}

/** Parses one XML part of a workbook, pausing after each block. */
export async function* parsePart(part: ZipEntry, handler: PartHandler): AsyncGenerator<void> {
  const open: string[] = [];
  const events: XmlHandler = {
    open(_namespace, name, attributes) {
      handler.open?.(name, attributes, open.at(-1));
      open.push(name);
    },
    text: (text) => handler.text?.(text, open.at(-1), open.at(-2)),
    close() {
      const name = open.pop();
      handler.close?.(name, open.at(-1));
    },
  };
  const reader = new XmlReader(events);
  let decoder: TextDecoder | undefined;
  for await (const block of part.read()) {
    decoder ??= new TextDecoder(MARKED_ENCODINGS[block[0] as number] ?? 'utf-8', { fatal: true, ignoreBOM: true });
    reader.write(decode(decoder, block));
    yield;
  }
  if (decoder) reader.write(decode(decoder));
  reader.end();
}

export async function readPart(part: ZipEntry | undefined, handler: PartHandler): Promise<void> {
  if (part) for await (const _ of parsePart(part, handler));
}

/** A workbook writes characters that XML cannot carry as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function checkCellLength(length: number, row?: number): void {
  if (length <= LIMITS.rowCharacters) return;
  throw limitExceeded(`A row or a cell is longer than ${formatCount(LIMITS.rowCharacters)} characters`, 'Shorten it.', {
    row,
  });
}
