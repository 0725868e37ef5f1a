import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createTempFolder, environment, readMemory, startServer } from './built';
import { interleaved, type Row, summarise, timed } from './measure';
import { fileTimestamp, realReport } from './reports';

const COUNT = 10_000;

const READ_AND_PARSE = `
const { readdirSync, readFileSync } = require('node:fs');
for (const name of readdirSync('.', { recursive: true })) if (name.endsWith('.json')) JSON.parse(readFileSync(name, 'utf8'));`;

/** A lower bound for any store: parse each file, serialise it, and insert it into one table without indexes. */
const MINIMAL_STORE = `
const { readdirSync, readFileSync } = require('node:fs');
const db = new (require(${JSON.stringify(resolve('node_modules/libsql'))}))(process.argv[1]);
db.exec('pragma journal_mode = wal; pragma synchronous = full; begin; create table reports (body text)');
const insert = db.prepare('insert into reports values (?)');
for (const name of readdirSync('.', { recursive: true }))
  if (name.endsWith('.json')) insert.run([JSON.stringify(JSON.parse(readFileSync(name, 'utf8')))]);
db.exec('commit');`;

export async function* rows(): AsyncGenerator<Row> {
  const root = createTempFolder();
  for (let index = 0; index < COUNT; index += 1) {
    const folder = join(root, 'reports', 'acme', `model-${index % 100}`, 'lm-eval');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `results_${fileTimestamp(index)}.json`), realReport(index));
  }

  const peaks: number[] = [];
  async function load() {
    rmSync(join(root, '.evalguard'), { recursive: true, force: true });
    const start = performance.now();
    const server = await startServer(['-r', root]);
    const elapsed = performance.now() - start;
    peaks.push(readMemory(server.pid, 'VmHWM'));
    await server.stop();
    return elapsed;
  }
  const node = (...args: string[]) =>
    timed(() =>
      execFileSync(process.execPath, ['-e', ...args], { cwd: join(root, 'reports'), env: environment }),
    );
  const parse = () => node(READ_AND_PARSE);
  const rounds = { rounds: 3, warmUp: 0 };
  const time = await interleaved(load, parse, rounds);
  const lowerBound = await interleaved(
    () => node(MINIMAL_STORE, join(createTempFolder(), 'bare.db')),
    parse,
    rounds,
  );

  const name = 'Loading 10,000 reports into SQLite';
  yield {
    name,
    baseline: 'reading and JSON.parse of the same files',
    target: 'at most 8×',
    isMet: time.median <= 8,
    ...time,
    detail: `${time.detail}; storing the files without validation in one table takes ${lowerBound.median.toFixed(1)}×`,
  };
  const peak = summarise(peaks);
  yield {
    name: `${name}, peak memory`,
    baseline: 'nothing',
    target: 'under 300 MiB',
    isMet: peak.median < 300,
    ...peak,
    unit: ' MiB',
    detail: 'resident',
  };
}
