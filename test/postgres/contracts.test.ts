import { describe } from 'vitest';
import { PostgresJournal, PostgresTokenStore } from '../../src/postgres/index.js';
import { testJournal } from '../support/journal-contract.js';
import { testTokenStore } from '../support/token-store-contract.js';
import { emptySchema } from './database.js';

const twoOf = (Store) => async () => {
  const { open } = await emptySchema();
  return [open(Store), open(Store)];
};

describe('PostgresJournal', () => testJournal(twoOf(PostgresJournal)));
describe('PostgresTokenStore', () => testTokenStore(twoOf(PostgresTokenStore)));
