import { expect, onTestFinished, test, vi } from 'vitest';
import { amendReturn, FileJournal } from '../../src/filing/index.js';
import { LineSpool, SpooledLines } from '../../src/filing/input/line-spool.js';
import { History } from '../../src/filing/journal/history.js';
import { RemoteState } from '../../src/filing/remote-state.js';
import { ReturnsClient } from '../../src/index.js';
import { scripted } from '../support/scripted-server.js';
import { line, PROCESSING, part, QUERY, retrieved } from '../support/soap-answers.js';
import { tempDir } from '../support/temp-dir.js';
import { ips, range, summarise, useOffice, WHY, withGross } from './office.js';

/** Filing sums up IR's lines as they arrive, which is before it is known whether the answer is whole, or which count. */

const office = useOffice();
const lines = (amount, ...references) => references.map((reference) => line(reference, undefined, amount)).join('');
const WHOLE = retrieved(part('7001', lines('1.01', 'a', 'b')), part('7001', lines('2.02', 'c')));

async function readFrom(answers, { keepsCopies, prepare }) {
  const { client } = await scripted([PROCESSING, ...answers]);
  const remote = new RemoteState(client, QUERY, {});
  if (keepsCopies) remote.copies = new SpooledLines(new LineSpool());
  prepare?.(client, remote);
  await remote.read(new History());
  const [{ lines: read, checksum, totals }] = remote.submissions;
  const indexes = read.map(({ index }) => index);
  const named = keepsCopies ? remote.copies.pick(indexes).map(({ referenceId }) => referenceId) : indexes;
  return { checksum, totals, named, hashes: read.map(({ valuesHash, reference }) => [valuesHash, reference]) };
}

test.each(
  [
    ['an answer', [WHOLE]],
    ['an answer that was cut short and asked for again', [WHOLE.slice(0, WHOLE.indexOf('2.02')), WHOLE]],
    [
      'an answer that has another submission too',
      [retrieved(part('7001', lines('1.01', 'a', 'b')), part('9', lines('5', 'x')), part('7001', lines('2.02', 'c')))],
    ],
  ].flatMap((each) => [true, false].map((keepsCopies) => [...each, keepsCopies])),
)('each line of %s counts once (%#)', async (_what, answers, keepsCopies) => {
  const wrap = (client) => {
    client.retrieveReturn = client.retrieveReturn.bind(client);
  };
  const read = await readFrom(answers, { keepsCopies });
  expect(read).toMatchObject({
    checksum: { lineCount: 3 },
    totals: { grossAmount: '4.04' },
    named: keepsCopies ? ['a', 'b', 'c'] : [0, 1, 2],
  });
  expect(read).toEqual(await readFrom([WHOLE], { keepsCopies, prepare: wrap }));
});

test('a full disk during a retrieval is not blamed on the answer', async () => {
  const full = new Error('The disk is full');
  const prepare = (_client, { copies }) =>
    vi.spyOn(copies, 'push').mockImplementationOnce(() => {
      throw full;
    });
  await expect(readFrom([WHOLE], { keepsCopies: true, prepare })).rejects.toBe(full);
});

test("a spy on every client's `retrieveReturn` sees the lines whole", async () => {
  await office.file(ips(range(1, 4)));
  const spy = vi.spyOn(ReturnsClient.prototype, 'retrieveReturn');
  onTestFinished(() => spy.mockRestore());
  await office.amend(ips(range(1, 4)));
  expect(summarise(spy.mock.settledResults[0].value.lineItems)).toEqual(await office.held());
});

test('a correction after a broken retrieval changes the right lines', async () => {
  await office.file(ips(range(0, 400)), { partSize: 400 });
  const client = new ReturnsClient({ ...office.mock.clientOptions(), retryDelayMs: 0 });
  onTestFinished(() => client.close());
  await office.fault({ kind: 'truncate', operation: 'RetrieveReturn' });
  const corrected = ips(range(1, 400));
  corrected.lineItems[300] = withGross(corrected.lineItems[300], '500.05');
  const [{ submissionKey }] = await office.mock.listReturns();
  const result = await amendReturn(client, corrected, { ...WHY, submissionKey, journal: new FileJournal(tempDir()) });
  expect(result).toMatchObject({ added: 0, updated: 1, deleted: 1 });
  expect(await office.held()).toEqual(summarise(corrected.lineItems));
});
