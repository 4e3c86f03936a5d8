import { MAX_LOGGED_BYTES, MAX_LOGGED_REQUESTS } from '../limits.js';
import type { ReceivedRequest, RequestSummary } from '../types/controls.js';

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
  #bytes = 0;
  #lastId = 0;

  /** The gateway fills in the summary as it learns more. */
  begin(endpoint: RequestSummary['endpoint'], now: Date): RequestSummary {
    const id = ++this.#lastId;
    const receivedAt = now.toISOString();
    const summary: RequestSummary = { id, receivedAt, endpoint, outcome: 'pending', stored: false, problems: [] };
    this.#summaries.set(id, summary);
    this.#summaries.delete(id - MAX_LOGGED_REQUESTS);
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
    return summary && { ...summary, requestXml: bodies?.request.toString(), responseXml: bodies?.response };
  }

  #dropBodies(id: number): void {
    const bodies = this.#bodies.get(id);
    if (bodies) this.#bytes -= sizeOf(bodies);
    this.#bodies.delete(id);
  }
}
