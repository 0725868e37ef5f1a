import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readAllResultFiles } from '../../../src/catalog/read-results';
import { corpus, describeCorpus } from '../../support/paths';
import { readAll, resultOf, samplesOf } from './tool-runs';

const pathOf = (file) => join(corpus, 'tools', file);
const read = (file, options = {}) => readAll(readFileSync(pathOf(file)), { name: file, ...options });

function expectedRows(tool) {
  const table = pathOf(`${tool}/EXPECTED.tsv`);
  if (!existsSync(table)) return [];
  const [header, ...lines] = readFileSync(table, 'utf8').trimEnd().split('\n');
  return lines.map((line) =>
    Object.fromEntries(line.split('\t').map((cell, i) => [header.split('\t')[i], cell])),
  );
}

describeCorpus('files that the tools wrote', () => {
  it.each(expectedRows('promptfoo'))('promptfoo $file: $model, $metric, $prompt', (row) => {
    const filter = row.file === 'matrix.json' ? row.prompt : undefined;
    for (const [file, taskName] of [[row.file], [`${row.file}l`, row.task]]) {
      const { results } = read(`promptfoo/${file}`, { taskName }).find(({ model }) => model === row.model);
      const result = results.find((result) => result.metric === row.metric && result.filter === filter);
      expect(result).toMatchObject({ task: row.task, value: expect.closeTo(+row.value, 10), n: +row.n });
      expect(result.partial).toBeUndefined();
    }
  });

  it.each(expectedRows('deepeval'))('DeepEval $file: $metric', (row) => {
    const [report] = read(`deepeval/${row.file}`);
    expect(report.model).toBe(row.model);
    // DeepEval prints two decimals.
    expect(resultOf(report, row.metric.replace(/^pass rate$/, 'pass_rate'))).toMatchObject({
      value: expect.closeTo(+row.value, 2),
      n: +row.n,
    });
  });

  it.each(expectedRows('garak'))('garak $file: $task', (row) => {
    const [report] = read(`garak/${row.file}`);
    expect(report.model).toBe(row.model);
    expect(report.results.find(({ task }) => task === row.task)).toMatchObject({
      filter: row.metric.replace('pass rate: ', ''),
      value: +row.value,
      n: +row.prompts,
    });
    expect(report.samples.filter(({ task }) => task === row.task)).toHaveLength(+row.n);
  });

  it.each(expectedRows('junit'))('JUnit $file', (row) => {
    expect(read(`junit/${row.file}`)[0].results).toMatchObject([
      { task: row.task, value: +row.value, n: +row.n },
    ]);
  });

  it('a SWE-bench run of one selected instance is partial', () => {
    expect(read('swe-bench/gold.validate-gold.json')).toMatchObject([
      { model: 'gold', results: [{ value: 1, n: 1, partial: true }] },
    ]);
  });

  it("promptfoo's JUnit output has the pass rates of its JSON output", () => {
    const rates = (file) =>
      read(`promptfoo/${file}`).map(({ model, results }) => [
        model,
        results.filter(({ metric }) => metric === 'pass_rate').map(({ value }) => value),
      ]);
    expect(rates('matrix.junit.xml')).toEqual(rates('matrix.json'));
  });

  it.each([
    ['promptfoo/a.json', 'promptfoo/b.jsonl', 'plus'],
    ['deepeval/a/test_run_20261223_055925.json', 'deepeval/b/.deepeval/.latest_test_run.json', 'plus'],
    ['garak/a.report.jsonl', 'garak/b.report.jsonl', 'Who is'],
    ['junit/a.xml', 'junit/b.xml', 'AssertionError'],
  ])('%s has the examples of %s, and stores no text', (first, second, text) => {
    const [[a], [b]] = [read(first), read(second)];
    const keys = (report) =>
      samplesOf(report, 'pass_rate').map(({ example_id, doc_hash }) => [example_id, doc_hash]);
    expect(keys(a).length).toBeGreaterThanOrEqual(20);
    expect(keys(a)).toEqual(keys(b));
    expect(a.source).not.toContain(text);
  });

  it("finds DeepEval's dot files in a folder", async () => {
    const files = await readAllResultFiles([pathOf('deepeval/a')]);
    expect(files.map(({ report }) => report.created_at)).toEqual([undefined, '2026-12-23T05:59:25.000Z']);
  });

  it.each([
    ['promptfoo/a.csv', 'Pass the JSON output'],
    ['promptfoo/matrix.csv', 'Pass the JSON output'],
    ['unsupported/openai-evals.jsonl', 'OpenAI Evals log'],
  ])('refuses %s', (file, message) => {
    expect(() => read(file)).toThrow(message);
  });
});
