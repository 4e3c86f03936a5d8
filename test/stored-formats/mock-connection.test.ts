import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startTestMock } from '../support/mock.js';
import { tempDir } from '../support/temp-dir.js';

const sample = JSON.parse(readFileSync('test/stored-formats/fixtures/mock-connection-v1.json', 'utf8'));

test('the connection details still hold all that version 1 promised', async () => {
  const dir = tempDir();
  const { mock } = await startTestMock({ dir, controlToken: 'example' });
  const steady = (connection) =>
    Object.fromEntries(
      Object.entries(connection).map(([name, value]) => [
        name,
        String(value)
          .replace(/:\d+\//, '/')
          .replace(dir, '/mock')
          .replaceAll('\\', '/')
          .replace(/^[\w-]+\.[\w-]+\.[\w-]+$/, 'a JWT'),
      ]),
    );
  expect(steady(mock.connection)).toMatchObject(steady(sample));
});
