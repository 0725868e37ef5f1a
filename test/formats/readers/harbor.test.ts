import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { resultFiles } from '../../../src/catalog/result-files';
import { confidenceInterval } from '../../../src/core';
import { trajectoryUsage } from '../../../src/core/trajectory/totals';
import { readReport, readReports } from '../../../src/formats/convert';
import { corpus, describeCorpus } from '../../support/paths';

const lazy = (files, prefix = '') =>
  Object.entries(files).map(([name, content]) => ({
    name: prefix + name,
    found: true,
    read: () => (typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content)),
  }));
const readAll = (files) =>
  [...readReports(files)].map(({ report, error }) => {
    if (error) throw error;
    return report;
  });
const read = (files, prefix = 'job/') => readAll(lazy(files, prefix));
const scores = (report) => Object.fromEntries(report.results.map(({ metric, value }) => [metric, value]));

const trial = (task_name, rewards, more = {}) => ({
  task_name,
  trial_name: task_name,
  trial_uri: 'file:///home/private/jobs',
  task_id: { path: `/home/private/${task_name}` },
  source: 'bench',
  config: { agent: { env: { ODD: 'private-value' } } },
  agent_info: { name: 'coder', version: '1', model_info: { name: 'model-a', provider: 'acme' } },
  verifier_result:
    rewards === null ? null : { rewards: typeof rewards === 'number' ? { reward: rewards } : rewards },
  started_at: '2026-01-01T00:00:00Z',
  finished_at: '2026-01-01T00:00:30Z',
  ...more,
});
const job = (...trials) =>
  Object.fromEntries(
    trials.map((one, i) => [`t__000000${i}/result.json`, { ...one, trial_name: `t__000000${i}` }]),
  );
const wholeJob = (...trials) => ({
  ...job(...trials),
  'result.json': { n_total_trials: trials.length, stats: {} },
});
const failure = (exception_type) => ({ exception_info: { exception_type, exception_message: 'Stopped' } });

describe('scores', () => {
  const attempts = [
    trial('a', 1, failure('AgentTimeoutError')),
    trial('a', 0),
    trial('a', 1),
    trial('a', null),
  ];

  test('an older Harbor version counts a missing reward as 0, and an errored trial can pass', () => {
    const [report] = read(job(...attempts));
    expect(scores(report)).toEqual({
      mean_reward: 0.5,
      mean_reward_graded: 2 / 3,
      'pass@2': expect.closeTo(5 / 6),
      'pass@4': 1,
      error_rate: 0.25,
      mean_duration_seconds: 30,
    });
    expect(report).toMatchObject({ report_type: 'harbor', model: 'acme/model-a' });
    expect(report.results[0]).toMatchObject({ task: 'bench', filter: 'coder' });
    expect(report.trials[0]).toMatchObject({ reward: 1, error: 'AgentTimeoutError: Stopped' });
  });

  test('a Harbor version with reward_valid scores only valid rewards', () => {
    const valid = [1, 0, 0].map((reward) => trial('a', reward, { reward_valid: true }));
    const [report] = read(wholeJob(...valid, trial('a', 1, { ...failure('ApiError'), reward_valid: false })));
    expect(scores(report)).toMatchObject({
      mean_reward: 1 / 3,
      'pass@2': expect.closeTo(2 / 3),
      error_rate: 0.25,
    });
    expect(scores(report)).not.toHaveProperty('pass@4');
    expect(report.trials[3].metadata).toEqual({ invalid_rewards: { reward: 1 } });
    expect(report.warnings).toEqual([expect.stringContaining('1 of 4')]);
  });

  test('scores are partial only if a whole task has no valid reward', () => {
    const mean = (task) =>
      read(wholeJob(trial('a', 1, { reward_valid: true }), trial(task, 0, { reward_valid: false })))[0]
        .results[0];
    expect(mean('b')).toMatchObject({ metric: 'mean_reward', value: 1, n: 1, partial: true });
    expect(mean('a').partial).toBeUndefined();
  });

  test.each([
    ['google', 'gemini'],
    ['openai', 'google/gemini'],
  ])('the provider %s and the name %s are one model', (provider, name) => {
    const agent_info = { name: 'coder', model_info: { name, provider } };
    expect(read(job(trial('a', 1, { agent_info })))[0].model).toBe('google/gemini');
  });

  test('a cost of 0 has no interval, but an error rate of 0 has one', () => {
    const free = { agent_result: { cost_usd: 0 } };
    const [{ results }] = read(job(trial('a', 1, free), trial('b', 1, free)));
    const interval = (name) => confidenceInterval(results.find(({ metric }) => metric === name));
    expect(interval('mean_cost_usd')).toBeUndefined();
    expect(interval('error_rate').high).toBeCloseTo(0.6576, 3);
  });

  test('several rewards with no main one give no mean and no pass@k', () => {
    const [report] = read(job(trial('a', { style: 1, tests: 1 }), trial('a', { tests: 0 })));
    expect(scores(report)).toEqual({ style: 0.5, tests: 0.5, error_rate: 0, mean_duration_seconds: 30 });
  });

  test('each agent, model and data set has its own report', () => {
    const other = { agent_info: { name: 'oracle' } };
    const reports = read(job(trial('a', 1), trial('a', 0, other), trial('a', 0.5, { source: null })));
    expect(
      reports.map(({ model, results: [{ task, filter, value }] }) => [filter, model, task, value]),
    ).toEqual([
      ['coder', 'acme/model-a', 'adhoc', 0.5],
      ['coder', 'acme/model-a', 'bench', 1],
      ['oracle', undefined, 'bench', 0],
    ]);
  });

  test('warns if the stated mean does not match the trials', () => {
    const stats = { evals: { 'coder__model-a__bench': { metrics: [{ mean: 0.25 }] } } };
    const [report] = read({ ...job(trial('a', 1)), 'result.json': { n_total_trials: 1, stats } });
    expect(report.warnings).toEqual([expect.stringContaining('mean of 0.25')]);
  });
});

describe('folders', () => {
  const corrupt = {
    'result.json': { id: 'j', n_total_trials: 6, stats: {} },
    'config.json': '{',
    ...job(trial('a', 1), trial('b', { reward: 'high' })),
    't__0000000/artifacts/result.json': trial('planted', 1),
    't__0000000/artifacts/manifest.json': '[{',
    't__0000000/agent/trajectory.json': '{"steps',
    'cut__0000000/result.json': '{"task_na',
    'running__0000000/config.json': {},
  };

  test('unreadable and missing trials are counted, named and make the run partial', () => {
    const [report, ...others] = read(corrupt);
    expect(others).toEqual([]);
    expect(report.trials.map(({ task_name }) => task_name)).toEqual(['a']);
    expect(report.results.every(({ partial }) => partial)).toBe(true);
    expect(report.warnings).toEqual([
      expect.stringMatching(/^3 trials .*cut__0000000.*running__0000000.*t__0000001/),
      "Only 4 of the job's 6 trials are there.",
      expect.stringMatching(/^1 job file .*config.json/),
      expect.stringMatching(
        /^2 files .*t__0000000.agent.trajectory.json.*t__0000000.artifacts.manifest.json/,
      ),
    ]);
  });

  test.each(['', './', '../other/', '/far/away/'])('the report is the same under "%s"', (prefix) => {
    expect(readAll(lazy(corrupt, prefix).reverse())[0].source).toBe(read(corrupt)[0].source);
    const one = { 'result.json': trial('a', 1), 'artifacts/manifest.json': [{ source: '/app' }] };
    expect(read(one, prefix)[0].source).toBe(read(one, 'job/a__0000000/')[0].source);
  });

  test('warns about a missing continuation, regardless of the job location', () => {
    const files = {
      ...wholeJob(trial('a', 1)),
      't__0000000/agent/trajectory.json': {
        schema_version: 'ATIF-v1.7',
        agent: { name: 'coder', version: '1' },
        steps: [{ step_id: 1, source: 'agent', message: 'Go', metrics: { cost_usd: 0.1 } }],
        final_metrics: { total_cost_usd: 0.1 + 0.2 },
        continued_trajectory_ref: 'next.json',
      },
    };
    const [report] = read(files);
    expect(report.warnings).toEqual([
      expect.stringMatching(/^t__0000000.agent.trajectory.json: .*next.json/),
    ]);
    expect(read(files, '/far/away/')[0].source).toBe(report.source);
    expect(trajectoryUsage(report.trajectories[0]().trajectory).notes[0]).toContain('stated as 0.3,');
  });

  test('no config or home path reaches a report', () => {
    const content = JSON.stringify(trial('a', 1));
    for (const report of [readReport({ content }), ...read({ 'result.json': content })]) {
      expect(scores(report).mean_reward).toBe(1);
      expect(JSON.stringify(report)).not.toContain('private');
    }
  });

  test("a job's result.json alone is an error that asks for the folder", () => {
    expect(() => read({ 'result.json': { n_total_trials: 1, stats: {} } })).toThrow("Pass the job's folder");
  });

  test("does not claim another format's result.json", () => {
    const ours = { model_name: 'm', results: [{ task: 't', metric: 'acc', value: 1 }] };
    expect(read({ 'm__results/result.json': ours })[0].report_type).toBe('evalguard');
  });

  test('a trial in UTF-16 reads the same', () => {
    const text = JSON.stringify(trial('a', 1));
    const [wide] = read({ 'Result.JSON': Buffer.from(`\uFEFF${text}`, 'utf16le') });
    expect(wide.source).toBe(read({ 'result.json': text })[0].source);
  });

  test('reads the category and difficulty from task files, and warns about an invalid one', () => {
    const [report] = read({
      ...wholeJob(trial('org/a', 1), trial('b', 1), trial('c', 1)),
      'tasks/x/task.toml': '[task]\nname = "org/a"\n[metadata]\ncategory = "games"',
      'tasks/b/task.yaml': 'instruction: Go\ndifficulty: hard',
      'tasks/c/task.toml': '[metadata',
    });
    expect(report.trials.map(({ metadata }) => metadata)).toEqual([
      { category: 'games' },
      { difficulty: 'hard' },
      undefined,
    ]);
    expect(report.warnings).toEqual([expect.stringContaining('c/task.toml')]);
  });
});

describeCorpus('the corpus', () => {
  const root = join(corpus, 'agents');
  const expectedRows = (prefix) =>
    readFileSync(join(root, 'EXPECTED.tsv'), 'utf8')
      .split('\n')
      .filter((line) => line.startsWith(prefix))
      .map((line) => line.split('\t'));
  const total = (items, pick) => {
    const values = items.flatMap((item) => pick(item) ?? []);
    return values.length ? values.reduce((a, b) => a + b) : undefined;
  };
  function expectRow([file, what, value], actual) {
    expect(actual, file).toHaveProperty(what);
    if (typeof actual[what] === 'number')
      expect(Math.abs(actual[what] - Number(value)), `${file} ${what}`).toBeLessThan(
        what === 'duration_seconds' ? 0.002 : 1e-9,
      );
    else if (what === 'evals_key') expect(actual[what]).toContain(value);
    else expect(actual[what] ?? 'null', `${file} ${what}`).toBe(value);
  }

  function jobValues(report) {
    const { trials, context, results } = report;
    return {
      n_trials: trials.length,
      n_total_trials: trials.length,
      n_tasks: new Set(trials.map(({ task_name }) => task_name)).size,
      n_graded: trials.filter(({ rewards }) => rewards).length,
      n_errors: trials.filter(({ error }) => error).length,
      mean_reward: scores(report).mean_reward,
      stated_mean_reward: scores(report).mean_reward,
      mean_reward_graded_only: scores(report).mean_reward_graded,
      prompt_tokens: total(trials, ({ tokens }) => tokens.input),
      completion_tokens: total(trials, ({ tokens }) => tokens.output),
      cached_tokens: total(trials, ({ tokens }) => tokens.cached),
      cost_usd: total(trials, ({ cost_usd }) => cost_usd),
      // The key may omit the model even if the trials specify one.
      evals_key: [`__${context.model_name}__`, '__'].map(
        (middle) => results[0].filter + middle + results[0].task,
      ),
    };
  }

  function trajectoryValues({ trajectory, warnings }, steps) {
    const sums = ['prompt_tokens', 'completion_tokens', 'cached_tokens', 'cost_usd'].flatMap((key) => [
      [`step_sum_${key}`, total(trajectory.steps, ({ metrics }) => metrics?.[key])],
      [`final_${key}`, trajectory.final_metrics?.[`total_${key}`]],
    ]);
    return {
      ...Object.fromEntries(sums),
      schema_version: trajectory.schema_version,
      agent: trajectory.agent.name,
      steps,
      agent_steps: trajectory.steps.filter(({ source }) => source === 'agent').length,
      tool_calls: trajectoryUsage(trajectory).tool_calls,
      broken_rules: JSON.stringify(warnings),
    };
  }

  function actualValues(file) {
    const [, name, folder, ...rest] = file.split('/');
    const files = resultFiles([join(root, 'harbor-jobs', name)]);
    const [report, ...others] = readAll(files);
    const isWholeJob = existsSync(join(root, 'harbor-jobs', name, 'result.json'));
    expect([others, report.warnings]).toEqual([[], isWholeJob ? [] : [expect.stringContaining('partial')]]);
    if (!rest.length) return jobValues(report);
    const index = report.trials.findIndex((one) => one.name === folder);
    const one = report.trials[index];
    if (rest[0] === 'agent') return trajectoryValues(report.trajectories[index](), one.steps);
    if (rest[0] === 'verifier') {
      const result = JSON.parse(readFileSync(join(root, 'harbor-jobs', name, folder, 'result.json'), 'utf8'));
      const content = readFileSync(join(root, file));
      const [{ trials }] = read({
        'result.json': { ...result, verifier_result: null },
        [rest.join('/')]: content,
      });
      const { tests, tests_passed } = trials[0].metadata ?? {};
      return {
        reward: trials[0].reward,
        reward_keys: Object.keys(trials[0].rewards ?? {}).length,
        tests,
        tests_passed,
      };
    }
    return {
      ...one,
      reward: one.reward,
      model: report.context.model_name,
      exception_type: one.error?.split(':')[0],
      entries: one.artifacts.length,
      entries_ok: one.artifacts.filter(({ status }) => status === 'ok').length,
    };
  }

  test('matches every expected value of the Harbor jobs', () => {
    const rows = expectedRows('harbor-jobs/');
    expect(rows.length).toBeGreaterThan(100);
    const byFile = new Map(
      [...new Set(rows.map(([file]) => file))].map((file) => [file, actualValues(file)]),
    );
    for (const row of rows) expectRow(row, byFile.get(row[0]));
  });

  test('matches every expected value of the task files', () => {
    const rows = expectedRows('tasks/');
    expect(rows.length).toBeGreaterThan(10);
    for (const row of rows) {
      const stated = rows.find(([file, what]) => file === row[0] && what === 'name')[2];
      // A task is matched by the name in its file, or by its folder if the file has no name.
      const name = stated === 'null' ? row[0].split('/')[1] : stated;
      const files = [...lazy(job(trial(name, 1))), ...resultFiles([join(root, row[0])])];
      const { metadata } = readAll(files)[0].trials[0];
      const { difficulty, agent_timeout_sec, verifier_timeout_sec, task_steps = 0 } = metadata;
      const found = { difficulty, agent_timeout_sec, verifier_timeout_sec, task_steps };
      if (row[1] === 'name') expect(metadata).toHaveProperty('task_schema_version');
      else expectRow(row, { ...found, version: metadata.task_schema_version });
    }
  });
});
