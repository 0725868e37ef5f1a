import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readReport, readReports } from '../../../src/formats';
import { corpus, describeCorpus } from '../../support/paths';
import { helmRun, lazy, samples } from '../samples';

const read = (content) => readReport({ content });
const up = 'higher_is_better';

it.each([
  [
    'lighteval',
    [
      {
        task: 'quiz:art',
        metric: 'em',
        setup: { n_shot: 0 },
        value: 0.25,
        stderr: 0.1,
        n: 20,
        partial: true,
        direction: up,
      },
      {
        task: 'quiz:art',
        metric: 'em',
        filter: '5-shot',
        setup: { n_shot: 5 },
        value: 0.5,
        stderr: 0.2,
        n: 20,
        partial: true,
        direction: up,
      },
      { task: 'quiz:law', metric: 'em', filter: '5-shot', setup: { n_shot: 5 }, value: 0.75, n: 8 },
      {
        task: 'quiz:_average',
        metric: 'em',
        filter: '5-shot',
        setup: { n_shot: 5 },
        value: 0.625,
        partial: true,
        direction: up,
      },
    ],
    /quiz:law \/ f1 \(5-shot\) is "NaN"/,
  ],
  [
    'inspect',
    [
      {
        task: 'quiz',
        metric: 'accuracy',
        filter: 'match',
        value: 0.4,
        stderr: 0.1,
        n: 10,
        setup: { reducer: 'mean' },
      },
      {
        task: 'quiz',
        metric: 'accuracy',
        filter: 'match max',
        value: 0.6,
        n: 10,
        setup: { reducer: 'max of 3' },
      },
      { task: 'quiz', metric: 'f1', filter: 'match', value: 0.3, n: 10, setup: { reducer: 'mean' } },
    ],
    /^$/,
  ],
  [
    'every-eval-ever',
    [
      {
        task: 'Quiz hard',
        metric: 'wer',
        value: 12,
        stderr: 2,
        n: 40,
        direction: 'lower_is_better',
        setup: { metric_parameters: false },
      },
    ],
    /Tone \/ score is "unknown"/,
  ],
  [
    'hf-model-index',
    [
      { task: 'quiz:art', metric: 'acc', filter: 'test', value: 61.5 },
      { task: 'quiz:art', metric: 'acc', filter: 'dev', value: 60 },
      { task: 'quiz:art', metric: 'reward', filter: 'dev', value: 5 },
    ],
    /^$/,
  ],
  [
    'hf-eval-results',
    [
      { task: 'acme/quiz:art', metric: 'score', filter: 'tools search', value: 20.9 },
      { task: 'acme/quiz:art', metric: 'score', value: 11, setup: { filter: 'none' } },
    ],
    /^$/,
  ],
])('reads %s', (type, results, warning) => {
  const report = read(samples[type]);
  expect(report.report_type).toBe(type);
  expect(report.model).toBe(type === 'hf-eval-results' ? undefined : 'acme/chat');
  expect(report.results).toHaveLength(results.length);
  expect(report.results).toEqual(expect.arrayContaining(results));
  expect(report.warnings.join()).toMatch(warning);
  expect(JSON.stringify(report)).not.toContain('hunter2');
  expect(read(Buffer.from(`\uFEFF${samples[type].replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(report);
});

it.each([
  ['inspect', '2026-01-02T07:00:00.000Z'],
  ['every-eval-ever', '1970-01-02T00:00:00.500Z'],
  ['hf-eval-results', '2026-01-02T03:00:00.000Z'],
])('reads the run date of %s', (type, instant) => {
  expect(read(samples[type]).created_at).toBe(instant);
});

it.each([
  ['evalguard', 'higher_is_better'],
  ['inspect', 'success'],
])('reads an enum value of %s in another letter case', (type, word) => {
  const { source, ...clean } = read(samples[type]);
  expect(read(samples[type].replace(word, word.toUpperCase()))).toMatchObject(clean);
});

it.each(['01/02/2026', '20260102'])('warns about the date %s instead of guessing', (date) => {
  const report = read(samples['hf-eval-results'].replace('2026-01-02T03:00:00', date));
  expect([report.created_at, report.warnings]).toEqual([undefined, [expect.stringContaining(date)]]);
});

it.each([
  ['inspect', 'numbers in quotes', (text) => text.replace(/(?<=": )[\d.]+/g, '"$&"')],
  ['hf-eval-results', 'CR line endings', (text) => text.replaceAll('\n', '\r')],
])('reads %s with %s', (type, _, change) => {
  const { source, ...clean } = read(samples[type]);
  expect(read(change(samples[type]))).toMatchObject(clean);
});

it('rejects two conflicting scores that cannot be distinguished', () => {
  const content = '- {dataset: {id: a}, value: 1}\n- {dataset: {id: a}, value: 2}';
  expect(() => read(content)).toThrow('two results for "a / score"');
});

it('reads a HELM run as one report that can be uploaded', () => {
  const [{ name, report }, ...rest] = readReports(lazy({ ...helmRun, 'run/scenario_state.json': '{' }, true));
  expect([name, report.report_type, report.model, rest]).toEqual(['run/stats.json', 'helm', 'acme/chat', []]);
  expect(report.results).toEqual([
    { task: 'quiz:subject=art:method=joint', metric: 'exact_match', filter: 'test', value: 0.5, n: 40 },
  ]);
  expect(readReport({ content: report.source }, { report_type: 'helm' })).toEqual({
    ...report,
    openText: undefined,
  });
});

describeCorpus('real files', () => {
  const bytes = (name) => readFileSync(join(corpus, name));

  it.each([
    [
      'eee-0.2.0-open-llm-v2.json',
      'TencentARC/LLaMA-Pro-8B-Instruct',
      { task: 'BBH', metric: 'score', value: 0.4224 },
    ],
    ['eee-0.2.2-mmlu-pro.json', '01-ai/yi-1.5-34b-chat', { metric: 'mmlu_pro/biology', value: 0.7141 }],
    ['hf-eval-results-minimal.yaml', undefined, { task: 'openai/gsm8k:gsm8k', value: 96.06 }],
    ['hf-eval-results-notes.yaml', undefined, { task: 'Idavidrein/gpqa:diamond', value: 72.22 }],
    [
      'hf-model-index-perplexity.md',
      'ndna-gpt2-small',
      { task: 'lambada', metric: 'perplexity', value: 22.2 },
    ],
    [
      'inspect-success.json',
      'ollama/llama3.1',
      { task: 'popularity', value: 0, stderr: 0, n: 1, partial: true },
    ],
    ['inspect-cancelled-no-samples.json', 'openai/gpt-4o-mini', { value: 2 / 3, n: 3, partial: true }],
  ])('reads %s', (name, model, result) => {
    const report = readReport({ name, content: bytes(`peers/${name}`) });
    expect(report.model).toBe(model);
    expect(report.results).toContainEqual(expect.objectContaining(result));
    expect(read(report.source)).toEqual({ ...report, samples: undefined });
  });

  it('warns about a model-index entry with no data set', () => {
    const { results, warnings } = read(bytes('peers/hf-model-index-missing-dataset.md'));
    expect([results, warnings[0]]).toEqual([[], expect.stringContaining('dataset.type')]);
  });

  it('reads HELM', () => {
    const names = ['peers/helm-stats.json', 'peers/helm-run-spec.json'];
    const [{ report }] = readReports(names.map((name) => ({ name, read: () => bytes(name) })));
    expect(report.model).toBe('eleutherai/pythia-1b-v0');
    const task = 'commonsense:dataset=hellaswag:method=multiple_choice_joint';
    expect(report.results.filter(({ metric }) => metric === 'exact_match')).toEqual([
      { task, metric: 'exact_match', filter: 'valid', value: 0.3, n: 10, partial: true },
    ]);
  });

  it('matches the lighteval rows of EXPECTED.tsv', () => {
    const lines = String(bytes('lm-eval/EXPECTED.tsv')).split('\n');
    const rows = lines.filter((line) => line.startsWith('lighteval')).map((line) => line.split('\t'));
    expect(rows.length).toBeGreaterThan(0);
    for (const [file, key, metric, , value, stderr] of rows) {
      const task = key.split('|').at(-2) ?? key;
      const found = read(bytes(`lm-eval/${file}`)).results.filter((result) => result.task === task);
      expect(found).toMatchObject(
        key === 'all' ? [] : [{ metric, value: Number(value), stderr: Number(stderr) }],
      );
    }
  });
});
