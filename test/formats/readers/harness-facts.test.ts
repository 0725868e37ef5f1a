import { describe, expect, it } from 'vitest';
import { buildCard } from '../../../src/core/card';
import { modelNamed } from '../../../src/core/model-name';
import { resultsOfReport } from '../../../src/core/results';
import { readReport, readReports } from '../../../src/formats';
import { cardHuggingFace } from '../../../src/render/card-hf';
import { withFacts } from '../../../src/service/report-facts';
import { memoryResults } from '../../../src/service/sources/memory';
import { helmRun, lazy, samples } from '../samples';

const read = (document, name?: string) =>
  readReport({ name, content: typeof document === 'string' ? document : JSON.stringify(document) });
const load = (report, model?: string) => memoryResults([], () => {}).add(report, { model });
const harness = (row, more = {}) => ({ model_name: 'acme/chat', results: { quiz: row }, ...more });
const counts = { 'n-samples': { quiz: { original: 1000, effective: 1000 } } };

describe('lm-eval and its forks', () => {
  it('skips a RULER length that was not run, in a task and in the mean of its group', () => {
    const { results, unscored } = read({
      results: {
        all: { '4096,none': -0.1 },
        a: { '4096,none': -1, '8192,none': 0.9 },
        b: { '4096,none': 0.8 },
        c: { 'mcc,none': -1 },
      },
      group_subtasks: { all: ['a', 'b'] },
    });
    expect(results.map(({ value }) => value)).toEqual([0.9, 0.8, -1]);
    expect(unscored).toBeUndefined();
  });

  it('does not give one RULER length the examples of all lengths', () => {
    const { results } = read(harness({ '4096,none': 0.9, '8192,none': 0.8 }, counts));
    expect(results.map(({ n }) => n)).toEqual([undefined, undefined]);
  });

  it.each([
    [
      0.6,
      { 'acc_stderr,none': 'N/A', 'acc_stderr_clt,none': 0.0155, 'acc_stderr_clustered,none': 'N/A' },
      0.0155,
    ],
    [0.6, { 'acc_stderr,none': 0.0155, 'acc_stderr_clustered,none': 0.03 }, 0.03],
    [60, { 'acc_stderr_clt,none': 0.0155 }, undefined],
    [60, { 'acc_stderr_clt,none': 1.55, paired_pvalue: 0.2, 'acc_internal_variance,none': 0.1 }, 1.55],
  ])("reads lmms-eval's score %d with %j", (value, spreads, stderr) => {
    expect(read(harness({ 'acc,none': value, ...spreads }, counts)).results).toMatchObject([
      { value, stderr },
    ]);
  });

  it.each([
    [{ examples: [{}], num_total: 500, num_solved: 425, accuracy: 0.85 }, 'accuracy'],
    [
      {
        num_total: 500,
        solved_avg: 425,
        run_stats: [],
        accuracy_avg: 0.85,
        accuracy_std_err: 0.002,
        num_repeat: 3,
      },
      'accuracy_avg',
    ],
  ])("reads one score from evalchemy's %j", (row, metric) => {
    expect(read(harness(row))).toMatchObject({
      results: [{ metric, n: 500, stderr: undefined }],
      warnings: [],
    });
  });

  it("prefers lmms-eval's own date to the file's name", () => {
    const report = read(
      harness({ 'acc,none': 1 }, { date: '20260401_100000' }),
      'results_2020-01-01T00-00-00.json',
    );
    expect(report.created_at).toBe('2026-04-01T10:00:00.000Z');
  });

  it('reads inline samples without their text, and survives invalid ones', () => {
    const line = (doc_id, acc) => ({ doc_id, doc: 'private', metrics: ['acc'], filter: 'none', acc });
    const withLines = (...quiz) => read(harness({ 'acc,none': 0.5 }, { samples: { quiz } }));
    const report = withLines(line(0, 1), line(1, 0));
    expect(report.samples).toMatchObject([
      { example_id: '0', value: 1 },
      { example_id: '1', value: 0 },
    ]);
    expect(JSON.stringify(report)).not.toContain('private');
    expect(withLines(line(0, 1), 7).warnings).toEqual([expect.stringContaining('inline samples of "quiz"')]);
  });
});

it.each(['lm-eval', 'lighteval'])("keeps the date in a %s file's name, and the report id", async (type) => {
  const named = read(samples[type], '2020-01-01T00-00-00/results_2026-03-04T05-06-07.250000.json');
  const uploaded = await load(read(named.source));
  expect(uploaded).toMatchObject({ created_at: '2026-03-04T05:06:07.250Z', undated: undefined });
  const unnamed = await load(read(samples[type], '2020-01-01T00-00-00/results.json'));
  expect(unnamed).toMatchObject({ id: uploaded.id, undated: true });
});

it.each([
  [10, 1000, 10, 10, true],
  [10, undefined, 10, 10, true],
  [10, -1, -1, undefined, true],
  [10, 10, 10, 10, undefined],
  [null, 1000, 990, 990, undefined],
])(
  'reads lighteval with max_samples %s and %s documents',
  (max_samples, original_num_docs, effective_num_docs, n, partial) => {
    const report = read({
      config_general: { max_samples },
      results: { 'quiz|0': { acc: 0.9 } },
      config_tasks: { 'quiz|0': { original_num_docs, effective_num_docs, version: 2 } },
    });
    expect(report).toMatchObject({ results: [{ n, partial }], tasks: [{ version: '2' }] });
  },
);

it('marks a stored lighteval score as partial, though it was stored without its filter', async () => {
  const fresh = read({ config_general: { max_samples: 10 }, results: { 'quiz|5': { acc: 0.9 } } });
  const stored = {
    ...(await load(fresh, 'acme/chat')),
    results: [{ task: 'quiz', metric: 'acc', value: 0.9 }],
  };
  expect(withFacts(stored, fresh).results).toEqual([
    { ...stored.results[0], filter: '5-shot', partial: true, setup: { n_shot: 5 } },
  ]);
});

describe('HELM', () => {
  const instance = (instance_id, mean, more = {}) => ({
    instance_id,
    stats: [{ name: { name: 'exact_match', split: 'test' }, count: 1, mean }],
    ...more,
  });
  const readRun = (instances?: string) =>
    [...readReports(lazy({ ...helmRun, ...(instances && { 'run/per_instance_stats.json': instances }) }))][0]
      ?.report;

  it('reads per-instance scores, and keeps the report id', async () => {
    const instances = [1, 0, 1, 0].map((value, index) => instance(`id${index}`, value));
    const report = readRun(
      JSON.stringify([...instances, instance('id0', 0, { perturbation: { name: 'typos' } })]),
    );
    expect(report?.samples?.map(({ value }) => value)).toEqual([1, 0, 1, 0]);
    expect(report?.results).toMatchObject([{ n: 4, stderr: expect.closeTo(Math.sqrt(0.25 / 3)) }]);
    expect((await load(report)).id).toBe((await load(readRun())).id);
  });

  it.each(['[{', JSON.stringify([instance('id0', 1)])])('warns about the instances %s', (instances) => {
    expect(readRun(instances)).toMatchObject({
      results: [{ n: 40 }],
      warnings: [expect.stringContaining('per_instance_stats')],
    });
  });
});

describe('Every Eval Ever', () => {
  const entry = (config, uncertainty = {}) => ({
    evaluation_name: 'quiz',
    evaluation_result_id: `acme__chat/1#${JSON.stringify(config)}`,
    metric_config: { metric_id: 'm', lower_is_better: false, ...config },
    score_details: { score: 0.8, uncertainty },
  });
  const results = (...evaluation_results) => read({ schema_version: '0.3.0', evaluation_results }).results;

  it('identifies a score by its parameters, whatever else is in the file', () => {
    const [one, ten] = [1, 10].map((k) => entry({ metric_parameters: { k } }));
    expect(results(one, ten)).toEqual([...results(one), ...results(ten)]);
    expect(results(ten)).toMatchObject([{ filter: 'k=10', setup: { metric_parameters: { k: 10 } } }]);
  });

  it('ignores a placeholder direction and a measure of spread', () => {
    const [unknown, spread] = ['unknown', 'not_applicable'].map((polarity) =>
      entry({ additional_details: { polarity } }),
    );
    expect(results(unknown, spread)).toMatchObject([{ direction: undefined }]);
  });

  it.each([
    [{ confidence_interval: { lower: 0.702, upper: 0.898 } }, 0.05],
    [{ confidence_interval: { lower: 0.71775, upper: 0.88225, confidence_level: 0.9 } }, 0.05],
    [{ standard_deviation: 0.4, num_samples: 100 }, 0.04],
    [{ standard_deviation: 0.4 }, undefined],
  ])('derives the standard error from %j', (uncertainty, stderr) => {
    expect(results(entry({}, uncertainty))).toMatchObject([{ stderr: stderr && expect.closeTo(stderr, 4) }]);
  });
});

describe('Hugging Face', () => {
  it('keeps the notes of a single score', () => {
    expect(read('- {dataset: {id: a/b}, value: 48, notes: with tools}').results).toMatchObject([
      { filter: 'with tools' },
    ]);
  });

  it.each([
    { task: 'glue:sst2', filter: 'validation' },
    { task: 'acme/quiz:a:b', filter: 'strict-match', stderr: 0.02, n: 400 },
    { task: 'quiz:default', partial: true },
    { task: 'Quiz (hard)', filter: 'k=1', partial: true, direction: 'lower_is_better' },
  ])('reads back the card of %j', async (fields) => {
    const results = [{ metric: 'm', value: 0.8, ...fields }];
    const report = await load(read({ model_name: 'acme/chat', results }));
    const model = { id: 'acme/chat', name: 'chat', namespace: 'acme' };
    expect(read(cardHuggingFace(buildCard({ model, results: resultsOfReport(report) }))).results).toEqual(
      results,
    );
  });
});

describe('a model that is named by a path', () => {
  const run = (model_name) => read(harness({ 'acc,none': 1 }, { model_name }));

  it.each([
    ['/models/run-a/checkpoint-500', 'local/run-a-checkpoint-500'],
    ['C:\\runs\\b\\global_step100\\hf\\', 'local/b-global_step100-hf'],
    ['./checkpoint-500', 'local/checkpoint-500'],
    ['/models/bestchat-7b', 'local/bestchat-7b'],
    ['/hub/models--acme--chat-1b/snapshots/0123abc', 'acme/chat-1b'],
  ])('%s is %s', (path, id) => {
    expect(modelNamed(path).model?.id).toBe(id);
  });

  it('keeps the report id of its last part', async () => {
    const report = run('/models/run-a/checkpoint-500');
    expect((await load(report)).id).toBe((await load(report, 'local/checkpoint-500')).id);
  });

  it('warns once when two paths give one model', async () => {
    const warnings: string[] = [];
    const results = memoryResults([], (warning) => warnings.push(warning));
    for (const path of ['/a/chat', '/a/chat/', '/b/chat', '/b/chat']) await results.add(run(path), {});
    expect(warnings).toEqual([expect.stringContaining('"/a/chat" and "/b/chat"')]);
  });
});
