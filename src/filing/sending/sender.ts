import { createHash } from 'node:crypto';
import pLimit from 'p-limit';
import type { FileResult } from '../../client/results.js';
import { IrReturnsError, OutcomeUnknownError, RefusedError, TransportError } from '../../common/errors.js';
import type { LineItem } from '../../returns/forms/form.js';
import { FORMS } from '../../returns/forms/index.js';
import { totalsOf } from '../../returns/totals.js';
import type { Amendment, CheckedReturn, TaxReturn } from '../../returns/types.js';
import type { FilingState, PartState } from '../journal/history.js';
import type { Recorder } from '../journal/recorder.js';
import type { Entry } from '../journal/records.js';
import { sentMeaning } from '../meaning.js';
import type { Task } from '../task.js';
import { isRefusal } from './holdings.js';
import { DUPLICATE_RETURN, Inquiry, REFERENCE_IN_USE } from './inquiry.js';

const MAX_ATTEMPTS = 3;
const DEFAULT_CONCURRENCY = 4;
const IN_ERROR = 999;
const LINE_NOT_FOUND = 994;

type About = Pick<Entry<'in-error'>, 'filingId' | 'partIndex'>;

/** Where the parts' contents come from. They are asked for one at a time, to keep memory flat. */
export interface PartSource {
  linesOf(partIndex: number): LineItem[];
  /** The index in the user's `lineItems` of a part's line, for IR's refusals. */
  lineIndexOf(partIndex: number, index: number): number | undefined;
  /** The reason and details of the parts that are amendments. They are not in the journal, being free text. */
  explain(partIndex: number): Pick<Amendment, 'reason' | 'details'>;
}

/** Of lines, or of a form's figures. It leaves out `amendType`, so that it does not depend on the plan. */
export function partDigest(form: CheckedReturn['form'], records: readonly object[]): string {
  const meaningOf = sentMeaning(form, ['amendType']);
  return createHash('sha256').update(records.map(meaningOf).join('')).digest('hex');
}

/** Sends the parts of a filing that IR does not hold, recording each before it goes and after. */
export class Sender {
  readonly #task: Task;
  readonly #recorder: Recorder;
  readonly #filing: FilingState;
  readonly #source: PartSource;
  readonly #stop: AbortSignal;
  #priorKeys: Promise<string[]> | undefined;
  readonly #failures: unknown[] = [];

  constructor(task: Task, recorder: Recorder, filing: FilingState, source: PartSource) {
    this.#task = task;
    this.#recorder = recorder;
    this.#filing = filing;
    this.#source = source;
    this.#stop = AbortSignal.any([recorder.lost, ...(task.options.signal ? [task.options.signal] : [])]);
  }

  /** After a failure no new part starts, but those on their way are answered and recorded. */
  async sendAll(maxConcurrency = DEFAULT_CONCURRENCY): Promise<void> {
    const { parts, form } = this.#filing;
    // Certificates go one request at a time, because a crash loses the key of each that is on its way.
    const areIndependent = !FORMS[form].unlisted && parts.every(({ action }) => action === 'original');
    const limit = pLimit(areIndependent ? maxConcurrency : 1);
    this.#report('sending');
    await limit.map(parts, async (part, partIndex) => {
      if (this.#failures.length > 0 || part.status === 'filed') return;
      try {
        await this.#deliver(part, partIndex);
        this.#report('sending');
      } catch (error) {
        this.#failures.push(this.#recorder.lost.aborted ? this.#recorder.lost.reason : this.#placed(error, partIndex));
      }
    });
    if (this.#failures.length > 0) throw this.#failures[0];
  }

  async #deliver(part: PartState, partIndex: number): Promise<void> {
    const { client, holdings, options } = this.#task;
    const request = this.#requestFor(part, partIndex);
    const inquiry = new Inquiry(holdings, this.#recorder.history, this.#filing, part, request);
    const about = { filingId: this.#filing.filingId, partIndex };
    let unanswered: Error | undefined;

    // An attempt that an earlier run gave up on may have arrived since.
    const turnedUp = part.status === 'not-filed' && part.wentUnanswered ? await inquiry.findWhole() : undefined;
    if (turnedUp) return this.#recordFiled(about, null, turnedUp.found, 'retrieval');

    for (let attempts = 0; ; attempts++) {
      if (part.status === 'unknown' && (await this.#settle(about, part, inquiry))) return;
      if (attempts === MAX_ATTEMPTS) {
        const message = `${MAX_ATTEMPTS} attempts to send a part each ended without a clear answer from IR.`;
        throw new TransportError('CONNECTION_LOST', `${message} Run again later.`, { cause: unanswered });
      }
      const isUnseen = part.status === 'unknown';
      await this.#recordSending(about, part, request);
      let answer: FileResult;
      try {
        answer = await client.file(request as TaxReturn, { signal: this.#recorder.lost, auth: options.auth });
      } catch (error) {
        if (!(error instanceof OutcomeUnknownError)) return this.#afterFailure(about, error, inquiry, isUnseen);
        if (isRefusal(error.cause, IN_ERROR)) await this.#recorder.record({ type: 'in-error', ...about });
        unanswered = error;
        continue;
      }
      // IR's schema lets it leave the key out. Failing to find one must not lose the record of its answer.
      const key =
        answer.submissionKey ?? this.#targetOf(part) ?? (await inquiry.findWhole().catch(() => undefined))?.found;
      return this.#recordFiled(about, answer.gatewayId, key ?? null, 'response');
    }
  }

  /** True if IR holds the part. Otherwise it is to be sent again, and stays unknown if IR could not show it. */
  async #settle(about: About, part: PartState, inquiry: Inquiry): Promise<boolean> {
    const { client, options } = this.#task;
    this.#report('settling');
    const finding = await inquiry.settle(options.inFlightMs ?? client.timeoutMs, this.#stop);
    if (typeof finding === 'object') {
      await this.#recordFiled(about, null, finding.found, 'retrieval');
      return true;
    }
    if (part.isInError) throw new OutcomeUnknownError(`IR said that it holds it in error (code ${IN_ERROR}).`);
    if (finding === 'absent') await this.#recorder.record({ type: 'not-filed', ...about, confirmedBy: 'retrieval' });
    return false;
  }

  /** IR took nothing from this attempt, but its reason may be that it took an earlier one. */
  async #afterFailure(about: About, error: unknown, inquiry: Inquiry, isUnseen: boolean): Promise<void> {
    const part = this.#filing.parts[about.partIndex] as PartState;
    if (!(error instanceof IrReturnsError)) throw error;
    if (isUnseen) {
      // Only an answer about the lines says anything of the earlier attempt.
      const isAboutLines = error instanceof RefusedError && error.problems.some((each) => each.lineIndex !== undefined);
      if (!isAboutLines) throw error;
      const key = this.#targetOf(part) ?? null;
      if (await inquiry.provesTaken(error)) return this.#recordFiled(about, null, key, 'conflict');
    } else if (part.wentUnanswered && isRefusal(error, DUPLICATE_RETURN, REFERENCE_IN_USE, LINE_NOT_FOUND)) {
      const finding = await inquiry.lookAgain(error);
      if (typeof finding === 'object') return this.#recordFiled(about, null, finding.found, 'retrieval');
    }
    await this.#recorder.record({ type: 'not-filed', ...about, confirmedBy: 'response' });
    throw error;
  }

  async #recordSending(about: About, part: PartState, request: CheckedReturn): Promise<void> {
    this.#stop.throwIfAborted();
    // An earlier attempt may have turned up since, so the list from before it is the one to keep.
    const isResend = part.wentUnanswered || part.status === 'unknown';
    const priorKeys = isResend || part.action !== 'original' ? part.priorKeys : await this.#listPriorKeys();
    const digest = partDigest(request.form, request.lineItems ?? [request]);
    this.#stop.throwIfAborted();
    await this.#recorder.record({ type: 'sending', ...about, digest, totals: totalsOf(request), priorKeys });
  }

  async #recordFiled(
    about: About,
    gatewayId: string | null,
    submissionKey: string | null,
    confirmedBy: Entry<'filed'>['confirmedBy'],
  ): Promise<void> {
    try {
      await this.#recorder.record({ type: 'filed', ...about, gatewayId, submissionKey, confirmedBy });
    } catch (error) {
      // This may be the only time that anyone sees the key.
      if (error instanceof Error) error.message += ` IR took part ${about.partIndex + 1} under key ${submissionKey}.`;
      throw error;
    }
  }

  #listPriorKeys(): Promise<string[]> | undefined {
    if (FORMS[this.#filing.form].unlisted) return undefined;
    this.#priorKeys ??= this.#task.holdings.keys();
    return this.#priorKeys;
  }

  #targetOf({ followsFirst, target }: PartState): string | undefined {
    return followsFirst ? (this.#filing.parts[0]?.submissionKey ?? undefined) : target;
  }

  #requestFor(part: PartState, partIndex: number): CheckedReturn {
    const { amendment: _given, submissionKey: _retrieved, ...request }: CheckedReturn = this.#task.staged.header;
    const hasLines = FORMS[request.form].lines !== undefined;
    if (hasLines) request.lineItems = this.#source.linesOf(partIndex);
    if (part.action === 'original') return request;
    if (part.action === 'add') for (const line of request.lineItems ?? []) line.amendType = 'A';
    const { reason, details } = this.#source.explain(partIndex);
    const reverseReplace = part.action === 'replace' && hasLines;
    return { ...request, amendment: { reason, details, submissionKey: this.#targetOf(part), reverseReplace } };
  }

  /** IR numbers the lines of a request; the user knows those of the whole return. */
  #placed(error: unknown, partIndex: number): unknown {
    if (!(error instanceof RefusedError)) return error;
    for (const problem of error.problems) {
      if (problem.lineIndex !== undefined) problem.lineIndex = this.#source.lineIndexOf(partIndex, problem.lineIndex);
    }
    return new RefusedError(error.problems);
  }

  #report(stage: 'sending' | 'settling'): void {
    const sum = (parts: PartState[]): number => parts.reduce((lines, { lineCount }) => lines + lineCount, 0);
    const { parts } = this.#filing;
    this.#task.report(stage, sum(parts.filter(({ status }) => status === 'filed')), sum(parts));
  }
}
