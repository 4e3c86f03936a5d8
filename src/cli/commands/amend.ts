import type { Command } from 'commander';
import { amendChecked } from '../../filing/amend.js';
import type { StagedReturn } from '../../filing/input/staged-return.js';
import { describePeriod } from '../../filing/task.js';
import type { AmendResult } from '../../filing/types.js';
import { type AmendingFlags, addAmendingOptions, amendingOutput, amendOptions } from '../amending.js';
import { FILE_ARGUMENT, type InputFlags } from '../input.js';
import { count } from '../output.js';
import { previewAndSend } from '../preview.js';
import { addFileOptions, withCheckedFile } from '../sending.js';
import { wholeNumber } from '../shared-options.js';

type Flags = AmendingFlags & InputFlags & { maxDeletions?: number };

/** Many deletions usually mean that the file holds only the corrected rows, or is the wrong export. */
function warnOfDeletions(result: AmendResult, inputs: StagedReturn[], isPlan: boolean): string[] {
  const { added, deleted } = result;
  const own = inputs.filter(({ header }) => describePeriod(header) === describePeriod(result));
  const kept = own.reduce((sum, { lines }) => sum + lines.length, 0) - added;
  if (deleted <= kept) return [];
  const share =
    kept === 0
      ? `ALL ${count(deleted, 'line')}`
      : `${deleted.toLocaleString('en-NZ')} of the ${count(kept + deleted, 'line')}`;
  const advice = isPlan
    ? 'Check that this is the right file.'
    : 'If you did not intend that, run amend again with the whole return.';
  return [
    `*** WARNING: this ${isPlan ? 'would DELETE' : 'DELETED'} ${share} of ${describePeriod(result)}. ***\n` +
      `amend takes the whole corrected return, and deletes every line that the file leaves out. ${advice}`,
  ];
}

function amendFile(file: string, flags: Flags): Promise<void> {
  return withCheckedFile(file, 'amend', { ...flags, key: undefined }, (sending, inputs) =>
    previewAndSend(sending, {
      ...amendingOutput('Amended', 'this file matches what IR already holds, so there is nothing to amend.'),
      run: (settings) => amendChecked(sending.client, inputs, { ...amendOptions(sending, flags), ...settings }),
      maxDeletions: flags.maxDeletions ?? sending.config.maxDeletions,
      alerts: (result, isPlan) => warnOfDeletions(result, inputs, isPlan),
    }),
  );
}

export function register(program: Command): void {
  const command = program
    .command('amend')
    .description('compare a corrected file with what IR holds, and send only the differences')
    .argument('<file>', FILE_ARGUMENT);
  addAmendingOptions(
    command,
    'what the file replaces: one submission, one whole filing, or the whole period; lines there that the file lacks are deleted',
  )
    .option(
      '--key <key>',
      'a submission key of the filing to amend, needed when the journal cannot tell which filing you mean',
    )
    .option('--max-deletions <lines>', 'send nothing if more lines than this would be deleted', wholeNumber);
  addFileOptions(command).action(amendFile);
}
