import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readReport, readReports } from '../../../src/formats';
import { corpus, describeCorpus } from '../../support/paths';

const makeRun = (result, more = {}, definition = '') => ({
  taskVersion: { name: 'sums', versionNumber: 1, definition },
  modelVersion: { slug: 'acme/m_1@default' },
  state: 'BENCHMARK_TASK_RUN_STATE_COMPLETED',
  results: [{ type: 'AGGREGATED', ...result }],
  ...more,
});
const read = (run) => readReport({ name: 'a.run.json', content: JSON.stringify(run) });
const values = ({ results }) => Object.fromEntries(results.map(({ metric, value }) => [metric, value]));
const readAll = (files) => [
  ...readReports(
    Object.entries(files).map(([name, run]) => ({
      name,
      found: true,
      read: () => (typeof run === 'string' ? run : JSON.stringify(run)),
    })),
  ),
];
const pair = { numericResult: { value: 8, confidenceInterval: 10 } };

test.each([
  [{ booleanResult: true }, '', 1, {}],
  [{ booleanResult: false }, '', 0, {}],
  [{ numericResult: {} }, '', 0, {}],
  [{ numericResult: { value: 0.7, confidenceInterval: 0.1 } }, '', 0.7, { confidence_interval: 0.1 }],
  [pair, '@task()\ndef f(\n  llm,\n) -> tuple[int, int]:\n  pass', 0.8, { passed: 8, total: 10 }],
  [
    pair,
    'def f() -> tuple[float, float]:\n def g() -> tuple[int, int]: pass',
    8,
    { confidence_interval: 10 },
  ],
])('%j defined as %j scores %d', (result, definition, score, metadata) => {
  const report = read(makeRun(result, {}, definition));
  expect(values(report)).toEqual({ score, error_rate: 0 });
  expect(report).toMatchObject({ report_type: 'kaggle', warnings: [], trials: [{ metadata }] });
});

test('an ambiguous pair keeps both numbers, with a warning', () => {
  expect(read(makeRun(pair))).toMatchObject({
    trials: [{ reward: 8, metadata: { interval_or_total: 10 } }],
    warnings: [expect.stringContaining('(passed, total)')],
  });
});

test.each([
  ['ERRORED', 1],
  ['RUNNING', 0],
])('a run that is %s has no score', (state, error_rate) => {
  const report = read(makeRun({ booleanResult: false }, { state: `BENCHMARK_TASK_RUN_STATE_${state}` }));
  expect(values(report)).toEqual({ error_rate });
  expect(report.warnings).toEqual([expect.stringContaining('no score')]);
});

test('warns about a non-numeric score, and rejects a result of an unknown type', () => {
  expect(read(makeRun({ numericResult: { value: 'NaN' } })).warnings).toEqual([
    expect.stringContaining('NaN'),
  ]);
  expect(() => read(makeRun({ booleanResult: 'yes' }))).toThrow(
    /a\.run\.json: .*not a boolean, number or dict/,
  );
});

test("a dict's numbers are metrics of unknown direction", () => {
  const report = read(makeRun({ dictResult: { loss: 2, error_rate: 0.5, by: { easy: true }, note: 'x' } }));
  expect(values(report)).toEqual({ loss: 2, 'reward:error_rate': 0.5, 'by.easy': 1, error_rate: 0 });
  expect(report.results.find(({ metric }) => metric === 'loss').direction).toBeUndefined();
  expect(values(read(makeRun({ dictResult: { f1: 0.5 } })))).toEqual({ f1: 0.5, error_rate: 0 });
});

test('a dict key does not overwrite an assertion metric with the same name', () => {
  const assertions = [{ expectation: 'correct', status: 'BENCHMARK_TASK_RUN_ASSERTION_STATUS_FAILED' }];
  expect(values(read(makeRun({ dictResult: { correct: 0.5 } }, { assertions })))).toEqual({
    correct: 0.5,
    'criterion:correct': 0,
    assertion_pass_rate: 0,
    error_rate: 0,
  });
  expect(values(read(makeRun({ dictResult: { assertion_pass_rate: 0.5 } }, { assertions })))).toEqual({
    'reward:assertion_pass_rate': 0.5,
    correct: 0,
    assertion_pass_rate: 0,
    error_rate: 0,
  });
});

test('truncates a long name without splitting a character', () => {
  const report = read(
    makeRun({ dictResult: { [`${'k'.repeat(199)}😀`]: 1 } }, { pyRunId: `${'r'.repeat(511)}😀` }),
  );
  expect(report.trials[0].name).toBe('r'.repeat(511));
  expect(values(report)).toEqual({ ['k'.repeat(199)]: 1, error_rate: 0 });
});

test('reports split scores alongside the overall score', () => {
  const results = Object.entries({ PUBLIC: 0.2, AGGREGATED: 0.3, PRIVATE: 0.4 }).map(([type, value]) => ({
    type,
    numericResult: { value },
  }));
  expect(values(read(makeRun({}, { results })))).toMatchObject({
    score: 0.3,
    'public.score': 0.2,
    'private.score': 0.4,
  });
});

test('subruns add to the usage, and conversations stay out of the source', () => {
  const metrics = { inputTokens: 10, outputTokens: 2, inputTokensCostNanodollars: '250000000' };
  const conversations = [{ metrics, requests: [{ metrics, contents: [{ parts: [{ text: 'bulky' }] }] }] }];
  const subruns = [makeRun({ booleanResult: false }, { conversations })];
  const report = read(makeRun({ booleanResult: true }, { conversations, subruns }));
  expect(report.trials).toMatchObject([
    { reward: 1, tokens: { input: 20, output: 4 }, cost_usd: 0.5, metadata: { subruns: [{ reward: 0 }] } },
  ]);
  expect(report.source).not.toContain('bulky');
  expect(readReport({ content: report.source })).toEqual({ ...report, openText: expect.any(Function) });
});

test('groups rows by model, and names a corrupt file', () => {
  const [corrupt, joined, other, ...rest] = readAll({
    'sums-run_param_id_q_1_acme_m_1default.run.json': makeRun({ booleanResult: true }),
    'sums-run_param_id_q_1_acme_m_1default.result.json': 'never opened',
    'sums-run_param_id_q_2_acme_m_1default.run.json': makeRun({ booleanResult: false }),
    'sums-run_param_id_q_3_acme_m_1default.run.json': '{"taskVersion": ',
    'sums-run_param_id_q_1_b.run.json': makeRun({ booleanResult: true }, { modelVersion: { slug: 'b' } }),
    'sums.task.json': { name: 'sums', versionNumber: 1 },
  });
  expect(corrupt.error.message).toContain('q_3');
  expect(joined.report.trials.map(({ task_name }) => task_name)).toEqual(['sums/q_1', 'sums/q_2']);
  expect(joined.report.results[0]).toMatchObject({ metric: 'score', value: 0.5, n: 2, partial: true });
  expect(joined.report.warnings).toEqual([expect.stringContaining('q_3')]);
  expect(other.report).toMatchObject({ model: 'b', trials: [{ task_name: 'sums/q_1' }] });
  expect(rest).toEqual([]);
});

describeCorpus('the corpus', () => {
  test('matches every expected Kaggle value', () => {
    const text = (name) => readFileSync(join(corpus, 'agents', name), 'utf8');
    const rows = text('EXPECTED.tsv')
      .split('\n')
      .filter((row) => row.startsWith('kaggle/'));
    expect(rows.length).toBeGreaterThan(30);
    for (const row of rows) {
      const [name, what, expected] = row.split('\t');
      const content = text(name);
      if (name.endsWith('.task.json')) {
        expect(() => readReport({ name, content })).toThrow('Kaggle task definition');
        const run = read(makeRun({ booleanResult: true }, { taskVersion: JSON.parse(content) }));
        expect(String({ name: run.tasks[0].task_ref, version: run.metadata.task_version }[what])).toBe(
          expected,
        );
        continue;
      }
      for (const report of [readReport({ name, content }), readAll({ [name]: content })[0].report]) {
        const [trial] = report.trials;
        const found = {
          model: report.model,
          result_kind: trial.outcome === 'scored' && 'numericResult',
          result: values(report).score,
          assertions: trial.ratings.length,
          assertions_passed: trial.ratings.filter(({ rating }) => rating === 'YES').length,
          requests: trial.steps,
          prompt_tokens: trial.tokens.input,
          completion_tokens: trial.tokens.output,
          cost_usd: trial.cost_usd,
        }[what];
        if (typeof found === 'number') expect(found, row).toBeCloseTo(Number(expected), 12);
        else expect(found, row).toBe(expected);
      }
    }
  });
});
