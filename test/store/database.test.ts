import { expect, test } from 'vitest';
import { openCatalog } from '../../src/local';
import { DatabaseError } from '../../src/server';
import { ids, report, spec } from '../server/records';
import { tempFolder } from '../support/paths';
import { newDatabase, onDatabase, startServer, storedBytes } from '../support/server';

test('secrets are never written to the database', async () => {
  const secret = 'Zq7'.repeat(12);
  const run = (task) => ({
    results: { [task]: { 'acc,none': 0.5 } },
    config: { model: 'hf', model_args: `pretrained=acme/chat,token=hf_${secret},api_key=${secret}` },
  });
  const db = await newDatabase();
  const root = tempFolder({ 'reports/acme/chat/lm-eval/run.json': run('from-the-folder') });
  const { eg, call } = await startServer({ db, root });
  await eg.reports.upload(run('from-the-api'));
  await call('POST', `/reports?api_key=${secret}`, {
    json: report({ metadata: { api_key: secret } }),
    headers: { 'Idempotency-Key': 'k', Authorization: `Bearer ${secret}` },
  });
  await eg.benchmarks.create(
    spec({
      model_id: `https://user:${secret}@example.com/chat`,
      dataset_reference: `https://user:${secret}@example.com/quiz`,
      dataset_version: `sha256:${'0'.repeat(64)}`,
      metadata: { hf_token: secret },
    }),
  );
  const bytes = await storedBytes(db);
  for (const expected of ['from-the-folder', 'from-the-api', 'example.com/quiz'])
    expect(bytes.includes(expected)).toBe(true);
  expect(bytes.toLowerCase().includes(secret.toLowerCase())).toBe(false);
  expect(await ids(eg.reports.list())).toHaveLength(3);
});

test('a database from a newer release is rejected', async () => {
  const db = await newDatabase();
  await onDatabase(db, (store) => store.updateTable('schema_version').set('version', 999).execute());
  const error = await startServer({ db }).catch((error) => error);
  expect(error).toBeInstanceOf(DatabaseError);
  expect(error.message).toMatch(/newer release.*Upgrade/);
});

test("two servers on one database see each other's writes", async () => {
  const db = await newDatabase();
  const [one, two] = [await startServer({ db }), await startServer({ db })];
  await Promise.all(
    [one, two, one, two].map(({ eg }, index) => eg.reports.upload(report({ model_name: `m${index}` }))),
  );
  for (const { eg } of [one, two]) expect(await ids(eg.reports.list())).toHaveLength(4);
});

test('closing during uploads stores the acknowledged ones and rejects the rest', async () => {
  const db = await newDatabase();
  const eg = await openCatalog(undefined, { db });
  const acknowledged = [];
  async function keepUploading(loop) {
    for (let turn = 0; ; turn++) {
      acknowledged.push((await eg.reports.upload(report({ model_name: `m-${loop}-${turn}` }))).id);
    }
  }
  const loops = [1, 2, 3].map((loop) => keepUploading(loop).catch((error) => error));
  await eg.reports.list();
  await eg.close();
  for (const error of await Promise.all(loops))
    expect(error).toMatchObject({ status: 503, message: expect.stringContaining('The server is closed') });
  expect(acknowledged).not.toEqual([]);
  expect((await ids((await startServer({ db })).eg.reports.list())).sort()).toEqual(acknowledged.sort());
});
