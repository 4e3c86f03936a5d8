import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const CORE = ['common', 'contract', 'returns'];

/** What each folder of src/ may import, beside itself. */
const ALLOWED = {
  common: [],
  contract: ['common'],
  returns: ['common', 'contract'],
  aeoi: ['common', 'contract'],
  client: CORE,
  'mock-server': CORE,
  formats: CORE,
  'index.js': [...CORE, 'client'],
  filing: [...CORE, 'client'],
  scenarios: [...CORE, 'client', 'mock-server', 'formats'],
  postgres: [...CORE, 'client', 'filing'],
  cli: [...CORE, 'aeoi', 'client', 'mock-server', 'formats', 'filing', 'postgres', 'scenarios'],
};

const folderOf = (path) => relative('src', path).split(sep)[0].replace(/\.ts$/, '.js');

test('imports point one way', () => {
  const files = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const imports = files.flatMap((name) => {
    const path = join('src', name);
    const specifiers = [...readFileSync(path, 'utf8').matchAll(/(?:from |import\(?\s*)'(\.[^']+)'/g)];
    return specifiers.map(([, specifier]) => ({
      path,
      from: folderOf(path),
      to: folderOf(join(dirname(path), specifier)),
    }));
  });
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(({ from, to }) => from !== to && !ALLOWED[from]?.includes(to))).toEqual([]);
});
