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

async function read(content, { step = 1 << 20, of = report } = {}) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += step) yield bytes.subarray(start, start + step);
  }
  const reader = new SampleReader(of);
  const samples = [];
  for await (const some of reader.read(chunks())) samples.push(...some);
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
  ['no last line end', lines.trim()],
  ['an indented list', JSON.stringify(rows, null, 2)],
  ['a BOM and CRLF', `\uFEFF${lines.replaceAll('\n', '\r\n\r\n')}`],
  ['UTF-16LE', utf16],
  ['UTF-16BE', Buffer.from(utf16).swap16()],
  ['gzip', gzipSync(lines)],
  ['gzipped UTF-16', gzipSync(utf16)],
])('%s gives the same rows however it is cut', async (_, content) => {
  for (const step of [1, 3, 1000])
    expect(await read(content, { step })).toEqual({ samples: rows, warnings: [] });
});

test("lm-eval's lines give their scores and nothing else", async () => {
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

test("an older line takes the result's only filter, and is never guessed among several", async () => {
  const { samples, warnings } = await read('{"doc_id": 4, "target": 1, "resps": [], "pass": 1, "match": 1}');
  expect(samples).toEqual([{ task: 'quiz', metric: 'pass', filter: 'first', example_id: '4', value: 1 }]);
  expect(warnings).toEqual([expect.stringMatching(/match.*several filters/)]);
});

test("lm-eval's lines need a task where the report has several", async () => {
  const of = { tasks: [], results: [...report.results, { task: 'other', metric: 'acc', value: 1 }] };
  await expect(read('{"doc_id": 0, "acc": 1}', { of })).rejects.toThrow('Give `task`');
});

test.each([
  ['nothing', ' \n', /empty/],
  ['a cut-off line', `${lines}{"task": "qu`, /^3:1: .*ends too soon/],
  ['a cut-off line before others', `{"task": "qu\n${lines}`, /^1:13: .*ends too soon/],
  ['a cut-off list', JSON.stringify(rows).slice(0, -1), /ends too soon/],
  ['a cut-off gzip', gzipSync(lines).subarray(0, -9), /gzip/],
  ['broken JSON', `${lines} {"task" 1}`, /^3:10: .*not valid JSON/],
  ['a missing value', '{"task": "quiz", "metric": "acc", "example_id": "1"}', /^1:1: .*value/],
  ['a misspelt field', JSON.stringify({ ...rows[0], filtre: 'x' }), /filtre/],
  ['CSV', 'task,metric\n', /JSON object/],
  ['Latin-1', Buffer.from(lines, 'latin1'), /UTF-8/],
  ['an LFS pointer', 'version https://git-lfs.github.com/spec/v1\n', /git lfs pull/],
  ['deep nesting', `{"a": ${'['.repeat(100)}`, /nested deeper/],
])('%s is refused', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
