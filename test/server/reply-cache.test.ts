import { expect, test } from 'vitest';
import { createReplyCache } from '../../src/server/http/reply-cache';
import { afterQuery, newDatabase, onDatabase, startServer } from '../support/server';
import { report, score } from './records';

test('a card reflects each write immediately, whether from this server or another', async () => {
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

test('a request after a write does not reuse a revision query that started before the write', async () => {
  const location = await newDatabase();
  await onDatabase(location, async (db) => {
    const replyWith = (body) => async () => ({ status: 200, body });
    let late;
    const cached = createReplyCache(
      afterQuery(2, db, async () => {
        await onDatabase(location, (other) =>
          other.insertInto('wallets').values({ wallet: 'w', user_id: 'u' }).execute(),
        );
        late = cached('card', replyWith('new'));
      }),
    );
    for (const _ of [1, 2]) await cached('card', replyWith('old'));
    expect((await late).body).toBe('new');
  });
});
