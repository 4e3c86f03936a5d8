import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { mkdir, readdir, rm, rmdir, stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type FileContent, replaceFile } from './atomic-file.js';
import { errorCode, StateError, storageFailed } from './errors.js';

/*
 * The lock is the folder `<path>.lock`, with one folder inside it that is named for its holder. The holder writes by
 * renaming a draft out of its own folder, and nobody else gets the lock until that folder is gone. So the file system
 * itself refuses a holder that was taken for dead, wherever it had got to. Lock libraries have no such fence.
 */

/** A holder renews its lock as it works; one not renewed for this long is taken for dead. */
const STALE_MS = 20_000;
const RENEW_MS = 2000;
const POLL_MS = 50;

export interface LockOptions {
  /** How long to wait for another holder. The default outlasts a dead holder's lock. */
  waitMs?: number | undefined;
  signal?: AbortSignal | undefined;
}

/** Replaces the locked file, atomically and only if the lock is still held. It keeps the mode and owner of `like`. */
export type FencedWrite = (content: FileContent, like?: Stats) => Promise<void>;

/** What a step fails with when another process changed the lock first. Windows gives EPERM for a folder that is going. */
const RACES = ['EEXIST', 'ENOENT', 'ENOTEMPTY', ...(process.platform === 'win32' ? ['EPERM', 'EBUSY'] : [])];

async function succeedsUnlessRaced(step: Promise<unknown>): Promise<boolean> {
  try {
    await step;
    return true;
  } catch (error) {
    if (RACES.includes(errorCode(error) ?? '')) return false;
    throw error;
  }
}

/** Removes only the holders named, so that a late call cannot harm a newer one. */
async function remove(lock: string, holders: string[]): Promise<void> {
  for (const holder of holders) await rm(join(lock, holder), { recursive: true, force: true });
  await rmdir(lock);
}

async function removeIfStale(lock: string): Promise<void> {
  const holders = await readdir(lock);
  // A date in the future is from a clock that has since been set back.
  if (Math.abs(Date.now() - (await stat(lock)).mtimeMs) > STALE_MS) await remove(lock, holders);
}

/** Gives the holder's name, or nothing if another has the lock. */
async function tryToTake(lock: string): Promise<string | undefined> {
  await mkdir(dirname(lock), { recursive: true, mode: 0o700 });
  if (!(await succeedsUnlessRaced(mkdir(lock)))) {
    await succeedsUnlessRaced(removeIfStale(lock));
    return undefined;
  }
  const holder = randomUUID();
  if (!(await succeedsUnlessRaced(mkdir(join(lock, holder))))) return undefined;
  // The empty folder may have been removed and made again by another. Of two that enter, the later sees the earlier.
  if ((await readdir(lock).catch(() => [])).join() === holder) return holder;
  await succeedsUnlessRaced(remove(lock, [holder]));
  return undefined;
}

async function take(lock: string, { waitMs = 3 * STALE_MS, signal }: LockOptions): Promise<string> {
  const deadline = performance.now() + waitMs;
  for (;;) {
    signal?.throwIfAborted();
    const holder = await tryToTake(lock).catch((cause: unknown) => {
      throw storageFailed(`create ${lock}`, cause);
    });
    if (holder) return holder;
    if (performance.now() >= deadline) {
      throw new StateError('LOCKED', `Another process holds the lock ${lock}. Let it finish, then try again.`);
    }
    await sleep(POLL_MS * (0.5 + Math.random()));
  }
}

/**
 * Runs `work` while holding `<path>.lock`, across processes. `lost` aborts once the lock is found to be lost, as when
 * this process was suspended for long enough to look dead. Only `write` is safe in the time before that.
 */
export async function withFileLock<Result>(
  path: string,
  work: (lost: AbortSignal, write: FencedWrite) => Promise<Result>,
  options: LockOptions = {},
): Promise<Result> {
  const lock = `${path}.lock`;
  const holder = await take(lock, options);
  const lost = new AbortController();

  const onLost = (): void =>
    lost.abort(new StateError('LOCKED', `Another process took over the lock ${lock}. Let it finish, then try again.`));
  const write: FencedWrite = (content, like) =>
    replaceFile(path, join(lock, holder, randomUUID()), content, like).catch((error: unknown) => {
      if (errorCode(error) !== 'ENOENT') throw error;
      // The draft or its folder was removed, which only a takeover does.
      onLost();
      throw lost.signal.reason;
    });
  const renew = async (): Promise<void> => {
    if (await succeedsUnlessRaced(stat(join(lock, holder)))) await utimes(lock, new Date(), new Date());
    else onLost();
  };

  // A lock that cannot be renewed or removed goes stale by itself; that must not hide the work's result.
  const renewing = setInterval(() => renew().catch(() => {}), RENEW_MS).unref();
  try {
    return await work(lost.signal, write);
  } finally {
    clearInterval(renewing);
    // In this order, so that a holder that lost the lock leaves its successor's alone.
    await rmdir(join(lock, holder))
      .then(() => rmdir(lock))
      .catch(() => {});
  }
}
