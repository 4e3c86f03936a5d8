/** The largest file takes minutes. This is for a stream that stalls or trickles. */
const LIMIT_MS = 3_600_000;

export const TOO_SLOW = 'Reading has taken more than an hour';
export const SAVE_IT_FIRST = 'Save the input to a file on a local disk, and give its path.';

/** Runs `work` with a signal that aborts when the caller's does, or with `tooSlow()` once the time is up. */
export async function withReadingTime<Result>(
  signal: AbortSignal | undefined,
  tooSlow: () => Error,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const stop = new AbortController();
  const passOn = (): void => stop.abort(signal?.reason);
  const timer = setTimeout(() => stop.abort(tooSlow()), LIMIT_MS);
  if (signal?.aborted) passOn();
  signal?.addEventListener('abort', passOn);
  try {
    return await work(stop.signal);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', passOn);
  }
}

/** The stream's blocks. It throws the signal's reason on an abort, even while the stream gives nothing. */
export async function* untilAborted<Block>(stream: AsyncIterable<Block>, signal: AbortSignal): AsyncGenerator<Block> {
  const blocks = stream[Symbol.asyncIterator]();
  let interrupt: ((reason: unknown) => void) | undefined;
  const onAbort = (): void => interrupt?.(signal.reason);
  signal.addEventListener('abort', onAbort);
  try {
    for (;;) {
      signal.throwIfAborted();
      const next = await new Promise<IteratorResult<Block>>((resolve, reject) => {
        interrupt = reject;
        blocks.next().then(resolve, reject);
      });
      if (next.done) return;
      yield next.value;
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    // A stalled iterator would not return until its next block came, so a stream is closed directly.
    if (signal.aborted) (stream as { destroy?(): void }).destroy?.();
    blocks.return?.().catch(() => {});
  }
}
