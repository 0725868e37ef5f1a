import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished } from 'vitest';
import { EvalGuard } from '../../src/index';
import { createServer } from '../../src/server';
import { openDatabase } from '../../src/store/db/open';
import { assertInContract, operationOf } from './contract';
import { tempFolder } from './paths';
import { createDatabase, dropDatabase, dump } from './postgres';

/** The cluster of the `postgres` project. Everywhere else, tests run on SQLite. */
const cluster = inject('postgresUrl');

/** Returns a `db` option for a database that persists across restarts within one test. */
export async function newDatabase() {
  if (!cluster) return join(tempFolder(), 'evalguard.db');
  const url = await createDatabase(cluster);
  onTestFinished(() => dropDatabase(cluster, url));
  return url;
}

/** Runs queries directly on a database, bypassing any server. */
export async function onDatabase(location, use) {
  const db = await openDatabase(location);
  try {
    return await use(db);
  } finally {
    await db.destroy();
  }
}

/** Returns the database's raw contents, with one character per byte. */
export const storedBytes = async (location) =>
  location.startsWith('postgres://')
    ? dump(location)
    : [location, `${location}-wal`]
        .filter((file) => existsSync(file))
        .map((file) => readFileSync(file, 'latin1'))
        .join('');

/**
 * Starts a real server on loopback for one test, with an SDK client and a raw `call` function. The test fails
 * if any response violates the spec, or if the server logs an internal error.
 */
export async function startServer(options = {}) {
  const errors = [];
  const db = options.db ?? (cluster && (await newDatabase()));
  const server = await createServer({ onError: (error) => errors.push(error), ...options, db });
  const url = await server.listen({ port: 0 });
  onTestFinished(async () => {
    await server.close();
    expect(errors).toEqual([]);
  });

  /** The id of each operation that was called, in order. */
  const called = [];
  async function checkedFetch(request) {
    const response = await fetch(request);
    const operation = operationOf(request.method, request.url);
    if (operation) {
      called.push(operation.operationId);
      await assertInContract(operation, response).catch((error) => errors.push(error));
    }
    return response;
  }

  /** Sends a raw request. The `json` option is serialised as the body. */
  async function call(method, path, { json, ...init } = {}) {
    const request = new Request(url + path, {
      method,
      duplex: 'half',
      body: json && JSON.stringify(json),
      ...init,
    });
    if (json) request.headers.set('content-type', 'application/json');
    const response = await checkedFetch(request);
    const text = await response.text();
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: text && !response.headers.has('content-disposition') ? JSON.parse(text) : undefined,
    };
  }

  const client = (extra = {}) =>
    new EvalGuard({ baseUrl: url, fetch: checkedFetch, maxRetries: 0, ...extra });
  return { eg: client(), client, call, called, url, server };
}

/** Serves a catalog folder with these files. `restart` restarts the server on the same database. */
export async function serveFolder(files) {
  const [root, db] = [tempFolder(files), await newDatabase()];
  let running = await startServer({ root, db });
  async function restart(options = {}) {
    await running.server.close();
    running = await startServer({ root, db, ...options });
    return { eg: running.eg, notices: running.server.notices };
  }
  return { eg: running.eg, root, restart };
}

/** Wraps a database so that `action` runs once, after the nth query has executed and before it returns. */
export function afterQuery(nth, db, action) {
  let count = 0;
  return db.withPlugin({
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      count += 1;
      if (count === nth) await action();
      return result;
    },
  });
}
