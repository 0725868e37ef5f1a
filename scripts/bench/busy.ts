import { setTimeout as sleep } from 'node:timers/promises';
import { createTempFolder, readMemory, startServer } from './built';
import { send } from './load';
import { median, type Row, summarise, timed } from './measure';
import { exampleText, manyResults, realReport } from './reports';

/** The real results file, with the real samples repeated in its configuration, which is stored, up to 60 MB. */
function largeReport(index: number): Buffer {
  const samples = exampleText('samples').trim().replaceAll('\n', ',');
  const copies = Array(Math.floor(60e6 / Buffer.byteLength(samples))).fill(samples);
  return Buffer.from(realReport(index).replace('"config": {', () => `"config": {"examples": [${copies}],`));
}

/** Calls `/health` every 10 ms while `work` runs. */
async function probe(url: string, work: () => Promise<unknown>) {
  let isDone = false;
  let longest = 0;
  async function poll() {
    for (; !isDone; await sleep(10)) longest = Math.max(longest, await timed(() => send(`${url}/health`)));
  }
  const finish = () => {
    isDone = true;
  };
  const [elapsed] = await Promise.all([timed(work).finally(finish), poll()]);
  return { longest, elapsed };
}

type Server = Awaited<ReturnType<typeof startServer>>;

/** Measures each round on a new server with a SQLite file. */
async function inRounds<T>(measure: (server: Server) => Promise<T>, rounds = 3): Promise<T[]> {
  const results: T[] = [];
  for (let round = 0; round < rounds; round += 1) {
    const server = await startServer(['-r', createTempFolder()], {
      EVALGUARD_PUBLIC_RATE_LIMIT_PER_MINUTE: '100000',
    });
    await send(`${server.url}/health`);
    results.push(await measure(server));
    await server.stop();
  }
  return results;
}

function healthRow(during: string, rounds: Awaited<ReturnType<typeof probe>>[]): Row {
  const waits = rounds.map(({ longest }) => longest);
  return {
    name: `The slowest /health during ${during}`,
    baseline: 'a fixed limit',
    target: 'within 250 ms',
    isMet: median(waits) <= 250,
    ...summarise(waits),
    unit: ' ms',
    detail: `the large request took ${Math.round(median(rounds.map(({ elapsed }) => elapsed)))} ms`,
  };
}

export async function* rows(): AsyncGenerator<Row> {
  const comparisons = await inRounds(async ({ url }) => {
    await send(`${url}/reports`, 'POST', manyResults('old', 3));
    await send(`${url}/reports`, 'POST', manyResults('new', 7));
    return probe(url, () => send(`${url}/comparisons?baseline=acme/old&candidate=acme/new`));
  });
  yield healthRow('a comparison of 20,000 results', comparisons);

  const reports = Array.from({ length: 6 }, (_, index) => largeReport(index));
  const uploads = await inRounds(({ url }) => probe(url, () => send(`${url}/reports`, 'POST', reports[0])));
  yield healthRow('a 60 MB upload', uploads);

  const bursts = await inRounds(
    async ({ url, pid }) => ({
      elapsed: await timed(() =>
        Promise.all(reports.map((report) => send(`${url}/reports`, 'POST', report))),
      ),
      peak: readMemory(pid, 'VmHWM'),
    }),
    1,
  );
  const peaks = bursts.map(({ peak }) => peak);
  yield {
    name: 'Peak memory during six 60 MB uploads at once',
    baseline: 'a fixed limit',
    target: 'under 600 MiB',
    isMet: median(peaks) < 600,
    ...summarise(peaks),
    unit: ' MiB',
    detail: `all six took ${Math.round(median(bursts.map(({ elapsed }) => elapsed)))} ms`,
  };
}
