import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { startMockServer } from '../../src/mock-server/index.js';
import { FORM_NAMES } from '../../src/returns/forms/index.js';
import { tempDir } from '../support/temp-dir.js';
import { typeErrors } from '../support/type-check.js';
import { installInNewProject, run } from './consumer.js';

// Each folder of toolchains/fixtures is a consumer project with no special settings. They share one install.
const TOOLS = 'test/package/toolchains';
const WORKED = { lines: 5, pages: [200, 200], isDisclosureOk: true };

let root;
beforeAll(async () => {
  root = await installInNewProject(inject('tarball'));
  const { devDependencies } = JSON.parse(readFileSync(`${TOOLS}/package.json`, 'utf8'));
  const links = Object.keys(devDependencies)
    .filter((name) => name !== '@types/node')
    .map((name) => [name, TOOLS]);
  for (const [name, owner] of [...links, ['vitest', '.'], ['pg', '.']]) {
    mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve(owner, 'node_modules', name), join(root, 'node_modules', name));
  }
});
afterAll(() => root && rmSync(root, { recursive: true, force: true }));

function project(name, shared = ['work.ts', 'with-mock.ts']) {
  const cwd = join(root, name);
  cpSync(`${TOOLS}/fixtures/${name}`, cwd, { recursive: true });
  for (const file of shared) cpSync(`${TOOLS}/fixtures/${file}`, join(cwd, file));
  return { cwd, node: (...args) => run(process.execPath, args, { cwd }) };
}

test.each([
  ['node10', 'main.js'],
  ['node16', 'main.cjs'],
])('CommonJS from TypeScript 5, with %s resolution', async (name, main) => {
  const { node } = project(name);
  expect(await node('../node_modules/typescript/bin/tsc')).toMatchObject({ code: 0, stdout: '' });
  expect(await node(main)).toEqual({ code: 0, stdout: `${JSON.stringify(WORKED)}\n`, stderr: '' });
});

test.each([
  ['jest', ['../node_modules/jest/bin/jest.js', '--json']],
  ['vitest', ['../node_modules/vitest/vitest.mjs', 'run', '--reporter', 'json']],
])('%s', async (name, args) => {
  const { code, stdout, stderr } = await project(name).node(...args);
  expect(code, stderr + stdout).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 2, numFailedTests: 0 });
});

test.each([
  ['esm', 'bundle.mjs', false],
  ['cjs', 'bundle.cjs', true],
])('an esbuild bundle, as %s, far from any node_modules', async (format, name, minify) => {
  const { cwd } = project('esbuild', ['work.ts']);
  const outfile = join(tempDir(), name);
  const options = { bundle: true, platform: 'node', format, minify, outfile };
  expect(await build({ entryPoints: [join(cwd, 'main.ts')], ...options })).toMatchObject({ warnings: [] });
  const mock = await startMockServer();
  onTestFinished(() => mock.close());
  const env = { CLIENT_OPTIONS: JSON.stringify({ ...mock.clientOptions(), auth: mock.connection.accessToken }) };
  expect(await run(process.execPath, [outfile], { cwd, env })).toEqual({ code: 0, stdout: '5\n', stderr: '' });
});

test('the types hold under exactOptionalPropertyTypes, in TypeScript 5 and 7', async () => {
  const usage = readFileSync('test/returns/fixtures/typed-usage.ts', 'utf8');
  writeFileSync(join(root, 'usage.ts'), usage.replace(/(?:\.\.\/){3}src(\/\w+)?\/index\.js/g, 'ir-returns$1'));
  const flags = ['--exactOptionalPropertyTypes', '--skipLibCheck'];
  expect(typeErrors(['usage.ts'], { cwd: root, flags })).toBe('');
  const args = [
    'node_modules/typescript/bin/tsc',
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    ...flags,
    'usage.ts',
  ];
  expect(await run(process.execPath, args, { cwd: root })).toMatchObject({ code: 0, stdout: '' });
});

test("every type that the compiler's messages name is exported", () => {
  const wrongLine =
    '{ x: 1 }, {}, { accountHolders: [{ x: 1 }] }, { incomeInformation: [{ x: 1 }, { grossAmount: true }] }';
  const calls = FORM_NAMES.flatMap((form) =>
    ['', `lineItems: [${wrongLine}]`, 'amendment: {}'].map(
      (rest) => `client.file({ form: '${form}', identifier: '', periodEndDate: '', ${rest} });`,
    ),
  );
  const start =
    "import { OAuthClient, ReturnsClient } from 'ir-returns'; const client = new ReturnsClient({ tls: 1, auth: 1 });";
  writeFileSync(
    join(root, 'wrong.ts'),
    [start, 'new OAuthClient({}); client.retrieveStatus({});', ...calls].join('\n'),
  );
  const quoted = typeErrors(['wrong.ts'], { cwd: root })
    .match(/(?<=type ')[^']+/gi)
    .join();
  const names = new Set(quoted.replace(/"[^"]*"/g, '').match(/\b[A-Z][a-z]\w+/g));
  names.delete('Promise');
  expect(names).toContain('DwtLine');
  writeFileSync(join(root, 'named.ts'), `export type { ${[...names]} } from 'ir-returns';`);
  expect(typeErrors(['named.ts'], { cwd: root })).toBe('');
});

test("the docs' OpenTelemetry recipe makes a span for each attempt", async () => {
  const recipe = /^```js\n([\s\S]*?)^```/m.exec(readFileSync('docs/logging.md', 'utf8'))[1];
  writeFileSync(join(root, 'recipe.js'), recipe);
  cpSync(`${TOOLS}/fixtures/traced.js`, join(root, 'traced.js'));
  const { stdout, stderr } = await run(process.execPath, ['traced.js'], { cwd: root });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject([
    {
      name: 'IR RetrieveStatus',
      status: { code: 2 },
      attributes: { 'ir.attempt': 1, 'http.response.status_code': 503 },
    },
    { name: 'IR RetrieveStatus', status: { code: 0 }, attributes: { 'ir.attempt': 2, 'ir.form': 'IPS' } },
  ]);
});
