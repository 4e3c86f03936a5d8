import { pause } from '../../client/abort.js';
import { OutcomeUnknownError, type RefusedError } from '../../common/errors.js';
import { FORMS } from '../../returns/forms/index.js';
import type { CheckedReturn } from '../../returns/types.js';
import { type FilingState, type History, keysOf, type PartState } from '../journal/history.js';
import { hasHiddenValues, matchChanges, matchWhole } from './evidence.js';
import { type Holdings, isRefusal } from './holdings.js';

/** `unseen`: IR cannot show it, so only the answer to a resend can tell. */
type Finding = { found: string | null } | 'absent' | 'unseen';

/** A longer submission is not retrieved just to find one part: that would take more memory than the whole filing. */
const MAX_LINES_TO_INSPECT = 100_000;
/** IR reports at most this many faults. */
const MAX_PROBLEMS = 200;
const FIRST_POLL_MS = 1000;

export const DUPLICATE_RETURN = 107;
export const REFERENCE_IN_USE = 993;

/** Finds out from IR what became of a request that got no answer. Where the evidence is mixed, it throws. */
export class Inquiry {
  readonly #holdings: Holdings;
  readonly #history: History;
  readonly #filing: FilingState;
  readonly #part: PartState;
  readonly #request: CheckedReturn;

  constructor(holdings: Holdings, history: History, filing: FilingState, part: PartState, request: CheckedReturn) {
    this.#holdings = holdings;
    this.#history = history;
    this.#filing = filing;
    this.#part = part;
    this.#request = request;
  }

  /**
   * Looks until the request shows, or has had `inFlightMs` to. The time runs from now, because after a crash nothing
   * says when the request last left, and another host's clock cannot be trusted.
   */
  async settle(inFlightMs: number, signal: AbortSignal): Promise<Finding> {
    const deadline = performance.now() + inFlightMs;
    for (let delayMs = FIRST_POLL_MS; ; delayMs *= 2) {
      const isLastLook = performance.now() >= deadline;
      const finding = await this.#look(isLastLook);
      if (isLastLook || typeof finding === 'object') return finding;
      await pause(Math.min(delayMs, Math.max(0, deadline - performance.now())), signal);
    }
  }

  /** One look, in which anything short of the whole request counts for nothing. */
  async findWhole(): Promise<{ found: string | null } | undefined> {
    const finding = await this.#look(true).catch((error: unknown) => {
      if (!(error instanceof OutcomeUnknownError)) throw error;
    });
    return typeof finding === 'object' ? finding : undefined;
  }

  /** After IR refused a resend in a way that the first attempt, arriving late, would explain. */
  async lookAgain(refusal: RefusedError): Promise<Finding> {
    const finding = await this.#look(true);
    if (typeof finding === 'object') return finding;
    if (finding === 'unseen' && (await this.provesTaken(refusal))) {
      return { found: this.#request.amendment?.submissionKey ?? null };
    }
    const isUnexplained = isRefusal(refusal, DUPLICATE_RETURN)
      ? (await this.#holdings.keys()).length === 0
      : finding === 'absent' && isRefusal(refusal, REFERENCE_IN_USE) && !(await this.#isHeldElsewhere());
    if (isUnexplained) throw new OutcomeUnknownError('IR refuses it as a duplicate, but does not show it.');
    return 'absent';
  }

  async #look(isLastLook: boolean): Promise<Finding> {
    const { action } = this.#part;
    const target = this.#request.amendment?.submissionKey;
    if (FORMS[this.#request.form].unlisted && !target) return 'unseen';
    if (action === 'original') return this.#lookForOriginal();
    // What looks like the replacement may be what was there before. Arriving late, it would undo the later parts.
    if (action === 'replace' && this.#filing.parts.length > 1 && !isLastLook) return 'absent';
    if (action === 'add' && this.#history.linesUnder(target) > MAX_LINES_TO_INSPECT && this.#hasOwnReferences())
      return 'unseen';
    // A replacement that is sent twice leaves the same lines.
    if (action === 'replace' && this.#history.linesUnder(target) > MAX_LINES_TO_INSPECT) return 'absent';

    const held = await this.#holdings.retrieve(target).catch((error: unknown) => {
      // No such submission, or no key where one is needed: IR could not have taken an amendment to it.
      if (isRefusal(error, 103, 980, 986)) return undefined;
      throw error;
    });
    if (!held) return 'absent';
    const match = action === 'replace' ? matchWhole(this.#request, held) : matchChanges(this.#request, held);
    if (match === 'some' && action !== 'replace')
      throw new OutcomeUnknownError(`Submission ${held.submissionKey} shows only some of it.`);
    if (match !== 'all' || this.#mayOnlyLookApplied(held)) return 'absent';
    return { found: held.submissionKey ?? target ?? null };
  }

  /**
   * Reads a refusal of the resend of an `unseen` part: true if it shows that the first attempt was taken, false if it
   * shows that it was not.
   */
  async provesTaken({ problems }: RefusedError): Promise<boolean> {
    const conflicts = new Set(problems.filter(({ code }) => code === REFERENCE_IN_USE).map((each) => each.lineIndex));
    if (conflicts.size === 0) return false;
    if (await this.#isHeldElsewhere()) return false;
    if (conflicts.size === problems.length && conflicts.size >= Math.min(this.#part.lineCount, MAX_PROBLEMS))
      return true;
    throw new OutcomeUnknownError('IR says that only some of its references are in use.');
  }

  async #lookForOriginal(): Promise<Finding> {
    const { priorKeys } = this.#part;
    const accountedFor = new Set([...(priorKeys ?? []), ...this.#history.live.flatMap(keysOf)]);
    const found: string[] = [];
    for (const key of await this.#holdings.keys()) {
      if (accountedFor.has(key)) continue;
      const match = matchWhole(this.#request, await this.#holdings.retrieve(key));
      if (match === 'some') throw new OutcomeUnknownError(`Submission ${key} is like it, but not the same.`);
      if (match === 'all') found.push(key);
    }
    const [key] = found;
    if (key === undefined) return 'absent';
    if (found.length > 1)
      throw new OutcomeUnknownError(
        `Submissions ${found.join(' and ')} are each the same as it, so IR holds it twice.`,
      );
    return { found: key };
  }

  /** Updates and replacements as given may change only what IR does not show. They are harmless to send again. */
  #mayOnlyLookApplied(held: CheckedReturn): boolean {
    const { lineItems = [] } = this.#request;
    const isRepeatable = this.#part.action === 'replace' || lineItems.every(({ amendType }) => amendType === 'U');
    return this.#filing.kind === 'amendment' && isRepeatable && hasHiddenValues(this.#request, held);
  }

  /** True where none of the part's references can have been in the submission before it. */
  #hasOwnReferences(): boolean {
    return this.#part.followsFirst === true || this.#filing.kind === 'correction';
  }

  /** A certificate's reference is unique in the year, so a conflict may be with an earlier filing's. */
  async #isHeldElsewhere(): Promise<boolean> {
    if (!FORMS[this.#request.form].unlisted) return false;
    const references = new Set(this.#request.lineItems?.map(({ referenceId }) => referenceId));
    const others = this.#history.live.filter((filing) => filing !== this.#filing);
    for (const key of new Set(others.flatMap(keysOf))) {
      if (key === this.#request.amendment?.submissionKey) continue;
      const { lineItems = [] } = await this.#holdings.retrieve(key);
      if (lineItems.some(({ referenceId }) => references.has(referenceId))) return true;
    }
    return false;
  }
}
