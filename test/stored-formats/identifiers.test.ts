import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseIdentifiers } from '../../src/scenarios/identifiers.js';

const sample = JSON.parse(readFileSync(new URL('fixtures/identifiers-v1.json', import.meta.url), 'utf8'));
const open = (document) => parseIdentifiers(document, 'identifiers.json', '2025-04-10', ['IPS', 'PIE']);

test('an identifiers file of version 1 opens whole', () => {
  expect(open(sample)).toEqual(sample);
});

test('a newer version is refused', () => {
  expect(() => open({ ...sample, version: 2 })).toThrow('identifiers.json was written for a newer version');
});
