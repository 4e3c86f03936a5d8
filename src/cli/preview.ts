import { isDeepStrictEqual } from 'node:util';
import { IrReturnsError, OutcomeUnknownError, StateError, TransportError, ValidationError } from '../common/errors.js';
import { describeProblem } from '../common/problem.js';
import { History, periodName } from '../filing/journal/history.js';
import { remoteStateOf } from '../filing/remote-state.js';
import { describePeriod } from '../filing/task.js';
import type { AmendResult, FiledPeriod, FilingResult } from '../filing/types.js';
import { describeHeld } from './filing-text.js';
import { note, print } from './output.js';
import type { Sending } from './sending.js';

/** Runs `file`, `amend` or `withdraw`: first as a dry run, where a person or --strict is to judge it. */

type Result = FilingResult | AmendResult;

export interface SendingCommand<Each extends Result> {
  run(settings: { dryRun?: boolean; maxDeletions?: number }): Promise<Each[]>;
  maxDeletions?: number;
  /** The return, and what differs or is to be sent. */
  describe(result: Each, isPlan: boolean): string;
  /** What a real run did. */
  describeOutcome(result: Each): string;
  /** Warnings of the command's own, which --strict lets pass. */
  alerts(result: Each, isPlan: boolean): string[];
  printJson(results: Each[]): void;
}

const isPending = (result: Result): boolean => ('plan' in result ? result.plan : result.changes).length > 0;
const mostDeleted = (results: Result[]): number =>
  results.reduce((most, result) => Math.max(most, 'deleted' in result ? result.deleted : 0), 0);

function warningsOf<Each extends Result>(command: SendingCommand<Each>, results: Each[], isPlan: boolean): string[] {
  return results.flatMap((result) => [
    ...result.warnings.map((warning) => `Warning: ${describeProblem(warning)}`),
    ...command.alerts(result, isPlan),
  ]);
}

/** Describes what IR holds. It throws if IR cannot be reached, where a dry run of `file` would only warn. */
async function readHeld({ client, options }: Sending, plan: Result[]): Promise<string[]> {
  const periods = new Map<string, FiledPeriod>(plan.map((result) => [describePeriod(result), result]));
  const paragraphs: string[] = [];
  for (const { form, identifier, periodEndDate } of periods.values()) {
    const period = { form, identifier, periodEndDate };
    const remote = remoteStateOf(client, period, { signal: options.signal });
    await remote
      .read(await History.read(options.journal, periodName(client.environmentName, period)))
      .catch((cause) => {
        if (!(cause instanceof TransportError) || plan.every(({ filingId }) => !filingId)) throw cause;
        throw new OutcomeUnknownError(
          `${cause.message}\nAn earlier run began this filing. Run the same command again to finish it.`,
          { cause },
        );
      });
    paragraphs.push(describeHeld(period, remote.submissions));
  }
  return paragraphs;
}

/** The dry run's results, once they have passed --strict and the limit on deletions, and any person has agreed. */
async function preview<Each extends Result>(sending: Sending, command: SendingCommand<Each>): Promise<Each[]> {
  const { client, flags, options, terminal, progress } = sending;
  const { maxDeletions = Number.POSITIVE_INFINITY } = command;
  progress.isPreview = true;
  // With no limit yet, so that a person sees the deletions that go past it.
  const plan = await command.run({ dryRun: true });
  const faults = flags.strict ? plan.filter(isPending).flatMap(({ warnings }) => warnings) : [];
  const asks = terminal !== undefined && plan.some(isPending);
  const held = asks || faults.length > 0 ? await readHeld(sending, plan) : [];
  progress.clear();
  if (faults.length > 0) {
    note('With --strict, a warning counts as an error.');
    throw new ValidationError(faults.map((problem) => ({ ...problem, severity: 'error' })));
  }

  const described = plan.map((result) => command.describe(result, true));
  const warnings = warningsOf(command, plan, true);
  if (asks) terminal.write(`\n${[...held, ...described, ...warnings].join('\n\n')}\n\n`);
  if (flags.dryRun && !flags.json) print(`${described.join('\n\n')}\n\nThis was a dry run. Nothing was sent.`);
  if (flags.dryRun) warnings.forEach(note);
  // Run again with the limit, so that the library throws its own error.
  if (mostDeleted(plan) > maxDeletions) await command.run({ dryRun: true, maxDeletions });
  if (!asks) return plan;

  if (!(await terminal.agrees(`Send this to ${client.environmentName}?`, options.signal))) {
    throw new IrReturnsError('ABORTED', 'Not confirmed, so nothing was sent.');
  }
  // A person may take an hour to answer.
  if (isDeepStrictEqual(await command.run({ dryRun: true }), plan)) return plan;
  const message =
    "IR's records have changed since the preview, so nothing was sent. Run the same command again for a new preview.";
  throw new StateError('FILING_CONFLICT', message);
}

export async function previewAndSend<Each extends Result>(
  sending: Sending,
  command: SendingCommand<Each>,
): Promise<void> {
  const { flags, terminal, progress } = sending;
  if (flags.dryRun) {
    const plan = await preview(sending, command);
    return flags.json ? command.printJson(plan) : undefined;
  }
  const plan = terminal || flags.strict ? await preview(sending, command) : undefined;
  progress.isPreview = false;
  const results = await command.run({ maxDeletions: plan ? mostDeleted(plan) : command.maxDeletions });
  progress.clear();

  // What is still on the screen is not repeated, but a log gets all of it.
  const shown = terminal && plan?.some(isPending) ? plan : undefined;
  const said = new Set(shown && process.stderr.isTTY ? warningsOf(command, shown, true) : []);
  const describe = (result: Each): string =>
    `${shown && process.stdout.isTTY ? describePeriod(result) : command.describe(result, false)}\n${command.describeOutcome(result)}`;
  if (flags.json) command.printJson(results);
  else print(results.map(describe).join('\n\n'));
  for (const warning of warningsOf(command, results, false)) if (!said.has(warning)) note(warning);
}
