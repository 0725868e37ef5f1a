import { expect, test } from 'vitest';
import { trialResults } from '../../src/core/trials';
import { newDatabase, startServer, storedBytes } from '../support/server';
import { apiError, report, score, trajectory } from './records';

const LONG_TASK = 'Do this. '.repeat(1000);
const trials = [
  { task_name: 'a', reward: 1, error: 'Timed out.', cost_usd: null },
  { task_name: 'a', reward: 0 },
  { task_name: 'b', reward: 0.5, ratings: [{ label: 'kind', rating: 'yes' }] },
  { task_name: LONG_TASK },
];

test('trials are stored in order with their report, and deleted with it', async () => {
  const { eg } = await startServer();
  const { id: report_id, trial_count } = await eg.reports.upload(report({ trials }));
  const all = await eg.trials.list({ report_id }).toArray();
  expect([trial_count, ...all.map(({ outcome }) => outcome)]).toEqual([
    4,
    'passed',
    'failed',
    'scored',
    'ungraded',
  ]);
  expect(all[0]).toEqual({
    id: expect.any(String),
    report_id,
    task_name: 'a',
    outcome: 'passed',
    reward: 1,
    error: 'Timed out.',
    tokens: {},
    artifacts: [],
    ratings: [],
    has_trajectory: false,
  });
  expect((await eg.trials.list({ task_name: 'a', outcome: 'failed' })).items).toEqual([all[1]]);
  expect((await eg.trials.list({ task_name: LONG_TASK })).items).toEqual([all[3]]);
  await eg.reports.delete(report_id);
  await expect(eg.trials.get(all[0].id)).rejects.toMatchObject(apiError(404, 'not_found'));
});

test('ratings do not affect the report id, and an edited rating survives a second push', async () => {
  const { eg } = await startServer();
  const upload = (...ratings) => eg.reports.upload(report({ trials: [{ task_name: 'a', ratings }] }));
  const { id } = await upload({ label: 'kind', rating: 'YES' });
  const [trial] = (await eg.trials.list()).items;
  await eg.trials.putRatings(trial.id, { ratings: [{ label: 'kind', rating: 'NO' }] });
  expect((await upload({ label: 'kind', rating: 'YES' }, { label: 'brief', rating: 'YES' })).id).toBe(id);
  expect((await eg.trials.get(trial.id)).ratings).toEqual([
    { label: 'kind', rating: 'NO' },
    { label: 'brief', rating: 'YES' },
  ]);
});

test('a trajectory is validated and masked, and keeps fields that ATIF does not define', async () => {
  const db = await newDatabase();
  const { eg } = await startServer({ db });
  await eg.reports.upload(report({ trials }));
  const [{ id }] = (await eg.trials.list()).items;
  await expect(eg.trials.getTrajectory(id)).rejects.toMatchObject(
    apiError(404, 'not_found', 'has no trajectory'),
  );
  await expect(eg.trials.putTrajectory(id, trajectory([{ step_id: 2 }]))).rejects.toMatchObject(
    apiError(400, 'invalid_request', 'steps[0].step_id must be 1'),
  );
  await eg.trials.putTrajectory(
    id,
    trajectory([{ message: 'export OPENAI_API_KEY=hunter2', metrics: null }], { mood: 'calm' }),
  );
  expect(await eg.trials.getTrajectory(id)).toEqual(
    trajectory([{ message: 'export OPENAI_API_KEY=***' }], { mood: 'calm' }),
  );
  expect((await eg.trials.get(id)).has_trajectory).toBe(true);
  expect(await storedBytes(db)).not.toContain('hunter2');
});

test('two runs are paired by task, and the tasks that flipped are listed', async () => {
  const { eg } = await startServer();
  const upload = async (rewards, filter) => {
    const mean = rewards.filter(Boolean).length / 3;
    const results = [score(mean, { metric: 'mean_reward', n: 3, filter, setup: { agent: filter } })];
    return (
      await eg.reports.upload(
        report({ results, trials: rewards.map((reward, index) => ({ task_name: `t${index}`, reward })) }),
      )
    ).id;
  };
  const { rows } = await eg.comparisons.get({
    baseline: await upload([1, 0, 0], 'old'),
    candidate: await upload([0, 1, 0], 'new'),
  });
  expect(rows).toMatchObject([
    { test: 'mcnemar', flips: { improved_examples: ['t1'], regressed_examples: ['t0'] } },
  ]);
});

test('attempts at one task form a cluster, and unrecorded values produce no result', () => {
  const attempts = Object.entries({ a: [1, 1, 1], b: [0, 0], c: [1, 0] }).flatMap(([task_name, rewards]) =>
    rewards.map((reward) => ({ task_name, reward })),
  );
  // The mean is 4/7, the clusters' residuals are 9/7, -8/7 and -1/7, so the variance is 3/2 * (146/49) / 49.
  expect(trialResults(attempts, { main: ['mean_reward'] })).toEqual([
    {
      metric: 'mean_reward',
      value: 4 / 7,
      stderr: expect.closeTo(Math.sqrt(219) / 49, 12),
      n: 3,
      direction: 'higher_is_better',
    },
    { metric: 'error_rate', value: 0, stderr: 0, n: 3, direction: 'lower_is_better' },
  ]);
});
