import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { FileTokenStore, MemoryTokenStore } from '../../src/index.js';
import { lapseLocks } from '../support/locks.js';
import { EXPIRED, signedIn } from '../support/oauth-stub.js';
import { failureOf } from '../support/scripted-server.js';
import { tempDir } from '../support/temp-dir.js';
import { testLostLocks, testTokenStore } from '../support/token-store-contract.js';

describe('MemoryTokenStore', () => {
  testTokenStore(() => Array(2).fill(new MemoryTokenStore()));
});

describe('FileTokenStore', () => {
  const open = () => {
    const folder = join(tempDir(), 'tokens');
    return [new FileTokenStore(folder), new FileTokenStore(folder), () => lapseLocks(folder)];
  };
  testTokenStore(open);
  testLostLocks(open);

  test('a subclass that encrypts sees every token that is stored', async () => {
    const reversed = (tokens) => tokens && { ...tokens, refreshToken: [...tokens.refreshToken].reverse().join('') };
    class Encrypting extends FileTokenStore {
      get = async (user) => reversed(await super.get(user));
      set = (user, tokens) => super.set(user, reversed(tokens));
    }
    const folder = tempDir();
    const { stub, provider } = await signedIn(EXPIRED, { store: new Encrypting(folder) });
    const stored = () => readFileSync(join(folder, readdirSync(folder).toSorted()[0]), 'utf8');
    let during;
    stub.intercept = (_, proceed) => {
      during = stored();
      proceed();
    };
    expect(await provider.getAccessToken()).toBe('access-1');
    expect([during, stored()]).toEqual([expect.stringContaining('0-hserfer'), expect.stringContaining('1-hserfer')]);
  });

  async function withOneFile() {
    const folder = join(tempDir(), 'tokens');
    const store = new FileTokenStore(folder);
    await store.withLock('mere', () => store.set('mere', EXPIRED));
    expect(readdirSync(folder)).toHaveLength(1);
    return { store, folder, file: join(folder, readdirSync(folder)[0]) };
  }

  test.skipIf(process.platform === 'win32')('only the owner can read the tokens', async () => {
    const { folder, file } = await withOneFile();
    expect([folder, file].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
  });

  test('a reader never sees half a file', async () => {
    const { store } = await withOneFile();
    let isWriting = true;
    const writing = (async () => {
      for (let round = 0; round < 10; round++)
        await store.set('mere', { ...EXPIRED, accessToken: 'a'.repeat(600_000) });
      isWriting = false;
    })();
    while (isWriting) expect([8, 600_000]).toContain((await store.get('mere')).accessToken.length);
    await writing;
  });

  test.each([
    ['{"tokens": access-0', /is damaged/],
    ['null', /is damaged/],
    ['{"version": 1, "tokens": "access-0"}', /is damaged/],
    ['{"version": 2}', /newer version of ir-returns/],
  ])('the file %s is refused without being quoted', async (text, message) => {
    const { store, file } = await withOneFile();
    writeFileSync(file, text);
    const error = await failureOf(store.get('mere'));
    expect(error).toMatchObject({ code: 'UNREADABLE_STATE', message: expect.stringMatching(message) });
    expect(inspect(error)).not.toContain('access-0');
  });

  test('a folder that cannot be made is a storage failure', async () => {
    const { file } = await withOneFile();
    expect((await failureOf(new FileTokenStore(file).set('mere', EXPIRED))).code).toBe('STORAGE_FAILED');
  });
});
