export { PostgresJournal } from './journal.js';
export type { PostgresOptions } from './options.js';
export { PostgresTokenStore } from './token-store.js';
