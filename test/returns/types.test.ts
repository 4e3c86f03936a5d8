import { expect, test } from 'vitest';
import { typeErrors } from '../support/type-check.js';

test('`form` selects the type of the rest, and wrong returns do not compile', () => {
  expect(typeErrors(['test/returns/fixtures/typed-usage.ts'])).toBe('');
});
