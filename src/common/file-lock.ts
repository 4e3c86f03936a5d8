import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, StateError } from './errors.js';

/** A holder renews its lock as it works; one not renewed for this long belongs to a process that died. */
const STALE_MS = 20_000;
const POLL_MS = 50;

type Library = typeof import('proper-lockfile');

let loading: Promise<Library> | undefined;

/**
 * The library adds signal handlers that end the process if they find no other. They are moved to the front, or they
 * would miss a program's `process.once` handler, which is removed as it runs, and cut its shutdown short.
 */
async function loadLibrary(): Promise<Library> {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const earlier = new Set(signals.flatMap((name) => process.listeners(name)));
  const library = await import('proper-lockfile');
  for (const name of signals) {
    for (const listener of process.listeners(name)) {
      if (!earlier.has(listener)) process.off(name, listener).prependListener(name, listener);
    }
  }
  return library;
}

export interface LockOptions {
  /** How long to wait for another holder. The default outlasts a dead holder's lock. */
  waitMs?: number;
  signal?: AbortSignal;
}

/**
 * Runs `work` while holding `<path>.lock`, across processes. The signal given to `work` aborts if the lock is lost,
 * as when this process was suspended for long enough to look dead.
 */
export async function withFileLock<Result>(
  path: string,
  work: (lost: AbortSignal) => Promise<Result>,
  { waitMs = 3 * STALE_MS, signal }: LockOptions = {},
): Promise<Result> {
  loading ??= loadLibrary();
  const { lock } = await loading;
  const lost = new AbortController();
  const onCompromised = (cause: Error): void =>
    lost.abort(new StateError('LOCKED', `Another process took over ${path}.lock. Run again.`, { cause }));
  const deadline = Date.now() + waitMs;

  let release: (() => Promise<void>) | undefined;
  while (!release) {
    signal?.throwIfAborted();
    try {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      release = await lock(path, { realpath: false, stale: STALE_MS, update: STALE_MS / 10, onCompromised });
    } catch (cause) {
      if (errorCode(cause) !== 'ELOCKED') {
        const mend = 'Check that the folder is writable and the disk has room.';
        throw new StateError('STORAGE_FAILED', `Cannot create ${path}.lock (${errorCode(cause)}). ${mend}`, { cause });
      }
      if (Date.now() >= deadline) {
        throw new StateError('LOCKED', `Another process holds ${path}.lock. Let it finish, then run again.`, { cause });
      }
      await sleep(POLL_MS);
    }
  }

  try {
    return await work(lost.signal);
  } finally {
    // A lock that cannot be removed goes stale by itself; that must not hide the work's result.
    await release().catch(() => {});
  }
}
