import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { missingAeoiFiles, missingIrFiles } from './ir-files/expected.js';

// Runs test/ir, once all the files that it reads are known to be there.

const WITHOUT_AEOI = '--without-aeoi';
const isWithoutAeoi = process.argv.includes(WITHOUT_AEOI);
const [folder, ...vitestArguments] = process.argv.slice(2).filter((argument) => argument !== WITHOUT_AEOI);

function stop(lines: string[]): never {
  console.error([...lines, 'No test was run. See "IR\'s files" in CONTRIBUTING.md.'].join('\n'));
  process.exit(2);
}

if (!folder) stop([`Usage: npm run test:ir -- FOLDER [${WITHOUT_AEOI}] [arguments for Vitest]`]);

const withFix = (missing: string[], fix: string): string[] => (missing.length > 0 ? [...missing, fix] : []);
const problems = [
  ...withFix(missingIrFiles(folder), `To lay them out: npm run ir-files -- GATEWAY_CLONE UPLOAD_CLONE ${folder}`),
  ...withFix(
    isWithoutAeoi ? [] : missingAeoiFiles(folder),
    `Get those CRS and FATCA files, or leave out the tests that read them with ${WITHOUT_AEOI}.`,
  ),
];
if (problems.length > 0) stop(problems);

/** Vitest's `--exclude` does not reach a project, so this names each other test file that the arguments ask for. */
async function withoutAeoiTests(given: string[]): Promise<string[]> {
  const { parseCLI } = await import('vitest/node');
  const { filter } = parseCLI(['vitest', 'run', ...given]);
  const files = readdirSync('test/ir')
    .filter((name) => !name.startsWith('aeoi'))
    .map((name) => `test/ir/${name}`)
    .filter((path) => filter.length === 0 || filter.some((part) => path.includes(part)));
  if (files.length === 0) stop([`With ${WITHOUT_AEOI}, no test file matches ${filter.join(' or ')}.`]);
  return [...files, ...given.filter((argument) => !filter.includes(argument))];
}

const chosen = isWithoutAeoi ? await withoutAeoiTests(vitestArguments) : vitestArguments;
const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', '--project', 'ir', ...chosen],
  { stdio: 'inherit', env: { ...process.env, IR_SDK_DIR: resolve(folder) } },
);
if (isWithoutAeoi)
  console.error(`Not run, because of ${WITHOUT_AEOI}: the tests against the CRS and FATCA publishers' files.`);
process.exit(status ?? 1);
