import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { startServer } from '../support/server';
import { apiError, ids, metric, policy, report, score } from './records';

test('the same run in any encoding is one report, with the id that the specification defines', async () => {
  const { call } = await startServer();
  const sorted =
    '{"model_name":"chat","namespace":"acme","results":[{"metric":"acc","task":"quiz","value":0.8}]}';
  const id = `rp-${createHash('sha256').update(`acme/chat\n${sorted}`).digest('hex').slice(0, 16)}`;
  const first = await call('POST', '/reports', { json: report() });
  expect(first).toMatchObject({ status: 201, body: { id, report_type: 'evalguard' } });

  const text = JSON.stringify(report(), null, 2).replaceAll('\n', '\r\n');
  for (const body of [
    `\uFEFF${text}`,
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    gzipSync(text),
    'model_name: chat\nnamespace: acme\nresults:\n  - {task: quiz, metric: acc, value: 0.8}\n',
  ]) {
    expect(await call('POST', '/reports?model=ACME/Chat', { body })).toMatchObject({
      status: 200,
      body: first.body,
    });
  }
  expect((await call('GET', `/reports/acme/chat/evalguard/${id}`)).text).toBe(sorted);
  expect((await call('POST', '/reports?model=acme/other', { json: report() })).status).toBe(201);
});

test('lists are newest first, and every filter must match', async () => {
  const { eg } = await startServer();
  const upload = async (extra) => (await eg.reports.upload(report(extra))).id;
  const undated = await upload({ model_name: 'other' });
  const later = await upload({ created_at: '2024-01-01T23:00:00-05:00', context: { model_source: 'hf' } });
  const earlier = await upload({
    created_at: '2024-01-02T01:00:00Z',
    report_type: 'custom',
    results: [score(1, { task: 'exam' }), score(0, { metric: 'f1' })],
  });
  for (const [filters, expected] of [
    [{ limit: 1 }, [undated, later, earlier]],
    [{ model_name: 'chat' }, [later, earlier]],
    [{ model_name: 'nobody' }, []],
    [{ model_source: 'hf' }, [later]],
    [{ report_type: 'custom' }, [earlier]],
    [{ task_ref: 'exam' }, [earlier]],
    [{ metric: 'f1' }, [earlier]],
    [{ task_ref: 'exam', model_source: 'hf' }, []],
  ]) {
    expect(await ids(eg.reports.list(filters)), JSON.stringify(filters)).toEqual(expected);
  }
  expect(await ids(eg.reports.listForModel('acme', 'chat', { report_type: 'evalguard' }))).toEqual([later]);
  expect(await eg.reports.getMetrics(earlier, { metric: 'f1' })).toEqual({
    report_id: earlier,
    metrics: [score(0, { metric: 'f1' })],
  });
});

test('a missing resource is a 404', async () => {
  const { eg, call } = await startServer();
  const { id } = await eg.reports.upload(report());
  await eg.reports.upload(report({ model_name: 'other' }));
  for (const path of [
    '/reports/nonsense',
    '/reports/rp-0123456789abcdef',
    '/reports/rp-0123456789abcdef/metrics',
    '/reports/acme/nobody',
    `/reports/acme/other/evalguard/${id}`,
    `/reports/acme/chat/lm-eval/${id}`,
    '/models/nobody/card',
    '/tasks/%zz',
  ]) {
    expect(await call('GET', path), path).toMatchObject({ status: 404, body: { code: 'not_found' } });
  }
});

test('a card takes the newest complete result, and falls back as reports are deleted', async () => {
  const { eg } = await startServer();
  const upload = (year, result) =>
    eg.reports.upload(report({ created_at: `${year}-01-01T00:00:00Z`, results: [result] }));
  const byPrecedence = [
    await upload(2022, score(0.2)),
    await upload(2021, score(0.1)),
    await upload(2023, score(0.3, { partial: true })),
  ];
  for (const { id, results } of byPrecedence) {
    expect((await eg.modelCards.get('chat')).tasks.quiz.metrics).toMatchObject([
      { value: results[0].value, report_ref: { id, type: 'evalguard-report' } },
    ]);
    await eg.reports.delete(id);
    await expect(eg.reports.delete(id)).rejects.toMatchObject(apiError(404, 'not_found'));
  }
  for (const resource of ['models', 'tasks', 'metrics']) expect(await ids(eg[resource].list())).toEqual([]);
});

test('a card uses the requested policy, then "default", then none', async () => {
  const { eg } = await startServer();
  await eg.reports.upload(report());
  const judged = async (params) => {
    const { policy_id, summary } = await eg.modelCards.get('chat', params);
    return [policy_id, summary.impact];
  };
  const put = (id, impact) =>
    eg.policies.put(id, policy(id, { thresholds: { quiz: { acc: [{ impact, min: 0 }] } } }));
  await put('strict', 'severe');
  expect(await judged()).toEqual([undefined, undefined]);
  await put('default', 'low');
  expect(await judged()).toEqual(['default', 'low']);
  expect(await judged({ policy_id: 'strict' })).toEqual(['strict', 'severe']);
  await expect(judged({ policy_id: 'strikt' })).rejects.toMatchObject(
    apiError(400, 'unknown_policy', '"strict"'),
  );
  await expect(eg.modelCards.list({ policy_id: 'x' }).toArray()).rejects.toMatchObject(
    apiError(400, 'unknown_policy'),
  );
  expect((await eg.modelCards.list({ model_name: 'nobody' })).items).toEqual([]);
});

test("a metric's direction comes from the catalog, then the report, then a guess that is flagged", async () => {
  const { eg } = await startServer();
  const upload = (extra) => eg.reports.upload(report({ results: [score(1, { metric: 'odd', ...extra })] }));
  async function expectMetric(expected) {
    expect(await eg.metrics.get('odd')).toEqual(expected);
    expect((await eg.modelCards.get('chat')).tasks.quiz.metrics[0].metric).toEqual(expected);
  }
  const guessed = { id: 'odd', name: 'odd', direction: 'higher_is_better', direction_guessed: true };
  await upload();
  await expectMetric(guessed);
  await upload({ direction: 'lower_is_better' });
  await expectMetric({ id: 'odd', name: 'odd', direction: 'lower_is_better' });
  await eg.metrics.put('odd', metric('odd'));
  await upload({ value: 2, direction: 'lower_is_better' });
  await expectMetric(metric('odd'));
});

const many = Array.from({ length: 1200 }, (_, index) => score(index, { task: `task-${index}` }));

test('a report can have more results than fit in one SQL statement', async () => {
  const { eg } = await startServer();
  await eg.reports.upload(report({ results: many }));
  expect(Object.keys((await eg.modelCards.get('chat')).tasks)).toHaveLength(1200);
});

test.each([
  ['a NUL', ['a\0b']],
  ['an unpaired surrogate', ['\ud800', '\ud801']],
])('an upload whose last rows contain %s is rolled back', async (_, filters) => {
  const { eg } = await startServer();
  const options = { headers: { 'Idempotency-Key': 'k' } };
  const results = [...many, ...filters.map((filter) => score(1, { filter }))];
  await expect(eg.reports.upload(report({ results }), {}, options)).rejects.toMatchObject({ status: 400 });
  for (const resource of ['reports', 'models', 'tasks', 'metrics'])
    expect(await ids(eg[resource].list())).toEqual([]);
  expect(await eg.reports.upload(report(), {}, options)).toMatchObject({ model_name: 'chat' });
});
