import { FORMS } from '../returns/forms/index.js';
import type { UnknownPartFacts } from './decide.js';
import { type Evidence, evidenceOf, recentBy } from './evidence.js';
import type { Job } from './findings.js';
import { fingerprintLine, isSameChecksum } from './fingerprint.js';
import type { FilingState, History, PartState } from './journal/history.js';
import type { LastRead } from './last-read.js';
import type { Task } from './task.js';

/** A part whose outcome is unknown, with what `decide` needs to know of it. */
export interface UnknownPart extends UnknownPartFacts, Evidence {
  filing: FilingState;
  part: PartState;
  /** The time on the run's clock at which `inFlightMs`, or after that `listingDelayMs`, runs out for it. */
  nextDeadline: number;
}

/** Keeps track of the parts whose outcome is unknown, and of how long each has been so. */
export class UnknownParts {
  /** The parts of which IR has refused a second copy. */
  readonly refusedAsRepeat = new Set<PartState>();
  readonly #task: Task;
  readonly #job: Job;
  readonly #history: History;
  readonly #clocks = new Map<PartState, { at: number; ageMs: number }>();

  constructor(task: Task, job: Job, history: History) {
    this.#task = task;
    this.#job = job;
    this.#history = history;
  }

  /** The parts to ask IR about. They include any that the latest filing gave up on, since it may have arrived late. */
  get parts(): { filing: FilingState; part: PartState }[] {
    const { filings } = this.#history;
    const isUnsettled = (filing: FilingState, { status, submissionKey, wentUnanswered }: PartState): boolean =>
      status === 'unknown' ||
      (status === 'filed' && !submissionKey && !FORMS[filing.form].unlisted) ||
      (status === 'not-filed' && wentUnanswered && filing === filings.at(-1));
    return filings.flatMap((filing) =>
      filing.parts.flatMap((part) => (isUnsettled(filing, part) ? { filing, part } : [])),
    );
  }

  /**
   * Starts a part's clock. `inFlightMs` runs from now even for an earlier run's part, because nothing says when a
   * killed or suspended process last wrote to its socket.
   */
  startClock(part: PartState): void {
    const { clock } = this.#task;
    const ageMs = Math.max(0, clock.now() - Date.parse(part.attemptedAt as string)) || 0;
    this.#clocks.set(part, { at: clock.elapsed(), ageMs });
  }

  /** A part that IR shows comes first: once it is recorded, its submission cannot be mistaken for another part's. */
  async nextToSettle(lastRead: LastRead): Promise<UnknownPart | undefined> {
    const { filing: own, options, batch } = this.#task;
    const unsettled: UnknownPart[] = [];
    for (const { filing, part } of this.parts) {
      const found = await this.#examine(filing, part, lastRead);
      if (found.shows === 'part') return found;
      // A finished filing or a dry run sends nothing, so it can leave some parts for a later run to settle.
      const canBeLeft =
        (own?.status === 'filed' && filing !== own) || (options.dryRun && (filing === own || filing.batch === batch));
      if (part.status !== 'not-filed' && !canBeLeft) unsettled.push(found);
    }
    return unsettled.find(({ isOwn }) => !isOwn) ?? unsettled[0];
  }

  async #examine(filing: FilingState, part: PartState, lastRead: LastRead): Promise<UnknownPart> {
    const { remote, staged, timeLimits, options } = this.#task;
    const { inFlightMs, listingDelayMs } = timeLimits;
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
        isRecent: recentBy(lastRead.readAt.now, listingDelayMs),
      }) ?? (await this.#askJob(filing, part, target, isOwn));

    const mayBeRefused = isOwn && part.action === 'original' && originals === 'by-payer' && options.filer === 'single';
    const isSafeToRepeat =
      part.action !== 'original' ||
      originals !== 'by-payer' ||
      (mayBeRefused && !(await remote.askSingleFilersKey()).isMultiFiler);

    const { at, ageMs } = this.#clocks.get(part) ?? { at: lastRead.readAt.elapsed, ageMs: 0 };
    const arrivedBy = at + inFlightMs;
    const shownBy = Math.max(arrivedBy, arrivedBy + Math.max(listingDelayMs, 2 * lastRead.longestLagMs) - ageMs);
    const canStillArrive = lastRead.readAt.elapsed < arrivedBy;
    return {
      ...evidence,
      filing,
      part,
      isOwn,
      canStillArrive,
      wouldShowByNow: lastRead.readAt.elapsed >= shownBy,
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
