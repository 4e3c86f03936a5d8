import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { RULES } from '../../src/filing/decide.js';
import { PAGES } from '../support/pages.js';

const read = (path) => readFileSync(path, 'utf8');

const anchorsIn = (page) =>
  [...read(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksIn = (page) =>
  [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
    page,
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));

test('every link in the manual leads somewhere', () => {
  const links = PAGES.flatMap(linksIn);
  const isBroken = ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter(isBroken)).toEqual([]);
});

test('the README links to every page', () => {
  const linked = linksIn('README.md').map(({ target }) => target);
  expect(PAGES.filter((page) => page !== 'README.md' && !linked.includes(page))).toEqual([]);
});

test('the errors page has a row for each error code, and no other', () => {
  const codes = [...read('src/common/errors.ts').matchAll(/'([A-Z_]+)'/g)].map(([, code]) => code);
  const rows = [...read('docs/errors.md').matchAll(/^\| `([A-Z_]+)` \|/gm)].map(([, code]) => code);
  expect(rows.toSorted()).toEqual([...new Set(codes)].toSorted());
});

test("the rules page has filing's rules and their steps, in their order", () => {
  const rows = [...read('docs/filing-rules.md').matchAll(/^\| `([\w-]+)` \|.*\| ([\w-]+) \|$/gm)];
  expect(rows.map(([, rule, step]) => [rule, step])).toEqual(RULES.map(([rule, step]) => [rule, step]));
});
