import { describe, expect, test } from 'vitest';
import { modelForFile } from '../../../src/catalog/read-results';
import { soleReport, valuesByMetric } from '../agent-files';

/** The text that the report id hashes. */
const hashed = ({ identity, source }) => identity ?? source;

describe('Harbor', () => {
  const trial = (task_name, more = {}) => ({
    task_name,
    trial_name: `${task_name}__x`,
    source: 'desk',
    task_checksum: task_name,
    agent_info: { name: 'coder' },
    verifier_result: { rewards: { reward: 1 } },
    ...more,
  });
  const trials = { 'a__x/result.json': trial('a'), 'b__x/result.json': trial('b') };
  const job = { ...trials, 'result.json': { n_total_trials: 2, stats: {} } };

  test.each([
    [{ n_tasks: 2 }, true],
    [{ task_names: ['a*', 'b'] }, true],
    [{ exclude_task_names: ['c'] }, true],
    [{ n_tasks: 3, task_names: ['*'], exclude_task_names: null }, undefined],
  ])('the data set options %j give partial: %s, and keep the id', (options, partial) => {
    const datasets = [
      { name: 'desk', version: '2.0', ...options },
      { path: '/data/other', n_tasks: 1 },
    ];
    const report = soleReport({ ...job, 'config.json': { datasets } });
    expect(report.results[0].partial).toBe(partial);
    expect(report.tasks[0].setup.dataset_version).toBe('2.0');
    expect(hashed(report)).toBe(hashed(soleReport(job)));
  });

  test('trials without their job are partial', () => {
    expect(soleReport(job).results[0].partial).toBeUndefined();
    expect(soleReport(trials).results[0].partial).toBe(true);
    expect(soleReport({ 'one.json': trial('a') }).results[0].partial).toBe(true);
  });

  test('an edited task changes the data set hash', () => {
    const edited = soleReport({ ...job, 'b__x/result.json': trial('b', { task_checksum: 'new' }) });
    expect(edited.tasks[0].setup.dataset_hash).not.toBe(soleReport(job).tasks[0].setup.dataset_hash);
  });

  test('a trial that crashed before its result counts as an error, and keeps the id', () => {
    const one = { 'a__x/result.json': trial('a') };
    const report = soleReport({
      ...one,
      'b__x/exception.txt': 'Traceback\r\nRuntimeError: full\r\n',
      'b__x/verifier/reward.json': '{"rew',
    });
    expect(valuesByMetric(report)).toMatchObject({ mean_reward: 0.5, error_rate: 0.5 });
    expect(report.trials[1]).toMatchObject({ task_name: 'b', error: 'RuntimeError: full' });
    expect(report.warnings.join()).toContain('b__x/verifier');
    expect(hashed(report)).toBe(hashed(soleReport(one)));
  });

  test('a warning names the rewards that are not numbers', () => {
    const { warnings } = soleReport({
      'a__x/result.json': trial('a', { verifier_result: null, exception_info: { exception_type: 'E' } }),
      'a__x/verifier/reward.json': { reward: 1, notes: [], kind: 'unit' },
    });
    expect(warnings.join()).toContain('"kind", "notes"');
  });

  test('tests become ratings, but not metrics', () => {
    const tests = ['passed', 'failed', 'skipped'].map((status) => ({ name: `is ${status}`, status }));
    const report = soleReport({ ...trials, 'a__x/verifier/ctrf.json': { results: { tests } } });
    expect(report.trials[0].ratings).toEqual([
      { label: 'is passed', rating: 'YES' },
      { label: 'is failed', rating: 'NO' },
    ]);
    expect(report.results).toEqual(soleReport(trials).results);
  });
});

test.each([
  [{ n_tasks: 1 }, true],
  [{ exclude_task_ids: ['b'] }, true],
  [{ n_tasks: 5 }, undefined],
])('the Terminal-Bench options %j give partial: %s, and keep the id', (options, partial) => {
  const read = (more) =>
    soleReport({
      'results.json': { results: [{ task_id: 'a', is_resolved: true }] },
      'run_metadata.json': { n_concurrent_trials: 1, dataset_size: 1, ...more },
    });
  expect(read(options).results[0].partial).toBe(partial);
  expect(hashed(read(options))).toBe(hashed(read({})));
});

test("Terminal-Bench's results without the run's metadata are partial", () => {
  const entry = { task_id: 'a', trial_name: 'a.1-of-1', is_resolved: true };
  const summary = { 'results.json': { results: [entry] } };
  for (const files of [summary, { ...summary, 'a/a.1-of-1/results.json': entry }])
    expect(soleReport(files).results[0].partial).toBe(true);
});

test('a Kaggle run that errored or returned NaN is ungraded', () => {
  const run = (state, results) => ({
    taskVersion: { name: 'quiz' },
    state: `BENCHMARK_TASK_RUN_STATE_${state}`,
    results,
  });
  const { results } = soleReport({
    'quiz-run_param_id_1.run.json': run('COMPLETED', [{ dictResult: { f1: 1 } }]),
    'quiz-run_param_id_2.run.json': run('COMPLETED', [{ dictResult: { f1: 'NaN' } }]),
    'quiz-run_param_id_3.run.json': run('ERRORED', []),
  });
  expect(results.find(({ metric }) => metric === 'f1')).toMatchObject({ value: 1, n: 1, ungraded: 2 });
});

describe('InnovatorBench evaluator results', () => {
  test('one result is read, with its crash', () => {
    const report = soleReport({ 'result.json': { score: 0, error: 'No checkpoint.' } });
    expect(report).toMatchObject({
      report_type: 'innovator-bench',
      trials: [{ reward: 0, error: 'No checkpoint.' }],
    });
  });

  test('a result without a numeric score makes the run partial', () => {
    const report = soleReport({ 'task_1.json': { score: 40 }, 'task_2.json': { score: null } });
    expect(report.results[0]).toMatchObject({ value: 40, partial: true });
    expect(report.warnings.join()).toContain('task_2.json');
  });

  test('the results of several tasks form one run', () => {
    const report = soleReport({
      'task_1/result.json': { score: 40, message: 'Done.' },
      'task_2.json': { score: 60, accuracy: 0.7 },
    });
    expect(valuesByMetric(report)).toEqual({ score: 50, best_score: 50, error_rate: 0 });
  });
});

test.each([
  ['/runs/tuned/result.json', 'local/tuned'],
  ['/runs/tuned/results/Results.json.gz', 'local/tuned'],
  ['/runs/tuned/results-b.json', 'local/results-b'],
])('the default model of %s is %s', (name, model) => {
  expect(modelForFile({ name, report: soleReport({ 'a.json': { score: 1 } }) })).toBe(model);
});
