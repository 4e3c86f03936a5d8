import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';

const MARCH = 'test_IPS_123752058_2025-03-31';
const APRIL = 'test_IPS_123752058_2025-04-30';

/**
 * What every journal must do. `open` is called inside each test and gives two journals over the same empty storage,
 * as two processes would have, and a function that makes the locks now held look like those of dead processes.
 */
export function testJournal(open) {
  const write = (journal, period, records) =>
    journal.withLock(period, async ({ append }) => {
      for (const record of records) await append(record);
    });

  test("gives back each period's records in order", async () => {
    const [journal, other] = await open();
    expect(await journal.periods()).toEqual([]);
    expect(await journal.read(MARCH)).toEqual([]);
    const records = Array.from({ length: 12 }, (_, n) => ({ n, text: 'Tāne\'s "\n; --', none: null, list: [{}] }));
    await write(journal, MARCH, records.slice(0, 5));
    await write(journal, APRIL, [{ n: -1 }]);
    await write(other, MARCH, records.slice(5));
    expect(await journal.read(MARCH)).toEqual(records);
    expect((await other.periods()).toSorted()).toEqual([MARCH, APRIL]);
  });

  test('shows a record to others at once, and keeps it if the work then throws', async () => {
    const [journal, other] = await open();
    const failure = new Error('The work failed');
    const work = async ({ append, lost }) => {
      await append({ n: 1 });
      expect(await other.read(MARCH)).toEqual([{ n: 1 }]);
      expect(lost.aborted).toBe(false);
      throw failure;
    };
    await expect(journal.withLock(MARCH, work)).rejects.toBe(failure);
    expect(await other.withLock(MARCH, () => other.read(MARCH))).toEqual([{ n: 1 }]);
  });

  test('lets one writer at a time hold a period', async () => {
    const journals = (await open()).slice(0, 2);
    const addOne = (journal) =>
      journal.withLock(MARCH, async ({ append }) => {
        const { length } = await journal.read(MARCH);
        await sleep(5);
        await append({ n: length });
      });
    await Promise.all([...journals, ...journals, ...journals].map(addOne));
    expect(await journals[0].read(MARCH)).toEqual([0, 1, 2, 3, 4, 5].map((n) => ({ n })));
  });

  test('does not hold up one period for another', async () => {
    const [journal, other] = await open();
    expect(await journal.withLock(MARCH, () => other.withLock(APRIL, async () => 'both'))).toBe('both');
  });

  test('stops waiting when the signal aborts, without running the work', async () => {
    const [journal, other] = await open();
    const work = () => write(other, APRIL, [{ n: 1 }]);
    await journal.withLock(MARCH, async () => {
      await expect(other.withLock(MARCH, work, { signal: AbortSignal.timeout(150) })).rejects.toThrow(/abort/);
    });
    expect(await other.periods()).toEqual([]);
  });

  test('lists only the periods that a filter asks for', async () => {
    const [journal] = await open();
    const [payer, form] = ['test_IPS_132145202_2025-03-31', 'test_PIE-CER_123752058_2025-03-31'];
    for (const period of [MARCH, APRIL, payer, form]) await write(journal, period, [{}]);
    const listed = async (filter) => (await journal.periods(filter)).toSorted();
    expect(await listed({ form: 'PIE-CER' })).toEqual([form]);
    expect(await listed({ irdNumber: '123752058', form: undefined })).toEqual([MARCH, APRIL, form]);
    expect(await listed({ form: 'IPS', periodEndDate: '2025-03-31' })).toEqual([MARCH, payer]);
    expect(await listed({ irdNumber: '%' })).toEqual([]);
  });

  test.each([0, 2])('refuses a writer that lost its turn after %i records, for good', async (count) => {
    const [journal, other, lapse] = await open();
    const earlier = Array(count).fill({ by: 'first' });
    await journal.withLock(MARCH, async ({ append, lost }) => {
      for (const record of earlier) await append(record);
      await lapse();
      await write(other, MARCH, [{ by: 'second' }]);
      await expect(append({ by: 'second' })).rejects.toMatchObject({ name: 'StateError', code: 'LOCKED' });
      expect(lost.reason).toMatchObject({ code: 'LOCKED' });
      await expect(append({ by: 'first' })).rejects.toMatchObject({ code: 'LOCKED' });
    });
    expect(await other.read(MARCH)).toEqual([...earlier, { by: 'second' }]);
  });

  test('a writer that wakes late does not disturb the one that took over', async () => {
    const [journal, other, lapse] = await open();
    let [wake, taking] = [];
    const sleeper = journal.withLock(MARCH, async ({ append }) => {
      await lapse();
      await new Promise((resolve) => {
        wake = resolve;
        taking = other.withLock(MARCH, takeOver);
      });
      await append({ by: 'first' });
    });
    const refused = expect(sleeper).rejects.toMatchObject({ code: 'LOCKED' });
    async function takeOver({ append }) {
      wake();
      await refused;
      await expect(journal.withLock(MARCH, append, { signal: AbortSignal.timeout(100) })).rejects.toThrow(/abort/);
      await append({ by: 'second' });
    }
    await refused;
    await taking;
    expect(await other.read(MARCH)).toEqual([{ by: 'second' }]);
  });

  test('takes over a lock that is dated in the future', async () => {
    const [journal, other, lapse] = await open();
    await journal.withLock(MARCH, async () => {
      await lapse(new Date('2099-01-01'));
      await other.withLock(MARCH, ({ append }) => append({}), { signal: AbortSignal.timeout(15_000) });
    });
    expect(await other.read(MARCH)).toEqual([{}]);
  });
}
