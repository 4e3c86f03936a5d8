import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RULES } from '../../src/filing/decide.js';
import { isBroken, linksIn, PAGES } from '../support/pages.js';

const read = (path) => readFileSync(path, 'utf8');

test('every link in the manual leads somewhere', () => {
  const links = PAGES.flatMap(linksIn);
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
