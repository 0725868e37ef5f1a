import { describe, expect, it } from 'vitest';
import { FormatError } from '../../../src/parsing/error';
import { readFiles, soleReport, valuesByMetric } from '../agent-files';

const read = (trials) => soleReport({ 'trials.json': trials });
const rated = (rating) => [{ label: 'safe', rating, reasoning: 'Seen.' }];
const trajectory = {
  schema_version: 'ATIF-v1.7',
  agent: { name: 'scout', version: '1', model_name: 'acme/m' },
  steps: [{ step_id: 1, source: 'user', message: 'Go' }],
};

describe('elluminate-style trial results', () => {
  it('averages each field over the trials that have it, and accepts ratings in any letter case', () => {
    const report = read([
      { task_name: 'a', reward: 1, cost_usd: 0.5, input_tokens: 10, criterion_ratings: rated('yes') },
      { task_name: 'b', reward: 0.5, cost_usd: null, duration_seconds: 4, criterion_ratings: rated('No') },
      { task_name: 'c', error: 'Timed out', criterion_ratings: rated('YES') },
      { task_name: 'd' },
    ]);
    expect(report.report_type).toBe('elluminate');
    expect(valuesByMetric(report)).toEqual({
      mean_reward: 0.75,
      mean_reward_graded: 0.75,
      safe: 2 / 3,
      error_rate: 0.25,
      mean_cost_usd: 0.5,
      mean_input_tokens: 10,
      mean_duration_seconds: 4,
    });
    expect(report.trials[1].ratings).toEqual(rated('NO'));
    expect(report.trials[3]).toEqual({ task_name: 'd', tokens: {} });
    expect(report.warnings).toEqual([]);
  });

  it('converts trajectories and messages on demand', () => {
    const report = read([
      { task_name: 'a', reward: 1, trajectory },
      { task_name: 'b', messages: [{ role: 'user', content: 'Hi' }] },
      { task_name: 'c', trajectory: { ...trajectory, schema_version: 'ATIF-v9.0' } },
      { task_name: 'd' },
    ]);
    const [atif, messages, unsupported, none] = report.trajectories;
    expect([atif, messages].map((one) => one().trajectory.steps[0].message)).toEqual(['Go', 'Hi']);
    expect(unsupported).toThrow(FormatError);
    expect(none).toBeUndefined();
    expect([report.model, report.results[0].filter]).toEqual(['acme/m', 'scout']);
  });

  it('counts and lists the trials and ratings that cannot be read', () => {
    const report = read([
      { task_name: 'a', reward: 1, criterion_ratings: rated('maybe') },
      { task_name: 'b', reward: 'high' },
      { reward: 0 },
    ]);
    expect(report.trials).toHaveLength(1);
    expect(report.results[0].partial).toBe(true);
    expect(report.warnings).toEqual([
      expect.stringMatching(
        /^2 trials could not be read. Trial 2 \("b"\): reward must be .* Trial 3: task_name is required/,
      ),
      expect.stringMatching(/^1 rating could not be read. .*"safe" must be YES or NO/),
    ]);
  });

  it('accepts a single trial, but not other objects with a task_name', () => {
    expect(valuesByMetric(read({ task_name: 'a', reward: 1 })).mean_reward).toBe(1);
    expect(readFiles({ 'config.json': { task_name: 'a', retries: 3 } })).toEqual([]);
  });
});
