import { defineConfig } from 'vitest/config';
import base from './vitest.config.js';

// These tests start real servers and load them, so one file runs at a time.
export default defineConfig({
  test: { ...base.test, include: ['test/cluster/**/*.cluster.ts'], fileParallelism: false },
});
