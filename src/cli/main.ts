#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Command, CommanderError } from 'commander';
import { errorCode } from '../common/errors.js';
import { packagePath } from '../common/package-path.js';
import { EXIT, EXIT_CODE_HELP, reportFailure } from './exit.js';
import { note } from './output.js';

/** Each is a module in commands/ that exports `register(program)`. */
const COMMANDS = [
  'demo',
  'check',
  'file',
  'amend',
  'status',
  'retrieve',
  'convert',
  'journal',
  'receipt',
  'init',
  'login',
  'logout',
  'doctor',
  'mock',
  'scenarios',
  'aeoi',
];

async function run(argv: string[]): Promise<void> {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const program = new Command('ir-returns')
    .description("Check and file investment income and PIE returns through New Zealand Inland Revenue's gateway.")
    .version(version)
    .addHelpText('after', EXIT_CODE_HELP)
    .showHelpAfterError('Add --help to see the options.')
    .exitOverride();

  // Loading only the command that runs keeps `check` from paying for the mock server.
  const named = COMMANDS.filter((name) => name === argv[2]);
  for (const name of named.length > 0 ? named : COMMANDS) {
    const { register } = (await import(`./commands/${name}.js`)) as { register(program: Command): void };
    register(program);
  }
  await program.parseAsync(argv);
}

// Left alone, V8 lets the heap grow to four times what is in use before it collects.
setFlagsFromString('--heap-growing-percent=50');

process.stdout.on('error', (error) => {
  // `ir-returns retrieve | head` closes the pipe early, which is no failure.
  if (errorCode(error) === 'EPIPE') return;
  note(`Cannot write to standard output (${errorCode(error)}), so the result is incomplete. Make room, and run again.`);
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
