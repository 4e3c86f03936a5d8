import type { Command } from 'commander';
import { getOverview, type PeriodOverview } from '../../filing/overview.js';
import type { FormName } from '../../returns/forms/index.js';
import { configOption, loadConfig, withClient } from '../config.js';
import { EXIT } from '../exit.js';
import { count, formatTable, note, print, printJson } from '../output.js';
import { formOption } from '../shared-options.js';
import { journalOf } from '../stores.js';

interface Flags {
  config: string;
  json?: boolean;
  form?: FormName[];
  identifier?: string[];
  from?: string;
  to?: string;
  failIfOverdue?: boolean;
}

const KEYS_LISTED = 3;

function rowOf({
  form,
  identifier,
  periodEndDate,
  dueDate,
  status,
  submissions,
  note,
}: PeriodOverview): (string | undefined)[] {
  const keys = submissions.slice(0, KEYS_LISTED).map(({ submissionKey = '(no key)' }) => submissionKey);
  const more = submissions.length > keys.length ? ` and ${submissions.length - keys.length} more` : '';
  return [periodEndDate, form, identifier, dueDate, status, [keys.join(', ') + more, note].filter(Boolean).join(' - ')];
}

async function showOverview(flags: Flags): Promise<void> {
  const config = await loadConfig(flags.config);
  const { form: forms, identifier: identifiers, from, to } = flags;
  const options = { journal: journalOf(config), forms, identifiers, from, to, maxConcurrency: config.maxConcurrency };
  const periods = await withClient(config, (client) => getOverview(client, options));
  if (flags.json) printJson(periods);
  else if (periods.length > 0)
    print(formatTable(['Period', 'Form', 'Payer', 'Due', 'Status', 'Submissions'], periods.map(rowOf)));

  const overdue = periods.filter(({ status }) => status.startsWith('Overdue')).length;
  const refused = periods.filter(({ status }) => status === 'Refused').length;
  const advice = [
    periods.length === 0 &&
      'There is no period to show. Give --form and --identifier, or other months with --from and --to.',
    overdue > 0 && `Overdue: ${count(overdue, 'period')}.`,
    refused > 0 && `IR refused to give the status of ${count(refused, 'period')}.`,
    periods.length > 0 &&
      'A month with no payments needs no investment income return, whatever status IR shows for it.',
  ].filter(Boolean);
  if (flags.json) note(advice.join(' '));
  else print(`${periods.length > 0 ? '\n' : ''}${advice.join(' ')}`);
  // A check that could not look has not passed.
  if (flags.failIfOverdue && (overdue + refused > 0 || periods.length === 0)) process.exitCode = EXIT.refused;
}

export function register(program: Command): void {
  const form = formOption('a form; may be repeated (default: the forms in the journal)');
  const { parseArg } = form;
  program
    .command('overview')
    .description("show each period's due date, status and submissions")
    .addOption(form.argParser((text, earlier: unknown[] = []) => [...earlier, parseArg?.(text, undefined)]))
    .option(
      '--identifier <number>',
      "a payer's IRD number, or an account id; may be repeated (default: the payers in the journal)",
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option('--from <month>', 'the first month, as YYYY-MM (default: the first month in the journal, or a year ago)')
    .option('--to <month>', 'the last month, as YYYY-MM (default: the latest month that has ended)')
    .option('--fail-if-overdue', 'exit with code 1 if a return is overdue, or if IR refuses to give a status')
    .addOption(configOption())
    .option('--json', 'print JSON')
    .action(showOverview);
}
