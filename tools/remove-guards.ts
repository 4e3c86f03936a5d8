import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

// Shows that filing's tests can fail: takes out each guard of the deciding code in turn, in a copy, and runs them.
// Stryker would also make hundreds of mutants that are no guards, at several seconds each.
// Usage: npm run test:guards -- [a pattern that picks guards by name]

interface Removal {
  name: string;
  file: string;
  source: string;
}

const RULES = 'src/filing/decide.ts';
const OTHERS = ['src/filing/evidence.ts', 'src/filing/send.ts'];
/** The quickest to fail come first. */
const SUITES = [
  ['simulation'],
  ['reconcile', 'slow-ir', 'unknown-outcome', 'guards'],
  ['rerun', 'pie', 'amend', 'file.test', 'stopping'],
];
const LONG_TESTS = '100,000|too long to amend|any series';

/** Each rule, and each condition that follows an && or a ||. */
function* removalsOfRules(): Generator<Removal> {
  const source = readFileSync(RULES, 'utf8');
  for (const { 0: row, 1: rule, index } of source.matchAll(/^ {2}\['([\w-]+)',.*\(f\) =>.*\n/gm)) {
    yield { name: `rule ${rule}`, file: RULES, source: source.slice(0, index) + source.slice(index + row.length) };
  }
  for (const { 0: condition, index } of source.matchAll(/ (?:&&|\|\|) !?[\w.?]+(?:\(f\))?(?: [=!]== '?[\w-]+'?)?/g)) {
    const line = source.slice(0, index).split('\n').length;
    yield {
      name: `${RULES}:${line}${condition}`,
      file: RULES,
      source: source.slice(0, index) + source.slice(index + condition.length),
    };
  }
}

/** Each `if` that leaves its function early. */
function* removalsOfExits(file: string): Generator<Removal> {
  const source = readFileSync(file, 'utf8');
  for (const { 0: start, index } of source.matchAll(/^ +if \((?=.*\) (?:return|throw) )/gm)) {
    const name = `${file}:${source.slice(0, index).split('\n').length}`;
    yield {
      name,
      file,
      source: `${source.slice(0, index)}${start}false && (${source.slice(index + start.length).replace(/\) (return|throw) /, ')) $1 ')}`,
    };
  }
}

const copy = mkdtempSync(join(tmpdir(), 'ir-returns-guards-'));
for (const name of ['src', 'test', 'xsd', 'wsdl', 'package.json', 'vitest.config.ts'])
  cpSync(name, join(copy, name), { recursive: true });
symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));

const originals = new Map([RULES, ...OTHERS].map((file) => [file, readFileSync(file, 'utf8')]));

function run(suite: string[]): 'passed' | 'failed' | 'timed out' {
  const flags = [
    '--project',
    'default',
    '--bail',
    '1',
    '--maxWorkers',
    '1',
    '--no-isolate',
    '--testTimeout',
    '30000',
    '-t',
    `^(?!.*(${LONG_TESTS}))`,
  ];
  const files = suite.map((name) => `test/filing/${name}`);
  const env = { ...process.env, SIMULATION_NO_SHRINK: '1' };
  // A loop that never yields is a failure too, and only a kill ends it.
  const command = ['-s', 'KILL', '150', 'node_modules/.bin/vitest', 'run', ...flags, ...files];
  const { status, stderr } = spawnSync('timeout', command, { cwd: copy, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status === 0) return 'passed';
  return status !== 1 || stderr.includes('Test timed out') ? 'timed out' : 'failed';
}

/** A timeout is named as one, since a busy machine can cause it too. */
function catcher(): string | undefined {
  for (const suite of SUITES) {
    const result = run(suite);
    if (result !== 'passed') return `${suite.length > 1 ? 'a test' : 'the simulation'}, which ${result}`;
  }
  return undefined;
}

try {
  if (catcher()) throw new Error('The tests fail with every guard in place.');
  const pattern = new RegExp(process.argv[2] ?? '');
  const removals = [...removalsOfRules(), ...OTHERS.flatMap((file) => [...removalsOfExits(file)])].filter(({ name }) =>
    pattern.test(name),
  );
  let caught = 0;
  for (const { name, file, source } of removals) {
    writeFileSync(join(copy, file), source);
    const failed = catcher();
    writeFileSync(join(copy, file), originals.get(file) as string);
    if (failed) caught++;
    console.log(`${failed ? `caught by ${failed}` : 'MISSED'}: ${name}`);
  }
  console.log(`${caught} of ${removals.length} removals were caught.`);
  process.exitCode = caught === removals.length ? 0 : 1;
} finally {
  rmSync(copy, { recursive: true });
}
