import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { EvalGuard } from '../../src/index';
import { ids, report, score } from '../server/records';
import { serve } from '../support/cli';
import { tempFolder } from '../support/paths';
import { query, startPostgres } from '../support/postgres';

const results = Array.from({ length: 50 }, (_, index) => score(index / 50, { task: `task-${index}` }));
const WAIT = { timeout: 60_000 };

let sent = 0;
const upload = (eg) => eg.reports.upload(report({ model_name: `m${sent++}`, results }));
const connect = (server, maxRetries = 0) => new EvalGuard({ baseUrl: server.url, maxRetries });
const probe = async (server, query = '') => (await fetch(`${server.url}/health${query}`)).status;

function expectUnavailable(error) {
  expect(error).toMatchObject({ status: 503 });
  expect(error.retryAfterMs).toBeGreaterThan(0);
}

/**
 * Checks that every acknowledged upload is stored unchanged and every stored report is complete. Returns the
 * ids.
 */
async function expectIntact(eg, acknowledged) {
  for (const uploaded of acknowledged) expect(await eg.reports.get(uploaded.id)).toEqual(uploaded);
  const stored = await ids(eg.reports.list());
  const cards = await eg.modelCards.list().toArray();
  expect(cards).toHaveLength(stored.length);
  expect((await eg.models.list()).total).toBe(stored.length);
  for (const card of cards) expect(Object.keys(card.tasks)).toHaveLength(results.length);
  return stored;
}

describe('SQLite', () => {
  /**
   * Makes writes past this offset fail, as on a full disk. Unlike file permissions, the limit also applies to
   * root.
   */
  const limitFileSize = (server, bytes) =>
    execFileSync('prlimit', ['--pid', String(server.process.pid), `--fsize=${bytes}:`]);

  async function uploadUntilRejected(eg, acknowledged) {
    for (let tries = 0; tries < 200; tries++) {
      try {
        acknowledged.push(await upload(eg));
      } catch (error) {
        return error;
      }
    }
  }

  test.each([
    ['a disk that fills up', 2 ** 21],
    ['an unwritable file', 0],
  ])('%s rejects uploads, serves reads, and recovers without a restart', async (_, bytes) => {
    const server = await serve(['-r', tempFolder()]);
    const eg = connect(server);
    const acknowledged = [await upload(eg)];

    limitFileSize(server, bytes);
    expectUnavailable(await uploadUntilRejected(eg, acknowledged));
    expectUnavailable(await uploadUntilRejected(eg, acknowledged));
    expect(await expectIntact(eg, acknowledged)).toHaveLength(acknowledged.length);

    limitFileSize(server, 'unlimited');
    acknowledged.push(await upload(eg));
    expect(await expectIntact(eg, acknowledged)).toHaveLength(acknowledged.length);
    expect(await server.stop()).toBe(0);
  });

  // These samples are spooled to a 3.7 MiB temporary file. In the WAL, they follow another report's samples.
  test.each([
    ['their temporary file', 2 * 2 ** 20],
    ['the database', 4 * 2 ** 20],
  ])('samples that do not fit in %s are rejected atomically', async (_, bytes) => {
    const server = await serve(['-r', tempFolder()]);
    const eg = connect(server);
    const { id: report_id } = await upload(eg);
    const samples = Array.from({ length: 60_000 }, (_, index) =>
      score(1, { task: 'task-0', example_id: `${index}` }),
    );
    await eg.samples.upload(samples.slice(30_000), { report_id: (await upload(eg)).id });

    limitFileSize(server, bytes);
    expectUnavailable(await eg.samples.upload(samples, { report_id }).catch((error) => error));
    expect((await eg.samples.list({ report_id })).total).toBe(0);

    limitFileSize(server, 'unlimited');
    await eg.samples.upload(samples, { report_id });
    expect((await eg.samples.list({ report_id })).total).toBe(samples.length);
    expect(await server.stop()).toBe(0);
  });

  test.each(['SIGTERM', 'SIGKILL'] as const)('%s on a full disk loses nothing', async (signal) => {
    const root = tempFolder();
    const full = await serve(['-r', root]);
    const acknowledged = [await upload(connect(full))];
    limitFileSize(full, 2 ** 21);
    expectUnavailable(await uploadUntilRejected(connect(full), acknowledged));
    limitFileSize(full, 0);
    expect(await full.stop(signal)).toBe(signal === 'SIGTERM' ? 2 : null);
    if (signal === 'SIGTERM') expect(full.stderr()).toMatch(/No data is lost: keep \S+evalguard\.db-wal/);
    expect(full.stderr()).not.toContain('failed unexpectedly');

    const server = await serve(['-r', root]);
    expect(await expectIntact(connect(server), acknowledged)).toHaveLength(acknowledged.length);
    expect(await server.stop()).toBe(0);
  });
});

describe('PostgreSQL', () => {
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres?.destroy());

  const serveNewDatabase = async () => serve(['-r', tempFolder(), '--db', await postgres.newDatabase()]);

  /** Starts four clients that each upload continuously until stopped. */
  function startLoad(eg) {
    const acknowledged = [];
    const failures = [];
    let isRunning = true;
    const callers = Array.from({ length: 4 }, async () => {
      while (isRunning) {
        try {
          acknowledged.push(await upload(eg));
        } catch (error) {
          failures.push(error);
        }
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    });
    const stop = () => {
      isRunning = false;
      return Promise.all(callers);
    };
    onTestFinished(async () => void (await stop()));
    return {
      acknowledged,
      failures,
      stop,
      async untilMoreSucceed() {
        const goal = acknowledged.length + 10;
        await expect.poll(() => acknowledged.length, WAIT).toBeGreaterThanOrEqual(goal);
      },
    };
  }

  test('while it is down the server returns 503 and is not ready, and then it recovers', async () => {
    const server = await serveNewDatabase();
    const eg = connect(server);
    const load = startLoad(eg);
    await load.untilMoreSucceed();
    expect(load.failures).toEqual([]);

    await postgres.stop();
    try {
      await expect.poll(() => load.failures.length, WAIT).toBeGreaterThanOrEqual(10);
      expectUnavailable(await ids(eg.reports.list()).catch((error) => error));
      expect(await probe(server)).toBe(200);
      expect(await probe(server, '?probe=ready')).toBe(503);
    } finally {
      await postgres.start();
    }
    await load.untilMoreSucceed();
    await load.stop();

    expect(await probe(server, '?probe=ready')).toBe(200);
    for (const failure of load.failures) expectUnavailable(failure);
    await expectIntact(eg, load.acknowledged);
    expect(await server.stop()).toBe(0);
  });

  test('a read-only database rejects uploads, serves reads, and recovers without a server restart', async () => {
    const url = await postgres.newDatabase();
    const server = await serve(['-r', tempFolder(), '--db', url]);
    const [eg, retrying] = [connect(server), connect(server, 20)];
    async function setReadOnly(value) {
      const name = new URL(url).pathname.slice(1);
      await query(postgres.url, `alter database ${name} set default_transaction_read_only = ${value}`);
      await postgres.restart();
    }
    const acknowledged = [await upload(eg)];

    await setReadOnly(true);
    await expectIntact(retrying, acknowledged);
    expectUnavailable(await upload(eg).catch((error) => error));

    await setReadOnly(false);
    acknowledged.push(await upload(retrying));
    expect(await expectIntact(eg, acknowledged)).toHaveLength(2);
    expect(await server.stop()).toBe(0);
  });

  test('SDK retries survive a database restart and a crash, and store each upload once', async () => {
    const server = await serveNewDatabase();
    const load = startLoad(connect(server, 20));
    await load.untilMoreSucceed();
    await postgres.restart();
    await load.untilMoreSucceed();
    await postgres.restart('immediate');
    await load.untilMoreSucceed();
    await load.stop();

    expect(load.failures).toEqual([]);
    expect(await expectIntact(connect(server), load.acknowledged)).toHaveLength(load.acknowledged.length);
    expect(await server.stop()).toBe(0);
  });
});
