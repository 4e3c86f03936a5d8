import { StateError } from '../../common/errors.js';
import { type Clock, REAL_CLOCK } from '../clock.js';
import { type FilingState, History } from './history.js';
import type { Journal, JournalLock } from './journal.js';
import { type Entry, JOURNAL_VERSION, type JournalRecord } from './records.js';

/** A period's history, and the right to add to it. */
export class Recorder {
  readonly history: History;
  readonly lost: AbortSignal;
  readonly #lock: JournalLock;
  readonly #clock: Clock;
  readonly #countRecords: () => Promise<number>;
  /** Once a write fails, so does every later one: nothing may follow a record that could be torn. */
  #writing: Promise<unknown> = Promise.resolve();

  constructor(history: History, lock: JournalLock, clock: Clock, countRecords: () => Promise<number>) {
    this.history = history;
    this.lost = lock.lost;
    this.#lock = lock;
    this.#clock = clock;
    this.#countRecords = countRecords;
  }

  /** The history changes only after the record is durable. */
  record(entry: Entry): Promise<FilingState> {
    return this.#inTurn(async () => {
      const at = new Date(this.#clock.now()).toISOString();
      const record: JournalRecord = { version: JOURNAL_VERSION, at, ...entry };
      await this.#lock.append(record);
      return this.history.apply(record) as FilingState;
    });
  }

  /**
   * Throws if anyone else has written. Our own journals refuse such an append, but a user's may only have a lock, and
   * this process may have been suspended since its last append.
   */
  checkStillOnlyWriter(): Promise<void> {
    return this.#inTurn(async () => {
      if ((await this.#countRecords()) === this.history.recordCount) return;
      throw new StateError('LOCKED', 'Another process has taken over this period, so this one stopped. Run again.');
    });
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.#writing.then(work);
    this.#writing = turn;
    return turn;
  }
}

const LONG_WAIT_MS = 500;

interface RecorderOptions {
  signal?: AbortSignal;
  /** Called if the lock does not come at once. */
  onWait?: () => void;
  /** Takes no lock, and records in memory alone. */
  dryRun?: boolean;
  clock?: Clock;
}

/** Runs `work` under the period's lock. */
export async function withRecorder<Result>(
  journal: Journal,
  period: string,
  work: (recorder: Recorder) => Promise<Result>,
  { signal, onWait, dryRun, clock = REAL_CLOCK }: RecorderOptions = {},
): Promise<Result> {
  const waiting = onWait && setTimeout(onWait, LONG_WAIT_MS);
  const locked = async (lock: JournalLock): Promise<Result> => {
    clearTimeout(waiting);
    const countRecords = async (): Promise<number> => (await journal.read(period)).length;
    return work(new Recorder(await History.read(journal, period), lock, clock, countRecords));
  };
  try {
    if (dryRun) return await locked({ append: async () => {}, lost: new AbortController().signal });
    return await journal.withLock(period, locked, { signal });
  } finally {
    clearTimeout(waiting);
  }
}
