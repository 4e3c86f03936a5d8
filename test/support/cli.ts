import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inject } from 'vitest';
import { IS_LARGE } from './size.js';

/** The command line, as compile.ts wrote it. */
export const MAIN = join(inject('compiledSource'), 'cli/main.js');

/** A process that lives for a second only loses by optimising its code and by collecting garbage often. */
const QUICK_START = IS_LARGE
  ? ['--liftoff-only']
  : ['--liftoff-only', '--no-opt', '--single-threaded-gc', '--min-semi-space-size=16'];

/** Node's arguments for running TypeScript from any working directory. */
export const TYPESCRIPT_LOADER = ['--import', import.meta.resolve('tsx')];

/** Starts the command line in a process of its own. `finished` gives its exit code and output. */
export function startCli(args, { cwd, env, input, nodeArguments = [] } = {}) {
  const child = spawn(process.execPath, [...QUICK_START, ...nodeArguments, MAIN, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  // A command that refuses its input closes the pipe before reading all of it.
  child.stdin.on('error', () => {}).end(input);
  return watch(child);
}

function watch(child) {
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const finished = new Promise((resolve) => {
    child.on('close', (code, signal) => resolve({ code, signal, ...output }));
  });
  return { child, output, finished };
}

export const runCli = (args, options) => startCli(args, options).finished;

/** The command line, for a shell. */
export function shellCommand(args) {
  const words = [process.execPath, ...QUICK_START, MAIN, ...args];
  return words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
}

/** util-linux's `script` gives a real terminal, which Node cannot without a native module. */
export const HAS_TERMINAL = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '');

/** Runs a shell command on a terminal. At each question it types the next answer, or what that function gives. */
export async function runOnTerminal(command, { cwd, answers = [] } = {}) {
  const env = { ...process.env, SHELL: '/bin/bash', TERM: 'dumb' };
  const { child, output, finished } = watch(spawn('script', ['-qefc', command, '/dev/null'], { cwd, env }));
  const left = [...answers];
  child.stdout.on('data', async () => {
    if (!/(?:\[y\/N\]|[\])\w]:) $/.test(output.stdout)) return;
    // A question too many gets the end of input.
    const answer = left.shift() ?? '\x04';
    child.stdin.write(typeof answer === 'function' ? await answer() : answer);
  });
  const { code, stdout } = await finished;
  return { code, screen: stdout.replaceAll('\r', '') };
}
