import { defineConfig } from 'vitest/config';
import type { Reporter } from 'vitest/node';

/** Ends a run with one plain line. A file that cannot load, or an error outside any test, counts as a failure. */
const totals: Reporter = {
  onTestRunEnd(modules, unhandledErrors) {
    const count = (state: 'passed' | 'failed' | 'skipped') =>
      modules.flatMap(({ children }) => [...children.allTests(state)]).length;
    const broken = modules
      .flatMap((module) => [module, ...module.children.allSuites()])
      .filter((suite) => suite.errors().length > 0);
    const failed = count('failed') + broken.length + unhandledErrors.length;
    console.log(`${count('passed')} passed, ${failed} failed, ${count('skipped')} skipped`);
  },
};

const buildCli = 'test/support/build.ts';

export default defineConfig({
  test: {
    // Tests talk to loopback only, and must not pick up the developer's own server or key.
    env: { EVALGUARD_BASE_URL: '', EVALGUARD_API_KEY: '', http_proxy: '', HTTP_PROXY: '' },
    // The default leaves one core free, which doubles the time on a machine with two.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    reporters: ['default', totals],
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/cli/**', 'test/integration/**'],
        },
      },
      {
        extends: true,
        test: { name: 'cli', include: ['test/cli/**/*.test.ts'], globalSetup: buildCli },
      },
      {
        extends: true,
        test: {
          name: 'postgres',
          include: ['test/{server,service,store,contract}/**/*.test.ts'],
          exclude: ['test/store/{sqlite,unavailable}.test.ts'],
          globalSetup: 'test/support/postgres.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'integration',
          include: ['test/integration/**/*.test.ts'],
          globalSetup: buildCli,
          testTimeout: 600_000,
          hookTimeout: 600_000,
          fileParallelism: false,
        },
      },
    ],
  },
});
