import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startMockServer } from '../built.js';
import { runNode } from '../children.js';
import { fileRequest, interestReturn } from '../inputs.js';
import { compare, noLonger, type Row } from '../measure.js';

const RUNS = { runs: 15, warmUps: 1 };

/** Each process times itself, and prints the milliseconds. */
const reported =
  (...args: string[]) =>
  async (): Promise<number> =>
    Number(runNode(args).stdout);

export async function startRows(dir: string): Promise<Row[]> {
  // This leaves certificates for the baseline, which is spared making its own.
  await (await startMockServer({ dir })).close();
  const requestFile = join(dir, 'request.xml');
  writeFileSync(requestFile, fileRequest(interestReturn(1)));
  const firstAnswer = (kind: string) => reported('bench/processes/first-answer.js', kind, dir, requestFile);
  const importing = (name: string) =>
    reported(
      '--input-type=module',
      '-e',
      `const start = performance.now(); await import('${name}'); console.log(performance.now() - start);`,
    );

  const starting = await compare(firstAnswer('mock'), firstAnswer('bare'), RUNS);
  const loading = await compare(importing('ir-returns'), importing('soap'), RUNS);
  return [
    noLonger('`startMockServer()` to a first filed return, in a new process', starting, 'Fastify over HTTPS', 2.5),
    noLonger("`import 'ir-returns'`", loading, "`import 'soap'`", 1),
  ];
}
