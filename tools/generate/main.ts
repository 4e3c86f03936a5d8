import { parseArgs } from 'node:util';
import { emit } from './emit.js';
import { readContract } from './read-contract.js';
import { writeTables } from './write-tables.js';
import { writeTypes } from './write-types.js';

// Usage: npm run generate -- [--check] [FOLDER of WSDLs and XSDs]
const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });

const contract = readContract(positionals.length > 0 ? positionals : ['wsdl', 'xsd']);
emit('src/contract/generated/tables.ts', writeTables(contract), values);
emit('src/contract/generated/types.ts', writeTypes(contract), values);

// Imported only now, because it reads the tables that were just written.
const { writeJsonSchema } = await import('./write-json-schema.js');
emit('schema/return.schema.json', writeJsonSchema(contract), values);

await import('../generate-aeoi/main.js');
