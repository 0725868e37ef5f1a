import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';
import { postgresTool, query, startPostgres } from '../../scripts/postgres';

export * from '../../scripts/postgres';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl?: string;
  }
}

const exec = promisify(execFile);

export async function dropDatabase(cluster, url) {
  await query(cluster, `drop database ${new URL(url).pathname.slice(1)} with (force)`);
}

/** Dumps a database as SQL, without the `restrict` lines, whose key is random for each dump. */
export async function dump(url) {
  const { stdout } = await exec(postgresTool('pg_dump'), [url], { maxBuffer: 2 ** 28 });
  return stdout.replace(/^\\(un)?restrict .*\n/gm, '');
}

/** The global setup of the `postgres` project. */
export async function setup(project: TestProject) {
  const { url, destroy } = await startPostgres();
  project.provide('postgresUrl', url);
  return destroy;
}
