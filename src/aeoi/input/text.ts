import iconv from 'iconv-lite';
import { FatalFault, type ProblemList } from '../problem-list.js';
import type { FileFacts } from './bytes.js';

/** Room for any XML declaration, even in UTF-32. */
const HEAD_BYTES = 1024;

/** How a file starts, in hex: with a byte-order mark, or with `<` in a wide encoding. */
const MARKS: readonly [start: RegExp, encoding: string][] = [
  [/^(?:0000feff|0000003c)/, 'UTF-32BE'],
  [/^(?:fffe0000|3c000000)/, 'UTF-32LE'],
  [/^(?:feff|003c)/, 'UTF-16BE'],
  [/^(?:fffe|3c00)/, 'UTF-16LE'],
  [/^efbbbf/, 'UTF-8'],
];

const GIVE_THE_XML = 'Give the XML file that you would upload.';

const NOT_XML: readonly [start: RegExp, message: string, mend?: string][] = [
  [/^$/, 'The file is empty.'],
  [/^(?:504b0304|d0cf11e0|1f8b)/, 'The file is a workbook, or an archive inside an archive, not XML.'],
  [/^504b0506/, 'The file is an empty zip archive.'],
  [/^25504446/, 'The file is a PDF, not XML.'],
  [/^308[0-4]/, 'The file is signed or encrypted.', 'Check the XML before it is signed or encrypted.'],
];

const DECLARATION = /^<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]{0,40})["']/;
const SAVE_AS_UTF8 = 'Save the file as UTF-8, with encoding="UTF-8" in its first line.';

/** `UTF-16LE` and `ISO-10646-UCS-2` both give `utf16`. */
function familyOf(encoding: string): string {
  const name = encoding.toLowerCase().replace(/[^a-z\d]|^iso-10646|[bl]e$/g, '');
  return { ucs2: 'utf16', ucs4: 'utf32', unicode: 'utf16' }[name] ?? name;
}

/** As appendix F of the XML standard has it: the first bytes, then the declaration, then UTF-8. */
function encodingOf(head: Buffer, file: FileFacts, problems: ProblemList): string {
  const start = head.toString('hex', 0, 4);
  const notXml = NOT_XML.find(([pattern]) => pattern.test(start));
  if (notXml) throw new FatalFault('not-a-disclosure', notXml[1], notXml[2] ?? GIVE_THE_XML);

  const marked = MARKS.find(([pattern]) => pattern.test(start))?.[1];
  const text = iconv.decode(head, marked ?? 'latin1');
  const declared = DECLARATION.exec(text)?.[1];
  file.hasDeclaration = /^<\?xml\s/.test(text);
  file.hasByteOrderMark = /^(?:0000feff|fffe|feff|efbbbf)/.test(start);
  file.declaresEncoding = declared !== undefined;
  if (!declared) return marked ?? 'UTF-8';
  if (marked ? familyOf(marked) !== familyOf(declared) : /^utf(?:16|32)$/.test(familyOf(declared))) {
    const message = `The file declares the encoding ${declared}, but is saved as ${marked ?? 'single bytes'}.`;
    problems.add('encoding', { line: 1 }, message, SAVE_AS_UTF8);
    return marked ?? 'UTF-8';
  }
  if (marked) return marked;
  if (iconv.encodingExists(declared) && iconv.decode(head, declared).startsWith('<?xml')) return declared;
  throw new FatalFault('encoding', `The declared encoding ${declared} is not one that can be read.`, SAVE_AS_UTF8);
}

/** Decodes a file and hands on its text. At a bad byte it first hands on all before it, so that the line is known. */
export class TextInput {
  readonly #file: FileFacts;
  readonly #problems: ProblemList;
  readonly #onText: (text: string) => void;
  #head = Buffer.alloc(0);
  #decode: ((bytes: Buffer, isLast: boolean) => void) | undefined;

  constructor(file: FileFacts, problems: ProblemList, onText: (text: string) => void) {
    this.#file = file;
    this.#problems = problems;
    this.#onText = onText;
  }

  write(chunk: Uint8Array): void {
    if (this.#decode) {
      this.#decode(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length), false);
      return;
    }
    this.#head = Buffer.concat([this.#head, chunk]);
    if (this.#head.length < HEAD_BYTES) return;
    this.#decode = this.#decoder();
    this.#decode(this.#head, false);
  }

  end(): void {
    if (this.#decode) this.#decode(Buffer.alloc(0), true);
    else this.#decoder()(this.#head, true);
  }

  #decoder(): (bytes: Buffer, isLast: boolean) => void {
    const encoding = encodingOf(this.#head, this.#file, this.#problems);
    this.#file.encoding = encoding;
    // The XML reader passes over one byte-order mark, and no more.
    const lenient = iconv.getDecoder(encoding, { stripBOM: false });
    // U+FFFD stands for a bad byte, unless the encoding can itself hold it; only a strict decoder can tell.
    const label = familyOf(encoding) === 'utf16' ? encoding : familyOf(encoding);
    const strict = /^utf-?(?:8|16)/i.test(label) ? new TextDecoder(label, { fatal: true }) : undefined;
    const isSound = (bytes: Buffer, text: string, isLast: boolean): boolean => {
      try {
        strict?.decode(bytes, { stream: !isLast });
      } catch {
        return false;
      }
      return strict !== undefined || !text.includes('\uFFFD');
    };
    return (bytes, isLast) => {
      const text = lenient.write(bytes) + ((isLast && lenient.end()) || '');
      if (isSound(bytes, text, isLast)) return this.#onText(text);
      this.#onText(text.split(/[\uFFFD\p{Surrogate}]/u, 1)[0] as string);
      const mend = `${SAVE_AS_UTF8} Or, if the authority takes others, declare the one that it has, such as windows-1252.`;
      throw new FatalFault('encoding', `The line has bytes that are not valid ${encoding}.`, mend);
    };
  }
}
