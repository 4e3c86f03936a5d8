import * as v from 'valibot';
import type { RefreshIntent, TokenLock, Tokens } from './token-store.js';

/** Outlasts another process's refresh, which may take the whole of the default timeout. */
export const REFRESH_WAIT_MS = 150_000;

/**
 * Tokens as the files and PostgreSQL keep them. An intent takes the refresh token inside itself, so that a release that
 * knows nothing of intents finds none to send.
 */
export const STORED_TOKENS = v.object({
  accessToken: v.string(),
  refreshToken: v.optional(v.string()),
  expiresAt: v.string(),
  intent: v.optional(v.object({ id: v.string(), at: v.string(), refreshToken: v.string() })),
});

export type StoredTokens = v.InferOutput<typeof STORED_TOKENS>;

export function tokensIn(stored: StoredTokens | undefined): Tokens | undefined {
  if (!stored) return undefined;
  const { accessToken, expiresAt, intent, refreshToken = intent?.refreshToken } = stored;
  return { accessToken, ...(refreshToken !== undefined && { refreshToken }), expiresAt };
}

/** `write` must fail if another has written since the lock was granted. */
export function tokenLock(
  read: () => Promise<StoredTokens | undefined>,
  write: (stored: StoredTokens) => Promise<void>,
): TokenLock {
  return {
    async readIntent(): Promise<RefreshIntent | undefined> {
      const intent = (await read())?.intent;
      return intent && { id: intent.id, at: intent.at };
    },
    async recordIntent(intent: RefreshIntent): Promise<void> {
      const tokens = tokensIn(await read());
      // A store that wraps this one for its lock alone keeps its tokens elsewhere.
      if (!tokens?.refreshToken) return;
      const { refreshToken, ...rest } = tokens;
      await write({ ...rest, intent: { ...intent, refreshToken } });
    },
  };
}
