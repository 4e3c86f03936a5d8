import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { tempDir } from '../support/temp-dir.js';
import { check, example, like, read, rowsOf, workbookParts, zip } from './support.js';

const MIB = 1024 * 1024;
const [HEADER, LINE] = rowsOf(example('ips.csv')).map((cells) => `${cells.join()}\n`);
const JSON_START = '{"form":"IPS","identifier":"123752058","periodEndDate":"2026-02-28","lineItems":[';
const PARTS = workbookParts([]);

/** Runs `check` with a heap that is smaller than the input, or than what it unpacks or parses to. */
async function checkUnderCap(content, size) {
  const path = join(tempDir(), 'input');
  writeFileSync(path, content);
  if (size) truncateSync(path, size);
  const { code, stdout } = await runCli(['check', path, '--json'], { nodeArguments: ['--max-old-space-size=64'] });
  return { code, ...JSON.parse(stdout) };
}

/** A zip whose index states another size for its one file. */
function zipStating(size, content) {
  const bytes = zip({ 'a.csv': content });
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['a file too large', () => HEADER, /larger than 2 GiB/, 2049 * MIB],
  ['a row without end', () => `${HEADER}RWTP,"${'x'.repeat(MIB)}`, /row is longer than 65,536/, 100 * MIB],
  ['too many rows', () => HEADER + '\n'.repeat(10_000_000), /more than 10,000,000 rows/],
  ['too many errors', () => HEADER + 'RWTC,Jo\n'.repeat(500_000), /stopped after 100,000 errors/],
  ['a JSON string without end', () => `${JSON_START}"${'x'.repeat(MIB)}`, /string is longer than 65,536/, 100 * MIB],
  ['a JSON line of endless values', () => `${JSON_START}[${'[0],'.repeat(MIB)}`, /more than 20,000 values/],
  ['too many lines', () => JSON_START + '0,'.repeat(5_000_001), /more than 5,000,000 lines/],
  [
    'a gzip bomb',
    () => Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(16 * MIB, 'x')))),
    /unpacks to more than 1 GiB/,
  ],
  ['a zip bomb', () => zipStating(2 ** 31, HEADER), /unpacks to more than 1 GiB/],
  [
    'a cell without end',
    () => zip({ ...PARTS, 'xl/s.xml': `<sst><si><t>${'x'.repeat(80 * MIB)}` }, { level: 1 }),
    /without a tag/,
  ],
])('%s is refused under a memory cap', async (_name, content, message, size) => {
  const { code, problems } = await checkUnderCap(content(), size);
  expect([code, problems.findLast(({ severity }) => severity === 'error')]).toMatchObject([1, like({ message })]);
  expect(problems.length).toBeLessThanOrEqual(2001);
});

test('a long file is checked in flat memory, and a slip on every line is one warning', async () => {
  const doubtful = LINE.replace('Mere Tane', `T?ne ${'x'.repeat(200)}`);
  const report = await checkUnderCap(HEADER + doubtful.repeat(250_000));
  expect(report).toMatchObject({
    code: 0,
    warningCount: 4,
    returns: [{ totals: { grossAmount: '267710000.00' } }],
  });
  expect(report.problems[0].message).toMatch(/lost a letter.*\(250,000 times: rows 2, 3, .* 11 and more\)$/);
});

test('a long plain table is checked in flat memory', async () => {
  const rows = Array.from(
    { length: 150_000 },
    (_, index) => `A${index},${'x'.repeat(240)},a@example.com,100.00,33.00\n`,
  );
  const top = 'Form,IPS\nPayer,123752058\nPeriod,2026-02\nAccount,Name,Email,Gross,RWT\n';
  const report = await checkUnderCap(`${top}${rows.join('')}Total,,,15000000,4950000\n`);
  expect(report).toMatchObject({ code: 0, problems: [], returns: [{ lineCount: 150_000 }] });
});

test('problems are counted past the first 1,000', async () => {
  const { errorCount, problems } = await check(HEADER + LINE + 'RWPT,Jo\n'.repeat(1500));
  expect([errorCount, problems.filter(({ severity }) => severity === 'error').length]).toEqual([1500, 1000]);
});

const row = (cells) =>
  zip({ ...PARTS, 'xl/sheet.xml': `<worksheet><sheetData><row>${cells}</row></sheetData></worksheet>` });

test.each([
  ['returns', () => HEADER.repeat(10_001), /more than 10,000 returns/],
  [
    'entries',
    () => zip(Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [index, 'x']))),
    /more than 1,000 entries/,
  ],
  ['depth of JSON', () => '['.repeat(100_000), /nest more than 16/],
  ['white space in JSON', () => `{${' '.repeat(MIB)}`, /white space/],
  ['values outside the lines', () => `{"a":[${'0,'.repeat(500_001)}`, /Apart from lines/],
  ['depth of XML', () => row('<a>'.repeat(1000)), /nest more than 64/],
  ["length of a sheet's row", () => row('<c t="str"><v>0123456789</v></c>'.repeat(7000)), /longer than 65,536/],
  [
    'styles',
    () => zip({ ...PARTS, 'xl/styles.xml': `<cellXfs>${'<xf/>'.repeat(100_001)}</cellXfs>` }),
    /100,000 styles/,
  ],
])('past the limit on %s, reading throws LIMIT_EXCEEDED', async (_name, content, message) => {
  await expect(read(content())).rejects.toMatchObject(like({ code: 'LIMIT_EXCEEDED', message }));
});

test('a zip that understates a size is not unpacked past it', async () => {
  expect((await check(zipStating(100, 'x'.repeat(MIB)))).problems).toMatchObject([like({ message: /damaged/ })]);
});

test('more joint holders than the gateway takes are refused, not dropped', async () => {
  const csv = HEADER + LINE.replace(',F,1,', ',T,502,') + 'RWTC,Jo\n'.repeat(501);
  expect((await check(csv)).problems[0]).toMatchObject(like({ severity: 'error', message: /501 other holders/ }));
});
