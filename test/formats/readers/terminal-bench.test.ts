import { describe, expect, it } from 'vitest';
import { trajectoryUsage } from '../../../src/core/trajectory/totals';
import { resolveTrialOutcome } from '../../../src/core/trials';
import { describeCorpus } from '../../support/paths';
import { corpusFiles, expectedRows, readFiles, soleReport, valuesByMetric } from '../agent-files';

const entry = (task_id, is_resolved, attempt = 1, more = {}) => ({
  trial_name: `${task_id}.${attempt}-of-1.run`,
  task_id,
  is_resolved,
  failure_mode: 'unset',
  ...more,
});
const makeRun = (verdicts) => ({
  results: Object.entries(verdicts).flatMap(([task, all]) =>
    all.map((one, index) => entry(task, one, index + 1)),
  ),
});
const runMetadata = {
  agent_name: 'terminus',
  model_name: 'acme/m',
  dataset_name: 'core',
  n_concurrent_trials: 1,
};

describe('a Terminal-Bench run', () => {
  it('computes accuracy and pass@k as the harness does', () => {
    const report = soleReport({
      'results.json': makeRun({
        A: [true, false, true, false],
        B: [false, null, false, false],
        C: [false, false, false, true],
      }),
    });
    expect(report.report_type).toBe('terminal-bench');
    expect(valuesByMetric(report)).toEqual({
      accuracy: 0.25,
      mean_reward: 0.25,
      mean_reward_graded: 3 / 11,
      'pass@2': expect.closeTo(0.4444, 4),
      'pass@4': expect.closeTo(0.6667, 4),
      error_rate: 0,
    });
  });

  it('reports pass@k for powers of two, 5 and 10', () => {
    const metrics = Object.keys(
      valuesByMetric(soleReport({ 'results.json': makeRun({ A: Array(20).fill(true) }) })),
    );
    expect(metrics.flatMap((metric) => metric.split('@')[1] ?? []).join()).toBe('2,4,5,8,10,16');
  });

  const folder = {
    'run/results.json': { results: [entry('a', true, 1, { failure_mode: 'agent_timeout' })] },
    'run/run_metadata.json': { ...runMetadata, task_ids: ['a', 'b'], agent_kwargs: { url: 'http://inner' } },
    'run/a/a.1-of-1.run/results.json': entry('a', true),
    'run/b/b.1-of-1.run/results.json': entry('b', false),
    'tasks/a/task.yaml': 'instruction: Do it\ncategory: games\ndifficulty: hard\n',
  };

  it('counts each trial of a folder once, with its task and agent', () => {
    const report = soleReport(folder);
    expect(report.model).toBe('acme/m');
    expect(report.results[0]).toMatchObject({
      task: 'core',
      filter: 'terminus',
      metric: 'accuracy',
      value: 0.5,
    });
    expect(report.trials).toMatchObject([
      {
        task_name: 'a',
        reward: 1,
        error: 'agent_timeout',
        metadata: { category: 'games', difficulty: 'hard' },
      },
      { task_name: 'b', reward: 0 },
    ]);
    expect(report.warnings).toEqual([]);
    expect(report.source).not.toContain('inner');
  });

  it('names a trial that cannot be read, regardless of the folder location', () => {
    const corrupt = { ...folder, 'run/b/b.1-of-1.run/results.json': '{"task_id": "b' };
    const report = soleReport(corrupt);
    expect(report.warnings).toEqual([expect.stringMatching(/^1 trial could not be read. b.1-of-1.run\//)]);
    expect(report.results.every(({ partial }) => partial)).toBe(true);
    for (const place of ['', '/else/where/']) expect(soleReport(corrupt, place).source).toBe(report.source);
  });

  it('is partial while planned trials are missing', () => {
    const report = soleReport({
      ...folder,
      'run/run_metadata.json': { ...runMetadata, dataset_size: 2, n_attempts: 2 },
    });
    expect(report.warnings).toEqual(['The run is unfinished: it has 2 of 4 trials.']);
    expect(report.results[0].partial).toBe(true);
  });

  it('does not treat the string "false" as a pass', () => {
    const report = soleReport({ 'results.json': makeRun({ a: ['false'], b: [false] }) });
    expect(valuesByMetric(report).accuracy).toBe(0);
    expect(report.warnings[0]).toMatch(/a.1-of-1.run.*is_resolved/);
  });

  it("does not claim another harness's files with the same names", () => {
    const results = { model_name: 'm', results: [{ task: 't', metric: 'acc', value: 1 }] };
    expect(soleReport({ 'results.json': results, 'run_metadata.json': { seed: 1 } }).report_type).toBe(
      'evalguard',
    );
  });
});

describe('standalone logs/ folders', () => {
  const logs = (task_id, name, reward?) => ({
    [`${name}/${task_id}/logs/agent/trajectory.json`]: {
      schema_version: '1.4',
      session_id: 's',
      task_id,
      agent: { name, version: '1' },
      steps: [{ step_id: 1, source: 'user', message: 'Go' }],
      exit_code: 0,
    },
    ...(reward !== undefined && { [`${name}/${task_id}/logs/verifier/reward.txt`]: reward }),
  });

  it('produces one report per agent, and distinguishes ungraded from failed', () => {
    const utf16 = Buffer.from('\uFEFF2\r\n', 'utf16le');
    const files = {
      ...logs('a', 'x', utf16),
      ...logs('b', 'x', '0'),
      ...logs('c', 'x'),
      ...logs('a', 'y', '1'),
    };
    const reports = readFiles(files).map(({ report }) => report);
    expect(
      reports.map(({ results, trials }) => [results[0].filter, ...trials.map(resolveTrialOutcome)]),
    ).toEqual([
      ['x', 'passed', 'failed', 'ungraded'],
      ['y', 'passed'],
    ]);
    expect(valuesByMetric(reports[0])).not.toHaveProperty('mean_cost_usd');
    expect(reports[0].trajectories[0]().trajectory.steps[0].message).toBe('Go');
  });

  it('names a trial whose reward is not a number', () => {
    const files = { ...logs('a', 'x', '1'), ...logs('b', 'x', '') };
    const report = soleReport(files);
    expect(report.warnings).toEqual([
      expect.stringMatching(/^1 trial could not be read. b\/logs: Its reward.txt/),
    ]);
    expect(report.results[0].partial).toBe(true);
    expect(soleReport(files, '/else/where/').source).toBe(report.source);
  });
});

describeCorpus('real Terminal-Bench files', () => {
  function readValues(path) {
    const [, folder, ...rest] = path.split('/');
    const files = corpusFiles(`terminal-bench/${folder}`);
    const name = rest.join('/');
    const report = soleReport(name.endsWith('results.json') ? { 'results.json': files[name] } : files);
    const { trials } = report;
    const [first] = trials;
    const count = (outcome) => trials.filter((trial) => resolveTrialOutcome(trial) === outcome).length;
    const tasks = new Set(trials.map(({ task_name }) => task_name)).size;
    const inputs = trials.flatMap(({ tokens }) => tokens.input ?? []);
    const trajectory = report.trajectories?.[0]?.().trajectory;
    return {
      ...(trajectory && trajectoryUsage(trajectory)),
      schema_version: trajectory?.extra.converted_from,
      graded: count('ungraded') === 0,
      agent: report.results[0].filter,
      model: report.model,
      steps: first.steps,
      final_prompt_tokens: first.tokens.input,
      final_completion_tokens: first.tokens.output,
      final_cost_usd: first.cost_usd,
      exit_code: first.metadata?.exit_code,
      duration_seconds: first.duration_seconds,
      reward: first.reward,
      task_id: first.task_name,
      is_resolved: resolveTrialOutcome(first) === 'passed',
      n_trials: trials.length,
      n_tasks: tasks,
      n_attempts: trials.length / tasks,
      n_resolved: count('passed'),
      n_null: count('ungraded'),
      accuracy: valuesByMetric(report).accuracy,
      prompt_tokens: inputs.length ? inputs.reduce((sum, tokens) => sum + tokens) : undefined,
    };
  }

  it('match their expected values', () => {
    const rows = expectedRows('terminal-bench/');
    expect(rows.length).toBeGreaterThan(30);
    for (const [path, what, value] of rows) {
      const values = readValues(path);
      expect(values).toHaveProperty(what);
      const found = values[what] ?? null;
      if (typeof found === 'number') expect.soft(found, `${path} ${what}`).toBeCloseTo(Number(value), 9);
      else expect.soft(String(found), `${path} ${what}`).toBe(value);
    }
  });
});
