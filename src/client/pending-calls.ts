/** The calls that a `close` must wait for. */
export class PendingCalls {
  readonly #running = new Set<Promise<unknown>>();

  async add<Result>(work: Promise<Result>): Promise<Result> {
    this.#running.add(work);
    try {
      return await work;
    } finally {
      this.#running.delete(work);
    }
  }

  async finished(): Promise<void> {
    while (this.#running.size > 0) await Promise.allSettled(this.#running);
  }
}
