import { expect, test } from 'vitest';
import { startServer } from '../support/server';

const share = (task, right) => {
  const value = right / 1000;
  return { task, metric: 'acc', value, stderr: Math.sqrt((value * (1 - value)) / 1000), n: 1000 };
};

async function twoModels() {
  const server = await startServer();
  const upload = (model_name, results) =>
    server.eg.reports.upload({ namespace: 'acme', model_name, results });
  const old = await upload('old', [share('a', 800), share('b', 810), share('dropped', 500)]);
  await upload('new', [share('a', 850), share('b', 820), share('added', 500)]);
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
