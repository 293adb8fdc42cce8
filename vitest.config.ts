import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The timeouts only end a hung run: no test measures speed.
  test: {
    include: ['test/**/*.test.ts'],
    // Tests must never write to a developer's own Redis or PostgreSQL.
    env: { HORNBOOK_REDIS_URL: '', HORNBOOK_POSTGRES_URL: '' },
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 180_000,
    chaiConfig: { truncateThreshold: 1000 },
  },
});
