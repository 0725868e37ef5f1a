import { expect, test } from 'vitest';
import { newDatabase, startServer } from '../support/server';
import { report, score } from './records';

test("a card follows each write at once, its own server's and another's", async () => {
  const db = await newDatabase();
  const [one, other] = [await startServer({ db }), await startServer({ db })];
  const seen = [];
  for (const [index, writer] of [one, other, one, other].entries()) {
    await writer.eg.reports.upload(
      report({ created_at: `2026-01-0${index + 1}T00:00:00Z`, results: [score(index)] }),
    );
    for (const _ of [1, 2]) seen.push((await one.eg.modelCards.get('chat')).tasks.quiz.metrics[0].value);
  }
  expect(seen).toEqual([0, 0, 1, 1, 2, 2, 3, 3]);
});
