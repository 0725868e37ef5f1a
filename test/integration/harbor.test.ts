import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resultFiles } from '../../src/catalog/result-files';
import { readReports } from '../../src/formats/convert';
import { checkout, tempFolder } from '../support/paths';
import { pythonWith } from '../support/python';

test("a job written by Harbor's classes gets the same scores as Harbor computes", async () => {
  const folder = tempFolder();
  const python = await pythonWith('harbor', { minMinorVersion: 12 });
  execFileSync(python, [join(checkout, 'test/integration/harbor_job.py'), folder]);
  const { stats } = JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8'));

  const outcomes = [...readReports(resultFiles([folder]))];
  expect(outcomes.flatMap(({ error }) => error ?? [])).toEqual([]);
  const reports = outcomes.map(({ report }) => report);
  expect(reports).toHaveLength(5);
  expect(Object.keys(stats.evals['steady__model-a__bench'].pass_at_k)).toEqual(['2', '4', '5', '8', '10']);
  expect(Object.keys(stats.evals['flaky__model-a__bench'].pass_at_k)).toEqual(['2', '4', '5', '8']);

  for (const { context, results, trials, warnings, source } of reports) {
    const theirs = stats.evals[`${results[0].filter}__${context.model_name}__${results[0].task}`];
    const { mean, reward, ...named } = theirs.metrics[0];
    const expected = [
      ['mean_reward', mean ?? reward],
      ['mean_reward_graded', mean ?? reward],
      ...Object.entries(named),
      ...Object.entries(theirs.pass_at_k).map(([k, value]) => [`pass@${k}`, value]),
    ];
    const gains = results.filter(({ direction }) => direction === 'higher_is_better');
    expect(gains.map(({ metric, value }) => [metric, value])).toEqual(
      expected.map(([metric, value]) => [metric, expect.closeTo(value, 12)]),
    );
    expect(trials.filter(({ rewards }) => rewards)).toHaveLength(theirs.n_trials);
    expect(results.find(({ metric }) => metric === 'error_rate').value).toBeCloseTo(theirs.n_errors / 30, 12);
    expect(trials[0]).toMatchObject({ steps: 1, duration_seconds: 30, artifacts: [{ status: 'skipped' }] });
    expect(warnings).toEqual(theirs.n_trials < 30 ? [expect.stringContaining('4 of 30')] : []);
    expect(source).not.toContain('private');
  }

  const total = (pick) =>
    reports.flatMap(({ trials }) => trials).reduce((sum, trial) => sum + pick(trial), 0);
  expect(stats).toMatchObject({
    n_input_tokens: total(({ tokens }) => tokens.input),
    n_cache_tokens: total(({ tokens }) => tokens.cached),
    n_output_tokens: total(({ tokens }) => tokens.output),
    cost_usd: total(({ cost_usd }) => cost_usd),
  });
});
