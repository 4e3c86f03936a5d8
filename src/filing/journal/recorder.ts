import { type FilingState, History } from './history.js';
import type { Journal, JournalLock } from './journal.js';
import { type Entry, JOURNAL_VERSION, type JournalRecord } from './records.js';

/** A period's history, and the right to add to it. */
export class Recorder {
  readonly history: History;
  readonly lost: AbortSignal;
  readonly #lock: JournalLock;
  /** Once a write fails, so does every later one: nothing may follow a record that could be torn. */
  #writing: Promise<void> = Promise.resolve();

  constructor(history: History, lock: JournalLock) {
    this.history = history;
    this.lost = lock.lost;
    this.#lock = lock;
  }

  /** The history changes only after the record is durable. */
  async record(entry: Entry): Promise<FilingState> {
    const record: JournalRecord = { version: JOURNAL_VERSION, at: new Date().toISOString(), ...entry };
    this.#writing = this.#writing.then(() => this.#lock.append(record));
    await this.#writing;
    return this.history.apply(record) as FilingState;
  }
}

const LONG_WAIT_MS = 500;

/** Runs `work` under the period's lock. `onWait` is called if the lock does not come at once. */
export async function withRecorder<Result>(
  journal: Journal,
  period: string,
  work: (recorder: Recorder) => Promise<Result>,
  { signal, onWait }: { signal?: AbortSignal; onWait?: () => void } = {},
): Promise<Result> {
  const waiting = onWait && setTimeout(onWait, LONG_WAIT_MS);
  const locked = async (lock: JournalLock): Promise<Result> => {
    clearTimeout(waiting);
    return work(new Recorder(await History.read(journal, period), lock));
  };
  try {
    return await journal.withLock(period, locked, { signal });
  } finally {
    clearTimeout(waiting);
  }
}
