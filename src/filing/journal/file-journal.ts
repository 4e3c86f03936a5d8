import { readdir, readFile, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { syncFolder } from '../../common/atomic-file.js';
import { ConfigurationError, errorCode, storageFailed } from '../../common/errors.js';
import { type FencedWrite, withFileLock } from '../../common/file-lock.js';
import { anotherWriter, type Journal, type JournalLock, type PeriodFilter, wordsOf } from './journal.js';

const EXTENSION = '.jsonl';
const LINE_END = 0x0a;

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

/** Drops a torn end, so that the new record starts a line of its own. */
function withRecord(content: Buffer, record: object, path: string): Buffer {
  const { end } = parseRecords(content, path);
  const gap = end > 0 && content[end - 1] !== LINE_END ? '\n' : '';
  return Buffer.concat([content.subarray(0, end), Buffer.from(`${gap}${JSON.stringify(record)}\n`)]);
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

  async periods(filter?: PeriodFilter): Promise<string[]> {
    const names = (await this.#unlessMissing(readdir(this.#folder), this.#folder)) ?? [];
    const wanted = wordsOf(filter);
    return names
      .filter((name) => name.endsWith(EXTENSION))
      .map((name) => name.slice(0, -EXTENSION.length))
      .filter((period) => wanted.every((word, index) => word === null || word === period.split('_')[index + 1]));
  }

  async read(period: string): Promise<unknown[]> {
    const path = this.#pathOf(period);
    return parseRecords(await this.#contentOf(path), path).records;
  }

  async withLock<Result>(
    period: string,
    work: (lock: JournalLock) => Promise<Result>,
    { signal }: { signal?: AbortSignal | undefined } = {},
  ): Promise<Result> {
    const path = this.#pathOf(period);
    const locked = async (lockLost: AbortSignal, write: FencedWrite): Promise<Result> => {
      const lost = new AbortController();
      lockLost.addEventListener('abort', () => lost.abort(lockLost.reason));
      let known = await this.#contentOf(path);
      // The whole file is replaced, because a write to its end could not be refused to a writer that wakes late.
      const append = async (record: object): Promise<void> => {
        // An editor or an earlier release can write without passing the fence.
        if (!known.equals(await this.#contentOf(path))) lost.abort(anotherWriter(period));
        lost.signal.throwIfAborted();
        const next = withRecord(known, record, path);
        try {
          if (known.length === 0) await syncFolder(dirname(this.#folder));
          await write(next, await this.#unlessMissing(stat(path), path));
        } catch (cause) {
          throw storageFailed(`write the journal ${path}`, cause);
        }
        known = next;
      };
      return work({ append, lost: lost.signal });
    };
    return withFileLock(path, locked, { waitMs: Number.POSITIVE_INFINITY, signal });
  }

  async #contentOf(path: string): Promise<Buffer> {
    return (await this.#unlessMissing(readFile(path), path)) ?? Buffer.alloc(0);
  }

  #pathOf(period: string): string {
    return join(this.#folder, encodeURIComponent(period) + EXTENSION);
  }

  async #unlessMissing<Content>(reading: Promise<Content>, path: string): Promise<Content | undefined> {
    try {
      return await reading;
    } catch (cause) {
      if (errorCode(cause) === 'ENOENT') return undefined;
      throw storageFailed(`read the journal ${path}`, cause);
    }
  }
}
