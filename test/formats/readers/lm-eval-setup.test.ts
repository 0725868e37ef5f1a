import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readReport } from '../../../src/formats';
import { corpus, describeCorpus } from '../../support/paths';

const read = (document) => readReport({ content: JSON.stringify(document) });
const results = { t: { 'acc,none': 0.5 } };
const setupOf = (run, config?) => read({ results, configs: { t: config }, ...run }).tasks[0].setup;

it('tells a setting that was off from one that the file does not report', () => {
  expect(setupOf({})).toBeUndefined();
  const off = { chat_template: null, system_instruction_sha: null, fewshot_as_multiturn: null };
  expect(setupOf({ ...off, config: { gen_kwargs: {}, model_sha: '' } })).toEqual({
    chat_template: false,
    system_prompt: false,
    fewshot_as_multiturn: false,
    generation: false,
  });
});

it('hashes a template as lm-eval does, and recognises the empty one of an API backend', () => {
  // SHA-256 of "abc", from FIPS 180.
  expect(setupOf({ chat_template: 'abc' })).toEqual({ chat_template: 'ba7816bf8f01cfea' });
  expect(setupOf({ chat_template: '', lm_eval_version: '0.4.9' })).toEqual({ chat_template: true });
});

it('reads generation settings alike from a string and an object, and keeps seeds out of them', () => {
  const task = { output_type: 'generate_until', generation_kwargs: { until: ['Q:'], temperature: 0 } };
  const expected = { generation: { do_sample: true, temperature: 0.6, until: ['Q:'] }, seed: 'generation=7' };
  for (const gen_kwargs of [
    'temperature=0.60,do_sample=True,seed=7',
    { do_sample: true, temperature: 0.6, seed: 7 },
  ])
    expect(setupOf({ config: { gen_kwargs } }, task)).toEqual(expected);
  expect(setupOf({ config: { gen_kwargs: 'top_p=1' } }, { output_type: 'multiple_choice' })).toBeUndefined();
});

it('describes the run', () => {
  const seeds = { random_seed: 0, numpy_seed: 1, torch_seed: null, fewshot_seed: 3 };
  const config = { ...seeds, model_args: 'revision=step9,seed=4', model_revision: 'main', model_sha: 'f00' };
  expect(setupOf({ config })).toEqual({ seed: '0,1,None,3,model=4', revision: 'step9', model_sha: 'f00' });
});

it('gives equal settings to one task on two models and harness versions', () => {
  const run = (model_args, dataset_path, address, more) =>
    setupOf(
      { config: { model_args } },
      {
        dataset_path,
        test_split: 'test',
        custom_dataset: 'def load(): ...',
        doc_to_text: `<function text at ${address}>`,
        filter_list: [{ name: 'f', filter: [{ function: `<function pick at ${address}>` }] }],
        metadata: { version: 1, max_seq_lengths: [4096], ...model_args },
        ...more,
      },
    );
  const old = run({ pretrained: 'a', dtype: 'auto' }, 'gsm8k', '0x7f01', {
    dataset_kwargs: { trust_remote_code: true },
  });
  expect(run({ model: 'b', base_url: 'x' }, 'openai/gsm8k', '0x7e99', { repeats: 1 })).toEqual(old);
  expect(old).toMatchObject({ dataset: 'gsm8k:test', task_args: { max_seq_lengths: [4096] } });
  expect(run({}, 'acme/gsm8k', '0x1', {}).dataset).toBe('acme/gsm8k:test');
});

it('gives a result its metric parameters, and the filter none only where the file says so', () => {
  const report = read({
    results: { t: { 'em,none': 1, 'f1,strict': 1, acc: 1 } },
    configs: { t: { metric_list: [{ metric: 'em', aggregation: 'mean', ignore_case: true }] } },
  });
  expect(report.tasks[0].setup).toEqual({ metric_parameters: false });
  expect(Object.fromEntries(report.results.map(({ metric, setup }) => [metric, setup]))).toEqual({
    em: { filter: 'none', metric_parameters: { ignore_case: true } },
  });
});

it.each([
  [5, 5],
  [0, undefined],
])('a group whose tasks ran 5 and %i shots has n_shot %s, and their counts', (shots, n_shot) => {
  const both = { 'acc,none': 0.5, 'f1,none': 0.5 };
  const report = read({
    results: { all: both, part: results.t, a: both, b: results.t },
    group_subtasks: { all: ['part', 'a'], part: ['a', 'b'] },
    'n-shot': { all: 0, a: 5, b: shots },
    'n-samples': { a: { original: 30, effective: 30 }, b: { original: 20, effective: 12 } },
  });
  const group = report.tasks.find(({ task_ref }) => task_ref === 'all');
  expect([group.n_shot, group.n_samples]).toEqual([n_shot, { original: 50, effective: 42 }]);
  expect(report.results.filter(({ task }) => task === 'all').map(({ n }) => n)).toEqual([42, 30]);
});

it('lists failed scores, but not placeholders or statistics', () => {
  const t = {
    'a,none': 'NaN',
    'b,f': null,
    'bypass,none': 999,
    stats: { mean: 1 },
    'a_stderr,none': 'N/A',
    '': null,
  };
  expect(read({ results: { t } }).unscored).toEqual([
    { task: 't', metric: 'a' },
    { task: 't', metric: 'b', filter: 'f' },
  ]);
});

describeCorpus('real files', () => {
  it('agree on what each task measured', () => {
    const seen = new Map();
    let compared = 0;
    for (const folder of ['lm-eval', 'catalog/reports']) {
      for (const name of readdirSync(join(corpus, folder), { recursive: true, encoding: 'utf8' })) {
        if (!name.endsWith('.json')) continue;
        for (const { task_ref, setup } of readReport({ content: readFileSync(join(corpus, folder, name)) })
          .tasks) {
          if (!setup?.dataset) continue;
          const measured = [setup.dataset, setup.dataset_version, setup.task_args];
          if (seen.has(task_ref)) compared += 1;
          expect(measured, `${name} ${task_ref}`).toEqual(seen.get(task_ref) ?? measured);
          seen.set(task_ref, measured);
        }
      }
    }
    expect(compared).toBeGreaterThan(50);
  });
});
