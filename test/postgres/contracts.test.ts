import { describe } from 'vitest';
import { PostgresJournal, PostgresTokenStore } from '../../src/postgres/index.js';
import { testJournal } from '../support/journal-contract.js';
import { testLostLocks, testTokenStore } from '../support/token-store-contract.js';
import { emptyDatabase, ROUTES } from './database.js';

/** Each gives the options for a store. */
const SET_UPS = {
  'as the owner': async () => undefined,
  "with the fewest rights, on an application's pool of one that is serializable and parses types its own way": async (
    database,
  ) => {
    await database.open(PostgresJournal).periods();
    await database.open(PostgresTokenStore).get('mere');
    await database.sql(`ALTER DATABASE ${database.name} SET default_transaction_isolation = serializable`);
    await database.useLimitedRole();
    const TEXT = 25;
    const types = { getTypeParser: (type) => (value) => (type === TEXT ? value : Symbol('parsed')) };
    return () => ({ pool: database.pool({ max: 1, types }) });
  },
};

describe.each(ROUTES)('%s', (_route, url) => {
  describe.each(Object.entries(SET_UPS))('%s', (_name, setUp) => {
    const twoOf = (Store, table, column) => async () => {
      const database = await emptyDatabase(url);
      const options = await setUp(database);
      const open = () => database.open(Store, options?.());
      return [open(), open(), (date) => database.lapse(table, column, date)];
    };

    describe('PostgresJournal', () => testJournal(twoOf(PostgresJournal, 'ir_returns_journal', 'record')));
    describe('PostgresTokenStore', () => {
      const open = twoOf(PostgresTokenStore, 'ir_returns_tokens', 'tokens');
      testTokenStore(open);
      testLostLocks(open);
    });
  });
});
