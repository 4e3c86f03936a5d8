import { type Command, Option } from 'commander';
import { ConfigurationError } from '../../common/errors.js';
import { FileJournal } from '../../filing/journal/file-journal.js';
import { findFiling, listFilings, settlePart } from '../../filing/journal/filings.js';
import type { Filing } from '../../filing/types.js';
import { configOption, loadConfig } from '../config.js';
import { describeFiling } from '../filing-text.js';
import { formatTable, print, printJson } from '../output.js';
import { wholeNumber } from '../whole-number.js';

interface Flags {
  config: string;
  json?: boolean;
}

interface SettleFlags extends Flags {
  part?: number;
  filed?: boolean;
  notFiled?: boolean;
  key?: string;
}

async function journalOf({ config }: Flags): Promise<FileJournal> {
  return new FileJournal((await loadConfig(config)).stateDir);
}

async function list(flags: Flags): Promise<void> {
  const filings = await listFilings(await journalOf(flags));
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
  if (!filed && !notFiled) throw new ConfigurationError('INVALID_OPTION', 'Say --filed or --not-filed.');
  printFiling(await settlePart(await journalOf(flags), { filingId, part, filed, submissionKey }), flags);
}

export function register(program: Command): void {
  const journal = program
    .command('journal')
    .description('list what was filed from here, and settle an unknown outcome');
  const subcommand = (usage: string, description: string, isDefault = false): Command =>
    journal
      .command(usage, { isDefault })
      .description(description)
      .addOption(configOption())
      .option('--json', 'print JSON');

  subcommand('list', 'list the filings (the default)', true).action(list);
  subcommand('show <filing>', "show one filing's parts").action(async (filingId: string, flags: Flags) =>
    printFiling(await findFiling(await journalOf(flags), filingId), flags),
  );
  subcommand('settle <filing>', 'record what myIR or IR says of a part whose outcome is unknown')
    .option('--part <number>', 'which part, where several are in question', wholeNumber)
    .addOption(new Option('--filed', 'IR holds it').conflicts('notFiled'))
    .option('--not-filed', 'IR does not hold it, so the next run sends it')
    .option('--key <key>', 'the submission key that IR holds it under')
    .action(settle);
}
