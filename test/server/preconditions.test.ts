import { expect, test } from 'vitest';
import { operations } from '../support/contract';
import { newDatabase, startServer } from '../support/server';
import { guardrail, metric, model, policy, report, spec, task, trajectory } from './records';

const ALARM = { name: 'Low', task: 'quiz', metric: 'acc', direction: 'below', threshold: 0.5 };
const SECRET = 'a-long-secret-for-the-precondition-tests';
const STALE = '"stale"';

/** A server with one record of each kind, and for each write: its path, a changed body and the path of its GET. */
async function startWithRecords() {
  const server = await startServer({ auth: { secrets: [{ id: 'ops', secret: SECRET }] } });
  const eg = server.client({ apiKey: SECRET });
  const call = (method, path, { headers = {}, ...init } = {}) =>
    server.call(method, path, { ...init, headers: { authorization: `Bearer ${SECRET}`, ...headers } });
  const stored = await eg.reports.upload(report({ trials: [{ task_name: 't' }] }));
  const trial = `/trials/${(await eg.trials.list()).items[0].id}`;
  const specPath = `/benchmarks/${(await eg.benchmarks.create(spec())).id}`;
  const alarmPath = `/alarms/${(await eg.alarms.create(ALARM)).id}`;
  const { key_info } = await eg.keys.create({ name: 'CI' });
  await call('PUT', `${trial}/trajectory`, { json: trajectory() });
  await call('PUT', `${trial}/artifact?path=a.txt`, { body: 'one' });
  const writes = {
    updateBenchmarkSpec: [specPath, { json: { name: 'New' } }],
    archiveBenchmarkSpec: [specPath],
    updateAlarm: [alarmPath, { json: { ...ALARM, threshold: 0.4 } }],
    deleteAlarm: [alarmPath],
    revokeKey: [`/keys/${key_info.key_id}`],
    putTrajectory: [`${trial}/trajectory`, { json: trajectory([{ message: 'password=hunter2' }]) }],
    putRatings: [`${trial}/ratings`, { json: { ratings: [{ label: 'kind', rating: 'YES' }] } }, trial],
    uploadArtifact: [`${trial}/artifact?path=a.txt`, { body: 'password=hunter2' }],
    deleteReport: [`/reports/${stored.id}`],
  };
  for (const [kind, path, record, change] of [
    ['Model', '/models/acme%2Fother', model('acme/other'), { aliases: ['another'] }],
    ['Task', '/tasks/t', task('t')],
    ['Metric', '/metrics/m', metric('m')],
    ['Policy', '/policies/p', policy('p')],
    ['Guardrail', '/guardrails/g', guardrail('g')],
  ]) {
    expect((await call('PUT', path, { json: record })).status).toBe(200);
    writes[`put${kind}`] = [path, { json: { ...record, ...(change ?? { name: 'New' }) } }];
    writes[`delete${kind}`] = [path];
  }
  return { call, writes };
}

test('every PUT, PATCH and DELETE honours the ETag of its GET, and returns the new one', async () => {
  const { call, writes } = await startWithRecords();
  const conditional = operations.filter(({ method }) => ['PUT', 'PATCH', 'DELETE'].includes(method));
  expect(Object.keys(writes).sort()).toEqual(conditional.map(({ operationId }) => operationId).sort());
  for (const [id, [path, init, readPath = path]] of Object.entries(writes)) {
    const { method } = conditional.find(({ operationId }) => operationId === id);
    const currentEtag = async () => (await call('GET', readPath)).headers.get('etag');
    const etag = await currentEtag();
    expect((await call('GET', readPath, { headers: { 'If-None-Match': etag } })).status, id).toBe(304);
    for (const headers of [{ 'If-Match': STALE }, { 'If-None-Match': '*' }, { 'If-None-Match': etag }]) {
      const { status, body } = await call(method, path, { ...init, headers });
      expect([status, body?.code, await currentEtag()], id).toEqual([412, 'precondition_failed', etag]);
    }
    const written = await call(method, path, { ...init, headers: { 'If-Match': `${STALE}, ${etag}` } });
    expect(written.status, id).toBeLessThan(300);
    expect(await currentEtag(), id).not.toBe(etag);
    expect(written.headers.get('etag'), id).toBe(await currentEtag());
  }
});

test('a missing record fails If-Match and passes If-None-Match', async () => {
  const { call } = await startServer();
  const put = async (headers) => (await call('PUT', '/policies/p', { json: policy('p'), headers })).status;
  expect([await put({ 'If-Match': '*' }), await put({ 'If-Match': STALE })]).toEqual([412, 412]);
  expect((await call('DELETE', '/policies/p', { headers: { 'If-Match': STALE } })).status).toBe(404);
  expect((await call('GET', '/audit-entries')).body.entries).toEqual([]);
  expect([await put({ 'If-None-Match': '*' }), await put({ 'If-Match': '*' })]).toEqual([200, 200]);
  const etag = (await call('GET', '/policies/p')).headers.get('etag');
  expect(await put({ 'If-Match': `W/${etag}` })).toBe(200);
  expect(await put({ 'If-Match': etag, 'If-None-Match': '*' })).toBe(412);
});

test('creating a spec or an alarm returns the ETag of its GET, also when it is replayed', async () => {
  const { call } = await startServer();
  for (const [path, json] of Object.entries({ '/benchmarks': spec(), '/alarms': ALARM })) {
    const create = () => call('POST', path, { json, headers: { 'Idempotency-Key': path } });
    const replies = [await create(), await create()];
    const etag = (await call('GET', `${path}/${replies[0].body.id}`)).headers.get('etag');
    expect(replies.map(({ headers }) => headers.get('etag'))).toEqual([etag, etag]);
  }
});

test('a precondition that is malformed or would not be checked is rejected', async () => {
  const { call, eg } = await startServer();
  for (const [method, path, json, name, value] of [
    ['PUT', '/policies/p', policy('p'), 'If-Match', ''],
    ['PUT', '/policies/p', policy('p'), 'If-None-Match', 'unquoted'],
    ['PUT', '/policies/p', policy('p'), 'If-None-Match', '"*", *'],
    ['PUT', '/policies/p', policy('p'), 'If-Unmodified-Since', 'Mon, 21 Dec 2026 09:00:00 GMT'],
    ['POST', '/benchmarks', spec(), 'If-None-Match', '*'],
    ['POST', '/reports', report(), 'If-Match', STALE],
    ['GET', '/policies', undefined, 'If-Match', STALE],
  ]) {
    const { status, body } = await call(method, path, { json, headers: { [name]: value } });
    expect([status, body.error]).toEqual([400, expect.stringContaining(name)]);
  }
  expect((await eg.auditEntries.list()).items).toEqual([]);
});

test('of the writers that race through two servers on one database, exactly one wins each round', async () => {
  const db = await newDatabase();
  const servers = [await startServer({ db }), await startServer({ db })];
  let headers = { 'If-None-Match': '*' };
  const winners = [];
  for (const round of [1, 2, 3, 4]) {
    const replies = await Promise.all(
      [0, 1, 2, 3, 4, 5].map((writer) =>
        servers[writer % 2].call('PUT', '/policies/p', {
          json: policy('p', { name: `${round} ${writer}` }),
          headers,
        }),
      ),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 412, 412, 412, 412, 412]);
    const winner = replies.find(({ status }) => status === 200);
    for (const { eg } of servers) expect(await eg.policies.get('p')).toEqual(winner.body);
    headers = { 'If-Match': winner.headers.get('etag') };
    winners.unshift(winner.body);
  }
  expect((await servers[0].eg.auditEntries.list()).items.map(({ after }) => after)).toEqual(winners);
});
