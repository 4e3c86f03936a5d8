import { STATUS_CODES } from 'node:http';
import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { Problem } from '../common/problem.js';

/** How long the rest of a refused body may pause before the connection is closed. */
const LINGER_MS = 2000;

export interface Answer {
  status: number;
  contentType?: string;
  headers?: Record<string, string>;
  body: string;
  /** The rest of a body that is too long to hold at once. */
  more?: Iterable<string>;
  /** Set when only the first half is to be sent. */
  isTruncated?: boolean;
}

export function textAnswer(status: number, text = STATUS_CODES[status] ?? 'Error'): Answer {
  return { status, contentType: 'text/plain; charset=utf-8', body: `${text}\n` };
}

/** A problem that has no response code. */
export function uncodedProblem(message: string, mend: string): Problem {
  return { severity: 'error', code: null, message, mend };
}

function* chunksOf({ body, more = [] }: Answer): Iterable<string> {
  yield body;
  yield* more;
}

/** Without an answer, the connection is dropped. */
export function send(reply: FastifyReply, answer: Answer | undefined): FastifyReply {
  if (!answer) {
    reply.hijack().raw.destroy();
    return reply;
  }
  const { status, contentType, body, more, isTruncated } = answer;
  const headers = { ...(contentType && { 'content-type': contentType }), ...answer.headers };
  const request = reply.request.raw;
  if (!isTruncated && (request.complete || request.method === 'GET')) {
    return reply
      .code(status)
      .headers(headers)
      .send(more ? Readable.from(chunksOf(answer), { objectMode: false }) : body);
  }
  const { raw } = reply.hijack();
  const bytes = Buffer.from(body);
  // An empty body is cut short by promising a byte.
  const length = isTruncated ? Math.max(1, bytes.length) : bytes.length;
  raw.writeHead(status, { ...headers, 'content-length': length, connection: 'close' });
  if (isTruncated) {
    raw.write(bytes.subarray(0, bytes.length >> 1), () => raw.socket?.end());
  } else {
    // Java and Python read nothing until they have sent all. Closing before then gives them only a socket error.
    raw.write(bytes);
    raw.setTimeout(LINGER_MS, () => raw.end());
    request.once('end', () => raw.end()).resume();
  }
  return reply;
}
