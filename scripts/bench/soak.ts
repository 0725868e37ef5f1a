import { join } from 'node:path';
import { createTempFolder, readMemory, startServer } from './built';
import { keepBusy, SECRET, send } from './load';
import type { Row } from './measure';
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
  const server = await startServer(['-r', 'examples/catalog', '--db', join(createTempFolder(), 'soak.db')], {
    AUTH_API_SECRET: SECRET,
  });
  const memory: number[] = [];
  const sampler = setInterval(() => memory.push(readMemory(server.pid, 'VmRSS')), 1000);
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

  // The first minute warms up the heap and caches. Memory varies with garbage collection, so compare peaks.
  const peakInMinute = (minute: number) => Math.max(...memory.slice((minute - 1) * 60, minute * 60));
  const later = [3, 4, 5].map((minute) => peakInMinute(minute) / peakInMinute(2));
  const last = peakInMinute(5) / peakInMinute(2);
  yield {
    name: 'Peak memory in the fifth minute of mixed reads and writes',
    baseline: 'the second minute',
    target: 'no error, and at most 1.1×',
    isMet: errors === 0 && last <= 1.1,
    median: last,
    spread: [Math.min(...later), Math.max(...later)],
    detail: `${errors} errors in ${requests} requests; ${Math.round(peakInMinute(5))} MiB against ${Math.round(peakInMinute(2))} MiB`,
  };
}
