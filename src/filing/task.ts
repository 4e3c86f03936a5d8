import { randomBytes } from 'node:crypto';
import { quietly } from '../client/quietly.js';
import type { ReturnsClient } from '../client/returns-client.js';
import { inputTables } from '../returns/input-tables.js';
import type { StagedReturn } from './input/staged-return.js';
import { type FilingState, History, periodName } from './journal/history.js';
import { type Recorder, withRecorder } from './journal/recorder.js';
import type { Entry } from './journal/records.js';
import { Holdings } from './sending/holdings.js';
import type { FilingProgress, SendOptions } from './types.js';

export type Plan = Pick<Entry<'begun'>, 'kind' | 'amends' | 'comparedKeys' | 'parts'>;

/** One return on its way to IR, with what the work on it needs. */
export class Task<Options extends SendOptions = SendOptions> {
  readonly client: ReturnsClient;
  readonly staged: StagedReturn;
  readonly options: Options;
  readonly holdings: Holdings;
  readonly periodName: string;
  readonly partSize: number;
  /** The same for the period's returns that came together. */
  batch = '';
  /** The filing that this run began or took up. */
  filing: FilingState | undefined;

  constructor(client: ReturnsClient, staged: StagedReturn, options: Options) {
    this.client = client;
    this.staged = staged;
    this.options = options;
    this.holdings = new Holdings(client, staged.header, options);
    this.periodName = periodName(client.environmentName, staged.period);
    const { maxLines } = inputTables(staged.period.form);
    this.partSize = Math.min(options.partSize ?? maxLines, maxLines);
  }

  report(stage: FilingProgress['stage'], linesDone: number, lineCount?: number): void {
    const progress = { stage, ...this.staged.period, linesDone, ...(lineCount !== undefined && { lineCount }) };
    void quietly(() => this.options.onProgress?.(progress));
  }

  readHistory(): Promise<History> {
    return History.read(this.options.journal, this.periodName);
  }

  /** Runs `work` under the period's lock. A dry run takes none, and gets no recorder. */
  async withHistory<Result>(work: (history: History, recorder?: Recorder) => Promise<Result>): Promise<Result> {
    const { journal, dryRun, signal } = this.options;
    signal?.throwIfAborted();
    if (dryRun) return work(await this.readHistory());
    const onWait = (): void => this.report('waiting-for-lock', 0);
    return withRecorder(journal, this.periodName, (recorder) => work(recorder.history, recorder), { signal, onWait });
  }

  begin(recorder: Recorder, plan: Plan): Promise<FilingState> {
    const { period, digest, totals, lines } = this.staged;
    const filingId = randomBytes(6).toString('hex');
    const facts = { environmentName: this.client.environmentName, ...period, digest, totals, lineCount: lines.length };
    return recorder.record({ type: 'begun', filingId, ...facts, batch: this.batch, ...plan });
  }
}
