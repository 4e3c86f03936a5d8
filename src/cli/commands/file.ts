import { type Command, Option } from 'commander';
import { ConfigurationError } from '../../common/errors.js';
import { fileChecked } from '../../filing/file.js';
import { describePeriod } from '../../filing/task.js';
import type { FilingOptions, FilingResult } from '../../filing/types.js';
import type { CheckedHeader } from '../../returns/types.js';
import { addAmendmentOptions, FILE_ARGUMENT } from '../input.js';
import { count, formatTable, note, print, printJson } from '../output.js';
import { addSendingOptions, formatSubmissions, noteWarnings, type SendingFlags, withCheckedFile } from '../sending.js';

interface Flags extends SendingFlags, Pick<FilingOptions, 'filer' | 'additional'> {}

/** Someone who gives a reason means to amend, and must not get a new original instead. */
function checkAmendmentFlags({ reason, details, key }: Flags, headers: CheckedHeader[]): void {
  const amendments = headers.filter(({ amendment }) => amendment).length;
  if ((reason ?? details ?? key) !== undefined && amendments === 0) {
    throw new ConfigurationError(
      'INVALID_OPTION',
      '--reason, --details and --key are for a file that is an amendment (mode A or R, or JSON with an amendment), ' +
        'and this is an original. To correct a filed return from it, use `ir-returns amend`.',
    );
  }
  if (key !== undefined && amendments > 1) {
    throw new ConfigurationError('INVALID_OPTION', `One --key cannot serve ${amendments} amendments. File each alone.`);
  }
}

function describeResult(result: FilingResult, dryRun: boolean | undefined): string {
  const { lineCount, totals, submissions, plan, filingId } = result;
  const sums = `${lineCount > 0 ? `${count(lineCount, 'line')}, ` : ''}gross ${totals.grossAmount}, deducted ${totals.deductedAmount}`;
  const heading = `${describePeriod(result)}: ${sums}`;
  if (dryRun && plan.length > 0) {
    const rows = plan.map(({ action, lineCount }, index) => [submissions.length + index + 1, action, lineCount]);
    return `${heading}\nWould send ${count(plan.length, 'part')}:\n${formatTable(['Part', 'Action', 'Lines'], rows)}`;
  }
  if (!filingId) return `${heading}\nIR already holds these lines. Nothing was sent.`;
  const outcome =
    plan.length > 0 ? `Filed, as filing ${filingId}.` : `Already filed, as filing ${filingId}. Nothing was sent.`;
  return `${heading}\n${outcome}\n${formatSubmissions(submissions)}`;
}

async function fileFile(file: string, flags: Flags): Promise<void> {
  const results = await withCheckedFile(file, flags, ({ client, config, inputs, options }) => {
    checkAmendmentFlags(
      flags,
      inputs.map(({ header }) => header),
    );
    const { filer = config.filer, additional } = flags;
    return fileChecked(client, inputs, { ...options, filer, additional, maxConcurrency: config.maxConcurrency });
  });
  if (!results) return;
  noteWarnings(results);
  if (!flags.json) return print(results.map((result) => describeResult(result, flags.dryRun)).join('\n\n'));
  for (const result of results) {
    if (result.plan.length === 0) note(`${describePeriod(result)} was already filed. Nothing was sent.`);
  }
  // A rerun prints exactly what the first run did.
  printJson(results.map(({ plan, warnings: _warnings, ...result }) => (flags.dryRun ? { ...result, plan } : result)));
}

export function register(program: Command): void {
  const command = program
    .command('file')
    .description('check a file, then file its returns exactly once; run it again to resume')
    .argument('<file>', FILE_ARGUMENT)
    .addOption(
      new Option('--filer <kind>', "the payer's kind (default: a plan that suits both)").choices(['single', 'multi']),
    )
    .option('--additional', 'file this as well as what was already filed for the period');
  addSendingOptions(addAmendmentOptions(command)).action(fileFile);
}
