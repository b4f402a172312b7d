import { defineConfig } from 'vitest/config';

// Apart from the other tests, since it rebuilds dist/ and needs the npm registry.
export default defineConfig({ test: { include: ['test/package/*.check.ts'], testTimeout: 600_000 } });
