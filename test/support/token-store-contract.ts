import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { OAuthClient } from '../../src/index.js';
import { EXPIRED, signedIn } from './oauth-stub.js';
import { failureOf, reply } from './scripted-server.js';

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
    const stores = (await open()).slice(0, 2);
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

/** What a store whose lock can be lost must do. `open` also gives a function that makes the locks now held lapse. */
export function testLostLocks(open) {
  async function twoHosts() {
    const [store, other, lapse] = await open();
    const first = await signedIn(EXPIRED, { store });
    const second = new OAuthClient({ ...first.oauthOptions, store: other });
    onTestFinished(() => second.close());
    const refreshes = () => first.stub.forms.map((form) => form.refresh_token);
    return { ...first, other, lapse, refreshes, second: second.tokenProvider('mere') };
  }

  /** Calls `meanwhile` once, just before the store's holder records its intent. */
  function beforeIntent(store, meanwhile) {
    vi.spyOn(store, 'withLock').mockImplementationOnce((user, work) =>
      store.withLock(user, (lock) => work({ ...lock, recordIntent: (intent) => meanwhile(lock, intent) })),
    );
  }

  test('a lock lost while IR answers brings no second refresh, and both hosts get the new token', async () => {
    const { stub, other, provider, second, lapse, refreshes } = await twoHosts();
    const turns = vi.spyOn(other, 'withLock');
    let waiting;
    stub.intercept = async (_, proceed) => {
      stub.intercept = undefined;
      await lapse();
      waiting = second.getAccessToken();
      await vi.waitUntil(() => turns.mock.settledResults[0]?.type === 'fulfilled', 60_000);
      proceed();
    };
    expect([await provider.getAccessToken(), await waiting]).toEqual(['access-1', 'access-1']);
    expect(refreshes()).toEqual(['refresh-0']);
    expect((await other.get('mere')).refreshToken).toBe('refresh-1');
  });

  test('a lock lost just before the intent is recorded brings no second refresh', async () => {
    const { store, provider, second, lapse, refreshes } = await twoHosts();
    beforeIntent(store, async (lock, intent) => {
      await lapse();
      await second.getAccessToken();
      await lock.recordIntent(intent);
    });
    expect(await provider.getAccessToken()).toBe('access-1');
    expect(refreshes()).toEqual(['refresh-0']);
  });

  test("a refresher that fails to record its intent leaves another's alone", async () => {
    const { store, other, provider, lapse } = await twoHosts();
    const theirs = { id: 'theirs', at: new Date().toISOString() };
    beforeIntent(store, async () => {
      await lapse();
      await other.withLock('mere', (lock) => lock.recordIntent(theirs));
      throw new Error('The connection broke');
    });
    expect((await failureOf(provider.getAccessToken())).code).toBe('STORAGE_FAILED');
    expect(await other.withLock('mere', (lock) => lock.readIntent())).toEqual(theirs);
  });

  test('a late refresh does not overwrite a newer sign-in', async () => {
    const { stub, other, provider, lapse } = await twoHosts();
    const newer = { ...TOKENS, accessToken: 'newer', refreshToken: 'newer', expiresAt: '2999-01-01T00:00:00.000Z' };
    stub.intercept = async (_, proceed) => {
      await lapse();
      await other.withLock('mere', () => other.set('mere', newer));
      proceed();
    };
    expect(await provider.getAccessToken()).toBe('newer');
    expect(await other.get('mere')).toEqual(newer);
  });

  test('a refresh that fails frees the refresh token for any host, even after losing the lock', async () => {
    const { stub, other, provider, second, lapse } = await twoHosts();
    stub.intercept = async (response) => {
      stub.intercept = undefined;
      await lapse();
      await other.withLock('mere', async () => {});
      reply(503)(response);
    };
    expect((await failureOf(provider.getAccessToken())).code).toBe('HTTP_ERROR');
    expect(await second.getAccessToken()).toBe('access-1');
  });

  test('the token of a refresher that died is never sent again, and a new sign-in mends it', async () => {
    const { stub, store, oauth, second, refreshes } = await twoHosts();
    await store.withLock('mere', (lock) => lock.recordIntent({ id: 'dead', at: '2001-01-01T00:00:00.000Z' }));
    expect(await failureOf(second.getAccessToken())).toMatchObject({
      code: 'SIGN_IN_REQUIRED',
      message: expect.stringContaining('never finished'),
    });
    expect(refreshes()).toEqual([]);
    const request = await oauth.authorizationRequest();
    await oauth.exchangeCode('mere', stub.consent(request.url), request);
    expect(await second.refresh('access-1')).toBe('access-2');
  });
}
