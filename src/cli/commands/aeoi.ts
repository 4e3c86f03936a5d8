import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import type { DisclosureOutcome, DisclosureProblem, DisclosureSource } from '../../aeoi/index.js';
import { isError } from '../../common/problem.js';
import { EXIT } from '../exit.js';
import { count, note, print, printJson } from '../output.js';

const DEFAULT_HISTORY = '.ir-returns/aeoi-history.jsonl';
const FILE_HELP = 'a CRS or FATCA XML file, or - for standard input';

const sourceOf = (file: string): DisclosureSource => (file === '-' ? process.stdin : file);

function describe({ severity, code, message, mend, docRefId, location }: DisclosureProblem): string {
  const record = docRefId ? ` (DocRefId ${docRefId.replace(/\s/g, ' ')})` : '';
  return `${location.file ?? '-'}:${location.row}: ${severity} ${code}${record}\n  ${message}\n  ${mend}`;
}

async function check(file: string, flags: { history?: string; strict?: boolean; json?: boolean }): Promise<void> {
  const { checkDisclosure } = await import('../../aeoi/index.js');
  const history = flags.history ?? (existsSync(DEFAULT_HISTORY) ? DEFAULT_HISTORY : undefined);
  const report = await checkDisclosure(sourceOf(file), { history });
  if (flags.strict && report.problems.length > 0) {
    report.ok = false;
    for (const problem of report.problems) problem.severity = 'error';
  }
  if (!report.ok) process.exitCode = EXIT.refused;
  if (history && !existsSync(history)) note(`${history} does not exist, so nothing counts as submitted before.`);
  if (flags.json) return printJson(report);

  for (const problem of report.problems) print(describe(problem));
  const errors = report.problems.filter(isError).length;
  print(`${count(errors, 'error')}, ${count(report.problems.length - errors, 'warning')}.`);
  if (!history) note('There is no history, so earlier files were not compared. `ir-returns aeoi record` starts one.');
}

async function record(
  file: string,
  flags: { history: string; outcome: DisclosureOutcome; json?: boolean },
): Promise<void> {
  const { recordDisclosure } = await import('../../aeoi/index.js');
  const recorded = await recordDisclosure(sourceOf(file), { history: flags.history, outcome: flags.outcome });
  if (flags.json) return printJson(recorded);

  const { messageRefId, recordCount, outcome, previousOutcome } = recorded;
  print(`Recorded ${messageRefId} (${count(recordCount, 'record')}) as ${outcome} in ${flags.history}.`);
  if (previousOutcome) print(`This replaces its earlier entry, as ${previousOutcome}.`);
}

export function register(program: Command): void {
  const aeoi = program.command('aeoi').description('check CRS and FATCA disclosures before you upload them to myIR');
  aeoi
    .command('check')
    .description("check a disclosure against its schema, IR's rules and the history, offline")
    .argument('<file>', FILE_HELP)
    .option('--history <file>', `the history of submitted files (default: "${DEFAULT_HISTORY}", if it exists)`)
    .option('--strict', 'count warnings as errors')
    .option('--json', 'print the result as JSON')
    .action(check);
  aeoi
    .command('record')
    .description('add a submitted disclosure to the history, as ids and digests')
    .argument('<file>', FILE_HELP)
    .addOption(new Option('--outcome <outcome>', 'what IR did').choices(['accepted', 'rejected']).default('accepted'))
    .option('--history <file>', 'the history of submitted files', DEFAULT_HISTORY)
    .option('--json', 'print the result as JSON')
    .action(record);
}
