import { TransportError } from '../common/errors.js';

export function abortError(signal: AbortSignal | undefined): TransportError {
  return new TransportError('ABORTED', 'The call was aborted.', { cause: signal?.reason });
}

/** One listener serves every call that shares a signal, because Node warns of a leak at the eleventh. */
const watchers = new WeakMap<AbortSignal, Set<() => void>>();

function notifyWatchers(this: AbortSignal): void {
  for (const onAbort of watchers.get(this) ?? []) onAbort();
}

/** Calls `onAbort` if the signal aborts before the returned function is called. */
export function watchSignal(signal: AbortSignal | undefined, onAbort: () => void): () => void {
  if (!signal) return () => {};
  const waiting = watchers.get(signal) ?? new Set();
  watchers.set(signal, waiting.add(onAbort));
  signal.addEventListener('abort', notifyWatchers);
  return () => {
    if (waiting.delete(onAbort) && waiting.size === 0) signal.removeEventListener('abort', notifyWatchers);
  };
}

/** Stops waiting when the signal aborts. The work itself goes on, as a token refresh must. */
export function unlessAborted<Result>(signal: AbortSignal | undefined, work: () => Promise<Result>): Promise<Result> {
  if (signal?.aborted) return Promise.reject(abortError(signal));
  let unwatch: () => void;
  return new Promise<Result>((resolve, reject) => {
    unwatch = watchSignal(signal, () => reject(abortError(signal)));
    work().then(resolve, reject);
  }).finally(() => unwatch());
}

export function pause(delayMs: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const wait = (): Promise<void> =>
    new Promise((resolve) => {
      timer = setTimeout(resolve, delayMs);
    });
  return unlessAborted(signal, wait).finally(() => clearTimeout(timer));
}
