import { Command, Option } from 'commander';
import { AuthError, ConfigurationError, TransportError } from '../../common/errors.js';
import { type FilingFilter, findFiling, listFilings } from '../../filing/journal/filings.js';
import { settlePart } from '../../filing/settle.js';
import { describePeriod } from '../../filing/task.js';
import type { Filing } from '../../filing/types.js';
import { type Verification, verifyJournal } from '../../filing/verify.js';
import { configOption, loadConfig, withClient } from '../config.js';
import { EXIT } from '../exit.js';
import { describeFiling } from '../filing-text.js';
import { count, formatTable, note, print, printJson } from '../output.js';
import { addQueryOptions, listingDelayOption, type QueryFlags, wholeNumber } from '../shared-options.js';
import { journalOf } from '../stores.js';

interface Flags extends Partial<QueryFlags> {
  config: string;
  json?: boolean;
  listingDelayMs?: number;
}

interface SettleFlags extends Flags {
  part?: number;
  filed?: boolean;
  notFiled?: boolean;
  check: boolean;
}

function filterOf({ form, identifier, period }: Flags): FilingFilter {
  return { form, identifier, periodEndDate: period };
}

async function list(flags: Flags): Promise<void> {
  const filings = await listFilings(journalOf(await loadConfig(flags.config)), filterOf(flags));
  if (flags.json) return printJson(filings);
  if (filings.length === 0) return print('The journal has no filings.');
  const rows = filings.map(
    ({ filingId, environmentName, form, identifier, periodEndDate, kind, status, lineCount, parts }) => {
      const filed = `${parts.filter((part) => part.status === 'filed').length}/${parts.length}`;
      return [filingId, environmentName, form, identifier, periodEndDate, kind, status, filed, lineCount];
    },
  );
  print(formatTable(['Filing', 'Environment', 'Form', 'Payer', 'Period', 'Kind', 'Status', 'Parts', 'Lines'], rows));
}

function printFiling(filing: Filing, { json }: Flags): void {
  if (json) printJson(filing);
  else print(`Status: ${filing.status}\n${describeFiling(filing)}`);
}

async function settle(filingId: string, flags: SettleFlags): Promise<void> {
  const { part, filed = false, notFiled, key: submissionKey } = flags;
  if (!filed && !notFiled)
    throw new ConfigurationError(
      'INVALID_OPTION',
      'Add --filed if IR accepted the part, or --not-filed if it did not.',
    );
  const config = await loadConfig(flags.config);
  const journal = journalOf(config);
  const settlement = { filingId, part, filed, submissionKey, isCommandLine: true };
  const canSignIn = config.auth ?? config.oauth ?? process.env.IR_RETURNS_ACCESS_TOKEN;
  if (!flags.check || !canSignIn) return printFiling(await settlePart(journal, settlement), flags);
  try {
    printFiling(await withClient(config, (client) => settlePart(journal, { ...settlement, client })), flags);
  } catch (error) {
    if (!(error instanceof TransportError || error instanceof AuthError)) throw error;
    note(
      `Warning: IR could not be asked (${error.code}), so your answer is recorded without being checked. If it is wrong, run journal settle again.`,
    );
    printFiling(await settlePart(journal, settlement), flags);
  }
}

function describeVerification({ ok, submissionCount, lineCount, discrepancies, ...period }: Verification): string {
  const held = `${count(submissionCount, 'submission')}, ${count(lineCount, 'line')}`;
  const faults = discrepancies.map(({ kind, message, mend }) => `\n  ${kind}: ${message}. ${mend}`);
  return `${describePeriod(period)}: ${held}${ok ? ', which matches the journal.' : faults.join('')}`;
}

async function verify(flags: Flags): Promise<void> {
  const config = await loadConfig(flags.config);
  const options = {
    ...filterOf(flags),
    journal: journalOf(config),
    listingDelayMs: flags.listingDelayMs,
    isCommandLine: true,
  };
  const results = await withClient(config, (client) => verifyJournal(client, options));
  if (flags.json) printJson(results);
  else
    print(results.map(describeVerification).join('\n') || 'The journal has no matching filings in this environment.');
  const kinds = results.flatMap(({ discrepancies }) => discrepancies.map(({ kind }) => kind));
  if (kinds.length > 0)
    process.exitCode = kinds.every((kind) => kind === 'unchecked') ? EXIT.outcomeUnknown : EXIT.refused;
}

/** The query's flags that name a period. */
function withFilter(command: Command): Command {
  const { options } = addQueryOptions(new Command(), { required: false });
  for (const option of options.filter((each) => ['form', 'identifier', 'period'].includes(each.name())))
    command.addOption(option);
  return command;
}

export function register(program: Command): void {
  const journal = program
    .command('journal')
    .description(
      'work with the journal, the local record of what was filed: list it, check it against IR, or resolve an unknown outcome',
    );
  const subcommand = (usage: string, description: string, isDefault = false): Command =>
    journal
      .command(usage, { isDefault })
      .description(description)
      .addOption(configOption())
      .option('--json', 'print JSON');

  withFilter(subcommand('list', 'list the filings (the default)', true)).action(list);
  withFilter(
    subcommand(
      'verify',
      'compare the journal with what IR holds, and report anything filed twice, missing at IR, or not in the journal',
    ),
  )
    .addOption(listingDelayOption())
    .action(verify);
  subcommand('show <filing>', 'show one filing and its parts (the requests in which it was sent)').action(
    async (filingId: string, flags: Flags) =>
      printFiling(await findFiling(journalOf(await loadConfig(flags.config)), filingId), flags),
  );
  subcommand(
    'settle <filing>',
    'record whether IR accepted a part whose outcome is unknown, after you have looked in myIR or asked IR',
  )
    .option('--part <number>', 'the number of the part, if several have an unknown outcome', wholeNumber)
    .addOption(new Option('--filed', 'IR accepted the part').conflicts('notFiled'))
    .option('--not-filed', 'IR does not have the part, so the next run sends it')
    .option('--key <key>', 'the submission key that IR gave the part')
    .option(
      '--no-check',
      'do not check your answer with IR; for example, when IR has put the return on hold for an error and does not list it',
    )
    .action(settle);
}
