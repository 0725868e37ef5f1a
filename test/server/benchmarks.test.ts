import { expect, test } from 'vitest';
import { startServer } from '../support/server';
import { apiError, ids, spec } from './records';

const legacy = {
  model_id: 'chat',
  provider: 'kaggle',
  dataset_reference: 'acme/quiz',
  eval_split: 'test',
  target_column: 'answer',
  input_columns: [],
  metric_name: 'quiz:loss',
  metric_direction: 'lower_is_better',
  baseline_value: 0,
  metadata: { min_examples: 50 },
};

test('a spec with an eval_spec gets all defaults and the legacy scalar fields', async () => {
  const { eg } = await startServer();
  const limit = { name: 'toxicity', direction: 'lower_is_better', threshold: 0.1 };
  const created = await eg.benchmarks.create(
    spec({ id: 'mine', eval_spec: { ...spec().eval_spec, guardrails: [limit] } }),
  );
  expect(created).toEqual({
    id: expect.stringMatching(/^bs-[0-9a-f]+$/),
    spec_id: created.id,
    name: 'Release',
    is_active: true,
    created_at: expect.any(String),
    updated_at: created.created_at,
    metric_name: 'acc',
    metric_direction: 'higher_is_better',
    baseline_value: 0.7,
    eval_spec: {
      primary_metric: {
        ...spec().eval_spec.primary_metric,
        unit: null,
        mlflow_name: 'acc',
        scorer_ref: null,
      },
      secondary_metrics: [],
      guardrails: [{ ...limit, blocking: true, mlflow_name: 'toxicity', scorer_ref: null }],
      metric_family: 'proportion',
      min_examples: null,
      unit_of_analysis: null,
      measurement_policy: null,
      label_policy: null,
      coverage_policy: null,
    },
  });
  expect(await eg.benchmarks.get(created.id)).toEqual(created);
});

test('a legacy body is stored as submitted, and its derived eval_spec follows updates', async () => {
  const { eg } = await startServer();
  const created = await eg.benchmarks.create(legacy);
  expect(created).toMatchObject({
    ...legacy,
    dataset_version: 'latest',
    eval_spec: {
      primary_metric: {
        name: 'quiz:loss',
        mlflow_name: 'quiz_loss',
        direction: 'lower_is_better',
        threshold: 0,
      },
      min_examples: 50,
    },
  });
  expect(
    (await eg.benchmarks.update(created.id, { baseline_value: 2 })).eval_spec.primary_metric.threshold,
  ).toBe(2);
});

test('an update is partial, ignores nulls, replaces all metadata and accepts a fetched spec', async () => {
  const { eg } = await startServer();
  const created = await eg.benchmarks.create(spec({ description: 'Kept.', metadata: { a: 1 } }));
  const updated = await eg.benchmarks.update(created.id, { description: null, metadata: { b: 2 } });
  expect(updated).toEqual({ ...created, metadata: { b: 2 }, updated_at: expect.any(String) });
  expect(updated.updated_at > created.updated_at).toBe(true);
  expect(await eg.benchmarks.update(created.id, { ...updated, name: 'New' })).toEqual({
    ...updated,
    name: 'New',
    updated_at: expect.any(String),
  });
});

test('archiving keeps a spec readable, can be repeated, and is undone by an update', async () => {
  const { eg } = await startServer();
  const { id } = await eg.benchmarks.create(spec());
  await eg.benchmarks.archive(id);
  const archived = await eg.benchmarks.get(id);
  expect(archived.is_active).toBe(false);
  await eg.benchmarks.archive(id);
  expect(await eg.benchmarks.get(id)).toEqual(archived);
  expect((await eg.benchmarks.update(id, { is_active: true })).is_active).toBe(true);
  for (const verb of ['get', 'update', 'archive'])
    await expect(eg.benchmarks[verb]('bs-0', {})).rejects.toMatchObject(apiError(404, 'not_found'));
});

test('the list is newest first, paged by number, and filtered', async () => {
  const { eg, call } = await startServer();
  const createdIds = [];
  for (const model_id of ['a', 'B', 'a'])
    createdIds.unshift((await eg.benchmarks.create(spec({ model_id }))).id);
  await eg.benchmarks.archive(createdIds[0]);
  expect(await ids(eg.benchmarks.list({ page_size: 2 }))).toEqual(createdIds);
  expect(await ids(eg.benchmarks.list({ model_id: 'b' }))).toEqual([createdIds[1]]);
  expect(await ids(eg.benchmarks.list({ is_active: false }))).toEqual([createdIds[0]]);
  expect(await ids(eg.benchmarks.list({ is_active: true, model_id: 'a' }))).toEqual([createdIds[2]]);
  expect((await call('GET', '/benchmarks?page=9')).body).toEqual({
    items: [],
    total: 3,
    page: 9,
    page_size: 20,
  });
});

test('no two specs share a model, a data set and its version', async () => {
  const { eg } = await startServer();
  const first = await eg.benchmarks.create(legacy);
  const second = await eg.benchmarks.create({ ...legacy, dataset_version: '2' });
  const conflict = apiError(409, 'duplicate_spec', first.id);
  await expect(eg.benchmarks.create(legacy)).rejects.toMatchObject(conflict);
  await expect(eg.benchmarks.update(second.id, { dataset_version: 'latest' })).rejects.toMatchObject(
    conflict,
  );
});

const withEvalSpec = (extra) => ({ eval_spec: { ...spec().eval_spec, ...extra } });

test.each([
  [{ dataset_reference: 's3://bucket/quiz' }, 'sha256:'],
  [{ dataset_reference: 'HTTPS://example.com/quiz' }, 'sha256:'],
  [{ metadata: { min_examples: 0.5 } }, 'metadata.min_examples'],
  [{ metric_name: ' ' }, 'needs either "eval_spec"'],
  [{ provider: 'other' }, 'hokusai, kaggle'],
  [withEvalSpec({ measurement_policy: { ci_alpha: 5 } }), 'ci_alpha'],
  [withEvalSpec({ min_improvement: 0, min_relative_improvement: 0 }), 'Remove one of them'],
])('%j is rejected on create and on update', async (changes, text) => {
  const { eg } = await startServer();
  const created = await eg.benchmarks.create(legacy);
  const invalid = apiError(400, 'invalid_request', text);
  await expect(eg.benchmarks.create({ ...legacy, ...changes })).rejects.toMatchObject(invalid);
  await expect(eg.benchmarks.update(created.id, changes)).rejects.toMatchObject(invalid);
  expect((await eg.benchmarks.list()).items).toEqual([created]);
});
