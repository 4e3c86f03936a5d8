import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/interop/*.interop.ts'], testTimeout: 300_000, globalSetup: ['test/support/compile.ts'] },
});
