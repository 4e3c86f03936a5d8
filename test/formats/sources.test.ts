import { appendFileSync, createReadStream, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { Spool } from '../../src/common/spool.js';
import { checkFile, readReturns, streamReturns } from '../../src/formats/index.js';
import { scanFile } from '../../src/formats/scan.js';
import { tempDir } from '../support/temp-dir.js';
import { csvOf, edit, example, examplePath, like, NOW, read, rowsOf } from './support.js';

const OPTIONS = { now: NOW };

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

test.each(['ips.csv', 'ips.json', 'dwt.xlsx'])(
  '%s reads the same from a path and from a stream of small pieces',
  async (name) => {
    const stream = createReadStream(examplePath(name), { highWaterMark: 7 });
    expect(await readReturns(stream, OPTIONS)).toEqual(await readReturns(examplePath(name), OPTIONS));
  },
);

test('streamed returns are those of a whole read, though their lines were interleaved, and can be read twice', async () => {
  const [certificate, ...rest] = rowsOf(example('pie-year.csv'));
  const rows = Array.from({ length: 1500 }, (_, index) =>
    certificate.with(4, index % 3 ? '139125150' : '139125746').with(8, `C${index}`),
  );
  const csv = csvOf([rest.at(-1), ...rows]);
  const streamed = [];
  for await (const { lineItems, ...header } of streamReturns(Buffer.from(csv), OPTIONS)) {
    if (lineItems) await all(lineItems);
    streamed.push({ ...header, lineItems: lineItems && (await all(lineItems)) });
  }
  expect(streamed.map(({ lineItems }) => lineItems?.length)).toEqual([500, 1000, undefined]);
  expect(streamed).toEqual(await read(csv));
});

test('no return is streamed if a later one has an error', async () => {
  const returns = streamReturns(
    Buffer.from(example('ips.csv') + edit(example('ail.csv'), [6, 4, '136410133'])),
    OPTIONS,
  );
  await expect(returns.next()).rejects.toMatchObject({ problems: [{ code: 22 }] });
});

test("a streamed return's lines are refused, not missing, after its loop has ended", async () => {
  const [{ lineItems }] = await all(streamReturns(examplePath('ips.csv'), OPTIONS));
  await expect(all(lineItems)).rejects.toThrow(/inside the loop/);
});

test("skipChecks passes over IR's rules, but not a value that cannot be read", async () => {
  const options = { skipChecks: true };
  expect((await read(edit(example('ips.csv'), [2, 4, '136410133']), options))[0].lineItems).toHaveLength(8);
  await expect(read(edit(example('ips.csv'), [2, 4, 'none']), options)).rejects.toMatchObject({
    code: 'INVALID_RETURN',
  });
});

test('a missing file, a wrong option and text in place of a path are thrown', async () => {
  const path = join(tempDir(), 'none.csv');
  const attempts = [
    () => checkFile(path),
    () => checkFile(createReadStream(path)),
    () => checkFile(example('ips.csv')),
    () => checkFile(7),
    () => readReturns(examplePath('ips.csv'), { ignoreTotals: true }),
  ];
  for (const attempt of attempts) await expect(attempt()).rejects.toMatchObject({ code: 'INVALID_OPTION' });
});

test('a folder, and a stream that fails part-way, give a report with no returns', async () => {
  const failing = Readable.from(
    (function* () {
      yield example('ips.csv');
      throw new Error('lost');
    })(),
  );
  expect(await checkFile(tempDir())).toMatchObject({ ok: false, problems: [like({ message: /folder/ })] });
  expect(await checkFile(failing)).toMatchObject({ ok: false, returns: [] });
});

test('a file that grows while it is read is refused', async () => {
  const path = join(tempDir(), 'march.csv');
  writeFileSync(path, example('pie-year.csv') + '\n'.repeat(1000));
  const { report } = await scanFile(path, OPTIONS, () => appendFileSync(path, 'PIEC'));
  expect(report.problems).toMatchObject([like({ message: /changed while/ })]);
});

test('a signal stops the reading', async () => {
  const controller = new AbortController();
  const [header, line] = rowsOf(example('ips.csv'));
  let lineCount = 0;
  const scan = scanFile(Buffer.from(csvOf([header, ...Array(5000).fill(line)])), { signal: controller.signal }, () => {
    lineCount++;
    controller.abort();
  });
  await expect(scan).rejects.toMatchObject({ name: 'AbortError' });
  expect(lineCount).toBeLessThan(1000);
});

test('a spool that outgrows memory gives back every byte, and leaves no file to find', () => {
  const folder = tempDir();
  vi.stubEnv('TMPDIR', folder);
  const blocks = Array.from({ length: 20 }, (_, index) => Buffer.alloc(1_000_003, `${index}:`));
  const spool = new Spool();
  for (const block of blocks) spool.append(block);
  vi.unstubAllEnvs();
  const whole = Buffer.concat(blocks);
  expect(readdirSync(folder)).toEqual([]);
  for (const start of [0, 16_000_000, 17_000_040, 19_999_000]) {
    expect(spool.read(start, 2_000_000).equals(whole.subarray(start, start + 2_000_000))).toBe(true);
  }
  spool.close();
});
