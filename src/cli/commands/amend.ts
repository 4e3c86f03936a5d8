import type { Command } from 'commander';
import { amendChecked } from '../../filing/amend.js';
import type { CheckedInput } from '../../filing/input/staged-return.js';
import { describePeriod } from '../../filing/task.js';
import type { AmendResult } from '../../filing/types.js';
import { type AmendingFlags, addAmendingOptions, amendingOutput, amendOptions } from '../amending.js';
import { FILE_ARGUMENT, type InputFlags } from '../input.js';
import { count } from '../output.js';
import { previewAndSend } from '../preview.js';
import { addFileOptions, withCheckedFile } from '../sending.js';
import { wholeNumber } from '../shared-options.js';

type Flags = AmendingFlags & InputFlags & { maxDeletions?: number };

/** The usual causes are a file of the corrected rows alone, and the wrong export. */
function warnOfDeletions(result: AmendResult, inputs: CheckedInput[], isPlan: boolean): string[] {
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
    : 'If that was not meant, amend again with the whole return.';
  return [
    `*** WARNING: this ${isPlan ? 'would DELETE' : 'DELETED'} ${share} of ${describePeriod(result)}. ***\n` +
      `amend takes the whole corrected return, and deletes every line that the file leaves out. ${advice}`,
  ];
}

function amendFile(file: string, flags: Flags): Promise<void> {
  return withCheckedFile(file, { ...flags, key: undefined }, (sending, inputs) =>
    previewAndSend(sending, {
      ...amendingOutput('Amended', 'nothing differs between this file and what IR holds of it.'),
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
  addAmendingOptions(command, 'what the file stands for; whatever else is there is deleted')
    .option('--key <key>', 'any submission key of the filing, where the journal cannot tell which is meant')
    .option('--max-deletions <lines>', 'send nothing if more lines than this would be deleted', wholeNumber);
  addFileOptions(command).action(amendFile);
}
