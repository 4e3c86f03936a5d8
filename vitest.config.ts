import { defineConfig } from 'vitest/config';

/** Suites that need more than `npm ci`: IR's files, Chromium, PostgreSQL, a packed build or a minute. */
const SUITES = ['ir', 'browser', 'postgres', 'package', 'soak'];

const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    // The default leaves a core idle, and most tests wait on sockets or child processes.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...timeouts,
          name: 'default',
          include: ['test/**/*.test.ts'],
          exclude: SUITES.map((suite) => `test/${suite}/**`),
        },
      },
      ...SUITES.map((name) => ({
        test: {
          ...timeouts,
          name,
          include: [`test/${name}/**/*.test.ts`],
          // The consumer projects' tests are for their own runners.
          exclude: ['test/package/toolchains/**'],
          globalSetup: name === 'package' ? ['test/package/pack.ts'] : [],
        },
      })),
    ],
  },
});
