import { createReadStream, createWriteStream } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createTempFolder, readMemory, startServer } from './built';
import { send } from './load';
import { interleaved, median, type Row, summarise, timed } from './measure';
import { exampleText, realReport } from './reports';

/** Repeats the real samples with new ids until they add up to `bytes`. */
function* lines(bytes: number): Generator<string> {
  const real = exampleText('samples').trim().split('\n');
  for (let id = 0, written = 0; written < bytes; ) {
    const chunk = real.map((line) => `${line.replace(/"doc_id": \d+/, `"doc_id": ${id++}`)}\n`).join('');
    written += chunk.length;
    yield chunk;
  }
}

/** Streams a file to a new server and returns the elapsed time. Appends the server's peak memory to `peaks`. */
async function upload(file: string, peaks: number[]): Promise<number> {
  const server = await startServer(['-r', createTempFolder()]);
  const { id } = JSON.parse(String(await send(`${server.url}/reports`, 'POST', realReport(0))));
  const elapsed = await timed(
    () =>
      new Promise((resolve, reject) => {
        const sent = request(
          `${server.url}/samples?report_id=${id}&task=world_facts`,
          { method: 'POST' },
          (response) =>
            response.statusCode === 200
              ? resolve(response.resume())
              : reject(new Error(`The upload failed with status ${response.statusCode}.`)),
        );
        pipeline(createReadStream(file), sent).catch(reject);
      }),
  );
  peaks.push(readMemory(server.pid, 'VmHWM'));
  await server.stop();
  return elapsed;
}

export async function* rows(): AsyncGenerator<Row> {
  const folder = createTempFolder();
  const [large, small] = [join(folder, 'large.jsonl'), join(folder, 'small.jsonl')];
  await pipeline(lines(1e9), createWriteStream(large));
  await pipeline(lines(1e8), createWriteStream(small));
  const [high, low]: [number[], number[]] = [[], []];
  const time = await interleaved(
    () => upload(large, high),
    () => upload(small, low),
    { rounds: 3, warmUp: 0 },
  );

  const baseline = 'a 100 MB file';
  yield {
    name: 'A 1 GB samples file, time',
    baseline,
    target: 'at most 11×',
    isMet: time.median <= 11,
    ...time,
  };
  const ratios = high.map((peak, round) => peak / (low[round] ?? Number.NaN));
  yield {
    name: 'A 1 GB samples file, peak memory',
    baseline,
    target: 'at most 1.5×',
    isMet: median(ratios) <= 1.5,
    ...summarise(ratios),
    detail: `${Math.round(median(high))} MiB against ${Math.round(median(low))} MiB`,
  };
}
