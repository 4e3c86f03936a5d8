import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Problem } from '../common/problem.js';
import { formatCount } from '../common/text.js';
import { isRecord } from '../common/type-guards.js';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS } from '../returns/forms/index.js';
import type { Reporter } from '../returns/line-checker.js';
import { ReturnChecker } from '../returns/return-checker.js';
import { RunningTotals } from '../returns/totals.js';
import type { CheckedHeader } from '../returns/types.js';
import { CertificateSums } from './certificate-sums.js';
import { LIMITS, limitExceeded } from './limits.js';
import { RETURN_KEY_FLAGS, type ScanOptions } from './options.js';
import { type FileProblem, ProblemList, type ReportedReturn, type ReportedTable } from './report.js';

export type LineHandler = (returnIndex: number, line: LineItem, header: CheckedHeader) => void;

/** The part of a file that a header or a line was read from. */
export interface Origin {
  /** Undefined where the reader has already reported the cause. */
  place(problem: Omit<Problem, 'path'>, field: string): FileProblem | undefined;
}

/** What a myIR file says of a return, and the gateway has no field for. */
export interface FileDetails {
  contactName?: string;
  contactPhone?: string;
  pieName?: string;
}

export interface OpenReturn {
  readonly index: number;
  readonly checker: ReturnChecker;
  readonly totals: RunningTotals;
  readonly origin: Origin;
  readonly details: FileDetails;
  readonly sums: CertificateSums | undefined;
}

/** A line that has passed the checks, and is yet to be handed on. */
interface CheckedLine {
  target: OpenReturn;
  line: LineItem;
  makeReference: (() => string) | undefined;
}

/** Each step runs faster over many lines in turn, because the code of all the steps does not fit the processor's cache. */
const LINES_IN_BATCH = 100;

/** Errors that leave a value missing: those with no IR code, an unknown form (20) and a schema error (21). */
export const UNREADABLE_CODES: readonly Problem['code'][] = [null, 20, 21];

const periodKey = ({ identifier, periodEndDate }: CheckedHeader, form: string): string =>
  `${form} ${identifier} ${periodEndDate}`;

/** Takes headers and lines from any reader, checks and sums them, and hands the lines on. */
export class Collector {
  readonly options: ScanOptions;
  readonly problems = new ProblemList();
  readonly returns: OpenReturn[] = [];
  readonly tables: ReportedTable[] = [];
  readonly #onLine: LineHandler | undefined;
  readonly #originals = new Map<string, OpenReturn[]>();
  readonly #reportRule: Reporter = Object.assign(
    (problem: Problem) => {
      const field = problem.path?.replace(/^lineItems\[\d+\]\.?/, '') ?? '';
      this.report(this.#origin?.place(problem, field));
    },
    { groupsWarnings: true },
  );
  readonly #batch: CheckedLine[] = [];
  #origin: Origin | undefined;
  #lineCount = 0;

  constructor(options: ScanOptions, onLine: LineHandler | undefined) {
    this.options = options;
    this.#onLine = onLine;
  }

  /** False where lines are only checked, so that work for their consumer can be saved. */
  get wantsLines(): boolean {
    return this.#onLine !== undefined && this.problems.counts.error === 0;
  }

  report(problem: FileProblem | undefined): void {
    if (!problem) return;
    const isSkipped = this.options.skipChecks && !UNREADABLE_CODES.includes(problem.code);
    this.problems.add(isSkipped ? { ...problem, severity: 'warning' } : problem);
    if (this.problems.counts.error >= LIMITS.errors) {
      throw limitExceeded(
        `Reading stopped after ${formatCount(LIMITS.errors)} errors`,
        'Fix those listed, and check again.',
      );
    }
  }

  /** Undefined if the input names no known form. */
  open(input: unknown, origin: Origin, details: FileDetails = {}): OpenReturn | undefined {
    if (this.returns.length >= LIMITS.returns)
      throw limitExceeded(`There are more than ${formatCount(LIMITS.returns)} returns`);
    this.#origin = origin;
    const { custodian, now, isCorrection } = this.options;
    const checker = ReturnChecker.start(this.#withAmendment(input), { custodian, now, isCorrection }, this.#reportRule);
    if (!checker) return undefined;
    const { header } = checker;
    this.#compareWithOptions(header, origin);
    const sums = FORMS[header.form].closedBy ? new CertificateSums() : undefined;
    const opened = { index: this.returns.length, checker, totals: new RunningTotals(header), origin, details, sums };
    this.returns.push(opened);
    if (!header.amendment) this.#noteOriginal(opened);
    return opened;
  }

  /** A made reference is unique by its making, so it joins the line after the check and need not be remembered. */
  add(target: OpenReturn, input: unknown, origin: Origin, makeReference?: () => string): void {
    if (++this.#lineCount > LIMITS.lines) throw limitExceeded(`There are more than ${formatCount(LIMITS.lines)} lines`);
    this.#origin = origin;
    const line = target.checker.line(input);
    if (!line) return;
    target.totals.add(line);
    target.sums?.add(line);
    if (this.wantsLines && this.#batch.push({ target, line, makeReference }) >= LINES_IN_BATCH) this.#handOn();
  }

  /** Lets other work run. Readers call it after each block. */
  async pause(): Promise<void> {
    this.#handOn();
    await nextTurn();
    this.options.signal?.throwIfAborted();
  }

  /** Hands on the last lines, and applies the rules that need the whole file. */
  finish(): void {
    this.#handOn();
    for (const { checker, origin } of this.returns) {
      this.#origin = origin;
      checker.finish();
      const { header } = checker;
      const { follows } = FORMS[header.form];
      const certificates = follows && this.#originals.get(periodKey(header, follows));
      if (!certificates) continue;
      const sums = certificates.flatMap((each) => each.sums ?? []);
      for (const { path, ...problem } of CertificateSums.compare(sums, header)) {
        this.report(origin.place(problem, path ?? ''));
      }
    }
  }

  get summaries(): ReportedReturn[] {
    return this.returns.map(({ checker: { header, lineCount }, totals }) => {
      const { form, identifier, periodEndDate } = header;
      return { form, identifier, periodEndDate, lineCount, totals: totals.inDollars };
    });
  }

  #handOn(): void {
    const batch = this.#batch.splice(0);
    for (const each of batch) if (each.makeReference) each.line = withReference(each.line, each.makeReference());
    for (const { target, line } of batch) this.#onLine?.(target.index, line, target.checker.header);
  }

  /** Someone who names a period must not file another, because the file names its own. */
  #compareWithOptions(header: CheckedHeader, origin: Origin): void {
    for (const [field, flag] of Object.entries(RETURN_KEY_FLAGS) as [keyof typeof RETURN_KEY_FLAGS, string][]) {
      const [asked, found] = [this.options[field], header[field]];
      if (!asked || !found || asked === found) continue;
      const message = `The file is for ${found}, but ${flag} says ${asked}`;
      this.report(origin.place({ severity: 'error', code: null, message, mend: 'Correct one or the other.' }, field));
    }
  }

  #withAmendment(input: unknown): unknown {
    if (!isRecord(input) || !isRecord(input.amendment)) return input;
    const given = Object.entries(this.options.amendment ?? {}).filter(([, value]) => value !== undefined);
    return { ...input, amendment: { ...input.amendment, ...Object.fromEntries(given) } };
  }

  #noteOriginal(opened: OpenReturn): void {
    const { header } = opened.checker;
    const key = periodKey(header, header.form);
    const earlier = this.#originals.get(key);
    if (!earlier) {
      this.#originals.set(key, [opened]);
      return;
    }
    earlier.push(opened);
    const isRefused = FORMS[header.form].originals === 'one';
    const problem = {
      severity: isRefused ? 'error' : 'warning',
      code: isRefused ? 107 : null,
      message: 'The file already has an original of this form for this payer and period',
      mend: 'Check that the return is not there twice.',
    } as const;
    if (header.identifier && header.periodEndDate) this.report(opened.origin.place(problem, 'periodEndDate'));
  }
}

function withReference(line: LineItem, referenceId: string): LineItem {
  if (line.referenceId === undefined) return { referenceId, ...line };
  line.referenceId = referenceId;
  return line;
}
