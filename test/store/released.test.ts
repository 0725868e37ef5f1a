import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { validateCatalog } from '../../src/catalog/validate';
import { reportOfRun } from '../../src/run/report';
import { copyDatabase } from '../../src/store/db/copy';
import { checkout, tempFolder } from '../support/paths';
import { newDatabase, startServer } from '../support/server';

const released = join(checkout, 'test/released');

/** 0.1.0 used the normal interval for a mean of few examples, which was too narrow. */
const withoutCorrected = (_key, value) =>
  value?.ci && value.n < 100 && Math.abs(value.ci.high - value.value - 1.96 * value.stderr) < 1e-9
    ? { ...value, ci: expect.any(Object) }
    : value;

/** A later version may add fields to a reply, and find the samples of more metrics in a report. */
async function expectReplies({ call }, replies, headers = {}) {
  for (const [path, expected] of Object.entries(replies)) {
    const { body } = await call('GET', path, { headers });
    if (expected.samples?.length) {
      const metrics = expected.samples.map(({ metric }) => metric);
      const released = body.samples.filter(({ metric }) => metrics.includes(metric));
      expect(released, path).toMatchObject(expected.samples);
    } else expect(body, path).toMatchObject(expected);
  }
}

describe.each(readdirSync(released))('data written by release %s', (version) => {
  const root = join(released, version, 'catalog');
  const expected = JSON.parse(
    readFileSync(join(released, version, 'expected.json'), 'utf8'),
    withoutCorrected,
  );
  const secret = 'an-operator-secret-for-the-released-files';
  const auth = { secrets: [{ id: 'operator', secret }] };
  const asOperator = { authorization: `Bearer ${secret}` };

  function copyDatabaseFile() {
    const file = join(tempFolder(), 'evalguard.db');
    copyFileSync(join(released, version, 'evalguard.db'), file);
    return file;
  }

  test('its catalog is valid, and gives the same replies', async () => {
    expect(validateCatalog(root).problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    const server = await startServer({ root });
    await expectReplies(server, expected.catalog);
    expect(await server.eg.benchmarks.get('release')).toMatchObject({
      eval_spec: expected.database['/benchmarks'].items.find(({ id }) => id === 'release').eval_spec,
    });
  });

  test('its database gives the same replies, with and without its catalog', async () => {
    const db = copyDatabaseFile();
    await expectReplies(await startServer({ db, auth }), expected.database, asOperator);
    const { '/benchmarks': _, ...unchanged } = expected.database;
    await expectReplies(await startServer({ db, auth, root, prune: true }), unchanged, asOperator);
  });

  if (expected.run)
    test("its run's folder gives the same report", async () => {
      expect(await reportOfRun(join(released, version, 'run'))).toMatchObject(expected.run);
    });

  test('its database can be copied completely', async () => {
    const db = await newDatabase();
    expect(await copyDatabase(copyDatabaseFile(), db)).toMatchObject(expected.rows);
    await expectReplies(await startServer({ db, auth }), expected.database, asOperator);
  });

  test('its key works, and its reports can be sent again and deleted', async () => {
    const eg = (await startServer({ db: copyDatabaseFile() })).client({ apiKey: expected.key });
    const list = () => eg.reports.list({ task_ref: 'quiz', metric: 'acc' }).toArray();
    const [newer, older] = await list();
    expect((await eg.reports.upload(await eg.reports.getSource(older))).id).toBe(older.id);
    await eg.reports.delete(older.id);
    expect(await list()).toEqual([newer]);
    expect((await eg.reports.list({ model_name: 'chat-1', limit: 1 })).total).toBe(1);
  });
});
