import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { ConfigurationError } from '../../common/errors.js';
import { BLOCK_BYTES, type Bytes, blocksOf } from '../../common/spool.js';
import { UnreadableFileError } from '../limits.js';

const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** The UTF-8 of accented letters, macrons and curly quotes, seen a byte at a time. */
const UTF8_SEQUENCE = /[\xc2-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]/;
/** Bytes that are rare in Windows-1252 names and addresses, but are letters in other code pages. */
const UNLIKELY_IN_1252 = /[\x81-\x84\x86-\x90\x98\x9b\x9d\x9f\xa1\xa2\xa4-\xa8]|[\x80-\xff]{4}/;

export interface Encoding {
  name: string;
  /** Nothing names it, and it is not Unicode. */
  isGuessed?: boolean;
  /** Windows-1252 is only a guess, and some characters speak against it. */
  isDoubtful?: boolean;
}

export function checkEncodingName(name: string | undefined): void {
  if (name === undefined || (iconv.encodingExists(name) && !/^(hex|base64)$/i.test(name))) return;
  throw new ConfigurationError('INVALID_OPTION', `${name} is not a known encoding. Try utf-8 or windows-1252.`);
}

/** Text that is mostly ASCII has its zero bytes in fixed places in the wide encodings. */
function wideEncoding(start: Buffer): string | undefined {
  const sample = start.subarray(0, 400);
  const isZero = (offset: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 4 === offset).length > sample.length / 8;
  const pattern = [0, 1, 2, 3].map((offset) => (isZero(offset) ? '0' : 'x')).join('');
  return { x0x0: 'utf-16le', '0x0x': 'utf-16be', x000: 'utf-32le', '000x': 'utf-32be' }[pattern];
}

/** Blocks that do not end inside a UTF-8 character. */
function* wholeCharacters(bytes: Bytes): Generator<Buffer> {
  for (let position = 0; position < bytes.size; ) {
    const block = bytes.read(position, BLOCK_BYTES + 3);
    let end = Math.min(BLOCK_BYTES, block.length);
    while (end < block.length && ((block[end] as number) & 0xc0) === 0x80) end++;
    yield block.subarray(0, end);
    position += end || BLOCK_BYTES;
  }
}

function firstRowThatIsNotUtf8(bytes: Bytes): number {
  let row = 1;
  for (const block of wholeCharacters(bytes)) {
    const lines = block.toString('latin1').split('\n');
    if (!isUtf8(block)) return row + lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
    row += lines.length - 1;
  }
  return row;
}

/** Judges by the whole file, because its first accented letter may be in its last row. */
export function findEncoding(bytes: Bytes, named: string | undefined): Encoding {
  const start = bytes.read(0, BLOCK_BYTES);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.toString('hex', 0, 4).startsWith(mark))?.[1];
  const known = marked ?? named ?? wideEncoding(start);
  if (known && !/^utf-?8$/i.test(known)) return { name: known };
  // One stray zero is left for the check of its field, which can say where it is.
  if (start.includes(0) && start.filter((byte) => byte < 9).length > start.length / 100) {
    throw new UnreadableFileError('The file is not text, a workbook or an archive', 'Save it as CSV, .xlsx or JSON.');
  }

  let [isValid, hasUtf8, isDoubtful] = [true, false, false];
  for (const block of wholeCharacters(bytes)) {
    if (isAscii(block)) continue;
    const text = block.toString('latin1');
    isValid &&= isUtf8(block);
    hasUtf8 ||= UTF8_SEQUENCE.test(text);
    isDoubtful ||= UNLIKELY_IN_1252.test(text);
  }
  if (isValid) return { name: 'utf-8' };
  if (!known && !hasUtf8) return { name: 'windows-1252', isGuessed: true, isDoubtful };
  throw new UnreadableFileError(
    'The file mixes UTF-8 with another encoding',
    'Save all of it as UTF-8, or name its encoding with --encoding.',
    { row: firstRowThatIsNotUtf8(bytes) },
  );
}

/** The text in blocks, less any byte-order mark. */
export function* decode(bytes: Bytes, encoding: string): Generator<string> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  for (const block of blocksOf(bytes)) yield decoder.write(block);
  yield decoder.end() ?? '';
}
