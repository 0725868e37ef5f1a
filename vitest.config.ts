import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Tests talk to loopback only, and must not pick up the developer's own server or key.
    env: { EVALGUARD_BASE_URL: '', EVALGUARD_API_KEY: '', http_proxy: '', HTTP_PROXY: '' },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/integration/**'],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'integration',
          include: ['test/integration/**/*.test.ts'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
          fileParallelism: false,
        },
      },
    ],
  },
});
