import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IrReturnsError } from '../../src/common/errors.js';
import { check, example, examplePath, read, rowsOf, tar, workbookParts, write, zip } from './support.js';

/** Set FUZZ_RUNS for a longer run. */
const RUNS = { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 120) };

const TOKENS = [
  ...',;\t"\'\r\n\0{}[]:<>&-.$%()\\/09E',
  ...['', '""', 'RWTC,', 'PIEJ,', 'IR852,0004,', 'NRWT,', '\uFEFF', '\uD800', '1e999', '9'.repeat(400), '.001', 'null'],
  ...['true', '[]', '{}', '"__proto__":1,', '"lineItems":[{}],', '<row>', '</c>', '<c r="XFD1" t="s"><v>-1</v></c>'],
];

const change = fc.tuple(
  fc.nat(1e6).map((n) => n * 7919),
  fc.nat(12),
  fc.oneof(fc.constantFrom(...TOKENS), fc.uint8Array({ maxLength: 4 })),
);
const changes = fc.array(change, { minLength: 1, maxLength: 4 });

/** Splices into the bytes, or overwrites them where a format's offsets must survive for the change to be reached. */
function mutate(content, edits, { inPlace = false } = {}) {
  return edits.reduce((bytes, [place, length, insert]) => {
    const [start, added] = [place % (bytes.length + 1), Buffer.from(insert)];
    return Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + (inPlace ? added.length : length))]);
  }, Buffer.from(content));
}

/** Any file gives a report; and what reads can be written, or is refused with one of our errors. */
async function survives(bytes) {
  const report = await check(bytes);
  expect(report.ok).toBe(report.errorCount === 0);
  expect(report.ok && report.returns.length === 0).toBe(false);
  try {
    const returns = await read(bytes, { skipChecks: true, ignoreHeaderTotals: true });
    for (const to of ['csv', 'xml']) await write(returns, { to });
  } catch (error) {
    if (!(error instanceof IrReturnsError)) throw error;
  }
}

const TEXTS = ['ips.csv', 'ail.csv', 'dwt.csv', 'rwt.csv', 'nrt.csv', 'pie-year.csv', 'pie-periodic.csv', 'ips.json'];

test.each(TEXTS)('any damage to %s', (name) =>
  fc.assert(
    fc.asyncProperty(changes, (edits) => survives(mutate(example(name), edits))),
    RUNS,
  ),
);

test.each(['nrt.csv', 'ail.csv', 'pie-year.csv', 'pie-periodic.csv'])(
  'any value in any field of %s, as JSON',
  async (name) => {
    const returns = await read(example(name));
    const value = fc.oneof(fc.constantFrom(...TOKENS), fc.jsonValue({ maxDepth: 2 }));
    await fc.assert(
      fc.asyncProperty(fc.nat(90), value, (target, replacement) => {
        let count = 0;
        return survives(JSON.stringify(returns, (_key, each) => (count++ === target ? replacement : each)));
      }),
      RUNS,
    );
  },
);

test("any damage to a workbook's XML", () => {
  const typed = (cell, index) =>
    /^\d+$/.test(cell) ? { attributes: `s="${index % 5}"`, xml: `<v>${cell}</v>` } : cell;
  const rows = rowsOf(example('dwt.csv')).map((cells) => cells.map(typed));
  const parts = workbookParts(rows.slice(0, 2), { formats: ['d/m/yy', '0%', '000-0'], strings: '<si><t>a</t></si>' });
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(parts), 'xl/sheet.xml', 'xl/sheet.xml'), changes, (name, edits) =>
      survives(zip({ ...parts, [name]: mutate(parts[name], edits) }, { level: 0 })),
    ),
    RUNS,
  );
});

const FILES = { 'a.csv': example('pie-periodic.csv'), 'b.csv': example('ail.csv') };

test.each([
  ['zip', () => zip(FILES)],
  ['tar', () => tar(FILES)],
  ['gzip', () => gzipSync(FILES['a.csv'])],
  ['workbook', () => readFileSync(examplePath('dwt.xlsx'))],
])('any damage to the bytes of a %s', async (_name, pack) => {
  const bytes = await pack();
  await fc.assert(
    fc.asyncProperty(changes, (edits) => survives(mutate(bytes, edits, { inPlace: true }))),
    RUNS,
  );
});

test('any bytes at all', () =>
  fc.assert(fc.asyncProperty(fc.uint8Array({ maxLength: 600, size: 'max' }), survives), RUNS));
