import { type FileHandle, open, readdir, readFile, truncate } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { syncFolder } from '../../common/atomic-file.js';
import { ConfigurationError, errorCode, StateError } from '../../common/errors.js';
import { withFileLock } from '../../common/file-lock.js';
import type { Journal, JournalLock } from './journal.js';

const EXTENSION = '.jsonl';
const LINE_END = 0x0a;

function storageFailed(verb: string, path: string, cause: unknown): StateError {
  const mend = 'Check that the disk has room and that this user may use the folder, then run again.';
  return new StateError('STORAGE_FAILED', `Cannot ${verb} the journal ${path} (${errorCode(cause)}). ${mend}`, {
    cause,
  });
}

/** The whole records, and the offset at which the last of them ends. */
function parseRecords(content: Buffer, path: string): { records: unknown[]; end: number } {
  const records: unknown[] = [];
  let end = 0;
  while (end < content.length) {
    const next = content.indexOf(LINE_END, end) + 1 || content.length;
    try {
      const line = content.toString('utf8', end, next).trim();
      if (line) records.push(JSON.parse(line));
    } catch (cause) {
      // A torn last record was never acknowledged, so nothing was done on the strength of it.
      if (content.toString('utf8', next).trim() === '') break;
      const mend = 'Restore the file from a backup. Without it, this period could be filed twice.';
      const message = `Record ${records.length + 1} of the journal ${path} is damaged. ${mend}`;
      throw new ConfigurationError('UNREADABLE_STATE', message, { cause });
    }
    end = next;
  }
  return { records, end };
}

/** Mends a torn end, so that the next record starts a line of its own. */
async function openForAppending(path: string): Promise<FileHandle> {
  const file = await open(path, 'a+', 0o600);
  try {
    const content = await file.readFile();
    const { end } = parseRecords(content, path);
    // By path, because Windows cannot shorten a file through a handle that appends.
    if (end < content.length) await truncate(path, end);
    if (end > 0 && content[end - 1] !== LINE_END) await file.appendFile('\n');
    if (end === 0) for (const folder of [dirname(path), dirname(dirname(path))]) await syncFolder(folder);
    return file;
  } catch (error) {
    await file.close();
    throw error;
  }
}

/** A journal for the processes of one host: a file of JSON lines for each period, in `<stateDir>/journal`. */
export class FileJournal implements Journal {
  readonly #folder: string;

  constructor(stateDir: string) {
    if (typeof stateDir !== 'string' || !stateDir) {
      throw new ConfigurationError('INVALID_OPTION', "FileJournal needs a folder's path, such as '.ir-returns'.");
    }
    this.#folder = resolve(stateDir, 'journal');
  }

  async periods(): Promise<string[]> {
    const names = await this.#unlessMissing(readdir(this.#folder), this.#folder);
    return (names ?? []).filter((name) => name.endsWith(EXTENSION)).map((name) => name.slice(0, -EXTENSION.length));
  }

  async read(period: string): Promise<unknown[]> {
    const path = this.#pathOf(period);
    const content = await this.#unlessMissing(readFile(path), path);
    return content ? parseRecords(content, path).records : [];
  }

  async withLock<Result>(
    period: string,
    work: (lock: JournalLock) => Promise<Result>,
    { signal }: { signal?: AbortSignal } = {},
  ): Promise<Result> {
    const path = this.#pathOf(period);
    const locked = async (lost: AbortSignal): Promise<Result> => {
      let file: FileHandle | undefined;
      const append = async (record: object): Promise<void> => {
        lost.throwIfAborted();
        try {
          file ??= await openForAppending(path);
          await file.appendFile(`${JSON.stringify(record)}\n`);
          await file.sync();
        } catch (cause) {
          throw cause instanceof ConfigurationError ? cause : storageFailed('write', path, cause);
        }
      };
      try {
        return await work({ append, lost });
      } finally {
        await file?.close();
      }
    };
    return withFileLock(path, locked, { waitMs: Number.POSITIVE_INFINITY, signal });
  }

  #pathOf(period: string): string {
    return join(this.#folder, encodeURIComponent(period) + EXTENSION);
  }

  async #unlessMissing<Content>(reading: Promise<Content>, path: string): Promise<Content | undefined> {
    try {
      return await reading;
    } catch (cause) {
      if (errorCode(cause) === 'ENOENT') return undefined;
      throw storageFailed('read', path, cause);
    }
  }
}
