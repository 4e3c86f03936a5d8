import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES } from '../support/pages.js';
import { typeErrors } from '../support/type-check.js';

// Inside the checkout, so that 'ir-returns' resolves to the build through the package's own exports.
const FOLDER = 'test-results/docs-code';

test('the TypeScript in the docs and examples compiles against the built package', () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const blocks = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(([, code], index) => {
      const path = join(FOLDER, `${basename(page, '.md')}-${index + 1}.ts`);
      writeFileSync(path, `${code}export {};\n`);
      return path;
    }),
  );
  const examples = readdirSync('examples', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join('examples', name));
  expect(blocks.length).toBeGreaterThan(5);
  expect(examples.length).toBeGreaterThan(1);
  expect(typeErrors([...blocks, ...examples])).toBe('');
});
