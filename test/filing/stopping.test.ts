import { expect, test } from 'vitest';
import { listFilings } from '../../src/filing/index.js';
import { StateError } from '../../src/index.js';
import { ips, range, summarise, useOffice } from './office.js';

const office = useOffice();
const SEVEN = ips(range(0, 7));

/** The office's journal, with `change` applied to what its lock gives. */
const journalWith = (change) => ({
  periods: () => office.journal.periods(),
  read: (period) => office.journal.read(period),
  withLock: (period, work, options) => office.journal.withLock(period, (lock) => work(change(lock)), options),
});

async function expectRerunToFinish(options) {
  await office.file(SEVEN, options);
  expect(await office.held()).toEqual(summarise(SEVEN.lineItems));
}

test.each(range(0, 7))('a disk that fills after %i records stops the sending', async (room) => {
  const written = [];
  const journal = journalWith(({ append, lost }) => ({
    lost,
    async append(record) {
      if (written.length === room) throw new StateError('STORAGE_FAILED', 'The disk is full.');
      written.push(record.type);
      await append(record);
    },
  }));
  const error = await office.file(SEVEN, { journal }).catch((thrown) => thrown);
  expect(error.message).toContain('The disk is full.');
  expect(error.code).toBe(written.at(-1) === 'sending' ? 'OUTCOME_UNKNOWN' : 'STORAGE_FAILED');
  expect(await office.requests()).toHaveLength(written.filter((type) => type === 'sending').length);
  await expectRerunToFinish();
});

test('a lost lock stops the sending', async () => {
  const lock = new AbortController();
  const journal = journalWith(({ append }) => ({ append, lost: lock.signal }));
  const onProgress = ({ linesDone }) => linesDone === 3 && lock.abort(new StateError('LOCKED', 'The lock was lost.'));
  await expect(office.file(SEVEN, { journal, onProgress })).rejects.toMatchObject({ code: 'LOCKED' });
  expect(await office.requests()).toHaveLength(1);
  await expectRerunToFinish();
});

test('a signal lets the part on its way be recorded, and sends no other', async () => {
  const stop = new AbortController();
  const send = office.client.file.bind(office.client);
  office.client.file = (...call) => {
    stop.abort();
    return send(...call);
  };
  await expect(office.file(SEVEN, { signal: stop.signal })).rejects.toThrow(/stopped.*1 of the 3 parts/s);
  const [{ status, parts }] = await listFilings(office.journal);
  expect([status, parts[0].confirmedBy]).toEqual(['unfinished', 'response']);
  await expectRerunToFinish();
});

test('a signal before anything is sent says that nothing was filed', async () => {
  await expect(office.file(SEVEN, { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'ABORTED' });
  expect(await office.mock.listRequests()).toEqual([]);
});
