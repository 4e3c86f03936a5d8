// Files a CSV as a program that embeds the library would, with V8's default settings.
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ReturnsClient } from 'ir-returns';
import { FileJournal, fileReturn } from 'ir-returns/filing';
import { streamReturns } from 'ir-returns/formats';

const [csv, dir] = process.argv.slice(2);
const read = (name) => JSON.parse(readFileSync(join(dir, name), 'utf8'));
const { environment, software } = read('config.json');
const connection = read('connection.json');
const tls = Object.fromEntries(['ca', 'cert', 'key'].map((name) => [name, readFileSync(connection[name])]));
const client = new ReturnsClient({ environment, software, tls, auth: connection.accessToken });
const journal = new FileJournal(mkdtempSync(join(dir, 'journal-')));
for await (const taxReturn of streamReturns(csv)) await fileReturn(client, taxReturn, { journal });
await client.close();
