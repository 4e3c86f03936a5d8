import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { LineHandler } from '../formats/collector.js';
import type { FileSource, ScanOptions } from '../formats/options.js';
import { describeLocation, type FileProblem, type FileReport, type ReportedTable } from '../formats/report.js';
import { type Scan, scanFile } from '../formats/scan.js';
import { mappedField } from '../formats/table/headings.js';
import { AMEND_REASONS, type AmendReason } from '../returns/types.js';
import { type Config, DEFAULT_CONFIG_FILE, loadConfig } from './config-file.js';
import { count, formatTable, note, print, printJson } from './output.js';
import { formOption, periodOption } from './shared-options.js';

/** The flags that affect how a file is read. Commands pass all of their flags, and the rest are ignored. */
export interface InputFlags extends Omit<ScanOptions, 'amendment' | 'name' | 'periodEndDate' | 'values'> {
  period?: string;
  /** From the flags. They take priority over `columns`, which comes from the config. */
  column?: Record<string, string>;
  set?: Record<string, string>;
  reason?: AmendReason;
  details?: string;
  key?: string;
}

export const FILE_ARGUMENT =
  "a CSV or .xlsx file (a plain table with headings, or myIR's upload layout), JSON, or an archive of these; - reads standard input";

/** Collects a repeated `name=value`. A heading may hold an equals sign, and so may a value, but a field cannot. */
function pairs(pattern: RegExp, example: string) {
  return (text: string, earlier: Record<string, string> = {}): Record<string, string> => {
    const [, name, value] = pattern.exec(text)?.map((part) => part.trim()) ?? [];
    if (!name || !value) throw new InvalidArgumentError(`Write it as ${example}.`);
    if (Object.hasOwn(earlier, name) && earlier[name] !== value)
      throw new InvalidArgumentError(`${name} is given twice.`);
    return { ...earlier, [name]: value };
  };
}

export function addInputOptions(command: Command): Command {
  return command
    .addOption(formOption('the form, for a plain table that does not state it'))
    .option('--identifier <number>', "the payer's IRD number or account id, for a plain table that does not state it")
    .addOption(
      periodOption("the period's last day (YYYY-MM-DD) or month (YYYY-MM), for a plain table that does not state it"),
    )
    .option(
      '--column <heading=field>',
      "say which field a column holds, as in 'Payee=primaryName', or skip it, as in 'Notes=ignore'; may be repeated",
      pairs(/^(.*)=(.*)$/s, "'Payee=primaryName'"),
    )
    .option(
      '--set <field=value>',
      'give a field the same value in every row of a plain table; may be repeated',
      pairs(/^(.*?)=(.*)$/s, 'paymentDate=2026-02-20'),
    )
    .option('--strict', 'treat warnings as errors')
    .option('--sheet <name>', 'the sheet to read, by name or number, if several sheets of the workbook hold data')
    .option('--encoding <name>', "the file's character encoding, if it is neither Unicode nor Windows-1252")
    .option('--custodian', "the payer is a custodian, so need not give a dividend's number of shares or exchange rate");
}

export function addAmendmentOptions(command: Command): Command {
  const reason = new Option(
    '--reason <reason>',
    "the reason for the amendment, if the file is one (myIR's mode A or R)",
  ).choices(AMEND_REASONS);
  return command
    .addOption(reason)
    .option('--details <text>', 'a short explanation for IR of what was wrong')
    .option('--key <key>', 'the submission key of the return to amend');
}

/** What to read for a FILE argument, and how. */
function inputFrom(file: string, flags: InputFlags): [FileSource, ScanOptions] {
  const expectedHeadings = Object.keys(flags.column ?? {});
  const kept = Object.entries(flags.columns ?? {}).filter(([heading]) => !mappedField(heading, flags.column));
  const options = {
    ...flags,
    amendment: { reason: flags.reason, details: flags.details, submissionKey: flags.key },
    periodEndDate: flags.period,
    columns: { ...Object.fromEntries(kept), ...flags.column },
    expectedHeadings,
    values: flags.set,
  };
  return file === '-' ? [process.stdin, { ...options, name: 'standard input' }] : [file, options];
}

export function scanInput(file: string, flags: InputFlags, onLine?: LineHandler): Promise<Scan> {
  return scanFile(...inputFrom(file, flags), onLine);
}

/**
 * For the commands that need no config. One that merely happens to be in the folder must not stop them, so its errors
 * become a warning.
 */
export async function configIfAny(path: string | undefined): Promise<Config | undefined> {
  if (path) return loadConfig(path);
  if (!existsSync(DEFAULT_CONFIG_FILE)) return undefined;
  return loadConfig(DEFAULT_CONFIG_FILE).catch((error: Error) => {
    note(`Warning: the config's columns are not used. ${error.message}`);
    return undefined;
  });
}

export function describeTable({ location, columns, values }: ReportedTable): string {
  const read = columns.flatMap(({ column, heading, field }) => (field ? [[column, heading, field]] : []));
  const ignored = columns.filter(({ field }) => !field).map(({ heading }) => JSON.stringify(heading));
  const once = Object.entries(values).map(([field, value]) => `${field} ${value}`);
  return [
    `${describeLocation(location)} has the headings of a plain table:`,
    formatTable(['Column', 'Heading', 'Read as'], read).replace(/^/gm, '  '),
    ignored.length > 0 && `  Ignored: ${ignored.join(', ')}`,
    once.length > 0 && `  For every row: ${once.join(', ')}`,
  ]
    .filter(Boolean)
    .join('\n');
}

const SCOPES = { gateway: 'filing through the gateway only', upload: 'a myIR upload only' };

function describeFileProblem({ code, message, mend, location, value, appliesTo }: FileProblem): string {
  const labels = [code !== null && `code ${code}`, appliesTo && `applies to ${SCOPES[appliesTo]}`].filter(Boolean);
  return [
    `  ${describeLocation(location)}${value === undefined ? '' : `: ${JSON.stringify(value)}`}`,
    `    ${message}${labels.length > 0 ? ` (${labels.join('; ')})` : ''}. ${mend}`,
  ].join('\n');
}

/** A paragraph for each plain table, one for the errors and one for the warnings, where there are any. */
function describeProblems({ tables = [], problems, errorCount, warningCount }: FileReport): string[] {
  const lists = Object.entries({ error: errorCount, warning: warningCount })
    .filter(([, total]) => total > 0)
    .map(([severity, total]) => {
      const listed = problems.filter((problem) => problem.severity === severity).map(describeFileProblem);
      if (total > listed.length) listed.push(`  and ${count(total - listed.length, `more ${severity}`)}`);
      return [`${count(total, severity)}:`, ...listed].join('\n');
    });
  return [...tables.map(describeTable), ...lists];
}

/** How tables were read, and the problems, on standard error. */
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
  paragraphs.push(report.ok ? 'No errors.' : `Not ready to file: ${count(report.errorCount, 'error')}.`);
  print(paragraphs.join('\n\n'));
}
