import { isAscii } from 'node:buffer';
import { TextDecoder } from 'node:util';

/** One step between an answer's bytes and its text. A step that cannot go on calls `fail`, and throws nothing. */
export interface ByteSink {
  write(bytes: Buffer): void;
  end(): void;
}

export interface TextSink {
  write(text: string): void;
  end(): void;
  /** `fault` follows "The answer". */
  fail(fault: string): void;
}

/** Enough for an XML declaration. */
const HEAD_BYTES = 100;
const LONGEST_UTF8_CHARACTER = 4;
/** Small, so that one macron does not slow the decoding of much else. */
const PIECE_BYTES = 16_384;
const SIGNATURES: Readonly<Record<string, string>> = {
  efbb: 'utf-8',
  fffe: 'utf-16le',
  '3c00': 'utf-16le',
  feff: 'utf-16be',
  '003c': 'utf-16be',
};

/** A name from a header, made fit to quote. */
export function quotable(name: string): string {
  return name.replace(/[^\w.-]/g, '').slice(0, 30);
}

/** In RFC 7303's order: the first bytes, then the header, then the XML declaration. */
function charsetOf(head: Buffer, labelled: string | undefined): string {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head.toString('latin1', 0, HEAD_BYTES))?.[1];
  const named = (labelled || declared || 'utf-8').toLowerCase();
  // Without its signature it is not UTF-16, though .NET often declares it so.
  return SIGNATURES[head.toString('hex', 0, 2)] ?? (/^utf-?(?:8|16)/.test(named) ? 'utf-8' : named);
}

/** Decodes an answer in whatever charset it has. If `isStrict`, a byte that does not belong is a failure. */
export class TextReader implements ByteSink {
  readonly #labelled: string | undefined;
  readonly #isStrict: boolean;
  readonly #next: TextSink;
  #held: Buffer = Buffer.alloc(0);
  #charset: string | undefined;
  #decoder: TextDecoder | undefined;
  /** True when the decoder is of UTF-8 and holds no part of a character. */
  #mayCopyAscii = false;

  constructor(labelled: string | undefined, isStrict: boolean, next: TextSink) {
    this.#labelled = labelled;
    this.#isStrict = isStrict;
    this.#next = next;
  }

  write(bytes: Buffer): void {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      const piece = bytes.subarray(at, at + PIECE_BYTES);
      // Copying is several times faster than decoding.
      if (this.#mayCopyAscii && isAscii(piece)) this.#next.write(piece.toString('latin1'));
      else if (!this.#read(piece, false)) return;
      this.#mayCopyAscii = this.#decoder?.encoding === 'utf-8' && (piece.at(-1) as number) < 0x80;
    }
  }

  end(): void {
    this.#read(Buffer.alloc(0), true);
    this.#next.end();
  }

  /** False after a failure. */
  #read(bytes: Buffer, isLast: boolean): boolean {
    let text: string;
    try {
      text = this.#decoder ? this.#decoder.decode(bytes, { stream: true }) : this.#readUndecided(bytes, isLast);
      if (isLast) text += this.#decoder?.decode() ?? '';
    } catch {
      const charset = quotable(this.#charset ?? '').toUpperCase();
      this.#next.fail(this.#decoder ? `is not ${charset} text` : `is in ${charset}, a charset that is not known`);
      return false;
    }
    this.#next.write(text);
    return true;
  }

  #readUndecided(more: Buffer, isLast: boolean): string {
    const bytes = Buffer.concat([this.#held, more]);
    this.#held = bytes;
    // JSON has no declaration to wait for, and tokens must not be held back from a connection that may break.
    const isJson = bytes.toString('latin1', 0, 2) === '{"';
    if (!this.#charset && bytes.length < HEAD_BYTES && !isLast && !isJson) return '';
    this.#charset ??= charsetOf(bytes, this.#labelled);
    if (!/^utf-(?:8|16)/.test(this.#charset)) {
      // Proxies label UTF-8 as ISO-8859-1 by default, which would garble macrons. The first letter past ASCII tells.
      const at = bytes.findIndex((byte) => byte > 0x7f);
      if (at < 0 || (at > bytes.length - LONGEST_UTF8_CHARACTER && !isLast)) {
        this.#held = bytes.subarray(at < 0 ? bytes.length : at);
        return bytes.toString('latin1', 0, bytes.length - this.#held.length);
      }
      if (!bytes.toString('utf8', at, at + LONGEST_UTF8_CHARACTER).startsWith('\uFFFD')) this.#charset = 'utf-8';
    }
    this.#decoder = new TextDecoder(this.#charset, { fatal: this.#isStrict });
    return this.#decoder.decode(bytes, { stream: true });
  }
}
