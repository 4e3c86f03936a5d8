import type { Command } from 'commander';
import { withdrawReturn } from '../../filing/amend.js';
import { type AmendingFlags, addAmendingOptions, amendingOutput, amendOptions } from '../amending.js';
import { previewAndSend } from '../preview.js';
import { addSendingOptions, withSending } from '../sending.js';
import { addQueryOptions, type QueryFlags, queryFrom } from '../shared-options.js';

/** Deleting every line is its purpose, so the config's `maxDeletions` does not apply. */
function withdraw(flags: AmendingFlags & QueryFlags): Promise<void> {
  return withSending(flags, (sending) =>
    previewAndSend(sending, {
      ...amendingOutput('Withdrawn', 'no line is left to withdraw.'),
      run: async (settings) => [
        await withdrawReturn(sending.client, queryFrom(flags), { ...amendOptions(sending, flags), ...settings }),
      ],
      alerts: () => [],
    }),
  );
}

export function register(program: Command): void {
  const command = program.command('withdraw').description('take a return back, by deleting every line of it');
  addQueryOptions(command);
  addAmendingOptions(command, "what to take back: --key's submission, its whole filing (the default), or the period");
  addSendingOptions(command).action(withdraw);
}
