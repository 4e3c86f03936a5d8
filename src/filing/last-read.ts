import { AuthError, errorCode, IrReturnsError, RefusedError } from '../common/errors.js';
import type { Facts } from './decide.js';
import { keysBehind, recentBy } from './evidence.js';
import type { Job } from './findings.js';
import type { FilingState, History } from './journal/history.js';
import { CODES, isRefusal } from './remote-state.js';
import type { Task } from './task.js';

/** Past this, lines that IR has acknowledged are not retrieved again unless there is a reason to think that they changed. */
const MAX_LINES_TO_RECHECK = 100_000;
/** After a longer pause, as when a laptop sleeps, another computer may have filed. */
const LONGEST_PAUSE_MS = 120_000;
/** IR's codes for a caller with no right to the payer. */
const NO_RIGHTS = [3, 4, 5];

/** A run's last reading of IR, and how far it can still be trusted. */
export class LastRead {
  state: Facts['ir'] = 'stale';
  /** Why IR is unreachable or locked, or why an attempt got no answer. */
  failure: IrReturnsError | undefined;
  /** When the reading began, by each of the run's clocks. */
  readAt = { now: 0, elapsed: 0 };
  /** The longest that IR has been seen to take to show a request that it acknowledged. */
  longestLagMs = 0;
  /** The submissions of which IR did not show all that it had acknowledged. */
  behindKeys: string[] = [];
  /** `behindKeys`, and the submissions that the run has written to since. */
  outdatedKeys = new Set<string>();
  readonly #task: Task;
  readonly #job: Job;
  readonly #history: History;
  readonly #writtenKeys = new Set<string>();
  /** When the run last began to read IR, or to send a part that IR then accepted. */
  #activeAt = 0;
  #hasExpired = false;
  #longestPauseMs = LONGEST_PAUSE_MS;

  constructor(task: Task, job: Job, history: History) {
    this.#task = task;
    this.#job = job;
    this.#history = history;
    // Two account ids of one payer are two accounts, whatever IR lists under each.
    const { identifier, identifierType } = task.staged.header;
    if (identifierType === 'ACC')
      history.ignoreFilings((each) => each.identifier.length > 9 && each.identifier !== identifier);
  }

  get isBehind(): boolean {
    return this.behindKeys.length > 0 || this.#task.remote.isIncomplete;
  }

  /** Retrieves what is new or outdated, and `keys`. Sets `failure` if IR cannot be asked just now. */
  async read(keys: readonly string[]): Promise<void> {
    const task = this.#task;
    const { remote, clock, options } = task;
    remote.forget([...this.outdatedKeys, ...keys]);
    this.readAt = { now: clock.now(), elapsed: clock.elapsed() };
    this.#activeAt = this.readAt.now;
    this.#hasExpired = false;
    try {
      const onProgress = (lineCount: number): void => task.report('retrieving', lineCount);
      await remote.read(this.#history, { alsoKeys: this.#job.keys, skips: this.#skipping(), onProgress });
    } catch (error) {
      const isOwnSignIn = options.auth !== undefined && (error instanceof AuthError || error instanceof RefusedError);
      const isFinal = errorCode(error) === 'ABORTED' || isRefusal(error, ...NO_RIGHTS) || isOwnSignIn;
      const isLocked = isRefusal(error, ...CODES.locked);
      if (!(error instanceof IrReturnsError) || (isFinal && !isLocked)) throw error;
      this.failure = error;
      this.state = isLocked ? 'locked' : 'unreachable';
      return;
    }
    task.hasAskedIr = true;
    this.state = 'read';
    this.findKeysBehind();
    this.#ignoreOtherAccounts();
  }

  findKeysBehind(): void {
    const { now } = this.readAt;
    this.behindKeys = keysBehind(this.#history, this.#task.remote, recentBy(now, this.#task.timeLimits.catchUpMs));
    this.outdatedKeys = new Set(this.behindKeys);
    for (const key of this.behindKeys) {
      const lagMs = now - Date.parse(this.#history.partsUnder(key).at(-1)?.filedAt as string);
      this.longestLagMs = Math.max(this.longestLagMs, lagMs);
    }
  }

  /** Notes that IR accepted a part whose attempt began at `startedAt`. */
  wrote(key: string | null, startedAt: number): void {
    if (key) for (const keys of [this.outdatedKeys, this.#writtenKeys]) keys.add(key);
    this.#activeAt = Math.max(this.#activeAt, startedAt);
    this.#longestPauseMs = LONGEST_PAUSE_MS;
  }

  /** True if so long has passed that all must be read again before anything is sent. */
  hasExpired(): boolean {
    const { remote, clock } = this.#task;
    if (this.#hasExpired || clock.now() - this.#activeAt <= this.#longestPauseMs) return this.#hasExpired;
    this.#hasExpired = true;
    // So that a reading which is merely slow is not repeated for ever.
    this.#longestPauseMs *= 2;
    remote.forget(remote.submissions.map(({ key }) => key));
    this.state = 'stale';
    return true;
  }

  /** A filing made under another identifier is this account's only if IR shows it here. */
  #ignoreOtherAccounts(): void {
    const { staged, remote, filing } = this.#task;
    const isAbsent = (key: string): boolean => !remote.get(key) && !this.behindKeys.includes(key);
    const isForeign = (each: FilingState): boolean =>
      each.identifier !== staged.header.identifier &&
      each.status === 'filed' &&
      this.#history.keysOf(each).every(isAbsent);
    if (filing && isForeign(filing)) this.#task.setFiling(undefined);
    this.#history.ignoreFilings(isForeign);
  }

  /** Retrieving a very long return takes far more time and memory than sending one. */
  #skipping(): ((key: string) => boolean) | undefined {
    const { filing } = this.#task;
    if (!filing || !this.#job.source || filing.lineCount <= MAX_LINES_TO_RECHECK) return undefined;
    const acknowledged = filing.status === 'filed' ? new Set(this.#history.keysOf(filing)) : this.#writtenKeys;
    return (key) => acknowledged.has(key);
  }
}
