import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    cliPath: string;
  }
}

/**
 * Global setup: builds the CLI into a unique folder, so that concurrent test runs do not collide. The folder
 * is inside the checkout, so that the build can resolve axios and libsql.
 */
export default async function setup(project: TestProject) {
  const checkout = project.config.root;
  mkdirSync(join(checkout, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(checkout, '.cache', 'cli-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });

  async function build() {
    const tsup = join(checkout, 'node_modules/tsup/dist/cli-default.js');
    const args = [tsup, '--no-dts', '--format', 'esm', '--out-dir', folder];
    await promisify(execFile)(process.execPath, args, { cwd: checkout });
  }

  try {
    await build();
  } catch (error) {
    remove();
    throw error;
  }
  project.onTestsRerun(build);
  project.provide('cliPath', join(folder, 'cli.js'));
  return remove;
}
