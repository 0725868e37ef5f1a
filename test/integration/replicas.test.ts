import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { EvalGuard } from '../../src/index';
import { ids, report, score, spec } from '../server/records';
import { run, serve } from '../support/cli';
import { exampleCatalog, tempFolder } from '../support/paths';
import { startPostgres } from '../support/postgres';

let postgres;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres?.destroy());

/** Two servers, started at the same moment on one database. */
async function replicas({ db = undefined, root = tempFolder(), apiKey = '' } = {}) {
  const args = ['-r', root, '--db', db ?? (await postgres.newDatabase())];
  const servers = await Promise.all([serve(args), serve(args)]);
  onTestFinished(async () => {
    expect(await Promise.all(servers.map((server) => server.stop()))).toEqual([0, 0]);
  });
  const urls = servers.map(({ url }) => url);
  const clients = (key = apiKey) =>
    urls.map((baseUrl) => new EvalGuard({ baseUrl, apiKey: key, maxRetries: 0 }));
  return { urls, clients };
}

/** Makes concurrent calls, alternating between the replicas. */
const concurrently = (count, pair, call) =>
  Promise.all(Array.from({ length: count }, (_, i) => call(pair[i % 2], i)));

async function post(url, json, headers = {}) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(json),
  });
  return { status: response.status, body: await response.json() };
}

test('both replicas migrate an empty database and load one catalog, with the same results as on SQLite', async () => {
  const { clients } = await replicas({ root: exampleCatalog });
  const model = 'openai-community/gpt2';
  const { tasks } = JSON.parse((await run(['card', model, '-r', exampleCatalog, '--json'])).stdout);
  for (const eg of clients()) expect((await eg.modelCards.get(model)).tasks).toEqual(tasks);
});

test('one report sent to both is stored once, and different reports are all stored', async () => {
  const { urls, clients } = await replicas();
  const same = await concurrently(12, urls, (url) => post(`${url}/reports`, report()));
  expect(same.map(({ status }) => status).sort()).toEqual([...Array(11).fill(200), 201]);
  for (const { body } of same) expect(body).toEqual(same[0].body);

  // They race to derive the same new model, task and metric.
  const different = await concurrently(40, clients(), (eg, index) =>
    eg.reports.upload(
      report({ model_name: 'new', results: [score(index / 40, { task: 'new', metric: 'f1' })] }),
    ),
  );
  const expected = [same[0].body, ...different].map(({ id }) => id).sort();
  expect(new Set(expected).size).toBe(41);
  for (const eg of clients()) expect((await ids(eg.reports.list())).sort()).toEqual(expected);
});

test('an idempotency key applies across replicas', async () => {
  const { urls, clients } = await replicas();
  const send = (url, body) => post(`${url}/benchmarks`, body, { 'Idempotency-Key': 'once' });
  const replies = await concurrently(12, urls, (url) => send(url, spec()));
  for (const reply of replies) expect(reply).toEqual({ status: 201, body: replies[0].body });
  for (const url of urls) expect((await send(url, spec({ name: 'Other' }))).status).toBe(409);
  expect(await ids(clients()[0].benchmarks.list())).toHaveLength(1);
});

test('version numbers have no duplicates or gaps', async () => {
  const pair = (await replicas()).clients();
  await pair[0].reports.upload(report());
  const { id } = await pair[1].benchmarks.create(spec());
  const created = await concurrently(20, pair, (eg) =>
    eg.registrations.create({ model: 'chat', benchmark_spec_id: id }),
  );
  expect(created.map(({ version }) => version).sort((a, b) => a - b)).toEqual(
    Array.from({ length: 20 }, (_, i) => i + 1),
  );
});

async function keyedReplicas() {
  const db = await postgres.newDatabase();
  const { stdout } = await run(['keys', 'create', '--db', db, '--scopes', 'admin', '--json']);
  return replicas({ db, apiKey: JSON.parse(stdout).api_key });
}

const requestStatus = (eg) =>
  eg.reports.list().then(
    () => 200,
    ({ status }) => status,
  );

test("a key's hourly limit is counted across replicas", async () => {
  const { clients } = await keyedReplicas();
  const { api_key } = await clients()[0].keys.create({ name: 'limited', rate_limit_per_hour: 11 });
  // The count resets on the hour.
  const untilNextHour = 3_600_000 - (Date.now() % 3_600_000);
  if (untilNextHour < 30_000) await sleep(untilNextHour + 100);
  const statuses = await concurrently(30, clients(api_key), requestStatus);
  expect(statuses.sort()).toEqual([...Array(11).fill(200), ...Array(19).fill(429)]);
});

test('a key revoked on one replica is immediately rejected by the other', async () => {
  const { clients } = await keyedReplicas();
  const [admin] = clients();
  const { api_key, key_info } = await admin.keys.create({ name: 'brief' });
  expect(await concurrently(2, clients(api_key), requestStatus)).toEqual([200, 200]);
  await admin.keys.revoke(key_info.key_id);
  expect(await concurrently(2, clients(api_key), requestStatus)).toEqual([401, 401]);
});
