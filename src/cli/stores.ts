import { join } from 'node:path';
import { environmentNameOf } from '../client/environment.js';
import { FileTokenStore } from '../client/oauth/file-token-store.js';
import type { TokenStore, Tokens } from '../client/oauth/token-store.js';
import { FileJournal } from '../filing/journal/file-journal.js';
import type { Journal } from '../filing/journal/journal.js';
import type { Config } from './config-file.js';

/** Where a config keeps its journal and its tokens. */

export function journalOf({ stateDir }: Config): Journal {
  return new FileJournal(stateDir);
}

/** Where the config's tokens are. Its name for them keeps test and production apart in a shared `stateDir`. */
export function signInOf({ stateDir, environment, oauth }: Config): { store: TokenStore; user: string } {
  return {
    store: new FileTokenStore(join(stateDir, 'tokens')),
    user: `${environmentNameOf(environment)} ${oauth?.clientId}`,
  };
}

/** Stores tokens as `login` would. */
export function saveSignIn(config: Config, tokens: Tokens): Promise<void> {
  const { store, user } = signInOf(config);
  return store.withLock(user, () => store.set(user, tokens));
}
