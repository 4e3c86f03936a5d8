import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { readContract } from './read-contract.js';
import { writeTables } from './write-tables.js';
import { writeTypes } from './write-types.js';

// Usage: npm run generate -- [--check] [FOLDER of WSDLs and XSDs]
const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });

function emit(path: string, content: string): void {
  const banner = path.endsWith('.ts') ? '// Written by `npm run generate`. Change the schemas, not this file.\n\n' : '';
  const text = `${banner}${content}\n`;
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (values.check) {
    console.error(`${path} is stale. Run: npm run generate`);
    process.exitCode = 1;
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  console.log(`Wrote ${path}`);
}

const contract = readContract(positionals.length > 0 ? positionals : ['wsdl', 'xsd']);
emit('src/contract/generated/tables.ts', writeTables(contract));
emit('src/contract/generated/types.ts', writeTypes(contract));
