import { hash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CanonicalText } from '../../src/filing/canonical.js';
import { Comparison } from '../../src/filing/comparison.js';
import { Digest, partDigest } from '../../src/filing/digest.js';
import { addSums, checksumOf, fingerprintOf } from '../../src/filing/fingerprint.js';
import { LineSpool, SpooledLines } from '../../src/filing/input/line-spool.js';
import { linesToSend, Stager } from '../../src/filing/input/staged-return.js';
import { mapIncomes } from '../../src/returns/forms/withholding.js';
import { inputTables } from '../../src/returns/input-tables.js';
import { totalsOf } from '../../src/returns/totals.js';
import { WITHHOLDING_FORMS } from '../support/returns.js';

const FORMS = [...WITHHOLDING_FORMS, 'PIE-CER'];
const RUNS = { seed: 17, numRuns: 25 };

/** The text that release 0.1.0 took its digests of, with no thought for speed. */
function plainText(record, fields, leftOut = []) {
  const describe = (value, type) => {
    if (value === undefined || value === false) return '';
    if (type.kind === 'record') {
      const entries = value.map((entry) => `\x02${plainText(entry, type.fields)}\x03`);
      return entries.sort().join('');
    }
    if (type.kind === 'decimal' || type.kind === 'integer') return Number(value) === 0 ? '' : String(Number(value));
    if (type.kind === 'date') return value === '9999-12-31' ? '' : value;
    return type.name === 'IRDNumberType' && value === '000000000' ? '' : String(value).trim();
  };
  return fields
    .map(({ name, type }) => [name, leftOut.includes(name) ? '' : describe(record[name], type)])
    .flatMap(([name, text]) => (text ? `${name}=${text}\x01` : []))
    .join('');
}

const VALUES = {
  string: fc.oneof(
    fc.constantFrom('', ' ', '000000000', ' Tāne ', 'true', '😀', 'a\n"b"\\'),
    fc.string({ size: 'medium' }),
  ),
  decimal: fc.constantFrom('0', '0.00', '10', '10.00', '10.5', '10.50', '-0.07', '1070.84'),
  integer: fc.constantFrom('0', '7', '100'),
  date: fc.constantFrom('9999-12-31', '2025-03-14'),
  boolean: fc.boolean(),
};

function recordsOf({ fields }) {
  const valuesFor = ({ type }) =>
    type.kind === 'record' ? fc.array(recordsOf(type), { maxLength: 3 }) : VALUES[type.kind];
  const requiredKeys = fields.some(({ name }) => name === 'incomeInformation') ? ['incomeInformation'] : [];
  const model = Object.fromEntries(fields.map((field) => [field.name, valuesFor(field)]));
  return fc.record(model, { requiredKeys, noNullPrototype: true });
}

function staged(form, lineItems) {
  const stager = new Stager({ form, identifier: '123752058', periodEndDate: '2025-03-31' }, new LineSpool(), 'file');
  for (const line of lineItems) stager.add(line);
  return stager.finish();
}

function hasherOf(form) {
  const text = new CanonicalText(form, [], { withHash: true });
  return (line) => text.of(line) && text.hash;
}

test.each(FORMS)('%s lines come back from the spool, and are digested as in release 0.1.0', (form) => {
  const { line } = inputTables(form);
  const digestOf = (lines, leftOut) =>
    hash('sha256', lines.map((each) => `${plainText(each, line.fields, leftOut)}\n`).join(''));
  const property = fc.property(fc.array(recordsOf(line), { maxLength: 60, size: 'max' }), (lines) => {
    const result = staged(form, lines);
    expect(result.lines.slice(0, lines.length)).toEqual(lines);
    const digest = digestOf(lines, ['lineNumber', 'amendType']);
    expect(result.digest).toBe(digest);
    expect(partDigest(form, lines)).toBe(digestOf(lines, ['amendType']));
    expect(linesToSend(result, 0, lines.length).map(({ referenceId }) => referenceId)).toEqual(
      lines.map(({ referenceId }, index) => referenceId ?? `${digest.slice(0, 12)}-${index.toString(36)}`),
    );
    expect(staged(form, lines.toReversed()).unordered).toEqual(result.unordered);
  });
  fc.assert(property, { ...RUNS, numRuns: 8 });
});

test.each(FORMS)('a %s part that is summed up as it is checked has the sums of the lines that go', (form) => {
  const comparison = new Comparison(form);
  const withReference = (line, index) => ({ ...line, referenceId: `R${index}` });
  const incomeType = fc.constantFrom(undefined, 'NRINT', 'NRDIV', 'COPYRT');
  const lineOf = (line, type) => mapIncomes(line, (income) => ({ ...income, incomeType: type }));
  const lines = fc.tuple(recordsOf(inputTables(form).line), incomeType).map((each) => lineOf(...each));
  const property = fc.property(fc.array(lines, { minLength: 1 }), (given) => {
    const result = staged(form, given.map(withReference));
    const lineItems = linesToSend(result, 0, given.length);
    expect(result.partSummaries.get(0)).toEqual({
      digest: partDigest(form, lineItems),
      totals: totalsOf({ form, lineItems }),
      added: checksumOf(lineItems.map((line) => comparison.baseHashOf(line))),
    });
  });
  fc.assert(property, RUNS);
});

test('digests that are fed in turns each cover their own texts', () => {
  const turns = fc.array(fc.tuple(fc.nat(2), fc.constantFrom('a', 'ā', 'x'.repeat(7000))), { maxLength: 40 });
  const property = fc.property(turns, (given) => {
    const digests = [new Digest(), new Digest(), new Digest()];
    for (const [turn, text] of given) digests[turn].add(text);
    const textOf = (own) => given.map(([turn, text]) => (turn === own ? text : '')).join('');
    expect(digests.map((digest) => digest.finish())).toEqual([0, 1, 2].map((own) => hash('sha256', textOf(own))));
  });
  fc.assert(property, RUNS);
});

test('lines written after a read, and past what a spool holds in memory, come back in any order', () => {
  const lines = new SpooledLines(new LineSpool());
  const lineOf = (index) => ({ primaryName: `${index % 7 ? 'x' : 'ā'}${index}`.padEnd(9000), incomeInformation: [{}] });
  for (let index = 0; index < 1000; index++) {
    lines.push(lineOf(index));
    if (index % 500 === 0) expect(lines.pick([index])).toEqual([lineOf(index)]);
  }
  const indexes = [999, 0, 1, 2, ...Array.from({ length: 30 }, (_, offset) => 915 + offset), 700];
  expect(lines.pick(indexes)).toEqual(indexes.map(lineOf));
  lines.spool.close();
});

test.each(['x', 'ā', '🥝'])('a value of any length comes back from the spool, also with %s in it', (letter) => {
  const given = Array.from({ length: 140 }, (_, count) => [letter.repeat(count), `x${letter.repeat(count)}`])
    .flat()
    .map((primaryName) => ({ primaryName, incomeInformation: [{ rate: '', australianDividendsPaid: false }] }));
  const lines = new SpooledLines(new LineSpool());
  for (const line of given) lines.push(line);
  expect(lines.slice(0, given.length)).toEqual(given);
});

test.each(FORMS)('two %s lines have one hash if, and only if, they have one meaning', (form) => {
  const { line } = inputTables(form);
  const hashOf = hasherOf(form);
  const property = fc.property(recordsOf(line), recordsOf(line), (first, other) => {
    const changed = line.fields.map(({ name }) => ({ ...first, [name]: other[name] }));
    for (const second of [...changed, { ...first, incomeInformation: first.incomeInformation.toReversed() }]) {
      const [a, b] = [first, second].map((each) => plainText(each, line.fields, ['referenceId']));
      expect(hashOf(first) === hashOf(second)).toBe(a === b);
    }
  });
  fc.assert(property, RUNS);
});

test('a sum of hashes changes when two lines, or two incomes, swap an amount', () => {
  const hashOf = hasherOf('IPS');
  const sumOf = (...lines) => lines.map(hashOf).reduce(addSums);
  const line = (primaryName, ...incomes) => ({
    primaryName,
    incomeInformation: incomes.map(([grossAmount, rate]) => ({ grossAmount, rate })),
  });
  expect(sumOf(line('A', ['1']), line('B', ['2']))).not.toBe(sumOf(line('A', ['2']), line('B', ['1'])));
  expect(sumOf(line('A', ['1', '28'], ['2', '33']))).not.toBe(sumOf(line('A', ['2', '28'], ['1', '33'])));
  expect(sumOf(line('A', ['1', '28']))).not.toBe(sumOf(line('A', ['28', '1'])));
});

test('amounts a cent apart have unrelated hashes', () => {
  const count = 100_000;
  const hashes = Array.from({ length: count }, (_, cents) => fingerprintOf((cents / 100).toFixed(2)));
  expect(new Set(hashes).size).toBe(count);
  expect(hashes.every((each) => Number.isInteger(each) && each >= 0 && each < 2 ** 52)).toBe(true);
  for (let bit = 0; bit < 52; bit++) {
    const bitOf = (index) => Math.floor(hashes[index] / 2 ** bit) % 2;
    let flips = 0;
    for (let index = 1; index <= 10_000; index++) flips += bitOf(index) ^ bitOf(index - 1);
    expect(Math.abs(flips - 5000)).toBeLessThan(250);
  }
});
