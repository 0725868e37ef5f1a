import { expect, onTestFinished, test } from 'vitest';
import { ConnectionError, EvalGuard } from '../../src/index';
import { report, score } from '../server/records';
import { serve } from '../support/cli';
import { tempFolder } from '../support/paths';
import { startPostgres } from '../support/postgres';

const results = Array.from({ length: 200 }, (_, index) => score(index / 200, { task: `task-${index}` }));

test.each(['SQLite', 'PostgreSQL'])(
  'after kill -9 on %s, no acknowledged upload is lost, and none is partially stored',
  async (database) => {
    const args = ['-r', tempFolder()];
    if (database === 'PostgreSQL') {
      const postgres = await startPostgres();
      onTestFinished(() => postgres.destroy());
      args.push('--db', await postgres.newDatabase());
    }
    const acknowledged = [];
    let sent = 0;

    for (const killAt of [5, 20, 50]) {
      const server = await serve(args);
      const eg = new EvalGuard({ baseUrl: server.url, maxRetries: 0 });
      async function uploadUntilDown() {
        for (;;) {
          acknowledged.push(await eg.reports.upload(report({ model_name: `m${sent++}`, results })));
          // The other uploaders have requests in flight.
          if (acknowledged.length >= killAt) server.process.kill('SIGKILL');
        }
      }
      for (const { reason } of await Promise.allSettled(Array.from({ length: 4 }, uploadUntilDown)))
        expect(reason).toBeInstanceOf(ConnectionError);
      expect(await server.stop('SIGKILL')).toBeNull();
    }

    const server = await serve(args);
    const eg = new EvalGuard({ baseUrl: server.url });
    expect(acknowledged.length).toBeGreaterThanOrEqual(50);
    for (const uploaded of acknowledged) expect(await eg.reports.get(uploaded.id)).toEqual(uploaded);
    const cards = await eg.modelCards.list().toArray();
    expect(cards).toHaveLength((await eg.reports.list()).total);
    for (const card of cards) expect(Object.keys(card.tasks)).toHaveLength(results.length);
    expect(await server.stop()).toBe(0);
  },
);
