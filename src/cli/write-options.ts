import type { Command } from 'commander';
import { ConfigurationError, errorCode } from '../common/errors.js';
import { describeProblem, type Problem } from '../common/problem.js';
import { note } from './output.js';

/** Adds the flags for what a myIR CSV holds and a return does not. They are named as in WriteOptions. */
export function addCsvOptions(command: Command): Command {
  return command
    .option('--contact-name <name>', "for a CSV's header")
    .option('--contact-phone <number>', "for a CSV's header")
    .option('--pie-name <name>', "for a PIE's CSV")
    .option('--keep-text', "keep a CSV's macrons and commas, for a spreadsheet; myIR would refuse them");
}

export function checkDestination(to: string | undefined): void {
  if (to !== 'xlsx' || !process.stdout.isTTY) return;
  throw new ConfigurationError('INVALID_OPTION', 'A workbook cannot be shown on a terminal. Add > FILE.xlsx.');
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
