import { createHash } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import * as v from 'valibot';
import { writeFileAtomically } from '../../common/atomic-file.js';
import { ConfigurationError, errorCode, StateError } from '../../common/errors.js';
import { withFileLock } from '../../common/file-lock.js';
import { parseOptions } from '../../common/options.js';
import type { TokenStore, Tokens } from './token-store.js';

const VERSION = 1;
/** Outlasts another process's refresh, which may take the whole of the default timeout. */
const LOCK_WAIT_MS = 150_000;

const TOKEN_FILE = v.object({
  version: v.literal(VERSION),
  tokens: v.object({ accessToken: v.string(), refreshToken: v.optional(v.string()), expiresAt: v.string() }),
});

function storageFailed(action: string, path: string, cause: unknown): StateError {
  const mend = "Check the folder's permissions, and that the disk has room.";
  return new StateError('STORAGE_FAILED', `Cannot ${action} ${path} (${errorCode(cause)}). ${mend}`, { cause });
}

function parseTokenFile(text: string, path: string): Tokens {
  let document: { version?: unknown } | null;
  try {
    document = JSON.parse(text);
  } catch {
    // The parser's own message quotes the text, and so the tokens.
    throw new ConfigurationError('UNREADABLE_STATE', `${path} is damaged. Sign in again to replace it.`);
  }
  if (Number(document?.version) > VERSION) {
    throw new ConfigurationError('UNREADABLE_STATE', `A newer release wrote ${path}. Upgrade ir-returns.`);
  }
  return parseOptions(TOKEN_FILE, document, `${path} is damaged, so sign in again`, 'UNREADABLE_STATE').tokens;
}

/** Keeps each user's tokens in a file that only its owner can read. Processes on one machine can share the folder. */
export class FileTokenStore implements TokenStore {
  readonly #folder: string;

  /** The folder is made when it is first needed. */
  constructor(folder: string) {
    this.#folder = resolve(parseOptions(v.string(), folder, "FileTokenStore's folder"));
  }

  async get(user: string): Promise<Tokens | undefined> {
    const path = this.#pathOf(user);
    const text = await readFile(path, 'utf8').catch((cause: unknown) => {
      if (errorCode(cause) !== 'ENOENT') throw storageFailed('read', path, cause);
    });
    return text === undefined ? undefined : parseTokenFile(text, path);
  }

  async set(user: string, tokens: Tokens): Promise<void> {
    const path = this.#pathOf(user);
    const text = `${JSON.stringify({ version: VERSION, user, tokens }, null, 2)}\n`;
    await writeFileAtomically(path, text).catch((cause: unknown) => {
      throw storageFailed('write', path, cause);
    });
  }

  async delete(user: string): Promise<void> {
    const path = this.#pathOf(user);
    await rm(path, { force: true }).catch((cause: unknown) => {
      throw storageFailed('remove', path, cause);
    });
  }

  withLock<Result>(user: string, work: () => Promise<Result>): Promise<Result> {
    return withFileLock(this.#pathOf(user), () => work(), { waitMs: LOCK_WAIT_MS });
  }

  /** A digest, so that no name can leave the folder or clash with another where file names ignore case. */
  #pathOf(user: string): string {
    return join(this.#folder, `${createHash('sha256').update(user).digest('hex').slice(0, 32)}.json`);
  }
}
