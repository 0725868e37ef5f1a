import { equal } from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../../api-models/typescript/axios/models';
import { cli, createTempFolder, environment } from './built';
import { interleaved, median, type Row, summarise } from './measure';
import { FETCH_LOOP, startModelStub } from './runner-stub';

const QUESTIONS = 2000;
const MANY_QUESTIONS = 100_000;
const CONCURRENCY = 32;
const REPLY_DELAY_MS = 100;

/** Makes a process write its CPU time and peak memory to descriptor 3 as it exits. Linux only. */
const USAGE_HOOK = `data:text/javascript,${encodeURIComponent(`
import { readFileSync, writeSync } from 'node:fs';
process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  const peak = readFileSync('/proc/self/status', 'utf8').match(/VmHWM:\\s*(\\d+)/)[1];
  writeSync(3, (user + system) / 1e6 + ' ' + peak / 1024);
});`)}`;

/** Measures a whole Node process, in seconds and MiB. */
function measure(args: string[]) {
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(process.execPath, ['--import', USAGE_HOOK, ...args], {
    cwd: createTempFolder(),
    env: { ...environment, OPENAI_API_KEY: undefined },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const wall = (performance.now() - start) / 1000;
  equal(status, 0, stderr);
  const [cpu = Number.NaN, memory = Number.NaN] = String(output[3]).split(' ').map(Number);
  return { wall, cpu, memory, stdout };
}

/** Returns a function that measures a new run, and checks that it scored every question as right. */
function prepareRun(url: string, count: number) {
  const file = join(createTempFolder(), 'sums.csv');
  const lines = Array.from({ length: count }, (_, index) => `What is ${index} + 1?,${index + 1}\n`);
  writeFileSync(file, `question,answer\n${lines.join('')}`);
  const options = ['--model', 'stub', '--base-url', url, '--concurrency', String(CONCURRENCY), '--json'];
  return () => {
    const usage = measure([cli, 'run', file, ...options]);
    const { results }: Report = JSON.parse(usage.stdout);
    const { value, n } = results.find(({ metric }) => metric === 'accuracy') ?? {};
    equal(value, 1);
    equal(n, count);
    return usage;
  };
}

async function* overhead(url: string): AsyncGenerator<Row> {
  const run = prepareRun(url, QUESTIONS);
  const loop = () => measure(['--eval', FETCH_LOOP, url, String(QUESTIONS), String(CONCURRENCY)]);
  for (const [kind, label] of [
    ['cpu', 'CPU time'],
    ['wall', 'wall time'],
  ] as const) {
    const ratio = await interleaved(
      () => run()[kind],
      () => loop()[kind],
      { rounds: 5, warmUp: 0, unit: 's' },
    );
    yield {
      name: `run on ${QUESTIONS.toLocaleString('en')} questions, ${CONCURRENCY} at once: ${label}`,
      baseline: 'a bare fetch loop',
      target: 'at most 1.5×',
      isMet: ratio.median <= 1.5,
      ...ratio,
    };
  }
}

function throughput(url: string): Row {
  const ideal = (CONCURRENCY * 1000) / REPLY_DELAY_MS;
  const rates = Array.from({ length: 3 }, prepareRun(url, QUESTIONS)).map(({ wall }) => QUESTIONS / wall);
  const share = summarise(rates.map((rate) => rate / ideal));
  return {
    name: `Its throughput with ${REPLY_DELAY_MS} ms replies, start-up included`,
    baseline: `the ideal of ${ideal} questions a second`,
    target: 'at least 0.9×',
    isMet: share.median >= 0.9,
    ...share,
    detail: `${Math.round(median(rates))} questions a second`,
  };
}

function peakMemory(url: string): Row {
  const { memory, cpu } = prepareRun(url, MANY_QUESTIONS)();
  return {
    name: `Peak memory of run on ${MANY_QUESTIONS.toLocaleString('en')} questions`,
    baseline: 'a fixed limit',
    target: 'under 300 MiB',
    isMet: memory < 300,
    ...summarise([memory]),
    unit: ' MiB',
    detail: `${cpu.toFixed(1)} s of CPU`,
  };
}

export async function* rows(): AsyncGenerator<Row> {
  const [instant, slow] = await Promise.all([startModelStub(0), startModelStub(REPLY_DELAY_MS)]);
  try {
    yield* overhead(instant.url);
    yield throughput(slow.url);
    yield peakMemory(instant.url);
  } finally {
    await Promise.all([instant.stop(), slow.stop()]);
  }
}
