export { PostgresJournal } from './journal.js';
export type { PostgresOptions, PostgresPool, PostgresPoolOptions } from './options.js';
export { PostgresTokenStore } from './token-store.js';
