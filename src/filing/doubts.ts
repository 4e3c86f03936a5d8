import { FORMS } from '../returns/forms/index.js';
import type { Doubt } from './decide.js';
import { type Evidence, evidenceOf, recentBy } from './evidence.js';
import type { Job } from './findings.js';
import { fingerprintLine, isSameChecksum } from './fingerprint.js';
import type { FilingState, History, PartState } from './journal/history.js';
import type { Task } from './task.js';
import type { View } from './view.js';

/** A part in doubt, with what `decide` needs to know of it. */
export interface OpenPart extends Doubt, Evidence {
  filing: FilingState;
  part: PartState;
  /** The time on the run's clock at which the next of its allowances ends. */
  nextDeadline: number;
}

/** Keeps track of the parts whose outcome is unknown, and of how long each has been so. */
export class Doubts {
  /** The parts of which IR has refused a second copy. */
  readonly refusedAsRepeat = new Set<PartState>();
  readonly #task: Task;
  readonly #job: Job;
  readonly #history: History;
  readonly #noticed = new Map<PartState, { at: number; ageMs: number }>();

  constructor(task: Task, job: Job, history: History) {
    this.#task = task;
    this.#job = job;
    this.#history = history;
  }

  /** The parts to ask IR about. One that was given up on may have arrived since, if nothing has followed it. */
  get parts(): { filing: FilingState; part: PartState }[] {
    const { filings } = this.#history;
    const isOpen = (filing: FilingState, { status, submissionKey, wentUnanswered }: PartState): boolean =>
      status === 'unknown' ||
      (status === 'filed' && !submissionKey && !FORMS[filing.form].unlisted) ||
      (status === 'not-filed' && wentUnanswered && filing === filings.at(-1));
    return filings.flatMap((filing) => filing.parts.flatMap((part) => (isOpen(filing, part) ? { filing, part } : [])));
  }

  /**
   * Starts a part's clock. `inFlightMs` runs from now even for an earlier run's part, because nothing says when a
   * killed or suspended process last wrote to its socket.
   */
  notice(part: PartState): void {
    const { clock } = this.#task;
    const ageMs = Math.max(0, clock.now() - Date.parse(part.attemptedAt as string)) || 0;
    this.#noticed.set(part, { at: clock.elapsed(), ageMs });
  }

  /** The one to deal with first: a part that IR shows, since its submission is then no stranger to the others. */
  async first(view: View): Promise<OpenPart | undefined> {
    const { filing: own, options, batch } = this.#task;
    const open: OpenPart[] = [];
    for (const { filing, part } of this.parts) {
      const found = await this.#examine(filing, part, view);
      if (found.shows === 'part') return found;
      // Nothing will be sent by a finished filing or a dry run, so what they can leave for later, they do.
      const canBeLeft =
        (own?.status === 'filed' && filing !== own) || (options.dryRun && (filing === own || filing.batch === batch));
      if (part.status !== 'not-filed' && !canBeLeft) open.push(found);
    }
    return open.find(({ isOwn }) => !isOwn) ?? open[0];
  }

  async #examine(filing: FilingState, part: PartState, view: View): Promise<OpenPart> {
    const { remote, staged, allowances, options } = this.#task;
    const { inFlightMs, listingDelayMs } = allowances;
    const history = this.#history;
    const { originals, lines } = FORMS[filing.form];
    const isOwn = filing === this.#task.filing && filing.digest === staged.digest;
    const source = isOwn ? this.#job.source : undefined;
    const records = source && (lines ? source.linesOf(filing, filing.parts.indexOf(part)) : [staged.header]);
    const sent = records?.map((record, index) => fingerprintLine(record, index, remote.comparison));

    const isKeyless = part.action !== 'original' && originals !== 'many' && remote.submissions.length === 1;
    const target = history.targetOf(filing, part) ?? (isKeyless ? remote.submissions[0]?.key : undefined);
    const evidence =
      evidenceOf({
        history,
        remote,
        filing,
        part,
        target,
        sent,
        isRecent: recentBy(view.readAt.now, listingDelayMs),
      }) ?? (await this.#askJob(filing, part, target, isOwn));

    const mayBeRefused = isOwn && part.action === 'original' && originals === 'by-payer' && options.filer === 'single';
    const isSafeToRepeat =
      part.action !== 'original' ||
      originals !== 'by-payer' ||
      (mayBeRefused && !(await remote.askSingleFilersKey()).isMultiFiler);

    const { at, ageMs } = this.#noticed.get(part) ?? { at: view.readAt.elapsed, ageMs: 0 };
    const arrivedBy = at + inFlightMs;
    const shownBy = Math.max(arrivedBy, arrivedBy + Math.max(listingDelayMs, 2 * view.longestLagMs) - ageMs);
    const canStillArrive = view.readAt.elapsed < arrivedBy;
    return {
      ...evidence,
      filing,
      part,
      isOwn,
      canStillArrive,
      wouldShowByNow: view.readAt.elapsed >= shownBy,
      isSafeToRepeat,
      isAdmitted: part.isInError === true || part.status === 'filed',
      wasRefusedAsRepeat: this.refusedAsRepeat.has(part),
      nextDeadline: canStillArrive ? arrivedBy : shownBy,
    };
  }

  async #askJob(filing: FilingState, part: PartState, key: string | undefined, isOwn: boolean): Promise<Evidence> {
    const isShown = isOwn ? await this.#job.showsPart?.(this.#history, filing, part) : undefined;
    if (isShown !== undefined) return { shows: isShown ? 'part' : 'nothing', key };
    const isAsBefore = !part.before || isSameChecksum(this.#task.remote.get(key)?.checksum, part.before);
    return { shows: isAsBefore ? 'hidden' : 'unclear', key };
  }
}
