import { expect, test } from 'vitest';
import { startServer } from '../support/server';

test('pages through a slice whose value has a comma', async () => {
  const { eg } = await startServer();
  const content = JSON.stringify({ results: [{ task: 'quiz', metric: 'acc', value: 0.5, n: 12 }] });
  const { id } = await eg.reports.upload(content, { model: 'acme/chat' });
  const samples = Array.from({ length: 12 }, (_, index) => ({
    task: 'quiz',
    metric: 'acc',
    example_id: `q${index}`,
    value: index % 2,
    slices: { topic: index > 5 ? 'law, civil' : 'math', level: index < 11 ? 'easy' : 'hard' },
  }));
  await eg.samples.upload(JSON.stringify(samples), { report_id: id });

  const list = eg.examples.list({ candidate: [id], slice: ['topic=law, civil', 'level=easy'], limit: 2 });
  expect((await list.toArray()).map(({ example_id }) => example_id)).toEqual(['q6', 'q8', 'q10', 'q7', 'q9']);
  await expect(eg.examples.list({ candidate: id, slice: ['topic=maths'] })).rejects.toMatchObject({
    status: 400,
    message: expect.stringContaining('Did you mean "math"?'),
  });
});

test("a row has its trial's id and ratings, and omit_text removes the reasoning", async () => {
  const { eg } = await startServer();
  const rating = { label: 'polite', rating: 'NO', reasoning: 'It insults the customer.' };
  const trials = [
    { task_name: 'greet', reward: 1 },
    { task_name: 'refund', reward: 0, ratings: [rating] },
  ];
  const results = [{ task: 'support', metric: 'mean_reward', value: 0.5, n: 2 }];
  const { id } = await eg.reports.upload(JSON.stringify({ results, trials }), { model: 'acme/agent' });
  const [trial] = await eg.trials.list({ report_id: id, task_name: 'refund' }).toArray();
  const first = async (omit_text) =>
    (await eg.examples.list({ candidate: id, omit_text })).items[0].candidate;

  expect(await first(false)).toEqual({
    report_id: id,
    value: 0,
    outcome: 'failed',
    trial_id: trial.id,
    ratings: [rating],
  });
  expect((await first(true)).ratings).toEqual([{ label: 'polite', rating: 'NO' }]);
});
