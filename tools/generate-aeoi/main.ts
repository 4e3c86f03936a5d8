import { parseArgs } from 'node:util';
import { emit } from '../generate/emit.js';
import { readSchema } from './read-schema.js';
import { writeSchemas } from './write-schemas.js';

// Part of `npm run generate`, whose folder argument is not for these schemas.
const { values } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });

const NAMES = ['crs-1.0', 'crs-2.0', 'crs-3.0', 'fatca-1.1', 'fatca-2.0', 'fatca-2.0.1', 'uk-aeoi-2.0'];

const roots = Object.fromEntries(NAMES.map((name) => [name, readSchema(`xsd/aeoi/${name}.xsd`)]));
emit('src/aeoi/generated/schemas.ts', writeSchemas(roots), values);
