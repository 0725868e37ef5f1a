import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readReports } from '../../src/formats/convert';
import { SampleReader } from '../../src/formats/samples';
import { corpus, describeCorpus } from '../support/paths';

const report = {
  tasks: [],
  results: ['acc', 'acc_norm', 'pct'].map((metric) => ({ task: 'quiz', metric, value: 0 })),
};

async function read(lines, withText = true) {
  async function* chunks() {
    for (const line of lines) yield Buffer.from(`${JSON.stringify(line)}\n`);
  }
  const reader = new SampleReader(report, undefined, { withText });
  const samples = [];
  for await (const batch of reader.read(chunks())) samples.push(...batch);
  return { samples, warnings: reader.warnings };
}

/** A multiple-choice line from `[context, continuation, log-likelihood]` requests. */
const choice = (requests, fields) => ({
  doc_id: 0,
  arguments: requests.map(([context, ending]) => [context, ending]),
  filtered_resps: requests.map(([, , logLikelihood]) => [String(logLikelihood), 'False']),
  ...fields,
});
const options = (...texts) => texts.map((text, index) => ['Q', ` ${text}`, -1 - index]);

test.each([
  [
    'keys in another order',
    {
      ...choice(options('a', 'b'), { target: '0', acc: 1 }),
      arguments: { gen_args_1: { arg_1: ' b', arg_0: 'Q' }, gen_args_0: { arg_1: ' a', arg_0: 'Q' } },
    },
    ['Q', 'a', 'a'],
  ],
  [
    'acc_norm chooses by length',
    choice(options('a', 'long one'), { target: '1', acc_norm: 1 }),
    ['Q', 'long one', 'long one'],
  ],
  ['a target by text', choice(options('a', 'b'), { target: 'b', acc: 0 }), ['Q', 'a', 'b']],
  ['several targets', choice(options('a', 'b', 'c'), { target: '[1, 2]', acc: 0 }), ['Q', 'a', 'b | c']],
  ['a number that the score explains', choice(options('1', '2'), { target: '1', acc: 0 }), ['Q', '1', '2']],
  [
    'a number that may be an index',
    choice(options('0', '2', '5'), { target: '2', acc: 0 }),
    ['Q', '0', '5 (or 2: the file is ambiguous)'],
  ],
  ['a choice against the score', choice(options('a', 'b'), { target: '0', acc: 0 }), ['Q', undefined, 'a']],
  ['a dummy target', choice(options('a', 'b'), { target: '0', pct: 1 }), ['Q', 'a', undefined]],
  [
    'options in the context',
    choice(
      [
        ['Al', ' won', -2],
        ['Bo', ' won', -1],
      ],
      { target: 'won', acc: 1 },
    ),
    ['Al won\nBo won', 'Bo', 'Bo'],
  ],
  ['one likelihood', choice([['Q', ' word', -2]], { target: ' word', acc: 0 }), ['Q', undefined, ' word']],
])('lm-eval text: %s', async (_, line, expected) => {
  const { samples } = await read([line]);
  expect(samples.map(({ input, output, target }) => [input, output, target])).toEqual([expected]);
});

test('slices are categories, and never free text or the answer', async () => {
  const lines = ['sport', 'law'].map((topic, index) =>
    choice(options('sport', 'law'), {
      doc_id: index,
      target: String(index),
      acc: 1 - index,
      doc: {
        topic,
        level: index * 5,
        subject: 'news',
        answer_type: 'x',
        question: 'Why?',
        domain: 'word '.repeat(9),
      },
    }),
  );
  const { samples } = await read(lines, false);
  expect(samples.map(({ slices }) => slices)).toEqual([
    { level: '0', subject: 'news' },
    { level: '5', subject: 'news' },
  ]);
  expect(JSON.stringify(samples)).not.toContain('sport');
});

test('a plain row keeps short slices, and warns about the others', async () => {
  const row = { task: 'quiz', metric: 'acc', example_id: '1', value: 1 };
  const slices = { level: 2, empty: null, note: 'x'.repeat(101), api_key: 'k' };
  const { samples, warnings } = await read([{ ...row, slices, output: { token: 'k', answer: 4 } }]);
  expect(samples).toEqual([{ ...row, slices: { level: '2' }, output: '{"token":"***","answer":4}' }]);
  expect(warnings).toEqual([expect.stringContaining('Skipped 2 slices.')]);
  await expect(read([{ ...row, slices: 'law' }])).rejects.toThrow('slices');
});

describeCorpus('the corpus', () => {
  test('inline samples of a generation task', () => {
    const content = readFileSync(join(corpus, 'lm-eval/inline-samples.json'), 'utf8');
    const [{ report }] = readReports([{ name: 'results.json', read: () => content }]);
    const [sample] = report.samples;
    const line = JSON.parse(content).samples[sample.task].find(
      ({ doc_id }) => `${doc_id}` === sample.example_id,
    );
    expect(report.openText()(sample)).toEqual({ input: line.arguments[0][0], output: 'C', target: 'C' });
    expect(JSON.stringify(report)).not.toContain(line.doc.question.slice(0, 30));
  });
});
