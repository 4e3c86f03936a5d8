import { createHash } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import * as v from 'valibot';
import { writeFileAtomically } from '../../common/atomic-file.js';
import { ConfigurationError, errorCode, storageFailed } from '../../common/errors.js';
import { type FencedWrite, withFileLock } from '../../common/file-lock.js';
import { parseOptions } from '../../common/options.js';
import { REFRESH_WAIT_MS, STORED_TOKENS, type StoredTokens, tokenLock, tokensIn } from './stored-tokens.js';
import { type TokenLock, type TokenStore, type Tokens, UserQueue } from './token-store.js';

const VERSION = 1;
const TOKEN_FILE = v.object({ version: v.literal(VERSION), tokens: STORED_TOKENS });

function parseTokenFile(text: string, path: string): StoredTokens {
  let document: { version?: unknown } | null;
  try {
    document = JSON.parse(text);
  } catch {
    // The parser's own message quotes the text, and so the tokens.
    throw new ConfigurationError('UNREADABLE_STATE', `${path} is damaged. Sign in again to replace it.`);
  }
  if (Number(document?.version) > VERSION) {
    throw new ConfigurationError(
      'UNREADABLE_STATE',
      `A newer version of ir-returns wrote ${path}. Upgrade ir-returns.`,
    );
  }
  return parseOptions(TOKEN_FILE, document, `${path} is damaged, so sign in again`, 'UNREADABLE_STATE').tokens;
}

/** Keeps each user's tokens in a file that only its owner can read. Processes on one machine can share the folder. */
export class FileTokenStore implements TokenStore {
  readonly #folder: string;
  readonly #queue = new UserQueue();
  /** How to write for each user whose lock is held. The queue keeps it to one holder at a time. */
  readonly #fences = new Map<string, FencedWrite>();

  /** The folder is made when it is first needed. */
  constructor(folder: string) {
    this.#folder = resolve(parseOptions(v.string(), folder, "FileTokenStore's folder"));
  }

  async get(user: string): Promise<Tokens | undefined> {
    return tokensIn(await this.#read(user));
  }

  set(user: string, tokens: Tokens): Promise<void> {
    return this.#write(user, tokens);
  }

  async delete(user: string): Promise<void> {
    const path = this.#pathOf(user);
    await rm(path, { force: true }).catch((cause: unknown) => {
      throw storageFailed(`remove ${path}`, cause);
    });
  }

  withLock<Result>(user: string, work: (lock?: TokenLock) => Promise<Result>): Promise<Result> {
    const lock = tokenLock(
      () => this.#read(user),
      (stored) => this.#write(user, stored),
    );
    const locked = async (_lost: AbortSignal, write: FencedWrite): Promise<Result> => {
      this.#fences.set(user, write);
      try {
        return await work(lock);
      } finally {
        this.#fences.delete(user);
      }
    };
    return this.#queue.run(user, () => withFileLock(this.#pathOf(user), locked, { waitMs: REFRESH_WAIT_MS }));
  }

  async #read(user: string): Promise<StoredTokens | undefined> {
    const path = this.#pathOf(user);
    const text = await readFile(path, 'utf8').catch((cause: unknown) => {
      if (errorCode(cause) !== 'ENOENT') throw storageFailed(`read ${path}`, cause);
    });
    return text === undefined ? undefined : parseTokenFile(text, path);
  }

  async #write(user: string, tokens: StoredTokens): Promise<void> {
    const path = this.#pathOf(user);
    const text = `${JSON.stringify({ version: VERSION, user, tokens }, null, 2)}\n`;
    await (this.#fences.get(user)?.(text) ?? writeFileAtomically(path, text)).catch((cause: unknown) => {
      throw storageFailed(`write ${path}`, cause);
    });
  }

  /** A digest, so that no name can leave the folder or clash with another where file names ignore case. */
  #pathOf(user: string): string {
    return join(this.#folder, `${createHash('sha256').update(user).digest('hex').slice(0, 32)}.json`);
  }
}
