import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { signInOf } from '../../src/cli/config.js';
import { tempDir } from '../support/temp-dir.js';

const SAMPLE = new URL('fixtures/tokens-v1.json', import.meta.url);

test('version 1 tokens are found under their name, open whole, and are written back the same', async () => {
  const stateDir = tempDir();
  const file = join(stateDir, 'tokens/10d6590d0e6f6b92492ca88383e20f20.json');
  cpSync(SAMPLE, file);
  const { store, user } = signInOf({ stateDir, environment: 'test', oauth: { clientId: 'Example_Ledger' } });
  const tokens = await store.get(user);
  expect(tokens).toEqual({
    accessToken: 'example-access',
    refreshToken: 'example-refresh',
    expiresAt: '2026-04-01T08:00:00.000Z',
  });
  await store.set(user, tokens);
  expect(readFileSync(file, 'utf8')).toBe(readFileSync(SAMPLE, 'utf8'));
});

test('tokens in the middle of a refresh open whole, and show version 0.1 no refresh token to send', async () => {
  const stateDir = tempDir();
  const file = join(stateDir, 'tokens/10d6590d0e6f6b92492ca88383e20f20.json');
  cpSync(SAMPLE, file);
  const { store, user } = signInOf({ stateDir, environment: 'test', oauth: { clientId: 'Example_Ledger' } });
  const [tokens, intent] = [await store.get(user), { id: 'example-id', at: '2026-04-01T07:56:00.000Z' }];
  await store.withLock(user, (lock) => lock.recordIntent(intent));
  const text = readFileSync(file, 'utf8');
  expect(text).toBe(readFileSync(new URL('fixtures/tokens-v1-refreshing.json', import.meta.url), 'utf8'));
  expect(JSON.parse(text).tokens.refreshToken).toBeUndefined();
  expect(await store.get(user)).toEqual(tokens);
  expect(await store.withLock(user, (lock) => lock.readIntent())).toEqual(intent);
});
