import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { MockConnection } from '../src/mock-server/index.js';

export const CLI = 'dist/cli/main.js';

const REPORT_PEAK = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Runs Node to its end. It throws on a failure, so that no row times an error. */
export function runNode(args: string[]): { ms: number; peakMb: number; stdout: string } {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const ms = performance.now() - start;
  const [, stdout, stderr, peakKib] = output;
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return { ms, peakMb: (Number(peakKib) * 1024) / 1e6, stdout: stdout ?? '' };
}

/** Runs a server in a process of its own during `work`, which gets the JSON that it prints when it is ready. */
export async function withServer<Ready, Result>(
  args: string[],
  work: (ready: Ready) => Promise<Result>,
): Promise<Result> {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const exited = once(child, 'exit');
  try {
    const failed = exited.then(() => Promise.reject(new Error(`node ${args.join(' ')} stopped`)));
    const [ready] = await Promise.race([once(child.stdout, 'data'), failed]);
    return await work(JSON.parse(String(ready)));
  } finally {
    child.kill();
    await exited;
  }
}

export function withMock<Result>(dir: string, work: (connection: MockConnection) => Promise<Result>): Promise<Result> {
  return withServer([CLI, 'mock', '--dir', dir, '--port', '0', '--json'], work);
}

export function tlsOf({ ca, cert, key }: MockConnection): Record<'ca' | 'cert' | 'key', Buffer> {
  return { ca: readFileSync(ca), cert: readFileSync(cert), key: readFileSync(key) };
}
