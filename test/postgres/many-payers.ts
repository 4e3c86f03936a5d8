import { json } from 'node:stream/consumers';
import pg from 'pg';
import { fileReturn } from '../../src/filing/index.js';
import { ReturnsClient } from '../../src/index.js';
import { PostgresJournal } from '../../src/postgres/index.js';
import { sampleReturn } from '../support/returns.js';

// Starts a filing for every payer at once, on a pool of five, and prints the filings' ids.

const { clientOptions, connectionString, identifiers } = await json(process.stdin);
const pool = new pg.Pool({ connectionString, max: 5 });
const client = new ReturnsClient(clientOptions);
const journal = new PostgresJournal({ pool });
const file = (identifier) => fileReturn(client, sampleReturn('IPS', { identifier }), { journal });
const results = await Promise.all(identifiers.map(file));
console.log(JSON.stringify(results.map(({ filingId }) => filingId)));
await Promise.all([client.close(), pool.end()]);
