import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { TYPESCRIPT_LOADER } from '../support/cli.js';

const MB = 1e6;

test('50,000 calls leave memory, sockets and listeners flat', { timeout: 1_200_000 }, async () => {
  const args = ['--expose-gc', ...TYPESCRIPT_LOADER, 'test/soak/many-calls.ts'];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args);
  const { calls, early, late } = JSON.parse(stdout);
  console.table({ early, late });

  expect({ calls, stderr }).toEqual({ calls: 50_000, stderr: '' });
  expect(early.webAssemblyBytes).toBeGreaterThan(0);
  expect(late.webAssemblyBytes).toBe(early.webAssemblyBytes);
  // Over the 40,000 calls between the readings, 2 MB is 50 bytes a call.
  expect(late.heapBytes - early.heapBytes).toBeLessThan(2 * MB);
  expect(late.bufferBytes - early.bufferBytes).toBeLessThan(2 * MB);
  expect(early.sockets).toBeGreaterThan(0);
  for (const count of ['sockets', 'timers', 'listeners']) expect(late[count], count).toBeLessThanOrEqual(early[count]);
});
