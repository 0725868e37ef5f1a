import { expect, test } from 'vitest';
import { trialSamples } from '../../src/core/trial-samples';
import { startServer } from '../support/server';
import { soleReport } from './agent-files';

type Attempt = [task: number, passed: boolean];

const byPath = (attempts: Attempt[], file: (attempt: Attempt, index: number) => [string, unknown]) =>
  Object.fromEntries(attempts.map(file));

const FORMATS: Record<string, [metric: string, files: (attempts: Attempt[]) => object]> = {
  harbor: [
    'mean_reward',
    (attempts) =>
      byPath(attempts, ([task, passed], index) => [
        `t${task}__${1000000 + index}/result.json`,
        {
          task_name: `t${task}`,
          trial_name: `t${index}`,
          agent_info: { name: 'coder' },
          verifier_result: { rewards: { reward: Number(passed) } },
        },
      ]),
  ],
  'terminal-bench': [
    'accuracy',
    (attempts) => ({
      'results.json': {
        results: attempts.map(([task, is_resolved]) => ({ task_id: `t${task}`, is_resolved })),
      },
    }),
  ],
  kaggle: [
    'score',
    (attempts) =>
      byPath(attempts, ([task, booleanResult], index) => [
        `quiz-run_param_id_${task}_m${'_'.repeat(index)}.run.json`,
        {
          taskVersion: { name: 'quiz' },
          modelVersion: { slug: 'm' },
          state: 'BENCHMARK_TASK_RUN_STATE_COMPLETED',
          results: [{ booleanResult }],
        },
      ]),
  ],
  'innovator-bench': [
    'best_score',
    (attempts) => ({
      'records.json': attempts.map(([task, passed]) => ({
        observation_type: 'eval',
        task_name: `t${task}`,
        already_eval_num: 1,
        overall_score: passed ? 70 : 10,
      })),
    }),
  ],
  elluminate: [
    'polite',
    (attempts) => ({
      'trials.json': attempts.map(([task, passed]) => ({
        task_name: `t${task}`,
        criterion_ratings: [{ label: 'polite', rating: passed ? 'YES' : 'NO' }],
      })),
    }),
  ],
};

/** Two attempts at each of 12 tasks, of which the first `solved` pass. */
const run = (solved: number) =>
  Array.from({ length: 24 }, (_, index): Attempt => [index % 12, index % 12 < solved]);

test.each(Object.entries(FORMATS))('uploaded %s runs pair by task', async (_, [metric, files]) => {
  const { eg } = await startServer();
  await eg.reports.upload(soleReport(files(run(9))).source, { model: 'acme/old' });
  // One more attempt at the last task makes the numbers of attempts unequal.
  await eg.reports.upload(soleReport(files([...run(3), [11, false]])).source, { model: 'acme/new' });
  const { rows } = await eg.comparisons.get({ baseline: 'acme/old', candidate: 'acme/new' });
  expect(rows.find((row) => row.metric === metric)).toMatchObject({ flips: { improved: 0, regressed: 6 } });
});

const elluminate = (...trials: [string, number | null][]) =>
  soleReport({ 'trials.json': trials.map(([task_name, reward]) => ({ task_name, reward })) });
const rewardSamples = ({ trials, results }) =>
  trialSamples(trials, results).filter(({ metric }) => metric === 'mean_reward');

test('unequal attempts become clusters of the task mean', () => {
  expect(rewardSamples(elluminate(['a', 1], ['a', 0], ['b', 1]))).toMatchObject([
    { example_id: 'a', cluster: 'a', value: 0.5 },
    { example_id: 'a#2', cluster: 'a', value: 0.5 },
    { example_id: 'b', cluster: 'b', value: 1 },
  ]);
});

test('an ungraded task is counted, and the other tasks still pair', () => {
  const report = elluminate(['a', 1], ['b', 0], ['c', null]);
  expect(report.results[0]).toMatchObject({ metric: 'mean_reward', value: 0.5, n: 2, ungraded: 1 });
  expect(rewardSamples(report).map(({ example_id }) => example_id)).toEqual(['a', 'b']);
});

test('task means are not paired if they would hide ungraded attempts', () => {
  const report = elluminate(['a', 1], ['a', null], ['b', 1], ['b', null]);
  expect(report.results[0]).toMatchObject({ value: 1, n: 2, ungraded: 2 });
  expect(rewardSamples(report)).toEqual([]);
});
