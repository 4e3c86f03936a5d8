import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../support/temp-dir.js';
import { ENTRY_POINTS, run } from './consumer.js';

// The reports in api/ are promises. After adding to the interface: npm run test:package -- interface --update

function reportOn(types) {
  const folder = tempDir();
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', target: 'es2023', types: ['node'], strict: true },
          files: [resolve(types)],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: join(folder, 'draft'),
        includeForgottenExports: true,
      },
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  return readFileSync(join(folder, 'report.api.md'), 'utf8');
}

test.each(ENTRY_POINTS)('$specifier is as reported, and each export is documented', async ({ specifier, types }) => {
  const report = reportOn(types);
  expect(report.match(/(?<=\(undocumented\)\nexport )\w+ \w+/g)).toBeNull();
  const declarations = report.slice(report.indexOf('```ts') + 6, report.lastIndexOf('```'));
  const bare = declarations.replace(/^ *\/\/.*\n/gm, '').trim();
  await expect(`${bare}\n`).toMatchFileSnapshot(`../../api/${specifier.replace('/', '-')}.txt`);
});

/** The help of a command, then of each command under it. */
async function helpOf(path) {
  const { code, stdout } = await run(process.execPath, ['dist/cli/main.js', ...path, '--help']);
  expect(code).toBe(0);
  const listed = stdout.match(/^Commands:\n((?: .*\n)+)/m)?.[1] ?? '';
  const pages = [stdout];
  for (const [name] of listed.matchAll(/(?<=^ {2})(?!help\b)[\w-]+/gm)) pages.push(await helpOf([...path, name]));
  return pages.join('\n');
}

test('the commands and their flags are as reported', async () => {
  await expect(await helpOf([])).toMatchFileSnapshot('../../api/command-line.txt');
});

test("the mock's control routes are as reported", async () => {
  const { startMockServer } = await import('../../dist/mock-server/index.js');
  const mock = await startMockServer();
  onTestFinished(() => mock.close());
  const description = await (await fetch(`${mock.connection.controlUrl}openapi.json`)).json();
  await expect(`${JSON.stringify(description, null, 1)}\n`).toMatchFileSnapshot('../../api/control-routes.json');
});
