import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,cli,electron,renderer,scripts}/**/*.test.ts'],
    globalSetup: 'core/testing/build-bundles.ts',
    setupFiles: 'core/testing/setup.ts',
    // Vitest leaves one CPU idle by default, which on two doubles the time.
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
