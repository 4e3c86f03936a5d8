import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';

// Shows that filing's tests can fail: in a copy, turns off each guard of the deciding code in turn, and runs them.
// Stryker would also make hundreds of mutants that are no guards, at several seconds each.
// Usage: npm run test:guards -- [a pattern that picks guards by name]

interface Guard {
  name: string;
  file: string;
  /** Where its condition starts and ends. */
  span: [number, number];
  /** The value that makes it do nothing. */
  whenOff: boolean;
}

type Result = 'passed' | 'failed' | 'timed out';

const RULES = 'src/filing/decide.ts';
const OTHERS = ['src/filing/evidence.ts', 'src/filing/send.ts'];
const TESTS =
  'reconcile slow-ir unknown-outcome verify guards several-files after-withdrawal rerun pie amend file.test stopping checked-lines'.split(
    ' ',
  );
const QUICK_TESTS = '^(?!.*any series)';

const KINDS = [
  { files: [RULES], pattern: /^ {2}\['(?<rule>[\w-]+)',.*\(f\) => (?<condition>.*)\],$/dgm },
  { files: [RULES], pattern: /(?<joint>&&|\|\|) (?<condition>!?[\w.?]+(?:\(f\))?(?: (?:[=!]==|>) '?[\w-]+'?)?)/dg },
  { files: OTHERS, pattern: /^ +if \((?<condition>.*?)\) (?:return|throw) /dgm },
];

function* findGuards(): Generator<Guard> {
  for (const { files, pattern } of KINDS) {
    for (const file of files) {
      const source = readFileSync(file, 'utf8');
      for (const { groups = {}, indices, index } of source.matchAll(pattern)) {
        const place = `${file}:${source.slice(0, index).split('\n').length}`;
        const name = groups.rule ? `rule ${groups.rule}` : `${place} ${groups.joint ?? 'if'} ${groups.condition}`;
        yield { name, file, span: indices?.groups?.condition as Guard['span'], whenOff: groups.joint === '&&' };
      }
    }
  }
}

const guards = [...findGuards()];
const copy = mkdtempSync(join(tmpdir(), 'ir-returns-guards-'));

/** Passes each condition through a switch, which also notes the tests in which the guard does something. */
function addSwitches(file: string): void {
  const insertions = guards.flatMap(({ span: [start, end], whenOff, ...guard }, id): [number, string][] =>
    guard.file === file
      ? [
          [start, `guard(${id}, ${whenOff}, `],
          [end, ')'],
        ]
      : [],
  );
  let source = readFileSync(file, 'utf8');
  for (const [at, text] of insertions.sort(([a], [b]) => b - a)) source = source.slice(0, at) + text + source.slice(at);
  const switchSource = `import { appendFileSync as note } from 'node:fs';
    const off = Number(process.env.GUARD_OFF);
    let calls = 0;
    function guard(id, whenOff, value) {
      if (++calls > 2e7) throw new Error('The loop never ends');
      const test = off < 0 && Boolean(value) !== whenOff && globalThis.__vitest_worker__?.current;
      if (test) note('used', JSON.stringify([id, test.file.name, test.name]) + '\\n');
      return id === off ? whenOff : value;
    }\n`;
  writeFileSync(join(copy, file), switchSource + source);
}

/** A loop that never yields is a failure too, and only a kill ends it. */
function run(off: number, seconds: number, ...command: string[]): Result {
  const { status, stderr } = spawnSync('timeout', ['-s', 'KILL', `${seconds}`, ...command], {
    cwd: copy,
    env: { ...process.env, GUARD_OFF: `${off}`, LARGE_TESTS: '1' },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status === 0) return 'passed';
  return status !== 1 || stderr.includes('Test timed out') ? 'timed out' : 'failed';
}

const simulate = (off: number): Result => run(off, 120, process.execPath, 'simulation.mjs');

function runTests(off: number, files: string[], names: string): Result {
  const flags = '--project default --bail 1 --maxWorkers 1 --no-isolate --testTimeout 30000'.split(' ');
  return run(off, off < 0 ? 900 : 150, 'node_modules/.bin/vitest', 'run', ...flags, '-t', names, ...files);
}

/** A timeout is named as one, since a busy machine can cause it too. */
function catcherOf(id: number, uses: [number, string, string][]): string | undefined {
  const simulated = simulate(id);
  if (simulated !== 'passed') return `the simulation, which ${simulated}`;
  const own = uses.filter(([user]) => user === id);
  const names = own.map(([, , name]) => `${name.replace(/\W/g, '.')}$`).join('|');
  const tested = own.length > 0 ? runTests(id, [...new Set(own.map(([, file]) => file))], names) : 'passed';
  return tested === 'passed' ? undefined : `a test, which ${tested}`;
}

try {
  for (const name of ['src', 'test', 'xsd', 'wsdl', 'examples', 'package.json', 'vitest.config.ts'])
    cpSync(name, join(copy, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
  for (const file of [RULES, ...OTHERS]) addSwitches(file);
  // The histories that `npm test` runs, bundled because they start a hundred times.
  const contents =
    "import { simulate } from './test/filing/simulation/simulate.ts'; await simulate({ seed: 1, count: 500, shrinks: false });";
  const bundle = { bundle: true, platform: 'node', format: 'esm', packages: 'external' } as const;
  buildSync({ stdin: { contents, resolveDir: copy }, outfile: join(copy, 'simulation.mjs'), ...bundle });

  const files = TESTS.map((name) => `test/filing/${name}`);
  if (simulate(-1) !== 'passed' || runTests(-1, files, QUICK_TESTS) !== 'passed')
    throw new Error('The tests fail with every guard in place.');
  const uses = [...new Set(readFileSync(join(copy, 'used'), 'utf8').trim().split('\n'))].map((use) => JSON.parse(use));

  const picked = [...guards.entries()].filter(([, { name }]) => new RegExp(process.argv[2] ?? '').test(name));
  let caught = 0;
  for (const [id, { name }] of picked) {
    const catcher = catcherOf(id, uses);
    if (catcher) caught++;
    console.log(`${catcher ? `caught by ${catcher}` : 'MISSED'}: ${name}`);
  }
  console.log(`${caught} of ${picked.length} removals were caught.`);
  process.exitCode = caught === picked.length ? 0 : 1;
} finally {
  rmSync(copy, { recursive: true });
}
