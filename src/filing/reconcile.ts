import { randomBytes } from 'node:crypto';
import pLimit from 'p-limit';
import { AuthError, errorCode, IrReturnsError, RefusedError } from '../common/errors.js';
import type { Problem } from '../common/problem.js';
import { FORMS } from '../returns/forms/index.js';
import { decide, type Facts, type StopRule } from './decide.js';
import { Doubts, type Look, type OpenPart } from './doubts.js';
import { keysBehind, recentBy } from './evidence.js';
import type { Findings, Job, Plan } from './findings.js';
import type { FilingState, History, PartState } from './journal/history.js';
import { type Recorder, withRecorder } from './journal/recorder.js';
import type { PartPlan } from './journal/records.js';
import { stopError } from './messages.js';
import { CODES, isRefusal } from './remote-state.js';
import { Attempt } from './send.js';
import type { Task } from './task.js';
import type { Change } from './types.js';
import { behindWarning, offlineWarning } from './warnings.js';

const MAX_ATTEMPTS = 3;
const DEFAULT_CONCURRENCY = 4;
const FIRST_POLL_MS = 1000;
const LONGEST_POLL_MS = 30_000;
/** Past this, lines that IR has acknowledged are not retrieved again unless there is a reason to doubt them. */
const MAX_LINES_TO_RECHECK = 100_000;
/** After a longer pause, as when a laptop sleeps, another computer may have filed. */
const LONGEST_PAUSE_MS = 120_000;
/** IR's codes for a caller with no right to the payer. */
const NO_RIGHTS = [3, 4, 5];

export interface Outcome {
  /** The parts that were not yet filed when the run began. */
  outstanding: PartPlan[];
  changes: Change[];
  warnings: Problem[];
}

/** The loop round `decide`: gathers the facts, and carries out each step. */
class Reconciler {
  readonly #task: Task;
  readonly #job: Job;
  readonly #recorder: Recorder;
  readonly #history: History;
  readonly #doubts: Doubts;
  readonly #stop: AbortSignal;
  #ir: Facts['ir'] = 'stale';
  /** Why IR is unreachable or locked, or why an attempt got no answer. */
  #failure: IrReturnsError | undefined;
  #look: Look = { now: 0, elapsed: 0, longestLagMs: 0 };
  #behindKeys: string[] = [];
  /** The submissions that hold more than the last reading showed. */
  #outdatedKeys = new Set<string>();
  readonly #writtenKeys = new Set<string>();
  #doubt: OpenPart | undefined;
  #found: Findings | undefined;
  #lostAnswers = 0;
  /** When the run last began something that would show another's work: a reading of IR, or a part that IR took. */
  #activeAt = 0;
  /** How long a pause is too long. It grows, so that a reading which is merely slow is not repeated for ever. */
  #longestPauseMs = LONGEST_PAUSE_MS;
  #waiting: { since: number; pollMs: number } | undefined;
  /** A part was refused as locked. Nothing needs reading again before the next try. */
  #isPartLocked = false;
  #outstanding: PartPlan[] | undefined;
  #changes: Change[] | undefined;
  readonly #warnings: Problem[] = [];

  constructor(task: Task, job: Job, recorder: Recorder) {
    this.#task = task;
    this.#job = job;
    this.#recorder = recorder;
    this.#history = recorder.history;
    this.#doubts = new Doubts(task, job, recorder.history);
    const { signal } = task.options;
    this.#stop = signal ? AbortSignal.any([recorder.lost, signal]) : recorder.lost;
  }

  async run(): Promise<Outcome> {
    const { identifier, identifierType } = this.#task.staged.header;
    // Two account ids of one payer are two accounts, whatever IR lists under each.
    const isOtherAccount = (filing: FilingState): boolean =>
      filing.identifier.length > 9 && filing.identifier !== identifier;
    if (identifierType === 'ACC') this.#history.setAside(isOtherAccount);
    this.#takeUp(this.#job.earlier(this.#history));
    for (const { part } of this.#doubts.parts) this.#doubts.notice(part);

    for (;;) {
      const step = decide(this.#facts());
      if (step.action === 'stop') throw this.#error(step.rule);
      if (step.action === 'done') return this.#outcome();
      if (step.action === 'wait') await this.#wait(step.rule);
      else if (step.action === 'look') await this.#askIr();
      else if (step.action === 'compare') await this.#compare();
      else if (step.action === 'send') await this.#send();
      else if (step.action === 'begin') await this.#begin(this.#found?.plan as Plan);
      else if (step.action === 'adopt') await this.#adopt(this.#found as Findings);
      else await this.#settle(this.#doubt as OpenPart, step.action === 'record-filed');
    }
  }

  #facts(): Facts {
    const { filing, options, remote, staged, clock, allowances } = this.#task;
    const isFinished = filing?.status === 'filed';
    const mayBeDoubled = ({ action, wentUnanswered }: PartState): boolean => action === 'original' && wentUnanswered;
    const isClean = isFinished && (FORMS[filing.form].originals !== 'by-payer' || !filing.parts.some(mayBeDoubled));
    return {
      ir: this.#ir,
      isBehind: this.#behindKeys.length > 0 || remote.isIncomplete,
      needsCurrentView:
        this.#ir === 'read' && !this.#found && (remote.isIncomplete || this.#job.needsCurrentView(this.#history)),
      isFinishedCleanly: isClean && filing.identifier === staged.header.identifier && this.#job.isRerunOffline,
      doubt: this.#doubt,
      found: this.#found,
      filing: filing ? (isFinished ? 'finished' : 'open') : 'none',
      hasAttemptsLeft: this.#lostAnswers < MAX_ATTEMPTS,
      hasTimeLeft: clock.elapsed() - (this.#waiting?.since ?? clock.elapsed()) < allowances.maxWaitMs,
      dryRun: options.dryRun === true,
      insists: options.additional === true || options.scope !== undefined,
      hasScope: options.scope !== undefined,
      maxDeletions: options.maxDeletions,
    };
  }

  #takeUp(filing: FilingState | undefined): void {
    if (filing !== this.#task.filing) this.#outstanding = filing?.parts.filter(({ status }) => status !== 'filed');
    this.#task.takeUp(filing);
  }

  async #askIr(): Promise<void> {
    const task = this.#task;
    const { remote, clock, allowances, options } = task;
    const history = this.#history;
    const open = this.#doubts.parts;
    if (open.some(({ part }) => part.status === 'unknown') && !this.#waiting) task.report('settling');
    this.#stop.throwIfAborted();
    remote.forget([...this.#outdatedKeys, ...open.map(({ filing, part }) => history.targetOf(filing, part))]);
    if (open.some(({ part }) => part.action !== 'original' && !part.target)) remote.forget(remote.listedKeys);
    const [now, elapsed] = [clock.now(), clock.elapsed()];
    this.#found = undefined;
    this.#activeAt = now;
    try {
      const onProgress = (lineCount: number): void => task.report('retrieving', lineCount);
      await remote.read(history, { alsoKeys: this.#job.keys, skips: this.#skipping(), onProgress });
      task.hasAskedIr = true;
    } catch (error) {
      const isOwnSignIn = options.auth !== undefined && (error instanceof AuthError || error instanceof RefusedError);
      const isFinal = errorCode(error) === 'ABORTED' || isRefusal(error, ...NO_RIGHTS) || isOwnSignIn;
      const isLocked = isRefusal(error, ...CODES.locked);
      if (!(error instanceof IrReturnsError) || (isFinal && !isLocked)) throw error;
      this.#failure = error;
      this.#ir = isLocked ? 'locked' : 'unreachable';
      if (!options.dryRun || !this.#job.source || options.auth) return;
      // A dry run can show its plan without IR.
      this.#warnings.push(offlineWarning(task, error));
      remote.assume(history);
    }
    this.#ir = 'read';
    this.#look = { ...this.#look, now, elapsed };
    this.#behindKeys = keysBehind(history, remote, recentBy(now, allowances.catchUpMs));
    this.#outdatedKeys = new Set(this.#behindKeys);
    for (const key of this.#behindKeys) {
      const lagMs = now - Date.parse(history.partsUnder(key).at(-1)?.filedAt as string);
      this.#look.longestLagMs = Math.max(this.#look.longestLagMs, lagMs);
    }
    this.#setAsideOtherAccounts();
    this.#doubt = await this.#doubts.first(this.#look);
  }

  /** A filing made under another identifier is this account's only if IR shows it here. */
  #setAsideOtherAccounts(): void {
    const { staged, remote } = this.#task;
    const isAbsent = (key: string): boolean => !remote.get(key) && !this.#behindKeys.includes(key);
    const isForeign = (filing: FilingState): boolean =>
      filing.identifier !== staged.header.identifier &&
      filing.status === 'filed' &&
      this.#history.keysOf(filing).every(isAbsent);
    if (this.#task.filing && isForeign(this.#task.filing)) this.#takeUp(undefined);
    this.#history.setAside(isForeign);
  }

  /** Retrieving a very long return takes far more time and memory than sending one. */
  #skipping(): ((key: string) => boolean) | undefined {
    const { filing } = this.#task;
    const history = this.#history;
    if (!filing || !this.#job.source || filing.lineCount <= MAX_LINES_TO_RECHECK) return undefined;
    const acknowledged = filing.status === 'filed' ? new Set(history.keysOf(filing)) : this.#writtenKeys;
    return (key) => acknowledged.has(key);
  }

  async #wait(rule: StopRule): Promise<void> {
    const { clock, allowances } = this.#task;
    const now = clock.elapsed();
    if (!this.#waiting && !rule.startsWith('part-')) this.#task.report('waiting-for-ir');
    this.#waiting ??= { since: now, pollMs: FIRST_POLL_MS };
    const { since, pollMs } = this.#waiting;
    const deadlines = [now + pollMs, since + allowances.maxWaitMs, this.#doubt?.nextDeadline ?? now];
    const until = Math.min(...deadlines.filter((deadline) => deadline > now));
    await clock.sleep(Math.ceil(until - now), this.#stop);
    this.#waiting.pollMs = Math.min(2 * pollMs, LONGEST_POLL_MS);
    this.#ir = this.#isPartLocked && !this.#doubt ? 'read' : 'stale';
    this.#isPartLocked = false;
  }

  async #settle({ filing, part, key }: OpenPart, isFiled: boolean): Promise<void> {
    const about = { filingId: filing.filingId, partIndex: filing.parts.indexOf(part) };
    const confirmedBy = part.confirmedBy ?? 'retrieval';
    await this.#recorder.record(
      isFiled
        ? { type: 'filed', ...about, gatewayId: part.gatewayId, submissionKey: key ?? null, confirmedBy }
        : { type: 'not-filed', ...about, confirmedBy: 'retrieval' },
    );
    if (isFiled) this.#madeProgress();
    this.#waiting = undefined;
    // IR has shown the part, and so all that went before it.
    this.#behindKeys = keysBehind(
      this.#history,
      this.#task.remote,
      recentBy(this.#look.now, this.#task.allowances.catchUpMs),
    );
    this.#outdatedKeys = new Set(this.#behindKeys);
    this.#doubt = await this.#doubts.first(this.#look);
  }

  async #compare(): Promise<void> {
    const found = await this.#job.compare(this.#history, this.#behindKeys);
    const hasSent = this.#changes !== undefined;
    const outstanding = this.#outstanding;
    this.#found = found;
    if (!this.#doubt || found.earlier) this.#takeUp(found.earlier);
    if (hasSent) this.#outstanding = outstanding;
    else this.#outstanding = found.earlier ? this.#outstanding : found.plan?.parts;
    this.#changes ??= found.changes ?? [];
    if (!hasSent) this.#warnings.push(...found.warnings);
    if (!hasSent && this.#task.filing?.status === 'filed' && this.#behindKeys.length > 0) {
      this.#warnings.push(behindWarning(this.#behindKeys));
    }
  }

  async #begin(plan: Plan): Promise<void> {
    const { staged, client, batch, remote } = this.#task;
    const { period, digest, unordered, totals, lines, header } = staged;
    const filing = await this.#recorder.record({
      type: 'begun',
      filingId: randomBytes(6).toString('hex'),
      environmentName: client.environmentName,
      ...period,
      identifierType: header.identifierType,
      digest,
      unordered,
      totals,
      lineCount: lines.length,
      batch,
      earlierKeys: remote.submissions.map(({ key }) => key),
      ...plan,
    });
    this.#task.takeUp(filing);
  }

  /** Records that IR holds the input already. */
  async #adopt({ found, warnings }: Findings): Promise<void> {
    this.#task.takeUp(undefined);
    if (found && found.parts.length > 0 && !this.#task.options.dryRun) await this.#begin(found);
    this.#outstanding = [];
    this.#doubt = undefined;
    this.#found = { warnings };
  }

  /** Sends the next part; or, if they are separate originals, all that are left, a few at a time. */
  async #send(): Promise<void> {
    const task = this.#task;
    const filing = task.filing as FilingState;
    const source = this.#found?.source ?? this.#job.source;
    const left = filing.parts.filter(({ status }) => status !== 'filed');
    // Certificates go one request at a time, because a crash loses the key of each that is on its way.
    const areSeparate = !FORMS[filing.form].unlisted && filing.parts.every(({ action }) => action === 'original');
    const errors: unknown[] = [];
    let isAnswerLost = false;
    let wasPaused = false;
    const isReadingStale = (): boolean => (wasPaused ||= task.clock.now() - this.#activeAt > this.#longestPauseMs);
    if (this.#writtenKeys.size === 0 && !this.#waiting) task.report('sending');

    const send = async (part: PartState): Promise<void> => {
      if (errors.length > 0 || this.#ir !== 'read' || !source) return;
      const attempt = new Attempt(task, this.#recorder, filing, part, source);
      const startedAt = task.clock.now();
      const outcome = await attempt.send(this.#outdatedKeys, isReadingStale);
      this.#failure = attempt.failure ?? this.#failure;
      if (part.submissionKey) for (const keys of [this.#outdatedKeys, this.#writtenKeys]) keys.add(part.submissionKey);
      if (outcome === 'filed') {
        this.#activeAt = Math.max(this.#activeAt, startedAt);
        if (this.#doubt?.part === part) this.#doubt = undefined;
        return this.#madeProgress();
      }
      this.#isPartLocked = outcome === 'locked' && !isAnswerLost;
      if (outcome === 'locked' && this.#ir === 'read') this.#ir = 'locked';
      if (outcome === 'locked') return;
      this.#ir = 'stale';
      if (outcome === 'look-again') return task.remote.forget(task.remote.submissions.map(({ key }) => key));
      this.#waiting = undefined;
      isAnswerLost = true;
      if (outcome === 'refused-as-repeat') this.#doubts.refusedAsRepeat.add(part);
      this.#doubts.notice(part);
    };
    const limit = pLimit(task.options.maxConcurrency ?? DEFAULT_CONCURRENCY);
    // After a failure no new part starts, but those on their way are answered and recorded.
    await limit.map(areSeparate ? left : left.slice(0, 1), (part) => send(part).catch((error) => errors.push(error)));
    if (errors.length > 0) throw this.#recorder.lost.aborted ? this.#recorder.lost.reason : errors[0];
    if (isAnswerLost) this.#lostAnswers++;
    if (wasPaused) this.#longestPauseMs *= 2;
  }

  #madeProgress(): void {
    this.#lostAnswers = 0;
    this.#longestPauseMs = LONGEST_PAUSE_MS;
    this.#waiting = undefined;
    if (this.#task.filing) this.#task.report('sending');
  }

  #error(rule: StopRule): IrReturnsError {
    const situation = { found: this.#found, doubt: this.#doubt, failure: this.#failure, behindKeys: this.#behindKeys };
    return stopError(rule, this.#task, situation);
  }

  #outcome(): Outcome {
    const offline = this.#ir === 'read' ? [] : [offlineWarning(this.#task, this.#failure as IrReturnsError)];
    return {
      outstanding: this.#outstanding ?? [],
      changes: this.#changes ?? [],
      warnings: [...this.#warnings, ...offline],
    };
  }
}

/** Brings IR into line with one return, under the period's lock. */
export function reconcile(task: Task, jobFor: (history: History) => Job): Promise<Outcome> {
  const { journal, dryRun, signal } = task.options;
  signal?.throwIfAborted();
  const onWait = (): void => task.report('waiting-for-lock', 0);
  const work = (recorder: Recorder): Promise<Outcome> => new Reconciler(task, jobFor(recorder.history), recorder).run();
  return withRecorder(journal, task.periodName, work, { signal, onWait, dryRun, clock: task.clock });
}
