import { defineConfig } from 'vitest/config';

/** Suites that need more than `npm ci`: IR's files, Chromium, PostgreSQL, a packed build or a minute. */
const SUITES = ['ir', 'browser', 'postgres', 'package', 'soak'];

/** Tests on input of many megabytes, or of thousands of runs, which `npm run test:large` runs. */
const LARGE = [
  'test/**/{limits,large,fuzz,crash}.test.ts',
  'test/aeoi/schema.test.ts',
  'test/scenarios/against-mock.test.ts',
];

const shared = { testTimeout: 120_000, hookTimeout: 120_000, globalSetup: ['test/support/compile.ts'] };

export default defineConfig({
  test: {
    // The default leaves a core idle, and most tests wait on sockets or child processes.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...shared,
          name: 'default',
          include: ['test/**/*.test.ts'],
          exclude: [...LARGE, ...SUITES.map((suite) => `test/${suite}/**`)],
          // Files share a process, and so load the source and the mock's WebAssembly once.
          isolate: false,
          restoreMocks: true,
          unstubEnvs: true,
          unstubGlobals: true,
        },
      },
      { test: { ...shared, name: 'large', include: LARGE } },
      ...SUITES.map((name) => ({
        test: {
          ...shared,
          name,
          include: [`test/${name}/**/*.test.ts`],
          // The consumer projects' tests are for their own runners.
          exclude: ['test/package/toolchains/**'],
          globalSetup: [...shared.globalSetup, ...(name === 'package' ? ['test/package/pack.ts'] : [])],
        },
      })),
    ],
  },
});
