import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ENTRY_POINTS, extract, packageNameOf } from '../../tools/api-docs/extract.js';
import { tempDir } from '../support/temp-dir.js';
import { run } from './consumer.js';

// The reports in api/ are promises. After adding to the interface: npm run test:package -- interface --update

function reportOn(entry) {
  const folder = tempDir();
  extract(entry, {
    apiReport: {
      enabled: true,
      reportFileName: 'report',
      reportFolder: folder,
      reportTempFolder: join(folder, 'draft'),
      includeForgottenExports: true,
    },
  });
  return readFileSync(join(folder, 'report.api.md'), 'utf8');
}

test.each(ENTRY_POINTS)('$specifier is as reported, and each export is documented', async (entry) => {
  const report = reportOn(entry);
  expect(report.match(/(?<=\(undocumented\)\nexport )\w+ \w+/g)).toBeNull();
  const declarations = report.slice(report.indexOf('```ts') + 6, report.lastIndexOf('```'));
  const bare = declarations.replace(/^ *\/\/.*\n/gm, '').trim();
  await expect(`${bare}\n`).toMatchFileSnapshot(`../../api/${packageNameOf(entry)}.txt`);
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
