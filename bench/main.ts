import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Row } from './measure.js';
import { codecRows } from './rows/codec.js';
import { aeoiRows, checkRows, fileRows } from './rows/files.js';
import { filingRows } from './rows/filing.js';
import { mockRows } from './rows/mock.js';
import { startRows } from './rows/start.js';

const GROUPS: Record<string, (dir: string) => Promise<Row[]>> = {
  codec: codecRows,
  mock: mockRows,
  check: checkRows,
  file: fileRows,
  filing: filingRows,
  start: startRows,
  aeoi: aeoiRows,
};

const asked = process.argv.slice(2);
if (!asked.every((name) => name in GROUPS)) {
  console.error(`Usage: npm run bench -- [${Object.keys(GROUPS).join('] [')}]`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0]?.model}\n`);
console.log('| Work | Median | Baseline | Ratio | Target | Met |\n|---|---|---|---|---|---|');
for (const [name, measure] of Object.entries(GROUPS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  const dir = mkdtempSync(join(tmpdir(), 'ir-returns-bench-'));
  try {
    for (const { work, ours, baseline, result, target, isMet } of await measure(dir)) {
      console.log(`| ${[work, ours, baseline, result, target, isMet ? 'Yes' : 'No'].join(' | ')} |`);
    }
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
