import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type {
  DisclosureAuthority,
  DisclosureOutcome,
  DisclosureProblem,
  DisclosureSource,
  DisclosureSummary,
} from '../../aeoi/index.js';
import { ConfigurationError } from '../../common/errors.js';
import { isError } from '../../common/problem.js';
import { isDate } from '../../contract/lexical.js';
import { EXIT } from '../exit.js';
import { count, note, print, printJson } from '../output.js';
import { choiceInAnyCase } from '../shared-options.js';

const DEFAULT_HISTORY = '.ir-returns/aeoi-history.jsonl';

/** Listed here so that other commands do not load the rules. A test holds it to the library's list. */
const AUTHORITIES = ['nz', 'at', 'be', 'bn', 'fi', 'gb', 'hr', 'id', 'md', 'se', 'sg', 'si', 'sm', 'us'];

interface Flags {
  authority?: DisclosureAuthority;
  json?: boolean;
}

function day(text: string): string {
  if (isDate(text)) return text;
  throw new InvalidArgumentError('Give a real date, as YYYY-MM-DD.');
}

const sourceOf = (file: string): DisclosureSource => (file === '-' ? process.stdin : file);

/** Text from a file must not move the cursor or start a line of its own. */
const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]/gu, ' ');

function describe(problem: DisclosureProblem, { authority = 'nz' }: Flags): string {
  const { severity, code, authorityCode, message, mend, docRefId, location } = problem;
  // IR's codes are only the headings of its documents.
  const own = authorityCode && authority !== 'nz' ? ` [${authorityCode}]` : '';
  const record = docRefId ? ` (DocRefId ${oneLine(docRefId)})` : '';
  return `${location.file ?? '-'}:${location.row}: ${severity} ${code}${own}${record}\n  ${oneLine(message)}\n  ${oneLine(mend)}`;
}

function printSummary(file: string, summary: DisclosureSummary): void {
  const { schema, institutions, period, accounts, deletedAccounts, accountsByCountry, totalsByCurrency } = summary;
  print(`${file}: ${schema}${period ? `, for the period that ends on ${period}` : ''}`);
  for (const { name, number } of institutions) {
    print(`  Institution: ${oneLine([name, number].filter(Boolean).join(', ')) || 'not named'}`);
  }
  const countries = Object.entries(accountsByCountry).map((entry) => entry.join(' '));
  print(`  Accounts: ${accounts}${countries.length > 0 ? ` (${countries.join(', ')})` : ''}`);
  if (deletedAccounts > 0) print(`  Deleted accounts: ${deletedAccounts}`);
  if (summary.pooledAccounts > 0) print(`  Accounts in pools: ${summary.pooledAccounts}`);
  for (const [currency, { balances, payments }] of Object.entries(totalsByCurrency)) {
    print(`  ${currency}: balances ${balances}, payments ${payments}`);
  }
  if (summary.unreadableAmounts > 0) {
    print(`  The totals leave out ${count(summary.unreadableAmounts, 'amount')} that cannot be read.`);
  }
}

async function check(
  files: string[],
  flags: Flags & { asOf?: string; history?: string; strict?: boolean; summary?: boolean },
): Promise<void> {
  if (files.filter((file) => file === '-').length > 1) {
    throw new ConfigurationError(
      'INVALID_OPTION',
      'Standard input can be read only once. Give - for one file at most.',
    );
  }
  const { checkDisclosures } = await import('../../aeoi/index.js');
  const { authority, asOf, strict, json } = flags;
  const history = flags.history ?? (existsSync(DEFAULT_HISTORY) ? DEFAULT_HISTORY : undefined);
  const summary = flags.summary || !json;
  const reports = await checkDisclosures(files.map(sourceOf), { authority, asOf, history, strict, summary });
  const ok = reports.every((report) => report.ok);
  const problems = reports.flatMap((report) => report.problems);
  if (!ok) process.exitCode = EXIT.refused;
  if (history && !existsSync(history)) note(`${history} does not exist, so nothing counts as submitted before.`);
  if (json) {
    const each = reports.map(({ problems: _listed, ...rest }, index) => ({ file: files[index], ...rest }));
    return printJson(files.length === 1 ? reports[0] : { ok, problems, files: each });
  }

  for (const [index, report] of reports.entries()) {
    for (const problem of report.problems) print(describe(problem, flags));
    if (report.summary) printSummary(files[index] as string, report.summary);
  }
  const errors = problems.filter(isError).length;
  print(`${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}.`);
  // No history can hold HMRC's combined schema.
  if (!history && reports.some((report) => !report.summary?.schema.includes('combined'))) {
    note(
      'There is no history, so ids and corrections were not checked against files already sent. `ir-returns aeoi record` starts one.',
    );
  }
}

async function record(file: string, flags: Flags & { history: string; outcome: DisclosureOutcome }): Promise<void> {
  const { recordDisclosure } = await import('../../aeoi/index.js');
  const { authority, history } = flags;
  const recorded = await recordDisclosure(sourceOf(file), { authority, history, outcome: flags.outcome });
  const { messageRefId, recordCount, outcome, previousOutcome, likelyAuthority } = recorded;
  if (likelyAuthority) {
    note(`It was recorded as New Zealand's file. If it is not, record it again with --authority ${likelyAuthority}.`);
  }
  if (flags.json) return printJson(recorded);

  print(`Recorded ${oneLine(messageRefId)} (${count(recordCount, 'record')}) as ${outcome} in ${history}.`);
  if (previousOutcome) print(`This replaces its earlier entry, as ${previousOutcome}.`);
}

async function rules({ authority, json }: Flags): Promise<void> {
  const { disclosureRules } = await import('../../aeoi/index.js');
  const list = disclosureRules({ authority });
  if (json) return printJson(list);

  print(`${list.name}\nVersions: ${list.schemas.join(', ')}\nFrom: ${list.guides}`);
  print("These rules have not been tried against the authority's portal.");
  let heading = '';
  for (const { schemas, severity, code, authorityCodes, description } of list.rules) {
    if (heading !== schemas.join(' and ')) {
      heading = schemas.join(' and ');
      print(`\nThe rules for ${heading}, each with what breaks it:`);
    }
    print(`${severity} ${code}${authorityCodes.map((own) => ` [${own}]`).join('')}\n  ${description}`);
  }
  if (list.notChecked.length > 0) print('\nThese cannot be checked offline:');
  for (const rule of list.notChecked) print(`- ${rule}`);
}

export function register(program: Command): void {
  const authority = (): Option =>
    choiceInAnyCase(new Option('--authority <country>', 'whose rules apply (default: nz)'), AUTHORITIES);
  const aeoi = program.command('aeoi').description('check CRS and FATCA disclosures before you upload them');
  aeoi
    .command('check')
    .description("check disclosures against their schema, the authority's rules and the history, offline")
    .argument('<file...>', 'CRS or FATCA XML files, in the order that you will send them, or - for standard input')
    .addOption(authority())
    .option('--as-of <date>', 'the day of sending, as YYYY-MM-DD, for rules that depend on it (default: today)', day)
    .option('--history <file>', `the history of submitted files (default: "${DEFAULT_HISTORY}", if it exists)`)
    .option('--strict', 'count warnings as errors')
    .option('--json', 'print the result as JSON')
    .option('--summary', 'with --json, include the summary of what each file reports')
    .action(check);
  aeoi
    .command('record')
    .description('add a submitted disclosure to the history, as ids and digests')
    .argument('<file>', 'a CRS or FATCA XML file, or - for standard input')
    .addOption(authority())
    .addOption(
      new Option('--outcome <outcome>', 'what the authority did').choices(['accepted', 'rejected']).default('accepted'),
    )
    .option('--history <file>', 'the history of submitted files', DEFAULT_HISTORY)
    .option('--json', 'print the result as JSON')
    .action(record);
  aeoi
    .command('rules')
    .description("list an authority's rules, and those that cannot be checked offline")
    .addOption(authority())
    .option('--json', 'print the result as JSON')
    .action(rules);
}
