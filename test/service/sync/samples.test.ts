import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { spec } from '../../server/records';
import { serveFolder } from '../../support/server';

const runFile = (prefix, extension = 'jsonl') =>
  `reports/acme/chat/lm-eval/${prefix}_2026-01-02T03-04-05.000006.${extension}`;
const lines = (...ids) => ids.map((doc_id) => `${JSON.stringify({ doc_id, acc: 1 })}\n`).join('');

/** Serves a run with samples for two tasks. `restart` returns the notices and the stored examples. */
async function serveRun() {
  const folder = await serveFolder({
    [runFile('results', 'json')]: {
      results: { quiz: { 'acc,none': 1 }, exam: { 'acc,none': 1 } },
      config: { model: 'hf', model_args: 'pretrained=acme/chat' },
    },
    [runFile('samples_quiz')]: lines(1, 2, 3),
    [runFile('samples_exam')]: lines(1),
  });
  const [{ id: report_id }] = await folder.eg.reports.list().toArray();
  async function restart(options) {
    const { eg, notices } = await folder.restart(options);
    const samples = await eg.samples.list({ report_id }).toArray();
    return { notices, examples: samples.map(({ task, example_id }) => `${task} ${example_id}`) };
  }
  return { eg: folder.eg, report_id, quiz: join(folder.root, runFile('samples_quiz')), restart };
}

test.each([
  ['is changed', lines(2, 4, 5), ['exam 1', 'quiz 2', 'quiz 4', 'quiz 5'], []],
  ['is shortened', lines(2), ['exam 1', 'quiz 2'], [expect.stringMatching(/had 3 scores.* now has 1/)]],
])('a samples file that %s replaces all of its old scores', async (_, content, examples, notices) => {
  const { quiz, restart } = await serveRun();
  writeFileSync(quiz, content);
  expect(await restart()).toEqual({ examples, notices });
});

test.each([
  ['missing', (file) => rmSync(file), []],
  ['empty', (file) => writeFileSync(file, ''), [expect.stringContaining('The file is empty')]],
  [
    'damaged',
    (file) => writeFileSync(file, `${lines(1)}{"doc_id`),
    [expect.stringContaining('Skipped the samples')],
  ],
])(
  'a file that is %s is reported, and its scores are removed only with `prune`',
  async (_, damage, warnings) => {
    const { quiz, report_id, restart } = await serveRun();
    damage(quiz);
    const all = ['exam 1', 'quiz 1', 'quiz 2', 'quiz 3'];
    expect(await restart({ root: undefined, prune: true })).toEqual({ examples: all, notices: [] });
    expect(await restart()).toEqual({
      examples: all,
      notices: [...warnings, expect.stringMatching(`${report_id}.*--prune`)],
    });
    expect(await restart({ prune: true })).toEqual({
      examples: ['exam 1'],
      notices: [...warnings, expect.stringContaining('the scores were removed')],
    });
    expect(await restart()).toEqual({ examples: ['exam 1'], notices: warnings });
  },
);

test('scores uploaded through the API survive the deletion of the file', async () => {
  const { eg, quiz, report_id, restart } = await serveRun();
  await eg.samples.upload(lines(3, 9), { report_id, task: 'quiz' });
  await restart();
  rmSync(quiz);
  expect((await restart({ prune: true })).examples).toEqual(['exam 1', 'quiz 3', 'quiz 9']);
});

test("the scores of a registration's evidence are not pruned", async () => {
  const { eg, quiz, restart } = await serveRun();
  const primary_metric = { name: 'acc', task: 'quiz', direction: 'higher_is_better', threshold: 0.5 };
  const { id: benchmark_spec_id } = await eg.benchmarks.create(spec({ eval_spec: { primary_metric } }));
  const { id } = await eg.registrations.create({ model: 'acme/chat', benchmark_spec_id });
  rmSync(quiz);
  expect(await restart({ prune: true })).toEqual({
    examples: ['exam 1', 'quiz 1', 'quiz 2', 'quiz 3'],
    notices: [expect.stringContaining(`the registration ${id} uses them`)],
  });
});
