import { expect, test } from 'vitest';
import { Comparison } from '../../src/filing/comparison.js';
import { partDigest } from '../../src/filing/digest.js';
import { checksumOf } from '../../src/filing/fingerprint.js';
import { LineSpool, SpooledLines } from '../../src/filing/input/line-spool.js';
import { totalsOf } from '../../src/returns/totals.js';
import { SINGLE_FILER } from '../support/returns.js';
import { heldLines, ips, linesOf, range, useOffice, WHY, withGross } from './office.js';

const office = useOffice();

/** Each request, with the journal's last record at the time. */
function watchRequests() {
  const lastRecord = async () => (await office.journal.read((await office.journal.periods())[0])).at(-1);
  const send = office.client.file.bind(office.client);
  const sent = [];
  office.client.file = async (request, options) => {
    sent.push({ request, record: await lastRecord() });
    return send(request, options);
  };
  return sent;
}

const unnamed = (lines, index) => lines.with(index, { ...lines[index], referenceId: undefined });
const FEW = linesOf('IPS', range(0, 5));
const MANY = linesOf('IPS', range(0, 5003));

test.each([
  ['all have references', [{ lineItems: MANY }]],
  ["one part's last has no reference", [{ lineItems: unnamed(MANY, 4999) }]],
  ['the first has no reference', [{ lineItems: unnamed(FEW, 0) }]],
  ['they have line numbers', [{ lineItems: FEW.map((line, index) => ({ ...line, lineNumber: index + 1 })) }]],
  ['they are in smaller parts', [{ lineItems: FEW }, { partSize: 4 }]],
  [
    'they replace others',
    [{ lineItems: FEW }],
    [{ lineItems: FEW.slice(1), amendment: { ...WHY, reverseReplace: true } }],
  ],
  [
    'they are changes',
    [{ lineItems: FEW }],
    [{ lineItems: linesOf('IPS', [1, 2], { amendType: 'D' }), amendment: WHY }],
  ],
  [
    'they get other references',
    [{ identifier: SINGLE_FILER, lineItems: FEW }],
    [{ identifier: SINGLE_FILER, lineItems: FEW.map((line) => withGross(line, '500')) }, { additional: true }],
  ],
])("a part's digest and totals are of the lines that go, when %s", async (_when, ...runs) => {
  const sent = watchRequests();
  for (const [changes, options] of runs) await office.file(ips([], changes), { partSize: undefined, ...options });
  expect(sent.length).toBeGreaterThanOrEqual(runs.length);
  expect(sent.map(({ record }) => [record.digest, record.totals])).toEqual(
    sent.map(({ request }) => [partDigest('IPS', request.lineItems), totalsOf(request)]),
  );
  const comparison = new Comparison('IPS');
  const held = await heldLines(office.mock);
  expect(sent.at(-1).record.after).toEqual(checksumOf(held.map((line) => comparison.baseHashOf(line))));
});

test('each part is recorded before it goes, with the sums of the very lines that go', async () => {
  const sent = watchRequests();
  await office.file(ips(range(0, 850)), { partSize: 300 });
  const corrected = linesOf('IPS', range(0, 850)).map((line, index) => (index < 430 ? withGross(line, '500') : line));
  await office.amend(ips([], { lineItems: corrected }), { partSize: 300 });

  expect(sent.map(({ request }) => request.lineItems.length)).toEqual([300, 300, 250, 300, 130]);
  for (const { request, record } of sent) {
    const digest = partDigest('IPS', request.lineItems);
    expect(record).toMatchObject({ type: 'sending', digest, totals: totalsOf(request) });
  }
  const comparison = new Comparison('IPS');
  expect(sent.at(-1).record.after).toEqual(checksumOf(corrected.map((line) => comparison.baseHashOf(line))));
});

test('a reference that comes again is refused, however far into the return', async () => {
  const filing = office.file(ips([...range(0, 12_000), 11_000, 5]));
  const problems = [12_000, 12_001].map((lineIndex) => ({ code: 998, lineIndex }));
  await expect(filing).rejects.toMatchObject({ problems });
});

test('lists that share a spool keep their own lines, in whatever turns they were added', () => {
  const spool = new LineSpool();
  const lists = [new SpooledLines(spool), new SpooledLines(spool)];
  const expected = [[], []];
  for (const [index, line] of linesOf('IPS', range(0, 900)).entries()) {
    const turn = index < 300 ? 0 : index < 600 ? 1 : index % 2;
    for (const each of [lists, expected]) each[turn].push(line);
  }
  expect(lists.map((list) => list.slice(0, 1000))).toEqual(expected);
  expect(lists[1].pick([449, 0, 300, 299])).toEqual([449, 0, 300, 299].map((index) => expected[1][index]));
});
