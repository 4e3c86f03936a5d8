import { type Command, Option } from 'commander';
import { ConfigurationError } from '../../common/errors.js';
import { fileChecked } from '../../filing/file.js';
import { describePeriod } from '../../filing/task.js';
import type { FiledPeriod, FilingOptions, FilingResult, PlannedPart } from '../../filing/types.js';
import { newZealandDate } from '../../returns/dates.js';
import { FORMS } from '../../returns/forms/index.js';
import type { CheckedHeader } from '../../returns/types.js';
import { formatSubmissions } from '../filing-text.js';
import { addAmendmentOptions, FILE_ARGUMENT, type InputFlags } from '../input.js';
import { count, formatTable, note, printJson } from '../output.js';
import { previewAndSend } from '../preview.js';
import { addFileOptions, type SendingFlags, withCheckedFile } from '../sending.js';

type Flags = SendingFlags & InputFlags & Pick<FilingOptions, 'filer' | 'additional'>;

const EFFECTS: Record<PlannedPart['action'], string> = {
  original: 'Makes a new submission',
  add: 'Adds lines',
  change: 'Changes or DELETES lines that IR holds',
  replace: 'REPLACES all that the submission holds',
};

/** Someone who gives a reason means to amend, and must not get a new original instead. */
function checkAmendmentFlags({ reason, details, key }: Flags, headers: CheckedHeader[]): void {
  const amendments = headers.filter(({ amendment }) => amendment).length;
  if ((reason ?? details ?? key) !== undefined && amendments === 0) {
    throw new ConfigurationError(
      'INVALID_OPTION',
      "--reason, --details and --key apply only to an amendment (myIR's mode A or R, or JSON with an amendment), " +
        'and this file is an original return. To correct a filed return with it, use `ir-returns amend`.',
    );
  }
  if (key !== undefined && amendments > 1) {
    throw new ConfigurationError(
      'INVALID_OPTION',
      `The file holds ${amendments} amendments, but --key can name only one submission. Put each in a file of its own.`,
    );
  }
}

function describe(result: FilingResult, isPlan: boolean): string {
  const { lineCount, totals, submissions, plan } = result;
  const sums = `${lineCount > 0 ? `${count(lineCount, 'line')}, ` : ''}gross ${totals.grossAmount}, deducted ${totals.deductedAmount}`;
  const heading = `${describePeriod(result)}: ${sums}`;
  if (!isPlan) return heading;
  if (plan.length === 0) return `${heading}\nAlready filed, so there is nothing to send.`;
  const rows = plan.map(({ action, lineCount }, index) => [
    submissions.length + index + 1,
    action,
    lineCount,
    EFFECTS[action],
  ]);
  const earlier = submissions.length > 0 ? `An earlier run filed ${count(submissions.length, 'part')}. ` : '';
  return `${heading}\n${earlier}Would send ${count(plan.length, 'part')}:\n${formatTable(['Part', 'Action', 'Lines', 'Effect'], rows)}`;
}

function describeOutcome({ submissions, plan, filingId }: FilingResult): string {
  if (!filingId) return 'IR already holds these lines. Nothing was sent.';
  const outcome =
    plan.length > 0
      ? `Filed, as filing ${filingId}.`
      : `Already filed. Nothing was sent. The journal records it as filing ${filingId}.`;
  return submissions.length > 0 ? `${outcome}\n${formatSubmissions(submissions)}` : outcome;
}

/** A correction is expected after the due date, so only an original is late. */
function lateness(result: FilingResult, originals: readonly FiledPeriod[]): string[] {
  const dueDate = FORMS[result.form].dueDate(result.periodEndDate);
  const isOriginal = originals.some((each) => describePeriod(each) === describePeriod(result));
  const isLate = isOriginal && result.plan.length > 0 && newZealandDate(new Date()) > dueDate;
  return isLate ? [`Note: ${describePeriod(result)} was due on ${dueDate}, so this is late.`] : [];
}

function printResults(results: FilingResult[], { dryRun }: Flags): void {
  for (const result of results) {
    if (result.plan.length === 0) note(`${describePeriod(result)} was already filed. Nothing was sent.`);
  }
  // A rerun prints exactly what the first run did.
  printJson(results.map(({ plan, warnings: _warnings, ...result }) => (dryRun ? { ...result, plan } : result)));
}

function fileFile(file: string, flags: Flags): Promise<void> {
  return withCheckedFile(file, 'file', flags, (sending, inputs) => {
    const { client, config, options } = sending;
    const headers = inputs.map(({ header }) => header);
    checkAmendmentFlags(flags, headers);
    const { filer = config.filer, additional } = flags;
    const { maxConcurrency } = config;
    const originals = headers.filter(({ amendment }) => !amendment);
    return previewAndSend(sending, {
      run: ({ dryRun }) => fileChecked(client, inputs, { ...options, dryRun, filer, additional, maxConcurrency }),
      describe,
      describeOutcome,
      alerts: (result) => lateness(result, originals),
      printJson: (results) => printResults(results, flags),
    });
  });
}

export function register(program: Command): void {
  const command = program
    .command('file')
    .description('check a file, then send its returns to IR; if it stops part way, run it again to send only the rest')
    .argument('<file>', FILE_ARGUMENT)
    .addOption(
      new Option(
        '--filer <kind>',
        'whether IR lets the payer file one original return a period, or many (default: file in a way that suits both)',
      ).choices(['single', 'multi']),
    )
    .option('--additional', 'file this in addition to what was already filed for the period');
  addFileOptions(addAmendmentOptions(command)).action(fileFile);
}
