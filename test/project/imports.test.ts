import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const namesIn = (cell) => [...cell.matchAll(/`([\w.-]+)`/g)].map(([, name]) => name);

/** What each folder of src/ may import, beside itself, from the table in CONTRIBUTING.md. */
const ALLOWED = Object.fromEntries(
  /^## Imports\n[^#]+/m
    .exec(readFileSync('CONTRIBUTING.md', 'utf8'))[0]
    .match(/^\| `.*/gm)
    .flatMap((row) => {
      const [, folders, imports] = row.split('|').map(namesIn);
      return folders.map((folder) => [folder, imports]);
    }),
);

const folderOf = (path) => relative('src', path).split(sep)[0].replace(/\.js$/, '.ts');

test('the table has a row for each folder, and lets none import from a later row', () => {
  const folders = Object.keys(ALLOWED);
  expect(folders.toSorted()).toEqual(readdirSync('src').toSorted());
  for (const [row, folder] of folders.entries()) {
    expect(folders.slice(0, row), folder).toEqual(expect.arrayContaining(ALLOWED[folder]));
  }
});

test('every import is one that the table allows', () => {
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
