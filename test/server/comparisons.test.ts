import { expect, test } from 'vitest';
import { startServer } from '../support/server';

const proportion = (task, right) => {
  const value = right / 1000;
  return { task, metric: 'acc', value, stderr: Math.sqrt((value * (1 - value)) / 1000), n: 1000 };
};

async function twoModels() {
  const server = await startServer();
  const upload = (model_name, results) =>
    server.eg.reports.upload({ namespace: 'acme', model_name, results });
  const old = await upload('old', [proportion('a', 800), proportion('b', 810), proportion('dropped', 500)]);
  await upload('new', [proportion('a', 850), proportion('b', 820), proportion('added', 500)]);
  return { ...server, old };
}

test('a side is a model or a report, and the correction spans the rows that were asked for', async () => {
  const { eg, old } = await twoModels();
  // The p-values are those of statsmodels.
  expect(await eg.comparisons.get({ baseline: 'acme/old', candidate: 'acme/new' })).toMatchObject({
    rows: [
      { task: 'a', verdict: 'better', adjusted_p_value: expect.closeTo(2 * 0.00319, 5) },
      { task: 'b', verdict: 'no_clear_difference', adjusted_p_value: expect.closeTo(0.564674, 5) },
    ],
    only_baseline: [{ task: 'dropped' }],
    only_candidate: [{ task: 'added' }],
  });
  expect(await eg.comparisons.get({ baseline: old.id, candidate: 'acme/new', tasks: ['a'] })).toMatchObject({
    baseline: old.id,
    rows: [{ adjusted_p_value: expect.closeTo(0.00319, 5) }],
    only_baseline: [],
  });
});

test.each(['acme/absent', 'rp-0000000000000000'])('%s is not found', async (baseline) => {
  const { eg } = await twoModels();
  await expect(eg.comparisons.get({ baseline, candidate: 'acme/new' })).rejects.toMatchObject({
    status: 404,
    message: expect.stringContaining(baseline),
  });
});

test('a side can be several reports of one model', async () => {
  const { eg } = await startServer();
  const upload = async (model_name, ...results) =>
    (await eg.reports.upload({ namespace: 'acme', model_name, results })).id;
  const baseline = [await upload('chat', proportion('a', 800)), await upload('chat', proportion('b', 810))];
  const candidate = [await upload('chat', proportion('a', 850)), await upload('chat', proportion('b', 820))];
  expect(await eg.comparisons.get({ baseline, candidate })).toMatchObject({
    baseline: baseline.join(','),
    rows: [
      { task: 'a', baseline: 0.8, candidate: 0.85 },
      { task: 'b', baseline: 0.81, candidate: 0.82 },
    ],
  });
  const mixed = [baseline[0], await upload('other', proportion('b', 1))];
  await expect(eg.comparisons.get({ baseline: mixed, candidate })).rejects.toMatchObject({
    status: 400,
    code: 'invalid_request',
  });
});
