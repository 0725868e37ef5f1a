import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { corpus, describeCorpus } from '../support/paths';
import { startServer } from '../support/server';
import { policy, report, score } from './records';

async function serverWith(models) {
  const server = await startServer();
  for (const [model_name, values] of Object.entries(models)) {
    await server.eg.reports.upload(
      report({
        model_name,
        results: Object.entries(values).map(([metric, value]) => score(value, { metric })),
      }),
    );
  }
  return server;
}

test('columns are scaled by their direction, and a missing value gets the median', async () => {
  const { eg } = await serverWith({
    a: { acc: 0.8, loss: 1, mcc: -0.2, f1: 0 },
    b: { acc: 0.4, loss: 5, mcc: 0.6, f1: 0 },
    c: { acc: 0.2, loss: 2 },
    none: {},
  });
  const { columns, entries } = await eg.leaderboard.get();
  expect(columns.map(({ metric }) => metric)).toEqual(['acc', 'f1', 'loss', 'mcc']);
  expect(
    entries.map(({ rank, model_id, measured, cells }) => [
      rank,
      model_id,
      measured,
      cells.map(({ score }) => Math.round(score)),
    ]),
  ).toEqual([
    [1, 'acme/a', 4, [100, 100, 100, 0]],
    [2, 'acme/b', 4, [50, 100, 20, 100]],
    [3, 'acme/c', 2, [25, 100, 50, 50]],
  ]);
  expect(entries[2].cells[3]).toEqual({
    value: expect.closeTo(0.2),
    score: expect.closeTo(50),
    filled: true,
  });
  expect(await eg.leaderboard.list({ limit: 1 }).toArray()).toEqual(entries);
});

test('the columns come from the filters, or from the policy if there are none', async () => {
  const { eg } = await serverWith({ a: { acc: 0.8, loss: 1 }, b: { loss: 2 } });
  await eg.policies.put(
    'default',
    policy('default', { thresholds: { quiz: { acc: [{ impact: 'low', min: 0 }] } } }),
  );
  expect(await eg.leaderboard.get()).toMatchObject({
    policy_id: 'default',
    columns: [{ metric: 'acc' }],
    entries: [{ model_id: 'acme/a' }],
  });
  expect(await eg.leaderboard.get({ metrics: ['loss'] })).toMatchObject({
    columns: [{ metric: 'loss' }],
    pagination: { total: 2 },
  });
});

test('history has every result by date, and the leaderboard only the current one', async () => {
  const { eg } = await startServer();
  const upload = (month, result) =>
    eg.reports.upload(
      report({ created_at: `2026-0${month}-01T00:00:00Z`, results: [result, score(1, { task: 'other' })] }),
    );
  await upload(3, score(0.9, { partial: true }));
  const { id } = await upload(1, score(0.81, { stderr: Math.sqrt((0.81 * 0.19) / 100), n: 100 }));
  await upload(2, score(0.7));
  const points = await eg.models.listHistory('CHAT', { tasks: ['quiz'], limit: 2 }).toArray();
  expect(points.map(({ value }) => value)).toEqual([0.81, 0.7, 0.9]);
  expect(points[0]).toMatchObject({ report_ref: { id }, ci: { low: expect.closeTo(0.722212, 6) } });
  expect((await eg.leaderboard.get({ tasks: ['quiz'] })).entries[0].cells).toMatchObject([{ value: 0.7 }]);
});

describeCorpus('the corpus catalog', () => {
  test('has the same ranking as an independent calculation from its files', async () => {
    const root = join(corpus, 'catalog');
    const read = (...path) => readFileSync(join(root, ...path), 'utf8');
    const values = {};
    for (const file of readdirSync(join(root, 'reports'), { recursive: true }).filter((name) =>
      name.endsWith('.json'),
    )) {
      const model = file.split('/').slice(0, 2).join('/');
      values[model] = {
        ...values[model],
        ...JSON.parse(read('reports', file).replaceAll(': NaN', ': null')).results,
      };
    }
    const totals = Object.fromEntries(Object.keys(values).map((model) => [model, []]));
    for (const [task, metrics] of Object.entries(parse(read('config/policies/default.yaml')).thresholds)) {
      for (const metric of Object.keys(metrics)) {
        const of = (model) => values[model][task]?.[`${metric},none`];
        const all = Object.keys(values)
          .map(of)
          .filter(Number.isFinite)
          .sort((a, b) => a - b);
        if (!all.length) continue;
        const median = (all[(all.length - 1) >> 1] + all[all.length >> 1]) / 2;
        const isLower = parse(read(`config/metrics/${metric}.yaml`)).direction === 'lower_is_better';
        for (const model of Object.keys(values)) {
          const value = of(model) ?? median;
          totals[model].push(100 * (isLower ? (1 - value) / (1 - all[0]) : value / all.at(-1)));
        }
      }
    }
    const expected = Object.entries(totals)
      .map(([model, scores]) => [model, scores.reduce((a, b) => a + b) / scores.length])
      .sort((a, b) => b[1] - a[1]);
    expect(expected).toHaveLength(9);
    const { entries } = await (await startServer({ root })).eg.leaderboard.get();
    // Llama leads by 5 points on one column, and trails by 24 and 9 on two others.
    const rankOf = (name) => entries.find(({ model_id }) => model_id.includes(name)).rank;
    expect(rankOf('Mistral-Small')).toBeLessThan(rankOf('meta-llama/'));
    expect(entries.map(({ model_id, score }) => [model_id, score])).toEqual(
      expected.map(([model, score]) => [model, expect.closeTo(score, 9)]),
    );
  });
});
