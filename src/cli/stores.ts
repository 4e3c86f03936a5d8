import { join } from 'node:path';
import { environmentNameOf } from '../client/environment.js';
import { FileTokenStore } from '../client/oauth/file-token-store.js';
import type { TokenStore, Tokens } from '../client/oauth/token-store.js';
import { ConfigurationError } from '../common/errors.js';
import { FileJournal } from '../filing/journal/file-journal.js';
import type { Journal } from '../filing/journal/journal.js';
import { PostgresJournal, type PostgresOptions, PostgresTokenStore } from '../postgres/index.js';
import type { Config } from './config-file.js';

/** Where a config keeps its journal and its tokens. Nothing needs closing: idle connections let the process end. */

/** The variable alone changes nothing, or a shell that lacked it would quietly use another journal. */
function databaseOf({ postgres, file }: Config): PostgresOptions | undefined {
  if (!postgres) return undefined;
  const connectionString = process.env.IR_RETURNS_POSTGRES_URL?.trim() || postgres.connectionString;
  if (connectionString) return { connectionString };
  const advice = 'Set IR_RETURNS_POSTGRES_URL to one, such as postgres://user:password@host/database.';
  throw new ConfigurationError(
    'INVALID_OPTION',
    `${file} keeps the journal and tokens in PostgreSQL, but no database address is set. ${advice}`,
  );
}

export function journalOf(config: Config): Journal {
  const database = databaseOf(config);
  return database ? new PostgresJournal(database) : new FileJournal(config.stateDir);
}

/** Where the config's tokens are. Its name for them keeps test and production apart in a shared store. */
export function signInOf(config: Config): { store: TokenStore; user: string } {
  const { stateDir, environment, oauth } = config;
  const database = databaseOf(config);
  return {
    store: database ? new PostgresTokenStore(database) : new FileTokenStore(join(stateDir, 'tokens')),
    user: `${environmentNameOf(environment)} ${oauth?.clientId}`,
  };
}

/** Stores tokens as `login` would. */
export function saveSignIn(config: Config, tokens: Tokens): Promise<void> {
  const { store, user } = signInOf(config);
  return store.withLock(user, () => store.set(user, tokens));
}
