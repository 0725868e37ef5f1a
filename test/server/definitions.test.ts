import { describe, expect, test } from 'vitest';
import { startServer } from '../support/server';
import { apiError, guardrail, ids, metric, model, policy, report, score, task } from './records';

describe.each([
  ['models', (id) => model(id), 'acme/'],
  ['tasks', task, ''],
  ['metrics', metric, ''],
  ['policies', policy, ''],
  ['guardrails', guardrail, ''],
])('%s', (resource, make, prefix) => {
  test('are stored, read and deleted', async () => {
    const api = (await startServer()).eg[resource];
    const id = `${prefix}first`;
    expect(await api.put(id, make(id))).toEqual(make(id));
    expect(await api.get(id)).toEqual(make(id));
    await expect(api.get(`${prefix}frist`)).rejects.toMatchObject(apiError(404, 'not_found', `mean "${id}"`));
    await expect(api.put(`${id}2`, make(id))).rejects.toMatchObject(apiError(400, 'invalid_request', 'path'));
    await expect(api.put(id, { ...make(id), nmae: 'x' })).rejects.toMatchObject(
      apiError(400, 'invalid_request', 'nmae'),
    );
    await api.delete(id);
    await expect(api.delete(id)).rejects.toMatchObject(apiError(404, 'not_found'));
    expect(await ids(api.list())).toEqual([]);
  });

  test('are paged in the order of their ids', async () => {
    const { eg, call } = await startServer();
    const all = ['B', 'Z', '_', 'a'].map((id) => prefix + id);
    for (const id of all.toReversed()) await eg[resource].put(id, make(id));
    for (const [query, from, to, limit, has_more] of [
      ['', 0, 4, 20, false],
      ['limit=2', 0, 2, 2, true],
      ['limit=2&offset=2', 2, 4, 2, false],
      ['limit=3&offset=3', 3, 4, 3, false],
      ['limit=100&offset=9', 9, 9, 100, false],
    ]) {
      expect((await call('GET', `/${resource}?${query}`)).body).toEqual({
        [resource]: all.slice(from, to).map((id) => make(id)),
        pagination: { total: 4, limit, offset: from, has_more },
      });
    }
    expect(await ids(eg[resource].list({ limit: 1 }))).toEqual(all);
  });
});

test.each([
  '__proto__',
  'constructor',
  'pass@1',
  'mmlu:anatomy',
  'a/b?#%',
  'a%2Fb',
  '%25',
  'a+b c',
  "';--",
  'a\nb',
  '日本語🙂',
])('the id %j is treated as plain text', async (id) => {
  const { eg } = await startServer();
  const uploaded = await eg.reports.upload(report({ results: [score(0.5, { task: id, metric: id })] }));
  await eg.metrics.put(id, metric(id));
  await eg.tasks.put(id, task(id, { metrics: [id] }));
  await eg.guardrails.put(id, guardrail(id, [{ task: id, metrics: [id] }]));
  await eg.policies.put(
    'default',
    policy('default', { thresholds: { [id]: { [id]: [{ impact: 'high', min: 0 }] } } }),
  );

  expect(await eg.metrics.get(id)).toEqual(metric(id));
  expect(await ids(eg.reports.list({ task_ref: id, metric: id }))).toEqual([uploaded.id]);
  const card = await eg.modelCards.get('chat', { tasks: [id], metrics: [id] });
  expect(Object.entries(card.tasks)).toMatchObject([[id, { metrics: [{ evaluation: { impact: 'high' } }] }]]);
  expect(card.guardrails).toMatchObject([{ id }]);
});

async function withRules() {
  const server = await startServer();
  const { eg } = server;
  const ranges = [{ impact: 'low', min: 0 }];
  for (const id of ['acc', 'f1']) await eg.metrics.put(id, metric(id));
  for (const id of ['quiz', 'exam']) await eg.tasks.put(id, task(id));
  await eg.guardrails.put(
    'g',
    guardrail('g', [
      { task: 'quiz', metrics: ['acc'] },
      { task: 'exam', metrics: ['f1'] },
    ]),
  );
  await eg.policies.put(
    'p',
    policy('p', {
      thresholds: { quiz: { acc: ranges, f1: ranges }, exam: { f1: ranges } },
      guardrails: { include: ['g'] },
    }),
  );
  return { ...server, ranges };
}

test('filters narrow a policy, and match a guardrail within one target', async () => {
  const { eg, call, ranges } = await withRules();
  expect((await eg.policies.get('p', { metrics: ['acc'] })).thresholds).toEqual({ quiz: { acc: ranges } });
  expect((await eg.policies.list({ tasks: ['exam'] })).items[0].thresholds).toEqual({ exam: { f1: ranges } });
  for (const [query, total] of [
    ['tasks=quiz&metrics=acc', 1],
    ['tasks=quiz&metrics=f1', 0],
    ['tasks=quiz,exam&metrics=f1', 1],
    ['tasks=quiz&tasks=exam&metrics=f1', 1],
    ['tasks=', 1],
  ]) {
    expect((await call('GET', `/guardrails?${query}`)).body.pagination.total, query).toBe(total);
  }
});

test('a record cannot reference one that does not exist', async () => {
  const { eg, ranges } = await withRules();
  for (const [resource, record] of [
    ['tasks', task('x', { metrics: ['gone'] })],
    ['guardrails', guardrail('x', [{ task: 'gone', metrics: ['acc'] }])],
    ['guardrails', guardrail('x', [{ task: 'quiz', metrics: ['gone'] }])],
    ['policies', policy('x', { thresholds: { gone: { acc: ranges } } })],
    ['policies', policy('x', { thresholds: { quiz: { gone: ranges } } })],
    ['policies', policy('x', { guardrails: { include: ['gone'] } })],
  ]) {
    await expect(eg[resource].put('x', record)).rejects.toMatchObject(
      apiError(409, 'dangling_reference', '"gone"'),
    );
    expect(await ids(eg[resource].list())).not.toContain('x');
  }
});

test('a record that is in use cannot be deleted, and the error names what uses it', async () => {
  const { eg } = await withRules();
  const { id } = await eg.reports.upload(report({ results: [score(1, { task: 'own' })] }));
  for (const [resource, name, referrer] of [
    ['metrics', 'f1', 'policy "p"'],
    ['tasks', 'quiz', 'policy "p"'],
    ['guardrails', 'g', 'policy "p"'],
    ['tasks', 'own', id],
    ['models', 'chat', id],
  ]) {
    await expect(eg[resource].delete(name)).rejects.toMatchObject(apiError(409, 'in_use', referrer));
  }
  await eg.policies.delete('p');
  await eg.guardrails.delete('g');
  await eg.metrics.delete('f1');
  expect(await ids(eg.metrics.list())).toEqual(['acc']);
});

test.each([
  ['{"impact":"low"}', 'needs "min", "max" or both'],
  ['{"impact":"low","min":1,"max":1}', 'is an empty range'],
  ['{"impact":"hihg","min":1}', 'must be one of'],
  ['{"impact":"low","min":NaN}', 'must be a number'],
  ['{"impact":"low","min":1e999}', 'must be a number'],
])('the range %s is rejected', async (range, message) => {
  const { call } = await withRules();
  const body = `{"id":"p","name":"P","description":"","thresholds":{"quiz":{"acc":[${range}]}}}`;
  expect(await call('PUT', '/policies/p', { body })).toMatchObject({
    status: 400,
    body: { error: expect.stringContaining(message) },
  });
});
