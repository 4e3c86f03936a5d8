import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';

const TOKENS = { accessToken: 'access-1', refreshToken: 'refresh-1', expiresAt: '2026-04-01T08:00:00.000Z' };

/**
 * What every token store must do. `open` is called inside each test and gives two stores over the same empty storage,
 * as two processes would have.
 */
export function testTokenStore(open) {
  test('gives back what was set, replaces it whole, and forgets it', async () => {
    const [store, other] = await open();
    expect(await store.get('mere')).toBeUndefined();
    await store.set('mere', TOKENS);
    expect(await other.get('mere')).toEqual(TOKENS);

    const desktop = { accessToken: 'access-2', expiresAt: '2026-04-02T08:00:00.000Z' };
    await other.set('mere', desktop);
    expect(await store.get('mere')).toEqual(desktop);

    await store.delete('mere');
    await store.delete('mere');
    expect(await other.get('mere')).toBeUndefined();
  });

  test('keeps users apart, whatever their names', async () => {
    const [store] = await open();
    const users = ['mere', 'Mere', 'Tāne', '../mere', 'a/b', '__proto__', "o'brien; --", 'x'.repeat(500)];
    for (const user of users) await store.set(user, { ...TOKENS, accessToken: user });
    await store.delete('mere');
    const found = await Promise.all(users.map(async (user) => (await store.get(user))?.accessToken));
    expect(found).toEqual([undefined, ...users.slice(1)]);
  });

  test('lets one caller at a time hold a lock', async () => {
    const stores = await open();
    await stores[0].set('mere', { ...TOKENS, accessToken: '0' });
    const addOne = (store) =>
      store.withLock('mere', async () => {
        const count = Number((await store.get('mere')).accessToken) + 1;
        await sleep(5);
        await store.set('mere', { ...TOKENS, accessToken: String(count) });
        return count;
      });
    const counts = await Promise.all([...stores, ...stores, ...stores].map(addOne));
    expect(counts.toSorted()).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test("does not hold up one user for another's lock", async () => {
    const [store, other] = await open();
    expect(await store.withLock('mere', () => other.withLock('tama', async () => 'both'))).toBe('both');
  });

  test('after work that throws, keeps what it set and frees the lock', async () => {
    const [store, other] = await open();
    const failure = new Error('The work failed');
    const work = async () => {
      await store.set('mere', TOKENS);
      throw failure;
    };
    await expect(store.withLock('mere', work)).rejects.toBe(failure);
    expect(await other.withLock('mere', () => other.get('mere'))).toEqual(TOKENS);
  });
}
