import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Suites that need more than `npm ci`: IR's files, Chromium, PostgreSQL, a packed build or a minute. */
const SUITES = ['ir', 'browser', 'postgres', 'package', 'soak'];

/** Tests on input of many megabytes, or of thousands of runs, which `npm run test:large` runs. */
const LARGE = [
  'test/**/{limits,large,fuzz,crash}.test.ts',
  'test/aeoi/schema.test.ts',
  'test/scenarios/{against-mock,wrong-servers}.test.ts',
  'test/cli/scenarios.test.ts',
];

/** `npm test` runs these without their largest cases, by way of test/support/size.ts. */
const AGAIN_IN_FULL = [
  'test/aeoi/profiles/*.test.ts',
  'test/contract/{codec,xml-reader}.test.ts',
  'test/filing/{amend,simulation/simulation}.test.ts',
  'test/formats/{round-trip,table-write}.test.ts',
  'test/mock-server/amendments.test.ts',
];

const shared = { testTimeout: 120_000, hookTimeout: 120_000, globalSetup: ['test/support/compile.ts'] };

export default defineConfig({
  test: {
    // The default leaves a core idle, and many tests wait on sockets, disks or child processes.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        test: {
          ...shared,
          name: 'default',
          include: ['test/**/*.test.ts'],
          exclude: [...LARGE, ...SUITES.map((suite) => `test/${suite}/**`)],
          // No test needs the machine's own authorities, and each process would spend time reading them.
          env: { NODE_EXTRA_CA_CERTS: '' },
          // Files share a process, and so load the source and the mock's WebAssembly once.
          isolate: false,
          // Every core is busy already, so the collector's own threads only add work.
          execArgv: ['--single-threaded-gc', '--min-semi-space-size=16', '--liftoff-only'],
          restoreMocks: true,
          unstubEnvs: true,
          unstubGlobals: true,
        },
      },
      { test: { ...shared, name: 'large', include: [...LARGE, ...AGAIN_IN_FULL], env: { LARGE_TESTS: '1' } } },
      ...SUITES.map((name) => ({
        test: {
          ...shared,
          name,
          env: { LARGE_TESTS: '1' },
          include: [`test/${name}/**/*.test.ts`],
          // The consumer projects' tests are for their own runners.
          exclude: ['test/package/toolchains/**'],
          globalSetup: [...shared.globalSetup, ...(name === 'package' ? ['test/package/pack.ts'] : [])],
        },
      })),
    ],
  },
});
