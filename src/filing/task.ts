import { callHookSafely } from '../client/events.js';
import type { CallOptions } from '../client/options.js';
import type { ReturnsClient } from '../client/returns-client.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { inputTables } from '../returns/input-tables.js';
import { type Clock, REAL_CLOCK, type TimeLimits, timeLimitsOf } from './clock.js';
import { type Fingerprint, fingerprintLine } from './fingerprint.js';
import { referenceOf, type StagedReturn } from './input/staged-return.js';
import { type FilingState, History, periodName } from './journal/history.js';
import { RemoteState } from './remote-state.js';
import type { AmendOptions, FiledPeriod, FilingOptions, FilingProgress, SendOptions } from './types.js';

/** The options of any kind of work, once checked. */
export type TaskOptions = FilingOptions & Partial<Omit<AmendOptions, keyof SendOptions>> & { submissionKey?: string };

export function describePeriod({ form, identifier, periodEndDate }: FiledPeriod): string {
  return `${form} for ${identifier}, period ${periodEndDate}`;
}

/** One return on its way to IR, with what the work on it needs. */
export class Task {
  readonly client: ReturnsClient;
  readonly staged: StagedReturn;
  readonly options: TaskOptions;
  /** An id shared by the period's returns that came in one call or file. */
  readonly batch: string;
  readonly remote: RemoteState;
  readonly periodName: string;
  readonly partSize: number;
  readonly timeLimits: TimeLimits;
  readonly clock: Clock;
  /** For every call to IR. */
  readonly call: CallOptions;
  /** The filing that this run began or resumed. */
  filing: FilingState | undefined;
  /** True once IR has answered about the period, which shows that this caller has the right to see it. */
  hasAskedIr = false;
  /** In a dry run, true if the return before this one in the batch would amend the year's certificates. */
  followsChange = false;

  constructor(client: ReturnsClient, staged: StagedReturn, options: TaskOptions, batch: string) {
    this.client = client;
    this.staged = staged;
    this.options = options;
    this.batch = batch;
    const { signal, auth, custodian, context } = options;
    this.call = { signal, auth, custodian, context };
    this.remote = new RemoteState(client, staged.header, this.call);
    this.periodName = periodName(client.environmentName, staged.period);
    const { maxLines } = inputTables(staged.period.form);
    this.partSize = Math.min(options.partSize ?? maxLines, maxLines);
    this.timeLimits = timeLimitsOf(client, options);
    this.clock = options.clock ?? REAL_CLOCK;
  }

  setFiling(filing: FilingState | undefined): void {
    this.filing = filing;
    this.call.filingId = filing?.filingId;
  }

  report(stage: FilingProgress['stage'], linesDone?: number): void {
    const sum = (isCounted: (status: string) => boolean): number =>
      (this.filing?.parts ?? []).reduce((lines, part) => lines + (isCounted(part.status) ? part.lineCount : 0), 0);
    const counts =
      linesDone === undefined
        ? { linesDone: sum((status) => status === 'filed'), lineCount: sum(() => true) }
        : { linesDone };
    void callHookSafely(() => this.options.onProgress?.({ stage, ...this.staged.period, ...counts }));
  }

  /** The input's lines under the references that they are sent with, or its figures as one line. Read IR first. */
  async fingerprints(): Promise<Fingerprint[]> {
    const { staged, remote, options } = this;
    if (!FORMS[staged.period.form].lines) return [fingerprintLine(staged.header, 0, remote.comparison)];
    const isWhole = staged.amendTypes.size === 0;
    const lines: Fingerprint[] = [];
    await staged.lines.visit((line, index) => {
      if (isWhole) line.amendType = undefined;
      if (isWhole || line.amendType === 'A') line.referenceId = referenceOf(staged, line, index);
      lines.push(fingerprintLine(line, index, remote.comparison));
    }, options.signal);
    return lines;
  }

  /** The history of the form that this one follows: a PIE's certificates, for its reconciliation. */
  async earlierFormHistory(): Promise<History> {
    const form = FORMS[this.staged.period.form].follows as FormName | undefined;
    return form ? this.historyOf({ ...this.staged.period, form }) : new History();
  }

  historyOf(period: FiledPeriod): Promise<History> {
    return History.read(this.options.journal, periodName(this.client.environmentName, period));
  }
}
