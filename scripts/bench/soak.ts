import { join } from 'node:path';
import { memoryOf, scratchFolder, startServer } from './built';
import { keepBusy, SECRET, send } from './load';
import { median, type Row } from './measure';
import { realReport } from './reports';

const READS = [
  '/models/gpt2/card',
  '/reports?task_ref=world_facts',
  '/model-cards',
  '/leaderboard',
  '/models/gpt2/history',
  '/policies',
];

export async function* rows(): AsyncGenerator<Row> {
  const server = await startServer(['-r', 'examples/catalog', '--db', join(scratchFolder(), 'soak.db')], {
    AUTH_API_SECRET: SECRET,
  });
  const memory: number[] = [];
  const sampler = setInterval(() => memory.push(memoryOf(server.pid, 'VmRSS')), 1000);
  let errors = 0;
  const requests = await keepBusy(300, (count) =>
    // One request in five is an upload.
    (count % 5
      ? send(server.url + READS[count % READS.length])
      : send(`${server.url}/reports?model=acme/model-${count % 20}`, 'POST', realReport(count))
    ).catch(() => {
      errors += 1;
    }),
  );
  clearInterval(sampler);
  await server.stop();

  // The first minute warms the heap and the caches.
  const early = median(memory.slice(60, 120));
  const late = memory.slice(-60).map((size) => size / early);
  yield {
    name: 'Memory in the fifth minute of mixed reads and writes',
    baseline: 'the second minute',
    target: 'no error, and at most 1.1×',
    isMet: errors === 0 && median(late) <= 1.1,
    median: median(late),
    spread: [Math.min(...late), Math.max(...late)],
    detail: `${errors} errors in ${requests} requests; ${Math.round(early * median(late))} MiB against ${Math.round(early)} MiB`,
  };
}
