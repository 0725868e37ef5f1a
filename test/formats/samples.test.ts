import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { SampleReader } from '../../src/formats/samples';

const report = {
  tasks: [],
  results: [
    { task: 'quiz', metric: 'acc', value: 0.5 },
    { task: 'quiz', metric: 'bleu', value: 20 },
    { task: 'quiz', metric: 'pass', filter: 'first', value: 0.5 },
    { task: 'quiz', metric: 'match', value: 0.5 },
    { task: 'quiz', metric: 'match', filter: 'strict', value: 0.5 },
  ],
};

async function read(content, { chunkSize = 1 << 20, of = report } = {}) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += chunkSize)
      yield bytes.subarray(start, start + chunkSize);
  }
  const reader = new SampleReader(of);
  const samples = [];
  for await (const batch of reader.read(chunks())) samples.push(...batch);
  return { samples, warnings: reader.warnings };
}

const rows = [
  { task: 'quiz', metric: 'acc', example_id: 'é😀 "}\\', value: 1 },
  { task: 'quiz', metric: 'match', filter: 'strict', example_id: '[2', value: 0.25 },
];
const lines = rows.map((row) => `${JSON.stringify(row)}\n`).join('');
const utf16 = Buffer.from(`\uFEFF${lines}`, 'utf16le');

test.each([
  ['JSON Lines', lines],
  ['no trailing newline', lines.trim()],
  ['an indented list', JSON.stringify(rows, null, 2)],
  ['a BOM and CRLF', `\uFEFF${lines.replaceAll('\n', '\r\n\r\n')}`],
  ['UTF-16LE', utf16],
  ['UTF-16BE', Buffer.from(utf16).swap16()],
  ['gzip', gzipSync(lines)],
  ['gzipped UTF-16', gzipSync(utf16)],
])('%s gives the same rows for any chunk size', async (_, content) => {
  for (const chunkSize of [1, 3, 1000])
    expect(await read(content, { chunkSize })).toEqual({ samples: rows, warnings: [] });
});

test('reads only the scores from lm-eval samples', async () => {
  const { samples, warnings } = await read(`
    {"doc_id": 0, "doc": {"q": "NaN"}, "filter": "none", "metrics": ["acc", "bleu"], "doc_hash": "h", "acc": true, "bleu": ["a", "b"]}
    {"doc_id": 1, "filter": "none", "metrics": ["acc", "f1"], "acc": NaN, "f1": 1}
    {"doc_id": 1, "filter": "strict", "metrics": ["match"], "match": 0.0}`);
  expect(samples).toEqual([
    { task: 'quiz', metric: 'acc', example_id: '0', doc_hash: 'h', value: 1 },
    { task: 'quiz', metric: 'match', filter: 'strict', example_id: '1', value: 0 },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/2 scores of .*bleu.*acc.*not a number/),
    expect.stringMatching(/1 score of .*f1.*no such result/),
  ]);
});

test("a sample with no filter uses the result's only filter, and is skipped if there are several", async () => {
  const { samples, warnings } = await read('{"doc_id": 4, "target": 1, "resps": [], "pass": 1, "match": 1}');
  expect(samples).toEqual([{ task: 'quiz', metric: 'pass', filter: 'first', example_id: '4', value: 1 }]);
  expect(warnings).toEqual([expect.stringMatching(/match.*several filters/)]);
});

test('lm-eval samples require a task if the report has several', async () => {
  const of = { tasks: [], results: [...report.results, { task: 'other', metric: 'acc', value: 1 }] };
  await expect(read('{"doc_id": 0, "acc": 1}', { of })).rejects.toThrow('Specify `task`');
});

test.each([
  ['an empty file', ' \n', /empty/],
  ['a truncated line', `${lines}{"task": "qu`, /^3:1: .*Unexpected end of JSON/],
  ['a truncated line before others', `{"task": "qu\n${lines}`, /^1:13: .*Unexpected end of JSON/],
  ['a truncated list', JSON.stringify(rows).slice(0, -1), /Unexpected end of JSON/],
  ['a truncated gzip', gzipSync(lines).subarray(0, -9), /gzip/],
  ['broken JSON', `${lines} {"task" 1}`, /^3:10: .*Invalid JSON/],
  ['a missing value', '{"task": "quiz", "metric": "acc", "example_id": "1"}', /^1:1: .*value/],
  ['a misspelt field', JSON.stringify({ ...rows[0], filtre: 'x' }), /filtre/],
  ['CSV', 'task,metric\n', /JSON object/],
  ['Latin-1', Buffer.from(lines, 'latin1'), /UTF-8/],
  ['an LFS pointer', 'version https://git-lfs.github.com/spec/v1\n', /git lfs pull/],
  ['deep nesting', `{"a": ${'['.repeat(100)}`, /nested deeper/],
])('rejects %s', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
