import { expect, test } from 'vitest';
import { readReport } from '../../src/formats';
import { toAmendedDocument } from '../../src/formats/amendments';
import { reportText } from '../../src/render/report-text';
import { colours } from '../../src/render/terminal';
import { buildReport } from '../../src/service/build-report';
import { soleReport } from './agent-files';
import { multiFileRuns } from './multi-file-runs';

const read = (document) => readReport({ content: JSON.stringify(document) });
const build = async (document) => (await buildReport(async () => [], read(document), 'acme/m')).report;
const acc = { task: 't', metric: 'acc', value: 0.5 };
const native = {
  tasks: [{ task_ref: 't', n_shot: 5, setup: { judge: 'j1', chat_template: false } }],
  results: [
    { ...acc, n: 8, ungraded: 2, setup: { scale: 1 } },
    { ...acc, metric: 'f1', value: null },
  ],
  unscored: [{ task: 't', metric: 'bleu', filter: 'none' }],
};

test('the native format keeps its facts, and so does the report when it is read again', async () => {
  const report = await build(native);
  expect(report).toMatchObject({ tasks: native.tasks, results: [native.results[0]], undated: true });
  expect(report.unscored).toEqual([
    { task: 't', metric: 'bleu' },
    { task: 't', metric: 'f1' },
  ]);
  expect(await build(report)).toEqual({ ...report, id: expect.any(String) });
  expect((await build({ ...native, created_at: '2026-01-01T00:00:00Z' })).undated).toBeUndefined();
});

test('a report prints its ungraded count, failed scores and setup', async () => {
  const text = reportText(await build(native), colours(false));
  expect(text).toMatch(/N {2}UNGRADED\n.* 8 +2\n/);
  expect(text).toContain('Not scored: t / f1\nSetup: n_shot=5  judge=j1');
});

test('secrets in a setup are masked in the report and its source', () => {
  const setup = {
    judge: { key: 'hunter2', task: 'https://u:hunter2@host/', credentials: { user: 'hunter2' } },
  };
  const document = { tasks: [{ task_ref: 't', setup }], results: [{ ...acc, setup }] };
  for (const given of [document, { results: [], amendments: document }]) {
    const report = read(given);
    expect(report.results[0].setup.judge.key).toBe('***');
    expect(JSON.stringify(report)).not.toContain('hunter2');
  }
});

test('the older form may still use the new names for custom fields', () => {
  const report = read({ tasks: [{ task_ref: 't', setup: 'by hand' }], results: [{ acc: { value: 1 } }] });
  expect(report.warnings).toEqual(['Ignored unknown fields: "setup".']);
});

test('amendments carry new and corrected facts without changing the id', async () => {
  const released = { tasks: [{ task_ref: 't' }], results: [acc], warnings: ['Old.'], metadata: { a: 'b' } };
  const today = {
    tasks: [{ task_ref: 't', setup: { dataset_version: '2' } }],
    results: [{ ...acc, value: 0.4, partial: true, ungraded: 1 }],
    unscored: [{ task: 't', metric: 'f1' }],
    warnings: ['New.'],
  };
  const { id } = await build({ report_type: 'helm', ...released });
  const report = await build(toAmendedDocument('helm', { ...today, released }));
  expect(report).toMatchObject({ id, ...today, metadata: undefined });
  expect(() => read({ results: [], amendments: [] })).toThrow('amendments must be an object');
});

test('an agent is named in the setup of its results', () => {
  const { results } = soleReport(multiFileRuns['harbor with missing trials']);
  expect(new Set(results.map(({ setup }) => setup.agent))).toEqual(new Set(['coder']));
  expect(read({ results: [{ ...acc, filter: 'strict' }] }).results[0].setup).toBeUndefined();
});

test.each([
  ['lighteval', { results: { 'a|t|0': { em: 'NaN', stats: {} } } }, ['em']],
  ['a crashed agent', [{ task_name: 'a', error: 'crashed' }], ['mean_reward', 'mean_reward_graded']],
  [
    'trials with only ratings',
    [{ task_name: 'a', criterion_ratings: [{ label: 'ok', rating: 'YES' }] }],
    undefined,
  ],
  [
    'kaggle',
    {
      taskVersion: { name: 't' },
      state: 'BENCHMARK_TASK_RUN_STATE_COMPLETED',
      results: [{ dictResult: { f1: 1, loss: 'NaN', note: 'text' } }],
    },
    ['loss'],
  ],
])('lists the failed scores of %s', (_, document, metrics) =>
  expect(read(document).unscored?.map(({ metric }) => metric)).toEqual(metrics),
);
