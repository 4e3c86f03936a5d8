import iconv from 'iconv-lite';
import { formatCount } from '../../common/text.js';
import { type XmlHandler, XmlReader } from '../../contract/xml-reader.js';
import type { ZipEntry } from '../bytes/zip.js';
import { LIMITS, limitExceeded } from '../limits.js';

/** As XmlHandler, by local name alone: a workbook's two dialects differ only in their namespaces. */
export interface PartHandler {
  open?(name: string, attributes: Record<string, string>, parent: string | undefined): void;
  text?(text: string, name: string | undefined, parent: string | undefined): void;
  close?(name: string | undefined, parent: string | undefined): void;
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
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (const block of part.read()) {
    decoder ??= iconv.getDecoder((block[0] as number) >= 0xfe ? 'utf-16' : 'utf-8');
    reader.write(decoder.write(block));
    yield;
  }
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
