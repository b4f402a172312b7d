import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    maxWorkers: availableParallelism(),
    // Loading the source afresh for each file would take as long as most files' tests.
    isolate: false,
    // Node reads these certificates at every start, which can triple a command's time. No test makes a connection.
    env: { NODE_EXTRA_CA_CERTS: '' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
