import { type Command, Option } from 'commander';
import { amendChecked } from '../../filing/amend.js';
import { combine } from '../../filing/compare/differences.js';
import { describePeriod } from '../../filing/task.js';
import type { AmendOptions, AmendResult } from '../../filing/types.js';
import { AMEND_REASONS, type AmendReason } from '../../returns/types.js';
import { FILE_ARGUMENT } from '../input.js';
import { count, formatTable, print, printJson } from '../output.js';
import { addSendingOptions, formatSubmissions, noteWarnings, type SendingFlags, withCheckedFile } from '../sending.js';
import { wholeNumber } from '../whole-number.js';

interface Flags extends SendingFlags, Pick<AmendOptions, 'scope' | 'maxDeletions'> {
  reason: AmendReason;
  details: string;
}

const CHANGES_LISTED = 100;
const VERBS = { A: 'add', U: 'update', D: 'delete' };

function describeResult(result: AmendResult, dryRun: boolean | undefined): string {
  const { added, updated, deleted, changes, totalsBefore, totalsAfter, submissions, filingId } = result;
  const period = describePeriod(result);
  if (changes.length === 0 && submissions.length === 0) return `${period}: nothing differs from what IR holds.`;
  const rows = changes
    .slice(0, CHANGES_LISTED)
    .map(({ amendType, lineIndex, referenceId, lineNumber, fields, difference }) => [
      VERBS[amendType],
      lineIndex === undefined ? undefined : lineIndex + 1,
      referenceId ?? lineNumber,
      difference.grossAmount,
      difference.deductedAmount,
      fields.join(', '),
    ]);
  const totals = Object.entries({
    Before: totalsBefore,
    Change: combine(totalsAfter, -1n, totalsBefore),
    After: totalsAfter,
  });
  return [
    `${period}: ${added} added, ${updated} updated, ${deleted} deleted`,
    rows.length > 0 && formatTable(['Change', 'Line', 'Reference', 'Gross', 'Deducted', 'Fields'], rows),
    changes.length > rows.length && `and ${count(changes.length - rows.length, 'more change')}; --json lists them all.`,
    formatTable(
      ['Totals', 'Gross', 'Deducted'],
      totals.map(([name, { grossAmount, deductedAmount }]) => [name, grossAmount, deductedAmount]),
    ),
    dryRun
      ? 'This was a dry run. Nothing was sent.'
      : `Amended, as filing ${filingId}.\n${formatSubmissions(submissions)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

async function amendFile(file: string, flags: Flags): Promise<void> {
  const { reason, details, key: submissionKey, scope } = flags;
  const results = await withCheckedFile(file, { ...flags, key: undefined }, ({ client, config, inputs, options }) =>
    amendChecked(client, inputs, {
      ...options,
      reason,
      details,
      submissionKey,
      scope,
      maxDeletions: flags.maxDeletions ?? config.maxDeletions,
    }),
  );
  if (!results) return;
  noteWarnings(results);
  if (!flags.json) return print(results.map((result) => describeResult(result, flags.dryRun)).join('\n\n'));
  const sum = (name: 'added' | 'updated' | 'deleted'): number => results.reduce((all, each) => all + each[name], 0);
  printJson({
    added: sum('added'),
    updated: sum('updated'),
    deleted: sum('deleted'),
    submissions: results.flatMap(({ submissions }) => submissions),
    returns: results.map(({ warnings: _warnings, ...result }) => result),
  });
}

export function register(program: Command): void {
  const command = program
    .command('amend')
    .description('compare a corrected file with what IR holds, and send only the differences')
    .argument('<file>', FILE_ARGUMENT)
    .addOption(new Option('--reason <reason>', 'why the return was wrong').choices(AMEND_REASONS).makeOptionMandatory())
    .requiredOption('--details <text>', 'what was wrong')
    .option('--key <key>', 'any submission key of the filing, where the journal cannot tell which is meant')
    .addOption(
      new Option('--scope <scope>', 'what the file stands for; whatever else is there is deleted').choices([
        'submission',
        'filing',
        'period',
      ]),
    )
    .option('--max-deletions <lines>', 'send nothing if more lines than this would be deleted', wholeNumber);
  addSendingOptions(command).action(amendFile);
}
