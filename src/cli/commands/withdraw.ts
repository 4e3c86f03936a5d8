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
      ...amendingOutput('Withdrawn', 'the return has no lines left to withdraw.'),
      run: async (settings) => [
        await withdrawReturn(sending.client, queryFrom(flags), { ...amendOptions(sending, flags), ...settings }),
      ],
      alerts: () => [],
    }),
  );
}

export function register(program: Command): void {
  const command = program
    .command('withdraw')
    .description('withdraw a filed return, by sending an amendment that deletes all its lines');
  addQueryOptions(command);
  addAmendingOptions(
    command,
    'what to withdraw: the submission named by --key, its whole filing (the default), or the whole period',
  );
  addSendingOptions(command).action(withdraw);
}
