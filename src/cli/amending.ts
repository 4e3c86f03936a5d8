import { type Command, Option } from 'commander';
import { describePeriod } from '../filing/task.js';
import type { AmendOptions, AmendResult } from '../filing/types.js';
import { AMEND_REASONS } from '../returns/types.js';
import { describeChanges } from './change-text.js';
import { formatSubmissions } from './filing-text.js';
import { count, printJson } from './output.js';
import type { SendingCommand } from './preview.js';
import type { Sending, SendingFlags } from './sending.js';

/** What `amend` and `withdraw` share. */

export interface AmendingFlags extends SendingFlags, Pick<AmendOptions, 'reason' | 'details' | 'scope'> {
  key?: string;
}

/** How many changes of each kind are listed, so that many additions cannot hide the deletions. */
const CHANGES_LISTED = 100;

export function addAmendingOptions(command: Command, scopeHelp: string): Command {
  return command
    .addOption(
      new Option(
        '--reason <reason>',
        'the reason for the amendment (KEY: a wrong amount; MATH: a calculation error; TRNSPO: digits swapped)',
      )
        .choices(AMEND_REASONS)
        .makeOptionMandatory(),
    )
    .requiredOption('--details <text>', 'a short explanation for IR of what was wrong')
    .addOption(new Option('--scope <scope>', scopeHelp).choices(['submission', 'filing', 'period']));
}

export function amendOptions({ options }: Sending, { reason, details, key, scope }: AmendingFlags): AmendOptions {
  return { ...options, reason, details, submissionKey: key, scope, withLines: CHANGES_LISTED };
}

function printResults(results: AmendResult[]): void {
  const sum = (name: 'added' | 'updated' | 'deleted'): number => results.reduce((all, each) => all + each[name], 0);
  printJson({
    added: sum('added'),
    updated: sum('updated'),
    deleted: sum('deleted'),
    submissions: results.flatMap(({ submissions }) => submissions),
    returns: results.map(({ warnings: _warnings, ...result }) => ({
      ...result,
      changes: result.changes.map(({ before: _before, after: _after, ...change }) => change),
    })),
  });
}

/** `done` is the command's verb, and `unchanged` what it says of a return that needs no change. */
export function amendingOutput(done: string, unchanged: string): Omit<SendingCommand<AmendResult>, 'run' | 'alerts'> {
  return {
    describe(result, isPlan) {
      const { added, updated, deleted, changes } = result;
      if (changes.length === 0) return `${describePeriod(result)}: ${unchanged}`;
      const counts = `${isPlan ? 'would have ' : ''}${added} added, ${updated} updated, ${deleted} deleted`;
      return `${describePeriod(result)}: ${counts}\n\n${describeChanges(result)}${isPlan ? '' : '\n'}`;
    },
    describeOutcome({ changes, submissions, filingId }) {
      if (submissions.length === 0) return 'Nothing was sent.';
      const earlier = submissions.reduce((sum, { lineCount }) => sum + Math.max(1, lineCount), 0) - changes.length;
      const resumed =
        changes.length === 0
          ? ' An earlier run had sent every change, so nothing more was sent.'
          : ` An earlier run had sent the other ${count(earlier, 'change')}.`;
      return `${done}, as filing ${filingId}.${earlier > 0 ? resumed : ''}\n${formatSubmissions(submissions)}`;
    },
    printJson: printResults,
  };
}
