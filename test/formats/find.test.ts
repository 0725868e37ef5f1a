import { expect, it } from 'vitest';
import { readReports } from '../../src/formats';
import { helmRun, lazy, samples } from './samples';

const outcomes = (files, found) =>
  [...readReports(lazy(files, found))].map(({ report, error }) => error?.message ?? report.report_type);

it.each([
  [
    'samples_quiz_2026-01-02T03-04-05.6.jsonl',
    '{"doc_id": 0}\n{"doc_id": 1}',
    'results_2026-01-02T03-04-05.6.json',
  ],
  ['quiz.json', '[{"doc": {}, "doc_id": 0}]', 'results_*.json in the same folder'],
  ['quiz.yaml', 'task: quiz\ndataset_path: a\nprocess_docs: !function utils.f', 'a task config'],
  ['default.yaml', 'id: default\nthresholds: {}', 'an EvalGuard policy'],
  ['README.md', '# Runs\n\n[a]: b: c', 'no model-index'],
  ['README.md', '---\nlicense: mit\n---\n# Chat', 'no model-index'],
  ['README.md', '---\nmodel-index:\n- name: a\n  results: []\n---\n', 'no model-index'],
  ['run_spec.json', helmRun['run/run_spec.json'], 'a HELM run spec'],
  ['config.json', '{"hidden_size": 8}', 'not a results file'],
  ['.DS_Store', Buffer.from([0, 0, 0, 1, 255]), 'not UTF-8'],
])('skips %s in a folder, and identifies it when it is passed by name', (name, content, message) => {
  expect(outcomes({ [name]: content }, true)).toEqual([]);
  expect(outcomes({ [name]: content }, false)).toEqual([expect.stringContaining(message)]);
});

it.each([
  ['r.json', 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n', 'Git LFS pointer'],
  ['r.json', samples.lighteval.slice(0, 90), 'download may be incomplete'],
  ['r.json', '\n<!DOCTYPE html>\n<html></html>', 'HTML page'],
  ['r.json', 'Entry not found', 'not a results file'],
  ['r.json', '{"results": {"quiz": 1}, "versions": {}}', 'not a results file'],
  ['r.eval', Buffer.from('PK\x03\x04\xff', 'latin1'), 'corrupt or truncated'],
  ['README.md', samples['hf-model-index'].slice(0, 130), 'no closing ---'],
  ['stats.json', helmRun['run/stats.json'], 'run_spec.json too'],
])('reports an unreadable result in a folder and continues: %s, %#', (name, content, message) => {
  expect(outcomes({ [name]: content, 'good.JSON': samples.inspect }, true)).toEqual([
    expect.stringContaining(message),
    'inspect',
  ]);
});

it('names the corrupt file in a multi-file run', () => {
  expect(outcomes({ ...helmRun, 'run/run_spec.json': '{' }, true)).toEqual([
    expect.stringMatching(/^run\/run_spec.json:1:2: /),
  ]);
});
