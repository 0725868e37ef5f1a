import { describe, expect, it } from 'vitest';
import { readReport } from '../../../src/formats/convert';
import { describeCorpus } from '../../support/paths';
import { corpusFiles, expectedRows, readFiles, soleReport, valuesByMetric } from '../agent-files';

const record = (already_eval_num, score, more = {}) => ({
  observation_type: 'eval',
  success: true,
  overall_score: score,
  already_eval_num,
  metric_0: { eval_results: { score, ...more } },
});
const pastLimit = { observation_type: 'eval', success: true, overall_score: 0, already_eval_num: 4 };
const lines = (...records) => records.map((one) => JSON.stringify(one)).join('\r\n');

describe('InnovatorBench records', () => {
  const records = [record(1, 20), record(2, 65), record(3, 40), pastLimit];

  it.each([
    ['a list', { 'records.json': records }],
    ['a list in another order', { 'records.json': [...records].reverse() }],
    ['JSON Lines', { 'records.jsonl': lines(...records, { observation_type: 'command' }) }],
    ['UTF-16', { 'records.jsonl': Buffer.from(`\uFEFF${lines(...records)}`, 'utf16le') }],
    ['one file per record', Object.fromEntries(records.map((one, index) => [`task_3/${index}.json`, one]))],
  ])('reads the final and best scores from %s', (_, files) => {
    const report = soleReport(files);
    expect(report.report_type).toBe('innovator-bench');
    expect(valuesByMetric(report)).toEqual({ score: 40, best_score: 65, error_rate: 0 });
    expect(report.warnings).toEqual([]);
  });

  it('does not treat a score of 1 as a pass, and caps a sum at 100', () => {
    expect(soleReport({ 'one.json': record(1, 1) }).trials).toMatchObject([{ outcome: 'scored', reward: 1 }]);
    const two = { ...record(1, 70), overall_score: null, metric_1: { eval_results: { score: 60 } } };
    expect(valuesByMetric(soleReport({ 'one.json': two })).score).toBe(100);
  });

  it('distinguishes a crash and a rejected request from a real zero', () => {
    const crashed = soleReport({ 'one.json': record(1, 0, { error: 'No output' }) });
    expect(crashed.trials).toMatchObject([{ reward: 0, error: 'No output' }]);
    expect(crashed.warnings[0]).toContain('crashed');
    const rejected = soleReport({ 'one.json': pastLimit });
    expect(rejected.trials[0].outcome).toBe('ungraded');
    expect(valuesByMetric(rejected)).not.toHaveProperty('score');
  });

  it('starts a new attempt when the count resets', () => {
    const { trials } = soleReport({ 'all.json': [record(1, 10), record(2, 30), record(1, 50)] });
    expect(trials.map(({ reward }) => reward)).toEqual([30, 50]);
  });

  it("averages a folder's tasks and lists unreadable records, regardless of the folder's location", () => {
    const files = {
      'task_1.jsonl': `${lines(record(1, 80), record(2, 60))}\n{"observation_type": "ev`,
      'task_2.json': record(1, 20),
      'task_3.json': '',
    };
    const report = soleReport(files);
    expect(report.trials.map(({ task_name }) => task_name)).toEqual(['task_1', 'task_2']);
    expect(valuesByMetric(report)).toMatchObject({ score: 40, best_score: 50 });
    expect(report.warnings[0]).toMatch(
      /^2 records could not be read. task_1.jsonl line 3.* task_3.json: It is empty/,
    );
    expect(report.results[0].partial).toBe(true);
    expect(soleReport(files, '/else/where/').source).toBe(report.source);
  });

  it('identifies a task config, and skips one found in a folder', () => {
    const content = 'task_name: task_1\nmax_working_time: 60\nmax_steps: 5\n';
    expect(() => readReport({ content })).toThrow('This is an InnovatorBench task config');
    expect(readFiles({ 'task_1.yaml': content })).toEqual([]);
  });
});

describeCorpus('real InnovatorBench configs', () => {
  it('are identified with their expected values', () => {
    const rows = expectedRows('innovator/');
    expect(rows.length).toBeGreaterThan(0);
    for (const [path, what, value] of rows) {
      const content = corpusFiles('innovator')[path.split('/')[1]];
      expect(() => readReport({ content })).toThrow(`${what} "${value}"`);
    }
  });
});
