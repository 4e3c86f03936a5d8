import type { Socket } from 'node:net';

const INTERIM = /^HTTP\/1\.\d 1(?!01)\d\d/;
const STATUS_BYTES = 'HTTP/1.1 100'.length;
const MAX_INTERIM_BYTES = 16_384;

/**
 * HTTP lets a server or proxy send `100 Continue` unasked, but undici then drops the connection, and with it the answer
 * to a File. This takes every 1xx out before undici reads it. Call the result as each request starts.
 */
export function skipInterimAnswers(socket: Socket): () => void {
  const push = socket.push.bind(socket);
  /** Defined until the final answer has begun. */
  let head: Buffer | undefined;
  socket.push = (chunk: Buffer | null): boolean => {
    if (!head || !chunk) return push(chunk);
    head = Buffer.concat([head, chunk]);
    for (;;) {
      if (head.length < STATUS_BYTES) return true;
      if (!INTERIM.test(head.toString('latin1', 0, STATUS_BYTES))) break;
      const end = head.indexOf('\r\n\r\n');
      if (end >= 0) head = head.subarray(end + 4);
      else if (head.length <= MAX_INTERIM_BYTES) return true;
      else break;
    }
    const answer = head;
    head = undefined;
    return push(answer);
  };
  return () => {
    head = Buffer.alloc(0);
  };
}
