import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url));

/** Node's arguments for running TypeScript from any working directory. */
export const TYPESCRIPT_LOADER = ['--import', import.meta.resolve('tsx')];

/** Starts the command line in a process of its own. `finished` gives its exit code and output. */
export function startCli(args, { cwd, env, input, nodeArguments = [] } = {}) {
  const child = spawn(process.execPath, [...nodeArguments, ...TYPESCRIPT_LOADER, MAIN, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  // A command that refuses its input closes the pipe before reading all of it.
  child.stdin.on('error', () => {}).end(input);
  const finished = new Promise((resolve) => {
    child.on('close', (code, signal) => resolve({ code, signal, ...output }));
  });
  return { child, output, finished };
}

export const runCli = (args, options) => startCli(args, options).finished;
