import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from './errors.js';

/** Makes a new or renamed entry in the folder survive a power cut. */
export async function syncFolder(folder: string): Promise<void> {
  // Windows cannot open a folder.
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Windows refuses to replace a file for as long as a reader or a virus scanner has it open. */
async function renameWhenFree(from: string, to: string): Promise<void> {
  for (let triesLeft = process.platform === 'win32' ? 40 : 0; ; triesLeft--) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (triesLeft === 0 || !['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '')) throw error;
      await sleep(50);
    }
  }
}

export type FileContent = string | Uint8Array | AsyncIterable<string>;

/** Writes `draft`, then renames it to `path`. `access` is a mode, or a file whose mode and owner are to be kept. */
export async function replaceFile(
  path: string,
  draft: string,
  content: FileContent,
  access: number | Stats = 0o600,
): Promise<void> {
  try {
    const handle = await open(draft, 'wx', typeof access === 'number' ? access : 0o600);
    try {
      if (typeof access !== 'number') {
        // Not every user or file system may; the file is then private to its writer.
        await handle.chown(access.uid, access.gid).catch(() => {});
        await handle.chmod(access.mode).catch(() => {});
      }
      await writeFile(handle, content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await renameWhenFree(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  await syncFolder(dirname(path));
}

/** Replaces a file so that a reader, or a crash, sees the old content or the new and never a part. */
export async function writeFileAtomically(path: string, content: FileContent, mode = 0o600): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await replaceFile(path, `${path}.${randomUUID()}.tmp`, content, mode);
}
