import { randomBytes } from 'node:crypto';
import pLimit from 'p-limit';
import type { IrReturnsError } from '../common/errors.js';
import type { Problem } from '../common/problem.js';
import { FORMS } from '../returns/forms/index.js';
import { decide, type Facts, type StopRule } from './decide.js';
import type { Findings, Job, PartSource, Plan } from './findings.js';
import type { PartSummary } from './input/staged-return.js';
import type { FilingState, History, PartState } from './journal/history.js';
import { type Recorder, withRecorder } from './journal/recorder.js';
import type { PartPlan } from './journal/records.js';
import { LastRead } from './last-read.js';
import { stopError } from './messages.js';
import { PartContents } from './part-contents.js';
import { Attempt } from './send.js';
import type { Task } from './task.js';
import type { Change } from './types.js';
import { type UnknownPart, UnknownParts } from './unknown-parts.js';
import { behindWarning, offlineWarning } from './warnings.js';

const MAX_ATTEMPTS = 3;
const DEFAULT_CONCURRENCY = 4;
const FIRST_POLL_MS = 1000;
const LONGEST_POLL_MS = 30_000;

export interface Outcome {
  /** The parts that were not yet filed when the run began. */
  outstanding: PartPlan[];
  changes: Change[];
  warnings: Problem[];
}

const isUnfiled = ({ status }: PartState): boolean => status !== 'filed';

/** The loop round `decide`: gathers the facts, and carries out each step. */
class Reconciler {
  readonly #task: Task;
  readonly #job: Job;
  readonly #recorder: Recorder;
  readonly #lastRead: LastRead;
  readonly #unknownParts: UnknownParts;
  readonly #stop: AbortSignal;
  readonly #outcome: Outcome = { outstanding: [], changes: [], warnings: [] };
  #unknownPart: UnknownPart | undefined;
  #findings: Findings | undefined;
  #hasCompared = false;
  #hasSent = false;
  /** How many answers were lost since a part was last filed. */
  #lostAnswers = 0;
  #waiting: { since: number; pollMs: number } | undefined;
  /** A part was refused as locked, so nothing needs reading before the next try. */
  #isPartLocked = false;
  /** The next part, summarised while the one before it was being sent. */
  #prepared: PartContents | undefined;

  constructor(task: Task, job: Job, recorder: Recorder) {
    this.#task = task;
    this.#job = job;
    this.#recorder = recorder;
    this.#lastRead = new LastRead(task, job, recorder.history);
    this.#unknownParts = new UnknownParts(task, job, recorder.history);
    const { signal } = task.options;
    this.#stop = signal ? AbortSignal.any([recorder.lost, signal]) : recorder.lost;
  }

  async run(): Promise<Outcome> {
    const task = this.#task;
    const lastRead = this.#lastRead;
    task.setFiling(this.#job.earlier(this.#recorder.history));
    this.#outcome.outstanding = task.filing?.parts.filter(isUnfiled) ?? [];
    for (const { part } of this.#unknownParts.parts) this.#unknownParts.startClock(part);

    for (let step = decide(this.#facts()); step.action !== 'done'; step = decide(this.#facts())) {
      const { failure, behindKeys } = lastRead;
      if (step.action === 'stop')
        throw stopError(step.rule, task, {
          findings: this.#findings,
          unknownPart: this.#unknownPart,
          failure,
          behindKeys,
        });
      if (step.action === 'wait') await this.#wait(step.rule);
      else if (step.action === 'look') await this.#look();
      else if (step.action === 'compare') await this.#compare();
      else if (step.action === 'send') await this.#send(task.filing as FilingState);
      else if (step.action === 'begin') await this.#begin(this.#findings?.plan as Plan);
      else if (step.action === 'adopt') await this.#adopt(this.#findings?.alreadyHeld as Plan);
      else await this.#settle(this.#unknownPart as UnknownPart, step.action === 'record-filed');
    }
    // A run that sends nothing may have written nothing, and so not have noticed a suspended one that woke meanwhile.
    if (!this.#hasSent && !task.options.dryRun) await this.#recorder.checkStillOnlyWriter();
    if (lastRead.state !== 'read')
      this.#outcome.warnings.push(offlineWarning(task, lastRead.failure as IrReturnsError));
    // A dry run sends nothing, so a part that is now filed was found at IR.
    if (task.options.dryRun && task.filing) this.#outcome.outstanding = task.filing.parts.filter(isUnfiled);
    return this.#outcome;
  }

  #facts(): Facts {
    const { filing, options, remote, staged, clock, timeLimits } = this.#task;
    const isFinished = filing?.status === 'filed';
    const mayBeFiledTwice = ({ action, wentUnanswered }: PartState): boolean => action === 'original' && wentUnanswered;
    const isClean = isFinished && (FORMS[filing.form].originals !== 'by-payer' || !filing.parts.some(mayBeFiledTwice));
    return {
      ir: this.#lastRead.state,
      isBehind: this.#lastRead.isBehind,
      needsIrUpToDate: !this.#findings && (remote.isIncomplete || this.#job.needsIrUpToDate(this.#recorder.history)),
      isFinishedCleanly: isClean && filing.identifier === staged.header.identifier && this.#job.isRerunOffline,
      part: this.#unknownPart,
      findings: this.#findings,
      filing: filing ? (isFinished ? 'finished' : 'open') : 'none',
      hasAttemptsLeft: this.#lostAnswers < MAX_ATTEMPTS,
      hasTimeLeft: (this.#waiting ? clock.elapsed() - this.#waiting.since : 0) < timeLimits.maxWaitMs,
      dryRun: options.dryRun === true,
      hasOverride: options.additional === true || options.scope !== undefined,
      hasScope: options.scope !== undefined,
      maxDeletions: options.maxDeletions,
    };
  }

  async #look(): Promise<void> {
    const task = this.#task;
    const lastRead = this.#lastRead;
    const { history } = this.#recorder;
    const open = this.#unknownParts.parts;
    if (open.some(({ part }) => part.status === 'unknown') && !this.#waiting) task.report('settling');
    this.#stop.throwIfAborted();
    this.#findings = undefined;
    const amending = open.filter(({ part }) => part.action !== 'original');
    await lastRead.read(
      amending.flatMap(({ filing, part }) => history.targetOf(filing, part) ?? task.remote.listedKeys),
    );
    // A dry run can show its plan without IR.
    if (lastRead.state !== 'read' && task.options.dryRun && this.#job.source && !task.options.auth) {
      this.#outcome.warnings.push(offlineWarning(task, lastRead.failure as IrReturnsError));
      task.remote.assume(history);
      lastRead.state = 'read';
    }
    if (lastRead.state === 'read') this.#unknownPart = await this.#unknownParts.nextToSettle(lastRead);
  }

  async #wait(rule: StopRule): Promise<void> {
    const { clock, timeLimits } = this.#task;
    const now = clock.elapsed();
    if (!this.#waiting && !rule.startsWith('part-')) this.#task.report('waiting-for-ir');
    this.#waiting ??= { since: now, pollMs: FIRST_POLL_MS };
    const { since, pollMs } = this.#waiting;
    const deadlines = [now + pollMs, since + timeLimits.maxWaitMs, this.#unknownPart?.nextDeadline ?? now];
    const until = Math.min(...deadlines.filter((deadline) => deadline > now));
    await clock.sleep(Math.ceil(until - now), this.#stop);
    this.#waiting.pollMs = Math.min(2 * pollMs, LONGEST_POLL_MS);
    this.#lastRead.state = this.#isPartLocked && !this.#unknownPart ? 'read' : 'stale';
    this.#isPartLocked = false;
  }

  async #settle({ filing, part, key }: UnknownPart, isFiled: boolean): Promise<void> {
    const about = { filingId: filing.filingId, partIndex: filing.parts.indexOf(part) };
    const confirmedBy = part.confirmedBy ?? 'retrieval';
    await this.#recorder.record(
      isFiled
        ? { type: 'filed', ...about, gatewayId: part.gatewayId, submissionKey: key ?? null, confirmedBy }
        : { type: 'not-filed', ...about, confirmedBy: 'retrieval' },
    );
    if (isFiled) this.#madeProgress();
    this.#waiting = undefined;
    this.#lastRead.findKeysBehind();
    this.#unknownPart = await this.#unknownParts.nextToSettle(this.#lastRead);
  }

  async #compare(): Promise<void> {
    const task = this.#task;
    const { behindKeys } = this.#lastRead;
    const findings = await this.#job.compare(this.#recorder.history, behindKeys);
    const isOtherFiling = !findings.earlier || findings.earlier !== task.filing;
    this.#findings = findings;
    if (!this.#unknownPart || findings.earlier) task.setFiling(findings.earlier);
    // The result describes the whole run, so it comes from the first comparison.
    if (this.#hasCompared) return;
    this.#hasCompared = true;
    if (isOtherFiling)
      this.#outcome.outstanding = findings.earlier?.parts.filter(isUnfiled) ?? findings.plan?.parts ?? [];
    this.#outcome.changes = findings.changes ?? [];
    this.#outcome.warnings.push(...findings.warnings);
    if (task.filing?.status === 'filed' && behindKeys.length > 0)
      this.#outcome.warnings.push(behindWarning(behindKeys));
  }

  async #begin(plan: Plan): Promise<void> {
    const { staged, client, batch, remote } = this.#task;
    const { period, digest, unordered, totals, lines, header } = staged;
    const filingId = randomBytes(6).toString('hex');
    const where = { environmentName: client.environmentName, ...period, identifierType: header.identifierType };
    const optionalValues = staged.optionalValues.length > 0 ? staged.optionalValues : undefined;
    const what = { digest, unordered, optionalValues, totals, lineCount: lines.length, batch };
    const earlierKeys = remote.submissions.map(({ key }) => key);
    this.#task.setFiling(
      await this.#recorder.record({ type: 'begun', filingId, ...where, ...what, earlierKeys, ...plan }),
    );
  }

  /** Records that IR holds the input already. */
  async #adopt(plan: Plan): Promise<void> {
    this.#task.setFiling(undefined);
    if (plan.parts.length > 0 && !this.#task.options.dryRun) await this.#begin(plan);
    if (!this.#hasSent) this.#outcome.outstanding = [];
    this.#unknownPart = undefined;
    this.#findings = { warnings: [] };
  }

  /** Sends the next part; or, if they are separate originals, all that are left, a few at a time. */
  async #send(filing: FilingState): Promise<void> {
    const task = this.#task;
    const left = filing.parts.filter(isUnfiled);
    // Certificates go one request at a time, because a crash loses the key of each that is on its way.
    const areSeparate = !FORMS[filing.form].unlisted && filing.parts.every(({ action }) => action === 'original');
    if (!this.#hasSent) task.report('sending');
    this.#hasSent = true;

    const source = (this.#findings?.source ?? this.#job.source) as PartSource;
    const ready = this.#prepared?.source === source ? this.#prepared : undefined;
    const contentsOf = (part: PartState): PartContents =>
      ready?.part === part ? ready : new PartContents(task, filing, part, source);
    const going = areSeparate ? left : left.slice(0, 1);
    const next = left[going.length];
    this.#prepared = next && contentsOf(next);
    // A failure is thrown when that part's turn comes.
    const preparing = this.#prepared?.summary().catch(() => {});

    const errors: unknown[] = [];
    let isAnswerLost = false;
    // After a failure no new part starts, but those on their way are answered and recorded.
    const mayStart = (): boolean => errors.length === 0 && this.#lastRead.state === 'read';
    await pLimit(task.options.maxConcurrency ?? DEFAULT_CONCURRENCY).map(going, async (part) => {
      if (!mayStart()) return;
      try {
        const contents = contentsOf(part);
        const summary = await contents.summary();
        if (mayStart() && (await this.#attemptPart(contents, summary))) isAnswerLost = true;
      } catch (error) {
        errors.push(error);
      }
    });
    await preparing;
    if (errors.length > 0) throw this.#recorder.lost.aborted ? this.#recorder.lost.reason : errors[0];
    if (isAnswerLost) this.#lostAnswers++;
    this.#isPartLocked = this.#lastRead.state === 'locked';
  }

  /** Makes one attempt. True if the part's outcome is then unknown. */
  async #attemptPart(contents: PartContents, summary: PartSummary): Promise<boolean> {
    const lastRead = this.#lastRead;
    const { part } = contents;
    const attempt = new Attempt(this.#task, this.#recorder, contents);
    const startedAt = this.#task.clock.now();
    const outcome = await attempt.send(lastRead, summary);
    lastRead.failure = attempt.failure ?? lastRead.failure;
    if (outcome === 'filed') {
      lastRead.wrote(part.submissionKey, startedAt);
      if (this.#unknownPart?.part === part) this.#unknownPart = undefined;
      this.#madeProgress();
    } else if (outcome === 'locked' && lastRead.state === 'read') lastRead.state = 'locked';
    if (outcome === 'filed' || outcome === 'locked' || outcome === 'held-back') return false;

    if (outcome === 'refused-as-repeat') this.#unknownParts.refusedAsRepeat.add(part);
    this.#unknownParts.startClock(part);
    lastRead.state = 'stale';
    this.#waiting = undefined;
    return true;
  }

  #madeProgress(): void {
    this.#lostAnswers = 0;
    this.#waiting = undefined;
    if (this.#task.filing) this.#task.report('sending');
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
