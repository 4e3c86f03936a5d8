import { type Command, Option } from 'commander';
import { type WriteOptions, writeReturns } from '../../formats/write.js';
import type { LineItem } from '../../returns/forms/form.js';
import { FORMS } from '../../returns/forms/index.js';
import { totalsOf } from '../../returns/totals.js';
import type { CheckedReturn } from '../../returns/types.js';
import { configOption, loadConfig, withClient } from '../config.js';
import { type Cell, count, formatTable, note, print, printJson } from '../output.js';
import { addQueryOptions, type QueryFlags, queryFrom } from '../shared-options.js';
import { addCsvOptions, checkDestination, noteLosses } from '../write-options.js';

interface Flags extends QueryFlags, Omit<WriteOptions, 'to' | 'software'> {
  config: string;
  json?: boolean;
  to?: Exclude<WriteOptions['to'], 'xml'>;
}

const MAY_LACK =
  "Note: IR may not give back all that was filed, such as a country, a dividend's dates or the income type COPYRT. " +
  'If you correct a line in this copy, put those values back, or amend will remove them.';

function describeReturn(taxReturn: CheckedReturn): string {
  const { form, identifier, identifierType, periodEndDate, submissionKey, lineItems, ...figures } = taxReturn;
  const title = `${form} of ${identifier} for ${periodEndDate}${submissionKey ? `, submission ${submissionKey}` : ''}`;
  if (!lineItems)
    return `${title}\n\n${formatTable(
      ['Figure', 'Amount'],
      Object.entries(figures).map(([name, value]) => [name, String(value)]),
    )}`;

  const rowOf = (line: LineItem & { primaryName?: string; investorName?: string }): Cell[] => {
    const { grossAmount, deductedAmount } = totalsOf({ ...taxReturn, lineItems: [line] });
    return [line.lineNumber, line.referenceId, line.primaryName ?? line.investorName, grossAmount, deductedAmount];
  };
  const totals = totalsOf(taxReturn);
  const sum = ['', '', count(lineItems.length, 'line'), totals.grossAmount, totals.deductedAmount];
  return `${title}\n\n${formatTable(['Line', 'Reference', 'Name', 'Gross', 'Deducted'], [...lineItems.map(rowOf), sum])}`;
}

async function retrieve(flags: Flags): Promise<void> {
  checkDestination(flags.to);
  const retrieved = await withClient(await loadConfig(flags.config), (client) =>
    client.retrieveReturn(queryFrom(flags)),
  );
  const { to, contactName, contactPhone, pieName, keepText } = flags;
  if (to && FORMS[retrieved.form].accountType !== 'PIE') note(MAY_LACK);
  if (to && to !== 'json') {
    await noteLosses(writeReturns(retrieved, process.stdout, { to, contactName, contactPhone, pieName, keepText }));
  } else if (flags.json || to === 'json') printJson(retrieved);
  else print(describeReturn(retrieved));
}

export function register(program: Command): void {
  const command = addQueryOptions(program.command('retrieve').description('fetch a filed return from IR and show it'))
    .option('--json', 'print JSON')
    .addOption(
      new Option('--to <format>', 'print JSON, myIR CSV, or a plain table as CSV or a workbook')
        .choices(['json', 'csv', 'table', 'xlsx'])
        .conflicts('json'),
    );
  addCsvOptions(command).addOption(configOption()).action(retrieve);
}
