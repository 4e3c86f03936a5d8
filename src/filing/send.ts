import type { FileResult } from '../client/results.js';
import { isWrapped } from '../client/returns-client.js';
import { IrReturnsError, OutcomeUnknownError, RefusedError } from '../common/errors.js';
import { FORMS } from '../returns/forms/index.js';
import type { CheckedReturn, TaxReturn } from '../returns/types.js';
import {
  type Checksum,
  checksumAfter,
  checksumOf,
  type Fingerprint,
  fingerprintLine,
  isSameChecksum,
} from './fingerprint.js';
import type { PartSummary } from './input/staged-return.js';
import type { FilingState, PartState } from './journal/history.js';
import type { Recorder } from './journal/recorder.js';
import type { Entry } from './journal/records.js';
import type { LastRead } from './last-read.js';
import { isAddition, lineFinder } from './pairing.js';
import type { PartContents } from './part-contents.js';
import { CODES, isRefusal } from './remote-state.js';
import type { Task } from './task.js';

/** `held-back`: it was not sent, because IR must be asked again first. `no-key`: IR took it, and gave no key. */
export type Outcome = 'filed' | 'locked' | 'held-back' | 'unanswered' | 'refused-as-repeat' | 'no-key';

/** IR reports at most this many faults. */
const MAX_PROBLEMS = 200;

/** Codes that an earlier attempt must have met too: no return to amend, a wrong period, no reason, key or certificates. */
const LASTING_FAULTS: readonly (number | null)[] = [103, 104, 109, 997, 1002];

/** One attempt to send one part, recorded before it goes and after. */
export class Attempt {
  /** Why it got no answer, or why IR would not take it yet. */
  failure: IrReturnsError | undefined;
  readonly #task: Task;
  readonly #recorder: Recorder;
  readonly #filing: FilingState;
  readonly #part: PartState;
  readonly #contents: PartContents;
  readonly #about: { filingId: string; partIndex: number };
  readonly #target: string | undefined;

  constructor(task: Task, recorder: Recorder, contents: PartContents) {
    const { filing, part, partIndex } = contents;
    this.#task = task;
    this.#recorder = recorder;
    this.#filing = filing;
    this.#part = part;
    this.#contents = contents;
    this.#about = { filingId: filing.filingId, partIndex };
    this.#target = recorder.history.targetOf(filing, part);
  }

  async send(lastRead: LastRead, summary: PartSummary): Promise<Outcome> {
    const wasUnknown = this.#part.status === 'unknown';
    await this.#recordSending(summary, lastRead.outdatedKeys);
    if (lastRead.hasExpired()) {
      if (!wasUnknown) await this.#recorder.record({ type: 'not-filed', ...this.#about, confirmedBy: 'response' });
      return 'held-back';
    }
    let answer: FileResult;
    try {
      answer = await this.#post();
    } catch (error) {
      if (!(error instanceof IrReturnsError)) throw error;
      this.failure = error;
      if (!(error instanceof OutcomeUnknownError)) return this.#afterFailure(error, wasUnknown);
      const type = isRefusal(error.cause, CODES.inError) ? 'in-error' : 'unanswered';
      await this.#recorder.record({ type, ...this.#about });
      return 'unanswered';
    }
    // IR's schema lets it leave the key out.
    const key = answer.submissionKey ?? this.#target ?? null;
    await this.#recordFiled(answer.gatewayId, key, 'response');
    return key || FORMS[this.#filing.form].unlisted ? 'filed' : 'no-key';
  }

  /** Not async, so that any lines that are read are garbage as soon as they are encoded. */
  #post(): Promise<FileResult> {
    const { client, call } = this.#task;
    const header = this.#header();
    // Not the caller's signal: a part on its way is answered and recorded.
    const options = { ...call, signal: this.#recorder.lost };
    const encoded = this.#contents.takeEncoded();
    if (encoded && !isWrapped(client, 'file')) return client.fileEncoded(header, encoded, options);
    const request = FORMS[header.form].lines ? { ...header, lineItems: this.#contents.lines() } : header;
    return client.file(request as TaxReturn, options);
  }

  #header(): CheckedReturn {
    const { amendment: _given, submissionKey: _retrieved, ...header }: CheckedReturn = this.#task.staged.header;
    const { action } = this.#part;
    if (action === 'original') return header;
    const { reason, details } = this.#contents.source.explain(this.#filing, this.#about.partIndex);
    const reverseReplace = action === 'replace' && FORMS[header.form].lines !== undefined;
    return { ...header, amendment: { reason, details, submissionKey: this.#target, reverseReplace } };
  }

  #fingerprints(): Fingerprint[] {
    const { comparison } = this.#task.remote;
    return this.#contents.lines().map((line, index) => fingerprintLine(line, index, comparison));
  }

  /** What the submission holds now, and will hold once IR takes the part. */
  #checksums(added: Checksum, outdatedKeys: ReadonlySet<string>): { before?: Checksum; after?: Checksum } {
    const { remote } = this.#task;
    const { action } = this.#part;
    const target = this.#target;
    const submission = remote.get(target);
    const shown = outdatedKeys.has(target as string) ? undefined : submission?.checksum;
    const before = target ? (shown ?? this.#recorder.history.expected(target)) : undefined;

    const startsAfresh =
      action === 'original' || action === 'replace' || (!target && FORMS[this.#filing.form].unlisted);
    if (startsAfresh) return { before, after: added };

    const named = action === 'change' ? this.#fingerprints().filter((line) => !isAddition(line)) : [];
    const find = lineFinder(named.length > 0 ? (submission?.lines ?? []) : []);
    const removed = named.flatMap((line) => find(line)?.baseHash ?? []);
    return {
      before,
      after: before && removed.length === named.length ? checksumAfter(before, added, checksumOf(removed)) : undefined,
    };
  }

  async #recordSending({ added, ...facts }: PartSummary, outdatedKeys: ReadonlySet<string>): Promise<void> {
    const { remote, options } = this.#task;
    const part = this.#part;
    // An earlier attempt may have turned up since, so what was known before it is what to keep.
    const isResend = part.wentUnanswered || part.status === 'unknown';
    const makesKey = (part.action === 'original' || part.action === 'replace') && !FORMS[this.#filing.form].unlisted;
    const priorKeys = isResend ? part.priorKeys : makesKey ? remote.listedKeys : undefined;
    const { before, after } = part.status === 'unknown' && part.after ? part : this.#checksums(added, outdatedKeys);

    options.signal?.throwIfAborted();
    this.#recorder.lost.throwIfAborted();
    await this.#recorder.record({ type: 'sending', ...this.#about, ...facts, priorKeys, before, after });
    await this.#recorder.checkStillOnlyWriter();
  }

  async #recordFiled(
    gatewayId: string | null,
    submissionKey: string | null,
    confirmedBy: Entry<'filed'>['confirmedBy'],
  ): Promise<void> {
    try {
      await this.#recorder.record({ type: 'filed', ...this.#about, gatewayId, submissionKey, confirmedBy });
    } catch (error) {
      // This may be the only time that anyone sees the key.
      const news = ` IR accepted part ${this.#about.partIndex + 1} under submission key ${submissionKey}.`;
      if (error instanceof Error && submissionKey) error.message += news;
      throw error;
    }
  }

  /** IR stored nothing from this attempt, but perhaps because it had accepted an earlier one. */
  async #afterFailure(error: IrReturnsError, wasUnknown: boolean): Promise<Outcome> {
    const isResend = wasUnknown || this.#part.wentUnanswered;
    const isLocked = isRefusal(error, ...CODES.locked);
    const isAsRepeat = error instanceof RefusedError && this.#refusesAsRepeat(error);
    if (isResend && !isLocked && isAsRepeat && !this.#wouldBeRefusedAnyway(error)) {
      if (!this.#provesTaken(error)) return 'refused-as-repeat';
      await this.#recordFiled(null, this.#target ?? null, 'conflict');
      return 'filed';
    }
    // IR would have found the same fault with the earlier attempt.
    const isAboutRequest =
      error instanceof RefusedError &&
      (isAsRepeat ||
        error.problems.some(({ code, lineIndex }) => lineIndex !== undefined || LASTING_FAULTS.includes(code)));
    if (!wasUnknown || (isAboutRequest && !isLocked)) {
      await this.#recorder.record({ type: 'not-filed', ...this.#about, confirmedBy: 'response' });
    }
    if (isLocked) return 'locked';
    throw this.#withUsersLineIndexes(error);
  }

  #refusesAsRepeat(error: RefusedError): boolean {
    const { duplicateReturn, referenceInUse, noSuchLine, noSuchKey } = CODES;
    const wasRetired = this.#part.action === 'replace' && isRefusal(error, noSuchKey);
    return wasRetired || isRefusal(error, duplicateReturn, referenceInUse, noSuchLine);
  }

  /** True if what IR showed without this part is enough to explain the refusal. */
  #wouldBeRefusedAnyway(error: RefusedError): boolean {
    const { remote } = this.#task;
    const { history } = this.#recorder;
    const codes = new Set(error.problems.map(({ code }) => code));
    if (codes.has(CODES.noSuchKey)) return !this.#part.before && !remote.get(this.#target);
    if (codes.has(CODES.duplicateReturn)) {
      const isOtherPart = (part: PartState): boolean => part !== this.#part && part.status === 'filed';
      const hasReturn = remote.submissions.length > 0 || history.live.some(({ parts }) => parts.some(isOtherPart));
      return FORMS[this.#filing.form].unlisted ? remote.isClosed : hasReturn;
    }
    // A certificate's reference is unique in the year; any other's, in its submission.
    const others = FORMS[this.#filing.form].unlisted ? remote.submissions : [remote.get(this.#target)];
    if (!FORMS[this.#filing.form].unlisted && !others[0]?.checksum) return false;
    // What it showed may be this very part, where that puts back what the submission held before.
    if (this.#target && isSameChecksum(remote.get(this.#target)?.checksum, this.#part.after)) return false;
    const find = lineFinder(others.flatMap((submission) => submission?.lines ?? []));
    return this.#fingerprints().some((line) => isAddition(line) === (find(line) !== undefined));
  }

  /** True if IR says that every reference is in use, and only this part can have used them. */
  #provesTaken({ problems }: RefusedError): boolean {
    const { action, followsFirst, lineCount } = this.#part;
    const { form, kind } = this.#filing;
    // Certificates that the journal never had may be under keys that nobody here knows.
    const knowsYear = kind !== 'correction' || this.#recorder.history.live.some((each) => each.kind === 'original');
    const hasOwnReferences = FORMS[form].unlisted ? knowsYear : followsFirst || kind !== 'amendment';
    const conflicts = new Set(
      problems.filter(({ code }) => code === CODES.referenceInUse).map((each) => each.lineIndex),
    );
    const areAllInUse = conflicts.size === problems.length && conflicts.size >= Math.min(lineCount, MAX_PROBLEMS);
    return (action === 'add' || action === 'original') && hasOwnReferences === true && areAllInUse;
  }

  /** IR numbers the lines of a request; the user knows those of the whole return. */
  #withUsersLineIndexes(error: IrReturnsError): IrReturnsError {
    if (!(error instanceof RefusedError)) return error;
    for (const problem of error.problems) {
      if (problem.lineIndex === undefined) continue;
      problem.lineIndex = this.#contents.source.lineIndexOf(this.#filing, this.#about.partIndex, problem.lineIndex);
    }
    // The message lists the problems, so it is written again.
    error.message = new RefusedError(error.problems).message;
    return error;
  }
}
