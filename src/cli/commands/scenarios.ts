import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { ConfigurationError, errorCode } from '../../common/errors.js';
import { newZealandDate } from '../../returns/dates.js';
import { ROWS, selectRows } from '../../scenarios/catalogue.js';
import { templateIdentifiers } from '../../scenarios/identifiers.js';
import { findControls } from '../../scenarios/remote-mock.js';
import { describeOverruled, type Report, type ScenarioResult, tally } from '../../scenarios/reports/report.js';
import { type RunOptions, refuseProduction, runScenarios, writeReport } from '../../scenarios/run.js';
import { clientOptionsFrom, configOption, loadConfig } from '../config.js';
import { readJsonFile } from '../config-file.js';
import { EXIT } from '../exit.js';
import { loggingOptions } from '../logging.js';
import { count, formatTable, note, print, printJson } from '../output.js';

interface Flags {
  config: string;
  form?: string[];
  id?: string[];
  identifiers?: string;
  writeIdentifiers?: string;
  out: string;
  json?: boolean;
}

/** What a shell reports for a command that Ctrl-C stopped. */
const INTERRUPTED = 130;

function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((item) => item.trim())];
}

async function writeIdentifiers(file: string): Promise<void> {
  const template = `${JSON.stringify(templateIdentifiers(newZealandDate(new Date())), null, 2)}\n`;
  await writeFile(file, template, { flag: 'wx' }).catch((cause: unknown) => {
    const fault = errorCode(cause) === 'EEXIST' ? 'already exists' : `cannot be written (${errorCode(cause)})`;
    throw new ConfigurationError('INVALID_OPTION', `${file} ${fault}. Give another path.`, { cause });
  });
  note(`Wrote ${file}. Put in the test data that IR gave you, then run with --identifiers ${file}.`);
}

async function readIdentifiers(path: string): Promise<RunOptions['identifiers']> {
  const file = resolve(path);
  return { file, document: await readJsonFile(file, 'The identifiers file', 'Make one with --write-identifiers.') };
}

type Endpoint = Pick<RunOptions, 'client' | 'controls'> & { close?(): Promise<void> };

async function ownMock(): Promise<Endpoint> {
  note('There is no config file, so the scenarios will run against a temporary mock of IR.');
  const { startMockServer } = await import('../../mock-server/index.js');
  const mock = await startMockServer();
  return { client: { ...mock.clientOptions(), ...loggingOptions() }, controls: mock, close: mock.close };
}

async function configuredEndpoint(path: string): Promise<Endpoint> {
  const config = await loadConfig(path);
  // Ahead of the credentials, so that nobody is sent to fix those for a run that must not happen.
  refuseProduction(config.environment);
  const controls = await findControls(config.environment, [config.file, config.tls?.ca ?? []].flat());
  return { client: await clientOptionsFrom(config), controls };
}

/** A run of some of a form's rows must not replace the report of all of them. */
function reportName({ form, results }: Report): string {
  return results.length < ROWS.filter(({ template }) => template === form).length ? `${form}-selection` : form;
}

function noteFailure({ id, outcome, title, expected, actual }: ScenarioResult): void {
  if (outcome === 'fail') note(`${id} failed: ${title}\n  Expected: ${expected}\n  Actual:   ${actual}`);
}

function printSummary(reports: Report[], { json, out }: Flags): void {
  const results = reports.flatMap((report) => report.results.map(({ evidence: _evidence, ...result }) => result));
  const total = tally(results);
  if (total.failed > 0) process.exitCode = EXIT.refused;
  if (json) {
    printJson({ ...total, results });
    return;
  }
  const rows = reports.map((report) => [report.form, ...Object.values(tally(report.results))]);
  const headings = ['Form', 'Passed', 'Failed', 'Skipped', 'Passed but overruled'];
  print(formatTable(headings, [...rows, ['All', ...Object.values(total)]]));
  if (total.overruled > 0) print(`\n${describeOverruled(total)}`);
  print(`\nThe reports are in ${resolve(out)}.${total.skipped > 0 ? ' They say why a row was skipped.' : ''}`);
}

async function run(options: RunOptions, flags: Flags): Promise<Report[]> {
  if (!options.identifiers && !options.controls)
    note("No --identifiers file was given, so IR's published test identifiers are used.");
  await mkdir(flags.out, { recursive: true }).catch((cause: unknown) => {
    const message = `Cannot make the folder ${flags.out} (${errorCode(cause)}). Choose another with --out.`;
    throw new ConfigurationError('INVALID_OPTION', message, { cause });
  });
  async function onReport(report: Report): Promise<void> {
    await writeReport(report, flags.out, reportName(report));
    note(`${report.form} is done.`);
  }
  note(`Running ${count(options.rows.length, 'scenario')}.`);
  return runScenarios({ ...options, onResult: noteFailure, onReport });
}

async function runCommand(flags: Flags, command: Command): Promise<void> {
  if (flags.writeIdentifiers !== undefined) return writeIdentifiers(flags.writeIdentifiers);
  const rows = selectRows({ forms: flags.form, ids: flags.id });
  const identifiers = flags.identifiers === undefined ? undefined : await readIdentifiers(flags.identifiers);
  const hasConfig = command.getOptionValueSource('config') !== 'default' || existsSync(flags.config);
  const endpoint = await (hasConfig ? configuredEndpoint(flags.config) : ownMock());

  // A run that is stopped still has a mock to put back as it was.
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  try {
    printSummary(await run({ ...endpoint, rows, identifiers, signal: stop.signal }, flags), flags);
  } catch (error) {
    if (!stop.signal.aborted) throw error;
    note('Stopped. The reports for the forms that had finished are kept.');
    process.exitCode = INTERRUPTED;
  } finally {
    await endpoint.close?.();
  }
}

export function register(program: Command): void {
  program
    .command('scenarios')
    .description("run IR's onboarding test scenarios, and write a report for each form")
    .option('--form <form>', "run only this form's scenarios (PIE means all three PIE forms); may be repeated", collect)
    .option('--id <id>', "run only the scenario with this id in IR's test report templates; may be repeated", collect)
    .option('--identifiers <file>', 'a JSON file of the test payers and periods to use')
    .addOption(
      new Option(
        '--write-identifiers <file>',
        'write an identifiers file for you to fill in, and run nothing',
      ).conflicts(['identifiers', 'form', 'id', 'json']),
    )
    .option('--out <dir>', 'the folder for the reports', 'scenario-reports')
    .addOption(configOption())
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      '\nWith no config file, the scenarios run against a temporary mock. They never run against production.',
    )
    .action(runCommand);
}
