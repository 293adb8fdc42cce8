import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The timeouts only end a hung run: no test measures speed.
  test: {
    globalSetup: 'test/browser/shared-server.ts',
    fileParallelism: false,
    projects: ['chromium', 'firefox'].map((browser) => ({
      test: {
        name: browser,
        provide: { browserName: browser },
        include: ['test/browser/*.browser.ts'],
        fileParallelism: false,
        isolate: false,
        testTimeout: 240_000,
        hookTimeout: 180_000,
        expect: { poll: { timeout: 60_000 } },
        chaiConfig: { truncateThreshold: 1000 },
      },
    })),
  },
});
