import { type Command, Option } from 'commander';
import type { LineHandler } from '../formats/collector.js';
import type { FileSource, ScanOptions } from '../formats/options.js';
import { describeLocation, type FileProblem, type FileReport } from '../formats/report.js';
import { type Scan, scanFile } from '../formats/scan.js';
import { AMEND_REASONS, type AmendReason } from '../returns/types.js';
import { count, formatTable, note, print, printJson } from './output.js';

/** The flags that bear on reading a file. Commands pass all of theirs; the others are passed over. */
export interface InputFlags extends Omit<ScanOptions, 'amendment' | 'name'> {
  reason?: AmendReason;
  details?: string;
  key?: string;
}

export const FILE_ARGUMENT = 'myIR CSV, .xlsx, JSON or JSON Lines, or an archive of them; - for standard input';

export function addInputOptions(command: Command): Command {
  return command
    .option('--sheet <name>', "the workbook's sheet, by name or number, where several hold records")
    .option('--encoding <name>', "the text's encoding, if it is neither Unicode nor Windows-1252")
    .option('--custodian', "the payer is a custodian, who need not know a dividend's shares or exchange rate");
}

export function addAmendmentOptions(command: Command): Command {
  const reason = new Option('--reason <reason>', 'why a file in mode A or R amends the return').choices(AMEND_REASONS);
  return command
    .addOption(reason)
    .option('--details <text>', 'what was wrong')
    .option('--key <key>', 'the submission key of the return that is amended');
}

/** What to read for a FILE argument, and how. */
function inputFrom(file: string, flags: InputFlags): [FileSource, ScanOptions] {
  const options = { ...flags, amendment: { reason: flags.reason, details: flags.details, submissionKey: flags.key } };
  return file === '-' ? [process.stdin, { ...options, name: 'standard input' }] : [file, options];
}

export function scanInput(file: string, flags: InputFlags, onLine?: LineHandler): Promise<Scan> {
  return scanFile(...inputFrom(file, flags), onLine);
}

const SCOPES = { gateway: 'the gateway only', upload: 'a myIR upload only' };

function describeFileProblem({ code, message, mend, location, value, appliesTo }: FileProblem): string {
  const labels = [code !== null && `code ${code}`, appliesTo && `matters to ${SCOPES[appliesTo]}`].filter(Boolean);
  return [
    `  ${describeLocation(location)}${value === undefined ? '' : `: ${JSON.stringify(value)}`}`,
    `    ${message}${labels.length > 0 ? ` (${labels.join('; ')})` : ''}. ${mend}`,
  ].join('\n');
}

/** A paragraph for the errors and one for the warnings, where there are any. */
function describeProblems({ problems, errorCount, warningCount }: FileReport): string[] {
  return Object.entries({ error: errorCount, warning: warningCount })
    .filter(([, total]) => total > 0)
    .map(([severity, total]) => {
      const listed = problems.filter((problem) => problem.severity === severity).map(describeFileProblem);
      if (total > listed.length) listed.push(`  and ${count(total - listed.length, `more ${severity}`)}`);
      return [`${count(total, severity)}:`, ...listed].join('\n');
    });
}

/** The problems alone, on standard error. */
export function noteProblems(report: FileReport): void {
  for (const paragraph of describeProblems(report)) note(paragraph);
}

/** The problems, then each return's totals, on standard output. */
export function printReport(report: FileReport, { json }: { json?: boolean }): void {
  if (json) {
    printJson(report);
    return;
  }
  const paragraphs = describeProblems(report);
  const rows = report.returns.map(({ form, identifier, periodEndDate, lineCount, totals }) => [
    ...[form, identifier, periodEndDate],
    ...[lineCount, totals.grossAmount, totals.deductedAmount],
  ]);
  if (rows.length > 0) paragraphs.push(formatTable(['Form', 'Payer', 'Period', 'Lines', 'Gross', 'Deducted'], rows));
  paragraphs.push(report.ok ? 'No errors.' : `Not fit to file: ${count(report.errorCount, 'error')}.`);
  print(paragraphs.join('\n\n'));
}
