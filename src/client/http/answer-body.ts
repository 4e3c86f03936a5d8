import type { IncomingHttpHeaders } from 'node:http';
import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import { BLOCK_BYTES } from '../../common/spool.js';
import { type ByteSink, quotable, TextReader, type TextSink } from './answer-text.js';

export interface BodyOptions extends TextSink {
  isStrict: boolean;
  /** Hears the size so far of the body with its compression undone. */
  onSize(bytes: number): void;
}

const GZIP_FIRST_BYTE = 0x1f;

/** `util.MIMEType` would do, but it drops the unquoted `start=<id>` and throws on the slips that servers make. */
function parameter(contentType: string, name: string): string | undefined {
  const [, quoted, bare] = new RegExp(`;\\s*${name}\\s*=\\s*(?:"([^"]*)"|([^;\\s]+))`, 'i').exec(contentType) ?? [];
  return quoted ?? bare;
}

/** Null if the body is not compressed after all, as when a proxy has undone that and kept the label. */
function decompressorFor(coding: string, firstByte: number): Transform | null | undefined {
  if (coding === 'gzip' || coding === 'x-gzip') return firstByte === GZIP_FIRST_BYTE ? zlib.createGunzip() : null;
  // Some servers send deflate without its zlib wrapper.
  if (coding === 'deflate') return (firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
  if (coding === 'br') return zlib.createBrotliDecompress();
  if (coding === 'zstd') return (zlib as { createZstdDecompress?(): Transform }).createZstdDecompress?.();
  return '<{'.includes(String.fromCharCode(firstByte)) ? null : undefined;
}

/** The root part of an MTOM message. No field of IR's is binary, so that part is the whole answer. */
function rootPart(message: Buffer, contentType: string): { headers: string; body: Buffer } | undefined {
  const delimiter = `--${parameter(contentType, 'boundary')}`;
  const rootId = parameter(contentType, 'start')?.replace(/^<|>$/g, '');
  let first: ReturnType<typeof rootPart>;
  for (let start = message.indexOf(delimiter); start >= 0; ) {
    const end = message.indexOf(`\r\n${delimiter}`, start + delimiter.length);
    if (end < 0) break;
    const part = message.subarray(start, end);
    const gap = part.indexOf('\r\n\r\n');
    if (gap < 0) break;
    const headers = part.toString('latin1', 0, Math.min(gap, BLOCK_BYTES)).replace(/\r\n[ \t]/g, ' ');
    const found = { headers, body: part.subarray(gap + 4) };
    if (!rootId || /^content-id:\s*<?([^>\s]+)/im.exec(headers)?.[1] === rootId) return found;
    first ??= found;
    start = end + 2;
  }
  return first;
}

/** Undoes an answer's compression, packaging and charset, and passes its text on as it comes. */
export class AnswerBody implements ByteSink {
  readonly #options: BodyOptions;
  readonly #first: ByteSink;
  readonly #decompressors: Transform[] = [];

  constructor(headers: IncomingHttpHeaders, options: BodyOptions) {
    this.#options = options;
    const contentType = String(headers['content-type'] ?? '');
    const content = /^multipart\//i.test(contentType) ? this.#multipart(contentType) : this.#text(contentType);
    // In the order in which they were applied.
    const codings = `${headers['content-encoding'] ?? ''},${headers['transfer-encoding'] ?? ''}`
      .toLowerCase()
      .split(/[\s,]+/)
      .filter((coding) => !['', 'identity', 'chunked'].includes(coding));
    this.#first = codings.reduce((next, coding) => this.#decompressing(coding, next), this.#counting(content));
  }

  write(bytes: Buffer): void {
    if (bytes.length > 0) this.#first.write(bytes);
  }

  end(): void {
    this.#first.end();
  }

  destroy(): void {
    for (const stream of this.#decompressors) stream.destroy();
  }

  #text(contentType: string): ByteSink {
    return new TextReader(parameter(contentType, 'charset'), this.#options.isStrict, this.#options);
  }

  #counting(next: ByteSink): ByteSink {
    let size = 0;
    return {
      write: (bytes) => {
        size += bytes.length;
        this.#options.onSize(size);
        next.write(bytes);
      },
      end: () => next.end(),
    };
  }

  #decompressing(coding: string, next: ByteSink): ByteSink {
    const fail = (fault: string): void => this.#options.fail(`has the encoding ${quotable(coding)}, ${fault}`);
    let target: ByteSink | undefined;
    const open = (firstByte: number): ByteSink => {
      const stream = decompressorFor(coding, firstByte);
      if (stream === undefined) fail('which is not known');
      if (!stream) return next;
      this.#decompressors.push(stream);
      return stream
        .on('data', (bytes: Buffer) => next.write(bytes))
        .on('end', () => next.end())
        .on('error', () => fail('but is damaged or cut short'));
    };
    return {
      write: (bytes) => {
        target ??= open(bytes[0] as number);
        target.write(bytes);
      },
      end: () => (target ?? next).end(),
    };
  }

  #multipart(contentType: string): ByteSink {
    const chunks: Buffer[] = [];
    const end = (): void => {
      const part = rootPart(Buffer.concat(chunks.splice(0)), contentType);
      if (!part) {
        this.#options.fail('is multipart (MTOM), but has no whole part');
        return;
      }
      const isBase64 = /^content-transfer-encoding:\s*base64/im.test(part.headers);
      const body = isBase64 ? Buffer.from(part.body.toString('latin1'), 'base64') : part.body;
      const text = this.#text(/^content-type:.*/im.exec(part.headers)?.[0] ?? '');
      for (let at = 0; at < body.length; at += BLOCK_BYTES) text.write(body.subarray(at, at + BLOCK_BYTES));
      text.end();
    };
    return { write: (bytes) => chunks.push(bytes), end };
  }
}
