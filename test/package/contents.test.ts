import { execFileSync } from 'node:child_process';
import { expect, inject, test } from 'vitest';
import { run } from './consumer.js';

test('the package carries only what it needs', () => {
  const paths = execFileSync('tar', ['-tzf', inject('tarball')], { encoding: 'utf8' })
    .trim()
    .split('\n');
  const wanted = [
    /^(package\.json|(README|CHANGELOG|CONTRIBUTING|SECURITY)\.md|LICENSE)$/,
    /^docs\/[\w-]+\.(md|png)$/,
    /^examples\/(files\/.+|.+\.(ts|sh|java|py))$/,
    /^dist\/cjs\/THIRD-PARTY\.txt$/,
    /^dist\/.+\.(js|d\.ts|html|css|json)$/,
    /^(schema\/.+\.json|wsdl\/.+\.wsdl|xsd\/.+\.xsd)$/,
  ];
  expect(paths).toContain('package/dist/index.js');
  expect(paths.filter((path) => !wanted.some((pattern) => pattern.test(path.slice('package/'.length))))).toEqual([]);
});

test('publint has no complaint', async () => {
  expect(await run('npx', ['publint', 'run', '--strict', inject('tarball')])).toMatchObject({ code: 0 });
});

test('arethetypeswrong has no complaint', async () => {
  const flags = ['--no-definitely-typed', '--exclude-entrypoints', 'return.schema.json'];
  expect(await run('npx', ['attw', inject('tarball'), ...flags])).toMatchObject({ code: 0 });
});
