import type { Command } from 'commander';
import type { ReturnsClient } from '../client/returns-client.js';
import { describeProblem, type Problem } from '../common/problem.js';
import { LineSpool, SpooledLines } from '../filing/input/line-spool.js';
import type { CheckedInput } from '../filing/input/staged-return.js';
import type { SendOptions, Submission } from '../filing/types.js';
import { type Config, configOption, loadConfig, withClient } from './config.js';
import { EXIT } from './exit.js';
import { addInputOptions, type InputFlags, noteProblems, printReport, scanInput } from './input.js';
import { count, formatTable, note } from './output.js';
import { Progress } from './progress.js';
import { journalOf } from './stores.js';
import { wholeNumber } from './whole-number.js';

/** What `file` and `amend` share. */

export interface SendingFlags extends InputFlags {
  config: string;
  json?: boolean;
  dryRun?: boolean;
  inFlightMs?: number;
  listingDelayMs?: number;
  maxWaitMs?: number;
  partSize?: number;
}

export interface Sending {
  client: ReturnsClient;
  config: Config;
  inputs: CheckedInput[];
  options: SendOptions;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const LINES_BETWEEN_DRAWS = 10_000;

export function addSendingOptions(command: Command): Command {
  return addInputOptions(command)
    .option('--ignore-header-totals', "go on although the header's totals differ from the lines' sums")
    .option('--dry-run', 'show what would be sent, and send nothing')
    .option('--part-size <lines>', 'lines in each request (default: as many as the form allows)', wholeNumber)
    .option('--in-flight-ms <ms>', 'how long an unanswered request may still arrive (default: timeoutMs)', wholeNumber)
    .option(
      '--listing-delay-ms <ms>',
      'how long IR may take to show what it has taken (default: 24 hours)',
      wholeNumber,
    )
    .option(
      '--max-wait-ms <ms>',
      'how long to wait for a locked or slow IR, before exit 4 (default: 10 minutes)',
      wholeNumber,
    )
    .addOption(configOption())
    .option('--json', 'print JSON');
}

export function formatSubmissions(submissions: readonly Submission[]): string {
  const rows = submissions.map(({ submissionKey, gatewayId, lineCount }, index) => [
    index + 1,
    submissionKey ?? '(answer lost)',
    gatewayId ?? '(answer lost)',
    lineCount,
  ]);
  return formatTable(['Part', 'Submission key', 'Gateway id', 'Lines'], rows);
}

export function noteWarnings(results: readonly { warnings: Problem[] }[]): void {
  for (const warning of results.flatMap(({ warnings }) => warnings)) note(`Warning: ${describeProblem(warning)}`);
}

/** The first Ctrl-C lets a part on its way be recorded. The second leaves at once, which the journal also survives. */
async function withCleanStop<Result>(
  progress: Progress,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const stop = new AbortController();
  const onSignal = (): void => {
    if (stop.signal.aborted) {
      progress.say('Stopped. Run the same command again to find out what IR holds, and to finish.');
      process.exit(EXIT.outcomeUnknown);
    }
    progress.say('Stopping once any part on its way is recorded. Press Ctrl-C again to stop now.');
    stop.abort();
  };
  for (const name of STOP_SIGNALS) process.on(name, onSignal);
  try {
    return await work(stop.signal);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, onSignal);
  }
}

/** Checks the whole file, then runs `send`. Undefined, after printing why, if the file has errors. */
export async function withCheckedFile<Result>(
  file: string,
  flags: SendingFlags,
  send: (sending: Sending) => Promise<Result>,
): Promise<Result | undefined> {
  const config = await loadConfig(flags.config);
  const progress = new Progress();
  const spool = new LineSpool();
  const work = async (client: ReturnsClient): Promise<Result | undefined> => {
    const { custodian, skipChecks } = client.checkOptions();
    const lines: SpooledLines[] = [];
    let checked = 0;
    const scan = await scanInput(file, { ...flags, custodian, skipChecks }, (returnIndex, line) => {
      lines[returnIndex] ??= new SpooledLines(spool);
      lines[returnIndex].push(line);
      if (++checked % LINES_BETWEEN_DRAWS === 0) progress.draw(`Checked ${count(checked, 'line')}`);
    });
    progress.clear();
    if (!scan.report.ok) {
      printReport(scan.report, flags);
      note('The file has errors, so nothing was sent.');
      process.exitCode = EXIT.refused;
      return undefined;
    }
    noteProblems(scan.report);
    const inputs = scan.headers.map((header, index) => ({
      header,
      lines: lines[index] ?? new SpooledLines(spool),
      warnings: [],
    }));
    const { dryRun, inFlightMs, listingDelayMs, maxWaitMs, partSize } = flags;
    const options = {
      journal: journalOf(config),
      dryRun,
      inFlightMs,
      listingDelayMs,
      maxWaitMs,
      partSize,
      isCommandLine: true,
    };
    const onProgress = progress.show.bind(progress);
    return withCleanStop(progress, (signal) =>
      send({ client, config, inputs, options: { ...options, onProgress, signal } }),
    );
  };
  try {
    return await withClient(config, work, flags.custodian ? { custodian: true } : {});
  } finally {
    progress.clear();
    spool.close();
  }
}
