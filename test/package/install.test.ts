import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import semver from 'semver';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { ENTRY_POINTS } from '../../tools/api-docs/extract.js';
import { isBroken, linksIn, PAGES } from '../support/pages.js';
import { tempDir } from '../support/temp-dir.js';
import { typeErrors } from '../support/type-check.js';
import { installInNewProject, MANIFEST, run } from './consumer.js';

async function expectDemoToRun(project) {
  const { code, stdout, stderr } = await run('npx', ['ir-returns', 'demo'], { cwd: project });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  for (const form of ['IPS', 'AIL', 'DWT', 'RWT', 'NRT', 'PIE-PRD', 'PIE-CER', 'PIE-ANN']) {
    expect(stdout).toContain(form);
  }
  expect(stdout).toContain('code 107');
}

describe('installed from npm pack', () => {
  let project;
  beforeAll(async () => {
    project = await installInNewProject(inject('tarball'));
  });
  afterAll(() => project && rmSync(project, { recursive: true, force: true }));

  const node = (...args) => run(process.execPath, args, { cwd: project });

  test('the demo runs, and leaves nothing behind', async () => {
    const before = readdirSync(project);
    await expectDemoToRun(project);
    expect(readdirSync(project)).toEqual(before);
  });

  test.each(ENTRY_POINTS)('$specifier gives the same exports to import and require', async ({ specifier }) => {
    const imported = await node('-e', `import('${specifier}').then((m) => console.log(Object.keys(m).join()))`);
    const required = await node('--input-type=commonjs', '-p', `Object.keys(require('${specifier}')).join()`);
    expect(imported).toEqual({ code: 0, stdout: expect.stringMatching(/^\w+/), stderr: '' });
    expect(required).toEqual(imported);
  });

  test('importing the client loads neither Fastify nor WebAssembly, nor the other entry points', async () => {
    const hook = `import { writeSync } from 'node:fs';
      export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context));`;
    writeFileSync(join(project, 'hook.js'), hook);
    const script = `import { register } from 'node:module';
      register('${pathToFileURL(join(project, 'hook.js'))}');
      await import('ir-returns');`;
    const { stdout } = await node('--input-type=module', '-e', script);
    expect(stdout).toContain('/dist/client/');
    expect(stdout).not.toMatch(/fastify|wasm|\/dist\/(mock-server|formats|filing|postgres|aeoi|cli)\//);
  });

  test('the declarations compile in a strict project that has no optional peer', () => {
    expect(existsSync(join(project, 'node_modules/pg'))).toBe(false);
    const imports = ENTRY_POINTS.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';`);
    writeFileSync(join(project, 'all.ts'), imports.join('\n'));
    expect(typeErrors(['all.ts'], { cwd: project, flags: [] })).toBe('');
  });

  test('every relative link in its pages leads to a file and a heading inside it', () => {
    const root = join(project, 'node_modules/ir-returns');
    const pages = readdirSync(root, { recursive: true }).filter((path) => /^(?!node_modules).*\.md$/.test(path));
    expect(pages).toEqual(expect.arrayContaining(PAGES));
    const links = pages.flatMap((page) => linksIn(join(root, page)));
    expect(links.length).toBeGreaterThan(pages.length);
    expect(links.filter((link) => !link.target.startsWith(root) || isBroken(link))).toEqual([]);
  });

  test("the command gives the package's version, which the changelog begins with", async () => {
    const { stdout } = await run('npx', ['ir-returns', '--version'], { cwd: project });
    expect(stdout).toBe(`${MANIFEST.version}\n`);
    const changelog = readFileSync(join(project, 'node_modules/ir-returns/CHANGELOG.md'), 'utf8');
    expect(/^## (.+)/m.exec(changelog)[1]).toBe(MANIFEST.version);
  });

  test('every dependency accepts the oldest Node that the package does', () => {
    const oldest = semver.minVersion(MANIFEST.engines.node);
    const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
    const limited = Object.entries(packages).filter(([, { engines }]) => engines?.node);
    expect(limited.length).toBeGreaterThan(10);
    expect(limited.filter(([, { engines }]) => !semver.satisfies(oldest, engines.node))).toEqual([]);
  });
});

test('installed from a git URL, the demo runs', { timeout: 600_000 }, async () => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = tempDir();
  const git = (...args) => execFileSync('git', ['--git-dir', repository, '--work-tree', '.', ...args]);
  execFileSync('git', ['init', '--quiet', '--bare', repository]);
  git('add', '--all');
  git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '--quiet', '--message', 'Test');

  const project = await installInNewProject(`git+${pathToFileURL(repository)}`);
  onTestFinished(() => rmSync(project, { recursive: true, force: true }));
  await expectDemoToRun(project);
});
