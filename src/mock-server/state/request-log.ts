import type { IncomingMessage } from 'node:http';
import { MAX_LOGGED_BYTES, MAX_LOGGED_REQUESTS } from '../limits.js';
import type { ReceivedRequest, RequestSummary } from '../types/controls.js';

type Head = Pick<IncomingMessage, 'method' | 'url' | 'rawHeaders'>;

const LONGEST_PATH = 200;
const SECRET_HEADER = /auth|bearer|cookie|token|secret|key|password|referer/;

/** A scheme is kept, because a wrong one is a common slip. */
function masked(rawHeaders: readonly string[]): Record<string, string> {
  const headers = new Map<string, string>();
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const [name, value] = [String(rawHeaders[index]).toLowerCase(), String(rawHeaders[index + 1])];
    const [scheme = ''] = /^(?:(?:Bearer|Basic) +)+/i.exec(value) ?? [];
    const shown = scheme || SECRET_HEADER.test(name) ? `${scheme}***` : value;
    headers.set(name, headers.has(name) ? `${headers.get(name)}, ${shown}` : shown);
  }
  return Object.fromEntries(headers);
}

interface Bodies {
  request: Buffer;
  response: string | undefined;
}

function sizeOf({ request, response }: Bodies): number {
  return request.length + (response?.length ?? 0);
}

/** The latest requests. Bodies are let go sooner than summaries, because a few large ones fill the allowance. */
export class RequestLog {
  readonly #summaries = new Map<number, RequestSummary>();
  readonly #bodies = new Map<number, Bodies>();
  readonly #headers = new Map<number, string[]>();
  #bytes = 0;
  #lastId = 0;

  /** The caller fills in the summary as it learns more. */
  begin(endpoint: RequestSummary['endpoint'], now: Date, kind: RequestSummary['kind'], head?: Head): RequestSummary {
    const id = ++this.#lastId;
    const summary: RequestSummary = {
      id,
      receivedAt: now.toISOString(),
      endpoint,
      kind,
      method: head?.method,
      path: head?.url?.replace(/[?#].*/s, '').slice(0, LONGEST_PATH),
      outcome: 'pending',
      stored: false,
      problems: [],
    };
    this.#summaries.set(id, summary);
    if (head) this.#headers.set(id, head.rawHeaders);
    this.#summaries.delete(id - MAX_LOGGED_REQUESTS);
    this.#headers.delete(id - MAX_LOGGED_REQUESTS);
    this.#dropBodies(id - MAX_LOGGED_REQUESTS);
    return summary;
  }

  keepBodies(id: number, request: Buffer, response?: string): void {
    if (!this.#summaries.has(id)) return;
    this.#dropBodies(id);
    const bodies = { request, response };
    this.#bodies.set(id, bodies);
    this.#bytes += sizeOf(bodies);
    if (this.#bytes <= MAX_LOGGED_BYTES) return;
    for (const oldest of this.#bodies.keys()) {
      if (this.#bytes <= MAX_LOGGED_BYTES || oldest === id) break;
      this.#dropBodies(oldest);
    }
  }

  list(): RequestSummary[] {
    return [...this.#summaries.values()];
  }

  get(id: number): ReceivedRequest | undefined {
    const summary = this.#summaries.get(id);
    const bodies = this.#bodies.get(id);
    if (!summary) return undefined;
    const raw = this.#headers.get(id);
    return {
      ...summary,
      headers: raw && masked(raw),
      requestXml: bodies?.request.toString(),
      responseXml: bodies?.response,
    };
  }

  /** Ids run on, so that one never names two requests. */
  clear(): void {
    this.#summaries.clear();
    this.#headers.clear();
    this.#bodies.clear();
    this.#bytes = 0;
  }

  #dropBodies(id: number): void {
    const bodies = this.#bodies.get(id);
    if (bodies) this.#bytes -= sizeOf(bodies);
    this.#bodies.delete(id);
  }
}
