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

/** The flags that bear on reading a file. Commands pass all of theirs; the others are passed over. */
export interface InputFlags extends Omit<ScanOptions, 'amendment' | 'name' | 'periodEndDate' | 'values'> {
  period?: string;
  /** From the flags. They go before `columns`, which is the config's. */
  column?: Record<string, string>;
  set?: Record<string, string>;
  reason?: AmendReason;
  details?: string;
  key?: string;
}

export const FILE_ARGUMENT =
  "a table or myIR's layout (CSV or .xlsx), JSON, or an archive of them; - for standard input";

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
    .addOption(formOption("a plain table's form"))
    .option('--identifier <number>', "a plain table's payer: an IRD number, or an account id")
    .addOption(periodOption("a plain table's period: its last day, or its month as YYYY-MM"))
    .option(
      '--column <heading=field>',
      'the field that a heading means, or ignore; may be repeated',
      pairs(/^(.*)=(.*)$/s, "'Payee=primaryName'"),
    )
    .option(
      '--set <field=value>',
      "a value for all of a plain table's rows; may be repeated",
      pairs(/^(.*?)=(.*)$/s, 'paymentDate=2026-02-20'),
    )
    .option('--strict', "count the file's warnings as errors")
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
 * For the commands that need no config. One that is only lying in the folder must not stop them, so its faults are
 * noted and passed over.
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
    once.length > 0 && `  Given once: ${once.join(', ')}`,
  ]
    .filter(Boolean)
    .join('\n');
}

const SCOPES = { gateway: 'the gateway only', upload: 'a myIR upload only' };

function describeFileProblem({ code, message, mend, location, value, appliesTo }: FileProblem): string {
  const labels = [code !== null && `code ${code}`, appliesTo && `matters to ${SCOPES[appliesTo]}`].filter(Boolean);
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
  paragraphs.push(report.ok ? 'No errors.' : `Not fit to file: ${count(report.errorCount, 'error')}.`);
  print(paragraphs.join('\n\n'));
}
