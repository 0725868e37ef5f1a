import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/paths';
import { newDatabase, onDatabase, startServer } from '../support/server';
import { apiError, ids, policy, report, score, spec } from './records';

const run = (correct, month = 2, extra = {}) =>
  report({
    created_at: `2026-0${month}-01T00:00:00Z`,
    results: [score(correct / 1000, { n: 1000, stderr: Math.sqrt((correct * (1000 - correct)) / 1e9) })],
    ...extra,
  });

/** Sets up a model whose newer run scores 85% and older run 80%, and a spec that requires 70%. */
async function setUp(options = {}) {
  const running = await startServer(options);
  const upload = async (json) => (await running.eg.reports.upload(json)).id;
  const [older, newer] = [await upload(run(800, 1)), await upload(run(850))];
  const { id } = await running.eg.benchmarks.create(spec());
  return { ...running, upload, older, newer, id, request: { model: 'chat', benchmark_spec_id: id } };
}

test('a gate judges a model or its reports, by a stored or an inline spec', async () => {
  const { eg, older, newer, id, request } = await setUp();
  expect(await eg.gates.check({ ...request, baseline: { report_ids: [older] } })).toMatchObject({
    decision: 'pass',
    model_id: 'acme/chat',
    benchmark_spec_id: id,
    checks: [{ kind: 'primary' }, { kind: 'baseline', p_value: expect.closeTo(0.00319, 6) }],
    report_ids: [newer],
    baseline_report_ids: [older],
  });
  const { eval_spec } = spec();
  const reversed = await eg.gates.check({ report_ids: [older], eval_spec, baseline: { model: 'chat' } });
  expect(reversed.decision).toBe('fail');
});

test('stored samples make the test paired', async () => {
  const db = await newDatabase();
  const { eg, upload, older, request } = await setUp({ db });
  const latest = await upload(run(812, 3));
  const check = async () =>
    (await eg.gates.check({ ...request, baseline: { report_ids: [older] } })).checks[1];
  expect(await check()).toMatchObject({ decision: 'inconclusive', test: 'two_proportion_z' });
  await onDatabase(db, async (store) => {
    for (const [report_id, correct] of [
      [older, 800],
      [latest, 812],
    ]) {
      const row = (_, id) => ({
        report_id,
        task: 'quiz',
        metric: 'acc',
        filter: '',
        example_id: String(id),
        value: Number(id < correct),
      });
      await store
        .insertInto('samples')
        .values(Array.from({ length: 1000 }, row))
        .execute();
    }
  });
  // All twelve changed examples improved, so the p-value is that of twelve coins landing on the same side.
  expect(await check()).toMatchObject({
    decision: 'pass',
    test: 'mcnemar',
    p_value: expect.closeTo(2 / 2 ** 12, 9),
  });
});

test('an incomplete or contradictory gate request is rejected', async () => {
  const { eg, upload, newer, id, request } = await setUp();
  const other = await upload(
    report({ model_name: 'other', results: [score(1), score(1, { task: 'exam' })] }),
  );
  const { eval_spec } = spec();
  for (const [body, code, text] of [
    [{ benchmark_spec_id: id }, 'invalid_request', '`model` or `report_ids`'],
    [{ model: 'chat' }, 'invalid_request', 'The gate has no criteria'],
    [{ ...request, eval_spec }, 'invalid_request', 'not both'],
    [{ ...request, baseline: {} }, 'invalid_request', 'The baseline needs'],
    [{ ...request, policy_id: 'p' }, 'invalid_request', 'max_impact'],
    [{ ...request, max_impact: 'low' }, 'unknown_policy', '"default"'],
    [{ ...request, report_ids: [other] }, 'invalid_request', 'not "acme/chat"'],
    [{ eval_spec, report_ids: [newer, other] }, 'invalid_request', 'of one model'],
    [
      { model: 'chat', eval_spec: { ...eval_spec, measurement_policy: { ci_alpha: 5 } } },
      'invalid_request',
      'ci_alpha',
    ],
    [{ model: 'other', eval_spec }, 'ambiguous_metric', 'exam / acc, quiz / acc'],
  ])
    await expect(eg.gates.check(body)).rejects.toMatchObject(apiError(400, code, text));

  await eg.benchmarks.archive(id);
  await expect(eg.gates.check(request)).rejects.toMatchObject(apiError(409, 'spec_archived'));
  await expect(eg.registrations.create(request)).rejects.toMatchObject(apiError(409, 'spec_archived'));
});

test('the default policy applies only with max_impact', async () => {
  const { eg, request } = await setUp();
  await eg.policies.put(
    'default',
    policy('default', { thresholds: { quiz: { acc: [{ impact: 'high', max: 0.9 }] } } }),
  );
  expect((await eg.gates.check(request)).decision).toBe('pass');
  expect(await eg.gates.check({ model: 'chat', max_impact: 'low' })).toMatchObject({
    decision: 'fail',
    policy_id: 'default',
  });
});

test('versions increment per model, including under concurrent requests', async () => {
  const { eg, upload, request } = await setUp();
  await upload(run(900, 2, { model_name: 'other' }));
  const created = await Promise.all([1, 2, 3, 4].map(() => eg.registrations.create(request)));
  expect(created.map(({ version }) => version).sort()).toEqual([1, 2, 3, 4]);
  const other = await eg.registrations.create({ ...request, model: 'other' });
  expect(other.version).toBe(1);
  expect((await eg.registrations.list().toArray()).map(({ version }) => version)).toEqual([1, 4, 3, 2, 1]);
  expect(await ids(eg.registrations.list({ model_name: 'OTHER' }))).toEqual([other.id]);
  expect(await ids(eg.registrations.list({ benchmark_spec_id: 'another' }))).toEqual([]);
});

test('a model is registered only if it passes a spec that applies to it', async () => {
  const { eg, id, request } = await setUp();
  await expect(
    eg.registrations.create({ ...request, overrides: { baseline_value: 0.9 } }),
  ).rejects.toMatchObject({
    ...apiError(409, 'gate_failed', '0.85 is below the minimum of 0.9'),
    details: { gate: { decision: 'fail' } },
  });
  await expect(eg.registrations.create({ ...request, overrides: { metric: 'f1' } })).rejects.toMatchObject(
    apiError(409, 'gate_inconclusive', '"f1"'),
  );
  await eg.benchmarks.update(id, { model_id: 'rival/chat' });
  await expect(eg.registrations.create(request)).rejects.toMatchObject(
    apiError(409, 'spec_for_another_model'),
  );
  expect(await ids(eg.registrations.list())).toEqual([]);
  await eg.benchmarks.update(id, { model_id: 'ACME/Chat' });
  expect((await eg.registrations.create(request)).version).toBe(1);
});

test('a registration keeps a snapshot of its spec, and protects the candidate and baseline reports', async () => {
  const { eg, older, newer, id, request } = await setUp();
  const overrides = { baseline_value: 0.8 };
  const benchmark_spec = await eg.benchmarks.get(id);
  const created = await eg.registrations.create({ ...request, overrides, baseline: { report_ids: [older] } });
  expect(created).toMatchObject({ benchmark_spec, overrides, report_ids: [newer] });
  expect(created.gate.checks[0].threshold).toBe(0.8);
  await eg.benchmarks.update(id, { name: 'Renamed', is_active: false });
  expect(await eg.registrations.get(created.id)).toEqual(created);
  for (const cited of [older, newer])
    await expect(eg.reports.delete(cited)).rejects.toMatchObject(apiError(409, 'in_use', created.id));
});

test('pruning keeps the records that a registration cites', async () => {
  const files = {
    'config/benchmarks/release.json': spec({ id: 'release' }),
    'reports/acme/chat/evalguard/run.json': run(850),
    'reports/acme/other/evalguard/run.json': run(800),
  };
  const [root, db] = [tempFolder(files), await newDatabase()];
  const first = await startServer({ root, db });
  const created = await first.eg.registrations.create({ model: 'chat', benchmark_spec_id: 'release' });
  await first.server.close();
  for (const file of Object.keys(files)) rmSync(join(root, file));

  const { eg, server } = await startServer({ root, db, prune: true });
  expect(await ids(eg.reports.list())).toEqual(created.report_ids);
  expect(await ids(eg.benchmarks.list())).toEqual(['release']);
  expect(server.notices.filter((notice) => notice.includes(created.id))).toHaveLength(2);
});
