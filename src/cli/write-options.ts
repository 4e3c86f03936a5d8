import type { Command } from 'commander';
import { ConfigurationError, errorCode } from '../common/errors.js';
import { describeProblem, type Problem } from '../common/problem.js';
import { note } from './output.js';

/** Adds the flags for what a myIR CSV holds and a return does not. They are named as in WriteOptions. */
export function addCsvOptions(command: Command): Command {
  return command
    .option('--contact-name <name>', "the contact's name, for the header of a myIR CSV")
    .option('--contact-phone <number>', "the contact's phone number, for the header of a myIR CSV")
    .option('--pie-name <name>', "the PIE's name, for a myIR CSV of a PIE return")
    .option(
      '--keep-text',
      'keep macrons and commas in a myIR CSV; useful in a spreadsheet, but myIR would reject the file',
    );
}

export function checkDestination(to: string | undefined): void {
  if (to !== 'xlsx' || !process.stdout.isTTY) return;
  throw new ConfigurationError(
    'INVALID_OPTION',
    'A workbook cannot be shown on a terminal. Send it to a file by adding > FILE.xlsx to the command.',
  );
}

/** Waits for a write to standard output, then lists what the format could not hold. */
export async function noteLosses(writing: Promise<Problem[]>): Promise<void> {
  try {
    for (const warning of await writing) note(`Warning: ${describeProblem(warning)}`);
  } catch (error) {
    // `| head` closes the pipe early, which is no failure.
    if (errorCode((error as Error).cause) !== 'EPIPE') throw error;
  }
}
