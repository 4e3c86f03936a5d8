import type { Command } from 'commander';
import { returnsUrlOf } from '../client/environment.js';
import type { ReturnsClient } from '../client/returns-client.js';
import { LineSpool } from '../filing/input/line-spool.js';
import { type Purpose, type StagedReturn, Stager } from '../filing/input/staged-return.js';
import type { SendOptions } from '../filing/types.js';
import { type Config, configOption, loadConfig, withClient } from './config.js';
import { EXIT } from './exit.js';
import { addInputOptions, type InputFlags, noteProblems, printReport, scanInput } from './input.js';
import { count, note } from './output.js';
import { Progress } from './progress.js';
import { listingDelayOption, wholeNumber } from './shared-options.js';
import { journalOf } from './stores.js';
import { Terminal } from './terminal.js';

/** What `file`, `amend` and `withdraw` share. */

export interface SendingFlags {
  config: string;
  json?: boolean;
  yes?: boolean;
  strict?: boolean;
  dryRun?: boolean;
  custodian?: boolean;
  inFlightMs?: number;
  listingDelayMs?: number;
  maxWaitMs?: number;
  partSize?: number;
}

export interface Sending {
  client: ReturnsClient;
  config: Config;
  flags: SendingFlags;
  options: SendOptions & { signal: AbortSignal };
  progress: Progress;
  /** Present if a person is to be asked first. */
  terminal: Terminal | undefined;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const LINES_BETWEEN_DRAWS = 10_000;
const IR_SERVICES: Record<string, string> = { production: "IR's live service", test: "IR's test service" };

export function addSendingOptions(command: Command): Command {
  return command
    .option('--dry-run', 'show what would be sent, and send nothing')
    .option('--yes', 'send without asking for confirmation, even if the config says to ask')
    .option(
      '--part-size <lines>',
      'how many lines to send in each request (default: as many as the form allows)',
      wholeNumber,
    )
    .option(
      '--in-flight-ms <ms>',
      "how long a request that got no response may still take to reach IR (default: the config's timeoutMs)",
      wholeNumber,
    )
    .addOption(listingDelayOption())
    .option(
      '--max-wait-ms <ms>',
      'how long to wait for IR to unlock or list a return, before stopping with exit code 4 (default: 10 minutes)',
      wholeNumber,
    )
    .addOption(configOption())
    .option('--json', 'print JSON');
}

export function addFileOptions(command: Command): Command {
  addInputOptions(command).option(
    '--ignore-header-totals',
    "continue even if the totals in the file's header or Total row do not match its lines",
  );
  return addSendingOptions(command);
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
    if (!progress.isPreview)
      progress.say(
        'Stopping as soon as the result of any request in progress is recorded. Press Ctrl-C again to stop now.',
      );
    stop.abort();
  };
  for (const name of STOP_SIGNALS) process.on(name, onSignal);
  try {
    return await work(stop.signal);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, onSignal);
  }
}

type Opened = Pick<Sending, 'client' | 'config' | 'flags' | 'progress' | 'terminal'>;

/** Opens the config's client, and names its environment. `file` is the command's input. */
async function open(
  flags: SendingFlags,
  file: string | undefined,
  work: (opened: Opened) => Promise<void>,
): Promise<void> {
  const config = await loadConfig(flags.config);
  const progress = new Progress();
  const terminal = config.confirm && !flags.yes && !flags.dryRun ? Terminal.find(file) : undefined;
  const run = (client: ReturnsClient): Promise<void> => {
    const name = client.environmentName;
    note(`Environment: ${name} (${IR_SERVICES[name] ?? returnsUrlOf(config.environment).origin})`);
    return work({ client, config, flags, progress, terminal });
  };
  await withClient(config, run, flags.custodian ? { custodian: true } : {}).finally(() => progress.clear());
}

function start(opened: Opened, send: (sending: Sending) => Promise<void>): Promise<void> {
  const { config, flags, progress } = opened;
  const { inFlightMs, listingDelayMs, maxWaitMs, partSize } = flags;
  const options = { journal: journalOf(config), inFlightMs, listingDelayMs, maxWaitMs, partSize, isCommandLine: true };
  const onProgress = progress.show.bind(progress);
  return withCleanStop(progress, (signal) => send({ ...opened, options: { ...options, onProgress, signal } }));
}

/** For a command that reads no file. */
export function withSending(flags: SendingFlags, send: (sending: Sending) => Promise<void>): Promise<void> {
  return open(flags, undefined, (opened) => start(opened, send));
}

/** Checks the whole file, then runs `send`; or, if the file has errors, prints them. */
export async function withCheckedFile(
  file: string,
  purpose: Purpose,
  flags: SendingFlags & InputFlags,
  send: (sending: Sending, inputs: StagedReturn[]) => Promise<void>,
): Promise<void> {
  const spool = new LineSpool();
  await open(flags, file, async (opened) => {
    const { client, config, progress } = opened;
    const { custodian, skipChecks } = client.checkOptions();
    const stagers: Stager[] = [];
    let checked = 0;
    const scan = await scanInput(
      file,
      { ...flags, columns: config.columns, custodian, skipChecks, isCorrection: purpose === 'amend' },
      (returnIndex, line, header) => {
        stagers[returnIndex] ??= new Stager(header, spool, purpose);
        stagers[returnIndex].add(line);
        if (++checked % LINES_BETWEEN_DRAWS === 0) progress.draw(`Checked ${count(checked, 'line')}`);
      },
    );
    progress.clear();
    if (!scan.report.ok) {
      printReport(scan.report, flags);
      note('The file has errors, so nothing was sent.');
      process.exitCode = EXIT.refused;
      return;
    }
    noteProblems(scan.report);
    const inputs = scan.headers.map((header, index) => (stagers[index] ?? new Stager(header, spool, purpose)).finish());
    await start(opened, (sending) => send(sending, inputs));
  }).finally(() => spool.close());
}
