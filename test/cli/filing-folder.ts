import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { startCli } from '../support/cli.js';

export const WHY = ['--reason', 'KEY', '--details', 'Keyed wrongly'];

/** Runs commands in an office's folder, against its mock and journal. */
export function folderOf(office) {
  const write = (name, content) =>
    writeFileSync(join(office.stateDir, name), typeof content === 'string' ? content : JSON.stringify(content));
  const start = (args, input) => startCli(args, { cwd: office.stateDir, input });
  const run = (args, input) => start(args, input).finished;

  async function json(args, input) {
    const { code, stdout, stderr } = await run([...args, '--json'], input);
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  }

  function configure(settings) {
    const { environment, software } = office.mock.clientOptions();
    const { ca, cert, key, accessToken: auth } = office.mock.connection;
    write('ir-returns.config.json', {
      environment,
      software,
      tls: { ca, cert, key },
      auth,
      stateDir: '.',
      retries: 0,
      ...settings,
    });
  }

  return { write, start, run, json, configure };
}
