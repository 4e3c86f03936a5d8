import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { check, csvOf, edit, example, like, read, rowsOf, tar, workbookParts, zip } from './support.js';

const [YEAR, PERIODIC] = [example('pie-year.csv'), example('pie-periodic.csv')];
const FILES = {
  'year/first.csv': csvOf(rowsOf(YEAR).slice(0, 2)),
  '__MACOSX/year/._first.csv': '\0\0\0',
  'year/rest.txt': Buffer.from(`\uFEFF${csvOf(rowsOf(YEAR).slice(2), '\t')}`, 'utf16le'),
  'periodic.xlsx': zip(workbookParts(rowsOf(PERIODIC))),
};

test.each([
  ['a zip', () => zip({ 'year/': '', ...FILES })],
  ['a zip that is not compressed', () => zip(FILES, { level: 0 })],
  ['a tar', () => tar({ year: { header: { type: 'directory' } }, ...FILES })],
  ['a gzipped tar', async () => gzipSync(await tar(FILES))],
  ['a gzipped file', () => gzipSync(YEAR + PERIODIC)],
])('%s reads as its files would if joined', async (_name, pack) => {
  expect(await read(await pack())).toEqual(await read(YEAR + PERIODIC));
});

test('each problem names its file, and one bad file does not hide the next', async () => {
  const bytes = zip({ 'notes.txt': 'Kia ora', 'year.csv': edit(YEAR, [2, 8, '136410133']) });
  expect((await check(bytes, { name: 'all.zip' })).problems).toMatchObject([
    { location: { file: 'all.zip/notes.txt' } },
    { code: 1005, location: { file: 'all.zip/year.csv', row: 2 } },
  ]);
});

test('a file does not inherit the header or the parent of the one before', async () => {
  const [header, first, second, parent, child] = rowsOf(example('ips.csv'));
  const { problems } = await check(zip({ a: csvOf([header, first, parent]), b: csvOf([child, second]) }));
  expect(problems.slice(1, 3)).toMatchObject([like({ message: /no account's row/ }), like({ message: /no header/ })]);
});

function withByteChanged(bytes, position, change) {
  const copy = Buffer.from(bytes);
  copy[position] = change(copy[position]);
  return copy;
}
const stored = zip({ 'year.csv': YEAR }, { level: 0 });

test.each([
  ['a zip in a zip', () => zip({ 'inner.zip': stored }), /nested/],
  ['a gzip in a tar', () => tar({ 'inner.gz': gzipSync(YEAR) }), /nested/],
  ['a zip in a gzip', () => gzipSync(stored), /nested/],
  ['a gzip in a gzip', () => gzipSync(gzipSync(YEAR)), /nested/],
  ['an empty zip', () => zip({}), /no files/],
  ['a zip that is cut off', () => stored.subarray(0, -40), /cut off/],
  ['a zip with one digit changed', () => withByteChanged(stored, stored.indexOf('1842.20'), () => 0x32), /damaged/],
  ['a gzip that is cut off', () => gzipSync(YEAR).subarray(0, -9), /cut off/],
  ['a tar that is cut between files', async () => (await tar({ a: PERIODIC, b: YEAR })).subarray(0, 1536), /cut off/],
  ['a link in a tar', () => tar({ link: { header: { type: 'symlink', linkname: 'year.csv' } } }), /link/],
  [
    'a zip with a password',
    () => withByteChanged(zip({ a: YEAR }), zip({ a: YEAR }).indexOf('PK\x01\x02') + 8, (flags) => flags | 1),
    /password/,
  ],
])('%s is refused', async (_name, pack, message) => {
  expect(await check(await pack())).toMatchObject({ ok: false, problems: [like({ message })] });
});
