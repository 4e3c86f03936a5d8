#!/usr/bin/env node
import { readdirSync, readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Command, CommanderError } from 'commander';
import { errorCode } from '../common/errors.js';
import { packagePath } from '../common/package-path.js';
import { EXIT, EXIT_CODE_HELP, reportFailure } from './exit.js';
import { addLoggingOptions } from './logging.js';
import { note } from './output.js';

/** The help's order. Any other command follows these. */
const ORDER =
  'demo check template file amend withdraw status overview retrieve convert journal receipt init login logout doctor mock scenarios aeoi'.split(
    ' ',
  );
const CALL_RETURN_SERVICE = [
  'file',
  'amend',
  'withdraw',
  'status',
  'overview',
  'retrieve',
  'journal verify',
  'journal settle',
  'doctor',
  'scenarios',
];
const ONLY_SIGN_IN = ['login', 'logout'];

/** Each module in commands/ exports `register(program)`. */
function commandNames(): string[] {
  const found = readdirSync(new URL('commands', import.meta.url)).flatMap(
    (file) => /^[a-z-]+(?=\.[jt]s$)/.exec(file) ?? [],
  );
  return [...new Set([...ORDER.filter((name) => found.includes(name)), ...found])];
}

function addSharedOptions(parent: Command, prefix = ''): void {
  for (const command of parent.commands) {
    const name = prefix + command.name();
    const callsReturnService = CALL_RETURN_SERVICE.includes(name);
    if (callsReturnService || ONLY_SIGN_IN.includes(name)) addLoggingOptions(command, { callsReturnService });
    addSharedOptions(command, `${name} `);
  }
}

async function run(argv: string[]): Promise<void> {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const program = new Command('ir-returns')
    .description("Check and file investment income and PIE returns through New Zealand Inland Revenue's gateway.")
    .version(version)
    .addHelpText('after', EXIT_CODE_HELP)
    .showHelpAfterError('Add --help to see the options.')
    .exitOverride();

  // Loading only the command that runs keeps `check` from paying for the mock server.
  const names = commandNames();
  const named = names.filter((name) => name === argv[2]);
  for (const name of named.length > 0 ? named : names) {
    const { register } = (await import(`./commands/${name}.js`)) as { register(program: Command): void };
    register(program);
  }
  addSharedOptions(program);
  await program.parseAsync(argv);
}

// Left alone, V8 lets the heap grow to four times what is in use before it collects.
setFlagsFromString('--heap-growing-percent=50');

process.stdout.on('error', (error) => {
  // `ir-returns retrieve | head` closes the pipe early, which is no failure.
  if (errorCode(error) === 'EPIPE') return;
  note(
    `Cannot write to standard output (${errorCode(error)}), so the result is incomplete. Free some disk space, and run the command again.`,
  );
  process.exit(EXIT.usage);
});
// Notes that nobody reads, as after `2>&1 | head`, must not stop a filing half way.
process.stderr.on('error', () => {});

// Node's own exit code for a crash is 1, which here means a refusal.
process.on('uncaughtException', (error) => {
  reportFailure(error, { json: false });
  process.exit(EXIT.crashed);
});

try {
  await run(process.argv);
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
  else process.exitCode = reportFailure(error, { json: process.argv.includes('--json') });
}
