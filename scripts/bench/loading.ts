import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { environment, memoryOf, scratchFolder, startServer } from './built';
import { interleaved, median, type Row, timed } from './measure';
import { realReport } from './reports';

const COUNT = 10_000;

const READ_AND_PARSE = `
const { readdirSync, readFileSync } = require('node:fs');
for (const name of readdirSync('.', { recursive: true })) if (name.endsWith('.json')) JSON.parse(readFileSync(name, 'utf8'));`;

export async function* rows(): AsyncGenerator<Row> {
  const root = scratchFolder();
  for (let index = 0; index < COUNT; index += 1) {
    const folder = join(root, 'reports', 'acme', `model-${index % 100}`, 'lm-eval');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `results_${index}.json`), realReport(index));
  }

  const peaks: number[] = [];
  async function load() {
    rmSync(join(root, '.evalguard'), { recursive: true, force: true });
    const start = performance.now();
    const server = await startServer(['-r', root]);
    const elapsed = performance.now() - start;
    peaks.push(memoryOf(server.pid, 'VmHWM'));
    await server.stop();
    return elapsed;
  }
  const parse = () =>
    timed(() =>
      spawnSync(process.execPath, ['-e', READ_AND_PARSE], { cwd: join(root, 'reports'), env: environment }),
    );
  const time = await interleaved(load, parse, { rounds: 3, warmUp: 0 });

  const name = 'Loading 10,000 reports into SQLite';
  yield {
    name,
    baseline: 'reading and JSON.parse of the same files',
    target: 'at most 5×',
    isMet: time.median <= 5,
    ...time,
  };
  const peak = median(peaks);
  const spread: Row['spread'] = [Math.min(...peaks), Math.max(...peaks)];
  yield {
    name: `${name}, peak memory`,
    baseline: 'nothing',
    target: 'under 300 MiB',
    isMet: peak < 300,
    median: peak,
    spread,
    unit: ' MiB',
    detail: 'resident',
  };
}
