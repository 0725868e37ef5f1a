import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readReport } from '../../../src/formats';
import { corpus, describeCorpus } from '../../support/paths';

const read = (document) => readReport({ content: JSON.stringify(document) });
const results = { t: { 'acc,none': 0.5 } };

it.each([
  [{ model_name: 'a/b', config: { model_args: 'pretrained=c/d' } }, 'a/b'],
  [{ model_name: '', config: { model_args: 'pretrained=c/d, peft=e/f' } }, 'e/f'],
  [{ model_name: 'x7k2m9qa', config: { model_args: { engine: 'e', model: 'm:1b' } } }, 'm:1b'],
  [{ config: { model_args: '{"password": 1234, "model": "m"}' } }, 'm'],
  [{ config: { model: 'gpt2' } }, undefined],
])('finds the model of %j', (run, model) => expect(read({ results, ...run }).model).toBe(model));

it.each([
  [10, undefined, true],
  [[null, 10], undefined, true],
  [[null], undefined, undefined],
  [null, undefined, undefined],
  [200, { original: 24, effective: 24 }, undefined],
  [null, { original: 24, effective: 5 }, true],
])('with the limit %j and the counts %j, partial is %s, for the group too', (limit, t, partial) => {
  const run = { results, groups: { g: results.t }, group_subtasks: { g: ['t', 'g'] }, config: { limit } };
  expect(read({ ...run, 'n-samples': { t } }).results.map((result) => result.partial)).toEqual([
    partial,
    partial,
  ]);
});

it('takes directions from the file, except for ter', () => {
  const report = read({
    results: { t: { 'a,none': 1, 'b,none': 1, 'c,none': 1, 'ter,none': 1, samples: 9 } },
    higher_is_better: { t: { a: true, ter: true } },
    configs: { t: { metric_list: [{ metric: 'b', higher_is_better: false }] } },
  });
  expect(report.results.map(({ direction }) => direction)).toEqual([
    'higher_is_better',
    'lower_is_better',
    undefined,
    'lower_is_better',
  ]);
});

it('skips bare NaN and Infinity with a warning, and keeps those words inside strings', () => {
  const content = '{"results": {"NaN \\" x": {"a": NaN, "b": -Infinity, "c": 0, "c_stderr": NaN}}}';
  const report = readReport({ content });
  expect(report.results).toEqual([{ task: 'NaN " x', metric: 'c', value: 0 }]);
  expect(report.warnings).toEqual([
    expect.stringMatching(/2 non-numeric values.*a is "NaN".*b is "-Infinity"/),
  ]);
});

it('reads __proto__ as a task and a metric', () => {
  expect(readReport({ content: '{"results": {"__proto__": {"__proto__": 1}}}' }).results).toEqual([
    { task: '__proto__', metric: '__proto__', value: 1 },
  ]);
});

describeCorpus('real files', () => {
  const bytes = (name) => readFileSync(join(corpus, 'lm-eval', name));
  const open = (name) => readReport({ content: bytes(name) });

  it('match every expected value', () => {
    const lines = bytes('EXPECTED.tsv').toString().split('\n').slice(1);
    const rows = lines
      .filter((line) => line && !line.startsWith('lighteval'))
      .map((line) => line.split('\t'));
    expect(rows.length).toBeGreaterThan(80);
    // The table omits a group's n, which is its sample_count or the sum of its tasks' n-samples.
    const sumOfTasks = (run, task) =>
      run.group_subtasks?.[task]?.length
        ? run.group_subtasks[task].reduce((sum, member) => sum + sumOfTasks(run, member), 0)
        : run['n-samples']?.[task]?.effective;
    const statedCounts = { negotiationtom: 40, bbh_zeroshot_subset: 29 };
    const finite = (text) => (text && Number.isFinite(Number(text)) ? Number(text) : undefined);
    for (const [file, task, metric, filter, value, stderr, n] of rows) {
      const found = open(file).results.filter(
        (result) =>
          result.task === task &&
          (!metric || (result.metric === metric && (result.filter ?? 'none') === (filter || 'none'))),
      );
      const count =
        statedCounts[task] ?? finite(n) ?? (sumOfTasks(JSON.parse(open(file).source), task) || undefined);
      const isScore = finite(value) !== undefined && metric !== 'bypass';
      expect(
        found.map((result) => [result.value, result.stderr, result.n]),
        `${file} ${task} ${metric}`,
      ).toEqual(isScore ? [[finite(value), finite(stderr), count]] : []);
      expect(
        open(file).results.filter((result) => /_stderr$|^(alias|name|sample_.*| )$/.test(result.metric)),
      ).toEqual([]);
    }
  });

  it.each([
    ['alias-only-rows', { results: [], warnings: ['The file contains no scores.'] }],
    ['blank-group-row', { warnings: [] }],
    ['bypass-999', { warnings: expect.arrayContaining([expect.stringContaining('placeholder')]) }],
    ['nan-infinity-mixed-tasks', { warnings: [expect.stringContaining('mae is "Infinity"')] }],
    ['empty-model-name-perplexity', { model: 'Qwen/Qwen3-8B' }],
    ['v0412-dummy-model', { model: undefined, warnings: [expect.stringContaining('qdpv68r5')] }],
    ['bare-results-map', { model: undefined }],
    ['v03-no-model-args-no-stderr', { model: 'stabilityai/stablelm-base-alpha-3b-v2' }],
    ['local-completions-mmlu-limit', { model: 'qwen2.5:1.5b-instruct-q4_K_M' }],
    ['path-model-name', { model: expect.stringMatching(/^\/.*\/NorOLMo-step-2000$/) }],
    ['inline-samples', { source: expect.not.stringContaining('"samples":') }],
  ])('%s', (name, expected) => expect(open(`${name}.json`)).toMatchObject(expected));

  it.each([
    ['local-completions-fractional-limit', true],
    ['local-completions-mmlu-limit', true],
    ['mmlu-nested-groups', undefined],
  ])('%s has partial %s throughout', (name, partial) => {
    expect([...new Set(open(`${name}.json`).results.map((result) => result.partial))]).toEqual([partial]);
  });

  it('list nested groups once each, with their members', () => {
    const { tasks } = open('mmlu-nested-groups.json');
    expect(tasks).toHaveLength(57 + 4 + 1);
    expect(tasks.find(({ task_ref }) => task_ref === 'mmlu').subtasks).toHaveLength(4);
  });
});
