import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readAllResultFiles } from '../../../src/catalog/read-results';
import { resultsOfReport } from '../../../src/core/results';
import { memoryResults } from '../../../src/service/sources/memory';
import { tempFolder } from '../../support/paths';

/** Reads a folder with one run, and returns the samples of each result. */
async function load(files) {
  const warnings: string[] = [];
  const onWarning = (warning: string) => warnings.push(warning);
  const [file, ...others] = await readAllResultFiles([tempFolder(files)], { onNotice: onWarning });
  expect(others).toEqual([]);
  const results = memoryResults([], onWarning);
  const report = await results.add(file.report, { model: 'acme/chat', file: file.name });
  const samples = await Promise.all(resultsOfReport(report).map((result) => results.samples(result)));
  const [first] = resultsOfReport(report);
  const texts = await results.sampleTexts(
    first,
    samples[0].map(({ example_id }) => example_id),
  );
  return { samples, texts, values: samples.map((own) => own.map(({ value }) => value)), warnings };
}

const toLines = (rows) => rows.map((row) => JSON.stringify(row)).join('\n');
const STAMP = '2026-03-04T05-06-07.250000';
const lightevalRun = (details) => ({
  [`results/acme/chat/results_${STAMP}.json`]: {
    config_general: {},
    results: { 'own|quiz_a|5': { em: 0.5 } },
  },
  [`details/acme/chat/${STAMP}/details_own|quiz_a|5_${STAMP}.parquet`]: details,
});
const parquet = (name) => readFileSync(new URL(`lighteval-details/${name}.parquet`, import.meta.url));

it("pairs lighteval's details by content, in both layouts", async () => {
  const [current, earlier] = [
    await load(lightevalRun(parquet('new'))),
    await load(lightevalRun(parquet('old'))),
  ];
  expect([current.values[0].sort(), current.warnings]).toEqual([[0, 0, 1, 1], []]);
  expect(earlier.samples).toEqual(current.samples);
  expect([...current.texts.values()]).toContainEqual({ input: '1 + 1?', output: '1', target: '2' });
  expect(earlier.texts).toEqual(current.texts);
});

it('warns about a corrupt details file', async () => {
  expect(await load(lightevalRun('PAR1'))).toMatchObject({
    values: [[]],
    warnings: [expect.stringContaining('corrupt')],
  });
});

const UUID = '0a1b2c3d-0000-4000-8000-0123456789ab';
const eeeRun = (evaluation_id) => ({
  [`${UUID}.json`]: {
    schema_version: '0.3.0',
    evaluation_id: 'run',
    evaluation_results: [1, 10].map((k) => ({
      evaluation_result_id: `r${k}`,
      evaluation_name: 'quiz',
      metric_config: { metric_id: 'pass_at_k', metric_parameters: { k } },
      score_details: { score: 0.5 },
    })),
  },
  [`${UUID}_samples.jsonl`]: toLines(
    [
      ['r1', 'a', 1],
      ['r1', 'b', 0],
      ['r10', 'a', 0],
      ['r10', 'b', 1],
    ].map(([evaluation_result_id, sample_id, score]) => ({
      evaluation_id,
      evaluation_result_id,
      sample_id,
      evaluation: { score },
      input: { raw: `${sample_id}?`, reference: ['yes'] },
      output: { raw: [score ? 'yes' : 'no'] },
      metadata: { subject: 'law' },
    })),
  ),
});

it('gives each Every Eval Ever instance to its result', async () => {
  expect(await load(eeeRun('run'))).toMatchObject({
    values: [
      [1, 0],
      [0, 1],
    ],
    warnings: [],
  });
});

it('gives the text and slices of Every Eval Ever instances', async () => {
  const { samples, texts } = await load(eeeRun('run'));
  expect(texts.get('b')).toEqual({ input: 'b?', output: 'no', target: 'yes' });
  expect(samples[0][0].slices).toEqual({ subject: 'law' });
});

it('skips the instances of another record', async () => {
  expect(await load(eeeRun('other'))).toMatchObject({
    values: [[], []],
    warnings: [expect.stringContaining('evaluation_id')],
  });
});

it("reads lmms-eval's samples files", async () => {
  const run = {
    '20260401_100000_results.json': { results: { vqa_val: { 'acc,none': 0.5 } } },
    '20260401_100000_samples_vqa_val.jsonl': toLines(
      [1, 0].map((acc, doc_id) => ({ doc_id, input: 'q', acc })),
    ),
    '20260301_100000_samples_vqa_val.jsonl': toLines([{ doc_id: 7, acc: 1 }]),
  };
  expect(await load(run)).toMatchObject({ values: [[1, 0]], warnings: [] });
});
